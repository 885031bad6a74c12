//! The shared, generational heap.
//!
//! ```text
//! [ old …                        ][ eden …   ][ survivor ][ survivor ]
//! ```
//!
//! Invariants:
//! - Allocation never collects. It takes from a reserve, and its caller asks for a collection at the next poll.
//! - Every old slot that holds a young object is in the remembered set.
//! - No heap object refers to a stack.

use crate::collector::{Cycle, Roots};
use crate::header::MOURNED;
use crate::memory::{GRANULE, Region};
use crate::old::OldSpace;
use crate::pace::{OldPace, SMALLEST_EDEN, YoungPace};
use crate::raw::RawObject;
use crate::space::Space;
use crate::{Object, Slot, Value};
use parking_lot::Mutex;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

/// Where old space starts, unless another machine of this program is there. The built-in image is laid out for it.
pub const HOME: usize = 1 << 33;
const STRESSED_EDEN: usize = 16 << 10;
const MARKING_EDEN: usize = 64 << 10;
/// Room for what is allocated between asking for a collection and reaching a poll.
const EDEN_RESERVE: usize = 256 << 20;
const SURVIVOR_SIZE: usize = 8 << 20;
const YOUNG_SIZE: usize = EDEN_RESERVE + 2 * SURVIVOR_SIZE;

#[derive(Clone, Copy)]
pub struct Settings {
    /// The most bytes that live objects may take.
    pub limit: usize,
    /// Collect every few kilobytes, and verify the heap.
    pub collects_often: bool,
    /// Start each cycle when the last has ended, move what it can, and verify its marks.
    pub marks_always: bool,
    /// For a closure or Frame: what it keeps alive outside the heap. This is called on the collector's thread, and may
    /// read only the object.
    pub attachment: fn(Object) -> Option<usize>,
}

impl Settings {
    pub(crate) fn is_stressed(&self) -> bool {
        self.collects_often || self.marks_always
    }
}

/// Says whether a table of roots may hold young objects. Two collections make every object old.
#[derive(Default)]
pub struct Freshness(AtomicUsize);

impl Freshness {
    pub fn touch(&self, epoch: usize) {
        self.0.store(epoch + 2, Relaxed);
    }

    pub fn is_among(&self, which: Roots, epoch: usize) -> bool {
        which != Roots::Young || epoch < self.0.load(Relaxed)
    }
}

pub struct Heap {
    pub(crate) region: Region,
    pub(crate) old: OldSpace,
    pub(crate) eden: Space,
    pub(crate) survivors: [Space; 2],
    /// Counts young collections. Its low bit picks the survivor space that is in use.
    pub(crate) epoch: AtomicUsize,
    /// A collection is due when eden, or old space with what has been charged, holds so much.
    pub(crate) eden_budget: AtomicUsize,
    pub(crate) old_budget: AtomicUsize,
    pub(crate) charged: AtomicUsize,
    /// How far ahead of promotion the collector's thread is to have old space mapped.
    pub(crate) appetite: AtomicUsize,
    pub(crate) is_hastened: AtomicBool,
    pub(crate) young_pace: Mutex<YoungPace>,
    pub(crate) old_pace: Mutex<OldPace>,
    /// Addresses of old slots, handed in by threads as they stop.
    pub(crate) remembered: Mutex<Vec<usize>>,
    /// Ephemerons whose keys nothing else has, until the program takes them.
    pub(crate) mourners: Mutex<Vec<Slot>>,
    pub(crate) cycle: Cycle,
    pub(crate) settings: Settings,
}

impl Heap {
    /// Halves the limit until the system grants the address space.
    pub fn new(settings: Settings) -> Option<Heap> {
        let halve = |&limit: &usize| (limit > GRANULE).then_some(limit / 2);
        std::iter::successors(Some(settings.limit.min(1 << 40)), halve)
            .find_map(|limit| Heap::reserve(Settings { limit, ..settings }))
    }

    /// The most that the limit may be if the heap is to take so much address space.
    pub fn limit_within(address_space: usize) -> usize {
        address_space.saturating_sub(3 * YOUNG_SIZE + 2 * GRANULE) / 4 * 3
    }

    fn reserve(settings: Settings) -> Option<Heap> {
        // Old space has room for garbage beside the live objects, and for all of eden to be promoted.
        let old_size = (settings.limit + settings.limit / 4 + 2 * YOUNG_SIZE).next_multiple_of(GRANULE);
        let region = Region::reserve_near(HOME, old_size + YOUNG_SIZE + GRANULE)?;
        let old = OldSpace::new(region.start().next_multiple_of(GRANULE), old_size);
        let eden = Space::new(old.space.end, EDEN_RESERVE);
        // The first pages stay small, so that a short program touches little memory.
        region.prefer_huge_pages(old.space.start + 2 * GRANULE, old.space.end);
        region.prefer_huge_pages(eden.start + GRANULE, region.end());
        let old_pace = OldPace::after(0, 0, settings.limit);
        let eden_budget = match settings {
            Settings { collects_often: true, .. } => STRESSED_EDEN,
            Settings { marks_always: true, .. } => MARKING_EDEN,
            _ => SMALLEST_EDEN,
        };
        Some(Heap {
            cycle: Cycle::new(old.space.start..old.space.end, settings.attachment)?,
            survivors: [0, 1].map(|n| Space::new(eden.end + n * SURVIVOR_SIZE, SURVIVOR_SIZE)),
            epoch: AtomicUsize::new(0),
            eden_budget: AtomicUsize::new(eden_budget),
            old_budget: AtomicUsize::new(old_pace.trigger),
            charged: AtomicUsize::new(0),
            appetite: AtomicUsize::new(0),
            is_hastened: AtomicBool::new(false),
            young_pace: Mutex::new(YoungPace { eden: SMALLEST_EDEN, streak: 0, survived: 0 }),
            old_pace: Mutex::new(old_pace),
            remembered: Mutex::default(),
            mourners: Mutex::default(),
            region,
            old,
            eden,
            settings,
        })
    }

