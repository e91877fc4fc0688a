//! The address bar and the history behind it.

use std::cell::RefCell;
use std::time::Duration;

use js_sys::Array;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

/// Firefox takes no address above 1 MiB.
const MOST_BYTES: usize = 1_000_000;
/// Stands in the address while the history entry itself holds a link that is too long.
const TOO_LONG: &str = "#too-long";

thread_local! {
    /// What is still to be written, after the browser refused.
    static OWED: RefCell<Option<Entry>> = const { RefCell::new(None) };
}

/// One entry of the browser's history.
#[derive(Clone, PartialEq)]
pub(super) struct Entry {
    pub(super) fragment: String,
    /// Whether the reader was on `auto`, which the fragment does not tell. `None` in an entry that
    /// this page did not write: a link that has just been opened.
    pub(super) automatic: Option<bool>,
}

pub(super) fn read() -> Entry {
    let shown = window().location().hash().unwrap_or_default();
    let state = window().history().and_then(|history| history.state()).unwrap_or_default();
    let state = state.dyn_into::<Array>().unwrap_or_default();
    let kept = state.get(1).as_string().filter(|_| shown == TOO_LONG);
    Entry { fragment: kept.unwrap_or(shown), automatic: state.get(0).as_bool() }
}

/// The whole address for a fragment, unless it is too long to be one.
pub(super) fn absolute(fragment: &str) -> Option<String> {
    let address = window().location().href().ok()?;
    (fragment.len() <= MOST_BYTES).then(|| address.split('#').next().unwrap_or_default().to_owned() + fragment)
}

pub(super) fn write(entry: Entry, is_new: bool) {
    let Ok(history) = window().history() else { return };
    if read() == entry {
        OWED.set(None);
        return;
    }
    let fragment = entry.fragment.as_str();
    let (kept, shown) = if fragment.len() > MOST_BYTES { (Some(fragment), TOO_LONG) } else { (None, fragment) };
    let state = Array::of2(&entry.automatic.into(), &kept.into());
    let _ = if is_new {
        history.push_state_with_url(&state, "", Some(shown))
    } else {
        history.replace_state_with_url(&state, "", Some(shown))
    };
    // Browsers ignore or refuse changes that come too fast, as when an arrow key is held down.
    let owed = (read() != entry).then_some(entry);
    let retry = owed.is_some();
    if OWED.replace(owed).is_none() && retry {
        set_timeout(|| OWED.take().into_iter().for_each(|entry| write(entry, false)), Duration::from_secs(1));
    }
}

/// Calls back when the reader goes back or forward, or edits the fragment.
pub(super) fn on_navigation(callback: impl Fn() + 'static) {
    window_event_listener(leptos::ev::popstate, move |_| {
        OWED.set(None);
        callback();
    });
}
