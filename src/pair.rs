//! Reads the inputs of one comparison together, since notation and alphabet belong to the pair.

use serde::{Deserialize, Serialize};

use crate::automaton::alphabet::Preference;
use crate::automaton::grammar::Grammar;
use crate::automaton::nfa::Nfa;
use crate::budget::{Limit, MAX_CHARACTERS};
use crate::charset::CharSet;
use crate::decide::Language;
use crate::error::{Error, Result};
use crate::side::Side;
use crate::syntax::ast::{Ast, Units};
use crate::syntax::notation::Notation;
use crate::syntax::pattern::halves;
use crate::syntax::{self, auto};
use crate::text::Text;

/// How to read and compare two inputs. Start from [`Options::default`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub(crate) reading: Reading,
    pub(crate) verdict_only: bool,
}

impl Options {
    /// Reads both inputs in this notation. The default is [`Notation::Auto`].
    #[must_use]
    pub fn notation(mut self, notation: Notation) -> Self {
        self.reading.notation = notation;
        self
    }

    /// Compares the words that contain a match, in place of those that match as a whole.
    #[must_use]
    pub fn search(mut self, search: bool) -> Self {
        self.reading.search = search;
        self
    }

    /// Adds symbols to the alphabet that `Σ` and the complement range over. It always holds the
    /// symbols of both inputs. Commas, braces and spaces only separate, unless after a backslash.
    #[must_use]
    pub fn alphabet(mut self, symbols: &str) -> Self {
        self.reading.alphabet = symbols.into();
        self
    }

    /// Stops at the verdict, without the relation, witnesses or notes.
    #[must_use]
    pub fn verdict_only(mut self, verdict_only: bool) -> Self {
        self.verdict_only = verdict_only;
        self
    }
}

/// The settings that decide which languages two texts stand for.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Reading {
    pub(crate) notation: Notation,
    pub(crate) search: bool,
    pub(crate) alphabet: String,
}

/// What one text turned out to be.
#[derive(Clone, Debug)]
pub(crate) enum Input {
    Expression(Ast),
    Automaton(Nfa),
    /// With an automaton for the same language.
    Grammar(Grammar, Nfa),
}

impl Input {
    pub(crate) fn language(&self) -> Language<'_> {
        match self {
            Self::Expression(ast) => Language::Expression(ast),
            Self::Automaton(nfa) | Self::Grammar(_, nfa) => Language::Automaton(nfa),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Pair {
    pub(crate) inputs: [Input; 2],
    /// Never `Auto`.
    pub(crate) notation: Notation,
    /// Where an input was read otherwise than to the letter.
    pub(crate) notes: Vec<Text>,
}

impl Pair {
    pub(crate) fn read(texts: [&str; 2], reading: &Reading) -> Result<Self> {
        for (side, text) in Side::BOTH.into_iter().zip(texts) {
            if text.len() > MAX_CHARACTERS && text.chars().count() > MAX_CHARACTERS {
                return Err(Error::limit(Limit::Characters).on(side));
            }
        }
        let notation = Self::notation(texts, reading);
        let read = |side: Side| {
            let text = texts[side.index()];
            let ast = syntax::parse_for(text, notation, reading.search);
            ast.map(Input::Expression).map_err(|error| error.on(side).placed_in(text))
        };
        let mut pair = Self { inputs: [read(Side::Left)?, read(Side::Right)?], notation, notes: Vec::new() };
        pair.agree_on_halves();
        if pair.uses_universe() {
            let universe = pair.universe(&reading.alphabet);
            for input in &mut pair.inputs {
                if let Input::Expression(ast) = input {
                    ast.universe = universe.clone();
                }
            }
        }
        Ok(pair)
    }

    /// UTF-16 halves can be taken for characters only if both sides allow it.
    fn agree_on_halves(&mut self) {
        let alike = |input: &Input| matches!(input, Input::Expression(ast) if ast.units == Units::HalvesAlike);
        if !self.inputs.iter().all(alike) {
            for input in &mut self.inputs {
                if let Input::Expression(ast) = input {
                    halves::tell_apart(ast);
                }
            }
        }
    }

    /// The notation that [`Pair::read`] takes, which is known even where reading fails.
    pub(crate) fn notation(texts: [&str; 2], reading: &Reading) -> Notation {
        match reading.notation {
            Notation::Auto => auto::choose(&texts),
            named => named,
        }
    }

    pub(crate) fn languages(&self) -> [Language<'_>; 2] {
        self.inputs.each_ref().map(Input::language)
    }

    pub(crate) fn preference(&self) -> Preference {
        if self.notation.is_textbook() { Preference::CodePoint } else { Preference::Readable }
    }

    pub(crate) fn uses_universe(&self) -> bool {
        self.languages().iter().any(|language| matches!(language, Language::Expression(ast) if ast.uses_universe()))
    }

    /// The symbols of both inputs and those in `listed`; for programmers' patterns, all characters.
    pub(crate) fn universe(&self, listed: &str) -> CharSet {
        if !self.notation.is_textbook() {
            return CharSet::all();
        }
        let mut ranges = listed_symbols(listed).ranges().to_vec();
        let mut add = |set: CharSet| ranges.extend_from_slice(set.ranges());
        for language in self.languages() {
            match language {
                Language::Expression(ast) => ast.char_sets().for_each(&mut add),
                Language::Automaton(nfa) => nfa.char_sets().for_each(&mut add),
            }
        }
        CharSet::from_ranges(ranges)
    }
}

/// Reads `ab`, `a, b` and `{a, b}` alike.
fn listed_symbols(list: &str) -> CharSet {
    let mut glyphs = list.chars();
    let mut symbols = Vec::new();
    while let Some(glyph) = glyphs.next() {
        match glyph {
            '\\' => symbols.extend(glyphs.next()),
            ',' | '{' | '}' => {}
            _ if glyph.is_whitespace() => {}
            _ => symbols.push(glyph),
        }
    }
    symbols.into_iter().collect()
}
