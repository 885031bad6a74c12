//! Bump allocation: in a space that threads share, and in a buffer that one thread has taken from it.

use std::cell::Cell;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub(crate) struct Space {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) top: AtomicUsize,
    /// The system has mapped the pages up to here.
    pub(crate) mapped: AtomicUsize,
}

impl Space {
    pub(crate) fn new(start: usize, size: usize) -> Space {
        Space { start, end: start + size, top: AtomicUsize::new(start), mapped: AtomicUsize::new(start) }
    }

    pub(crate) fn take(&self, bytes: usize) -> Option<Range<usize>> {
        let advance = |top: usize| (bytes <= self.end - top).then(|| top + bytes);
        self.top.fetch_update(Relaxed, Relaxed, advance).ok().map(|start| start..start + bytes)
    }

    /// Takes `unused` back if nothing has been taken after it, and answers whether it did.
    pub(crate) fn take_back(&self, unused: &Range<usize>) -> bool {
        self.top.compare_exchange(unused.end, unused.start, Relaxed, Relaxed).is_ok()
    }

    pub(crate) fn occupied(&self) -> Range<usize> {
        self.start..self.top.load(Relaxed)
    }

    pub(crate) fn used(&self) -> usize {
        self.occupied().len()
    }
}

#[derive(Default)]
#[repr(C)]
pub(crate) struct Buffer {
    pub(crate) top: Cell<usize>,
    pub(crate) end: Cell<usize>,
}

impl Buffer {
    #[inline(always)]
    pub(crate) fn take(&self, bytes: usize) -> Option<usize> {
        let top = self.top.get();
        (top + bytes <= self.end.get()).then(|| self.top.replace(top + bytes))
    }

    /// Answers what was left of the former room.
    pub(crate) fn replace(&self, room: Range<usize>) -> Range<usize> {
        self.top.replace(room.start)..self.end.replace(room.end)
    }
}
