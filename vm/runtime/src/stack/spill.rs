//! Moving Contexts to the heap, and back one at a time.
//!
//! A spill empties the whole stack, so the boundary cannot thrash: whatever comes back has all of the stack
//! to grow into.

use super::{Context, Frame, Sp, Stack};
use crate::code::Code;
use crate::words::{Next, Registers};
use crate::{Value, Worker, known};

impl Worker {
    /// Moves the saved Contexts of `stack`, of which the youngest waits for a value, to the heap.
    /// Answers the youngest Frame, or nil if there is none.
    #[inline]
    pub(crate) fn spill(&self, stack: Stack) -> Value {
        let top = self.copy_contexts(stack, stack.sp.get());
        stack.reset(top);
        top
    }

    /// Spills this worker's stack.
    #[inline]
    pub(crate) fn spill_from(&self, r: Registers) -> Value {
        self.stack.get().save(r.sp, r.context);
        self.spill(self.stack.get())
    }

    /// What a process on another worker's stack would go on with: a Frame and the value for it.
    /// A primitive that is under way fails there. The stack stays fit to run.
    pub(crate) fn capture(&self, stack: Stack) -> (Value, Value) {
        self.promote_all(stack);
        let sp = stack.sp.get();
        let Some(code) = stack.primitive.get() else {
            return (self.copy_contexts(stack, sp.pop(1)), sp.get(0));
        };
        let sender = self.copy_contexts(stack, sp.pop(code.arguments + 1));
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

    #[inline(always)]
    fn copy_contexts(&self, stack: Stack, mut sp: Sp) -> Value {
        let rest = stack.rest.get();
        let below = rest.as_object().map_or(0, |frame| Frame(frame).depth());
        let (methods, mut top, mut younger) = (&self.vm().methods, rest, None::<Frame>);
        for context in stack.contexts() {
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
        (0..code.locals()).for_each(|index| copy(index, context.get(code.offset_of(index))));
        (0..operands).for_each(|index| copy(code.locals() + index, sp.get(operands - 1 - index)));
        frame
    }

    #[inline(never)]
    fn spill_object(&self, value: Value) -> Value {
        self.copy_to_heap(value, &mut |_| ())
    }

    /// Empties the stack, and gives `value` to the Frame `top`. With none, the process has ended.
    #[inline]
    pub(crate) fn resume(&self, top: Value, value: Value) -> Next {
        let Some(frame) = Frame::from_value(top) else { return self.end_process(value) };
        let stack = self.stack.get();
        let r = Registers::new(self, Sp(stack.base().0), stack.base());
        let native = self.vm().methods.resumable(frame);
        let r = restore(r, frame, native.map_or(0, |(_, inlined_in)| inlined_in));
        if let Some((native_pc, _)) = native {
            r.context.set_native_pc(native_pc);
        }
        r.answer(value)
    }
}

/// Copies `frame` to the stack, after the `senders` that its native code has it inlined in.
#[inline]
fn restore(mut r: Registers, frame: Frame, senders: usize) -> Registers {
    match frame.sender().filter(|_| senders > 0) {
        Some(sender) => r = restore(r, sender, senders - 1),
        None => {
            let stack = r.worker.stack.get();
            stack.rest.set(frame.part(Frame::SENDER).get());
            stack.handle.set(frame.handle());
            r.worker.set_handle(frame.handle(), known::context::IS_LIVE, Value::TRUE);
        }
    }
    let code = frame.code();
    let push = |sp: Sp, index: usize| sp.push(frame.local(index).get());
    r.context = Context::build((0..=code.arguments).fold(r.sp, push), r.context, code);
    r.context.wait_at(frame.threaded_pc());
    r.sp = (code.arguments + 1..code.locals()).fold(Sp(r.context.0), push);
    r.sp = (code.locals() - code.arguments - 1..code.reserved).fold(r.sp, |sp, _| sp.push(Value::NIL));
    r.sp = (code.locals()..frame.len()).fold(r.sp, push);
    r
}

/// The native PC of a stack's base: the oldest Context has returned.
#[inline(always)]
pub(super) fn underflow(r: Registers) -> Next {
    let stack = r.worker.stack.get();
    r.worker.set_handle(stack.handle.get(), known::context::IS_LIVE, Value::FALSE);
    r.worker.resume(stack.rest.get(), r.sp.get(0))
}
