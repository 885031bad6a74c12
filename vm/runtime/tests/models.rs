//! Checks the semaphore's count with loom, which runs its own source under every schedule of a few threads.

#[path = "../src/processes/count.rs"]
mod count;
#[path = "../../heap/tests/models/explore.rs"]
mod explore;

use count::Count;
use explore::{Flag, explore};
use loom::cell::Cell;
use loom::sync::Mutex;
use loom::sync::atomic::AtomicI64;
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::atomic::Ordering::{AcqRel, Acquire};

/// With the orderings of a heap slot.
impl Count for AtomicI64 {
    fn get(&self) -> i64 {
        self.load(Acquire)
    }

    fn replace(&self, old: i64, new: i64) -> bool {
        self.compare_exchange(old, new, AcqRel, Acquire).is_ok()
    }
}

/// Uses the count as `Worker::wait` and `Worker::signal` do. The queue's lock stands for the scheduler's.
#[derive(Default)]
struct Semaphore {
    count: AtomicI64,
    queue: Mutex<VecDeque<Rc<Flag>>>,
    guarded: Cell<u32>,
}

impl Semaphore {
    /// Takes a signal, or else joins the queue.
    fn take_or_join(&self) -> Option<Rc<Flag>> {
        if self.count.try_take() {
            return None;
        }
        let mut queue = self.queue.lock().unwrap();
        (!self.count.take_or_announce()).then(Rc::default).inspect(|woken| queue.push_back(Rc::clone(woken)))
    }

    fn wait(&self) {
        self.take_or_join().inspect(|woken| woken.await_raised());
    }

    /// A wait that a time-out, suspension or termination ends at any moment. Answers whether it got a signal.
    fn wait_impatiently(&self) -> bool {
        let Some(woken) = self.take_or_join() else { return true };
        let mut queue = self.queue.lock().unwrap();
        let place = queue.iter().position(|each| Rc::ptr_eq(each, &woken));
        place.and_then(|place| queue.remove(place)).is_none()
    }

    fn signal(&self) {
        if !self.count.try_give() {
            let mut queue = self.queue.lock().unwrap();
            self.count.give(|| queue.pop_front().inspect(|woken| woken.raise()).is_some());
        }
    }

    fn use_and_signal(&self) {
        self.guarded.set(self.guarded.get() + 1);
        self.signal();
    }

    fn critical(&self) {
        self.wait();
        self.use_and_signal();
    }

    fn signals(&self) -> i64 {
        self.count.get().max(0)
    }
}

#[test]
fn each_signal_ends_one_wait() {
    let threads: &[fn(&Semaphore)] =
        &[|it| (0..2).for_each(|_| it.wait()), Semaphore::signal, Semaphore::signal];
    explore(3, threads, |it| assert_eq!(it.signals(), 0));
}

#[test]
fn one_signal_makes_a_lock() {
    explore(3, &[Semaphore::use_and_signal, Semaphore::critical, Semaphore::critical], |it| {
        assert_eq!((it.guarded.get(), it.signals()), (3, 1));
    });
}

#[test]
fn a_waiter_that_gives_up_loses_no_signal_and_adds_none() {
    fn impatient(it: &Semaphore) {
        if it.wait_impatiently() {
            it.use_and_signal();
        }
    }
    explore(3, &[Semaphore::use_and_signal, impatient, Semaphore::critical], |it| {
        assert_eq!(it.signals(), 1)
    });
}
