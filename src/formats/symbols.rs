//! Symbols and classes as automata and grammars spell them.

use crate::charset::CharSet;
use crate::syntax::label;

/// The spellings of the empty word that take one character.
pub(super) const EPSILONS: [char; 8] = ['ε', 'ϵ', 'ɛ', 'λ', 'Λ', '𝜀', '𝜖', '𝜆'];
pub(super) const NOTHINGS: [char; 4] = ['∅', 'ø', 'Ø', '⌀'];

/// A set in full: its only member, or a class in brackets.
pub(super) fn spell(set: &CharSet) -> String {
    if let Some(only) = set.as_single() {
        return spell_symbol(only);
    }
    let rest = CharSet::all().difference(set);
    let (mark, listed) = if rest.len() < set.len() { ("^", rest) } else { ("", set.intersection(&CharSet::all())) };
    let member = |code: u32| char::from_u32(code).map(spell_symbol).unwrap_or_default();
    let range = |&(low, high): &(u32, u32)| match high - low {
        0 => member(low),
        1 => member(low) + &member(high),
        _ => format!("{}-{}", member(low), member(high)),
    };
    format!("[{mark}{}]", listed.ranges().iter().map(range).collect::<String>())
}

fn spell_symbol(symbol: char) -> String {
    let is_plain = symbol.is_alphanumeric() && !EPSILONS.contains(&symbol) && !NOTHINGS.contains(&symbol);
    match (label::is_visible(symbol), is_plain) {
        (true, true) => symbol.into(),
        (true, false) => format!("\\{symbol}"),
        (false, _) => label::symbol(symbol),
    }
}
