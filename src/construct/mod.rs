//! One file for each textbook construction. Each records its steps as it runs, as typed values
//! that `wording` puts into sentences. Knows neither the DOM nor any human language.

pub(crate) mod comparison;
pub(crate) mod completion;
pub(crate) mod dstates;
pub(crate) mod followpos;
pub(crate) mod main_road;
pub(crate) mod method;
pub(crate) mod minimal;
pub(crate) mod partition;
pub(crate) mod postfix;
pub(crate) mod sketch;
pub(crate) mod table_filling;
pub(crate) mod teach;
pub(crate) mod term;
#[cfg(test)]
mod tests;
