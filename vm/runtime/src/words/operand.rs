//! Where a fused word finds its inputs, and what it does with its result.

use super::{Next, Registers};
use crate::{Object, Value};

pub(crate) trait Operand {
    /// Cells of threaded code that it takes: one, unless it is already on the stack.
    const CELLS: usize = 1;
    const POPS: usize = 1 - Self::CELLS;

    /// `cell` is where its cell would be, and `depth` where it would be on the stack.
    fn read(r: Registers, cell: usize, depth: usize) -> Value;
}

pub(crate) struct Stack;
pub(crate) struct Local;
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

/// Does the work of the word that follows, and skips it. That word is still there, for sends to return to.
pub(crate) trait Outlet {
    /// `cells` is the length of the fused word. A branch is given only Booleans.
    fn deliver(r: Registers, cells: usize, result: Value) -> Next;
}

pub(crate) struct Push;
pub(crate) struct Discard;
pub(crate) struct Store;
pub(crate) struct Send;
pub(crate) struct Return;
pub(crate) struct Branch<const WHEN: bool>;

impl Outlet for Push {
    #[inline(always)]
    fn deliver(r: Registers, cells: usize, result: Value) -> Next {
        r.push(result).next(cells)
    }
}

impl Outlet for Discard {
    #[inline(always)]
    fn deliver(r: Registers, cells: usize, _: Value) -> Next {
        r.next(cells + 1)
    }
}

impl Outlet for Store {
    #[inline(always)]
    fn deliver(r: Registers, cells: usize, result: Value) -> Next {
        r.context.set(r.pc.operand(cells + 1), result);
        r.next(cells + 2)
    }
}

impl Outlet for Send {
    #[inline(always)]
    fn deliver(r: Registers, cells: usize, result: Value) -> Next {
        super::sends::send_at(r.push(result), cells + 1)
    }
}

/// Only for results that are never on a stack.
impl Outlet for Return {
    #[inline(always)]
    fn deliver(r: Registers, cells: usize, result: Value) -> Next {
        super::flow::leave(r, r.context, r.pc.operand(cells + 1), result)
    }
}

impl<const WHEN: bool> Outlet for Branch<WHEN> {
    #[inline(always)]
    fn deliver(r: Registers, cells: usize, result: Value) -> Next {
        super::flow::branch(r, result == Value::from(WHEN), cells + 1)
    }
}
