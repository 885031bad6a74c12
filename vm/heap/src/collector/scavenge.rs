//! The young collection: Cheney's algorithm, shared among the stopped workers.
//!
//! Eden's survivors go to a survivor space, and that space's survivors go to old space; or all go to old space, while
//! that is where they would end. Each thread copies into buffers of its own and scans behind itself; stretches that it
//! has no time for go on a common list. An object is claimed by swapping its header for the tagged address of its copy.

use super::ephemerons::key_of;
use super::target::Target;
use super::{Host, Roots};
use crate::holes::SMALLEST_HOLE;
use crate::memory::{GRANULE, copy_words, fill_words, prefetch};
use crate::pace::LARGEST_EDEN;
use crate::raw::{RawObject, RawSlot};
use crate::{ClassKey, Heap, Kind, Object, Slot, Value};
use parking_lot::Mutex;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// How many remembered slots are fetched ahead of the one in hand.
const LOOKAHEAD: usize = 16;
const EPHEMERON_ROUNDS: usize = 4;
const BUFFER_BYTES: usize = 32 << 10;
/// A stretch shorter than this is not worth handing over.
const SHARED_BYTES: usize = 2 << 10;

#[derive(Default)]
struct Work {
    unscanned: Vec<Range<usize>>,
    /// The threads that have joined and are not out of work. The collection ends when it falls to zero.
    busy: usize,
    weak: Vec<Object>,
    /// Copied ephemerons that have not been scanned, since their keys are young.
    ephemerons: Vec<Object>,
    /// The runs of old space that have been filled.
    promoted: Vec<Range<usize>>,
    /// What is left of the buffers of idle threads, in the survivor space and in old space.
    spare: Vec<[Range<usize>; 2]>,
}

/// What the threads of one young collection share.
pub struct Scavenge {
    work: Mutex<Work>,
    hungry: AtomicUsize,
    promote_all: bool,
    parallel: bool,
}

struct Scavenger<'a> {
    shared: &'a Scavenge,
    heap: &'a Heap,
    exhausted: &'a dyn Fn(),
    young: Range<usize>,
    to_space: Range<usize>,
    /// Objects below this address may go to the survivor space.
    first_aged: usize,
    survivor: Target,
    old: Target,
    /// Taken many at a time, since a lock for each small one would cost more than filling it.
    holes: Vec<Range<usize>>,
    remembered: Vec<usize>,
    weak: Vec<Object>,
    ephemerons: Vec<Object>,
}

impl Scavenge {
    fn new(promote_all: bool, parallel: bool) -> Scavenge {
        let work = Work { busy: 1, ..Work::default() };
        Scavenge { work: Mutex::new(work), hungry: AtomicUsize::new(0), promote_all, parallel }
    }

    fn offer(&self, stretch: Range<usize>) {
        if !stretch.is_empty() {
            self.work.lock().unscanned.push(stretch);
        }
    }

    /// Lends a stopped worker's thread to the collection, unless that is over. `exhausted` must not return.
    pub fn help(&self, heap: &Heap, exhausted: &dyn Fn()) {
        {
            let mut work = self.work.lock();
            if work.busy == 0 {
                return;
            }
            work.busy += 1;
        }
        Scavenger::new(self, heap, exhausted).drain();
    }

    /// Waits for stretches to scan. Answers none once every thread is waiting.
    fn wait_for_work(&self) -> Option<Vec<Range<usize>>> {
        let mut waiting = false;
        let backoff = crossbeam::utils::Backoff::new();
        loop {
            let mut work = self.work.lock();
            if !work.unscanned.is_empty() {
                work.busy += usize::from(waiting);
                self.hungry.store(0, Relaxed);
                let half = work.unscanned.len() / 2;
                return Some(work.unscanned.split_off(half));
            }
            work.busy -= usize::from(!waiting);
            if work.busy == 0 {
                return None;
            }
            drop(work);
            waiting = true;
            self.hungry.store(1, Relaxed);
            backoff.snooze();
        }
    }

