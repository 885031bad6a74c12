//! Context objects.
//!
//! A Context stands for an activation whose latest Frame it holds. That Frame is out of date only while the
//! activation is the oldest on a stack, and its sender never is.

use super::arguments::{elements, variable};
use crate::code::{Code, LocalKind};
use crate::execution::words::Registers;
use crate::known::{self, closure, context};
use crate::names::shield::FROM_LIBRARY;
use crate::stack::Frame;
use crate::{Call, Primitive, Slot, Value, Worker};
use weft_compiler::Mark;

pub(super) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("contextOfFrame", |call| Some(call.handle_of(Frame::from_value(call.argument(0))?))),
    ("contextSender", sender),
    ("contextSetSender", set_sender),
    ("contextCode", |call| Some(Frame::of_handle(call.receiver())?.code().method())),
    ("contextNextHandler", |call| next_marked(call, Mark::Handler)),
    ("contextNextCleanup", |call| next_marked(call, Mark::Cleanup)),
    ("contextHome", home),
    ("blockActivation", activation_around),
    ("contextIsActive", is_active),
    ("contextOperation", |call| {
        inspect(call, |_, frame| Some(Value::from(frame.code().current_op(frame.threaded_pc()))))
    }),
    ("contextLocal", |call| {
        inspect(call, |call, frame| Some(local(frame, call.argument(0), call.argument(1))?.get()))
    }),
    ("contextSetLocal", set_local),
    ("contextReturn", return_from),
    ("contextReplace", replace),
    ("contextRun", run_length),
];

fn handle_or_nil(worker: &Worker, frame: Option<Frame>) -> Value {
    frame.map_or(Value::NIL, |frame| worker.handle_of(frame))
}

fn sender(call: &mut Call) -> Option<Value> {
    let frame = Frame::of_handle(call.receiver())?;
    let is_relinked = frame.may_be_relinked() && is_active(call) == Some(Value::FALSE);
    Some(handle_or_nil(call, if is_relinked { frame.relinked_sender() } else { frame.sender() }))
}

/// Takes a Context or nil. Answers false if that would make a cycle.
fn set_sender(call: &mut Call) -> Option<Value> {
    let (handle, new) = (call.receiver(), call.argument(0));
    Frame::of_handle(handle).filter(|_| new.is_nil() || Frame::of_handle(new).is_some())?;
    // The spill brings both Contexts up to date.
    let top = call.spill_from(call.sender());
    let frames = Frame::from_value(top).zip(Frame::of_handle(handle)).filter(|(_, it)| it.handle() == handle);
    let relinked = frames.and_then(|(top, frame)| call.relink(top, frame, Frame::of_handle(new)));
    call.go(call.resume(relinked.map_or(top, Frame::value), relinked.is_some().into()))
}

/// The nearest sender with `mark`, short of the argument if that is a Context.
fn next_marked(call: &mut Call, mark: Mark) -> Option<Value> {
    let (frame, limit) = (Frame::of_handle(call.receiver())?, call.argument(0));
    let ends = |frame: &Frame| frame.code().body.mark == mark || !limit.is_nil() && frame.handle() == limit;
    let found =
        Frame::chain(frame.sender()).find(ends).filter(|frame| limit.is_nil() || frame.handle() != limit);
    Some(handle_or_nil(call, found.filter(|_| call.receiver() != limit)))
}

fn is_active(call: &mut Call) -> Option<Value> {
    let (stack, handle) = (call.stack.get(), call.receiver());
    let mut rest = Frame::chain(Frame::from_value(stack.rest.get()));
    Some(Value::from(stack.handle.get() == handle || rest.any(|frame| frame.handle() == handle)))
}

/// The nearest sender that runs the code around a block's, with the same receiver and shared variables.
fn home(call: &mut Call) -> Option<Value> {
    let frame = Frame::of_handle(call.receiver())?;
    let (code, first) = (frame.code(), frame.code().arguments + 2);
    let parent = *code.parent.get()?;
    let shares = |outer: &Frame| {
        let is_same = |(index, &local): (usize, &u32)| {
            code.kind_of(first + index, 0) == LocalKind::Value
                || outer.local(local as usize).get() == frame.local(first + index).get()
        };
        outer.code() == parent && code.body.captures.iter().enumerate().all(is_same)
    };
    Some(handle_or_nil(call, Frame::chain(frame.sender()).find(shares)))
}

