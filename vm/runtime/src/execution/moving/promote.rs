//! Moving closures and shared vectors from a stack to the heap.
//!
//! Only the activation that made such an object, and younger ones, can refer to it. A promoted object leaves
//! the address of its copy in its header, and every reference is replaced, so identity survives.

use crate::stack::{Context, Sp, Stack, anywhere};
use crate::{Object, Value, Worker};
use weft_heap::raw::{RawObject, RawSlot, RawValue};

impl Worker {
    /// The heap's copy of a stack object, made now, with all that it refers to, if there is none.
    /// `moved` hears of each object that is copied.
    pub(crate) fn copy_to_heap(&self, value: Value, moved: &mut impl FnMut(usize)) -> Value {
        let mut copy = |value: Value, unscanned: &mut Vec<Object>| {
            let original = anywhere(value);
            if original.word(0).get().as_object().is_none() {
                let copy = self.allocate_young(original.key(), original.len());
                // SAFETY: the copy is new, and as long as the original.
                unsafe {
                    weft_heap::memory::copy_words(
                        original.word(2).address(),
                        copy.word(2).address(),
                        original.len(),
                    )
                };
                original.word(0).set(copy.value());
                moved(original.address());
                if copy.values().any(Value::is_on_stack) {
                    unscanned.push(copy);
                }
            }
            original.word(0).get()
        };
        let mut unscanned = Vec::new();
        let result = copy(value, &mut unscanned);
        while let Some(object) = unscanned.pop() {
            for slot in object.elements().iter().filter(|slot| slot.get().is_on_stack()) {
                slot.set(copy(slot.get(), &mut unscanned));
            }
        }
        result
    }

    /// Promotes `value`, which has escaped, and has the code that made it use the heap from now on.
    /// `top` is the youngest Context.
    #[cold]
    pub(crate) fn promote(&self, value: Value, sp: Sp, top: Context) -> Value {
        let (stack, mut highest) = (self.stack.get(), 0);
        let copy = self.copy_to_heap(value, &mut |address| {
            highest = highest.max(address);
            if let Some(owner) = stack.contexts_from(top).find(|context| context.0 > address) {
                self.note_escape(owner.code(), (address as isize - owner.0 as isize) / 8);
            }
        });
        self.redirect(stack, sp, top, highest);
        copy
    }

    /// Promotes everything on a stack that is not being run.
    pub(crate) fn promote_all(&self, stack: Stack) {
        let (sp, mut highest) = (stack.sp.get(), 0);
        let mut operands = sp;
        // Dead objects may hold anything, so only what the locals and operands reach is promoted.
        for (context, code) in stack.contexts().map(|context| (context, context.code())) {
            let locals = (0..code.locals()).map(|local| context.get(code.offset_of(local)));
            let values =
                locals.chain(operands.slots_up_to(context.0 - code.reserved * 8).map(crate::Slot::get));
            for value in values.filter(|value| value.is_on_stack()) {
                self.copy_to_heap(value, &mut |address| highest = highest.max(address));
            }
            operands = context.sender_sp(code.arguments);
        }
        self.redirect(stack, sp, stack.context.get(), highest);
    }

    /// Replaces references to promoted objects, none of which lay above `highest`.
    fn redirect(&self, stack: Stack, sp: Sp, top: Context, highest: usize) {
        let mut end = sp.0;
        for context in stack.contexts_from(top) {
            // Native code knows where its own objects are. A running Context's PCs are about to be replaced.
            self.vm().methods.drop_unless_movable(context);
            end = context.0;
            if end > highest {
                break;
            }
        }
        for slot in sp.slots_up_to(end).filter(|slot| is_within(slot.get(), sp, end)) {
            let header = anywhere(slot.get()).word(0).get();
            if header.as_object().is_some() {
                slot.set(header);
            }
        }
    }
}

/// A native PC may look like a reference to a stack, but not to this one.
fn is_within(value: Value, sp: Sp, end: usize) -> bool {
    value.is_on_stack() && (sp.0..end).contains(&(value.bits() as usize))
}
