//! Allocation in old space: from the holes that the last sweep found, and then from its top.

use crate::holes::{Holes, SMALLEST_HOLE};
use crate::space::Space;
use parking_lot::Mutex;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[derive(Default)]
pub(crate) struct Free {
    pub(crate) resident: Holes,
    /// Their pages have gone back to the system, so they are used last.
    pub(crate) released: Holes,
}

impl Free {
    fn take(&mut self, least: usize, wanted: usize) -> Option<Range<usize>> {
        self.resident.take(least, wanted).or_else(|| self.released.take(least, wanted))
    }
}

pub(crate) struct OldSpace {
    pub(crate) space: Space,
    pub(crate) free: Mutex<Free>,
    /// What the last marking found alive, and all that has been taken since.
    used: AtomicUsize,
}

impl OldSpace {
    pub(crate) fn new(start: usize, size: usize) -> OldSpace {
        OldSpace { space: Space::new(start, size), free: Mutex::default(), used: AtomicUsize::new(0) }
    }

    pub(crate) fn used(&self) -> usize {
        self.used.load(Relaxed)
    }

    pub(crate) fn free_bytes(&self) -> usize {
        let free = self.free.lock();
        free.resident.bytes() + free.released.bytes()
    }

    pub(crate) fn has_hole_for(&self, bytes: usize) -> bool {
        let free = self.free.lock();
        free.resident.has_room_for(bytes) || free.released.has_room_for(bytes)
    }

    /// At least `least` bytes, and up to `wanted`, which is no less.
    pub(crate) fn take(&self, least: usize, wanted: usize) -> Option<Range<usize>> {
        let room = self.free.lock().take(least, wanted).or_else(|| self.space.take(wanted))?;
        self.used.fetch_add(room.len(), Relaxed);
        Some(room)
    }

    /// Adds holes of any size, of about `wanted` bytes in all, or none if there is no room.
    pub(crate) fn take_holes(&self, wanted: usize, holes: &mut Vec<Range<usize>>) {
        let (mut free, mut taken) = (self.free.lock(), 0);
        while taken < wanted
            && let Some(hole) = free.take(SMALLEST_HOLE, wanted).or_else(|| self.space.take(wanted))
        {
            taken += holes.push_mut(hole).len();
        }
        self.used.fetch_add(taken, Relaxed);
    }

    pub(crate) fn take_back(&self, unused: Range<usize>) {
        if !unused.is_empty() {
            self.used.fetch_sub(unused.len(), Relaxed);
            if !self.space.take_back(&unused) {
                self.free.lock().resident.add(unused);
            }
        }
    }

    /// Forgets the holes, which the sweep that follows finds again.
    pub(crate) fn start_over(&self, live: usize) {
        *self.free.lock() = Free::default();
        self.used.store(live, Relaxed);
    }
}
