//! Checks a class's answers, a chunk at a time, and groups those with the same language.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::grader::{Graded, Grader, Outcome};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::formats::automaton::print::nfa_to_text;
use crate::formats::kind::Kind;
use crate::formats::spreadsheet::sheet::Entry;
use crate::input::Source;
use crate::pair::Reading;
use crate::syntax::notation::Notation;
use crate::syntax::{self, print};
use crate::text::Text;

/// Longer keys would add up to too much memory over a class.
const MAX_KEY: usize = 4_000;

pub(crate) struct Overflowing;

/// Any run of rows. The result for a row does not depend on which others come with it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Chunk {
    pub(crate) reference: String,
    /// `kinds[0]` pins the reference's kind, and `kinds[1]` that of all answers.
    pub(crate) reading: Reading,
    pub(crate) entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Checked {
    /// How the reference was read.
    pub(crate) notation: Notation,
    pub(crate) notes: Vec<Text>,
    /// One for each entry.
    pub(crate) rows: Vec<Marked>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Marked {
    pub(crate) graded: Graded,
    /// `None` where there is no language to speak of.
    pub(crate) key: Option<Key>,
}

/// Rows with equal keys have the same language.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Key {
    Correct,
    Language(String),
    /// The answer itself, where its minimal automaton is too large.
    Text(String),
}

/// Fails only if the reference cannot be read.
pub(crate) fn check(chunk: &Chunk) -> Result<Checked> {
    let grader = Grader::new(&chunk.reference, &chunk.reading)?;
    let mut known = FxHashMap::default();
    let rows =
        chunk.entries.iter().map(|entry| known.entry(entry).or_insert_with(|| mark(&grader, entry)).clone()).collect();
    Ok(Checked { notation: grader.notation, notes: grader.notes, rows })
}

fn mark(grader: &Grader<'_>, entry: &Entry) -> Marked {
    let Entry::Text(answer) = entry else {
        return Marked { graded: Graded::unread(Outcome::Refused(*Error::input(Overflowing).0)), key: None };
    };
    let graded = grader.grade(answer, Budget::aside());
    let key = match graded.outcome {
        Outcome::NoAnswer | Outcome::Refused(_) => None,
        Outcome::Correct => Some(Key::Correct),
        Outcome::Wrong { .. } => Some(match grader.language_key(answer) {
            Ok(code) if code.len() <= MAX_KEY => Key::Language(code),
            _ => Key::Text(answer.clone()),
        }),
    };
    Marked { graded, key }
}

/// The indices of the rows with each language, the largest group first.
pub(crate) fn groups(rows: &[Marked]) -> Vec<Vec<usize>> {
    let (mut groups, mut places) = (Vec::<Vec<usize>>::new(), FxHashMap::default());
    for (index, key) in rows.iter().enumerate().filter_map(|(index, row)| Some((index, row.key.as_ref()?))) {
        let place = *places.entry(key).or_insert_with(|| {
            groups.push(Vec::new());
            groups.len() - 1
        });
        groups[place].push(index);
    }
    groups.sort_by_key(|group| std::cmp::Reverse(group.len()));
    groups
}

/// The two texts and the reading with which the main view shows one row as it was graded.
///
/// A pair has one notation, so where the answer's is another the reference is respelled.
pub(crate) fn as_pair(reference: &str, answer: &str, reading: &Reading) -> Result<([String; 2], Reading)> {
    let grader = Grader::new(reference, reading)?;
    let (source, notation) = grader.source(answer);
    let notation = source.expression().map_or(grader.notation, |_| notation);
    let given = Source::new(reference, reading.kinds[0], reading.notation);
    let (text, kind) = match given.expression() {
        Some(text) if notation != grader.notation => {
            let respelled = syntax::parse(text, grader.notation).map(|ast| print::print(&ast, notation))?;
            let means_the_same = |other: &str| {
                let reading = Reading { notation, kinds: [Some(Kind::Expression); 2], ..reading.clone() };
                let code = Grader::new(other, &reading).and_then(|other| other.reference_code(&mut Budget::aside()));
                code.is_ok() && code == grader.reference_code(&mut Budget::aside())
            };
            let fitting = [text, &respelled].into_iter().find(|text| means_the_same(text)).map(String::from);
            match fitting {
                Some(text) => (text, Kind::Expression),
                None => grader
                    .reference_automaton()
                    .map_or((respelled, Kind::Expression), |nfa| (nfa_to_text(&nfa), Kind::Automaton)),
            }
        }
        _ => (reference.into(), given.kind),
    };
    Ok(([text, answer.into()], Reading { notation, kinds: [Some(kind), Some(source.kind)], ..reading.clone() }))
}
