//! Words that move values between variables and the stack.

use super::operand::{Field, Operand, stacked};
use super::{Next, Registers};
use crate::known::{Selector, binding};
use crate::stack::element;
use crate::{Object, Value, known};
use weft_heap::header::VARIES;
use weft_heap::raw::{RawObject, RawSlot, RawValue};

/// `-- a b`; either may be left out.
#[inline(always)]
pub(crate) fn push<A: Operand, B: Operand>(r: Registers) -> Next {
    stacked::<B>(stacked::<A>(r, 1), 1 + A::CELLS).next(1 + A::CELLS + B::CELLS)
}

#[inline(always)]
pub(crate) fn pop(r: Registers) -> Next {
    r.pop(1).next(1)
}

#[inline(always)]
pub(crate) fn dup(r: Registers) -> Next {
    r.push(r.sp.get(0)).next(1)
}

/// `a --`, then the local.
#[inline(always)]
pub(crate) fn store_local<A: Operand>(r: Registers) -> Next {
    r.context.set(r.pc.operand(1 + A::CELLS), A::read(r, 1, 0));
    r.pop(A::POPS).next(2 + A::CELLS)
}

/// `value` is on the stack and must outlive it: promotes it, and runs this word again.
#[inline(always)]
pub(crate) fn escape(r: Registers, value: Value) -> Next {
    Registers { extra: value, ..r }.rarely(|r| {
        r.context.wait_at(r.pc);
        r.worker.promote(r.extra, r.sp, r.context);
        r.again(r.pc)
    })
}

/// `a --`, then the field.
#[inline(always)]
pub(crate) fn store_field<A: Operand>(r: Registers) -> Next {
    let (value, (receiver, word)) = (A::read(r, 1, 0), Field::place(r, 1 + A::CELLS));
    if value.is_on_stack() {
        return escape(r, value);
    }
    if receiver.is_read_only() {
        let r = r.pop(A::POPS).push(receiver.into()).push(value).push(Value::size(word));
        return Registers { pc: r.pc.plus(2 + A::CELLS), ..r }.rarely(|r| {
            r.context.wait_at(r.context.code().detour(r.pc, false));
            r.send(Selector::AttemptToAssign, 2)
        });
    }
    r.worker.store(receiver.word(word), value);
    r.pop(A::POPS).next(2 + A::CELLS)
}

/// `-- a`, with the binding.
#[inline(always)]
pub(crate) fn push_global(r: Registers) -> Next {
    let variable: Object = r.pc.operand(1);
    let value = variable.word(1 + binding::VALUE).get();
    if value.is_nil() && variable.word(1 + binding::IS_DEFINED).get() != Value::TRUE {
        r.context.wait_at(r.pc.plus(2));
        return r.push(variable.into()).rarely(|r| r.send(Selector::UndefinedRead, 0));
    }
    r.push(value).next(2)
}

/// `a --`, with the binding.
#[inline(always)]
pub(crate) fn store_global(r: Registers) -> Next {
    let (variable, value): (Object, _) = (r.pc.operand(1), r.sp.get(0));
    if value.is_on_stack() {
        return escape(r, value);
    }
    if variable.header() & VARIES == 0 {
        return r.rarely(|r| {
            r.worker.set_binding(r.pc.operand(1), r.sp.get(0));
            r.context.wait_at(r.context.code().detour(r.pc.plus(2), false));
            r.attend()
        });
    }
    r.worker.store(variable.word(1 + binding::VALUE), value);
    r.pop(1).next(2)
}

/// `-- a`, with the vector's local and the index.
#[inline(always)]
pub(crate) fn push_shared(r: Registers) -> Next {
    r.push(element(r.context.get(r.pc.operand(1)), r.pc.operand(2)).get()).next(3)
}

/// `a --`, with the vector's local and the index.
#[inline(always)]
pub(crate) fn store_shared(r: Registers) -> Next {
    let (vector, value) = (r.context.get(r.pc.operand(1)), r.sp.get(0));
    if value.is_on_stack() {
        return escape(r, value);
    }
    let slot = element(vector, r.pc.operand(2));
    if vector.is_on_stack() {
        slot.set(value);
    } else {
        r.worker.store(slot, value);
    }
    r.pop(1).next(3)
}

/// `a … z -- array`, with the count.
#[inline(always)]
pub(crate) fn make_array(r: Registers) -> Next {
    let count: usize = r.pc.operand(1);
    let array = r.worker.allocate_young(known::ARRAY, count);
    for index in 0..count {
        let value = r.sp.get(count - 1 - index);
        if value.is_on_stack() {
            return escape(r, value);
        }
        array.word(2 + index).set(value);
    }
    r.pop(count).push(array.into()).next(2)
}

/// `-- context`
pub(crate) fn push_context(r: Registers) -> Next {
    r.context.wait_at(r.pc.plus(1));
    let top = r.worker.spill_from(r);
    r.worker
        .resume(top, crate::stack::Frame::from_value(top).map_or(Value::NIL, |top| r.worker.handle_of(top)))
}
