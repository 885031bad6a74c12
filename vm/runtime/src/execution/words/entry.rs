//! First words. Each checks that the receiver is of the class that its code was made for.
//!
//! Primitives and methods that only read or write a variable answer with no Context of their own.

use super::sends::miss;
use super::{Next, Registers, continuations, fast, slow};
use crate::code::essential::Essential;
use crate::code::{Code, Seen};
use crate::execution::attention::Request;
use crate::execution::words::named;
use crate::known::{self, Selector, closure};
use crate::names::shield::FROM_LIBRARY;
use crate::stack::{Context, NamedWord, Sp, element};
use crate::{Call, Object, Value};
use weft_heap::raw::{RawObject, RawSlot, RawValue};

/// A way to check the receiver, for the kind of class that it suits.
pub(crate) trait Check {
    fn passes(receiver: Value, code: Code) -> bool;
}

pub(crate) struct OfObject;
pub(crate) struct OfInteger;
pub(crate) struct OfAny;

impl Check for OfObject {
    #[inline(always)]
    fn passes(receiver: Value, code: Code) -> bool {
        receiver.as_instance(code.key).is_some()
    }
}

impl Check for OfInteger {
    #[inline(always)]
    fn passes(receiver: Value, _: Code) -> bool {
        receiver.is_int()
    }
}

impl Check for OfAny {
    #[inline(always)]
    fn passes(receiver: Value, code: Code) -> bool {
        receiver.key() == code.key
    }
}

#[inline(always)]
fn checked<C: Check>(r: Registers, run: impl FnOnce(Code, Value) -> Next) -> Next {
    let code = r.callee();
    let receiver = r.sp.get(code.arguments);
    if !C::passes(receiver, code) {
        std::hint::cold_path();
        return r.jump(fast(miss));
    }
    run(code, receiver)
}

/// Builds the Context, with the temporaries from `first` on nil.
#[inline(always)]
fn build(r: Registers, code: Code, first: isize) -> Registers {
    let context = Context::build(r.sp, r.context, code);
    // Most methods need no more than these, and a spare store is cheaper than a test.
    (1..=2).for_each(|index| context.set(-first - index, Value::NIL));
    let mut index = first + 2;
    while index < code.reserved as isize {
        // Atomic stores keep this a short loop, where plain ones would be vectorised.
        (1..=2).for_each(|more| crate::stack::Sp(context.address(-index - more)).slot().set(Value::NIL));
        index += 2;
    }
    Registers { sp: Sp(context.0 - code.reserved * 8), context, pc: code.start, ..r }
}

#[inline(always)]
fn start<const COUNTS: bool>(r: Registers, code: Code) -> Next {
    if r.sp.0 < r.worker.limit() {
        return r.rarely(crate::execution::poll::poll);
    }
    if COUNTS && code.heat.warm() {
        return r.rarely(crate::execution::native::tiers::hot_code);
    }
    r.next(0)
}

#[inline(always)]
pub(crate) fn method<C: Check, const COUNTS: bool>(r: Registers) -> Next {
    checked::<C>(r, |code, _| start::<COUNTS>(build(r, code, 0), code))
}

/// For a method with no temporaries. Known sizes keep loads off the way to the next Context.
#[inline(always)]
pub(crate) fn bare_method<C: Check, const COUNTS: bool, const ARGUMENTS: usize>(r: Registers) -> Next {
    let code = r.callee();
    if !C::passes(r.sp.get(ARGUMENTS), code) {
        std::hint::cold_path();
        return r.jump(fast(miss));
    }
    let context = Context::build(r.sp, r.context, code);
    start::<COUNTS>(Registers { sp: Sp(context.0), context, pc: code.start, ..r }, code)
}

/// For a method marked `<cleanup>`.
#[inline(always)]
pub(crate) fn cleanup<const COUNTS: bool>(r: Registers) -> Next {
    r.worker.traps.set(r.worker.traps.get().wrapping_add(8));
    method::<OfAny, COUNTS>(r)
}

