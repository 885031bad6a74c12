//! When and how the heap is collected, and where the roots are.

use super::scavenge::{Scavenge, Scavenger};
use super::{LARGEST_EDEN, SMALLEST_EDEN, SMALLEST_OLD, Space};
use crate::{Slot, World};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Instant;
use weft_heap::memory::fill_words;
use weft_heap::raw::RawSlot;

/// Under stress, every so many collections one is full, while the heap is small enough for that to be quick.
const STRESSED_FULL_PERIOD: usize = 128;
const STRESSED_FULL_BYTES: usize = 8 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Roots {
    /// At least those that may be young.
    Young,
    /// All but the literals of threaded code, which live only as long as their code does.
    ExceptCode,
    All,
}

impl World<'_> {
    /// Visits each root once. Some hold machine addresses, which lie outside the heap.
    pub(crate) fn each_root(&self, which: Roots, visit: &mut dyn FnMut(&Slot)) {
        let vm = self.vm();
        vm.stacks.each_root(visit);
        vm.scheduler.each_root(which, vm.heap.epoch(), visit);
        vm.each_table_root(which, visit);
        vm.methods.each_root(which, visit);
    }

    /// Collects the young objects, and the old ones too if they are due or `full` is asked for.
    /// Answers whether the live objects are within the heap limit.
    pub(crate) fn collect(&self, full: bool) -> bool {
        let (heap, stats) = (&self.vm().heap, self.vm().stats());
        let stressed = heap.stressed
            && heap.epoch() % STRESSED_FULL_PERIOD == STRESSED_FULL_PERIOD - 1
            && heap.old.used() < STRESSED_FULL_BYTES;
        let full = full || stressed || heap.wants_full_collection();
        let start = Instant::now();
        self.evict_parked_stacks();
        self.scavenge(full);
        if full {
            let before = heap.old.top.load(Relaxed);
            self.compact();
            let live = heap.old.used();
            let budget = (live * 2).max(live + SMALLEST_OLD).min(heap.limit.max(live + heap.limit / 16));
            heap.old_budget.store(budget, Relaxed);
            heap.old.mapped.fetch_min(heap.old.start + budget, Relaxed);
            heap.region.release(heap.old.start + budget, before + weft_heap::memory::GRANULE);
        }
        if full { &stats.full } else { &stats.young }.record(start.elapsed());
        if heap.stressed {
            self.verify(full).unwrap_or_else(|fault| panic!("the heap is damaged: {fault}"));
        }
        !full || heap.old.used() <= heap.limit
    }

    fn scavenge(&self, promote_all: bool) {
        let heap = &self.vm().heap;
        self.hand_in_remembered();
        let old_before = heap.old.used();
        let remembered = std::mem::take(&mut *heap.remembered.lock());
        let shared = Arc::new(Scavenge::new(promote_all, self.has_helpers()));
        self.share_work(&shared, || {
            let mut scavenger = Scavenger::new(&shared, heap);
            // A slot that already points into the new survivor space is a duplicate, and is dropped.
            let to_space = &heap.survivors[!heap.epoch() & 1];
            // SAFETY: a remembered slot is in old space.
            for slot in remembered.into_iter().map(|address| unsafe { Slot::at(address) }) {
                if !(to_space.start..to_space.end).contains(&(slot.get().bits() as usize)) {
                    scavenger.update_old(slot);
                }
            }
            self.each_root(Roots::Young, &mut |slot| _ = scavenger.update(slot));
            scavenger.drain();
        });
        shared.settle_weak_objects(heap);
        let (eden, from_space) = (heap.eden.used(), heap.survivor());
        heap.region.release(heap.eden.start + LARGEST_EDEN, heap.eden.start + eden);
        [&heap.eden, from_space].into_iter().for_each(|space| empty(space, heap.stressed));
        heap.epoch.fetch_add(1, Relaxed);
        self.forget_buffer();
        self.vm().methods.forget_old_roots(heap);
        if !heap.stressed {
            let survived = heap.survivor().used() + heap.old.used() - old_before;
            heap.survived.store(survived, Relaxed);
            heap.eden_budget.store(next_eden_budget(heap.eden_budget.load(Relaxed), survived), Relaxed);
        }
    }
}

/// A larger eden gives objects longer to die; a smaller one stays in the cache.
fn next_eden_budget(budget: usize, survived: usize) -> usize {
    if survived > budget / 32 {
        (budget * 2).min(LARGEST_EDEN)
    } else if survived < budget / 256 {
        (budget / 2).max(SMALLEST_EDEN)
    } else {
        budget
    }
}

fn empty(space: &Space, poison: bool) {
    if poison {
        // A stale reference then leads to a wild one, and fails at once.
        // SAFETY: nothing in the space is alive.
        unsafe { fill_words(space.start, space.used() / 8, 0xdead_dead_dead_de01) };
    }
    space.top.store(space.start, Relaxed);
}
