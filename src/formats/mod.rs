//! Files and links in; drawings and tables out. Knows nothing of the DOM.

pub(crate) mod decode;
pub(crate) mod grammar;
pub(crate) mod grid;
pub(crate) mod json;
pub(crate) mod lines;
pub(crate) mod spreadsheet;
pub(crate) mod symbols;
pub(crate) mod transcript;
