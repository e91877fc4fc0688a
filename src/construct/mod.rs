//! One file for each textbook construction. Each records its steps as it runs, as typed values
//! that `wording` puts into sentences. Knows neither the DOM nor any human language.
//!
//! `teach` is the way in, `dispatch` picks the construction, and `source` gives it the kind of input
//! that it needs. `sketch`, `state_table`, `rule_sheet` and `algebra` are what constructions build with.

mod algebra;
pub(crate) mod berry_sethi;
mod columns;
pub(crate) mod comparison;
pub(crate) mod complement;
pub(crate) mod completion;
mod convert;
pub(crate) mod derivatives;
pub(crate) mod dispatch;
pub(crate) mod dstates;
pub(crate) mod elimination;
pub(crate) mod epsilon_removal;
pub(crate) mod equations;
pub(crate) mod followpos;
mod frontier;
pub(crate) mod grammar_nfa;
pub(crate) mod inductive;
pub(crate) mod kleene;
pub(crate) mod left_grammar;
pub(crate) mod limits;
pub(crate) mod main_road;
pub(crate) mod method;
pub(crate) mod minimal;
mod moves;
mod names;
pub(crate) mod nerode;
mod network;
pub(crate) mod order;
mod outline;
pub(crate) mod partition;
pub(crate) mod postfix;
pub(crate) mod product;
pub(crate) mod properties;
pub(crate) mod pumping;
pub(crate) mod right_grammar;
pub(crate) mod rule_sheet;
pub(crate) mod run;
pub(crate) mod scanner;
mod sketch;
pub(crate) mod source;
pub(crate) mod state_table;
mod structure;
pub(crate) mod subset;
pub(crate) mod table_filling;
mod task;
pub(crate) mod teach;
pub(crate) mod term;
#[cfg(test)]
mod tests;
pub(crate) mod thompson;
mod words;
