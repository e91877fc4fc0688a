//! A matcher that copies the definitions, as the judge of everything clever.

use std::collections::BTreeSet;

use crate::automaton::nfa::Edge;
use crate::syntax::ast::{Ast, Node};

/// For each start offset in the word, a bit for each end offset.
type Matches = Vec<u64>;

/// Works out, bottom-up, which parts of the word each node matches. Words have under 64 symbols.
pub(crate) fn matches(ast: &Ast, word: &str) -> bool {
    let word: Vec<char> = word.chars().collect();
    let size = word.len() + 1;
    let table = |holds: &dyn Fn(usize, usize) -> bool| -> Matches {
        (0..size).map(|from| (from..size).filter(|&to| holds(from, to)).map(|to| 1 << to).sum()).collect()
    };
    let has = |matches: &Matches, from: usize, to: usize| matches[from] >> to & 1 == 1;
    let concat = |a: &Matches, b: &Matches| -> Matches {
        a.iter().map(|ends| (0..size).filter(|mid| ends >> mid & 1 == 1).fold(0, |all, mid| all | b[mid])).collect()
    };
    let union = |a: &Matches, b: &Matches| -> Matches { a.iter().zip(b).map(|(a, b)| a | b).collect() };
    let empty = table(&|from, to| from == to);
    let repeat = |body: &Matches, min: u32, max: Option<u32>| {
        let optional = union(body, &empty);
        let needed = (0..min).fold(empty.clone(), |so_far, _| concat(&so_far, body));
        (0..max.map_or(size as u32, |max| max - min)).fold(needed, |so_far, _| concat(&so_far, &optional))
    };
    let mut of: Vec<Matches> = Vec::new();
    for &node in &ast.nodes {
        of.push(match node {
            Node::Nothing => vec![0; size],
            Node::Epsilon => empty.clone(),
            Node::Symbol(_) | Node::Class(_) | Node::AnySymbol => {
                let set = ast.reads(node).unwrap();
                table(&|from, to| to == from + 1 && set.contains(word[from]))
            }
            Node::Union(a, b) => union(&of[a.index()], &of[b.index()]),
            Node::Concat(a, b) => concat(&of[a.index()], &of[b.index()]),
            Node::Intersection(a, b) => {
                table(&|from, to| has(&of[a.index()], from, to) && has(&of[b.index()], from, to))
            }
            Node::Complement(a) => table(&|from, to| {
                !has(&of[a.index()], from, to) && word[from..to].iter().all(|&symbol| ast.universe.contains(symbol))
            }),
            Node::Star(a) => repeat(&of[a.index()], 0, None),
            Node::Plus(a) => repeat(&of[a.index()], 1, None),
            Node::Optional(a) => repeat(&of[a.index()], 0, Some(1)),
            Node::Repeat { child, min, max } => repeat(&of[child.index()], min, max),
            Node::Look { child, behind, negated } => {
                let body = &of[child.index()];
                let found = |at: usize| if behind { (0..=at).any(|from| has(body, from, at)) } else { body[at] != 0 };
                table(&|from, to| from == to && found(from) != negated)
            }
        });
    }
    has(&of[ast.root().index()], 0, word.len())
}

/// The states that ε-edges reach. `outgoing` has each state's edges.
pub(crate) fn closure(outgoing: &[Vec<&Edge>], mut pending: Vec<usize>) -> BTreeSet<usize> {
    let mut reached = BTreeSet::new();
    while let Some(state) = pending.pop() {
        if reached.insert(state) {
            pending.extend(outgoing[state].iter().filter(|edge| edge.reads.is_none()).map(|edge| edge.to));
        }
    }
    reached
}

pub(crate) fn step(outgoing: &[Vec<&Edge>], states: &BTreeSet<usize>, symbol: char) -> BTreeSet<usize> {
    let edges = states.iter().flat_map(|&state| &outgoing[state]);
    let taken = edges.filter(|edge| edge.reads.as_ref().is_some_and(|set| set.contains(symbol)));
    closure(outgoing, taken.map(|edge| edge.to).collect())
}

/// Every word of at most `length` symbols, shortest first and then in the order of `symbols`.
#[cfg(test)]
pub(crate) fn words(symbols: &str, length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut from = 0;
    for _ in 0..length {
        let longer: Vec<String> = words[from..]
            .iter()
            .flat_map(|word| symbols.chars().map(move |symbol| format!("{word}{symbol}")))
            .collect();
        from = words.len();
        words.extend(longer);
    }
    words
}
