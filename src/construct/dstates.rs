//! Dstates and Dtran: the DFA whose states are sets of positions.

use super::followpos::{Followpos, Positions, positions_answer};
use super::postfix::Marked;
use super::sketch::{Sketch, class_headings, letter_name};
use super::term::Term;
use crate::automaton::alphabet::Alphabet;
use crate::automaton::nfa::State;
use crate::error::{Error, Result};
use crate::lesson::figure::{Body, Table};
use crate::lesson::recorder::{Recorder, TooLarge};
use crate::lesson::value::{Math, Style, Value};
use crate::syntax::label;
use crate::text::Phrase;

/// The most states that a table or an automaton is shown with.
pub(super) const MAX_STATES: usize = 256;

pub(crate) enum Heading {
    Dstate,
    Legend,
}

/// A state that a step finds.
pub(crate) struct Found {
    pub(crate) name: String,
    pub(crate) set: Math,
    pub(crate) new: bool,
    pub(crate) accepting: bool,
}

pub(crate) enum Says {
    Start(Found),
    /// `used` are the positions of `from` that carry the symbol, counted from 1.
    Cell {
        from: Math,
        symbol: String,
        used: Vec<usize>,
        to: Option<Found>,
    },
}

struct Construction<'a> {
    marked: &'a Marked,
    symbols: usize,
    dstates: Vec<Positions>,
    table: Table,
    dfa: Sketch,
}

pub(super) fn run(
    recorder: &mut Recorder,
    marked: &Marked,
    followpos: &Followpos,
    alphabet: &Alphabet,
) -> Result<Sketch> {
    recorder.stage(Term::Dstates);
    let header = [
        vec![recorder.given(Value::words(Heading::Dstate))],
        class_headings(recorder, alphabet),
        vec![recorder.given(Value::words(Term::Accepts))],
    ]
    .concat();
    let mut built = Construction {
        marked,
        symbols: alphabet.len(),
        dstates: Vec::new(),
        table: Table { header, rows: Vec::new() },
        dfa: Sketch::default(),
    };
    let (start, start_item) = &followpos.start;
    recorder.read([*start_item]);
    recorder.ask(positions_answer(marked, start));
    let (_, found) = built.find_or_add(recorder, start)?;
    recorder.step(Says::Start(found))?;

    let mut from = 0;
    while let Some(state) = built.dstates.get(from).cloned() {
        for (class, symbols) in alphabet.classes().iter().enumerate() {
            let carries = |position: &usize| marked.positions[*position].reads.contains(alphabet.representative(class));
            let used: Vec<usize> = state.iter().copied().filter(carries).collect();
            let target: Positions = used.iter().flat_map(|&position| &followpos.sets[position]).copied().collect();

            let cell = built.table.rows[from][1 + class];
            recorder.read(
                [built.table.rows[from][0]]
                    .into_iter()
                    .chain(used.iter().flat_map(|&position| followpos.cells[position])),
            );
            recorder.ask(positions_answer(marked, &target));
            let to = if target.is_empty() {
                recorder.write(cell, "–");
                None
            } else {
                let (to, found) = built.find_or_add(recorder, &target)?;
                recorder.write(cell, built.spell(to));
                built.dfa.add_edge(recorder, from, Some(symbols.clone()), to);
                Some(found)
            };
            let used = used.iter().map(|position| position + 1).collect();
            recorder.step(Says::Cell { from: marked.set(&state), symbol: label::set(symbols), used, to })?;
        }
        from += 1;
    }
    recorder.show(Term::Dstates, Body::Table(built.table)).caption = Some(Heading::Legend.text());
    recorder.show(Term::Dfa, built.dfa.figure()).working = true;
    Ok(built.dfa)
}

impl Construction<'_> {
    fn find_or_add(&mut self, recorder: &mut Recorder, set: &Positions) -> Result<(usize, Found)> {
        let known = self.dstates.iter().position(|state| state == set);
        let index = known.unwrap_or(self.dstates.len());
        let accepting = set.contains(&(self.marked.positions.len() - 1));
        if known.is_none() {
            self.add(recorder, set, State { name: letter_name(index), start: index == 0, accepting })?;
        }
        Ok((index, Found { name: letter_name(index), set: self.marked.set(set), new: known.is_none(), accepting }))
    }

    fn add(&mut self, recorder: &mut Recorder, set: &Positions, state: State) -> Result<()> {
        if self.dstates.len() == MAX_STATES {
            return Err(Error::limit(TooLarge::States(MAX_STATES)));
        }
        let (arrow, accepts) = (Math::plain(if state.start { "→ " } else { "" }), Term::yes_or_no(state.accepting));
        let index = self.dfa.add_state(recorder, state);
        let topic = self.dfa.topics[index];
        set.iter().for_each(|&position| recorder.link(topic, self.marked.position_topic(position)));
        self.dstates.push(set.clone());
        let mut row = vec![recorder.written(arrow.append(self.spell(index)), Some(topic))];
        row.extend((0..self.symbols).map(|_| recorder.item()));
        row.push(recorder.shown(Value::words(accepts), None));
        self.table.rows.push(row);
        Ok(())
    }

    /// `B {1,2,3,4}`
    fn spell(&self, state: usize) -> Math {
        let name = Math::default().piece(self.dfa.name(state), Style::Name, Some(self.dfa.topics[state]));
        name.then(" ").append(self.marked.set(&self.dstates[state]))
    }
}
