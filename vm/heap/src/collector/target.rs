//! Where one thread of a young collection copies to.

use crate::space::Buffer;
use std::ops::Range;

/// A buffer being copied into, where it starts, and how far it has been scanned.
#[derive(Default)]
pub(super) struct Target {
    pub(super) buffer: Buffer,
    start: usize,
    scanned: usize,
    /// The former buffers, as far as they were filled.
    pub(super) filled: Vec<Range<usize>>,
    /// The parts of those that are still to be scanned.
    pub(super) unscanned: Vec<Range<usize>>,
}

impl Target {
    pub(super) fn take_unscanned(&mut self) -> Range<usize> {
        let top = self.buffer.top.get();
        self.unscanned.pop().unwrap_or_else(|| std::mem::replace(&mut self.scanned, top)..top)
    }

    /// Goes on in `room`. Answers what is left of the former buffer.
    pub(super) fn move_to(&mut self, room: Range<usize>) -> Range<usize> {
        let top = self.buffer.top.get();
        if room.start == self.buffer.end.get() {
            self.buffer.end.set(room.end);
            return 0..0;
        }
        self.unscanned.extend((self.scanned < top).then_some(self.scanned..top));
        self.filled.extend((self.start < top).then_some(self.start..top));
        (self.start, self.scanned) = (room.start, room.start);
        self.buffer.replace(room)
    }
}
