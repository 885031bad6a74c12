//! Going from one stack to another, as coroutines do.

use crate::stack::Stack;
use crate::{Value, Worker, World, known};
use weft_heap::raw::RawSlot;

impl Worker {
    /// Goes on with another stack. The one that is left keeps its trap number.
    #[inline]
    pub(crate) fn switch_to(&self, stack: Stack) {
        self.stack.set(stack);
        self.traps.set(stack.traps.get());
        self.reset_limit();
    }
}

impl World<'_> {
    /// Moves parked coroutines to the heap, where the abandoned ones can be collected.
    pub(crate) fn evict_parked_stacks(&self) {
        for stack in self.vm().stacks.all() {
            if let Some(coroutine) = stack.parked.get().as_object() {
                stack.parked.set(Value::NIL);
                self.set_slot(coroutine, known::coroutine::SUSPENSION, self.spill(stack));
                self.vm().stacks.release(stack);
            }
        }
    }
}
