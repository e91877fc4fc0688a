//! Alphabets and automata. Knows nothing of text or steps.

pub(crate) mod alphabet;
pub(crate) mod dfa;
pub(crate) mod grammar;
pub(crate) mod lazy;
pub(crate) mod minimise;
pub(crate) mod naming;
pub(crate) mod nfa;
