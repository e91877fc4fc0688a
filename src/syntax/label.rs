//! Short, visible names for characters, sets of characters and words.

use crate::charset::CharSet;

/// Whether a character leaves a mark of its own on the page.
pub(crate) fn is_visible(symbol: char) -> bool {
    symbol.is_ascii_graphic() || (!symbol.is_whitespace() && !symbol.is_ascii() && symbol.escape_debug().len() == 1)
}

/// A character as itself, or as an escape where it is invisible or could be taken for ε.
pub(crate) fn symbol(symbol: char) -> String {
    match symbol {
        ' ' => "␣".into(),
        '\n' => r"\n".into(),
        '\r' => r"\r".into(),
        '\t' => r"\t".into(),
        'ε' | '␣' => format!("\\{symbol}"),
        _ if is_visible(symbol) => symbol.into(),
        _ if symbol.is_ascii() => format!("\\x{:02X}", symbol as u32),
        _ => format!("\\u{{{:X}}}", symbol as u32),
    }
}

/// A word, with ε for the empty one.
pub(crate) fn word(word: &str) -> String {
    if word.is_empty() { "ε".into() } else { word.chars().map(symbol).collect() }
}

/// A set as its only member or in brackets. Long lists are cut short with an ellipsis.
pub(crate) fn set(set: &CharSet) -> String {
    const MOST_RANGES: usize = 5;
    if let Some(only) = set.as_single() {
        return symbol(only);
    }
    let rest = CharSet::all().difference(set);
    let (mark, listed) = if rest.len() < set.len() { ("^", &rest) } else { ("", set) };
    let member = |code: u32| match char::from_u32(code) {
        Some(special @ ('\\' | ']' | '^' | '-')) => format!("\\{special}"),
        other => symbol(other.unwrap_or(char::REPLACEMENT_CHARACTER)),
    };
    let mut label = format!("[{mark}");
    for &(low, high) in listed.ranges().iter().take(MOST_RANGES) {
        label += &member(low);
        label += if high > low + 1 { "-" } else { "" };
        if high > low {
            label += &member(high);
        }
    }
    label + if listed.ranges().len() > MOST_RANGES { "…]" } else { "]" }
}
