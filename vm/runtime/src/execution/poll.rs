//! What a worker does when a poll fails: it collects, stops, spills, yields or takes an interruption.

use crate::code::Code;
use crate::execution::attention::Request;
use crate::execution::words::{Next, Registers};
use crate::known::Selector;
use crate::stack::Frame;
use crate::{Value, Worker};

/// Words of stack that the handler of a `StackOverflow` may use.
const HANDLER_ALLOWANCE: usize = 4 << 20;

/// The slow word of a poll. `pc` is the word to go on at.
pub(crate) fn poll(r: Registers) -> Next {
    r.context.wait_at(r.context.code().detour(r.pc, false));
    r.push(Value::NIL).take_interruptions()
}

impl Worker {
    /// Does what leaves this process running as it was. The registers are saved, and objects may move.
    pub(crate) fn serve(&self) {
        if self.is_asked(Request::SAMPLE) {
            self.take_requests(Request::SAMPLE);
            self.take_sample();
        }
        let asked =
            self.take_requests(Request::STOP | Request::COLLECT | Request::COLLECT_NOW | Request::DROP_ALL);
        let heap = &self.vm().heap;
        let is_due =
            || asked & Request::COLLECT_NOW != 0 || asked & Request::COLLECT != 0 && heap.wants_collection();
        if asked & Request::STOP != 0 {
            self.safely(|| ());
        }
        if is_due() {
            heap.prepare_for_collection();
        }
        if asked & Request::DROP_ALL != 0 || is_due() {
            self.stop_world(|world| {
                if asked & Request::DROP_ALL != 0 {
                    world.drop_all_activations();
                }
                if is_due() && !world.collect(weft_heap::Effort::Usual) {
                    self.request(Request::OUT_OF_MEMORY);
                }
            });
        }
    }
}

impl Registers<'_> {
    /// The top value is for the Context, which waits. Sees to the requests that run no Smalltalk code here.
    pub(crate) fn attend(self) -> Next {
        self.worker.stack.get().save(self.sp, self.context);
        self.worker.serve();
        self.worker.preempt(self).unwrap_or_else(|| self.pop(1).answer(self.sp.get(0)))
    }

    /// Runs the method of `code` from a method that polls. A primitive that passes control on goes this way
    /// when its worker is wanted, since a ring of such primitives has no poll of its own.
    pub(crate) fn relay(self, code: Code, receiver: Value, arguments: &[Value]) -> Next {
        let (process, arguments) = (self.worker.stack.get().process.get(), self.worker.new_array(arguments));
        self.push(process).push(code.method()).push(receiver).push(arguments).send(Selector::Relay, 3)
    }

    /// Like `attend`, where the Context discards the value and so may be sent a message first.
    pub(crate) fn take_interruptions(self) -> Next {
        let (worker, stack) = (self.worker, self.worker.stack.get());
        stack.save(self.sp, self.context);
        worker.serve();
        if let Some(next) = worker.preempt(self) {
            return next;
        }
        let interrupt = |r: Registers, selector| r.push(stack.process.get()).send(selector, 0);
        if self.sp.0 < worker.vm().stacks.limit_of(stack) && self.context.previous() != stack.base() {
            let depth = |top: Value| Frame::from_value(top).map_or(0, Frame::depth);
            let before = depth(stack.rest.get());
            let top = worker.spill_from(self.pop(1));
            worker.vm().stats().spills.add(1);
            let most = worker.vm().options().max_stack / 8;
            let crosses = |words: usize| before < words && words <= depth(top);
            return match (crosses(most), crosses(most + HANDLER_ALLOWANCE)) {
                (true, _) => interrupt(Registers::at_base(worker), Selector::StackOverflow),
                (_, true) => interrupt(Registers::at_base(worker), Selector::HopelessOverflow),
                _ => worker.resume(top, Value::NIL),
            };
        }
        for (request, selector) in
            [(Request::OUT_OF_MEMORY, Selector::OutOfMemory), (Request::INTERRUPT, Selector::Interrupt)]
        {
            if worker.is_asked(request) {
                worker.take_requests(request);
                return interrupt(self.pop(1), selector);
            }
        }
        self.pop(1).answer(Value::NIL)
    }
}
