//! Files and links in; drawings and tables out. Knows nothing of the DOM.

pub(crate) mod decode;
pub(crate) mod json;
pub(crate) mod lines;
