//! The road for plain expressions and automata of any size.
//!
//! No one method is quick on everything, and none can tell beforehand. So the simplest runs alone
//! while its work stays in proportion to the input, and after that all take turns until one ends.

mod antichains;
mod moves;
mod normalise;
mod subsets;
mod terms;
mod walk;

use super::Language;
use super::findings::{Findings, Question};
use super::search::{Direction, Progress};
use crate::automaton::alphabet::Alphabet;
use crate::budget::Budget;
use crate::error::Result;
use crate::side::Side;
pub(super) use subsets::Subsets;
pub(super) use walk::Method;
use walk::Walk;

/// How many nodes a method admits in one turn.
const TURN: usize = 16;
/// The work that the first method may do alone, for each state of the NFA.
const HEAD_START: usize = 100;

pub(super) struct Race<'a> {
    sides: [Language<'a>; 2],
    alphabet: &'a Alphabet,
    /// For each direction, built on first use and kept from one question to the next.
    dfas: [Option<Subsets>; 2],
}

struct Runner {
    method: Method,
    direction: Direction,
    walk: Option<Walk>,
    work: usize,
}

/// The methods that bear on a question, the simplest first.
pub(super) fn methods(question: Question) -> Vec<(Method, Direction)> {
    let mut methods = vec![Method::Subsets(question)];
    match question {
        Question::Differ => methods.extend(Side::BOTH.map(Method::Antichains)),
        Question::Only(side) => methods.push(Method::Antichains(side)),
        Question::Common => methods.push(Method::Members),
    }
    methods.into_iter().flat_map(|method| Direction::BOTH.map(|direction| (method, direction))).collect()
}

impl<'a> Race<'a> {
    pub(super) fn new(sides: [Language<'a>; 2], alphabet: &'a Alphabet) -> Self {
        Self { sides, alphabet, dfas: [None, None] }
    }

    /// Runs `methods` until the question is settled.
    pub(super) fn settle(
        &mut self,
        question: Question,
        methods: &[(Method, Direction)],
        findings: &mut Findings,
        budget: &mut Budget,
    ) -> Result<()> {
        let mut runners: Vec<Runner> =
            methods.iter().map(|&(method, direction)| Runner { method, direction, walk: None, work: 0 }).collect();
        while !findings.settles(question) {
            let size = self.dfas[0].as_ref().map_or(0, |dfa| dfa.terms().simple_count());
            let open = runners.iter_mut().filter(|runner| !findings.settles(runner.method.question()));
            let Some(runner) = open.min_by_key(|runner| runner.standing(size)) else { break };
            let before = budget.work_done();
            let progress = self.take_turn(runner, budget)?;
            runner.work += budget.work_done() - before;
            if let Progress::Finished(witness) = progress {
                findings.record(runner.method.question(), witness);
            }
        }
        Ok(())
    }

    fn take_turn(&mut self, runner: &mut Runner, budget: &mut Budget) -> Result<Progress> {
        let dfa = match &mut self.dfas[runner.direction as usize] {
            Some(dfa) => dfa,
            empty => empty.insert(Subsets::new(&self.sides, self.alphabet, runner.direction, budget)?),
        };
        let walk = runner.walk.get_or_insert_with(|| Walk::new(dfa, runner.method, runner.direction));
        walk.advance(dfa, self.alphabet, TURN, budget)
    }
}

impl Runner {
    /// The lowest has the next turn. The subsets get most, since they are what wins the longest races.
    fn standing(&self, nfa_size: usize) -> u64 {
        match (self.method, self.direction) {
            (Method::Subsets(_), Direction::Forward) => self.work.saturating_sub(HEAD_START * nfa_size) as u64,
            (Method::Subsets(_), Direction::Backward) => 2 * self.work as u64,
            _ => 8 * self.work as u64,
        }
    }
}
