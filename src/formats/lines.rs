//! The two-line file.

use crate::error::{Error, Result};

/// The file does not hold two expressions, but this many lines.
pub(crate) struct NotTwoLines(pub(crate) usize);

/// The lines that are not blank, without the spaces around them.
pub(crate) fn filled_lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r']).map(trim).filter(|line| !line.is_empty())
}

pub(crate) fn two_lines(text: &str) -> Result<[&str; 2]> {
    let lines: Vec<&str> = filled_lines(text).collect();
    lines.try_into().map_err(|lines: Vec<&str>| Error::input(NotTwoLines(lines.len())))
}

/// Strips stray spaces, but not one that a backslash makes a symbol.
pub(crate) fn trim(line: &str) -> &str {
    let is_stray = |glyph: char| glyph.is_whitespace() || matches!(glyph, '\u{FEFF}' | '\u{200B}');
    let line = line.trim_start_matches(is_stray);
    let kept = line.trim_end_matches(is_stray);
    let escapes = kept.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
    if escapes && line[kept.len()..].starts_with(' ') { &line[..=kept.len()] } else { kept }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blank_lines_and_stray_spaces_are_dropped() {
        assert_eq!(two_lines("\n \t\n  a b\u{A0}\n\nc\\  \n").unwrap(), ["a b", "c\\ "]);
        assert!(two_lines("Title\na\nb").unwrap_err().to_string().contains("3 lines"));
    }
}
