//! The collector: young collections that stop the program, and cycles over old space that run beside it.
//!
//! ```text
//! idle ──pause──► marking ──pause──► sweeping ────► idle
//!                  ▲    │ its time ran out
//!                  └────┘
//! ```
//!
//! Every pause starts with a young collection. Those that start and end marking promote all that survives, so that the
//! roots and old space are then the whole heap. Threads learn of the phase only as they leave a pause.
//!
//! The invariant of marking: **if a slot that the marker has passed holds an unmarked old object, that slot is
//! remembered or in the inbox, or it is weak.** The write barrier keeps it, by remembering every store of an object into
//! an old slot. Each young collection hands those slots to the marker, with the objects that it has promoted. So once
//! a pause has looked at the roots again and the marker has no work left, all that can be reached is marked.
//!
//! No old object moves or is freed while the marker runs, and it never follows a reference to a young one. So it need
//! not stop for young collections.

mod compact;
mod cycle;
mod ephemerons;
mod evacuate;
mod host;
mod mark;
mod scavenge;
mod sweep;
mod target;

pub(crate) use cycle::Cycle;
pub use host::{Host, Roots};
pub use mark::Marker;
pub use scavenge::Scavenge;

use crate::Heap;
use crate::pace::OldPace;
use cycle::Phase;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

/// Under stress, every so many collections one is full, while the heap is small enough for that to be quick.
const STRESSED_FULL_PERIOD: usize = 128;
const STRESSED_FULL_BYTES: usize = 16 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// What is due.
    Usual,
    /// The same, but nothing is young afterwards.
    Promoting,
    /// Frees all that is dead, and compacts the rest.
    Full,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pause {
    Young,
    /// It also started, helped or tried to end a marking.
    Marking,
    /// It ended a marking.
    Marked,
    Full,
}

#[derive(Clone, Copy, Debug)]
pub struct Collection {
    pub pause: Pause,
    /// False if a full collection has found more alive than the limit allows.
    pub is_within_limit: bool,
}

impl Heap {
    /// Objects move, and every [`Mutator`](crate::Mutator) must catch up afterwards.
    pub fn collect(self: &Arc<Heap>, host: &dyn Host, effort: Effort) -> Collection {
        let pause = if effort == Effort::Full || self.needs_full_collection() {
            self.collect_fully(host)
        } else {
            self.collect_in_part(host, effort == Effort::Promoting)
        };
        let pace = *self.old_pace.lock();
        // While a cycle runs, objects that are born old must bring pauses too, or nothing would pace or end it.
        let budget = match self.cycle.phase() {
            Phase::Idle => pace.trigger,
            _ => (self.burden() + self.eden_budget.load(Relaxed))
                .min(pace.ceiling + self.charged.load(Relaxed)),
        };
        self.old_budget.store(budget, Relaxed);
        self.work_in_background();
        if self.settings.is_stressed() {
            let with_old =
                matches!(pause, Pause::Full | Pause::Marked) && self.old.used() < STRESSED_FULL_BYTES;
            crate::verify(self, host, with_old)
                .unwrap_or_else(|fault| panic!("the heap is damaged: {fault}"));
        }
        Collection { pause, is_within_limit: pause != Pause::Full || self.old.used() <= self.settings.limit }
    }

    fn needs_full_collection(&self) -> bool {
        let is_stressed = self.settings.collects_often
            && !self.settings.marks_always
            && self.epoch() % STRESSED_FULL_PERIOD == STRESSED_FULL_PERIOD - 1
            && self.old.used() < STRESSED_FULL_BYTES;
        // Gaps that are too small to use can fill the address space while little is alive.
        let is_crowded = self.is_crowded_by(0) && self.old.free_bytes() < 2 * self.eden.used();
        is_stressed || is_crowded || self.old.used() >= self.old_pace.lock().ceiling
    }

    fn collect_in_part(&self, host: &dyn Host, promotes_all: bool) -> Pause {
        let is_due = self.settings.marks_always
            || self.is_hastened.load(Relaxed)
            || self.burden() >= self.old_pace.lock().trigger;
        let young = self.eden.used() + self.survivor().used();
        self.sweep_until(|| !is_due && self.old.free_bytes() >= young);
        match self.cycle.phase() {
            Phase::Idle if is_due => {
                self.scavenge(host, true);
                self.start_marking(host);
                Pause::Marking
            }
            Phase::Marking if self.cycle.is_dry() => {
                self.scavenge(host, true);
                if self.try_to_end_marking(host) { Pause::Marked } else { Pause::Marking }
            }
            phase => {
                self.scavenge(host, promotes_all);
                if phase == Phase::Marking && self.help_to_mark() { Pause::Marking } else { Pause::Young }
            }
        }
    }

    fn plan(&self, pace: OldPace) {
        *self.old_pace.lock() = pace;
        self.charged.store(0, Relaxed);
    }
}
