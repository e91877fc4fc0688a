//! Holds the lazy decision against the naive matcher.

use proptest::prelude::*;

use super::generate::{all_expressions, expressions, seeded};
use super::{expression, naive};
use crate::budget::Budget;
use crate::decide::{self, Language};
use crate::{Notation, Options, Relation, compare};

#[test]
fn every_small_expression_accepts_what_the_naive_matcher_does() {
    let words = naive::words("ab", 4);
    for source in all_expressions(5) {
        let ast = expression(&source, "");
        for word in &words {
            let accepted = decide::accepts(Language::Expression(&ast), word, &mut Budget::aside()).unwrap();
            assert_eq!(accepted, naive::matches(&ast, word), "{source} on {word:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn witnesses_are_the_first_shortest_words(left in expressions(), right in expressions()) {
        const LENGTH: usize = 4;
        let result = compare(&left, &right, &Options::default().notation(Notation::Bar)).unwrap();
        let asts = [expression(&left, ""), expression(&right, "")];
        let member = |word: &str| asts.each_ref().map(|ast| naive::matches(ast, word));
        let judged: Vec<_> = naive::words("abc", LENGTH).into_iter().map(|word| (member(&word), word)).collect();
        let first = |wanted| judged.iter().find(|(found, _)| *found == wanted).map(|(_, word)| word.as_str());
        for (witness, wanted) in [(result.only_left(), [true, false]), (result.only_right(), [false, true])] {
            prop_assert_eq!(witness.filter(|word| word.len() <= LENGTH), first(wanted));
            prop_assert!(witness.is_none_or(|word| word.len() > 63 || member(word) == wanted));
        }
        prop_assert!(result.relation() != Some(Relation::Disjoint) || first([true, true]).is_none());
    }
}
