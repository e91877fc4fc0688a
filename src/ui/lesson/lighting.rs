//! Pointing at or focusing a position, node or state lights it everywhere.
//!
//! This sets an attribute straight in the DOM, since it changes with every move of the pointer and
//! is no part of what a figure shows.

use leptos::ev::{Event, KeyboardEvent};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::Stage;
use crate::ui::browser;

pub(super) fn light(stage: Stage, event: &Event) {
    let Some(board) = browser::select(".board") else { return };
    put_out();
    let topic_at = |target: web_sys::EventTarget| {
        target
            .dyn_into::<Element>()
            .ok()?
            .closest("[data-topic]")
            .ok()??
            .get_attribute("data-topic")?
            .parse::<u32>()
            .ok()
    };
    let (Some(topic), Some(script)) = (event.target().and_then(topic_at), stage.script.get_untracked()) else { return };
    let linked = script.lesson().links.iter().filter(|(from, _)| from.0 == topic).map(|(_, to)| to.0);
    let selector = linked.chain([topic]).map(|topic| format!("[data-topic='{topic}']")).collect::<Vec<_>>().join(",");
    for element in browser::select_all(&board, &selector) {
        let _ = element.set_attribute("data-lit", "");
    }
}

pub(super) fn put_out() {
    for element in browser::select(".board").iter().flat_map(|board| browser::select_all(board, "[data-lit]")) {
        let _ = element.remove_attribute("data-lit");
    }
}

/// A figure is one stop for the Tab key; within it, Down and Up go from item to item.
pub(super) fn rove(event: KeyboardEvent) {
    let forward = match event.key().as_str() {
        "ArrowDown" => true,
        "ArrowUp" => false,
        _ => return,
    };
    let target = event_target::<Element>(&event);
    let items = target
        .closest(".viewport")
        .ok()
        .flatten()
        .map(|figure| browser::select_all(&figure, "[tabindex='-1']"))
        .unwrap_or_default();
    let next = match items.iter().position(|item| *item == target) {
        Some(current) if forward => items.get(current + 1),
        Some(current) => current.checked_sub(1).map(|previous| &items[previous]),
        None => items.first().filter(|_| forward),
    };
    if let Some(item) = next {
        event.prevent_default();
        browser::focus(item);
    }
}
