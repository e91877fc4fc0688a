//! The position automaton (firstpos, lastpos, followpos) on sets of a few machine words.
//! Both expressions are numbered together, so one set holds a state of each.

use std::mem::replace;

use super::bits::Bits;
use super::letters::{Letters, Mask};
use crate::decide::search::Direction;
use crate::syntax::ast::{Ast, Node, Units};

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
    /// The first two stand for the ends of the expressions: a side accepts if a set holds its end.
    pub(super) all: Vec<Position<WORDS>>,
    /// Which positions belong to each side.
    pub(super) sides: [Bits<WORDS>; 2],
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
    #[inline(never)]
    pub(super) fn new(asts: [&Ast; 2], letters: Letters<'_>, direction: Direction) -> Result<Self, Misfit> {
        if asts.iter().any(|ast| ast.units == Units::Halves) {
            return Err(Misfit::NotPlain);
        }
        // Bounds the time without a budget: few positions can stand under any number of operators.
        if asts[0].nodes.len() + asts[1].nodes.len() > 3 * Bits::<WORDS>::CAPACITY {
            return Err(Misfit::TooManyPositions);
        }
        let all = Vec::with_capacity(Bits::<WORDS>::CAPACITY);
        let mut positions = Self { start: Bits::EMPTY, all, sides: [Bits::EMPTY; 2] };
        positions.all.extend([Position { reads: 0, follow: Bits::EMPTY }; 2]);
        let mut waiting = Vec::with_capacity(16);
        for (side, ast) in asts.into_iter().enumerate() {
            let (whole, end) = (positions.add(ast, letters, direction, &mut waiting)?, Bits::single(side));
            positions.link(whole.last, end);
            positions.start |= whole.first | end.when(whole.nullable);
            positions.sides[side] = Bits::range(whole.from as usize..positions.all.len()) | end;
        }
        Ok(positions)
    }

    #[inline]
    fn add(
        &mut self,
        ast: &Ast,
        letters: Letters<'_>,
        direction: Direction,
        waiting: &mut Vec<Part<WORDS>>,
    ) -> Result<Part<WORDS>, Misfit> {
        // The newest part is kept off the stack, since nearly every node uses it.
        let mut top = self.without_positions(true);
        for &node in &ast.nodes {
            match node {
                Node::Symbol(symbol) => self.read(letters.of_symbol(symbol), &mut top, waiting)?,
                Node::Class(set) => self.read(letters.of_set(&ast.sets[set.0 as usize]), &mut top, waiting)?,
                Node::AnySymbol => self.read(letters.of_set(&ast.universe), &mut top, waiting)?,
                Node::Nothing | Node::Epsilon => {
                    waiting.push(replace(&mut top, self.without_positions(node == Node::Epsilon)));
                }
                Node::Concat(..) if direction == Direction::Forward => top = self.concat(left_operand(waiting), top),
                Node::Concat(..) => top = self.concat(top, left_operand(waiting)),
                Node::Union(..) => top = self.union(left_operand(waiting), top),
                Node::Star(_) => top = Part { nullable: true, ..self.plus(top) },
                Node::Plus(_) => top = self.plus(top),
                Node::Optional(_) => top.nullable = true,
                Node::Repeat { min, max, .. } => top = self.repeat(top, min, max)?,
                Node::Intersection(..) | Node::Complement(_) | Node::Look { .. } => return Err(Misfit::NotPlain),
            }
        }
        Ok(top)
    }

    fn without_positions(&self, nullable: bool) -> Part<WORDS> {
        Part { first: Bits::EMPTY, last: Bits::EMPTY, from: self.all.len() as u32, nullable }
    }

    #[inline(always)]
    fn read(
        &mut self,
        letters: Option<Mask>,
        top: &mut Part<WORDS>,
        waiting: &mut Vec<Part<WORDS>>,
    ) -> Result<(), Misfit> {
        let position = self.all.len();
        if position >= Bits::<WORDS>::CAPACITY {
            return Err(Misfit::TooManyPositions);
        }
        self.all.push(Position { reads: letters.ok_or(Misfit::UnknownLetter)?, follow: Bits::EMPTY });
        let only = Bits::single(position);
        waiting.push(replace(top, Part { first: only, last: only, from: position as u32, nullable: false }));
        Ok(())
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

#[inline]
fn left_operand<const WORDS: usize>(waiting: &mut Vec<Part<WORDS>>) -> Part<WORDS> {
    waiting.pop().expect("operands come before their operator")
}
