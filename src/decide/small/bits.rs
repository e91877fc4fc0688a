//! Sets of small numbers in a fixed count of machine words.

use std::hash::{Hash, Hasher};
use std::ops::{BitOr, BitOrAssign, Range};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Bits<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    pub(super) const CAPACITY: usize = 64 * WORDS;
    pub(super) const EMPTY: Self = Self([0; WORDS]);

    #[inline]
    pub(super) fn single(member: usize) -> Self {
        Self(std::array::from_fn(|word| u64::from(word == member / 64) << (member % 64)))
    }

    pub(super) fn range(members: Range<usize>) -> Self {
        let from = |start: usize, word: usize| u64::MAX.unbounded_shl(start.saturating_sub(64 * word) as u32);
        Self(std::array::from_fn(|word| from(members.start, word) & !from(members.end, word)))
    }

    #[inline]
    pub(super) fn contains(self, member: usize) -> bool {
        self.0[member / 64] >> (member % 64) & 1 == 1
    }

    #[inline]
    pub(super) fn meets(self, other: Self) -> bool {
        self.0.iter().zip(other.0).fold(0, |common, (mine, theirs)| common | mine & theirs) != 0
    }

    /// The set if `condition` holds and otherwise the empty one.
    #[inline]
    pub(super) fn when(self, condition: bool) -> Self {
        self.masked(u64::from(condition).wrapping_neg())
    }

    /// Applies one mask to every word.
    #[inline]
    pub(super) fn masked(self, mask: u64) -> Self {
        Self(self.0.map(|word| word & mask))
    }

    #[inline]
    pub(super) fn for_each(self, mut visit: impl FnMut(usize)) {
        for (index, mut word) in self.0.into_iter().enumerate() {
            while word != 0 {
                visit(64 * index + word.trailing_zeros() as usize);
                word &= word - 1;
            }
        }
    }

    /// Adds `distance` to each member.
    pub(super) fn shifted(self, distance: usize) -> Self {
        let word = |index: usize, back: usize| index.checked_sub(back).map_or(0, |from| self.0[from]);
        let (words, bits) = (distance / 64, distance % 64);
        Self(std::array::from_fn(|index| word(index, words) << bits | word(index, words + 1) >> 1 >> (63 - bits)))
    }
}

impl<const WORDS: usize> BitOr for Bits<WORDS> {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

impl<const WORDS: usize> BitOrAssign for Bits<WORDS> {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

impl<const WORDS: usize> Hash for Bits<WORDS> {
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        // The hasher hardly notices high bits, least of all on 32-bit targets, so they are mixed in first.
        let mix = |hash: u64, word: u64| (hash ^ word ^ word >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(32);
        hasher.write_u32(self.0.into_iter().fold(0, mix) as u32);
    }
}
