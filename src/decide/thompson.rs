//! An ε-NFA of linear size for an expression.

use crate::automaton::nfa::Nfa;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::syntax::ast::{Ast, Node, NodeId};
use crate::syntax::expand::expand_repeats;

/// The expression has an assertion, an intersection or a complement.
pub(crate) struct NotPlain;

pub(super) fn nfa(ast: &Ast, budget: &mut Budget) -> Result<Nfa> {
    let ast = expand_repeats(ast, 1_000_000)?;
    let mut nfa = Nfa::default();
    let ends = |id: NodeId| (2 * id.index(), 2 * id.index() + 1);
    for (id, node) in ast.postfix() {
        budget.memory(160)?;
        let (entry, exit) = (nfa.add_state(""), nfa.add_state(""));
        let links = match node {
            Node::Nothing | Node::Symbol(_) | Node::Class(_) | Node::AnySymbol => Vec::new(),
            Node::Epsilon => vec![(entry, exit)],
            Node::Concat(left, right) => {
                vec![(entry, ends(left).0), (ends(left).1, ends(right).0), (ends(right).1, exit)]
            }
            Node::Union(left, right) => {
                [left, right].into_iter().flat_map(|child| [(entry, ends(child).0), (ends(child).1, exit)]).collect()
            }
            Node::Optional(child) => vec![(entry, ends(child).0), (ends(child).1, exit), (entry, exit)],
            Node::Plus(child) => vec![(entry, ends(child).0), (ends(child).1, exit), (ends(child).1, ends(child).0)],
            Node::Star(child) => vec![(entry, ends(child).0), (ends(child).1, entry), (entry, exit)],
            _ => return Err(Error::unsupported(ast.spans[id.index()], NotPlain)),
        };
        links.into_iter().for_each(|(from, to)| nfa.add_edge(from, None, to));
        if let Some(set) = ast.reads(node) {
            nfa.add_edge(entry, Some(set), exit);
        }
    }
    let (entry, exit) = ends(ast.root());
    nfa.states[entry].start = true;
    nfa.states[exit].accepting = true;
    Ok(nfa)
}
