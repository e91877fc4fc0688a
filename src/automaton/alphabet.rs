//! Reduces all characters to the few classes that an input can tell apart.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::budget::Budget;
use crate::charset::CharSet;
use crate::error::Result;

/// Which character speaks for a class in a witness, and so in which order classes come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Preference {
    CodePoint,
    /// Letters, then digits, then other visible characters.
    Readable,
}

/// From the most readable to the least. Characters in none of these come last.
const READABLE: [(char, char); 8] =
    [('a', 'z'), ('A', 'Z'), ('0', '9'), ('!', '~'), (' ', ' '), ('À', 'ʯ'), ('¡', '¬'), ('Α', '\u{1FFF}')];

impl Preference {
    /// The best member of a set with its rank; lower is better.
    pub(crate) fn best(self, set: &CharSet) -> Option<(usize, char)> {
        let bands: &[(char, char)] = if self == Self::Readable { &READABLE } else { &[] };
        bands.iter().chain(&[('\0', char::MAX)]).enumerate().find_map(|(rank, &(from, to))| {
            let &(low, _) = set.ranges().iter().find(|&&(_, high)| high >= from as u32)?;
            char::from_u32(low.max(from as u32)).filter(|&best| best <= to).map(|best| (rank, best))
        })
    }
}

/// Disjoint classes of characters, numbered from the most preferred. Characters that no input
/// mentions are in no class.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Alphabet {
    classes: Vec<CharSet>,
    representatives: Vec<char>,
    /// Ascending, disjoint inclusive ranges with their class.
    ranges: Vec<(u32, u32, usize)>,
}

impl Alphabet {
    /// The coarsest classes of which each of `sets` is a union.
    pub(crate) fn new(
        sets: impl IntoIterator<Item = CharSet>,
        preference: Preference,
        budget: &mut Budget,
    ) -> Result<Self> {
        let mut distinct = FxHashSet::default();
        for set in sets {
            budget.work(set.ranges().len())?;
            distinct.insert(set);
        }
        let mut cuts: Vec<u32> =
            distinct.iter().flat_map(CharSet::ranges).flat_map(|&(low, high)| [low, high + 1]).collect();
        cuts.sort_unstable();
        cuts.dedup();
        // Two intervals keep the same colour as long as no set has told them apart.
        let mut colours = vec![0_usize; cuts.len()];
        let mut used = 0;
        for set in &distinct {
            let mut recoloured = FxHashMap::default();
            for &(low, high) in set.ranges() {
                let covered = cuts.partition_point(|&cut| cut < low)..cuts.partition_point(|&cut| cut <= high);
                budget.work(covered.len())?;
                for colour in &mut colours[covered] {
                    *colour = *recoloured.entry(*colour).or_insert_with(|| {
                        used += 1;
                        used
                    });
                }
            }
        }
        let mut members: FxHashMap<usize, Vec<(u32, u32)>> = FxHashMap::default();
        for (cut, colour) in cuts.windows(2).zip(colours).filter(|&(_, colour)| colour != 0) {
            members.entry(colour).or_default().push((cut[0], cut[1] - 1));
        }
        Ok(Self::from_classes(members.into_values().map(CharSet::from_ranges), preference))
    }

    fn from_classes(classes: impl Iterator<Item = CharSet>, preference: Preference) -> Self {
        let mut ranked: Vec<((usize, char), CharSet)> =
            classes.filter_map(|class| Some((preference.best(&class)?, class))).collect();
        ranked.sort_unstable_by_key(|&(rank, _)| rank);
        let mut alphabet = Self::default();
        for (index, ((_, representative), class)) in ranked.into_iter().enumerate() {
            alphabet.ranges.extend(class.ranges().iter().map(|&(low, high)| (low, high, index)));
            alphabet.representatives.push(representative);
            alphabet.classes.push(class);
        }
        alphabet.ranges.sort_unstable();
        alphabet
    }

    pub(crate) fn len(&self) -> usize {
        self.classes.len()
    }

    pub(crate) fn classes(&self) -> &[CharSet] {
        &self.classes
    }

    pub(crate) fn representative(&self, class: usize) -> char {
        self.representatives[class]
    }

    pub(crate) fn class_of(&self, symbol: char) -> Option<usize> {
        let code = symbol as u32;
        let &(low, _, class) = self.ranges.get(self.ranges.partition_point(|range| range.1 < code))?;
        (low <= code).then_some(class)
    }

    /// The word that takes each class's representative.
    pub(crate) fn spell(&self, classes: impl IntoIterator<Item = usize>) -> String {
        classes.into_iter().map(|class| self.representative(class)).collect()
    }
}
