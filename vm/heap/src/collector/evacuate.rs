//! Undoing fragmentation a little at a time.
//!
//! A sweep chooses sparse stretches, and hands out none of their holes. The next marking notes each slot that leads
//! into one; by its invariant, that is every such slot. The pause that ends it moves the objects and updates the slots.

use super::{Host, Marker, Roots};
use crate::header::PINNED;
use crate::memory::copy_words;
use crate::raw::{RawObject, RawSlot};
use crate::space::Buffer;
use crate::{Heap, Object, Slot};
use std::ops::Range;

/// What one pause may move, and how many slots it may update: each takes about 3 ms.
const MOST_BYTES: usize = 2 << 20;
const MOST_SLOTS: usize = 256 << 10;
const BLOCK: usize = 16 << 10;
const BUFFER_BYTES: usize = 32 << 10;

pub(super) struct Sparse {
    /// In order. Each starts between two objects, and nothing is allocated in it.
    stretches: Vec<Range<usize>>,
    live: usize,
    /// Whether a stretch touches each block of old space, which starts at `origin`.
    blocks: Vec<bool>,
    origin: usize,
    slots: Vec<usize>,
}

impl Sparse {
    pub(super) fn new(origin: usize) -> Sparse {
        Sparse { stretches: Vec::new(), live: 0, blocks: Vec::new(), origin, slots: Vec::new() }
    }

    /// Answers whether the next pause has time for it.
    pub(super) fn add(&mut self, stretch: Range<usize>, live: usize) -> bool {
        if self.live + live > MOST_BYTES {
            return false;
        }
        let (first, last) = ((stretch.start - self.origin) / BLOCK, (stretch.end - 1 - self.origin) / BLOCK);
        self.blocks.resize(last + 1, false);
        self.blocks[first..].fill(true);
        self.live += live;
        self.stretches.push(stretch);
        true
    }

    #[inline(always)]
    fn may_hold(&self, object: Object) -> bool {
        self.blocks.get(object.address().wrapping_sub(self.origin) / BLOCK) == Some(&true)
    }

    /// `slot` holds `object`.
    #[inline(always)]
    pub(super) fn note(&mut self, slot: &Slot, object: Object) {
        if self.may_hold(object) {
            self.keep(slot);
        }
    }

    #[inline(never)]
    fn keep(&mut self, slot: &Slot) {
        self.slots.push(slot.address());
        if self.slots.len() > MOST_SLOTS {
            // Something there is held from all over the heap. Half of the stretches may still do.
            self.stretches.truncate(self.stretches.len() / 2);
            let end = self.stretches.last().map_or(0, |last| (last.end - 1 - self.origin) / BLOCK + 1);
            self.blocks.truncate(end);
            let mut slots = std::mem::take(&mut self.slots);
            // SAFETY: each is a slot of an old object, and none is freed before marking ends.
            slots.retain(|&it| unsafe { Slot::at(it) }.get().as_object().is_some_and(|it| self.may_hold(it)));
            self.slots = slots;
        }
    }
}

impl Heap {
    /// Marking is complete, and nothing is young.
    pub(super) fn evacuate(&self, host: &dyn Host, marker: &mut Marker) {
        let (buffer, mut copies) = (Buffer::default(), Vec::new());
        let room_for = |bytes: usize| {
            buffer.take(bytes).or_else(|| {
                self.old.take_back(buffer.replace(self.old.take(bytes, bytes.max(BUFFER_BYTES))?));
                buffer.take(bytes)
            })
        };
        for mut rest in std::mem::take(&mut marker.sparse.stretches) {
            while let start = marker.marks.find(rest.clone(), true)
                && start < rest.end
            {
                let object = Object::from_address(start);
                let extent = object.extent();
                rest.start = extent.end.min(rest.end);
                let is_movable = object.header() & PINNED == 0;
                let Some(to) = is_movable.then(|| room_for(extent.len())).flatten() else { continue };
                // SAFETY: the room has just been taken, and the world is stopped.
                unsafe { copy_words(start, to, extent.len() / 8) };
                object.word(0).set(Object::from_address(to).value());
                marker.marks.set(to..to + extent.len(), true);
                marker.marks.set(extent, false);
                copies.push(Object::from_address(to));
            }
        }
        self.old.take_back(buffer.replace(0..0));
        if copies.is_empty() {
            return;
        }
        let sparse = &marker.sparse;
        let update = |slot: &Slot| {
            let object = slot.get().as_object().filter(|&object| sparse.may_hold(object));
            if let Some(copy) = object.and_then(|object| object.word(0).get().as_object()) {
                slot.set(copy.value());
            }
        };
        sparse.slots.iter().for_each(|&address| update(self.old_slot(address)));
        copies.into_iter().flat_map(Object::references).for_each(update);
        self.each_root(host, Roots::All, &mut { update });
    }
}
