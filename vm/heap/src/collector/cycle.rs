//! The phases of a cycle over old space, and who does their work: the collector's thread, helped by pauses.

use super::mark::{Inbox, Marker};
use super::sweep::Sweep;
use super::{Host, Pause, Roots};
use crate::memory::GRANULE;
use crate::pace::OldPace;
use crate::{Heap, Object};
use parking_lot::{Mutex, MutexGuard};
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicU8, AtomicUsize};
use std::time::{Duration, Instant};

/// The bytes of objects that are scanned between two looks at the clock or the lock: about 0.1 ms.
const SLICE: usize = 64 << 10;
/// The most that a pause spends on helping, and on its first try to end a marking.
const HELP: Duration = Duration::from_millis(4);
const ENDING: Duration = Duration::from_millis(2);
/// Each so many tries that fail double the time of the next, so that one must succeed.
const PATIENCE: u32 = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    Idle,
    Marking,
    Sweeping,
}

pub(super) struct Work {
    pub(super) marker: Marker,
    pub(super) sweep: Sweep,
    failed_tries: u32,
}

pub(crate) struct Cycle {
    /// Held for a slice at a time.
    work: Mutex<Work>,
    pub(super) inbox: Mutex<Inbox>,
    /// Changes only under the lock of `work`; and to or from marking only in a pause.
    phase: AtomicU8,
    /// The marker has run out of work, so the next pause should try to end the marking.
    is_dry: AtomicBool,
    traced: AtomicUsize,
    has_thread: AtomicBool,
    /// Held while several threads share a young collection. The collector's thread waits meanwhile, since all would
    /// wait for one whose core it took.
    pub(super) aside: Mutex<()>,
}

impl Cycle {
    pub(crate) fn new(old: Range<usize>, attachment: fn(Object) -> Option<usize>) -> Option<Cycle> {
        let work = Work { marker: Marker::new(old, attachment)?, sweep: Sweep::default(), failed_tries: 0 };
        let (inbox, phase, is_dry, traced, has_thread, aside) = Default::default();
        Some(Cycle { work: Mutex::new(work), inbox, phase, is_dry, traced, has_thread, aside })
    }

    pub(super) fn phase(&self) -> Phase {
        [Phase::Idle, Phase::Marking, Phase::Sweeping][usize::from(self.phase.load(Acquire))]
    }

    fn enter(&self, phase: Phase) {
        self.is_dry.store(false, Relaxed);
        self.phase.store(phase as u8, Release);
    }

    pub(super) fn is_dry(&self) -> bool {
        self.is_dry.load(Relaxed)
    }

    fn has_work(&self) -> bool {
        self.phase() != Phase::Idle && !self.is_dry()
    }
}

impl Heap {
    pub(crate) fn is_marking(&self) -> bool {
        self.cycle.phase() == Phase::Marking
    }

    /// Does a slice of whatever there is to do. Answers whether there is more.
    fn step(&self, work: &mut Work) -> bool {
        match self.cycle.phase() {
            Phase::Idle => {}
            Phase::Marking => {
                work.marker.receive(std::mem::take(&mut self.cycle.inbox.lock()));
                if work.marker.drain(SLICE) {
                    self.cycle.is_dry.store(true, Relaxed);
                    self.old_budget.store(0, Relaxed);
                }
                self.cycle.traced.store(work.marker.traced, Relaxed);
            }
            Phase::Sweeping => {
                if work.sweep.advance(self, &mut work.marker) {
                    self.cycle.enter(Phase::Idle);
                }
            }
        }
        self.cycle.has_work()
    }

    /// The thread ends when it runs out of work, so an idle program has none. If the system refuses one, or it ends
    /// just as more work comes, the next pause tries again, and pauses do the work that falls behind.
    pub(super) fn work_in_background(self: &Arc<Heap>) {
        let has_work = self.cycle.has_work() || !self.room_to_map().is_empty();
        if !has_work || self.cycle.has_thread.swap(true, Acquire) {
            return;
        }
        let heap = self.clone();
        let run = move || {
            let mut work = heap.cycle.work.lock();
            let between = || {
                drop(heap.cycle.aside.lock());
                heap.map_ahead()
            };
            while heap.step(&mut work) | MutexGuard::unlocked_fair(&mut work, between) {}
            heap.cycle.has_thread.store(false, Release);
        };
        if std::thread::Builder::new().name("weft-collector".into()).spawn(run).is_err() {
            self.cycle.has_thread.store(false, Release);
        }
    }

    /// The part above old space's top that promotion will soon reach, and that the system has not mapped.
    fn room_to_map(&self) -> Range<usize> {
        let space = &self.old.space;
        let top = space.occupied().end;
        let ahead = self.appetite.load(Relaxed).saturating_sub(self.old.free_bytes());
        space.mapped.load(Relaxed).max(top)..(top + ahead).min(space.end)
    }

