//! From a request to a lesson: reads the inputs and runs the chosen method on them.

use serde::{Deserialize, Serialize};

use super::algebra::{Algebra, Style};
use super::dispatch;
use super::method::{Goal, Method, Settings};
use super::sketch::listed;
use crate::automaton::alphabet::Alphabet;
use crate::budget::Budget;
use crate::charset::CharSet;
use crate::decide::{self, Language};
use crate::error::Result;
use crate::lesson::Lesson;
use crate::lesson::recorder::Recorder;
use crate::pair::{Input, Pair, Reading};
use crate::side::Side;
use crate::text::Phrase;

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
    pub(super) method: Method,
    pub(super) settings: &'a Settings,
    reading: &'a Reading,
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

/// Runs a part of a method. If it fails, the reason takes the place of its figures.
pub(super) fn part<T>(
    recorder: &mut Recorder,
    title: impl Phrase,
    construction: impl FnOnce(&mut Recorder) -> Result<T>,
) -> Result<T> {
    recorder.attempt(construction).inspect_err(|reason| {
        recorder.omit(title, reason);
    })
}

/// Fails only where an input cannot be read. A part that is too large is left out with its reason.
pub(crate) fn teach(request: &Request) -> Result<Lesson> {
    let [left, right] = request.texts.each_ref().map(Option::as_deref);
    if request.method == Method::Scanner {
        return super::scanner::lesson(left.unwrap_or_default(), &request.settings.word);
    }
    let sides: Vec<Side> = Side::BOTH.into_iter().filter(|side| request.texts[side.index()].is_some()).collect();
    let texts = [left.or(right), right.or(left)].map(Option::unwrap_or_default);
    let mut pair = Pair::read(texts, &request.reading)
        .map_err(|error| if let [only] = sides[..] { error.on(only) } else { error })?;
    // These start from the minimal DFA in any case, so nothing is gained by taking UTF-16 halves for characters.
    if matches!(request.method.goal(), Some(Goal::ToGrammar | Goal::Ask))
        || matches!(request.method, Method::Product | Method::GrammarNfa)
    {
        pair.inputs.iter_mut().for_each(Input::tell_halves_apart);
    }
    let task =
        Task { pair: &pair, sides, method: request.method, settings: &request.settings, reading: &request.reading };
    let mut recorder = Recorder::default();
    dispatch::run(&mut recorder, &task);
    Ok(recorder.finish())
}
