//! What the fuzzers in `fuzz/` run. Everything here panics on a fault, and on nothing else.

mod checks;
pub mod targets;
