//! Jumps, loops and returns.

use super::operand::{Arity, Operand};
use super::variables::escape;
use super::{Next, Registers};
use crate::Value;
use crate::code::{Code, Loop};
use crate::execution::words::{fast, slow};
use crate::known::Selector;
use crate::stack::{Context, Pc};
use weft_heap::raw::RawValue;

/// Goes to the target in `cell`, or on after it.
#[inline(always)]
pub(crate) fn branch(r: Registers, taken: bool, cell: usize) -> Next {
    if taken {
        // Keeps this a branch, which is predicted, rather than a conditional move.
        std::hint::cold_path();
        return r.go_to(r.pc.operand(cell));
    }
    r.next(cell + 1)
}

#[inline(always)]
pub(crate) fn jump(r: Registers) -> Next {
    r.go_to(r.pc.operand(1))
}

/// `a --`, then the target. Anything but a Boolean is asked for one, and tested again.
#[inline(always)]
pub(crate) fn jump_if<const WHEN: bool>(r: Registers) -> Next {
    let Some(truth) = r.sp.get(0).as_bool() else {
        return r.rarely(ask_for_boolean);
    };
    branch(r.pop(1), truth == WHEN, 1)
}

fn ask_for_boolean(r: Registers) -> Next {
    // The method may answer the same again, with no Context and so with no poll.
    if r.worker.is_wanted() {
        return crate::execution::poll::poll(r);
    }
    r.context.wait_at(r.pc);
    r.send(Selector::MustBeBoolean, 0)
}

/// `-- a`, for the `jump_if` that follows.
#[inline(always)]
pub(crate) fn test<A: Operand, const WHEN: bool>(r: Registers) -> Next {
    let value = A::read(r, 1, 0);
    match value.as_bool() {
        Some(_) => branch(r, value == Value::from(WHEN), 2 + A::CELLS),
        None => r.push(value).next(1 + A::CELLS),
    }
}

/// `a --`, then the target.
#[inline(always)]
pub(crate) fn jump_if_nil<A: Operand, const WHEN: bool>(r: Registers) -> Next {
    branch(r.pop(A::POPS), A::read(r, 1, 0).is_nil() == WHEN, 1 + A::CELLS)
}

/// Polls. If it `COUNTS`, it goes on in the loop's native code once there is some.
#[inline(always)]
pub(crate) fn loop_head<const COUNTS: bool>(r: Registers) -> Next {
    if r.sp.0 < r.worker.limit() {
        return Registers { pc: r.pc.plus(1 + Loop::CELLS), ..r }
            .without_extra()
            .rarely(crate::execution::poll::poll);
    }
    if COUNTS {
        let this: &Loop = r.pc.shared(1);
        if let Some(chunk) = this.chunk.get() {
            return r.jump(chunk);
        }
        if this.heat.warm() {
            return r.rarely(crate::execution::native::tiers::hot_loop);
        }
    }
    r.next(1 + Loop::CELLS)
}

/// A jump to a loop's head, and the head's work.
#[inline(always)]
pub(crate) fn loop_again<const COUNTS: bool>(r: Registers) -> Next {
    loop_head::<COUNTS>(Registers { pc: r.pc.operand(1), ..r })
}

/// Ends `context`, which took `arguments`, and every younger one.
#[inline(always)]
pub(crate) fn leave(r: Registers, context: Context, arguments: usize, value: Value) -> Next {
    Registers { sp: context.sender_sp(arguments), context: context.previous(), ..r }.answer(value)
}

/// `a --`, then the number of arguments.
#[inline(always)]
pub(crate) fn return_value<A: Operand, N: Arity>(r: Registers) -> Next {
    let value = A::read(r, 1, 0);
    if value.is_on_stack() {
        return escape(r, value);
    }
    leave(r, r.context, N::read(r, 1 + A::CELLS), value)
}

/// Where an interrupted activation goes on: discards the interruption's value.
#[inline(always)]
pub(crate) fn rejoin(r: Registers) -> Next {
    r.pop(1).go_to(r.pc.operand(1))
}

/// Like `rejoin`, for an activation that a trap has stopped at this very word.
/// The value says which traps stop the process from now on.
pub(crate) fn rejoin_untrapped(r: Registers) -> Next {
    let (pc, active): (Pc, _) = (r.pc.operand(1), r.worker.stack.get().process.get());
    active
        .as_object()
        .and_then(|active| r.worker.set_slot(active, crate::known::process::TRAPS, r.sp.get(0)));
    r.pop(1).again(pc)
}

impl Code {
    /// A threaded PC that discards the value which it is given, and goes on at `pc`.
    pub fn detour(self, pc: Pc, untrapped: bool) -> Pc {
        let (plain, past_trap) = (fast(rejoin), slow(rejoin_untrapped));
        let detours = self.detours.get_or_init(|| {
            let pcs = self.words.iter().map(|word| self.start.plus(word.cell as usize).0);
            pcs.map(|pc| [plain as usize, pc, past_trap as usize, pc]).collect()
        });
        Pc(detours[self.word_index(pc)].as_ptr() as usize).plus(2 * usize::from(untrapped))
    }
}
