//! Sends that are put together at run time, and coroutines.

use super::arguments::elements;
use crate::code::Code;
use crate::execution::words::{Next, Registers};
use crate::known::{self, Selector, coroutine, process};
use crate::names::shield::FROM_LIBRARY;
use crate::stack::{Frame, Stack};
use crate::{Call, Object, Primitive, Value};
use weft_compiler::MAX_FRAME_WORDS;
use weft_heap::raw::RawSlot;

pub(super) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("83", perform),
    ("84", perform_with_arguments),
    ("100", perform_in_superclass),
    ("113", exit),
    ("188", execute_method),
    ("202", value_with_arguments),
    ("performOwn", perform_own),
    ("blockCode", block_code),
    ("blockLocal", block_local),
    ("coroutineSwitch", |call| switch(call, true)),
    ("coroutineFinish", |call| switch(call, false)),
];

impl Code {
    /// Whether its primitive makes a send with no fewer arguments than it was given, so that it may come round.
    fn is_relay(self) -> bool {
        matches!(
            self.method().slot(known::compiled_code::PRIMITIVE).and_then(Value::as_int),
            Some(84 | 100 | 188)
        )
    }
}

impl Registers<'_> {
    /// Runs `code` for the waiting Context, if it takes this many arguments.
    pub(super) fn try_enter(self, code: Code, receiver: Value, arguments: &[Value]) -> Option<Next> {
        (code.arguments == arguments.len() && arguments.len() < MAX_FRAME_WORDS as usize).then_some(())?;
        if self.worker.is_wanted() && code.is_relay() {
            return Some(self.relay(code, receiver, arguments));
        }
        Some(arguments.iter().fold(self.push(receiver), |r, &argument| r.push(argument)).enter(code, None))
    }

    pub(super) fn try_send(self, receiver: Value, selector: u32, arguments: &[Value]) -> Option<Next> {
        self.try_enter(self.worker.find_code(receiver.key(), selector, Value::NIL), receiver, arguments)
    }

    /// Sends a message whose selector the library or the VM has chosen.
    pub(crate) fn try_own_send(self, receiver: Value, selector: Value, arguments: &[Value]) -> Option<Next> {
        self.try_send(receiver, selector.as_selector()? | FROM_LIBRARY, arguments)
    }
}

fn perform(call: &mut Call) -> Option<Value> {
    let arguments: [Value; 8] = std::array::from_fn(|index| call.argument(index + 1));
    let arguments = arguments.get(..call.argument_count().checked_sub(1)?)?;
    call.go(call.sender().try_send(call.receiver(), call.argument(0).as_selector()?, arguments)?)
}

fn perform_with_arguments(call: &mut Call) -> Option<Value> {
    call.go(call.sender().try_send(
        call.receiver(),
        call.argument(0).as_selector()?,
        &elements(call.argument(1))?,
    )?)
}

fn perform_own(call: &mut Call) -> Option<Value> {
    call.go(call.sender().try_own_send(call.receiver(), call.argument(0), &elements(call.argument(1))?)?)
}

fn run_method(call: &mut Call, receiver: Value, arguments: Value, method: Value) -> Option<Value> {
    let code = call.code_for(method.as_object()?, receiver.key())?;
    call.go(call.sender().try_enter(code, receiver, &elements(arguments)?)?)
}

fn perform_in_superclass(call: &mut Call) -> Option<Value> {
    let class = crate::names::classes::lineage(call.class_of(call.receiver()))
        .find(|&class| class == call.argument(2))?;
    run_method(call, call.receiver(), call.argument(1), call.lookup(class, call.argument(0))?)
}

/// With three arguments, the first stands for the receiver.
fn execute_method(call: &mut Call) -> Option<Value> {
    match call.argument_count() {
        3 => run_method(call, call.argument(0), call.argument(1), call.argument(2)),
        _ => run_method(call, call.receiver(), call.argument(0), call.argument(1)),
    }
}

fn exit(call: &mut Call) -> Option<Value> {
    let code = u8::try_from(call.argument(0).as_int()?).ok()?;
    call.go(call.exit(i32::from(code)))
}

#[inline]
fn closure(value: Value) -> Option<(Object, Code)> {
    value.as_instance(known::BLOCK_CLOSURE).map(|closure| (closure, Code::of_closure(value)))
}

fn value_with_arguments(call: &mut Call) -> Option<Value> {
    let (_, code) = closure(call.receiver())?;
    call.go(call.sender().try_enter(code, call.receiver(), &elements(call.argument(0))?)?)
}

fn block_code(call: &mut Call) -> Option<Value> {
    Some(closure(call.receiver())?.1.method())
}

/// `self` or a captured variable, by its local and its index in a shared vector or nil.
fn block_local(call: &mut Call) -> Option<Value> {
    let ((closure, code), local) = (closure(call.receiver())?, call.argument(0).as_size()?);
    let index = if local == 0 {
        known::closure::RECEIVER
    } else {
        local.checked_sub(code.arguments + 2)? + known::closure::CAPTURED
    };
    Some(
        super::arguments::variable(code.kind_of(local, 0), closure.elements().get(index)?, call.argument(1))?
            .get(),
    )
}

/// Takes the stack that `target` is parked on. The stack has the last word on whose it is.
fn claim(call: &Call, target: Object, number: usize) -> Option<Stack> {
    call.vm().stacks.numbered(number).filter(|stack| stack.parked.compare_and_set(target.value(), Value::NIL))
}

/// Passes control and a value to the receiver. The process's current coroutine is parked, if it is to be kept.
fn switch(call: &mut Call, keeps_current: bool) -> Option<Value> {
    let (target, value, old) = (call.receiver().as_object()?.if_open()?, call.argument(0), call.stack.get());
    let process = old.process.get().as_object()?;
    let current = process.slot(process::COROUTINE)?.as_object()?;
    let suspension = target.slot(coroutine::SUSPENSION)?;
    let parked = match suspension.as_size() {
        Some(number) => Some(claim(call, target, number)?),
        None => (suspension == Value::TRUE || Frame::from_value(suspension).is_some()).then_some(None)?,
    };
    call.set_slot(target, coroutine::SUSPENSION, Value::NIL);
    call.set_slot(process, process::COROUTINE, target.value());
    let sender = call.sender();
    let new = parked.or_else(|| keeps_current.then(|| call.vm().stacks.take(false)).flatten());
    match new {
        Some(new) => {
            old.set_primitive(None);
            old.traps.set(call.traps.get());
            old.save(sender.sp, sender.context);
            old.process.set(Value::NIL);
            new.process.set(process.value());
            call.switch_to(new);
            if keeps_current {
                call.set_slot(current, coroutine::SUSPENSION, Value::size(old.number));
                old.parked.set(current.value());
            } else {
                call.vm().stacks.release(old);
            }
        }
        None => {
            if keeps_current {
                call.set_slot(current, coroutine::SUSPENSION, call.spill_from(sender));
            }
            old.reset(Value::NIL);
        }
    }
    call.go(match parked {
        Some(stack) => Registers::new(call, stack.sp.get(), stack.context.get()).answer(value),
        None if suspension == Value::TRUE => {
            Registers::at_base(call).push(target.value()).push(value).send(Selector::StartWith, 1)
        }
        None => call.resume(suspension, value),
    })
}
