//! Holds the derivatives against the naive matcher, on trees that mix every kind of node.

use proptest::prelude::*;

use super::Extended;
use crate::automaton::alphabet::{Alphabet, Preference};
use crate::automaton::dfa::Dfa;
use crate::automaton::lazy::LazyDfa;
use crate::budget::Budget;
use crate::error::Span;
use crate::syntax::ast::{Ast, Node, NodeId};
use crate::syntax::print::print;
use crate::testing::generate::seeded;
use crate::testing::naive;
use crate::{Notation, Options, Relation, compare};

/// Nodes in postfix order, whose children are yet to be filled in.
fn skeletons() -> impl Strategy<Value = Vec<Node>> {
    let child = NodeId(0);
    let (a, b) = (Node::Symbol('a'), Node::Symbol('b'));
    let leaves = vec![a, a, a, b, b, Node::Symbol('c'), Node::AnySymbol, Node::AnySymbol, Node::Epsilon, Node::Nothing];
    let mut unary =
        vec![Node::Star(child), Node::Star(child), Node::Plus(child), Node::Optional(child), Node::Complement(child)];
    unary.extend([(2, Some(2)), (0, Some(2)), (2, Some(3)), (3, None)].map(|(min, max)| Node::Repeat {
        child,
        min,
        max,
    }));
    for behind in [false, true, false, true] {
        unary.extend([false, true].map(|negated| Node::Look { child, behind, negated }));
    }
    let (concat, union) = (Node::Concat(child, child), Node::Union(child, child));
    let binary = vec![concat, concat, concat, union, union, union, Node::Intersection(child, child)];
    prop::sample::select(leaves).prop_map(|leaf| vec![leaf]).prop_recursive(7, 48, 2, move |inner| {
        prop_oneof![
            (inner.clone(), prop::sample::select(unary.clone())).prop_map(|(body, top)| [body, vec![top]].concat()),
            (inner.clone(), inner, prop::sample::select(binary.clone())).prop_map(|(left, right, top)| [
                left,
                right,
                vec![top]
            ]
            .concat()),
        ]
    })
}

fn tree(skeleton: Vec<Node>) -> Ast {
    let mut ast = Ast { universe: "ab".chars().collect(), ..Ast::default() };
    let mut roots = Vec::new();
    for node in skeleton {
        let mut children = roots.split_off(roots.len() - node.children().count()).into_iter();
        roots.push(ast.push(node.map_children(|_| children.next().unwrap()), Span::default()));
    }
    ast
}

proptest! {
    #![proptest_config(seeded(700))]

    #[test]
    fn accepts_what_the_naive_matcher_does(skeleton in skeletons(), search: bool) {
        let ast = if search { tree(skeleton).anywhere() } else { tree(skeleton) };
        let budget = &mut Budget::verdict();
        let letters = "abc".chars().map(crate::charset::CharSet::single);
        let alphabet = Alphabet::new(letters, Preference::CodePoint, budget).unwrap();
        let mut dfa = Extended::new(&ast, &alphabet, budget).unwrap();
        for word in [naive::words("ab", 5), naive::words("abc", 2)].concat() {
            let step = |state, symbol| dfa.next(state, alphabet.class_of(symbol).unwrap(), budget).unwrap();
            let end = word.chars().fold(0, step);
            prop_assert_eq!(dfa.accepts(end), naive::matches(&ast, &word), "{} on {:?}", print(&ast, Notation::Bar), word);
        }
        prop_assert!(Dfa::explore(&mut dfa, alphabet.len(), budget).is_ok(), "the states are finite");
    }
}

#[test]
fn intersection_and_complement_range_over_the_alphabet() {
    for (left, right, alphabet, relation) in [
        ("¬(Σ*abΣ*)", "b*a*", "", Relation::Equal),
        ("¬(Σ*abΣ*)", "b*a*", "abc", Relation::Superset),
        ("(aa)* ∩ (aaa)*", "(a^6)*", "", Relation::Equal),
        ("~(~a* & ~b*)", "a*|b*", "c", Relation::Equal),
        ("¬∅", "ε", "", Relation::Equal),
        ("¬ε", "∅", "a", Relation::Superset),
    ] {
        let result = compare(left, right, &Options::default().alphabet(alphabet)).unwrap();
        assert_eq!(result.relation(), Some(relation), "{left} and {right}");
    }
}

#[test]
fn counts_stay_symbolic() {
    let js = Options::default().notation(Notation::Js);
    assert!(compare("(?<=a.{0,99})b", "a.{0,99}b", &js.clone().search(true)).unwrap().equivalent());
    assert_eq!(
        compare("(?!b)(a{1000000}){1000000}", "a", &js.verdict_only(true)).map(|result| result.equivalent()),
        Ok(false)
    );
}

#[test]
fn deep_nesting_needs_no_recursion() {
    let js = Options::default().notation(Notation::Js);
    let looks = format!("{}a{}a", "(?=(?<=".repeat(2_500), "))".repeat(2_500));
    assert!(compare(&format!("a{looks}"), "aa", &js).unwrap().equivalent());
    let complements = format!("{}a{}", "¬(b".repeat(3_000), ")".repeat(3_000));
    assert_eq!(
        compare(&complements, "∅", &Options::default().verdict_only(true)).map(|result| result.equivalent()),
        Ok(false)
    );
}