/// The sender has checked the closure, which gives its place to `self`.
#[inline(always)]
pub(crate) fn block<const COUNTS: bool>(r: Registers) -> Next {
    let code = r.callee();
    let (block, captured) = (r.sp.get(code.arguments), code.body.captures.len());
    r.sp.set(code.arguments, element(block, closure::RECEIVER).get());
    let r = build(r, code, 1 + captured as isize);
    r.context.set(-1, block);
    for index in 0..captured {
        r.context.set(-2 - index as isize, element(block, closure::CAPTURED + index).get());
    }
    start::<COUNTS>(r, code)
}

#[inline(always)]
pub(crate) fn answer_self(r: Registers) -> Next {
    checked::<OfAny>(r, |code, receiver| r.pop(code.arguments + 1).answer(receiver))
}

#[inline(always)]
pub(crate) fn answer_constant(r: Registers) -> Next {
    checked::<OfAny>(r, |code, _| r.pop(code.arguments + 1).answer(code.literals[code.shortcut].get()))
}

#[inline(always)]
pub(crate) fn answer_field(r: Registers) -> Next {
    checked::<OfObject>(r, |code, receiver| {
        r.pop(code.arguments + 1).answer(Object::from_value(receiver).word(1 + code.shortcut).get())
    })
}

#[inline(always)]
pub(crate) fn assign_field(r: Registers) -> Next {
    checked::<OfObject>(r, |code, receiver| {
        let (object, value) = (Object::from_value(receiver), r.sp.get(0));
        if object.is_read_only() || value.is_on_stack() {
            return r.jump(code.body_word());
        }
        r.worker.store(object.word(1 + code.shortcut), value);
        r.pop(2).answer(receiver)
    })
}

#[inline(always)]
pub(crate) fn essential<const NUMBER: u8>(r: Registers) -> Next {
    let primitive = const { Essential::numbered(NUMBER).unwrap() };
    let code = r.callee();
    let (receiver, last) = (r.sp.get(code.arguments), r.sp.get(0));
    if !OfAny::passes(receiver, code) {
        std::hint::cold_path();
        return r.jump(fast(miss));
    }
    if primitive == Essential::Evaluate && Code::of_closure(receiver).arguments == code.arguments {
        return r.enter(Code::of_closure(receiver), None);
    }
    if primitive == Essential::Capture {
        return r.jump(slow(continuations::capture));
    }
    if primitive == Essential::Invoke {
        return r.jump(slow(continuations::invoke));
    }
    if primitive == Essential::AtPut && last.is_on_stack() {
        return r.rarely(|r| {
            r.worker.promote(r.sp.get(0), r.sp, r.context);
            r.enter(r.callee(), r.site())
        });
    }
    let first =
        if matches!(primitive, Essential::AtPut | Essential::CharacterAtPut) { r.sp.get(1) } else { last };
    if primitive == Essential::IdentityHash && receiver.as_object().is_some_and(|it| it.stored_hash() == 0) {
        // Native code leaves the drawing of a hash to this word.
        Seen::note(r.site(), Seen::FAILED);
    }
    let Some(result) = primitive.apply(r.worker, receiver, first, last) else {
        Seen::note(r.site(), Seen::FAILED);
        return r.rarely(run_primitive);
    };
    if primitive.is_arithmetic() && receiver.is_int() != last.is_int() {
        Seen::note(r.site(), Seen::MIXED);
    }
    r.pop(code.arguments + 1).answer(result)
}

#[inline(always)]
pub(crate) fn primitive(r: Registers) -> Next {
    checked::<OfAny>(r, |_, _| run_primitive(r))
}

/// Promotes whatever among the top `count` values is on the stack.
#[inline(always)]
fn promote_top(r: Registers, count: usize) {
    for depth in (0..count).filter(|&depth| r.sp.get(depth).is_on_stack()) {
        r.worker.promote(r.sp.get(depth), r.sp, r.context);
    }
}

