//! Chooses one notation for all the expressions of a comparison.

use super::notation::Notation;
use super::textbook;

pub(crate) fn choose(sources: &[&str]) -> Notation {
    let has_plus = sources.iter().any(|source| source.contains('+'));
    if has_plus && plus_reads_as_union(sources) { Notation::Plus } else { Notation::Bar }
}

fn plus_reads_as_union(sources: &[&str]) -> bool {
    let usages: Vec<textbook::Usage> = sources.iter().map(|source| textbook::usage(source)).collect();
    usages.iter().any(|usage| usage.plus) && !usages.iter().any(|usage| usage.bar || usage.dangling_plus)
}

/// A sign that notations disagree on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ambiguity {
    Plus,
}

/// The other readings that the author may have meant, most likely first.
pub(crate) fn rivals(sources: &[&str], taken: Notation) -> Vec<(Ambiguity, Notation)> {
    let has_plus = sources.iter().any(|source| source.contains('+') && textbook::usage(source).plus);
    match taken {
        Notation::Bar if has_plus => vec![(Ambiguity::Plus, Notation::Plus)],
        Notation::Plus if has_plus => vec![(Ambiguity::Plus, Notation::Bar)],
        _ => Vec::new(),
    }
}
