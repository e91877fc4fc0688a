//! An automaton that is drawn as it is built.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::term::Term;
use crate::automaton::alphabet::Alphabet;
use crate::automaton::nfa::{Edge, Nfa, State};
use crate::charset::CharSet;
use crate::error::{Error, Result};
use crate::lesson::figure::{Arc, Body, Graph};
use crate::lesson::recorder::{Recorder, TooLarge};
use crate::lesson::value::{Math, Style, Value};
use crate::lesson::{Item, Topic};
use crate::syntax::label;
use crate::text::Phrase;

/// The most states that a table or an automaton is shown with.
const MAX_STATES: usize = 256;

/// Every change is a write of the recorder's current step.
#[derive(Clone, Default)]
pub(crate) struct Sketch {
    pub(super) nfa: Nfa,
    pub(super) nodes: Vec<Item>,
    pub(super) topics: Vec<Topic>,
    pub(super) dead: Option<usize>,
    arcs: Vec<(Arc, Merged)>,
    arc_between: FxHashMap<(usize, usize), usize>,
}

/// The labels of all the edges between two states.
#[derive(Clone, Default)]
struct Merged {
    epsilon: bool,
    symbols: CharSet,
}

impl Sketch {
    /// Draws a whole automaton at once. Its first states are about the `topics`, and the others about new ones.
    pub(super) fn draw(recorder: &mut Recorder, nfa: &Nfa, topics: &[Topic]) -> Result<Self> {
        check_states(nfa.states.len())?;
        let mut sketch = Self::default();
        for (index, state) in nfa.states.iter().enumerate() {
            let topic = topics.get(index).copied().unwrap_or_else(|| recorder.topic());
            sketch.add_state_about(recorder, state.clone(), topic);
        }
        let mut edges = merged_edges(nfa);
        edges.sort_by(|a, b| (a.from, &a.reads).cmp(&(b.from, &b.reads)));
        for Edge { from, reads, to } in edges {
            sketch.add_edge(recorder, from, reads, to);
            recorder.check_size()?;
        }
        Ok(sketch)
    }

    /// A second drawing to work on, whose states light up together with these.
    pub(super) fn copy(&self, recorder: &mut Recorder) -> Result<Self> {
        Self::draw(recorder, &self.nfa, &self.topics)
    }

    pub(super) fn add_state(&mut self, recorder: &mut Recorder, state: State) -> usize {
        let topic = recorder.topic();
        self.add_state_about(recorder, state, topic)
    }

    pub(super) fn add_state_about(&mut self, recorder: &mut Recorder, state: State, topic: Topic) -> usize {
        self.nodes.push(recorder.written(state_value(&state), Some(topic)));
        self.topics.push(topic);
        self.nfa.states.push(state);
        self.nodes.len() - 1
    }

    /// Takes the next number for a state that appears later.
    pub(super) fn reserve_state(&mut self, recorder: &mut Recorder) {
        let topic = recorder.topic();
        self.nodes.push(recorder.item_about(topic));
        self.topics.push(topic);
        self.nfa.add_state("");
    }

    pub(super) fn set_state(&mut self, recorder: &mut Recorder, index: usize, state: State) {
        self.change_state(recorder, index, |old| *old = state);
    }

    pub(super) fn change_state(&mut self, recorder: &mut Recorder, index: usize, change: impl FnOnce(&mut State)) {
        change(&mut self.nfa.states[index]);
        recorder.write(self.nodes[index], state_value(&self.nfa.states[index]));
    }

    /// The state keeps its number, without a name, a role or an edge.
    pub(super) fn remove_state(&mut self, recorder: &mut Recorder, index: usize) {
        self.nfa.states[index] = State { name: String::new(), start: false, accepting: false };
        self.nfa.edges.retain(|edge| edge.from != index && edge.to != index);
        recorder.set(self.nodes[index], Value::Hidden);
        for (arc, merged) in self.arcs.iter_mut().filter(|(arc, _)| arc.from == index || arc.to == index) {
            *merged = Merged::default();
            recorder.set(arc.label, Value::Hidden);
        }
    }

    /// Gives the item of the arc, whose label now includes the new edge's.
    pub(super) fn add_edge(&mut self, recorder: &mut Recorder, from: usize, reads: Option<CharSet>, to: usize) -> Item {
        let index = *self.arc_between.entry((from, to)).or_insert_with(|| {
            self.arcs.push((Arc { from, to, label: recorder.item() }, Merged::default()));
            self.arcs.len() - 1
        });
        let (arc, merged) = &mut self.arcs[index];
        if merged.add(reads.as_ref()) {
            recorder.set(arc.label, merged.label());
            self.nfa.add_edge(from, reads, to);
        }
        recorder.point_at(arc.label);
        arc.label
    }

    pub(super) fn remove_epsilon_edge(&mut self, recorder: &mut Recorder, from: usize, to: usize) {
        self.nfa.edges.retain(|edge| *edge != Edge { from, reads: None, to });
        let (arc, merged) = &mut self.arcs[self.arc_between[&(from, to)]];
        merged.epsilon = false;
        recorder.write(arc.label, merged.label());
    }

    /// Labels each arc with its symbols again.
    pub(super) fn restore_labels(&self, recorder: &mut Recorder) {
        self.arcs.iter().for_each(|(arc, merged)| recorder.write(arc.label, merged.label()));
    }

