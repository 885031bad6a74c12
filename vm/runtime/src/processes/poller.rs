//! Waiting for descriptors, with no thread for each.
//!
//! One idle worker sleeps in the poller instead of on the condition variable, and runs what it readies. While all
//! are busy, the monitor polls at each tick.
//!
//! The system reports only changes. So a [`Watch`] counts the reports, and remembers the count at which an attempt
//! last found nothing to do. Invariant: a process is parked only while the two are equal, and the count changes only
//! under the scheduler's lock.

use super::Locked;
use super::ready::Place;
use super::table::{Awaited, Direction, Id};
use crate::execution::words::{Next, Registers};
use crate::known::process;
use crate::{Call, Value, Worker};
use mio::unix::SourceFd;
use mio::{Events, Interest, Poll, Registry, Token, Waker};
use parking_lot::Mutex;
use std::io;
use std::os::fd::{AsRawFd, BorrowedFd};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::SeqCst};
use std::time::Duration;

const WAKER: Token = Token(usize::MAX);
/// Reports taken by one call. They are handled under the scheduler's lock.
const BATCH: usize = 256;

#[derive(Default)]
struct Readiness {
    reports: [AtomicU64; 2],
    /// The count of reports that an attempt has used up, plus one. So a new descriptor may be ready.
    used_up: [AtomicU64; 2],
    has_hung_up: AtomicBool,
    is_ended: AtomicBool,
}

/// A descriptor that processes can wait for. Give it to [`Worker::unwatch`] before the descriptor is closed.
pub struct Watch {
    token: usize,
    readiness: Arc<Readiness>,
}

impl Watch {
    /// Runs a call that does not block. If it would have, waits will park until there is news.
    pub fn attempt<T>(&self, direction: Direction, call: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
        let reports = self.reports(direction);
        let result = call();
        match &result {
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => self.use_up(direction, reports),
            // It may have moved input into a buffer, of which the system reports nothing.
            _ => self.readiness.used_up[direction as usize].store(0, SeqCst),
        }
        result
    }

    /// Like `attempt`, for a read from a stream: one that leaves room has emptied it, which saves the call that would
    /// find that out. Only the stream's end may still lie behind.
    pub fn attempt_read(&self, room: usize, read: impl FnOnce() -> io::Result<usize>) -> io::Result<usize> {
        let reports = self.reports(Direction::Read);
        self.attempt(Direction::Read, read).inspect(|count| {
            if (1..room).contains(count) && !self.readiness.has_hung_up.load(SeqCst) {
                self.use_up(Direction::Read, reports);
            }
        })
    }

    pub(crate) fn may_be_ready(&self, direction: Direction) -> bool {
        self.readiness.used_up[direction as usize].load(SeqCst) <= self.reports(direction)
            || self.readiness.is_ended.load(SeqCst)
    }

    fn reports(&self, direction: Direction) -> u64 {
        self.readiness.reports[direction as usize].load(SeqCst)
    }

    fn use_up(&self, direction: Direction, reports: u64) {
        self.readiness.used_up[direction as usize].store(reports + 1, SeqCst);
    }
}

pub(super) struct Poller {
    poll: Mutex<(Poll, Events)>,
    registry: Registry,
    waker: Waker,
}

impl Poller {
    fn new() -> io::Result<Poller> {
        let poll = Poll::new()?;
        let (registry, waker) = (poll.registry().try_clone()?, Waker::new(poll.registry(), WAKER)?);
        Ok(Poller { poll: Mutex::new((poll, Events::with_capacity(BATCH))), registry, waker })
    }
}

#[derive(Default)]
struct Watched {
    readiness: Arc<Readiness>,
    waiters: [Vec<Id>; 2],
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Sleeper {
    #[default]
    Nobody,
    Asleep,
    GivenCore,
}

/// By token. A late report for a token that is in use again only makes somebody try in vain.
#[derive(Default)]
pub(super) struct Watches {
    watched: Vec<Watched>,
    free: Vec<usize>,
    waiters: usize,
    sleeper: Sleeper,
    was_polled_in_this_tick: bool,
}

impl Watches {
    pub(super) fn has_waiters(&self) -> bool {
        self.waiters > 0
    }

    /// Whether processes wait for news that no thread is listening for.
    pub(super) fn wants_poller(&self) -> bool {
        self.has_waiters() && self.sleeper == Sleeper::Nobody
    }

    /// Answers whether a thread that sleeps in the poller took it.
    pub(super) fn give_core_to_poller(&mut self) -> bool {
        let is_asleep = self.sleeper == Sleeper::Asleep;
        if is_asleep {
            self.sleeper = Sleeper::GivenCore;
        }
        is_asleep
    }

    pub(super) fn leave(&mut self, awaited: Awaited, id: Id) {
        self.watched[awaited.token].waiters[awaited.direction as usize].retain(|&other| other != id);
        self.waiters -= 1;
    }

    fn add(&mut self) -> Watch {
        let token = self.free.pop().unwrap_or_else(|| {
            self.watched.push(Watched::default());
            self.watched.len() - 1
        });
        self.watched[token].readiness = Arc::default();
        Watch { token, readiness: self.watched[token].readiness.clone() }
    }
}

impl Locked<'_> {
    pub(super) fn rouse_poller(&self) {
        if let Some(poller) = self.scheduler.poller.get() {
            let _ = poller.waker.wake();
        }
    }

