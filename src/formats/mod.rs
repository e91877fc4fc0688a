//! Files and links in; drawings and tables out. Knows nothing of the DOM.

pub(crate) mod decode;
pub(crate) mod grid;
pub(crate) mod json;
pub(crate) mod lines;
pub(crate) mod transcript;
