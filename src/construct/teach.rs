//! From a request to a lesson: reads the inputs and runs the chosen method on them.

use serde::{Deserialize, Serialize};

use super::main_road;
use super::method::{Method, Settings};
use crate::automaton::alphabet::Alphabet;
use crate::budget::Budget;
use crate::charset::CharSet;
use crate::decide::{self, Language};
use crate::error::Result;
use crate::lesson::Lesson;
use crate::lesson::recorder::Recorder;
use crate::pair::{Input, Pair, Reading};
use crate::side::Side;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Request {
    /// A lesson can be about one side alone.
    pub(crate) texts: [Option<String>; 2],
    pub(crate) reading: Reading,
    pub(crate) method: Method,
    pub(crate) settings: Settings,
}

/// What a method works on.
pub(super) struct Task<'a> {
    pub(super) pair: &'a Pair,
    /// The sides that were given. With only one, the pair holds it twice.
    pub(super) sides: Vec<Side>,
    pub(super) settings: &'a Settings,
}

impl Task<'_> {
    pub(super) fn input(&self, side: Side) -> &Input {
        &self.pair.inputs[side.index()]
    }

    /// The columns of a transition table: each symbol for a textbook input, and for patterns the
    /// classes of all characters, so that one column can stand for all the others.
    pub(super) fn alphabet(&self, languages: &[Language<'_>]) -> Result<Alphabet> {
        let (preference, budget) = (self.pair.preference(), &mut Budget::aside());
        let classes = decide::alphabet(languages, preference, budget)?;
        let mut sets = classes.classes().to_vec();
        if self.pair.notation.is_textbook() {
            sets.extend(
                classes
                    .classes()
                    .iter()
                    .filter(|class| class.len() <= 64)
                    .flat_map(CharSet::chars)
                    .map(CharSet::single),
            );
        } else {
            sets.push(CharSet::all());
        }
        Alphabet::new(sets, preference, budget)
    }
}

/// Fails only where an input cannot be read. A part that is too large is left out with its reason.
pub(crate) fn teach(request: &Request) -> Result<Lesson> {
    let [left, right] = request.texts.each_ref().map(Option::as_deref);
    let sides: Vec<Side> = Side::BOTH.into_iter().filter(|side| request.texts[side.index()].is_some()).collect();
    let texts = [left.or(right), right.or(left)].map(Option::unwrap_or_default);
    let pair = Pair::read(texts, &request.reading)
        .map_err(|error| if let [only] = sides[..] { error.on(only) } else { error })?;
    let task = Task { pair: &pair, sides, settings: &request.settings };
    let mut recorder = Recorder::default();
    match request.method {
        Method::Followpos => main_road::run(&mut recorder, &task),
    }
    Ok(recorder.finish())
}
