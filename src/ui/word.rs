//! Words between the engine and the reader.

use leptos::prelude::*;

use super::speech::tr;
use crate::syntax::label;

const MOST_SHOWN: usize = 300;

/// The word that the reader means by what they typed. An empty box means none.
pub(super) fn meant(typed: &str) -> Option<String> {
    match typed {
        "" => None,
        "ε" => Some(String::new()),
        r"\ε" => Some("ε".into()),
        _ => Some(typed.into()),
    }
}

/// What the reader would type for a word.
pub(super) fn typed(word: &str) -> String {
    if matches!(word, "" | "ε") { label::word(word) } else { word.into() }
}

/// Any text, with an ellipsis in place of what is past `most` characters.
pub(super) fn cut(text: &str, most: usize) -> String {
    text.char_indices().nth(most).map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}

/// With invisible characters as escapes, and cut short if it is very long.
pub(super) fn shown(word: &str) -> String {
    match word.char_indices().nth(MOST_SHOWN) {
        Some((end, _)) => format!("{}… ({})", label::word(&word[..end]), word.chars().count()),
        None => label::word(word),
    }
}

/// Stands beside an ε, which not every reader knows.
pub(super) fn empty_gloss() -> AnyView {
    view! { <span class="aside">{tr("(the empty word)", "(das leere Wort)")}</span> }.into_any()
}
