//! The other libraries that can decide equivalence, each called in its quickest correct way.

use harness::Case;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::util::primitives::StateID;
use regex_automata::util::{start, syntax};
use regex_automata::{Anchored, MatchKind};
use resharp_algebra::RegexBuilder;
use resharp_parser::PatternFlags;
use rustc_hash::FxHashSet;

type Dfa = dense::DFA<Vec<u32>>;

fn main() {
    harness::run(&[
        ("resharp", |case| Some(resharp(case)? == case.equivalent())),
        ("regex-automata", |case| Some(regex_automata(case)? == case.equivalent())),
        ("regexsolver", |case| Some(regexsolver(case)? == case.equivalent())),
        ("regex-automata-minimal", |case| Some(live_states(&dense_dfa(&case.left, true)?)? == case.states?)),
    ]);
}

/// Two inclusions, because `is_equiv` calls `(a|a*|b)b` and `(a|a*)b|bb` different.
fn resharp(case: &Case) -> Option<bool> {
    let flags = PatternFlags {
        expanded_ast_limit: u64::MAX,
        max_list_len: usize::MAX,
        max_repeat: u32::MAX,
        max_depth: usize::MAX,
        ..PatternFlags::default()
    };
    let mut builder = RegexBuilder::new();
    let left = resharp_parser::parse_ast_with(&mut builder, &case.left, &flags).ok()?;
    let right = resharp_parser::parse_ast_with(&mut builder, &case.right, &flags).ok()?;
    Some(builder.subsumes(left, right)? && builder.subsumes(right, left)?)
}

fn regexsolver(case: &Case) -> Option<bool> {
    let read = |pattern| regexsolver::Term::from_pattern(pattern).ok();
    read(&case.left)?.equivalent(&read(&case.right)?).ok()
}

/// Walks the product of two dense DFAs, on one byte for each class that they tell apart.
fn regex_automata(case: &Case) -> Option<bool> {
    let (left, right) = (dense_dfa(&case.left, false)?, dense_dfa(&case.right, false)?);
    let mut bytes: Vec<u8> = (0..=u8::MAX).collect();
    bytes.dedup_by_key(|&mut byte| (left.byte_classes().get(byte), right.byte_classes().get(byte)));
    let accepts = |dfa: &Dfa, state| dfa.is_match_state(dfa.next_eoi_state(state));
    let mut pending = vec![(start_state(&left)?, start_state(&right)?)];
    let mut seen = FxHashSet::from_iter(pending.clone());
    while let Some((in_left, in_right)) = pending.pop() {
        if accepts(&left, in_left) != accepts(&right, in_right) {
            return Some(false);
        }
        let targets = bytes.iter().map(|&byte| (left.next_state(in_left, byte), right.next_state(in_right, byte)));
        pending.extend(targets.filter(|&pair| seen.insert(pair)));
    }
    Some(true)
}

fn dense_dfa(pattern: &str, minimise: bool) -> Option<Dfa> {
    let config = dense::Config::new().start_kind(StartKind::Anchored).match_kind(MatchKind::All).accelerate(false);
    dense::Builder::new()
        .configure(config.minimize(minimise))
        .syntax(syntax::Config::new().unicode(false).utf8(false).nest_limit(u32::MAX))
        .thompson(thompson::Config::new().utf8(false).which_captures(thompson::WhichCaptures::None))
        .build(&format!("(?:{pattern})$"))
        .ok()
}

fn start_state(dfa: &Dfa) -> Option<StateID> {
    dfa.start_state(&start::Config::new().anchored(Anchored::Yes)).ok()
}

fn live_states(dfa: &Dfa) -> Option<usize> {
    let bytes: Vec<u8> = dfa.byte_classes().representatives(..).filter_map(|unit| unit.as_u8()).collect();
    let mut pending = vec![start_state(dfa)?];
    let mut seen = FxHashSet::from_iter(pending.clone());
    while let Some(state) = pending.pop() {
        let targets = bytes.iter().map(|&byte| dfa.next_state(state, byte));
        pending.extend(targets.filter(|&target| !dfa.is_dead_state(target) && seen.insert(target)));
    }
    Some(seen.len())
}
