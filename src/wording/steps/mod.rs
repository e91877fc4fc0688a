//! The sentences and rules of the constructions, one file for each.

mod comparison;
mod dstates;
mod followpos;
mod method;
mod minimal;
mod partition;
mod postfix;
mod table_filling;
mod term;
