use crate::construct::comparison::{Heading, Says};
use crate::side::Side;
use crate::text::{Phrase, Text};
use crate::wording::verdict;

impl Phrase for Heading {
    fn text(&self) -> Text {
        match self {
            Self::Comparison => text!("Comparison", "Vergleich"),
            Self::Matching => text!("Corresponding states", "Zuordnung der Zustände"),
            Self::MatchingLegend => text!(
                "Each row holds the two states that its word leads to, with the DFA states that were merged into them.",
                "Jede Zeile nennt die beiden Zustände, in die ihr Wort führt, samt den darin verschmolzenen Zuständen des DEA."
            ),
            Self::Walk => text!("Both automata in step", "Beide Automaten im Gleichschritt"),
            Self::Side(Side::Left) => text!("First", "Erster"),
            Self::Side(Side::Right) => text!("Second", "Zweiter"),
            Self::Acceptance([true, true]) => text!("both", "beide"),
            Self::Acceptance([false, false]) => text!("neither", "keiner"),
            Self::Acceptance([true, false]) => text!("only the first", "nur der erste"),
            Self::Acceptance([false, true]) => text!("only the second", "nur der zweite"),
        }
    }
}

fn paired([left, right]: &[String; 2]) -> String {
    format!("({left}, {right})")
}

fn who_accepts(accepting: [bool; 2]) -> Text {
    let who = Heading::Acceptance(accepting).text();
    if accepting == [true, true] {
        text!("{who} accept", "{who} akzeptieren"; who)
    } else {
        text!("{who} accepts", "{who} akzeptiert"; who)
    }
}

impl Phrase for Says {
    fn text(&self) -> Text {
        match self {
            Self::Start { pair, accepting } => {
                let (pair, accepts) = (paired(pair), who_accepts(*accepting));
                text!("The two automata start in {pair}, where {accepts}.", "Die beiden Automaten starten in {pair}, wo {accepts}."; accepts)
            }
            Self::Move { from, symbol, to, accepting } => {
                let (from, to) = (paired(from), paired(to));
                match accepting.map(who_accepts) {
                    Some(accepts) => {
                        text!("On {symbol}, {from} goes to the new pair {to}, where {accepts}.", "Bei {symbol} geht {from} in das neue Paar {to} über, wo {accepts}."; accepts)
                    }
                    None => text!(
                        "On {symbol}, {from} goes to the known pair {to}.",
                        "Bei {symbol} geht {from} in das bekannte Paar {to} über."
                    ),
                }
            }
            Self::Matched { pairs: 1 } => text!(
                "The only pair agrees on acceptance, so the two are equivalent.",
                "Das einzige Paar stimmt im Akzeptieren überein, also sind die beiden äquivalent."
            ),
            Self::Matched { pairs } => text!(
                "All {pairs} pairs agree on acceptance and match the states one to one, so the two are equivalent.",
                "Alle {pairs} Paare stimmen im Akzeptieren überein und ordnen die Zustände eins zu eins zu, also sind die beiden äquivalent."
            ),
            Self::Separated { word, accepted_by } => {
                let only = verdict::only(*accepted_by);
                text!("{only} the word {word}, so the two are not equivalent.", "{only} das Wort {word}, also sind die beiden nicht äquivalent."; only)
            }
        }
    }

    fn rule(&self) -> Option<Text> {
        Some(match self {
            Self::Start { .. } | Self::Move { .. } => text!(
                "Read each symbol in both automata at once, breadth first, and check that each pair agrees on acceptance.",
                "Jedes Symbol wird in beiden Automaten zugleich gelesen, per Breitensuche; jedes Paar muss im Akzeptieren übereinstimmen."
            ),
            Self::Matched { .. } | Self::Separated { .. } => text!(
                "Two languages are equal exactly when their minimal DFAs differ only in the names of their states.",
                "Zwei Sprachen sind genau dann gleich, wenn sich ihre minimalen DEA nur in den Namen der Zustände unterscheiden."
            ),
        })
    }
}
