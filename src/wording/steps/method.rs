use crate::construct::method::{Goal, Method, Minimiser, Operation, UnknownName};
use crate::text::{Phrase, Text};

impl Phrase for Goal {
    fn text(&self) -> Text {
        match self {
            Self::Compare => text!("compare", "vergleichen"),
            Self::ToNfa => text!("to an NFA", "zum NEA"),
            Self::ToDfa => text!("to a DFA", "zum DEA"),
            Self::Minimise => text!("minimise", "minimieren"),
            Self::ToExpression => text!("to an expression", "zum Ausdruck"),
            Self::ToGrammar => text!("to a grammar", "zur Grammatik"),
            Self::Ask => text!("ask about the language", "Fragen zur Sprache"),
        }
    }
}

impl Phrase for Method {
    fn text(&self) -> Text {
        match self {
            Self::Followpos => text!("Direct construction", "Direkte Konstruktion"),
        }
    }

    fn rule(&self) -> Option<Text> {
        Some(match self {
            Self::Followpos => text!(
                "From the syntax tree by followpos to a DFA, then minimise and compare.",
                "Vom Syntaxbaum über followpos zum DEA, dann minimieren und vergleichen."
            ),
        })
    }
}

impl Phrase for Minimiser {
    fn text(&self) -> Text {
        match self {
            Self::Partition => text!("Partition refinement", "Verfeinerung der Zerlegung"),
            Self::TableFilling => text!("Table filling", "Markierungsverfahren"),
        }
    }
}

impl Phrase for Operation {
    fn text(&self) -> Text {
        match self {
            Self::Union => text!("Union", "Vereinigung"),
            Self::Intersection => text!("Intersection", "Schnitt"),
            Self::Difference => text!("First without second", "Erste ohne zweite"),
            Self::ReverseDifference => text!("Second without first", "Zweite ohne erste"),
            Self::SymmetricDifference => text!("Symmetric difference", "Symmetrische Differenz"),
            Self::ComplementFirst => text!("Complement of the first", "Komplement der ersten"),
            Self::ComplementSecond => text!("Complement of the second", "Komplement der zweiten"),
        }
    }
}

impl Phrase for UnknownName<'_> {
    fn text(&self) -> Text {
        let (name, known) = (self.name, self.known.join(", "));
        text!("There is no “{name}”. Choose one of: {known}.", "„{name}“ gibt es nicht. Zur Wahl stehen: {known}.")
    }
}
