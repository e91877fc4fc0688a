//! Expressions for tests: all small ones, and seeded random ones.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// A seeded configuration that writes no files.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Every expression over a, b, ε and ∅ with at most `nodes` nodes, in the `bar` notation.
pub(crate) fn all_expressions(nodes: usize) -> Vec<String> {
    let mut by_size = vec![Vec::new(), ["a", "b", "ε", "∅"].map(String::from).to_vec()];
    for size in 2..=nodes {
        let mut found = Vec::new();
        for child in &by_size[size - 1] {
            found.extend(["*", "+", "?"].map(|operator| format!("({child}){operator}")));
        }
        for left_size in 1..size - 1 {
            for left in &by_size[left_size] {
                for right in &by_size[size - 1 - left_size] {
                    found.extend([format!("({left}|{right})"), format!("({left}{right})")]);
                }
            }
        }
        by_size.push(found);
    }
    by_size.concat()
}

/// Exercise-sized expressions over a, b and c, in the `bar` notation.
pub(crate) fn expressions() -> impl Strategy<Value = String> {
    let leaf =
        prop::sample::select(&["a", "a", "a", "a", "b", "b", "b", "b", "c", "ε", "∅"][..]).prop_map(String::from);
    leaf.prop_recursive(5, 16, 2, |inner| {
        let operator = prop::sample::select(&["*", "*", "*", "+", "?", "{2}", "{0,2}", "{2,}"][..]);
        prop_oneof![
            3 => (inner.clone(), inner.clone()).prop_map(|(left, right)| format!("{left}{right}")),
            2 => (inner.clone(), inner.clone()).prop_map(|(left, right)| format!("({left}|{right})")),
            2 => (inner, operator).prop_map(|(child, operator)| format!("({child}){operator}")),
        ]
    })
}
