//! The fast, lazy answer and its witnesses. Knows nothing of steps.

pub(crate) mod thompson;
mod walk;

use serde::{Deserialize, Serialize};

use crate::automaton::alphabet::{Alphabet, Preference};
use crate::automaton::dfa::Dfa;
use crate::automaton::lazy::LazyDfa;
use crate::automaton::minimise::minimise;
use crate::automaton::nfa::Nfa;
use crate::automaton::subsets::Subsets;
use crate::budget::Budget;
use crate::charset::CharSet;
use crate::error::Result;
use crate::syntax::ast::Ast;

/// How the first language lies to the second: the first of these that holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Relation {
    /// They have the same words.
    Equal,
    /// The first lies within the second.
    Subset,
    /// The second lies within the first.
    Superset,
    /// They have no word in common.
    Disjoint,
    /// They share words, and each has words of its own.
    Overlap,
}

/// A regular language, in one of the two forms that every input comes down to.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Language<'a> {
    Expression(&'a Ast),
    Automaton(&'a Nfa),
}

/// How much to find out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Depth {
    Verdict,
    Full,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Decision {
    pub(crate) equivalent: bool,
    /// `None` at [`Depth::Verdict`], or when the budget ran out after the verdict was known.
    pub(crate) relation: Option<Relation>,
    /// For each side, the first of the shortest words that only it accepts.
    pub(crate) only: [Option<String>; 2],
}

pub(crate) fn decide(
    sides: [Language<'_>; 2],
    preference: Preference,
    depth: Depth,
    budget: &mut Budget,
) -> Result<Decision> {
    let alphabet = alphabet(&sides, preference, budget)?;
    with_lazy_dfa(sides[0], &alphabet, budget, |left, budget| {
        with_lazy_dfa(sides[1], &alphabet, budget, |right, budget| walk::walk(left, right, &alphabet, depth, budget))
    })
}

/// The classes of characters that the languages tell apart.
pub(crate) fn alphabet(languages: &[Language<'_>], preference: Preference, budget: &mut Budget) -> Result<Alphabet> {
    let sets = languages.iter().flat_map(|language| -> Box<dyn Iterator<Item = CharSet>> {
        match language {
            Language::Expression(ast) => Box::new(ast.char_sets()),
            Language::Automaton(nfa) => Box::new(nfa.char_sets()),
        }
    });
    Alphabet::new(sets, preference, budget)
}

/// The canonical minimal DFA over `alphabet`, which must keep the language's sets apart.
pub(crate) fn minimal_dfa(language: Language<'_>, alphabet: &Alphabet, budget: &mut Budget) -> Result<Dfa> {
    let dfa = with_lazy_dfa(language, alphabet, budget, |lazy, budget| Dfa::explore(lazy, alphabet.len(), budget))?;
    minimise(&dfa, budget)
}

pub(crate) fn accepts(language: Language<'_>, word: &str, budget: &mut Budget) -> Result<bool> {
    let alphabet = alphabet(&[language], Preference::CodePoint, budget)?;
    with_lazy_dfa(language, &alphabet, budget, |lazy, budget| {
        let mut state = lazy.start();
        for symbol in word.chars() {
            let Some(class) = alphabet.class_of(symbol) else { return Ok(false) };
            state = lazy.next(state, class, budget)?;
        }
        Ok(lazy.accepts(state))
    })
}

fn with_lazy_dfa<T>(
    language: Language<'_>,
    alphabet: &Alphabet,
    budget: &mut Budget,
    task: impl FnOnce(&mut dyn LazyDfa, &mut Budget) -> Result<T>,
) -> Result<T> {
    match language {
        Language::Automaton(nfa) => task(&mut Subsets::new(nfa, alphabet, budget)?, budget),
        Language::Expression(ast) => task(&mut Subsets::new(&thompson::nfa(ast, budget)?, alphabet, budget)?, budget),
    }
}