    /// A first touch of a page costs more than copying into it, so this thread makes it. Answers whether it had to.
    fn map_ahead(&self) -> bool {
        let room = self.room_to_map();
        if !room.is_empty() {
            let end = (room.start + 1).next_multiple_of(GRANULE);
            self.old.space.mapped.fetch_max(end, Relaxed);
            self.region.populate(room.start, end);
        }
        !room.is_empty()
    }

    /// Sweeps for a moment, if that is going on, until there `is_enough`.
    pub(crate) fn sweep_until(&self, is_enough: impl Fn() -> bool) {
        let mut deadline = None;
        while self.cycle.phase() == Phase::Sweeping
            && !is_enough()
            && Instant::now() < *deadline.get_or_insert_with(|| Instant::now() + HELP)
        {
            self.step(&mut self.cycle.work.lock());
        }
    }

    /// Marks for a while if marking has fallen behind allocation, and answers whether it had.
    pub(super) fn help_to_mark(&self) -> bool {
        let due = self.old_pace.lock().due(self.burden());
        if self.cycle.traced.load(Relaxed) >= due && !self.settings.marks_always {
            return false;
        }
        let (mut work, deadline) = (self.cycle.work.lock(), Instant::now() + HELP);
        while self.step(&mut work) && work.marker.traced < due && Instant::now() < deadline {}
        true
    }

    pub(super) fn start_marking(&self, host: &dyn Host) {
        let mut work = self.cycle.work.lock();
        work.failed_tries = 0;
        self.is_hastened.store(false, Relaxed);
        self.old_pace.lock().start = self.burden();
        self.cycle.traced.store(0, Relaxed);
        self.each_root(host, Roots::Strong, &mut |slot| work.marker.reach(slot.get()));
        self.cycle.enter(Phase::Marking);
    }

    /// Marks all that is left, unless the time runs out. Nothing is young.
    fn finish_marking(&self, host: &dyn Host, marker: &mut Marker, time: Option<Duration>) -> bool {
        marker.receive(std::mem::take(&mut self.cycle.inbox.lock()));
        self.each_root(host, Roots::Strong, &mut |slot| marker.reach(slot.get()));
        self.mourners.lock().iter().for_each(|mourner| marker.keep_key_of(mourner.get()));
        host.trace(marker, true);
        let deadline = time.map(|time| Instant::now() + time);
        loop {
            while !marker.drain(SLICE) {
                if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
                    return false;
                }
            }
            host.trace(marker, false);
            if marker.is_drained() && !marker.settle_ephemerons(&mut self.mourners.lock()) {
                break;
            }
        }
        marker.clear_weak_slots();
        host.prune(marker);
        true
    }

    pub(super) fn try_to_end_marking(&self, host: &dyn Host) -> bool {
        let work = &mut *self.cycle.work.lock();
        let time = ENDING * (1 << (work.failed_tries / PATIENCE).min(20));
        if !self.finish_marking(host, &mut work.marker, Some(time)) {
            work.failed_tries += 1;
            self.cycle.is_dry.store(false, Relaxed);
            return false;
        }
        if self.settings.marks_always {
            crate::verify::verify_marks(self, host, &work.marker)
                .unwrap_or_else(|fault| panic!("marking has gone wrong: {fault}"));
        }
        self.evacuate(host, &mut work.marker);
        let (limit, newcomers) = (self.settings.limit, work.marker.newcomers);
        // An object that is promoted just as the marker comes by is counted twice.
        let live = (work.marker.traced + newcomers).min(self.old.used());
        // Only a full collection may raise the ceiling past the limit, since only that tells the program of it.
        let pace = OldPace::after(live.min(limit), newcomers.min(live).min(limit), limit);
        self.plan(pace);
        self.old.start_over(live);
        work.marker.forget();
        work.sweep = Sweep::new(self.old.space.occupied(), pace.goal.saturating_sub(live));
        self.cycle.enter(Phase::Sweeping);
        true
    }

    /// Gives up a marking that is under way. For whoever changes what an old object keeps alive, other than by a
    /// store with the write barrier. The world must be stopped.
    pub fn abandon_marking(&self) {
        if self.is_marking() {
            self.abandon(&mut self.cycle.work.lock());
        }
    }

    fn abandon(&self, work: &mut Work) {
        if self.cycle.phase() != Phase::Idle {
            work.marker.marks.set(self.old.space.occupied(), false);
            *self.cycle.inbox.lock() = Inbox::default();
            self.cycle.enter(Phase::Idle);
        }
        work.marker.forget();
    }

    pub(super) fn collect_fully(&self, host: &dyn Host) -> Pause {
        self.abandon(&mut self.cycle.work.lock());
        self.scavenge(host, true);
        let marker = &mut self.cycle.work.lock().marker;
        self.finish_marking(host, marker, None);
        let pace = OldPace::after(marker.traced, 0, self.settings.limit);
        self.compact(host, marker, pace.goal);
        self.plan(pace);
        self.is_hastened.store(false, Relaxed);
        marker.forget();
        Pause::Full
    }
}
