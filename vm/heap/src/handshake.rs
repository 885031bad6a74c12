//! The stop-the-world handshake.
//!
//! A thread is either running, when it may touch the heap, or safe. Invariant: between `stop` and `start`
//! no thread is running but the one that called them.

use crate::sync::{AtomicUsize, Condvar, Mutex, MutexGuard, SPINS};
use std::sync::PoisonError;
use std::sync::atomic::Ordering::Relaxed;

struct State<Job> {
    running: usize,
    stopped: bool,
    /// Work that the stopped threads may share, and how many such there have been.
    job: Option<Job>,
    jobs: usize,
}

pub struct Handshake<Job> {
    state: Mutex<State<Job>>,
    changed: Condvar,
    /// Counts changes, for spinning threads to watch.
    version: AtomicUsize,
}

type Guard<'a, Job> = MutexGuard<'a, State<Job>>;

impl<Job> Default for Handshake<Job> {
    fn default() -> Handshake<Job> {
        let state = Mutex::new(State { running: 0, stopped: false, job: None, jobs: 0 });
        Handshake { state, changed: Condvar::new(), version: AtomicUsize::new(0) }
    }
}

impl<Job: Clone> Handshake<Job> {
    fn lock(&self) -> Guard<'_, Job> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn announce(&self, state: Guard<'_, Job>) {
        self.version.fetch_add(1, Relaxed);
        drop(state);
        self.changed.notify_all();
    }

    fn wait<'a>(&'a self, state: Guard<'a, Job>) -> Guard<'a, Job> {
        let seen = self.version.load(Relaxed);
        drop(state);
        let unchanged = || self.version.load(Relaxed) == seen;
        (0..SPINS).take_while(|_| unchanged()).for_each(|_| std::hint::spin_loop());
        let state = self.lock();
        if unchanged() { self.changed.wait(state).unwrap_or_else(PoisonError::into_inner) } else { state }
    }

    fn wait_for_start(&self, help: impl Fn(Job)) -> Guard<'_, Job> {
        let (mut state, mut done) = (self.lock(), 0);
        while state.stopped {
            match state.job.clone().filter(|_| state.jobs != done) {
                Some(job) => {
                    done = state.jobs;
                    drop(state);
                    help(job);
                    state = self.lock();
                }
                None => state = self.wait(state),
            }
        }
        state
    }

    /// From safe to running.
    pub fn enter(&self, help: impl Fn(Job)) {
        self.wait_for_start(help).running += 1;
    }

    /// From running to safe.
    pub fn leave(&self) {
        let mut state = self.lock();
        state.running -= 1;
        if state.stopped {
            self.announce(state);
        }
    }

    /// From safe to running alone. `alert` must make every running thread leave soon.
    /// Answers whether any had to.
    pub fn stop(&self, alert: impl FnOnce(), help: impl Fn(Job)) -> bool {
        let mut state = self.wait_for_start(help);
        state.stopped = true;
        if state.running == 0 {
            return false;
        }
        drop(state);
        alert();
        state = self.lock();
        while state.running > 0 {
            state = self.wait(state);
        }
        true
    }

    /// Offers `job` to the stopped threads, or withdraws the offer.
    pub fn offer(&self, job: Option<Job>) {
        let mut state = self.lock();
        (state.job, state.jobs) = (job, state.jobs + 1);
        self.announce(state);
    }

    /// From running alone to running.
    pub fn start(&self) {
        let mut state = self.lock();
        (state.stopped, state.running) = (false, 1);
        self.announce(state);
    }
}
