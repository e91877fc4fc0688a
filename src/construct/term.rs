//! The titles and headings that several constructions share.

/// A word or a short phrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Term {
    Expression,
    SyntaxTree,
    Followpos,
    Dstates,
    Dfa,
    MinimalAutomaton,
    Minimisation,
    State,
    Accepts,
    Word,
    Yes,
    No,
    /// Every character that has no column or edge of its own.
    Other,
}

impl Term {
    pub(crate) fn yes_or_no(holds: bool) -> Self {
        if holds { Self::Yes } else { Self::No }
    }
}
