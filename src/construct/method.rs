//! The names of the constructions, and what the reader can set for them.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::Error;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Method {
    #[default]
    Followpos,
}

/// A name that no method has.
pub(crate) struct UnknownMethod<'a>(pub(crate) &'a str);

impl Method {
    pub(crate) const ALL: &[Self] = &[Self::Followpos];

    /// Its name in links and for the command.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Followpos => "followpos",
        }
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|method| method.name() == name).ok_or_else(|| Error::input(UnknownMethod(name)))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Minimiser {
    #[default]
    Partition,
    TableFilling,
}

impl Minimiser {
    pub(crate) const ALL: [Self; 2] = [Self::Partition, Self::TableFilling];

    pub(crate) fn name(self) -> &'static str {
        ["partition", "table-filling"][self as usize]
    }
}

impl FromStr for Minimiser {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL
            .into_iter()
            .find(|minimiser| minimiser.name() == name)
            .ok_or_else(|| Error::input(UnknownMethod(name)))
    }
}

/// Each method looks only at the settings that concern it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Settings {
    pub(crate) minimiser: Minimiser,
}