/// The nearest activation, from the Context in the first argument on, that runs the code around the receiver's
/// block, or with true its method, and that has the receiver, arguments and shared variables which the block has.
fn activation_around(call: &mut Call) -> Option<Value> {
    let block = call.receiver().as_instance(known::BLOCK_CLOSURE)?;
    let (own, wants_method) = (Code::of_closure(block.value()), call.argument(1).as_bool()?);
    let mut code = *own.parent.get()?;
    let mut locals: Vec<(usize, Value)> = own
        .body
        .captures
        .iter()
        .map(|&local| local as usize)
        .zip(block.values().skip(closure::CAPTURED))
        .collect();
    while let Some(&parent) = code.parent.get().filter(|_| wants_method) {
        let outer = |local: usize| code.body.captures.get(local.checked_sub(code.arguments + 2)?).copied();
        locals =
            locals.into_iter().filter_map(|(local, value)| Some((outer(local)? as usize, value))).collect();
        code = parent;
    }
    // A copied temporary may have changed since, in a later turn of a loop.
    locals.retain(|&(local, value)| local <= code.arguments || value.key() == known::SHARED_VARIABLES);
    locals.extend(block.element(closure::RECEIVER).filter(|it| !it.is_nil()).map(|receiver| (0, receiver)));
    let fits = |frame: &Frame| {
        frame.code() == code && locals.iter().all(|&(local, value)| frame.local(local).get() == value)
    };
    Some(handle_or_nil(call, Frame::chain(Frame::of_handle(call.argument(0))).find(fits)))
}

/// `{count. sender}`: how often the next `period` activations, from the receiver on, follow one another
/// at the same places, and the first Context after them.
fn run_length(call: &mut Call) -> Option<Value> {
    let (first, period) =
        (Frame::of_handle(call.receiver())?, call.argument(0).as_size().filter(|&n| n > 0)?);
    let place = |frame: Frame| frame.threaded_pc();
    let pairs = Frame::chain(Some(first)).zip(Frame::chain(Some(first)).skip(period));
    let count = 1 + pairs.take_while(|&(a, b)| place(a) == place(b)).count() / period;
    let after = handle_or_nil(call, Frame::chain(Some(first)).nth(count.checked_mul(period)?));
    Some(call.new_array(&[Value::size(count), after]))
}

/// Answers what `look` finds in an up-to-date Frame of the receiver.
pub(super) fn inspect(call: &mut Call, look: impl Fn(&Call, Frame) -> Option<Value>) -> Option<Value> {
    let frame = Frame::of_handle(call.receiver())?;
    if call.stack.get().handle.get() != call.receiver() {
        return look(call, frame);
    }
    // A spill leaves the stack's words as they were, so the arguments can still be read.
    let top = call.spill_from(call.sender());
    let result = Frame::of_handle(call.receiver()).and_then(|frame| look(call, frame));
    call.go(call.resume(top, result.unwrap_or(Value::NIL)))
}

fn local<'a>(frame: Frame, local: Value, index: Value) -> Option<&'a Slot> {
    let local = local.as_size().filter(|&local| local < frame.code().locals())?;
    variable(
        frame.code().kind_of(local, frame.code().position(frame.threaded_pc()).0),
        frame.local(local),
        index,
    )
}

fn set_local(call: &mut Call) -> Option<Value> {
    (call.argument(0).as_size()? > 0).then_some(())?;
    Frame::of_handle(call.receiver())?;
    let sender = call.sender();
    let next = call.exclusively(|world, arguments| {
        // Native code may know the old value.
        world.drop_all_activations();
        let (top, value) = (world.spill_from(sender), arguments.argument(2));
        let slot = Frame::of_handle(arguments.receiver())
            .and_then(|frame| local(frame, arguments.argument(0), arguments.argument(1)));
        slot.into_iter().for_each(|slot| world.store(slot, value));
        world.resume(top, value)
    });
    call.go(next)
}

impl Worker {
    /// Marks the Context objects of `top`, `last` and the Frames between them as dead.
    pub(crate) fn end_frames(&self, top: Frame, last: Frame) {
        for frame in Frame::chain(Some(top)).take_while(|&frame| frame != last).chain([last]) {
            self.set_handle(frame.handle(), context::IS_LIVE, Value::FALSE);
        }
    }

    /// Ends the activation of `handle` and all younger ones, if it is among this process's.
    fn cut(&self, handle: Value) -> Option<()> {
        let stack = self.stack.get();
        let (own, mut rest) = (stack.handle.get(), stack.rest.get());
        Frame::of_handle(handle)?;
        if own != handle {
            let top = Frame::from_value(rest)?;
            let last = Frame::chain(Some(top)).find(|frame| frame.handle() == handle)?;
            self.end_frames(top, last);
            rest = last.part(Frame::SENDER).get();
        }
        self.set_handle(own, context::IS_LIVE, Value::FALSE);
        stack.reset(rest);
        Some(())
    }
}

/// Returns from the receiver, and runs no cleanups.
fn return_from(call: &mut Call) -> Option<Value> {
    call.cut(call.receiver())?;
    call.go(call.resume(call.stack.get().rest.get(), call.argument(0)))
}

/// Ends the receiver, and sends a message in its place: to an object, with a selector and an Array.
fn replace(call: &mut Call) -> Option<Value> {
    let (receiver, arguments) = (call.argument(0), elements(call.argument(2))?);
    let code = call.find_code(receiver.key(), call.argument(1).as_selector()? | FROM_LIBRARY, Value::NIL);
    (code.arguments == arguments.len()).then_some(())?;
    call.cut(call.receiver())?;
    call.go(Registers::at_base(call).try_enter(code, receiver, &arguments)?)
}
