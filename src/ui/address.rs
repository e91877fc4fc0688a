//! The address bar and the history behind it.

use std::cell::RefCell;
use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::JsValue;

/// Firefox takes no address above 1 MiB.
const MOST_BYTES: usize = 1_000_000;
/// Stands in the address while the history entry itself holds a link that is too long.
const TOO_LONG: &str = "#too-long";

thread_local! {
    /// What is still to be written, after the browser refused.
    static OWED: RefCell<Option<String>> = const { RefCell::new(None) };
}

pub(super) fn read() -> String {
    let fragment = window().location().hash().unwrap_or_default();
    let kept = || window().history().ok()?.state().ok()?.as_string();
    if fragment == TOO_LONG { kept().unwrap_or(fragment) } else { fragment }
}

/// The whole address for a fragment, unless it is too long to be one.
pub(super) fn absolute(fragment: &str) -> Option<String> {
    let address = window().location().href().ok()?;
    (fragment.len() <= MOST_BYTES).then(|| address.split('#').next().unwrap_or_default().to_owned() + fragment)
}

pub(super) fn write(fragment: String, new_entry: bool) {
    let Ok(history) = window().history() else { return };
    if read() == fragment {
        OWED.set(None);
        return;
    }
    let (state, shown) = if fragment.len() > MOST_BYTES {
        (JsValue::from(&fragment), TOO_LONG)
    } else {
        (JsValue::NULL, fragment.as_str())
    };
    let _ = if new_entry {
        history.push_state_with_url(&state, "", Some(shown))
    } else {
        history.replace_state_with_url(&state, "", Some(shown))
    };
    // Browsers ignore or refuse changes that come too fast, as when an arrow key is held down.
    let owed = (read() != fragment).then_some(fragment);
    let retry = owed.is_some();
    if OWED.replace(owed).is_none() && retry {
        set_timeout(|| OWED.take().into_iter().for_each(|fragment| write(fragment, false)), Duration::from_secs(1));
    }
}

/// Calls back when the reader goes back or forward, or edits the fragment.
pub(super) fn on_navigation(callback: impl Fn() + 'static) {
    window_event_listener(leptos::ev::popstate, move |_| {
        OWED.set(None);
        callback();
    });
}
