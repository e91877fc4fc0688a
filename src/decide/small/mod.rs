//! The quick road for expressions of up to 255 positions, which nearly all are. It keeps no DFA: a
//! state is a set of positions in a few machine words. It gives up early where states multiply.

mod bits;
mod letters;
mod positions;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::Depth;
use super::findings::{Findings, Question};
use super::search::{Direction, Graph, Progress, Search};
use crate::automaton::alphabet::{Alphabet, Preference};
use crate::budget::Budget;
use crate::error::Result;
use crate::syntax::ast::Ast;
use bits::Bits;
use letters::Letters;
use positions::{END, Misfit, Position, Positions};

/// A search gives up after this much work for each position.
const PATIENCE: usize = 100;

pub(super) struct Task<'a> {
    pub(super) asts: [&'a Ast; 2],
    pub(super) depth: Depth,
    /// In the order in which they are tried.
    pub(super) directions: &'a [Direction],
}

impl Task<'_> {
    /// Finds out what it can, and tells whether the expressions were found to be ASCII or too large.
    pub(super) fn try_in_ascii(&self, order: Preference, findings: &mut Findings, budget: &mut Budget) -> Result<bool> {
        Ok(self.try_each_width(Letters::ascii(order), findings, budget)? != Some(Misfit::UnknownLetter))
    }

    pub(super) fn try_in_classes(
        &self,
        alphabet: &Alphabet,
        findings: &mut Findings,
        budget: &mut Budget,
    ) -> Result<()> {
        if let Some(letters) = Letters::classes(alphabet) {
            self.try_each_width(letters, findings, budget)?;
        }
        Ok(())
    }

    fn try_each_width(
        &self,
        letters: Letters<'_>,
        findings: &mut Findings,
        budget: &mut Budget,
    ) -> Result<Option<Misfit>> {
        for attempt in [Self::attempt::<1>, Self::attempt::<2>, Self::attempt::<4>] {
            match attempt(self, letters, findings, budget)? {
                Some(Misfit::TooManyPositions) => {}
                outcome => return Ok(outcome),
            }
        }
        Ok(Some(Misfit::TooManyPositions))
    }

    fn attempt<const WORDS: usize>(
        &self,
        letters: Letters<'_>,
        findings: &mut Findings,
        budget: &mut Budget,
    ) -> Result<Option<Misfit>> {
        for &direction in self.directions {
            if findings.open_question(self.depth).is_none() {
                break;
            }
            let build = |ast| Positions::<WORDS>::new(ast, letters, direction);
            let sides = match build(self.asts[0]).and_then(|left| Ok([left, build(self.asts[1])?])) {
                Ok(sides) => sides,
                Err(misfit) => return Ok(Some(misfit)),
            };
            let patience = PATIENCE * (sides[0].all.len() + sides[1].all.len());
            while let Some(question) = findings.open_question(self.depth) {
                let seen = FxHashSet::with_capacity_and_hasher(28 * WORDS, FxBuildHasher);
                let mut product = Product { sides: &sides, letters, question, seen, members: Vec::with_capacity(16) };
                let mut search = Search::new([sides[0].start, sides[1].start], question, direction);
                match search.advance(&mut product, patience, budget)? {
                    Progress::Finished(witness) => findings.record(question, witness),
                    Progress::Paused => break,
                }
            }
        }
        Ok(None)
    }
}

struct Product<'a, const WORDS: usize> {
    sides: &'a [Positions<WORDS>; 2],
    letters: Letters<'a>,
    question: Question,
    seen: FxHashSet<(Bits<WORDS>, Bits<WORDS>)>,
    /// Scratch space for the positions of a node.
    members: Vec<Position<WORDS>>,
}

impl<const WORDS: usize> Graph for Product<'_, WORDS> {
    type Node = [Bits<WORDS>; 2];

    /// Reports only the first of the letters that the node's positions do not tell apart.
    #[inline]
    fn successors(
        &mut self,
        node: Self::Node,
        mut report: impl FnMut(u32, Self::Node),
        budget: &mut Budget,
    ) -> Result<()> {
        self.members.clear();
        node[0].for_each(|position| self.members.push(self.sides[0].all[position]));
        let on_the_left = self.members.len();
        node[1].for_each(|position| self.members.push(self.sides[1].all[position]));
        let mut remaining = self.members.iter().fold(0, |all, member| all | member.reads);
        let (left, right) = self.members.split_at(on_the_left);
        while remaining != 0 {
            budget.work(self.members.len())?;
            let letter = remaining & remaining.wrapping_neg();
            let mut told_apart = 0;
            let mut step = |members: &[Position<WORDS>]| {
                members.iter().fold(Bits::EMPTY, |target, member| {
                    let reads = member.reads & letter != 0;
                    told_apart |= member.reads ^ u128::from(reads).wrapping_neg();
                    target | member.follow.when(reads)
                })
            };
            let target = [step(left), step(right)];
            if self.question.survives(target.map(|set| set == Bits::EMPTY)) {
                report(letter.trailing_zeros(), target);
            }
            remaining &= told_apart;
        }
        Ok(())
    }

    #[inline]
    fn admit(&mut self, node: Self::Node, _: &mut Budget) -> Result<Option<Self::Node>> {
        Ok(self.seen.insert((node[0], node[1])).then_some(node))
    }

    #[inline]
    fn accepts(&self, node: Self::Node) -> [bool; 2] {
        node.map(|set| set.contains(END))
    }

    fn character(&self, letter: u32) -> char {
        self.letters.character(letter)
    }
}
