//! Grammars as text.

pub(crate) mod print;
