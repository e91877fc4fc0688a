//! The `bar` and `plus` notations, which differ only in what a plain `+` means.

mod glyphs;
mod lexer;
mod parser;
#[cfg(test)]
mod tests;

pub(crate) use glyphs::is_letter;
use lexer::{Lexer, Token};
pub(crate) use parser::parse;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PlusSign {
    Repeats,
    Unites,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    UnknownCharacter(char),
    UnknownCommand(String),
    LoneBackslash,
    BadExponent,
    BadCount,
    CountsReversed,
    CountTooLarge,
    UnclosedBracket,
    UnopenedBracket,
    NothingToRepeat(String),
    MissingOperand(String),
    DanglingPlus,
}

/// Which of the signs that notations disagree on an expression uses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Usage {
    pub(crate) bar: bool,
    /// A plain `+`, neither raised nor escaped.
    pub(crate) plus: bool,
    /// A plain `+` that does not stand between two operands.
    pub(crate) dangling_plus: bool,
    /// A full stop as concatenation.
    pub(crate) dot: bool,
    /// White space that is ignored.
    pub(crate) spaces: bool,
}

/// Looks at the tokens only, so that a half-typed expression keeps its reading.
pub(crate) fn usage(source: &str) -> Usage {
    let mut usage = Usage::default();
    let mut previous: Option<Token> = None;
    let mut lexer = Lexer::new(source);
    while let Ok(Some((token, _))) = lexer.next_token() {
        usage.bar |= token == Token::Bar;
        usage.plus |= token == Token::Plus;
        usage.dot |= token == Token::Dot;
        usage.dangling_plus |= token == Token::Plus && !previous.is_some_and(Token::ends_operand);
        usage.dangling_plus |= previous == Some(Token::Plus) && !token.starts_operand();
        previous = Some(token);
    }
    usage.dangling_plus |= previous == Some(Token::Plus) && lexer.finished_cleanly();
    usage.spaces = lexer.skipped_inner_space();
    usage
}
