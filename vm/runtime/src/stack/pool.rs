//! The stacks of a machine. Each running process has one, and so has a coroutine that ran lately.

use super::{Context, Sp};
use crate::stack::{Pc, Word};
use crate::{Slot, Value};
use parking_lot::Mutex;
use std::cell::Cell;
use std::ops::Deref;
use std::sync::atomic::{AtomicUsize, Ordering};
use weft_compiler::MAX_FRAME_WORDS;
use weft_heap::memory::{Region, borrow, write};
use weft_heap::raw::RawSlot;

/// Some thousands of Contexts, which is deeper than most programs go, in less than the second-level cache.
const USABLE_BYTES: usize = 128 << 10;
const STRESSED_BYTES: usize = 256;
/// Beyond the limit there is room for the activation that crosses it, and for what that pushes.
const RESERVE_BYTES: usize = 4 * MAX_FRAME_WORDS as usize * 8;
/// Not a multiple of the page size, so that the stacks' busy ends fall in different cache sets.
const STRIDE: usize = USABLE_BYTES + RESERVE_BYTES + 4096 + 320;
/// Coroutines may keep a third of the stacks. The others are for threads.
const MOST_STACKS: usize = 3072;

/// What lies above the oldest Context. It starts like a Context, whose native PC fetches a heap Frame.
#[repr(C)]
pub(crate) struct Base {
    native_pc: Word,
    threaded_pc: Pc,
    underflow: Word,
    pub(crate) number: usize,
    /// The registers, while the stack is not being run.
    pub(crate) sp: Cell<Sp>,
    pub(crate) context: Cell<Context>,
    pub(crate) traps: Cell<u64>,
    /// The address of the code whose primitive is running on the top values, or zero.
    pub(crate) primitive: Cell<usize>,
    /// The native code that is waiting on the hardware stack for a poll to end, if any.
    pub(crate) polling: Cell<usize>,
    /// Meanwhile: how many senders the youngest activation is inlined in.
    pub(crate) polling_inlined_in: Cell<Option<usize>>,
    /// The Frames below the oldest Context, or nil.
    pub(crate) rest: Slot,
    /// The Context object of the oldest activation, or nil. No other activation here has one.
    pub(crate) handle: Slot,
    /// The process that is running here, or nil.
    pub(crate) process: Slot,
    /// The coroutine that is parked here, or nil.
    pub(crate) parked: Slot,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Stack(usize);

impl Deref for Stack {
    type Target = Base;

    #[inline(always)]
    fn deref(&self) -> &Base {
        // SAFETY: `make` wrote a `Base` here, in a region that lives as long as the machine.
        unsafe { borrow(self.0) }
    }
}

impl Stack {
    /// What a worker has when it runs no Smalltalk code.
    pub(crate) const NONE: Stack = Stack(0);

    #[inline(always)]
    pub(crate) fn base(self) -> Context {
        Context(self.0)
    }

    #[inline(always)]
    pub(crate) fn save(self, sp: Sp, context: Context) {
        self.sp.set(sp);
        self.context.set(context);
    }

    /// Forgets the Contexts, and puts `rest` under the empty stack.
    #[inline]
    pub(crate) fn reset(self, rest: Value) {
        self.save(Sp(self.0), self.base());
        self.rest.set(rest);
        self.handle.set(Value::NIL);
    }

    /// `top` and the Contexts under it.
    pub(crate) fn contexts_from(self, top: Context) -> impl Iterator<Item = Context> {
        let above_base = move |context: Context| (context != self.base()).then_some(context);
        std::iter::successors(above_base(top), move |context| above_base(context.previous()))
    }

    pub(crate) fn contexts(self) -> impl Iterator<Item = Context> {
        self.contexts_from(self.context.get())
    }
}

pub(crate) struct Stacks {
    region: Region,
    most: usize,
    made: AtomicUsize,
    free: Mutex<Vec<Stack>>,
    usable: usize,
    /// What the oldest Context of a stack returns to.
    underflow: Word,
}

impl Stacks {
    pub(crate) fn new(address_space: usize, stressed: bool, underflow: Word) -> Option<Stacks> {
        let most = MOST_STACKS.min(address_space / STRIDE);
        let region = Region::reserve(most * STRIDE)?;
        region.refuse_huge_pages();
        let usable = if stressed { STRESSED_BYTES } else { USABLE_BYTES };
        Some(Stacks { region, most, made: AtomicUsize::new(0), free: Mutex::default(), usable, underflow })
    }

    pub(crate) fn most_threads(&self) -> usize {
        self.most - self.most / 3
    }

    #[inline(always)]
    pub(crate) fn limit_of(&self, stack: Stack) -> usize {
        stack.0.saturating_sub(self.usable)
    }

    fn at(&self, number: usize) -> Stack {
        Stack(self.region.start() + (number + 1) * STRIDE - size_of::<Base>())
    }

    #[inline]
    pub(crate) fn numbered(&self, number: usize) -> Option<Stack> {
        (number < self.made.load(Ordering::Acquire)).then(|| self.at(number))
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = Stack> {
        (0..self.made.load(Ordering::Acquire)).map(|number| self.at(number))
    }

    /// An empty stack. A thread always gets one; a coroutine only while few are in use.
    pub(crate) fn take(&self, for_thread: bool) -> Option<Stack> {
        let mut free = self.free.lock();
        let number = self.made.load(Ordering::Relaxed);
        if !for_thread && number - free.len() >= self.most / 3 {
            return None;
        }
        free.pop().or_else(|| (number < self.most).then(|| self.make(number)))
    }

    fn make(&self, number: usize) -> Stack {
        let (stack, underflow) = (self.at(number), self.underflow);
        let base = Base {
            native_pc: underflow,
            threaded_pc: Pc(stack.0 + std::mem::offset_of!(Base, underflow)),
            underflow,
            number,
            sp: Cell::new(Sp(stack.0)),
            context: Cell::new(stack.base()),
            traps: Cell::new(0),
            primitive: Cell::new(0),
            polling: Cell::new(0),
            polling_inlined_in: Cell::new(None),
            rest: Slot::new(Value::NIL),
            handle: Slot::new(Value::NIL),
            process: Slot::new(Value::NIL),
            parked: Slot::new(Value::NIL),
        };
        // SAFETY: the region has room for this stack, which nobody has been given yet.
        unsafe { write(stack.0, base) };
        self.made.store(number + 1, Ordering::Release);
        stack
    }

    pub(crate) fn release(&self, stack: Stack) {
        if stack != Stack::NONE {
            stack.reset(Value::NIL);
            stack.process.set(Value::NIL);
            self.free.lock().push(stack);
        }
    }

    pub(crate) fn each_root(&self, visit: &mut dyn FnMut(&Slot)) {
        for stack in self.all() {
            [&stack.rest, &stack.handle, &stack.process, &stack.parked].into_iter().for_each(&mut *visit);
            stack.sp.get().slots_up_to(stack.0).for_each(&mut *visit);
        }
    }
}
