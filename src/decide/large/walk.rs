//! One search over the subsets of both sides, with one way of leaving out pairs.

use super::antichains::Antichains;
use super::subsets::Subsets;
use super::terms::{Id, NOTHING};
use crate::automaton::alphabet::Alphabet;
use crate::budget::Budget;
use crate::decide::findings::Question;
use crate::decide::search::{Direction, Graph, Progress, Search};
use crate::decide::seen::Seen;
use crate::error::Result;
use crate::side::Side;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::decide) enum Method {
    /// Pairs of subsets: linear in the DFAs for the verdict, and at worst quadratic otherwise.
    Subsets(Question),
    /// Looks for a word that only this side has, often without most of either DFA.
    Antichains(Side),
    /// Looks for a common word among pairs of NFA states. It need not find the first.
    Members,
}

impl Method {
    pub(super) fn question(self) -> Question {
        match self {
            Self::Subsets(question) => question,
            Self::Antichains(side) => Question::Only(side),
            Self::Members => Question::Common,
        }
    }
}

pub(super) struct Walk {
    search: Search<[Id; 2]>,
    seen: Seen,
    antichains: Antichains,
    method: Method,
}

impl Walk {
    pub(super) fn new(dfa: &Subsets, method: Method, direction: Direction) -> Self {
        let search = Search::new([dfa.starts[0], dfa.starts[1]], method.question(), direction);
        Self { search, seen: Seen::new(method.question()), antichains: Antichains::default(), method }
    }

    pub(super) fn advance(
        &mut self,
        dfa: &mut Subsets,
        alphabet: &Alphabet,
        nodes: usize,
        budget: &mut Budget,
    ) -> Result<Progress> {
        let Self { search, seen, antichains, method } = self;
        search.advance(&mut Product { dfa, alphabet, method: *method, seen, antichains }, nodes, budget)
    }
}

struct Product<'a> {
    dfa: &'a mut Subsets,
    alphabet: &'a Alphabet,
    method: Method,
    seen: &'a mut Seen,
    antichains: &'a mut Antichains,
}

impl Graph for Product<'_> {
    type Node = [Id; 2];

    fn successors(&mut self, node: [Id; 2], mut report: impl FnMut(u32, [Id; 2]), budget: &mut Budget) -> Result<()> {
        let rows = [self.dfa.row(node[0], budget)?, self.dfa.row(node[1], budget)?];
        let mut rows = rows.map(|row| row.of(&self.dfa.transitions));
        budget.work(2 + rows[0].len() + rows[1].len())?;
        let question = self.method.question();
        let mut previous = [NOTHING; 2];
        while let Some(letter) = rows.iter().filter_map(|row| row.first()).map(|step| step.letter).min() {
            let target = rows.each_mut().map(|row| match **row {
                [step, ref rest @ ..] if step.letter == letter => {
                    *row = rest;
                    step.to
                }
                _ => NOTHING,
            });
            if std::mem::replace(&mut previous, target) == target || !question.survives(target.map(|to| to == NOTHING))
            {
                continue;
            }
            if self.method == Method::Members {
                let [lefts, rights] = target.each_ref().map(|set| self.dfa.terms().members(set));
                // Paid beforehand, since one step can have more pairs than fit in memory.
                budget.memory(lefts.len().saturating_mul(rights.len()).saturating_mul(16))?;
                lefts.iter().for_each(|&left| rights.iter().for_each(|&right| report(letter, [left, right])));
            } else {
                report(letter, target);
            }
        }
        Ok(())
    }

    #[inline]
    fn admit(&mut self, mut node: [Id; 2], budget: &mut Budget) -> Result<Option<[Id; 2]>> {
        if node[0] == node[1] && self.method.question() != Question::Common {
            return Ok(None);
        }
        let Method::Antichains(side) = self.method else { return Ok(self.seen.insert(node, budget)?.then_some(node)) };
        let (own, other) = (side.index(), side.other().index());
        node[own] = self.antichains.insert(node[own], node[other], self.dfa.terms_mut(), budget)?;
        Ok((node[own] != NOTHING).then_some(node))
    }

    #[inline]
    fn accepts(&self, node: [Id; 2]) -> [bool; 2] {
        node.map(|state| self.dfa.terms().nullable(state))
    }

    fn character(&self, letter: u32) -> char {
        self.alphabet.representative(letter as usize)
    }
}
