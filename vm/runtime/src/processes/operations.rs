//! What Smalltalk code can do to processes and semaphores.

use super::count::Count;
use super::ready::{EVENT_PRIORITY, Place};
use super::table::Status;
use super::{activity, priority_of};
use crate::execution::attention::Request;
use crate::execution::words::{Next, Registers};
use crate::known::{process, semaphore};
use crate::{Object, Slot, Value, Worker, World};
use std::sync::atomic::Ordering::SeqCst;
use std::time::Duration;
use weft_heap::raw::RawSlot;

impl Count for Slot {
    fn get(&self) -> i64 {
        Slot::get(self).as_int().unwrap_or(0)
    }

    fn replace(&self, old: i64, new: i64) -> bool {
        let found = Slot::get(self);
        found.as_int().unwrap_or(0) == old && self.compare_and_set(found, Value::int(new).unwrap_or(found))
    }
}

/// The numbers are what `Process>>standing` answers.
pub(crate) enum Standing {
    Unscheduled = 0,
    Ready = 1,
    Running = 2,
    Waiting = 3,
    Blocked = 4,
    Suspending = 5,
}

fn count_of<'a>(semaphore: Object) -> Option<&'a Slot> {
    let slots = semaphore.if_open()?.slots();
    slots.get(semaphore::FIRST_WAITER).and(slots.get(semaphore::SIGNALS))
}

impl Worker {
    pub(crate) fn try_wait(&self, semaphore: Object) -> Option<bool> {
        count_of(semaphore).map(Count::try_take)
    }

    /// The Context in `r` is given true for a signal, or false if the wait ends for any other reason.
    pub(crate) fn wait(&self, r: Registers, semaphore: Object, limit: Option<Duration>) -> Option<Next> {
        let (count, process) = (count_of(semaphore)?, self.stack.get().process.get());
        self.shelve(r, Value::FALSE);
        let mut scheduler = self.scheduler();
        let Some(id) = scheduler.vacate() else { return Some(Next::halt()) };
        let is_interrupted = process.slot(process::INTERRUPTIONS) != Some(Value::NIL);
        if is_interrupted || count.take_or_announce() {
            self.set_slot(process.as_object()?, process::RESUMPTION, Value::from(!is_interrupted));
            scheduler.enqueue(id, Place::Front);
            return Some(Next::halt());
        }
        scheduler.park(id, limit);
        scheduler.keep(semaphore);
        scheduler.state.table.join_waiters(self, id, semaphore);
        Some(Next::halt())
    }

    pub(crate) fn signal(&self, semaphore: Object) -> Option<()> {
        let count = count_of(semaphore)?;
        if !count.try_give() {
            let mut scheduler = self.scheduler();
            count.give(|| {
                scheduler.state.table.first_waiter(semaphore).map(|id| scheduler.wake(id, true)).is_some()
            });
        }
        Some(())
    }

    pub(crate) fn has_waiters(&self, semaphore: Object) -> bool {
        self.scheduler().state.table.first_waiter(semaphore).is_some()
    }

    /// Lets the ready processes of the same priority go first.
    pub(crate) fn yield_core(&self) {
        let scheduler = self.scheduler();
        if scheduler.runnable().is_some() {
            self.request(Request::PREEMPT | Request::END_SLICE);
        }
    }

    /// Answers false if the process has ended.
    pub(crate) fn resume_process(&self, process: Object) -> bool {
        let mut scheduler = self.scheduler();
        match scheduler.state.table.id_of(process.value()) {
            Some(id) => scheduler.state.table[id].is_suspending = false,
            None if process.slot(process::FRAME) == Some(Value::FALSE) => return false,
            None => scheduler.schedule(process),
        }
        true
    }

    /// A running process stops at its next poll. A waiting one will wait again when it is resumed.
    pub(crate) fn suspend_process(&self, process: Value) {
        let mut scheduler = self.scheduler();
        let Some(id) = scheduler.state.table.id_of(process) else { return };
        if let Some(&(worker, _)) = scheduler.state.running.iter().find(|&&(_, other)| other == id) {
            scheduler.state.table[id].is_suspending = true;
            return worker.request(Request::PREEMPT);
        }
        scheduler.dequeue(id);
        scheduler.state.table.remove(id);
    }

    /// Has the process look at its interruptions soon, unless it is suspended.
    pub(crate) fn interrupt_process(&self, process: Value) {
        let mut scheduler = self.scheduler();
        let Some(id) = scheduler.state.table.id_of(process) else { return };
        if let Some(&(worker, _)) = scheduler.state.running.iter().find(|&&(_, other)| other == id) {
            worker.request(Request::INTERRUPT);
        } else if scheduler.state.table[id].status == Status::Waiting {
            scheduler.wake(id, false);
        }
    }

    /// After the process's priority slot has been written.
    pub(crate) fn note_priority(&self, process: Object) {
        let mut scheduler = self.scheduler();
        let Some(id) = scheduler.state.table.id_of(process.value()) else { return };
        let is_ready = scheduler.state.table[id].status == Status::Ready;
        if is_ready {
            scheduler.dequeue(id);
        }
        scheduler.state.table[id].priority = priority_of(process);
        if is_ready {
            scheduler.make_ready(id);
        }
        scheduler
            .state
            .running
            .iter()
            .filter(|&&(_, other)| other == id)
            .for_each(|(it, _)| it.request(Request::PREEMPT));
    }

    /// Keeps processes below `priority` from running. Those that are stop at their next poll.
    pub(crate) fn set_priority_floor(&self, priority: u8) {
        let mut scheduler = self.scheduler();
        if scheduler.state.outcome.is_none() {
            scheduler.set_floor(priority.min(EVENT_PRIORITY));
        }
    }

    pub(crate) fn standing_of(&self, process: Value) -> Standing {
        let state = self.scheduler().state;
        let Some(id) = state.table.id_of(process) else { return Standing::Unscheduled };
        match state.running.iter().find(|&&(_, other)| other == id) {
            Some((worker, _)) if worker.signals().activity.load(SeqCst) != activity::RUNNING => {
                Standing::Blocked
            }
            Some(_) if state.table[id].is_suspending => Standing::Suspending,
            Some(_) => Standing::Running,
            None if state.table[id].status == Status::Ready => Standing::Ready,
            None => Standing::Waiting,
        }
    }

    /// In the order in which they came to be ready, running or waiting.
    pub fn scheduled_processes(&self) -> Vec<Value> {
        let state = self.scheduler().state;
        let mut entries: Vec<_> =
            state.table.entries.iter().filter(|entry| !entry.process.get().is_nil()).collect();
        entries.sort_by_key(|entry| (entry.status != Status::Running, entry.ticket));
        entries.iter().map(|entry| entry.process.get()).collect()
    }
}

impl World<'_> {
    /// Puts into the heap what every process and coroutine would go on with, and lets them run on.
    pub fn capture_activations(&self) {
        self.evict_parked_stacks();
        for stack in self.vm().stacks.all() {
            if let Some(process) = stack.process.get().as_object() {
                let (frame, resumption) = self.capture(stack);
                self.set_slot(process, process::FRAME, frame);
                self.set_slot(process, process::RESUMPTION, resumption);
            }
        }
    }
}
