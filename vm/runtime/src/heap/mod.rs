//! The shared, generational heap.
//!
//! ```text
//! [ old …                        ][ eden …   ][ survivor ][ survivor ]
//!                                 ^ young_start
//! ```
//!
//! Invariants:
//! - Allocation never collects. It takes from a reserve and asks for a collection at the next poll.
//! - Every old slot that holds a young object is in the remembered set.
//! - No heap object refers to a stack.

mod allocate;
mod collect;
mod compact;
mod forward;
mod marks;
mod scavenge;
mod verify;

pub(crate) use allocate::Buffer;
pub(crate) use collect::Roots;
pub(crate) use scavenge::Scavenge;

use crate::{Options, Value};
use parking_lot::Mutex;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::Duration;
use weft_heap::memory::{GRANULE, Region};
use weft_heap::raw::RawObject;

/// Where old space starts, unless another machine of this program is there. The built-in image is laid out for it.
pub(crate) const HOME: usize = 1 << 33;
/// Eden starts small enough to stay in the last-level cache, and grows while much of it survives.
const SMALLEST_EDEN: usize = 4 << 20;
const LARGEST_EDEN: usize = 32 << 20;
const STRESSED_EDEN: usize = 16 << 10;
/// Room for what is allocated between asking for a collection and reaching a poll.
const EDEN_RESERVE: usize = 256 << 20;
const SURVIVOR_SIZE: usize = 8 << 20;
/// Old space may reach this size before it is first collected.
const SMALLEST_OLD: usize = 32 << 20;

/// Says whether a table of roots may hold young objects. Two collections make every object old.
#[derive(Default)]
pub(crate) struct Freshness(AtomicUsize);

impl Freshness {
    pub(crate) fn touch(&self, epoch: usize) {
        self.0.store(epoch + 2, Relaxed);
    }

    pub(crate) fn is_among(&self, which: Roots, epoch: usize) -> bool {
        which != Roots::Young || epoch < self.0.load(Relaxed)
    }
}

pub(crate) struct Space {
    start: usize,
    end: usize,
    top: AtomicUsize,
    /// The system has mapped the pages up to here.
    mapped: AtomicUsize,
}

impl Space {
    fn new(start: usize, size: usize) -> Space {
        Space { start, end: start + size, top: AtomicUsize::new(start), mapped: AtomicUsize::new(start) }
    }

    fn take(&self, bytes: usize) -> Option<usize> {
        self.top.fetch_update(Relaxed, Relaxed, |top| (bytes <= self.end - top).then_some(top + bytes)).ok()
    }

    fn occupied(&self) -> Range<usize> {
        self.start..self.top.load(Relaxed)
    }

    fn used(&self) -> usize {
        self.occupied().len()
    }
}

pub(crate) struct Heap {
    region: Region,
    old: Space,
    eden: Space,
    survivors: [Space; 2],
    /// Counts young collections. Its low bit picks the survivor space that is in use.
    epoch: AtomicUsize,
    eden_budget: AtomicUsize,
    old_budget: AtomicUsize,
    /// Addresses of old slots, handed in by workers as they stop.
    remembered: Mutex<Vec<usize>>,
    /// What the last young collection copied.
    survived: AtomicUsize,
    limit: usize,
    stressed: bool,
    pub(crate) last_act: OnceLock<Arc<dyn Fn() + Send + Sync>>,
}

impl Heap {
    pub(crate) fn new(options: &Options) -> Option<Heap> {
        const YOUNG: usize = EDEN_RESERVE + 2 * SURVIVOR_SIZE;
        // Old space has room for garbage beside the live objects, and for all of eden to be promoted.
        let old_size = |limit: usize| (limit + limit / 4 + 2 * YOUNG).next_multiple_of(GRANULE);
        let limits =
            std::iter::successors(Some(options.max_heap.min(1 << 40)), |&n| (n > GRANULE).then_some(n / 2));
        let (limit, region) = limits.into_iter().find_map(|limit| {
            Some((limit, Region::reserve_near(HOME, old_size(limit) + YOUNG + GRANULE)?))
        })?;
        let old = Space::new(region.start().next_multiple_of(GRANULE), old_size(limit));
        let eden = Space::new(old.end, EDEN_RESERVE);
        // The first pages stay small, so that a short program touches little memory.
        region.prefer_huge_pages(old.start + 2 * GRANULE, old.end);
        region.prefer_huge_pages(eden.start + GRANULE, region.end());
        Some(Heap {
            survivors: [0, 1].map(|n| Space::new(eden.end + n * SURVIVOR_SIZE, SURVIVOR_SIZE)),
            epoch: AtomicUsize::new(0),
            eden_budget: AtomicUsize::new(if options.stress.collect { STRESSED_EDEN } else { SMALLEST_EDEN }),
            old_budget: AtomicUsize::new(SMALLEST_OLD.min(limit)),
            remembered: Mutex::default(),
            survived: AtomicUsize::new(0),
            stressed: options.stress.collect,
            last_act: OnceLock::new(),
            region,
            old,
            eden,
            limit,
        })
    }

