//! One file for each textbook construction. Each records its steps as it runs, as typed values
//! that `wording` puts into sentences. Knows neither the DOM nor any human language.

mod algebra;
pub(crate) mod berry_sethi;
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
pub(crate) mod main_road;
pub(crate) mod method;
pub(crate) mod minimal;
mod moves;
pub(crate) mod nerode;
pub(crate) mod network;
mod outline;
pub(crate) mod partition;
pub(crate) mod postfix;
pub(crate) mod product;
pub(crate) mod properties;
pub(crate) mod pumping;
pub(crate) mod right_grammar;
mod rule_sheet;
pub(crate) mod run;
pub(crate) mod scanner;
pub(crate) mod sketch;
pub(crate) mod source;
pub(crate) mod state_table;
pub(crate) mod subset;
pub(crate) mod table_filling;
pub(crate) mod teach;
pub(crate) mod term;
#[cfg(test)]
mod tests;
pub(crate) mod thompson;
mod words;
