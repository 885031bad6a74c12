//! Moving Contexts to the heap, and back one at a time.
//!
//! A spill empties the whole stack, so the boundary cannot thrash: whatever comes back has all of the stack
//! to grow into.

use crate::code::Code;
use crate::execution::words::{Next, Registers};
use crate::stack::{Context, Frame, Sp, Stack};
use crate::{Value, Worker, known};
use weft_heap::raw::{RawObject, RawSlot, RawValue};

impl Worker {
    /// Moves the saved Contexts of `stack`, of which the youngest waits for a value, to the heap.
    /// Answers the youngest Frame, or nil if there is none.
    pub(crate) fn spill(&self, stack: Stack) -> Value {
        let top = self.copy_contexts(stack, stack.sp.get(), stack.context.get());
        stack.reset(top);
        top
    }

    /// Spills this worker's stack.
    #[inline(always)]
    pub(crate) fn spill_from(&self, r: Registers) -> Value {
        let stack = self.stack.get();
        let top = if r.context == stack.base() {
            stack.rest.get()
        } else {
            self.copy_contexts(stack, r.sp, r.context)
        };
        stack.reset(top);
        top
    }

    /// What a process on another worker's stack would go on with: a Frame and the value for it.
    /// A primitive that is under way fails there. The stack stays fit to run.
    pub(crate) fn capture(&self, stack: Stack) -> (Value, Value) {
        self.promote_all(stack);
        let sp = stack.sp.get();
        let Some(code) = stack.primitive() else {
            return (self.copy_contexts(stack, sp.pop(1), stack.context.get()), sp.get(0));
        };
        let sender = self.copy_contexts(stack, sp.pop(code.arguments + 1), stack.context.get());
        let frame = Frame(self.allocate_young(known::FRAME, code.locals()));
        frame
            .0
            .references()
            .iter()
            .filter(|slot| slot.address() >= frame.local(0).address())
            .for_each(|slot| slot.set(Value::NIL));
        (0..=code.arguments).for_each(|index| frame.local(index).set(sp.get(code.arguments - index)));
        frame.part(Frame::SENDER).set(sender);
        frame.part(Frame::HANDLE).set(Value::NIL);
        frame.set_address(Frame::CODE, code.address());
        frame.set_address(Frame::THREADED_PC, code.detour(code.start, false).0);
        frame.set_address(Frame::NATIVE_PC, 0);
        frame.set_stamp(Frame::from_value(sender).map_or(0, Frame::depth), None, 0);
        (frame.value(), Value::NIL)
    }

    fn copy_contexts(&self, stack: Stack, mut sp: Sp, youngest: Context) -> Value {
        let rest = stack.rest.get();
        let below = rest.as_object().map_or(0, |frame| Frame(frame).depth());
        let (methods, mut top, mut younger) = (&self.vm().methods, rest, None::<Frame>);
        for context in stack.contexts_from(youngest) {
            let code = context.code();
            let frame = self.copy_context(context, code, sp);
            frame.set_address(Frame::NATIVE_PC, methods.movable_native_pc(context));
            frame.set_stamp(
                below + (stack.base().0 - sp.0) / 8,
                methods.inlined_in(context.native_pc() as usize),
                methods.epoch(),
            );
            match younger.replace(frame) {
                Some(younger) => younger.part(Frame::SENDER).set(frame.value()),
                None => top = frame.value(),
            }
            sp = context.sender_sp(code.arguments);
        }
        if let Some(oldest) = younger {
            oldest.part(Frame::SENDER).set(rest);
            oldest.part(Frame::HANDLE).set(stack.handle.get());
            self.set_handle(stack.handle.get(), known::context::FRAME, oldest.value());
        }
        top
    }

