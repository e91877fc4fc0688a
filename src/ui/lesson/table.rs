//! A table. A long one shows a window of its rows, which follows the current step.

use std::ops::Range;

use leptos::prelude::*;

use super::frame::{Frame, Mark, piece};
use super::{Stage, value, viewport};
use crate::export::grid::Grid;
use crate::lesson::Item;
use crate::lesson::figure::Body;
use crate::ui::live::{effect, live};
use crate::ui::paging::Window;
use crate::ui::speech::say;

fn rows_shown(window: Window, stage: Stage) -> Range<usize> {
    if stage.printing.get().is_some() { 0..window.total } else { window.rows() }
}

pub(super) fn view(stage: Stage, frame: Memo<Frame>) -> AnyView {
    let Body::Table(table) = frame.read_untracked().figure().body.clone() else { return ().into_any() };
    let window = Window::new(table.rows.len(), table.header.len());
    let table = StoredValue::new(table);
    effect(move || {
        let is_target =
            |row: &Vec<Item>| row.iter().any(|&item| frame.read().mark(item).is_some_and(|mark| mark != Mark::Read));
        table.with_value(|table| table.rows.iter().position(is_target)).into_iter().for_each(|row| window.show(row));
    });
    let header = piece(frame, table.read_value().header.clone(), move |frame| {
        table.read_value().header.iter().map(|&item| cell(frame, item, Some("col"))).collect_view().into_any()
    });
    let rows = move || {
        let row = |index: usize| {
            piece(frame, table.read_value().rows[index].clone(), move |frame| {
                row(frame, &table.read_value().rows[index])
            })
        };
        rows_shown(window, stage).map(row).collect_view()
    };
    let content = view! { <table><thead><tr>{header}</tr></thead><tbody>{live(rows)}</tbody></table> };
    view! { {viewport::scroller(say(&frame.read_untracked().figure().title), content.into_any())} {window.pager()} }
        .into_any()
}

fn row(frame: &Frame, items: &[Item]) -> AnyView {
    let is_unborn = items.iter().all(|&item| frame.value(item).is_hidden() && frame.mark(item).is_none());
    let cells = items.iter().enumerate().map(|(column, &item)| cell(frame, item, (column == 0).then_some("row")));
    view! { <tr class:unborn=is_unborn>{cells.collect_view()}</tr> }.into_any()
}

/// A heading that is not there yet heads nothing.
fn cell(frame: &Frame, item: Item, heads: Option<&'static str>) -> AnyView {
    match heads.filter(|_| !frame.value(item).is_hidden()) {
        Some(scope) => view! { <th scope=scope>{value::item(frame, item)}</th> }.into_any(),
        None => view! { <td>{value::item(frame, item)}</td> }.into_any(),
    }
}

/// A drawing as a table: its text alternative, and what shows where it cannot be drawn.
pub(super) fn of_drawing(stage: Stage, frame: Memo<Frame>) -> AnyView {
    let (total, title) = frame.with_untracked(|frame| match &frame.figure().body {
        Body::Graph(graph) => (graph.nodes.len(), say(&frame.figure().title)),
        Body::Tree(tree) => (tree.0.len(), say(&frame.figure().title)),
        _ => Default::default(),
    });
    let window = Window::new(total, 1);
    let content = move || {
        let (frame, shown) = (frame.read(), rows_shown(window, stage));
        let Grid { header, rows } = frame.still().grid(&frame.figure().body);
        let row = |cells: Vec<String>| view! { <tr>{cells.into_iter().map(|text| view! { <td>{text}</td> }).collect_view()}</tr> };
        view! {
            <table class="plain">
                <thead><tr>{header.into_iter().map(|text| view! { <th scope="col">{text}</th> }).collect_view()}</tr></thead>
                <tbody>{rows.into_iter().take(shown.end).skip(shown.start).map(row).collect_view()}</tbody>
            </table>
        }
    };
    view! { {viewport::scroller(title, live(content))} {window.pager()} }.into_any()
}