    /// Has the system map a stretch that is about to be filled, which is quicker than a fault for each page.
    /// A huge page costs less than an eighth of it does in small ones.
    pub fn prepare(&self, start: usize, bytes: usize) {
        self.region.prefer_huge_pages(start, start + bytes + GRANULE / 8 * 7);
        self.region.populate(start, start + bytes);
    }

    /// Gives a stretch that nothing has used the contents `words`.
    pub fn take_over(&self, start: usize, words: &'static [[u8; 8]]) {
        self.region.take_over(start, words);
    }

    /// Has the system map what the next young collection is likely to copy into. A first touch costs more
    /// than the copying, and this way the other threads run meanwhile.
    pub fn prepare_for_collection(&self) {
        let survived = self.young_pace.lock().survived;
        let bytes = if self.epoch() == 0 { GRANULE / 2 } else { (2 * survived).min(2 * GRANULE) };
        let old = (self.old.free_bytes() < bytes).then_some(&self.old.space);
        for space in old.into_iter().chain([self.next_survivor()]) {
            let (top, end) = (space.top.load(Relaxed), (space.top.load(Relaxed) + bytes).min(space.end));
            let from = space.mapped.fetch_max(end, Relaxed).max(top);
            if from < end {
                self.region.populate(from, end);
            }
        }
    }

    pub fn epoch(&self) -> usize {
        self.epoch.load(Relaxed)
    }

    pub(crate) fn survivor(&self) -> &Space {
        &self.survivors[self.epoch() & 1]
    }

    pub(crate) fn next_survivor(&self) -> &Space {
        &self.survivors[!self.epoch() & 1]
    }

    pub(crate) fn young(&self) -> Range<usize> {
        self.eden.start..self.survivors[1].end
    }

    /// Safe on any stack word: a native PC may look like a reference, but not like one into the heap.
    pub fn is_young(&self, value: Value) -> bool {
        value.as_object().is_some_and(|object| self.young().contains(&object.address()))
    }

    pub fn used(&self) -> usize {
        self.old.used() + self.eden.used() + self.survivor().used()
    }

    /// Room in old space, unless even the reserve behind the limit is gone.
    pub fn allocate_old(&self, bytes: usize) -> Option<usize> {
        self.sweep_until(|| self.old.has_hole_for(bytes));
        self.old.take(bytes, bytes).map(|room| room.start)
    }

    /// Whether an old object of this many bytes would leave the heap within its limit, as it is now.
    pub fn has_room_for(&self, bytes: usize) -> bool {
        bytes.saturating_add(self.old.used()) <= self.settings.limit
            && (!self.is_crowded_by(bytes) || self.old.has_hole_for(bytes))
    }

    /// Whether so many more bytes at the top of old space would leave too little for promoting eden.
    pub(crate) fn is_crowded_by(&self, bytes: usize) -> bool {
        self.old.space.occupied().end + bytes + YOUNG_SIZE + YOUNG_SIZE / 2 > self.old.space.end
    }

    pub fn wants_collection(&self) -> bool {
        self.eden.used() >= self.eden_budget.load(Relaxed) || self.burden() >= self.old_budget.load(Relaxed)
    }

    /// Whether a collection was asked for long ago, and some thread has met no poll since.
    pub fn is_overdue(&self) -> bool {
        self.eden.used() > EDEN_RESERVE / 4
    }

    /// Brings the next cycle nearer, for memory outside the heap that only it can free.
    pub fn charge(&self, bytes: usize) {
        self.charged.fetch_add(bytes, Relaxed);
    }

    /// Starts a cycle as soon as one can, for something scarce that only it can free.
    pub fn hasten(&self) {
        self.is_hastened.store(true, Relaxed);
        self.old_budget.store(0, Relaxed);
    }

    pub(crate) fn burden(&self) -> usize {
        self.old.used() + self.charged.load(Relaxed)
    }

    pub(crate) fn hand_in(&self, slots: &mut Vec<usize>) {
        if !slots.is_empty() {
            self.remembered.lock().append(slots);
        }
    }

    /// The remembered slots that have been handed in, each once.
    pub fn remembered_slots(&self) -> Vec<&Slot> {
        let mut addresses = self.remembered.lock().clone();
        addresses.sort_unstable();
        addresses.dedup();
        addresses.into_iter().map(|address| self.old_slot(address)).collect()
    }

    /// `address` is that of a slot of an old object, dead or alive, that no sweep has freed.
    #[inline(always)]
    pub(crate) fn old_slot(&self, address: usize) -> &Slot {
        debug_assert!(self.old.space.occupied().contains(&address));
        Object::from_address(address).word(0)
    }

    /// An ephemeron whose key was found to have no other holder. From now on it is an ordinary object.
    pub fn take_mourner(&self) -> Option<Object> {
        // One that waits long may be found again.
        let mut mourners = self.mourners.lock();
        let mut taken = std::iter::from_fn(|| mourners.pop()).filter_map(|slot| slot.get().as_object());
        taken.find(|it| it.header() & MOURNED == 0).inspect(|it| it.set_flag(MOURNED, true))
    }

    pub fn has_mourners(&self) -> bool {
        !self.mourners.lock().is_empty()
    }
}
