//! Walks two DFAs together, breadth first and in the alphabet's order, so that the first word to
//! reach a pair of states is the first of the shortest.

use rustc_hash::FxHashSet;

use super::{Decision, Depth, Relation};
use crate::automaton::alphabet::Alphabet;
use crate::automaton::lazy::LazyDfa;
use crate::budget::Budget;
use crate::error::Result;

struct Visit {
    states: (u32, u32),
    parent: u32,
    class: u32,
}

#[derive(Default)]
struct Findings {
    only: [Option<String>; 2],
    common: bool,
}

pub(super) fn walk(
    left: &mut dyn LazyDfa,
    right: &mut dyn LazyDfa,
    alphabet: &Alphabet,
    depth: Depth,
    budget: &mut Budget,
) -> Result<Decision> {
    let mut found = Findings::default();
    let outcome = search(left, right, alphabet, depth, &mut found, budget);
    let relation = match &found.only {
        [None, None] => outcome.clone().map(|()| Relation::Equal)?,
        [None, Some(_)] => Relation::Subset,
        [Some(_), None] => Relation::Superset,
        _ if found.common => Relation::Overlap,
        _ => Relation::Disjoint,
    };
    let known = depth == Depth::Full && outcome.is_ok();
    Ok(Decision { equivalent: relation == Relation::Equal, relation: known.then_some(relation), only: found.only })
}

fn search(
    left: &mut dyn LazyDfa,
    right: &mut dyn LazyDfa,
    alphabet: &Alphabet,
    depth: Depth,
    found: &mut Findings,
    budget: &mut Budget,
) -> Result<()> {
    let start = (left.start(), right.start());
    let mut visits = vec![Visit { states: start, parent: 0, class: 0 }];
    let mut seen = FxHashSet::from_iter([start]);
    let mut current = 0;
    while let Some(&Visit { states, .. }) = visits.get(current) {
        match (left.accepts(states.0), right.accepts(states.1)) {
            (false, false) => {}
            (true, true) => found.common = true,
            (_, in_right) => {
                found.only[usize::from(in_right)].get_or_insert_with(|| word_to(current, &visits, alphabet));
                if depth == Depth::Verdict {
                    break;
                }
            }
        }
        if found.common && found.only.iter().all(Option::is_some) {
            break;
        }
        budget.work(4 * alphabet.len())?;
        for class in 0..alphabet.len() {
            let next = (left.next(states.0, class, budget)?, right.next(states.1, class, budget)?);
            if seen.insert(next) {
                budget.state(32)?;
                visits.push(Visit { states: next, parent: current as u32, class: class as u32 });
            }
        }
        current += 1;
    }
    Ok(())
}

fn word_to(mut visit: usize, visits: &[Visit], alphabet: &Alphabet) -> String {
    let mut classes = Vec::new();
    while visit != 0 {
        classes.push(visits[visit].class as usize);
        visit = visits[visit].parent as usize;
    }
    alphabet.spell(classes.into_iter().rev())
}
