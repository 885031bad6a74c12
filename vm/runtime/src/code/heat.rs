//! How often methods and loops have run.

use crate::code::{Code, SharedWord};
use std::sync::atomic::AtomicI32;
use std::sync::atomic::Ordering::Relaxed;

/// Counts down to a compilation. Racing workers may lose counts, which only delays it.
#[derive(Default)]
#[repr(transparent)]
pub(crate) struct Heat(pub(crate) AtomicI32);

impl Heat {
    /// Answers whether it is time.
    #[inline(always)]
    pub(crate) fn warm(&self) -> bool {
        let left = self.0.load(Relaxed) - 1;
        self.0.store(left, Relaxed);
        left < 0
    }

    /// Answers whether this worker is the one to compile.
    pub(crate) fn claim(&self) -> bool {
        self.0.swap(i32::MAX, Relaxed) < i32::MAX / 2
    }
}

/// The cells of a loop's head.
#[repr(C)]
pub(crate) struct Loop {
    pub(crate) chunk: SharedWord,
    pub(crate) heat: Heat,
    /// Whether a guard that was moved out of the loop has failed.
    pub(crate) distrusted: AtomicI32,
}

impl Loop {
    pub(crate) const CELLS: usize = size_of::<Loop>() / 8;
}

impl Code {
    pub(crate) fn loop_at<'a>(self, op: u32) -> &'a Loop {
        self.pc_at(op).expect("a loop's head starts a word").shared(1)
    }

    /// Whether what the loop at `op` checks on one turn may be checked before it instead.
    pub fn trusts_loop(self, op: u32) -> bool {
        self.loop_at(op).distrusted.load(Relaxed) == 0
    }
}