    /// Has the system map a stretch that is about to be filled, which is quicker than a fault for each page.
    /// A huge page costs less than an eighth of it does in small ones.
    pub(crate) fn prepare(&self, start: usize, bytes: usize) {
        self.region.prefer_huge_pages(start, start + bytes + GRANULE / 8 * 7);
        self.region.populate(start, start + bytes);
    }

    /// Gives a stretch that nothing has used the contents `words`.
    pub(crate) fn take_over(&self, start: usize, words: &'static [[u8; 8]]) {
        self.region.take_over(start, words);
    }

    /// Has the system map what the next young collection is likely to copy into. A first touch costs more
    /// than the copying, and this way the other workers run meanwhile.
    pub(crate) fn prepare_for_collection(&self) {
        let bytes =
            if self.epoch() == 0 { GRANULE / 2 } else { (2 * self.survived.load(Relaxed)).min(2 * GRANULE) };
        for space in [&self.survivors[!self.epoch() & 1], &self.old] {
            let (top, end) = (space.top.load(Relaxed), (space.top.load(Relaxed) + bytes).min(space.end));
            let from = space.mapped.fetch_max(end, Relaxed).max(top);
            if from < end {
                self.region.populate(from, end);
            }
        }
    }

    pub(crate) fn young_start(&self) -> usize {
        self.eden.start
    }

    pub(crate) fn epoch(&self) -> usize {
        self.epoch.load(Relaxed)
    }

    fn survivor(&self) -> &Space {
        &self.survivors[self.epoch() & 1]
    }

    fn young(&self) -> Range<usize> {
        self.eden.start..self.survivors[1].end
    }

    /// Safe on any stack word: a native PC may look like a reference, but not like one into the heap.
    pub(crate) fn is_young(&self, value: Value) -> bool {
        value.as_object().is_some_and(|object| self.young().contains(&object.address()))
    }

    pub(crate) fn used(&self) -> usize {
        self.old.used() + self.eden.used() + self.survivor().used()
    }

    pub(crate) fn wants_collection(&self) -> bool {
        self.eden.used() >= self.eden_budget.load(Relaxed) || self.wants_full_collection()
    }

    /// Whether a collection was asked for long ago, and some worker has met no poll since.
    pub(crate) fn is_overdue(&self) -> bool {
        self.eden.used() > EDEN_RESERVE / 4
    }

    /// Brings the next full collection nearer, for memory outside the heap that only it can free.
    pub(crate) fn charge(&self, bytes: usize) {
        let _ = self.old_budget.fetch_update(Relaxed, Relaxed, |budget| Some(budget.saturating_sub(bytes)));
    }

    fn wants_full_collection(&self) -> bool {
        self.old.used() >= self.old_budget.load(Relaxed)
    }

    pub(crate) fn hand_in(&self, slots: &mut Vec<usize>) {
        if !slots.is_empty() {
            self.remembered.lock().append(slots);
        }
    }

    /// The end of the road: the reserve behind the heap limit is gone too.
    #[cold]
    pub(crate) fn exhausted(&self) -> ! {
        if let Some(last_act) = self.last_act.get().cloned() {
            // This thread may hold a lock that it needs.
            let (sender, done) = std::sync::mpsc::channel();
            let _ = std::thread::Builder::new().spawn(move || {
                last_act();
                sender.send(())
            });
            let _ = done.recv_timeout(Duration::from_secs(5));
        }
        crate::complain("out of memory, with no room left to signal OutOfMemory");
        std::process::exit(1)
    }
}
