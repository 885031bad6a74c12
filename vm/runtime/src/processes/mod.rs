//! Processes on operating-system threads.
//!
//! A thread needs one of the machine's cores, which are only a count, to run a process. A process that stops
//! running is spilled to the heap, so it costs no more than its Frames. The thread that called
//! [`Worker::run`] is the monitor: it fires timers, ends time slices, and takes the core from a thread that
//! has been blocked for a tick. A process that waits for a descriptor is parked like any other; see `poller`.
//!
//! One lock guards the state. It is taken only by running threads, or to sleep, and is never held while
//! waiting for the world to stop or start.

mod count;
mod monitor;
mod operations;
mod poller;
pub(crate) mod primitives;
mod ready;
mod table;
mod threads;

pub use monitor::{Ending, Event};
pub use poller::Watch;
pub use table::Direction;

use crate::execution::attention::{Attention, Request};
use crate::known::process;
use crate::{Object, Slot, Value, Worker};
use crossbeam::deque::Worker as Deque;
use parking_lot::{Condvar, Mutex, MutexGuard};
use poller::{Poller, Watches};
use ready::{EVENT_PRIORITY, PRIORITIES, Place, Ready, Ticket, USUAL_PRIORITY};
use std::cell::Cell;
use std::collections::BTreeSet;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};
use table::{Id, Status, Table};
use weft_heap::{Freshness, Roots};

const MOST_CORES: usize = 1024;
/// Above every priority.
const NOBODY: u8 = PRIORITIES as u8 - 1;

/// What a worker's thread is doing, for the monitor.
mod activity {
    pub(super) const RUNNING: u8 = 0;
    pub(super) const BLOCKED: u8 = 1;
    pub(super) const BLOCKED_FOR_A_TICK: u8 = 2;
    pub(super) const BLOCKED_WITHOUT_CORE: u8 = 3;
}

/// A worker's own part of the scheduler.
pub(crate) struct Seat {
    deque: Deque<Ticket>,
    process: Cell<Option<Id>>,
    has_core: Cell<bool>,
    /// Whether its last process stopped to wait for a descriptor, so that more work is likely to come from one.
    expects_input: Cell<bool>,
}

impl Default for Seat {
    fn default() -> Seat {
        Seat {
            deque: Deque::new_fifo(),
            process: Cell::new(None),
            has_core: Cell::new(false),
            expects_input: Cell::new(false),
        }
    }
}

struct State {
    table: Table,
    ready: Ready,
    running: Vec<(Attention, Id)>,
    timers: BTreeSet<(Instant, Id)>,
    /// When the monitor will next wake by itself.
    alarm: Option<Instant>,
    watches: Watches,
    tickets: u64,
    /// Processes of a lower priority than this do not run.
    floor: u8,
    cores_in_use: usize,
    threads: usize,
    sleepers: usize,
    /// Cores that have been set aside for sleepers to wake up with.
    wakeups: usize,
    is_ticking: bool,
    events: Vec<Event>,
    /// How many there have been since a process last ran that was not an event's.
    deadlocks: u32,
    main: Slot,
    result: Slot,
    /// Once the run is over: the exit code, or none if the main process returned.
    outcome: Option<Option<i32>>,
}

pub(crate) struct Scheduler {
    state: Mutex<State>,
    work: Condvar,
    monitor: Condvar,
    /// Made for the first descriptor.
    poller: OnceLock<Poller>,
    cores: usize,
    /// Whether some process may be ready, for idle threads to spin on.
    has_work: AtomicBool,
    numbers: AtomicU64,
    pub(crate) freshness: Freshness,
}

impl Scheduler {
    pub(crate) fn new(cores: usize) -> Scheduler {
        let state = State {
            table: Table::default(),
            ready: Ready::new(),
            running: Vec::new(),
            timers: BTreeSet::new(),
            alarm: None,
            watches: Watches::default(),
            tickets: 0,
            floor: NOBODY,
            cores_in_use: 0,
            threads: 0,
            sleepers: 0,
            wakeups: 0,
            is_ticking: false,
            events: Vec::new(),
            deadlocks: 0,
            main: Slot::new(Value::NIL),
            result: Slot::new(Value::NIL),
            outcome: Some(None),
        };
        Scheduler {
            state: Mutex::new(state),
            work: Condvar::new(),
            monitor: Condvar::new(),
            poller: OnceLock::new(),
            cores: cores.clamp(1, MOST_CORES),
            has_work: AtomicBool::new(false),
            numbers: AtomicU64::new(1),
            freshness: Freshness::default(),
        }
    }

    pub(crate) fn fresh_number(&self) -> u64 {
        self.numbers.fetch_add(1, Relaxed)
    }

    /// Those that are running a process, and are not blocked.
    pub(crate) fn each_busy_worker(&self, visit: impl FnMut(Attention)) {
        let is_busy = |worker: &Attention| worker.signals().activity.load(Relaxed) == activity::RUNNING;
        self.state.lock().running.iter().map(|&(worker, _)| worker).filter(is_busy).for_each(visit);
    }

    pub(crate) fn each_root(&self, which: Roots, epoch: usize, visit: &mut dyn FnMut(&Slot)) {
        let state = self.state.lock();
        [&state.main, &state.result].into_iter().for_each(&mut *visit);
        if self.freshness.is_among(which, epoch) {
            state.table.entries.iter().flat_map(|entry| [&entry.process, &entry.semaphore]).for_each(visit);
        }
    }
}

