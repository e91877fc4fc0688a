//! An automaton that is drawn as it is built.

use rustc_hash::FxHashMap;

use super::term::Term;
use crate::automaton::alphabet::Alphabet;
use crate::automaton::nfa::{Nfa, State};
use crate::charset::CharSet;
use crate::lesson::figure::{Arc, Body, Graph};
use crate::lesson::recorder::Recorder;
use crate::lesson::value::Value;
use crate::lesson::{Item, Topic};
use crate::syntax::label;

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
    pub(super) fn add_state(&mut self, recorder: &mut Recorder, state: State) -> usize {
        let topic = recorder.topic();
        self.nodes.push(recorder.written(state_value(&state), Some(topic)));
        self.topics.push(topic);
        self.nfa.states.push(state);
        self.nodes.len() - 1
    }

    /// Gives the item of the arc, whose label now includes the new edge's.
    pub(super) fn add_edge(&mut self, recorder: &mut Recorder, from: usize, reads: Option<CharSet>, to: usize) -> Item {
        let index = *self.arc_between.entry((from, to)).or_insert_with(|| {
            self.arcs.push((Arc { from, to, label: recorder.item() }, Merged::default()));
            self.arcs.len() - 1
        });
        let (arc, merged) = &mut self.arcs[index];
        match &reads {
            Some(symbols) => merged.symbols = merged.symbols.union(symbols),
            None => merged.epsilon = true,
        }
        recorder.write(arc.label, merged.label());
        self.nfa.add_edge(from, reads, to);
        arc.label
    }

    pub(super) fn arc(&self, from: usize, to: usize) -> Option<Item> {
        self.arc_between.get(&(from, to)).map(|&index| self.arcs[index].0.label)
    }

    pub(super) fn name(&self, state: usize) -> &str {
        &self.nfa.states[state].name
    }

    pub(super) fn figure(&self) -> Body {
        let arcs = self.arcs.iter().map(|&(arc, _)| arc).collect();
        Body::Graph(Graph { nodes: self.nodes.clone(), arcs, dead: self.dead, automaton: Some(self.nfa.clone()) })
    }
}

impl Merged {
    fn label(&self) -> String {
        const MOST_LISTED: usize = 5;
        let mut parts: Vec<String> = self.epsilon.then(|| "ε".into()).into_iter().collect();
        if self.symbols.len() <= MOST_LISTED {
            parts.extend(self.symbols.chars().map(label::symbol));
        } else {
            parts.push(label::set(&self.symbols));
        }
        parts.join(", ")
    }
}

fn state_value(state: &State) -> Value {
    Value::State { name: state.name.clone(), start: state.start, accepting: state.accepting }
}

/// Whether a set is best described by what it leaves out.
pub(super) fn is_most_characters(set: &CharSet) -> bool {
    set.len() > CharSet::all().len() / 2
}

/// The heads of a transition table's columns, one for each class.
pub(super) fn class_headings(recorder: &mut Recorder, alphabet: &Alphabet) -> Vec<Item> {
    let heading = |class: &CharSet| {
        if alphabet.len() > 1 && is_most_characters(class) {
            Value::words(Term::Other)
        } else {
            label::set(class).into()
        }
    };
    alphabet.classes().iter().map(|class| recorder.given(heading(class))).collect()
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
