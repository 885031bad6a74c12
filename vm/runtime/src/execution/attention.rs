//! How other threads make a worker's next poll fail, and say why.

use std::sync::atomic::{AtomicU8, AtomicU32, AtomicUsize, Ordering::SeqCst};
use weft_heap::memory;

/// Things that a worker is asked to do at its next poll.
pub(crate) struct Request;

impl Request {
    pub(crate) const STOP: u32 = 1;
    /// Collect, unless another worker already has.
    pub(crate) const COLLECT: u32 = 2;
    pub(crate) const COLLECT_NOW: u32 = 4;
    /// Some native code has become wrong, and every activation must leave it.
    pub(crate) const DROP_ALL: u32 = 8;
    /// Another process may deserve the core.
    pub(crate) const PREEMPT: u32 = 16;
    pub(crate) const END_SLICE: u32 = 32;
    pub(crate) const INTERRUPT: u32 = 64;
    pub(crate) const OUT_OF_MEMORY: u32 = 128;
    pub(crate) const SAMPLE: u32 = 256;
}

/// The part of a worker that other threads touch.
#[derive(Default)]
#[repr(C)]
pub(crate) struct Signals {
    /// A poll fails when the stack pointer is below this. Whoever wants attention raises it.
    pub(crate) limit: AtomicUsize,
    pub(crate) requests: AtomicU32,
    /// One of the scheduler's `activity` values.
    pub(crate) activity: AtomicU8,
}

/// Another thread's way to a worker. Contract: it is taken out of every table before the worker ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Attention(usize);

impl Attention {
    pub(crate) fn of(signals: &Signals) -> Attention {
        Attention(std::ptr::from_ref(signals) as usize)
    }

    pub(crate) fn signals<'a>(self) -> &'a Signals {
        // SAFETY: by the type's contract.
        unsafe { memory::borrow(self.0) }
    }

    pub(crate) fn request(self, request: u32) {
        self.signals().requests.fetch_or(request, SeqCst);
        self.signals().limit.store(usize::MAX, SeqCst);
    }
}
