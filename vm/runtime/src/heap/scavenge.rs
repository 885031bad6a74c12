//! The young collection: Cheney's algorithm, shared among the stopped workers.
//!
//! Eden's survivors go to a survivor space, and that space's survivors go to old space. Each thread copies
//! into buffers of its own and scans behind itself; stretches that it has no time for go on a common list.
//! An object is claimed by swapping its header for the tagged address of its copy.

use super::{Buffer, Heap, Space};
use crate::{ClassKey, Kind, Object, Slot, Value};
use parking_lot::Mutex;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use weft_heap::memory::copy_words;
use weft_heap::raw::{RawObject, RawSlot};

const BUFFER_BYTES: usize = 32 << 10;
/// A stretch shorter than this is not worth handing over.
const SHARED_BYTES: usize = 1 << 10;

#[derive(Default)]
struct Work {
    unscanned: Vec<Range<usize>>,
    /// The threads that have joined and are not out of work. The collection ends when it falls to zero.
    busy: usize,
    weak: Vec<Object>,
}

/// What the threads of one young collection share.
pub(crate) struct Scavenge {
    work: Mutex<Work>,
    hungry: AtomicUsize,
    promote_all: bool,
    parallel: bool,
}

/// A buffer being copied into, and how far it has been scanned.
struct Target<'a> {
    space: &'a Space,
    buffer: Buffer,
    scanned: usize,
}

impl<'a> Target<'a> {
    fn new(space: &'a Space) -> Target<'a> {
        Target { space, buffer: Buffer::default(), scanned: 0 }
    }

    fn take_unscanned(&mut self) -> Range<usize> {
        std::mem::replace(&mut self.scanned, self.buffer.top.get())..self.buffer.top.get()
    }

    #[cold]
    fn refill(&mut self, bytes: usize, shared: &Scavenge) -> Option<usize> {
        let size = bytes.max(BUFFER_BYTES);
        let start = self.space.take(size)?;
        if start == self.buffer.end.get() {
            self.buffer.end.set(start + size);
        } else {
            shared.offer(self.take_unscanned());
            self.buffer.reset(start, size);
            self.scanned = start;
        }
        self.buffer.take(bytes)
    }

    /// Gives back the rest of the buffer, if nobody has taken from the space since.
    fn finish(&self) {
        let _ =
            self.space.top.compare_exchange(self.buffer.end.get(), self.buffer.top.get(), Relaxed, Relaxed);
    }
}

pub(super) struct Scavenger<'a> {
    shared: &'a Scavenge,
    heap: &'a Heap,
    young: Range<usize>,
    to_space: Range<usize>,
    /// Objects below this address may go to the survivor space.
    first_aged: usize,
    survivor: Target<'a>,
    old: Target<'a>,
    remembered: Vec<usize>,
    weak: Vec<Object>,
}

impl Scavenge {
    pub(super) fn new(promote_all: bool, parallel: bool) -> Scavenge {
        let work = Work { busy: 1, ..Work::default() };
        Scavenge { work: Mutex::new(work), hungry: AtomicUsize::new(0), promote_all, parallel }
    }

    fn offer(&self, stretch: Range<usize>) {
        if !stretch.is_empty() {
            self.work.lock().unscanned.push(stretch);
        }
    }

    /// Lends a stopped worker's thread to the collection, unless that is over.
    pub(crate) fn help(&self, heap: &Heap) {
        {
            let mut work = self.work.lock();
            if work.busy == 0 {
                return;
            }
            work.busy += 1;
        }
        Scavenger::new(self, heap).drain();
    }

    /// Waits for a stretch to scan. Answers none once every thread is waiting.
    fn wait_for_work(&self) -> Option<Range<usize>> {
        let mut waiting = false;
        let backoff = crossbeam::utils::Backoff::new();
        loop {
            let mut work = self.work.lock();
            if let Some(stretch) = work.unscanned.pop() {
                work.busy += usize::from(waiting);
                self.hungry.store(0, Relaxed);
                return Some(stretch);
            }
            work.busy -= usize::from(!waiting);
            if work.busy == 0 {
                return None;
            }
            drop(work);
            waiting = true;
            self.hungry.store(1, Relaxed);
            backoff.snooze();
        }
    }