/// The scheduler's state, locked by a running worker.
struct Locked<'w> {
    worker: &'w Worker,
    scheduler: &'w Scheduler,
    state: MutexGuard<'w, State>,
}

impl Worker {
    fn scheduler(&self) -> Locked<'_> {
        let scheduler = &self.vm().scheduler;
        Locked { worker: self, scheduler, state: scheduler.state.lock() }
    }
}

fn priority_of(process: Object) -> u8 {
    let priority = process.slot(process::PRIORITY).and_then(Value::as_int);
    priority.map_or(USUAL_PRIORITY, |priority| priority.clamp(1, EVENT_PRIORITY.into()) as u8)
}

impl Locked<'_> {
    fn keep(&self, object: Object) {
        if self.worker.is_young(object.value()) {
            self.scheduler.freshness.touch(self.worker.vm().heap.epoch());
        }
    }

    fn set_status(&mut self, id: Id, status: Status) -> Ticket {
        self.state.tickets += 1;
        let number = self.state.tickets;
        (self.state.table[id].status, self.state.table[id].ticket) = (status, number);
        Ticket { id, number }
    }

    /// The highest priority that is ready and may run.
    fn runnable(&self) -> Option<u8> {
        self.state.ready.highest().filter(|&priority| priority >= self.state.floor)
    }

    fn schedule(&mut self, process: Object) {
        self.keep(process);
        let id = self.state.table.add(self.worker, process, priority_of(process));
        self.make_ready(id);
    }

    fn make_ready(&mut self, id: Id) {
        let is_own = self.scheduler.cores > 1 && self.worker.seat.process.get().is_some();
        self.enqueue(id, if is_own { Place::Own(&self.worker.seat.deque) } else { Place::Back });
        self.find_core(self.state.table[id].priority);
    }

    fn enqueue(&mut self, id: Id, place: Place) {
        let (ticket, priority) = (self.set_status(id, Status::Ready), self.state.table[id].priority);
        self.state.ready.push(ticket, priority, place);
        self.scheduler.has_work.store(true, Relaxed);
    }

    /// Sees that a ready process of this priority gets to run: on a free core, or in a lesser one's place.
    fn find_core(&mut self, priority: u8) {
        if priority < self.state.floor || self.start_thread() {
            return;
        }
        let state = &mut *self.state;
        let least = state.running.iter().min_by_key(|&&(_, id)| state.table[id].priority);
        if let Some(&(worker, _)) = least.filter(|&&(_, id)| state.table[id].priority < priority) {
            worker.request(Request::PREEMPT);
        }
        self.start_ticking();
    }

    fn start_ticking(&mut self) {
        if !std::mem::replace(&mut self.state.is_ticking, true) {
            self.scheduler.monitor.notify_one();
        }
    }

    /// Takes a process out of the queue that it is in, if any.
    fn dequeue(&mut self, id: Id) {
        let state = &mut *self.state;
        match state.table[id].status {
            Status::Ready => state.ready.forget(state.table[id].priority),
            Status::Waiting => match state.table[id].awaited.take() {
                Some(awaited) => state.watches.leave(awaited, id),
                None => state.table.leave_waiters(self.worker, id),
            },
            Status::Running => {}
        }
        if let Some(deadline) = state.table[id].deadline.take() {
            state.timers.remove(&(deadline, id));
        }
    }

    /// Has a process that has stopped running wait, for `limit` at most.
    fn park(&mut self, id: Id, limit: Option<Duration>) {
        self.set_status(id, Status::Waiting);
        self.state.table[id].ticks = 0;
        if let Some(deadline) = limit.and_then(|limit| Instant::now().checked_add(limit)) {
            self.state.table[id].deadline = Some(deadline);
            self.state.timers.insert((deadline, id));
            if self.state.alarm.is_none_or(|alarm| deadline < alarm) {
                self.scheduler.monitor.notify_one();
            }
        }
    }

    fn wake(&mut self, id: Id, is_signalled: bool) {
        self.end_wait(id, is_signalled);
        self.make_ready(id);
    }

    /// The wait answers whether it was given a signal.
    fn end_wait(&mut self, id: Id, is_signalled: bool) {
        self.dequeue(id);
        if let Some(process) = self.state.table[id].process.get().as_object() {
            self.worker.set_slot(process, process::RESUMPTION, Value::from(is_signalled));
        }
    }

    fn set_floor(&mut self, floor: u8) {
        self.state.floor = floor;
        self.state.running.iter().for_each(|(worker, _)| worker.request(Request::PREEMPT));
        while self.runnable().is_some() && self.start_thread() {}
        self.start_ticking();
    }

    /// For faults that Smalltalk code cannot be told of.
    fn fail(&mut self, message: &str) {
        crate::complain(message);
        self.finish(Some(1));
    }

    /// Ends the run. Processes that are left go on in the next one.
    fn finish(&mut self, exit_code: Option<i32>) {
        if self.state.outcome.is_none() {
            self.state.outcome = Some(exit_code);
            self.set_floor(NOBODY);
            self.scheduler.work.notify_all();
            self.rouse_poller();
            self.scheduler.monitor.notify_one();
        }
    }
}
