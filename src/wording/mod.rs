//! Every sentence of the engine, in English and German, one file for each part that speaks.

#[cfg(feature = "cli")]
mod command;
mod files;
mod limits;
mod textbook;
pub(crate) mod verdict;

use crate::text::Text;

/// A number with its thousands marked as each language does.
pub(crate) fn number(value: usize) -> Text {
    let digits = value.to_string();
    let grouped = |separator: char| {
        let mut text = String::new();
        for (index, digit) in digits.chars().enumerate() {
            if index > 0 && (digits.len() - index).is_multiple_of(3) {
                text.push(separator);
            }
            text.push(digit);
        }
        text
    };
    Text { en: grouped(','), de: grouped('.') }
}
