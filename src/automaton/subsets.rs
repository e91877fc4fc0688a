//! The subset construction, done lazily.

use rustc_hash::{FxHashMap, FxHashSet};

use super::alphabet::Alphabet;
use super::lazy::LazyDfa;
use super::nfa::{Edge, Nfa};
use crate::budget::Budget;
use crate::error::Result;

pub(crate) struct Subsets<'a> {
    nfa: &'a Nfa,
    alphabet: &'a Alphabet,
    outgoing: Vec<Vec<&'a Edge>>,
    /// Each is closed under ε-edges and sorted.
    sets: Vec<Vec<usize>>,
    numbers: FxHashMap<Vec<usize>, u32>,
}

impl<'a> Subsets<'a> {
    pub(crate) fn new(nfa: &'a Nfa, alphabet: &'a Alphabet, budget: &mut Budget) -> Result<Self> {
        let mut subsets =
            Self { nfa, alphabet, outgoing: nfa.outgoing(), sets: Vec::new(), numbers: FxHashMap::default() };
        subsets.close(nfa.starts().collect(), budget)?;
        Ok(subsets)
    }

    fn close(&mut self, mut pending: Vec<usize>, budget: &mut Budget) -> Result<u32> {
        let mut reached = FxHashSet::default();
        while let Some(state) = pending.pop() {
            if reached.insert(state) {
                budget.work(4 + self.outgoing[state].len())?;
                pending.extend(self.outgoing[state].iter().filter(|edge| edge.reads.is_none()).map(|edge| edge.to));
            }
        }
        let mut set: Vec<usize> = reached.into_iter().collect();
        set.sort_unstable();
        if let Some(&number) = self.numbers.get(&set) {
            return Ok(number);
        }
        budget.state(64 + 16 * set.len())?;
        self.numbers.insert(set.clone(), self.sets.len() as u32);
        self.sets.push(set);
        Ok(self.sets.len() as u32 - 1)
    }
}

impl LazyDfa for Subsets<'_> {
    fn start(&self) -> u32 {
        0
    }

    fn next(&mut self, state: u32, class: usize, budget: &mut Budget) -> Result<u32> {
        let symbol = self.alphabet.representative(class);
        let mut targets = Vec::new();
        for &member in &self.sets[state as usize] {
            budget.work(1 + self.outgoing[member].len())?;
            let taken =
                self.outgoing[member].iter().filter(|edge| edge.reads.as_ref().is_some_and(|set| set.contains(symbol)));
            targets.extend(taken.map(|edge| edge.to));
        }
        self.close(targets, budget)
    }

    fn accepts(&self, state: u32) -> bool {
        self.sets[state as usize].iter().any(|&member| self.nfa.states[member].accepting)
    }
}
