//! A list of formulas.

use leptos::prelude::*;

use super::frame::{Frame, piece};
use super::value;
use crate::lesson::figure::Formula;

pub(super) fn view(frame: Memo<Frame>, lines: &[Formula]) -> AnyView {
    let line = |line: &Formula| {
        let (items, line) = ([&line.parts[..], &[line.label]].concat(), line.clone());
        piece(frame, items, move |frame| formula(frame, &line))
    };
    view! { <div class="formulas">{lines.iter().map(line).collect_view()}</div> }.into_any()
}

fn formula(frame: &Frame, line: &Formula) -> AnyView {
    let parts = line.parts.iter().map(|&part| (value::item(frame, part), line.spaced.then_some(" "))).collect_view();
    view! { <div class="label">{value::item(frame, line.label)}</div><div class="parts" class:spaced=line.spaced>{parts}</div> }.into_any()
}
