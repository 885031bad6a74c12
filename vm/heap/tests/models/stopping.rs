//! The stop-the-world handshake.

use crate::explore::{Flag, explore};
use crate::handshake::Handshake;
use loom::cell::Cell;

/// Each worker has an object of its own, and a collector touches them all.
#[derive(Default)]
struct Machine {
    handshake: Handshake<u32>,
    objects: [Cell<u32>; 3],
    alert: Flag,
    has_entered: Flag,
    has_helped: Flag,
    help: Cell<u32>,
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