    pub(super) fn arc(&self, from: usize, to: usize) -> Option<Item> {
        self.arc_between.get(&(from, to)).map(|&index| self.arcs[index].0.label)
    }

    pub(super) fn name(&self, state: usize) -> &str {
        &self.nfa.states[state].name
    }

    pub(super) fn names(&self, states: impl IntoIterator<Item = usize>) -> Vec<String> {
        states.into_iter().map(|state| self.name(state).into()).collect()
    }

    pub(super) fn spell(&self, state: usize) -> Math {
        Math::default().piece(self.name(state), Style::Plain, Some(self.topics[state]))
    }

    pub(super) fn set(&self, states: impl IntoIterator<Item = usize>) -> Math {
        Math::set(states.into_iter().map(|state| (self.name(state).into(), Some(self.topics[state]))))
    }

    pub(super) fn figure(&self) -> Body {
        let arcs = self.arcs.iter().map(|&(arc, _)| arc).collect();
        Body::Graph(Graph { nodes: self.nodes.clone(), arcs, dead: self.dead, automaton: Some(self.nfa.clone()) })
    }
}

impl Merged {
    /// Whether that is anything new.
    fn add(&mut self, reads: Option<&CharSet>) -> bool {
        let Some(symbols) = reads else { return !std::mem::replace(&mut self.epsilon, true) };
        let all = self.symbols.union(symbols);
        std::mem::replace(&mut self.symbols, all) != self.symbols
    }

    fn label(&self) -> Value {
        match (self.epsilon, self.symbols.is_empty()) {
            (false, true) => Value::Hidden,
            (false, false) => listed(&self.symbols).into(),
            (true, true) => "ε".into(),
            (true, false) => format!("ε, {}", listed(&self.symbols)).into(),
        }
    }
}

/// `a, b`, or a class in brackets if there are many.
pub(super) fn listed(symbols: &CharSet) -> String {
    const MOST_LISTED: usize = 5;
    if symbols.len() > MOST_LISTED {
        label::set(symbols)
    } else {
        symbols.chars().map(label::symbol).collect::<Vec<_>>().join(", ")
    }
}

pub(super) fn check_states(count: usize) -> Result<()> {
    if count > MAX_STATES { Err(Error::limit(TooLarge::States(MAX_STATES))) } else { Ok(()) }
}

/// Between two states, at most one ε-edge and one other; in the order of the states.
pub(super) fn merged_edges(nfa: &Nfa) -> Vec<Edge> {
    let mut ranges: BTreeMap<(usize, usize, bool), Vec<(u32, u32)>> = BTreeMap::new();
    for edge in nfa.edges.iter().filter(|edge| !edge.reads.as_ref().is_some_and(CharSet::is_empty)) {
        ranges
            .entry((edge.from, edge.to, edge.reads.is_some()))
            .or_default()
            .extend(edge.reads.iter().flat_map(CharSet::ranges));
    }
    ranges
        .into_iter()
        .map(|((from, to, reads), all)| Edge { from, reads: reads.then(|| CharSet::from_ranges(all)), to })
        .collect()
}

pub(super) fn has_epsilon(nfa: &Nfa) -> bool {
    nfa.edges.iter().any(|edge| edge.reads.is_none())
}

/// One start, no ε-edge, and at most one target for each state and symbol.
pub(super) fn is_deterministic(nfa: &Nfa) -> bool {
    let mut ranges: Vec<(usize, (u32, u32))> = Vec::new();
    for edge in merged_edges(nfa) {
        ranges.extend(edge.reads.iter().flat_map(CharSet::ranges).map(|&range| (edge.from, range)));
    }
    ranges.sort_unstable();
    let overlap =
        ranges.array_windows().any(|[(state, range), (next_state, next)]| state == next_state && next.0 <= range.1);
    nfa.starts().count() == 1 && !has_epsilon(nfa) && !overlap
}

/// `wanted`, with as many primes as it needs to differ from the automaton's names.
pub(super) fn fresh_name(nfa: &Nfa, wanted: &str) -> String {
    let mut name = String::from(wanted);
    while nfa.states.iter().any(|state| state.name == name) {
        name.push('\'');
    }
    name
}

fn state_value(state: &State) -> Value {
    Value::State { name: state.name.clone(), start: state.start, accepting: state.accepting }
}

/// Whether a set is best described by what it leaves out.
pub(super) fn is_most_characters(set: &CharSet) -> bool {
    set.len() > CharSet::all().len() / 2
}

/// The heads of a transition table's columns: the states, each class, and acceptance.
pub(super) fn table_header(recorder: &mut Recorder, states: impl Phrase, alphabet: &Alphabet) -> Vec<Item> {
    let heading = |class: &CharSet| {
        if alphabet.len() > 1 && is_most_characters(class) {
            Value::words(Term::Other)
        } else {
            label::set(class).into()
        }
    };
    let heads = [Value::words(states)].into_iter().chain(alphabet.classes().iter().map(heading));
    heads.chain([Value::words(Term::Accepts)]).map(|head| recorder.given(head)).collect()
}

/// A, B, …, Z, AA, AB, …
pub(super) fn letter_name(index: usize) -> String {
    let letter = |offset: usize| char::from(b'A' + (offset % 26) as u8);
    std::iter::successors(Some(index), |rest| (rest / 26).checked_sub(1))
        .map(letter)
        .collect::<Vec<char>>()
        .into_iter()
        .rev()
        .collect()
}
