//! What a method works on: the inputs, the reader's settings, and the alphabets that follow from them.

use super::algebra::{Algebra, Style};
use super::method::{Method, Settings};
use super::sketch::listed;
use crate::automaton::alphabet::Alphabet;
use crate::budget::Budget;
use crate::charset::CharSet;
use crate::decide::{self, Language};
use crate::error::Result;
use crate::pair::{Input, Pair, Reading};
use crate::side::Side;

/// Even a textbook input keeps a larger class of symbols in one column.
const MOST_SINGLES: usize = 64;

pub(super) struct Task<'a> {
    pub(super) pair: &'a Pair,
    /// The sides that were given. With only one, the pair holds it twice.
    pub(super) sides: Vec<Side>,
    pub(super) method: Method,
    pub(super) settings: &'a Settings,
    pub(super) reading: &'a Reading,
}

impl Task<'_> {
    pub(super) fn input(&self, side: Side) -> &Input {
        &self.pair.inputs[side.index()]
    }

    /// The columns of a transition table: each symbol for a textbook input, and for patterns the
    /// classes of all characters, so that one column can stand for all the others.
    pub(super) fn alphabet(&self, languages: &[Language<'_>]) -> Result<Alphabet> {
        self.alphabet_with(languages, CharSet::default())
    }

    /// The symbols of both sides and those that the reader added. Complements range over these.
    pub(super) fn stated_alphabet(&self) -> Result<Alphabet> {
        self.alphabet_with(&self.pair.languages(), self.pair.universe(&self.reading.alphabet))
    }

    /// `{a, b}`
    pub(super) fn alphabet_label(&self) -> String {
        match self.pair.universe(&self.reading.alphabet) {
            all if all == CharSet::all() => "Unicode".into(),
            some => format!("{{{}}}", listed(&some)),
        }
    }

    pub(super) fn style(&self) -> Style {
        let code_units = self.pair.inputs.iter().all(Input::treats_halves_alike);
        Style { notation: self.pair.notation, search: self.reading.search, code_units }
    }

    pub(super) fn algebra(&self) -> Algebra {
        Algebra::new(self.style())
    }

    fn alphabet_with(&self, languages: &[Language<'_>], more: CharSet) -> Result<Alphabet> {
        let (preference, budget) = (self.pair.preference(), &mut Budget::aside());
        let mentioned = decide::alphabet(languages, preference, budget)?;
        let classes = Alphabet::new(mentioned.classes().iter().cloned().chain([more]), preference, budget)?;
        let mut sets = classes.classes().to_vec();
        if self.pair.notation.is_textbook() {
            let small = classes.classes().iter().filter(|class| class.len() <= MOST_SINGLES);
            sets.extend(small.flat_map(CharSet::chars).map(CharSet::single));
        } else {
            sets.push(CharSet::all());
        }
        Alphabet::new(sets, preference, budget)
    }
}