    #[inline(always)]
    fn copy_context(&self, context: Context, code: Code, sp: Sp) -> Frame {
        let operands = (context.0 - sp.0) / 8 - code.reserved;
        let frame = Frame(self.allocate_young(known::FRAME, code.locals() + operands));
        frame.part(Frame::HANDLE).set(Value::NIL);
        frame.set_address(Frame::CODE, code.address());
        frame.set_address(Frame::THREADED_PC, context.threaded_pc().0);
        let copy = |index: usize, value: Value| {
            frame.local(index).set(if value.is_on_stack() { self.spill_object(value) } else { value });
        };
        let mut index = 0;
        let receiver = Sp(context.address(code.offset_of(0)));
        let runs = [
            (receiver, code.arguments + 1),
            (Sp(context.address(-1)), code.locals() - code.arguments - 1),
            (Sp(sp.0 + operands * 8 - 8), operands),
        ];
        for (first, count) in runs {
            for step in 0..count {
                copy(index + step, Sp(first.0 - step * 8).get(0));
            }
            index += count;
        }
        frame
    }

    #[inline(never)]
    fn spill_object(&self, value: Value) -> Value {
        self.copy_to_heap(value, &mut |_| ())
    }

    /// Empties the stack, and gives `value` to the Frame `top`. With none, the process has ended.
    pub(crate) fn resume(&self, top: Value, value: Value) -> Next {
        match Frame::from_value(top) {
            Some(frame) => self.resume_in(frame, value),
            None => self.end_process(value),
        }
    }

    #[inline(always)]
    pub(crate) fn resume_in(&self, frame: Frame, value: Value) -> Next {
        self.bring_back(frame).answer(value)
    }

    #[inline(always)]
    fn bring_back(&self, frame: Frame) -> Registers<'_> {
        let native = self.vm().methods.resumable(frame);
        let context = match native {
            Some((_, senders @ 1..)) => self.restore_senders(frame, senders),
            _ => self.restore_base(frame),
        };
        let (sp, context) = restore(frame, context.0, context.1);
        if let Some((native_pc, _)) = native {
            context.set_native_pc(native_pc);
        }
        Registers::new(self, sp, context)
    }

    /// Empties the stack for `oldest`. Answers its registers.
    #[inline(always)]
    fn restore_base(&self, oldest: Frame) -> (Sp, Context) {
        let stack = self.stack.get();
        stack.rest.set(oldest.part(Frame::SENDER).get());
        stack.handle.set(oldest.handle());
        self.set_handle(oldest.handle(), known::context::IS_LIVE, Value::TRUE);
        (Sp(stack.base().0), stack.base())
    }

    /// Copies back the activations that `frame` is inlined in.
    #[inline(never)]
    fn restore_senders(&self, frame: Frame, senders: usize) -> (Sp, Context) {
        let Some(sender) = frame.sender().filter(|_| senders > 0) else { return self.restore_base(frame) };
        if sender.code() == frame.code() {
            self.note_capture(sender.code());
        }
        let (sp, context) = self.restore_senders(sender, senders - 1);
        restore(sender, sp, context)
    }
}

/// Copies `frame` to the stack, as a threaded activation.
#[inline(always)]
fn restore(frame: Frame, sp: Sp, previous: Context) -> (Sp, Context) {
    let code = frame.code();
    let (arguments, locals, reserved) = (code.arguments, code.locals(), code.reserved);
    let push = |sp: Sp, index: usize| sp.push(frame.local(index).get());
    let context = Context::build((0..arguments + 1).fold(sp, push), previous, code);
    context.wait_at(frame.threaded_pc());
    let (temporaries, operands) =
        ((arguments + 1..locals).fold(Sp(context.0), push), Sp(context.0 - reserved * 8));
    operands.slots_up_to(temporaries.0).for_each(|slot| slot.set(Value::NIL));
    ((locals..frame.len()).fold(operands, push), context)
}

/// The native PC of a stack's base: the oldest Context has returned.
#[inline(always)]
pub(crate) fn underflow(r: Registers) -> Next {
    let stack = r.worker.stack.get();
    r.worker.set_handle(stack.handle.get(), known::context::IS_LIVE, Value::FALSE);
    let value = r.sp.get(0);
    let Some(frame) = stack.rest.get().as_object() else { return r.worker.end_process(value) };
    let r = r.worker.bring_back(Frame(frame));
    // Returns do not poll, and the way out of a deep recursion may allocate at every step.
    if r.worker.is_wanted() { r.push(value).attend() } else { r.answer(value) }
}
