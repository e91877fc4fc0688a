//! The sentences and rules of the constructions, one file for each.

mod berry_sethi;
mod comparison;
mod derivatives;
mod dstates;
mod elimination;
mod epsilon_removal;
mod equations;
mod followpos;
mod grammars;
mod inductive;
mod kleene;
mod method;
mod minimal;
mod nerode;
mod partition;
mod postfix;
mod product;
mod properties;
mod pumping;
mod run;
mod scanner;
mod source;
mod subset;
mod table_filling;
mod term;
mod thompson;

use crate::construct::state_table::Found;
use crate::construct::term::abridged;
use crate::lesson::value::Math;
use crate::text::Text;

/// Sentences stay short, since the figures hold each formula in full.
fn brief(formula: impl ToString) -> String {
    abridged(&formula.to_string())
}

/// `raw = result`, or the result alone if simplifying changed nothing.
fn simplified(raw: &str, result: &str) -> String {
    if raw.replace(' ', "") == result { brief(result) } else { format!("{} = {}", brief(raw), brief(result)) }
}

/// "3 states", after "with".
fn states(count: usize) -> Text {
    if count == 1 { text!("one state", "einem Zustand") } else { text!("{count} states", "{count} Zuständen") }
}

/// A set of states, and what ε-edges add to it.
fn closure_of(direct: Option<&Math>, closed: &Math) -> Text {
    let closed = brief(closed);
    match direct.map(brief) {
        Some(direct) => text!("{direct}, whose ε-closure is {closed}", "{direct}, mit der ε-Hülle {closed}"),
        None => Text::neutral(closed),
    }
}

/// `accepts` is said of a new final state.
fn found(state: &Found, accepts: &Text) -> Text {
    let name = &state.name;
    match (state.new, state.accepting) {
        (false, _) => text!("the known state {name}", "der bekannte Zustand {name}"),
        (true, false) => text!("a new state {name}", "ein neuer Zustand {name}"),
        (true, true) => text!("a new state {name}; {accepts}", "ein neuer Zustand {name}; {accepts}"; accepts),
    }
}
