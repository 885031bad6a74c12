//! One thread's share of the machine.

use crate::Vm;
use crate::code::Code;
use crate::execution::attention::{Attention, Signals};
use crate::execution::words::Next;
use crate::processes::Seat;
use crate::stack::Stack;
use std::cell::Cell;
use std::mem::offset_of;
use std::sync::Arc;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use weft_heap::Mutator;

#[repr(C)]
pub struct Worker {
    signals: Signals,
    pub(crate) mutator: Mutator,
    /// The trap number: how many cleanups have been entered on this stack, as a SmallInteger.
    pub(crate) traps: Cell<u64>,
    pub(crate) stack: Cell<Stack>,
    /// Where native code puts a leaf primitive's arguments, the last first; and where it finds a boxed Float.
    pub(crate) leaf_arguments: [Cell<u64>; Code::MOST_LEAF_VALUES],
    pub(crate) leaf_result: Cell<u64>,
    /// Where the driver goes on.
    pub(crate) next: Cell<Next>,
    pub(crate) halted: Cell<bool>,
    pub(crate) seat: Seat,
    seed: Cell<u64>,
    vm: Arc<Vm>,
}

impl Worker {
    /// Offsets for native code.
    pub const LIMIT: i32 = offset_of!(Worker, signals.limit) as i32;
    pub const BUFFER_TOP: i32 = (offset_of!(Worker, mutator) + Mutator::BUFFER_TOP) as i32;
    pub const BUFFER_END: i32 = (offset_of!(Worker, mutator) + Mutator::BUFFER_END) as i32;
    pub const YOUNG_START: i32 = (offset_of!(Worker, mutator) + Mutator::YOUNG_START) as i32;
    pub const BARRIER_FLOOR: i32 = (offset_of!(Worker, mutator) + Mutator::FLOOR) as i32;
    pub const TRAPS: i32 = offset_of!(Worker, traps) as i32;
    pub const LEAF_ARGUMENTS: i32 = offset_of!(Worker, leaf_arguments) as i32;
    pub const LEAF_RESULT: i32 = offset_of!(Worker, leaf_result) as i32;
    pub const SEED: i32 = offset_of!(Worker, seed) as i32;

    pub(crate) fn new(vm: Arc<Vm>) -> Box<Worker> {
        let worker = Box::new(Worker {
            signals: Signals::default(),
            mutator: Mutator::new(&vm.heap),
            traps: Cell::new(0),
            stack: Cell::new(Stack::NONE),
            leaf_arguments: Default::default(),
            leaf_result: Cell::new(0),
            next: Cell::new(Next::halt()),
            halted: Cell::new(false),
            seat: Seat::default(),
            seed: Cell::new(0),
            vm,
        });
        worker.vm.workers.lock().push(worker.attention());
        worker.become_running();
        // An image's objects keep their hashes, so each run must draw different ones.
        let seed = worker.vm.heap.used() as u64 + worker.vm.scheduler.fresh_number();
        worker.seed.set(seed.wrapping_mul(crate::HASH_MULTIPLIER) | 1);
        worker
    }

    #[inline(always)]
    pub fn vm(&self) -> &Vm {
        &self.vm
    }

    pub fn shared_vm(&self) -> &Arc<Vm> {
        &self.vm
    }

    pub(crate) fn attention(&self) -> Attention {
        Attention::of(&self.signals)
    }

    #[inline(always)]
    pub(crate) fn limit(&self) -> usize {
        self.signals.limit.load(Relaxed)
    }

    pub(crate) fn request(&self, request: u32) {
        self.attention().request(request);
    }

    #[inline(always)]
    pub(crate) fn is_asked(&self, requests: u32) -> bool {
        self.signals.requests.load(Relaxed) & requests != 0
    }

    /// Whether the next poll has work, a full stack aside.
    #[inline(always)]
    pub(crate) fn is_wanted(&self) -> bool {
        self.is_asked(u32::MAX)
    }

    /// Clears the given requests, and answers those of them that were made.
    pub(crate) fn take_requests(&self, requests: u32) -> u32 {
        let taken = self.signals.requests.fetch_and(!requests, SeqCst) & requests;
        self.reset_limit();
        taken
    }

    /// Points the limit at the end of the current stack, unless attention is wanted.
    #[inline]
    pub(crate) fn reset_limit(&self) {
        self.signals.limit.store(self.vm.stacks.limit_of(self.stack.get()), SeqCst);
        if self.signals.requests.load(SeqCst) != 0 {
            self.signals.limit.store(usize::MAX, Relaxed);
        }
    }

    pub(crate) fn random(&self) -> u64 {
        let mut x = self.seed.get();
        x ^= x << 13;
        x ^= x >> 7;
        x ^= x << 17;
        self.seed.set(x);
        x
    }

    pub(crate) fn become_safe(&self) {
        self.mutator.hand_in(&self.vm.heap);
        self.vm.handshake.leave();
    }

    pub(crate) fn become_running(&self) {
        self.vm.handshake.enter(|scavenge| self.vm.help(&scavenge));
        self.mutator.catch_up(&self.vm.heap);
    }

    /// Lets the world be stopped while `wait` runs. Objects may move meanwhile, so it must touch none.
    pub fn safely<T>(&self, wait: impl FnOnce() -> T) -> T {
        self.become_safe();
        let result = wait();
        self.become_running();
        result
    }

    /// Runs words until one halts. A word may return here at any time, having set `next`.
    pub(crate) fn drive(&self, first: Next) {
        self.next.set(first);
        while !self.halted.replace(false) {
            self.next.get().run(self);
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.vm.stacks.release(self.stack.get());
        self.vm.workers.lock().retain(|&worker| worker != self.attention());
        self.become_safe();
    }
}
