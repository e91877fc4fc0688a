//! Antichains (De Wulf, Doyen, Henzinger and Raskin), for a word that one side has and the other lacks.
//!
//! If a term has been set against some set of terms, setting it against a larger set finds no word
//! that the smaller would not. So only the smallest sets are kept for each term.

use rustc_hash::FxHashMap;

use super::terms::{Id, Terms};
use crate::budget::Budget;
use crate::error::Result;

#[derive(Default)]
pub(super) struct Antichains {
    smallest: FxHashMap<Id, Vec<Opponent>>,
    kept: Vec<Id>,
}

#[derive(Clone, Copy)]
struct Opponent {
    set: Id,
    /// One bit for each member, modulo 32, which refutes most inclusions at once.
    digest: u32,
}

impl Antichains {
    /// Sets each member of `own` against `other`, and gives the union of those for which that is news.
    pub(super) fn insert(&mut self, own: Id, other: Id, terms: &mut Terms, budget: &mut Budget) -> Result<Id> {
        let others = terms.members(&other);
        budget.work(others.len())?;
        let new = Opponent { set: other, digest: others.iter().fold(0, |digest, member| digest | 1 << (member % 32)) };
        self.kept.clear();
        for &member in terms.members(&own) {
            budget.work(8)?;
            if member == other || others.binary_search(&member).is_ok() {
                continue;
            }
            let smallest = self.smallest.entry(member).or_default();
            let mut work = smallest.len();
            if !smallest.iter().any(|old| old.lies_within(new, terms, &mut work)) {
                budget.memory(if smallest.is_empty() { 112 } else { 16 })?;
                smallest.retain(|&old| !new.lies_within(old, terms, &mut work));
                smallest.push(new);
                self.kept.push(member);
            }
            budget.work(work)?;
        }
        terms.union(&self.kept, budget)
    }
}

impl Opponent {
    #[inline]
    fn lies_within(self, larger: Self, terms: &Terms, work: &mut usize) -> bool {
        self.digest & !larger.digest == 0 && {
            let mut candidates = terms.members(&larger.set).iter();
            *work += 4 + candidates.len() / 2;
            terms.members(&self.set).iter().all(|member| candidates.find(|&other| other >= member) == Some(member))
        }
    }
}
