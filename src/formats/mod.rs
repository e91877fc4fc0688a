//! Files and links in; drawings and tables out. Knows nothing of the DOM.

pub(crate) mod automaton;
pub(crate) mod decode;
pub(crate) mod grammar;
pub(crate) mod grid;
pub(crate) mod jflap;
pub(crate) mod json;
pub(crate) mod kind;
pub(crate) mod lines;
mod remarks;
pub(crate) mod spreadsheet;
pub(crate) mod statements;
pub(crate) mod symbols;
pub(crate) mod transcript;
