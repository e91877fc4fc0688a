use crate::construct::dstates::{Heading, Says};
use crate::construct::state_table::Found;
use crate::text::{Phrase, Text};
use crate::wording::list;

impl Phrase for Heading {
    fn text(&self) -> Text {
        match self {
            Self::Dstate => Text::neutral("Dstate"),
            Self::Legend => text!(
                "→ marks the start, a dash a missing transition.",
                "→ markiert den Start, ein Strich einen fehlenden Übergang."
            ),
        }
    }
}

fn acceptance(state: &Found) -> Text {
    if state.new && state.accepting {
        text!("; it holds the position of #, so it accepts", "; er enthält die Position von # und ist ein Endzustand")
    } else {
        Text::default()
    }
}

impl Phrase for Says {
    fn text(&self) -> Text {
        match self {
            Self::Start(state) => {
                let (Found { name, meaning: set, .. }, accepts) = (state, acceptance(state));
                text!("The start state {name} is firstpos of the root, {set}{accepts}.", "Der Startzustand {name} ist firstpos der Wurzel, {set}{accepts}."; accepts)
            }
            Self::Cell { from, symbol, used, .. } if used.is_empty() => text!(
                "No position in {from} carries {symbol}, so there is no transition on {symbol}.",
                "Keine Position in {from} trägt {symbol}, also gibt es für {symbol} keinen Übergang."
            ),
            Self::Cell { from, symbol, used, to } => {
                let numbers = list(used);
                let positions = if used.len() == 1 {
                    text!("position", "die Position")
                } else {
                    text!("positions", "die Positionen")
                };
                let union =
                    used.iter().map(|position| format!("followpos({position})")).collect::<Vec<_>>().join(" ∪ ");
                let result = match to {
                    None => text!("{{}}, so there is no transition", "{{}}, also gibt es keinen Übergang"),
                    Some(state @ Found { name, meaning: set, new: true, .. }) => {
                        let accepts = acceptance(state);
                        text!("{set}, a new state {name}{accepts}", "{set}, ein neuer Zustand {name}{accepts}"; accepts)
                    }
                    Some(Found { name, meaning: set, .. }) => {
                        text!("{set}, the known state {name}", "{set}, der bekannte Zustand {name}")
                    }
                };
                text!(
                    "On {symbol}, {from} uses {positions} {numbers}: {union} = {result}.",
                    "Bei {symbol} nutzt {from} {positions} {numbers}: {union} = {result}."; positions, numbers, result
                )
            }
        }
    }

    fn rule(&self) -> Option<Text> {
        Some(match self {
            Self::Start(_) => text!(
                "Dstates starts from firstpos of the root. A state accepts if it holds the position of #.",
                "Dstates beginnt mit firstpos der Wurzel. Endzustand ist, was die Position von # enthält."
            ),
            Self::Cell { .. } => text!(
                "Dtran[S, a] is the union of followpos(p) over the positions p in S that carry a.",
                "Dtran[S, a] ist die Vereinigung von followpos(p) über alle Positionen p in S, die a tragen."
            ),
        })
    }

    fn question(&self) -> Option<Text> {
        Some(match self {
            Self::Start(_) => {
                text!("Which positions make up the start state?", "Aus welchen Positionen besteht der Startzustand?")
            }
            Self::Cell { from, symbol, .. } => {
                text!("What is Dtran[{from}, {symbol}]?", "Was ist Dtran[{from}, {symbol}]?")
            }
        })
    }
}
