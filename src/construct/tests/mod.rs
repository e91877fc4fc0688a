//! Looks at lessons as a reader would: by the titles of their figures.

mod main_road;

use super::method::{Method, Settings};
use super::teach::{Request, teach};
use crate::Notation;
use crate::automaton::nfa::Nfa;
use crate::formats::grid::Grid;
use crate::lesson::figure::{Body, Figure};
use crate::lesson::timeline::{FINISHED, Timeline};
use crate::pair::Reading;
use crate::side::Side;
use crate::text::Lang;

/// The lesson on one or two inputs, checked for what holds of every lesson.
fn lesson(method: Method, texts: &[&str], notation: Notation, settings: Settings) -> Timeline {
    let texts = [0, 1].map(|side| texts.get(side).map(|&text| text.into()));
    let timeline = Timeline::new(
        teach(&Request { texts, reading: Reading { notation, ..Reading::default() }, method, settings }).unwrap(),
    );
    check_well_formed(&timeline);
    timeline
}

/// Every item that a step touches is in exactly one figure, and every step says something.
fn check_well_formed(timeline: &Timeline) {
    let lesson = &timeline.lesson;
    let mut places = vec![0; lesson.slots.len()];
    lesson.figures.iter().flat_map(|figure| figure.body.items()).for_each(|item| places[item.index()] += 1);
    for step in &lesson.steps {
        let touched = step.reads.iter().chain(&step.writes).chain(step.changes.iter().map(|(item, _)| item));
        assert!(touched.into_iter().all(|item| places[item.index()] == 1), "{}", step.sentence.en);
        assert!(!step.sentence.en.is_empty() && !step.sentence.de.is_empty() && step.rule.is_some());
    }
    assert!(lesson.steps.is_sorted_by_key(|step| step.stage));
}

fn figure<'a>(timeline: &'a Timeline, title: &str, side: Option<Side>) -> &'a Figure {
    let found = timeline.lesson.figures.iter().find(|figure| figure.title.en == title && figure.side == side);
    found.unwrap_or_else(|| panic!("no figure {title}"))
}

/// The finished rows of one of the first side's figures, with `|` between the cells.
fn rows(timeline: &Timeline, title: &str) -> Vec<String> {
    let grid = Grid::of(timeline, &figure(timeline, title, Some(Side::Left)).body, FINISHED, Lang::En);
    grid.rows.iter().map(|row| row.join("|")).collect()
}

fn automaton<'a>(timeline: &'a Timeline, title: &str, side: Option<Side>) -> &'a Nfa {
    match &figure(timeline, title, side).body {
        Body::Graph(graph) => graph.automaton.as_ref().unwrap(),
        other => panic!("{title} is {other:?}"),
    }
}
