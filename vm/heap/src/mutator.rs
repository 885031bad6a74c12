//! One thread's share of the heap: its allocation buffer and its write barrier.

use crate::raw::RawSlot;
use crate::space::Buffer;
use crate::{Heap, Slot, Value};
use std::cell::{Cell, RefCell};
use std::mem::offset_of;

/// What a thread takes from eden at a time: rare enough to cost nothing, small enough to share eden.
const BUFFER_BYTES: usize = 64 << 10;
const STRESSED_BUFFER_BYTES: usize = 2 << 10;
/// A remembered set of this many slots asks for a collection.
const MOST_REMEMBERED: usize = 1 << 17;

#[repr(C)]
pub struct Mutator {
    buffer: Buffer,
    young_start: usize,
    /// A store of an object from this address up is remembered: zero while old space is marked, else `young_start`.
    floor: Cell<usize>,
    remembered: RefCell<Vec<usize>>,
    /// The collection since which `buffer` has been in use.
    epoch: Cell<usize>,
}

impl Mutator {
    /// Offsets for native code.
    pub const BUFFER_TOP: usize = offset_of!(Mutator, buffer.top);
    pub const BUFFER_END: usize = offset_of!(Mutator, buffer.end);
    pub const YOUNG_START: usize = offset_of!(Mutator, young_start);
    pub const FLOOR: usize = offset_of!(Mutator, floor);

    /// It must [catch up](Self::catch_up) before it is used.
    pub fn new(heap: &Heap) -> Mutator {
        let (buffer, floor, remembered, epoch) = Default::default();
        Mutator { buffer, young_start: heap.eden.start, floor, remembered, epoch }
    }

    /// For whenever there may have been a collection.
    pub fn catch_up(&self, heap: &Heap) {
        self.floor.set(if heap.is_marking() { 0 } else { self.young_start });
        if self.epoch.replace(heap.epoch()) != heap.epoch() {
            self.buffer.replace(0..0);
        }
    }

    /// For whenever there may be a collection.
    pub fn hand_in(&self, heap: &Heap) {
        heap.hand_in(&mut self.remembered.borrow_mut());
    }

    /// Room for a young object, if the buffer has it.
    #[inline(always)]
    pub fn take(&self, bytes: usize) -> Option<usize> {
        self.buffer.take(bytes)
    }

    /// Makes the buffer hold at least `bytes`, unless eden's reserve is gone too.
    pub fn refill(&self, heap: &Heap, bytes: usize) -> Option<()> {
        let usual = if heap.settings.is_stressed() { STRESSED_BUFFER_BYTES } else { BUFFER_BYTES };
        heap.eden.take(bytes.max(usual)).map(|room| _ = self.buffer.replace(room))
    }

    #[inline(always)]
    pub fn is_young(&self, value: Value) -> bool {
        value.as_object().is_some() && value.bits() as usize >= self.young_start
    }

    /// Whether `slot`, of a heap object, must be remembered when `value` takes the place of `former`.
    /// A slot that holds a young object is remembered already.
    #[inline(always)]
    pub fn needs_barrier(&self, slot: &Slot, former: impl FnOnce() -> Value, value: Value) -> bool {
        slot.address() < self.young_start
            && value.as_object().is_some()
            && value.bits() as usize >= self.floor.get()
            && !self.is_young(former())
    }

    /// Answers whether so many are remembered that a collection is due.
    #[inline]
    pub fn remember(&self, slot: &Slot) -> bool {
        let mut remembered = self.remembered.borrow_mut();
        if remembered.last() == Some(&slot.address()) {
            return false;
        }
        remembered.push(slot.address());
        remembered.len().is_multiple_of(MOST_REMEMBERED)
    }

    /// Stores into a slot of a heap object. `remember` must call [`Mutator::remember`].
    #[inline(always)]
    pub fn store(&self, slot: &Slot, value: Value, remember: impl FnOnce()) {
        if self.needs_barrier(slot, || slot.get(), value) {
            remember();
        }
        slot.set(value);
    }
}
