//! Where a fused word puts its result.

use super::operand::Arity;
use super::{Next, Registers};
use crate::Value;

/// Does the work of the word that follows, and skips it. That word is still there, for sends to return to.
pub(crate) trait Outlet {
    /// `cells` is the length of the fused word. A branch is given only Booleans.
    fn deliver(r: Registers, cells: usize, result: Value) -> Next;
}

pub(crate) struct Push;
pub(crate) struct Discard;
pub(crate) struct Store;
pub(crate) struct Send;
pub(crate) struct Return<N>(N);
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
impl<N: Arity> Outlet for Return<N> {
    #[inline(always)]
    fn deliver(r: Registers, cells: usize, result: Value) -> Next {
        super::flow::leave(r, r.context, N::read(r, cells + 1), result)
    }
}

impl<const WHEN: bool> Outlet for Branch<WHEN> {
    #[inline(always)]
    fn deliver(r: Registers, cells: usize, result: Value) -> Next {
        super::flow::branch(r, result == Value::from(WHEN), cells + 1)
    }
}
