//! The two primitives of a continuation, which keeps a Frame in its first slot.

use super::{Next, Registers};
use crate::code::Code;
use crate::stack::Frame;
use crate::{Object, known};
use weft_heap::raw::{RawObject, RawValue};

/// `continuation block --`: puts the sender into the continuation, and gives that to the block.
#[inline(always)]
pub(super) fn capture(r: Registers) -> Next {
    if r.sp.get(0).is_on_stack() {
        r.worker.promote(r.sp.get(0), r.sp, r.context);
    }
    let (continuation, block) = (r.sp.get(1), r.sp.get(0));
    if block.key() != known::BLOCK_CLOSURE || Code::of_closure(block).arguments != 1 {
        return r.jump(r.callee().body_word());
    }
    r.worker.store(Object::from_value(continuation).word(1), r.worker.spill_from(r.pop(2)));
    Registers::at_base(r.worker).push(block).push(continuation).enter(Code::of_closure(block), None)
}

/// `continuation value --`
#[inline(always)]
pub(super) fn invoke(r: Registers) -> Next {
    if r.sp.get(0).is_on_stack() {
        r.worker.promote(r.sp.get(0), r.sp, r.context);
    }
    match Frame::from_value(Object::from_value(r.sp.get(1)).word(1).get()) {
        Some(_) if r.worker.is_wanted() => r.pop(2).relay(r.callee(), r.sp.get(1), &[r.sp.get(0)]),
        Some(frame) => r.worker.resume_in(frame, r.sp.get(0)),
        None => r.jump(r.callee().body_word()),
    }
}