    /// Once every thread is done: counts this one as busy again, if any ephemerons wait.
    fn reopen_for_ephemerons(&self) -> Option<Vec<Object>> {
        let mut work = self.work.lock();
        work.busy = usize::from(!work.ephemerons.is_empty());
        (work.busy > 0).then(|| std::mem::take(&mut work.ephemerons))
    }

    /// Once every thread is done: clears or updates the elements of the weak objects that were copied.
    fn settle_weak_objects(&self, heap: &Heap) {
        let to_space = heap.next_survivor().occupied();
        let mut remembered = Vec::new();
        for slot in self.work.lock().weak.iter().flat_map(|object| object.elements()) {
            let moved =
                |object: &Object| heap.is_young(object.value()) && !to_space.contains(&object.address());
            let Some(object) = slot.get().as_object().filter(moved) else { continue };
            let copy = object.word(0).get();
            slot.set(if copy.as_object().is_some() { copy } else { Value::NIL });
            if slot.address() < heap.eden.start && heap.is_young(slot.get()) {
                remembered.push(slot.address());
            }
        }
        heap.hand_in(&mut remembered);
    }
}

impl<'a> Scavenger<'a> {
    fn new(shared: &'a Scavenge, heap: &'a Heap, exhausted: &'a dyn Fn()) -> Scavenger<'a> {
        let to_space = heap.next_survivor();
        Scavenger {
            shared,
            heap,
            exhausted,
            young: heap.young(),
            to_space: to_space.start..to_space.end,
            first_aged: if shared.promote_all { 0 } else { heap.eden.end },
            survivor: Target::default(),
            old: Target::default(),
            holes: Vec::new(),
            remembered: Vec::new(),
            weak: Vec::new(),
            ephemerons: Vec::new(),
        }
    }

    /// Brings a slot up to date. Answers whether it now holds a young object.
    #[inline(always)]
    fn update(&mut self, slot: &Slot) -> bool {
        let Some(object) = slot.get().as_object() else { return false };
        if !self.young.contains(&object.address()) {
            return false;
        }
        if self.to_space.contains(&object.address()) {
            return true;
        }
        let copy = self.evacuate(object);
        slot.set(copy);
        copy.bits() as usize >= self.young.start
    }

    #[inline(always)]
    fn update_old(&mut self, slot: &Slot) {
        if self.update(slot) {
            self.remembered.push(slot.address());
        }
    }

    #[inline(always)]
    fn evacuate(&mut self, object: Object) -> Value {
        let header = object.word(0).get();
        if header.bits() & 1 != 0 {
            return header;
        }
        let key = ClassKey::from_header((header.bits() >> 32) as u32);
        let words = key.words(object.len_given(key));
        let copy = Object::from_address(self.room_for(words * 8, object.address() < self.first_aged));
        copy.word(0).set(header);
        // SAFETY: this thread has just taken the room.
        unsafe { copy_words(object.word(1).address(), copy.word(1).address(), words - 1) };
        if !self.shared.parallel {
            object.word(0).set(copy.value());
        } else if !object.word(0).compare_and_set(header, copy.value()) {
            let target = if copy.address() < self.young.start { &self.old } else { &self.survivor };
            target.buffer.top.set(copy.address());
            return object.word(0).get();
        }
        copy.value()
    }

    #[inline(always)]
    fn room_for(&mut self, bytes: usize, stays_young: bool) -> usize {
        let target = if stays_young { &self.survivor } else { &self.old };
        target.buffer.take(bytes).unwrap_or_else(|| self.refill(bytes, stays_young))
    }

    #[cold]
    fn refill(&mut self, bytes: usize, stays_young: bool) -> usize {
        if stays_young {
            match self.heap.next_survivor().take(bytes.max(BUFFER_BYTES)) {
                Some(room) => _ = self.survivor.move_to(room),
                None => self.first_aged = 0,
            }
        } else {
            let Some(room) = self.next_hole(bytes) else {
                (self.exhausted)();
                std::process::abort()
            };
            let rest = self.old.move_to(room);
            self.holes.extend((rest.len() >= SMALLEST_HOLE).then_some(rest));
        }
        self.share_if_wanted();
        self.room_for(bytes, stays_young && self.first_aged != 0)
    }

    fn next_hole(&mut self, bytes: usize) -> Option<Range<usize>> {
        if bytes > SMALLEST_HOLE {
            return self.heap.old.take(bytes, bytes.max(BUFFER_BYTES));
        }
        if self.holes.is_empty() {
            self.heap.old.take_holes(BUFFER_BYTES, &mut self.holes);
        }
        let hole = self.holes.pop();
        self.holes.last().inspect(|next| (0..4).for_each(|line| prefetch(next.start + line * 64)));
        hole
    }

    /// Hands what waits to be scanned to a thread that has nothing to do, if there is enough of it.
    fn share_if_wanted(&mut self) {
        if self.shared.hungry.load(Relaxed) != 0 {
            let lists = [&mut self.survivor.unscanned, &mut self.old.unscanned];
            if lists.iter().flat_map(|list| list.iter()).map(Range::len).sum::<usize>() >= SHARED_BYTES {
                self.shared.hungry.store(0, Relaxed);
                self.shared.work.lock().unscanned.extend(lists.into_iter().flat_map(|list| list.drain(..)));
            }
        }
    }

    /// Answers the slots of a weak object or an ephemeron that are to be scanned now.
    #[cold]
    fn put_off<'s>(&mut self, object: Object) -> &'s [Slot] {
        if object.key().kind() == Kind::Weak {
            self.weak.push(object);
            return object.slots();
        }
        if self.has_uncopied_key(object) {
            self.ephemerons.push(object);
            return &[];
        }
        object.references()
    }

    fn has_uncopied_key(&self, ephemeron: Object) -> bool {
        key_of(ephemeron).and_then(Value::as_object).is_some_and(|key| {
            self.young.contains(&key.address())
                && !self.to_space.contains(&key.address())
                && key.header() & 1 == 0
        })
    }

    /// With all else copied: scans those whose keys have been, or else makes mourners of them all. A long chain would
    /// take a round for each link, so after a few the rest are kept, for a cycle over old space to judge.
    fn settle_ephemerons(mut self, mut waiting: Vec<Object>, round: usize) {
        let mut due: Vec<Object> = waiting.extract_if(.., |it| !self.has_uncopied_key(*it)).collect();
        if due.is_empty() {
            self.heap.mourners.lock().extend(waiting.iter().rev().map(|it| Slot::new(it.value())));
        }
        if due.is_empty() || round >= EPHEMERON_ROUNDS {
            due.append(&mut waiting);
        }
        self.ephemerons = waiting;
        for slot in due.into_iter().flat_map(Object::references) {
            if slot.address() < self.young.start { self.update_old(slot) } else { _ = self.update(slot) }
        }
        self.drain();
    }

    fn scan(&mut self, stretch: Range<usize>) {
        let is_old = stretch.start < self.young.start;
        let mut address = stretch.start;
        while address < stretch.end {
            let object = Object::from_address(address);
            address += object.size() * 8;
            let mut slots = object.references();
            if matches!(object.key().kind(), Kind::Weak | Kind::Ephemeron) {
                slots = self.put_off(object);
            }
            if is_old {
                slots.iter().for_each(|slot| self.update_old(slot));
            } else {
                slots.iter().for_each(|slot| _ = self.update(slot));
            }
            if stretch.end - address > SHARED_BYTES && self.shared.hungry.load(Relaxed) != 0 {
                self.shared.hungry.store(0, Relaxed);
                return self.shared.offer(address..stretch.end);
            }
        }
    }

    /// Scans until no thread has anything left to scan.
    fn drain(mut self) {
        loop {
            let stretches = [self.survivor.take_unscanned(), self.old.take_unscanned()];
            if stretches.iter().all(Range::is_empty) {
                self.hand_in();
                let Some(stretches) = self.shared.wait_for_work() else { break };
                let [survivor, old] = self.shared.work.lock().spare.pop().unwrap_or_default();
                self.survivor.move_to(survivor);
                self.old.move_to(old);
                self.old.unscanned = stretches;
            }
            self.share_if_wanted();
            stretches.into_iter().for_each(|stretch| self.scan(stretch));
        }
    }

    /// Before this thread counts as idle, since the collection may end at any moment after that.
    fn hand_in(&mut self) {
        let spare = [&mut self.survivor, &mut self.old].map(|target| target.move_to(0..0));
        self.holes.drain(..).for_each(|hole| self.heap.old.take_back(hole));
        self.heap.hand_in(&mut self.remembered);
        let mut work = self.shared.work.lock();
        work.weak.append(&mut self.weak);
        work.ephemerons.append(&mut self.ephemerons);
        work.spare.push(spare);
        work.promoted.append(&mut self.old.filled);
    }
}

impl Heap {
    pub(super) fn scavenge(&self, host: &dyn Host, promotes_all: bool) {
        let promotes_all = promotes_all || self.young_pace.lock().streak > 0;
        let (aged, old_before) = (self.survivor().used(), self.old.used());
        let remembered = std::mem::take(&mut *self.remembered.lock());
        let shared = Arc::new(Scavenge::new(promotes_all, host.has_helpers()));
        let exhausted = || host.exhausted();
        let aside = host.has_helpers().then(|| self.cycle.aside.lock());
        host.share_work(&shared, &mut || {
            let mut scavenger = Scavenger::new(&shared, self, &exhausted);
            for (index, &address) in remembered.iter().enumerate() {
                remembered.get(index + LOOKAHEAD).inspect(|&&later| prefetch(later));
                // A slot that already points into the new survivor space is a duplicate, and is dropped.
                let slot = self.old_slot(address);
                if !scavenger.to_space.contains(&(slot.get().bits() as usize)) {
                    scavenger.update_old(slot);
                }
            }
            self.each_root(host, Roots::Young, &mut |slot| _ = scavenger.update(slot));
            scavenger.drain();
        });
        drop(aside);
        for round in 0.. {
            let Some(waiting) = shared.reopen_for_ephemerons() else { break };
            Scavenger::new(&shared, self, &exhausted).settle_ephemerons(waiting, round);
        }
        shared.settle_weak_objects(self);
        for [survivor, old] in shared.work.lock().spare.drain(..) {
            self.next_survivor().take_back(&survivor);
            self.old.take_back(old);
        }
        if self.is_marking() {
            let mut inbox = self.cycle.inbox.lock();
            inbox.promoted.append(&mut shared.work.lock().promoted);
            inbox.stored.push(remembered);
        }
        self.region.release(self.eden.start + LARGEST_EDEN, self.eden.occupied().end);
        for space in [&self.eden, self.survivor()] {
            if self.settings.is_stressed() {
                self.poison(space.occupied());
            }
            space.top.store(space.start, Relaxed);
        }
        self.epoch.fetch_add(1, Relaxed);
        if !self.settings.is_stressed() {
            let mut pace = self.young_pace.lock();
            let promoted = self.old.used() - old_before;
            pace.note(aged, self.survivor().used(), promoted);
            self.appetite.store(if promoted > GRANULE / 2 { 8 * GRANULE } else { 0 }, Relaxed);
            self.eden_budget.store(pace.eden, Relaxed);
        }
    }

    /// A stale reference into `dead` then leads to a wild one, and fails at once.
    pub(super) fn poison(&self, dead: Range<usize>) {
        // SAFETY: the stretch is a part of this heap in which nothing is alive.
        unsafe { fill_words(dead.start, dead.len() / 8, 0xdead_dead_dead_de01) };
    }
}
