//! Checks the runtime's two lock protocols with loom, which runs their own source under every schedule of a few
//! threads. It fails on a broken assertion, a deadlock, or accesses to a `Cell` that nothing orders.

#[path = "../src/scheduler/count.rs"]
mod count;
#[path = "../src/handshake.rs"]
mod handshake;

mod sync {
    pub(crate) use loom::sync::atomic::AtomicUsize;
    pub(crate) use loom::sync::{Condvar, Mutex, MutexGuard};

    /// One turn reaches both ends of the spin.
    pub(crate) const SPINS: usize = 1;
}

use count::Count;
use handshake::Handshake;
use loom::cell::Cell;
use loom::sync::atomic::AtomicI64;
use loom::sync::{Condvar, Mutex};
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::atomic::Ordering::{AcqRel, Acquire};

/// Runs `threads` on a fresh state and then `check`, under every schedule with so many preemptions.
fn explore<T: Default + 'static>(preemptions: usize, threads: &'static [fn(&T)], check: fn(&T)) {
    let mut model = loom::model::Builder::new();
    model.preemption_bound = Some(preemptions);
    model.check(move || {
        // Loom's threads take turns on one real thread.
        let state = Rc::new(T::default());
        let start = |&thread: &fn(&T)| {
            let state = state.clone();
            loom::thread::spawn(move || thread(&state))
        };
        let others: Vec<_> = threads[1..].iter().map(start).collect();
        threads[0](&state);
        others.into_iter().for_each(|other| other.join().unwrap());
        check(&state);
    });
}

#[derive(Default)]
struct Flag(Mutex<bool>, Condvar);

impl Flag {
    fn raise(&self) {
        *self.0.lock().unwrap() = true;
        self.1.notify_all();
    }

    fn await_raised(&self) {
        let mut is_raised = self.0.lock().unwrap();
        while !*is_raised {
            is_raised = self.1.wait(is_raised).unwrap();
        }
    }
}

/// Each worker has an object of its own, and a collector touches them all.
struct Machine {
    handshake: Handshake<u32>,
    objects: [Cell<u32>; 3],
    alert: Flag,
    has_entered: Flag,
    has_helped: Flag,
    help: Cell<u32>,
}

impl Default for Machine {
    fn default() -> Machine {
        let (objects, alert, has_entered, has_helped, help) = Default::default();
        Machine { handshake: Handshake::new(), objects, alert, has_entered, has_helped, help }
    }
}

impl Machine {
    fn add(&self, object: usize, amount: u32) {
        self.objects[object].set(self.objects[object].get() + amount);
    }

    fn mutate(&self, object: usize) {
        self.handshake.enter(|_| ());
        self.add(object, 1);
        self.handshake.leave();
    }

    fn collect(&self, own_object: usize) {
        self.handshake.stop(|| self.alert.raise(), |_| ());
        (0..self.objects.len()).for_each(|object| self.add(object, 10));
        self.handshake.start();
        self.add(own_object, 1);
        self.handshake.leave();
    }

    fn sums(&self) -> [u32; 3] {
        self.objects.each_ref().map(Cell::get)
    }
}

#[test]
fn a_collector_runs_alone() {
    explore::<Machine>(3, &[|it| it.collect(0), |it| it.mutate(1), |it| it.mutate(2)], |it| {
        assert_eq!(it.sums(), [11; 3]);
    });
}

#[test]
fn rival_collectors_take_turns() {
    explore::<Machine>(3, &[|it| it.collect(0), |it| it.collect(1), |it| it.mutate(2)], |it| {
        assert_eq!(it.sums(), [21; 3]);
    });
}

#[test]
fn a_busy_worker_is_alerted_and_helps_once() {
    fn collector(it: &Machine) {
        it.has_entered.await_raised();
        assert!(it.handshake.stop(|| it.alert.raise(), |_| ()));
        it.add(1, 10);
        it.handshake.offer(Some(7));
        it.has_helped.await_raised();
        it.handshake.offer(None);
        it.handshake.start();
        it.handshake.leave();
    }
    fn worker(it: &Machine) {
        it.handshake.enter(|_| ());
        it.has_entered.raise();
        it.alert.await_raised();
        it.add(1, 1);
        it.handshake.leave();
        it.handshake.enter(|job| {
            it.help.set(it.help.get() + job);
            assert_eq!(it.help.get(), 7);
            it.has_helped.raise();
        });
        it.add(1, 1);
        it.handshake.leave();
    }
    explore::<Machine>(4, &[collector, worker], |it| assert_eq!(it.sums(), [0, 12, 0]));
}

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
