//! Text to a tree with spans, and back. Knows nothing of automata.

pub(crate) mod ast;
pub(crate) mod auto;
pub(crate) mod expand;
pub(crate) mod label;
pub(crate) mod notation;
pub(crate) mod print;
pub(crate) mod textbook;

use crate::error::Result;
use ast::Ast;
use notation::Notation;

/// Reads one expression. `Auto` is chosen for this expression alone; pairs use [`auto::choose`].
pub(crate) fn parse(source: &str, notation: Notation) -> Result<Ast> {
    match notation {
        Notation::Auto => parse(source, auto::choose(&[source])),
        Notation::Bar => textbook::parse(source, textbook::PlusSign::Repeats),
        Notation::Plus => textbook::parse(source, textbook::PlusSign::Unites),
    }
}