    /// Once every thread is done: clears or updates the elements of the weak objects that were copied.
    pub(super) fn settle_weak_objects(&self, heap: &Heap) {
        let to_space = heap.survivors[!heap.epoch() & 1].occupied();
        let mut remembered = Vec::new();
        for slot in self.work.lock().weak.iter().flat_map(|object| object.elements()) {
            let moved =
                |object: &Object| heap.is_young(object.value()) && !to_space.contains(&object.address());
            let Some(object) = slot.get().as_object().filter(moved) else { continue };
            let copy = object.word(0).get();
            slot.set(if copy.as_object().is_some() { copy } else { Value::NIL });
            if slot.address() < heap.young_start() && heap.is_young(slot.get()) {
                remembered.push(slot.address());
            }
        }
        heap.hand_in(&mut remembered);
    }
}

impl<'a> Scavenger<'a> {
    pub(super) fn new(shared: &'a Scavenge, heap: &'a Heap) -> Scavenger<'a> {
        let to_space = &heap.survivors[!heap.epoch() & 1];
        Scavenger {
            shared,
            heap,
            young: heap.young(),
            to_space: to_space.start..to_space.end,
            first_aged: if shared.promote_all { 0 } else { heap.eden.end },
            survivor: Target::new(to_space),
            old: Target::new(&heap.old),
            remembered: Vec::new(),
            weak: Vec::new(),
        }
    }

    /// Brings a slot up to date. Answers whether it now holds a young object.
    #[inline(always)]
    pub(super) fn update(&mut self, slot: &Slot) -> bool {
        let Some(object) = slot.get().as_object() else { return false };
        if !self.young.contains(&object.address()) {
            return false;
        }
        if self.to_space.contains(&object.address()) {
            return true;
        }
        let copy = self.evacuate(object);
        slot.set(copy);
        copy.bits() as usize >= self.young.start
    }

    #[inline(always)]
    pub(super) fn update_old(&mut self, slot: &Slot) {
        if self.update(slot) {
            self.remembered.push(slot.address());
        }
    }

    #[inline(always)]
    fn evacuate(&mut self, object: Object) -> Value {
        let header = object.word(0).get();
        if header.bits() & 1 != 0 {
            return header;
        }
        let key = ClassKey::from_header((header.bits() >> 32) as u32);
        let words = key.words(object.len_given(key));
        let copy = Object::from_address(self.room_for(words * 8, object.address() < self.first_aged));
        copy.word(0).set(header);
        // SAFETY: this thread has just taken the room.
        unsafe { copy_words(object.word(1).address(), copy.word(1).address(), words - 1) };
        if !self.shared.parallel {
            object.word(0).set(copy.value());
        } else if !object.word(0).compare_and_set(header, copy.value()) {
            let target = if copy.address() < self.young.start { &self.old } else { &self.survivor };
            target.buffer.top.set(copy.address());
            return object.word(0).get();
        }
        copy.value()
    }

    #[inline(always)]
    fn room_for(&mut self, bytes: usize, stays_young: bool) -> usize {
        if stays_young {
            match self.survivor.buffer.take(bytes).or_else(|| self.survivor.refill(bytes, self.shared)) {
                Some(address) => return address,
                None => self.first_aged = 0,
            }
        }
        let room = self.old.buffer.take(bytes).or_else(|| self.old.refill(bytes, self.shared));
        room.unwrap_or_else(|| self.heap.exhausted())
    }

    fn scan(&mut self, stretch: Range<usize>) {
        let is_old = stretch.start < self.young.start;
        let mut address = stretch.start;
        while address < stretch.end {
            let object = Object::from_address(address);
            address += object.size() * 8;
            let mut slots = object.references();
            if object.key().kind() == Kind::Weak {
                self.weak.push(object);
                slots = object.slots();
            }
            if is_old {
                slots.iter().for_each(|slot| self.update_old(slot));
            } else {
                slots.iter().for_each(|slot| _ = self.update(slot));
            }
            if stretch.end - address > SHARED_BYTES && self.shared.hungry.load(Relaxed) != 0 {
                self.shared.hungry.store(0, Relaxed);
                return self.shared.offer(address..stretch.end);
            }
        }
    }

    /// Scans until no thread has anything left to scan.
    pub(super) fn drain(mut self) {
        loop {
            let stretches = [self.survivor.take_unscanned(), self.old.take_unscanned()];
            if stretches.iter().all(Range::is_empty) {
                self.heap.hand_in(&mut self.remembered);
                self.shared.work.lock().weak.append(&mut self.weak);
                let Some(stretch) = self.shared.wait_for_work() else { break };
                self.scan(stretch);
            }
            stretches.into_iter().for_each(|stretch| self.scan(stretch));
        }
        self.survivor.finish();
        self.old.finish();
    }
}
