//! Where a fused word finds its inputs, and what it does with its result.

use super::Registers;
use crate::{Object, Value};
use weft_heap::raw::RawObject;

pub(crate) trait Operand {
    /// Cells of threaded code that it takes: one, unless it is already on the stack.
    const CELLS: usize = 1;
    const POPS: usize = 1 - Self::CELLS;

    /// `cell` is where its cell would be, and `depth` where it would be on the stack.
    fn read(r: Registers, cell: usize, depth: usize) -> Value;
}

pub(crate) struct Stack;
pub(crate) struct Local;
/// The local that was pushed last: the last argument, or `self` if there is none. Its cell is not read.
pub(crate) struct Last;
/// The cell holds the offset of `self`, and then the field's word in the object.
pub(crate) struct Field;
pub(crate) struct Constant;

impl Operand for Stack {
    const CELLS: usize = 0;

    #[inline(always)]
    fn read(r: Registers, _: usize, depth: usize) -> Value {
        r.sp.get(depth)
    }
}

impl Operand for Local {
    #[inline(always)]
    fn read(r: Registers, cell: usize, _: usize) -> Value {
        r.context.get(r.pc.operand(cell))
    }
}

impl Last {
    pub(crate) const OFFSET: isize = crate::stack::Context::HEADER_WORDS as isize;
}

impl Operand for Last {
    #[inline(always)]
    fn read(r: Registers, _: usize, _: usize) -> Value {
        r.context.get(Last::OFFSET)
    }
}

impl Field {
    pub(crate) fn encode(receiver: isize, field: u32) -> u64 {
        u64::from(field + 1) << 32 | receiver as u64
    }

    #[inline(always)]
    pub(crate) fn place(r: Registers, cell: usize) -> (Object, usize) {
        let both: u64 = r.pc.operand(cell);
        (Object::from_value(r.context.get(both as u32 as isize)), (both >> 32) as usize)
    }
}

impl Operand for Field {
    #[inline(always)]
    fn read(r: Registers, cell: usize, _: usize) -> Value {
        let (receiver, word) = Field::place(r, cell);
        receiver.word(word).get()
    }
}

impl Operand for Constant {
    #[inline(always)]
    fn read(r: Registers, cell: usize, _: usize) -> Value {
        r.pc.operand(cell)
    }
}

/// Pushes the operand, unless it is on the stack already.
#[inline(always)]
pub(crate) fn stacked<A: Operand>(r: Registers, cell: usize) -> Registers {
    if A::CELLS == 0 { r } else { r.push(A::read(r, cell, 0)) }
}

/// How many arguments a return drops. A count that is built into the word keeps a load off the way to the
/// sender's stack pointer, on which its next send waits.
pub(crate) trait Arity {
    const KNOWN: Option<usize>;

    /// `cell` has the count in any case.
    #[inline(always)]
    fn read(r: Registers, cell: usize) -> usize {
        Self::KNOWN.unwrap_or_else(|| r.pc.operand(cell))
    }
}

pub(crate) struct Nullary;
pub(crate) struct Unary;
pub(crate) struct AnyArity;

impl Arity for Nullary {
    const KNOWN: Option<usize> = Some(0);
}

impl Arity for Unary {
    const KNOWN: Option<usize> = Some(1);
}

impl Arity for AnyArity {
    const KNOWN: Option<usize> = None;
}