#[inline(always)]
fn run_primitive(r: Registers) -> Next {
    let (code, stack) = (r.callee(), r.worker.stack.get());
    let Some(primitive) = code.primitive else { return r.jump(code.body_word()) };
    promote_top(r, code.arguments + 1);
    stack.save(r.sp, r.context);
    stack.set_primitive(Some(code));
    let mut call = Call::new(r, code.arguments);
    let result = primitive(&mut call);
    if let Some(next) = call.next {
        // The stack may be another worker's by now, so a primitive that parks it has cleared this itself.
        r.worker.stack.get().set_primitive(None);
        return next;
    }
    stack.set_primitive(None);
    if result.is_none() && code.is_leaf() {
        Seen::note(r.site(), Seen::FAILED);
    }
    match result {
        Some(value) if r.worker.is_asked(Request::DROP_ALL | Request::PREEMPT | Request::COLLECT) => {
            call.sender().push(value).attend()
        }
        Some(value) => call.sender().answer(value),
        // The sender's site may have been freed while the primitive blocked.
        None => Registers { extra: Value::from(0), ..r }.jump(code.body_word()),
    }
}

/// Stands for a method that does not exist.
pub(crate) fn not_understood(r: Registers) -> Next {
    checked::<OfAny>(r, |code, receiver| {
        let selector = code.selector & !FROM_LIBRARY;
        let first = code.above.get().slot(known::behavior::SUPERCLASS);
        let barrier = r.worker.barrier_above(first.unwrap_or_else(|| r.worker.class_of(receiver)));
        if barrier.is_none() && selector == r.worker.selector(Selector::DoesNotUnderstand) {
            return tell_process(r, receiver);
        }
        promote_top(r, code.arguments);
        let arguments: Vec<Value> = (0..code.arguments).rev().map(|depth| r.sp.get(depth)).collect();
        let r = r.pop(code.arguments).push(r.worker.new_message(selector, &arguments));
        let Some(barrier) = barrier else { return r.send(Selector::DoesNotUnderstand, 1) };
        let handler = r.worker.find_code(code.key, r.worker.selector(Selector::CannotInterpret), barrier);
        // A handler that cannot run would be reported by a send, which would come back here.
        if handler.body.ops.is_empty() { tell_process(r, receiver) } else { r.enter(handler, None) }
    })
}

/// `receiver problem --`: the receiver cannot even be told what is wrong with it.
fn tell_process(r: Registers, receiver: Value) -> Next {
    let process = r.worker.stack.get().process.get();
    let code = r.worker.find_code(
        process.key(),
        r.worker.selector(Selector::Unanswerable) | FROM_LIBRARY,
        Value::NIL,
    );
    if code.body.ops.is_empty() {
        return r.worker.fail("a message was not understood, and the process has no way to report it");
    }
    let problem = r.sp.get(0);
    r.pop(2).push(process).push(receiver).push(problem).enter(code, None)
}

/// Stands for a method that is damaged, or that uses variables which the receiver lacks.
pub(crate) fn unfit(r: Registers) -> Next {
    checked::<OfAny>(r, |code, receiver| {
        let r = r.pop(code.arguments).push(code.method());
        // Each of these two may be sent because the other failed.
        if [Selector::CannotRun, Selector::DoesNotUnderstand]
            .map(|it| r.worker.selector(it))
            .contains(&(code.selector & !FROM_LIBRARY))
        {
            return tell_process(r, receiver);
        }
        r.send(Selector::CannotRun, 1)
    })
}

macro_rules! first_words {
    ($($name:ident $number:literal $arguments:pat,)*) => {
        impl Essential {
            pub(crate) fn first_word(self) -> NamedWord {
                match self { $(Essential::$name => named(essential::<$number>),)* }
            }
        }
    };
}

crate::code::essential::with_essentials!(first_words);
