//! Spreadsheets: reading them as they are really saved, and writing cells that stay text.

mod header;
mod records;
pub(crate) mod sheet;
#[cfg(test)]
mod tests;
pub(crate) mod write;

use std::borrow::Cow;

/// Puts an apostrophe before a cell that a spreadsheet could take for a formula.
fn guard(cell: &str) -> Cow<'_, str> {
    if could_be_formula(cell) { format!("'{cell}").into() } else { cell.into() }
}

/// Undoes [`guard`].
pub(crate) fn unguard(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| could_be_formula(rest)).unwrap_or(cell)
}

fn could_be_formula(cell: &str) -> bool {
    cell.starts_with(['\t', '\r', '\n']) || cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}
