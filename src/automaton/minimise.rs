//! Minimisation by Moore's refinement.

use rustc_hash::FxHashMap;

use super::dfa::Dfa;
use crate::budget::Budget;
use crate::error::Result;

/// The minimal DFA, numbered canonically: equal languages over one alphabet give equal values.
pub(crate) fn minimise(dfa: &Dfa, budget: &mut Budget) -> Result<Dfa> {
    let mut block_of = vec![0_u32; dfa.len()];
    let mut blocks = 0;
    loop {
        budget.work(dfa.len() * (dfa.classes + 8))?;
        let mut numbers: FxHashMap<(bool, Vec<u32>), u32> = FxHashMap::default();
        block_of = (0..dfa.len())
            .map(|state| {
                let targets = (0..dfa.classes).map(|class| block_of[dfa.target(state, class)]).collect();
                let fresh = numbers.len() as u32;
                *numbers.entry((dfa.accepting[state], targets)).or_insert(fresh)
            })
            .collect();
        if numbers.len() == blocks {
            return Ok(dfa.quotient(&block_of).0);
        }
        blocks = numbers.len();
    }
}
