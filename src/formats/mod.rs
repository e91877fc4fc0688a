//! Files and links in; drawings and tables out. Knows nothing of the DOM.

pub(crate) mod automaton;
pub(crate) mod decode;
#[cfg(any(test, feature = "web"))]
pub(crate) mod export;
pub(crate) mod grammar;
pub(crate) mod grid;
pub(crate) mod jflap;
pub(crate) mod json;
pub(crate) mod kind;
pub(crate) mod lines;
#[cfg(any(test, feature = "ui"))]
pub(crate) mod link;
mod remarks;
pub(crate) mod spreadsheet;
pub(crate) mod statements;
pub(crate) mod symbols;
pub(crate) mod transcript;
