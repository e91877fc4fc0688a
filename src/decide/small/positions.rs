//! The position automaton (firstpos, lastpos, followpos) on sets of a few machine words.

use super::bits::Bits;
use super::letters::{Letters, Mask};
use crate::decide::search::Direction;
use crate::syntax::ast::{Ast, Node, Units};

/// The position after the whole expression. A set accepts if it holds this one.
pub(super) const END: usize = 0;

/// Why an expression has no such automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Misfit {
    TooManyPositions,
    UnknownLetter,
    NotPlain,
}

#[derive(Clone, Copy)]
pub(super) struct Position<const WORDS: usize> {
    pub(super) reads: Mask,
    pub(super) follow: Bits<WORDS>,
}

pub(super) struct Positions<const WORDS: usize> {
    pub(super) start: Bits<WORDS>,
    pub(super) all: Vec<Position<WORDS>>,
}

/// What a parent needs to know of a subexpression.
#[derive(Clone, Copy)]
struct Part<const WORDS: usize> {
    first: Bits<WORDS>,
    last: Bits<WORDS>,
    /// Its positions are consecutive, and this is the lowest.
    from: u32,
    nullable: bool,
}

impl<const WORDS: usize> Positions<WORDS> {
    pub(super) fn new(ast: &Ast, letters: Letters<'_>, direction: Direction) -> Result<Self, Misfit> {
        if ast.units == Units::Halves {
            return Err(Misfit::NotPlain);
        }
        // Bounds the time without a budget: few positions can stand under any number of operators.
        if ast.nodes.len() > 4 * Bits::<WORDS>::CAPACITY {
            return Err(Misfit::TooManyPositions);
        }
        let mut positions = Self { start: Bits::EMPTY, all: Vec::with_capacity(32 * WORDS) };
        positions.all.push(Position { reads: 0, follow: Bits::EMPTY });
        let mut waiting = Vec::with_capacity(16);
        // The newest part is kept off the stack, since nearly every node uses it.
        let mut top = positions.without_positions(true);
        for &node in &ast.nodes {
            let leaf = match node {
                Node::Symbol(symbol) => positions.reading(letters.of_symbol(symbol))?,
                Node::Class(set) => positions.reading(letters.of_set(&ast.sets[set.0 as usize]))?,
                Node::AnySymbol => positions.reading(letters.of_set(&ast.universe))?,
                Node::Nothing | Node::Epsilon => positions.without_positions(node == Node::Epsilon),
                _ => {
                    top = positions.apply(node, top, &mut waiting, direction)?;
                    continue;
                }
            };
            waiting.push(std::mem::replace(&mut top, leaf));
        }
        positions.link(top.last, Bits::single(END));
        positions.start = top.first | Bits::single(END).when(top.nullable);
        Ok(positions)
    }

    #[inline]
    fn apply(
        &mut self,
        operator: Node,
        top: Part<WORDS>,
        waiting: &mut Vec<Part<WORDS>>,
        direction: Direction,
    ) -> Result<Part<WORDS>, Misfit> {
        let mut left = || waiting.pop().ok_or(Misfit::NotPlain);
        Ok(match operator {
            Node::Concat(..) if direction == Direction::Forward => self.concat(left()?, top),
            Node::Concat(..) => self.concat(top, left()?),
            Node::Union(..) => self.union(left()?, top),
            Node::Star(_) => Part { nullable: true, ..self.plus(top) },
            Node::Plus(_) => self.plus(top),
            Node::Optional(_) => Part { nullable: true, ..top },
            Node::Repeat { min, max, .. } => self.repeat(top, min, max)?,
            _ => return Err(Misfit::NotPlain),
        })
    }

    fn without_positions(&self, nullable: bool) -> Part<WORDS> {
        Part { first: Bits::EMPTY, last: Bits::EMPTY, from: self.all.len() as u32, nullable }
    }

    #[inline]
    fn reading(&mut self, letters: Option<Mask>) -> Result<Part<WORDS>, Misfit> {
        let position = self.all.len();
        if position == Bits::<WORDS>::CAPACITY {
            return Err(Misfit::TooManyPositions);
        }
        self.all.push(Position { reads: letters.ok_or(Misfit::UnknownLetter)?, follow: Bits::EMPTY });
        let only = Bits::single(position);
        Ok(Part { first: only, last: only, from: position as u32, nullable: false })
    }

    #[inline]
    fn link(&mut self, from: Bits<WORDS>, to: Bits<WORDS>) {
        from.for_each(|position| self.all[position].follow |= to);
    }

    #[inline]
    fn concat(&mut self, before: Part<WORDS>, after: Part<WORDS>) -> Part<WORDS> {
        self.link(before.last, after.first);
        Part {
            first: before.first | after.first.when(before.nullable),
            last: after.last | before.last.when(after.nullable),
            from: before.from.min(after.from),
            nullable: before.nullable && after.nullable,
        }
    }

    /// `a|b` takes one position, as `[ab]` does.
    #[inline]
    fn union(&mut self, left: Part<WORDS>, right: Part<WORDS>) -> Part<WORDS> {
        let nullable = left.nullable || right.nullable;
        let is_one_letter = |part: Part<WORDS>, position: &Position<WORDS>| {
            let only = Bits::single(part.from as usize);
            part.first == only && part.last == only && position.follow == Bits::EMPTY
        };
        if let [kept, merged] = &mut self.all[left.from as usize..]
            && right.from == left.from + 1
            && is_one_letter(left, kept)
            && is_one_letter(right, merged)
        {
            kept.reads |= merged.reads;
            self.all.pop();
            return Part { nullable, ..left };
        }
        Part { first: left.first | right.first, last: left.last | right.last, from: left.from, nullable }
    }

    #[inline]
    fn plus(&mut self, body: Part<WORDS>) -> Part<WORDS> {
        self.link(body.last, body.first);
        body
    }

    /// Chains copies of the body, each of which reads a non-empty word.
    fn repeat(&mut self, body: Part<WORDS>, min: u32, max: Option<u32>) -> Result<Part<WORDS>, Misfit> {
        let min = if body.nullable { 0 } else { min as usize };
        let copies = max.map_or(min.max(1), |max| max as usize);
        let (from, size) = (body.from as usize, self.all.len() - body.from as usize);
        if copies == 0 || size == 0 {
            self.all.truncate(from);
            return Ok(self.without_positions(min == 0));
        }
        if size.saturating_mul(copies) > Bits::<WORDS>::CAPACITY - from {
            return Err(Misfit::TooManyPositions);
        }
        for original in from..from + size * (copies - 1) {
            let Position { reads, follow } = self.all[original];
            self.all.push(Position { reads, follow: follow.shifted(size) });
        }
        let (mut copy, mut last) = (body, body.last.when(min <= 1));
        for count in 2..=copies {
            let next = Part { first: copy.first.shifted(size), last: copy.last.shifted(size), ..copy };
            self.link(copy.last, next.first);
            last |= next.last.when(min <= count);
            copy = next;
        }
        if max.is_none() {
            self.plus(copy);
        }
        Ok(Part { last, nullable: min == 0, ..body })
    }
}
