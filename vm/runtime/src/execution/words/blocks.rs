//! Words that make closures and shared variables, and return from a closure's home.
//!
//! Those that make an object have a cell for its place in the Context. It becomes zero, which stands for the
//! heap, once an object made there has escaped.

use super::flow::leave;
use super::variables::escape;
use super::{Next, Registers};
use crate::code::Code;
use crate::known::{self, Selector, closure, home};
use crate::stack::{Context, Frame, anywhere, element};
use crate::{ClassKey, Object, Value};
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};
use weft_compiler::Mark;
use weft_heap::raw::{RawObject, RawSlot, RawValue};

#[inline(always)]
fn make(r: Registers, key: ClassKey, length: usize) -> Value {
    match r.pc.shared::<AtomicIsize>(1).load(Relaxed) {
        0 => r.worker.allocate_young(key, length).into(),
        offset => {
            Object::format(r.context.address(offset), key, length);
            r.context.reference(offset)
        }
    }
}

/// With the place, the local and the number of variables.
#[inline(always)]
pub(crate) fn make_shared(r: Registers) -> Next {
    let count: usize = r.pc.operand(3);
    let vector = make(r, known::SHARED_VARIABLES, count);
    (0..count).for_each(|index| element(vector, index).set(Value::NIL));
    r.context.set(r.pc.operand(2), vector);
    r.next(4)
}

/// With the place and the local.
#[inline(always)]
pub(crate) fn make_home(r: Registers) -> Next {
    let token = make(r, known::SHARED_VARIABLES, home::LENGTH);
    let distance = if token.is_on_stack() { (r.context.0 - anywhere(token).address()) / 8 } else { 0 };
    element(token, home::TRAP_NUMBER).set(Value::from_bits(r.worker.traps.get()));
    element(token, home::DISTANCE).set(Value::size(distance));
    r.context.set(r.pc.operand(2), token);
    r.next(3)
}

/// `-- closure`, with the place, the code, a count, and that many locals to copy, `self` first.
#[inline(always)]
pub(crate) fn make_block(r: Registers) -> Next {
    let count: usize = r.pc.operand(3);
    let block = make(r, known::BLOCK_CLOSURE, 1 + count);
    element(block, closure::CODE).set(r.pc.operand(2));
    for index in 0..count {
        let value = r.context.get(r.pc.operand(4 + index));
        if value.is_on_stack() && !block.is_on_stack() {
            return escape(r, value);
        }
        element(block, closure::RECEIVER + index).set(value);
    }
    r.push(block).next(4 + count)
}

/// `a -- answer`, with the local that holds the home. A home on the stack is alive, and if the trap number
/// is still the one that it saw, no cleanup lies between.
#[inline(always)]
pub(crate) fn return_from_home(r: Registers) -> Next {
    let (token, value) = (r.context.get(r.pc.operand(1)), r.sp.get(0));
    if value.is_on_stack() {
        return escape(r, value);
    }
    if !token.is_on_stack() || element(token, home::TRAP_NUMBER).get().bits() != r.worker.traps.get() {
        return r.rarely(search_for_home);
    }
    let home = Context(anywhere(token).address() + element(token, home::DISTANCE).get().bits() as usize);
    leave(r, home, home.code().arguments, value)
}

fn search_for_home(r: Registers) -> Next {
    let (stack, value) = (r.worker.stack.get(), r.sp.get(0));
    let token = r.context.get(r.pc.operand(1));
    let is_cleanup = |code: Code| code.body.mark == Mark::Cleanup;
    for (context, code) in stack.contexts_from(r.context).map(|context| (context, context.code())) {
        if code.home_local().is_some_and(|local| context.get(code.offset_of(local)) == token) {
            return leave(r, context, code.arguments, value);
        }
        if is_cleanup(code) {
            break;
        }
    }
    // The home is on the heap, beyond a cleanup, or gone. Context>>return: runs the cleanups.
    let local = r.context.code().local_at(r.pc.operand(1));
    r.context.wait_at(r.pc.plus(2));
    let top = Frame::from_value(r.worker.spill_from(r.pop(1))).expect("this activation was spilled");
    let (token, mut has_cleanups) = (top.local(local).get(), false);
    let is_home = |frame: &Frame| {
        has_cleanups |= is_cleanup(frame.code());
        frame.code().home_local().is_some_and(|local| frame.local(local).get() == token)
    };
    let (receiver, selector) = match Frame::chain(Some(top)).find(is_home) {
        Some(home) if !has_cleanups => {
            r.worker.end_frames(top, home);
            return r.worker.resume(home.part(Frame::SENDER).get(), value);
        }
        Some(home) => (home, Selector::Return),
        None => (top, Selector::CannotReturn),
    };
    Registers::at_base(r.worker).push(r.worker.handle_of(receiver)).push(value).send(selector, 1)
}