    /// For a worker that has given up its core. It has one afterwards if one was free.
    pub(super) fn sleep_in_poller(mut self) {
        let (worker, Some(poller)) = (self.worker, self.scheduler.poller.get()) else { return };
        self.state.watches.sleeper = Sleeper::Asleep;
        drop(self);
        let mut polling = poller.poll.lock();
        let (poll, events) = &mut *polling;
        // A signal ends the call with no reports.
        let _ = worker.safely(|| poll.poll(events, None));
        let mut scheduler = worker.scheduler();
        let was_given_core = std::mem::take(&mut scheduler.state.watches.sleeper) == Sleeper::GivenCore;
        let takes_core = !was_given_core && scheduler.state.cores_in_use < scheduler.scheduler.cores;
        scheduler.state.cores_in_use += usize::from(takes_core);
        worker.seat.has_core.set(was_given_core || takes_core);
        scheduler.state.watches.was_polled_in_this_tick = true;
        scheduler.hear(events, takes_core);
        // Whoever next finds no sleeper must find the poll free.
        drop(polling);
    }

    /// For the monitor.
    pub(super) fn poll_for_busy_workers(&mut self) {
        let was_polled = std::mem::take(&mut self.state.watches.was_polled_in_this_tick);
        let Some(poller) = self.scheduler.poller.get() else { return };
        // A thread that is started with nothing to run goes to sleep in the poller.
        if self.state.watches.wants_poller()
            && !was_polled
            && self.state.outcome.is_none()
            && !self.start_thread()
        {
            let (poll, events) = &mut *poller.poll.lock();
            let _ = poll.poll(events, Some(Duration::ZERO));
            self.hear(events, false);
        }
    }

    /// If this worker `is_free`, it will run the first process itself.
    fn hear(&mut self, events: &Events, mut is_free: bool) {
        // The common queue goes first, so steady input would starve what is on the workers' own.
        if !events.is_empty() {
            self.state.ready.share_all_deques();
        }
        for event in events {
            let token = event.token().0;
            let Some(watched) = self.state.watches.watched.get(token) else { continue };
            let has_failed = event.is_error();
            if event.is_read_closed() || has_failed {
                watched.readiness.has_hung_up.store(true, SeqCst);
            }
            if event.is_readable() || event.is_read_closed() || has_failed {
                self.report(Awaited { token, direction: Direction::Read }, &mut is_free);
            }
            if event.is_writable() || event.is_write_closed() || has_failed {
                self.report(Awaited { token, direction: Direction::Write }, &mut is_free);
            }
        }
    }

    fn report(&mut self, Awaited { token, direction }: Awaited, is_free: &mut bool) {
        self.state.watches.watched[token].readiness.reports[direction as usize].fetch_add(1, SeqCst);
        while let Some(&id) = self.state.watches.watched[token].waiters[direction as usize].first() {
            self.end_wait(id, true);
            self.enqueue(id, Place::Back);
            if !std::mem::take(is_free) {
                self.find_core(self.state.table[id].priority);
            }
        }
    }
}

impl Worker {
    /// The descriptor must be set not to block.
    pub fn watch(&self, descriptor: BorrowedFd) -> io::Result<Watch> {
        let shared = &self.vm().scheduler.poller;
        let poller = match shared.get() {
            Some(poller) => poller,
            None => Poller::new().map(|poller| shared.get_or_init(|| poller))?,
        };
        let watch = self.scheduler().state.watches.add();
        let (source, both) =
            (&mut SourceFd(&descriptor.as_raw_fd()), Interest::READABLE | Interest::WRITABLE);
        poller.registry.register(source, Token(watch.token), both).inspect_err(|_| self.unwatch(&watch))?;
        Ok(watch)
    }

    /// Wakes those that wait. Later waits end at once. The system forgets the descriptor when it is closed.
    pub fn unwatch(&self, watch: &Watch) {
        let mut scheduler = self.scheduler();
        if !watch.readiness.is_ended.swap(true, SeqCst) {
            for direction in [Direction::Read, Direction::Write] {
                scheduler.report(Awaited { token: watch.token, direction }, &mut false);
            }
            scheduler.state.watches.free.push(watch.token);
        }
    }

    pub(crate) fn wait_for_descriptor(
        &self,
        r: Registers,
        watch: &Watch,
        direction: Direction,
        limit: Option<Duration>,
    ) -> Next {
        let process = self.stack.get().process.get();
        self.shelve(r, Value::FALSE);
        let mut scheduler = self.scheduler();
        let Some(id) = scheduler.vacate() else { return Next::halt() };
        if process.slot(process::INTERRUPTIONS) != Some(Value::NIL) {
            scheduler.enqueue(id, Place::Front);
        } else if watch.may_be_ready(direction) {
            scheduler.end_wait(id, true);
            scheduler.enqueue(id, Place::Front);
        } else {
            scheduler.park(id, limit);
            let state = &mut *scheduler.state;
            state.table[id].awaited = Some(Awaited { token: watch.token, direction });
            state.watches.watched[watch.token].waiters[direction as usize].push(id);
            state.watches.waiters += 1;
            self.seat.expects_input.set(true);
        }
        Next::halt()
    }
}

impl Call<'_> {
    /// Parks the process until the descriptor may be ready. The primitive must answer what this does: its sender is
    /// given true, or false if the time runs out or the process is interrupted, suspended or saved meanwhile.
    pub fn wait_for(
        &mut self,
        watch: &Watch,
        direction: Direction,
        limit: Option<Duration>,
    ) -> Option<Value> {
        assert!(self.may_block(), "a leaf primitive may not wait");
        if watch.may_be_ready(direction) {
            return Some(Value::TRUE);
        }
        self.go(self.wait_for_descriptor(self.sender(), watch, direction, limit))
    }
}
