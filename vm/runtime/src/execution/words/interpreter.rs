//! The bytecode interpreter, which reads a method's compact code.
//!
//! It has no semantics of its own. It decodes an operation that only moves values, lays the operands out as
//! cells, and calls the threaded word. An operation that needs a cache, or may wait for a value, needs cells
//! that last: those lie behind the operation's own two, which lead back here.

use super::operand::{Constant, Field, Local, Stack};
use super::{Next, Registers, variables};
use crate::stack::Pc;
use weft_compiler::Op;

/// The word `interpret`, and the offset of the operation in the compact code.
pub(crate) const CELLS: usize = 2;

/// Whether the operation needs no cells but the interpreter's.
pub(crate) fn only_moves_values(op: Op) -> bool {
    use Op::*;
    matches!(
        op,
        PushLocal { .. }
            | StoreLocal { .. }
            | PushField { .. }
            | PushLiteral { .. }
            | PushCleanBlock { .. }
            | PushShared { .. }
            | Pop {}
            | Dup {}
    )
}

#[inline(always)]
fn run(r: Registers, operands: &[u64], word: impl FnOnce(Registers) -> Next) -> Next {
    let mut cells = [r.pc.word() as usize as u64; 4];
    cells[1..=operands.len()].copy_from_slice(operands);
    word(Registers { pc: Pc(cells.as_ptr() as usize), ..r })
}

#[inline(always)]
pub(crate) fn interpret(mut r: Registers) -> Next {
    let code = r.context.code();
    let (mut bytes, place) =
        (&code.compact[r.pc.operand::<usize>(1)..], |local: u32| code.offset_of(local as usize));
    loop {
        let next = match Op::decode(&mut bytes) {
            Ok(Op::PushLocal { local }) => run(r, &[place(local) as u64], variables::push::<Local, Stack>),
            Ok(Op::StoreLocal { local }) => run(r, &[place(local) as u64], variables::store_local::<Stack>),
            Ok(Op::PushField { field }) => {
                run(r, &[Field::encode(place(0), field)], variables::push::<Field, Stack>)
            }
            Ok(Op::PushLiteral { literal } | Op::PushCleanBlock { literal }) => {
                run(r, &[code.literals[literal as usize].get().bits()], variables::push::<Constant, Stack>)
            }
            Ok(Op::PushShared { local, index }) => {
                run(r, &[place(local) as u64, u64::from(index)], variables::push_shared)
            }
            Ok(Op::Pop {}) => run(r, &[], variables::pop),
            Ok(Op::Dup {}) => run(r, &[], variables::dup),
            _ => return r.next(CELLS),
        };
        r = Registers { pc: r.pc.plus(CELLS), sp: next.sp, ..r };
        if code.is_trapped() {
            return r.next(0);
        }
    }
}
