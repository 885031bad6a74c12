//! The write barrier and the phases of marking, in the small, on the real handshake.
//!
//! Three old objects have a slot each. The roots hold the first, and the last can be reached only through the second.
//! A thread moves the last into the first's slot, where the marker may have been, and cuts the former way to it.

use crate::explore::explore;
use crate::handshake::Handshake;
use loom::sync::Mutex;
use loom::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::atomic::Ordering::{Acquire, Release};

const NIL: usize = usize::MAX;

#[derive(Default)]
struct Marker {
    marked: [bool; 3],
    pending: Vec<usize>,
}

impl Marker {
    fn reach(&mut self, object: usize) {
        if object != NIL && !std::mem::replace(&mut self.marked[object], true) {
            self.pending.push(object);
        }
    }
}

struct Machine {
    handshake: Handshake<()>,
    slots: [AtomicUsize; 3],
    /// What the thread holds on its stack.
    root: AtomicUsize,
    is_marking: AtomicBool,
    remembered: Mutex<Vec<usize>>,
    marker: Mutex<Marker>,
}

impl Default for Machine {
    fn default() -> Machine {
        let (handshake, is_marking, remembered, marker) = Default::default();
        let (slots, root) = ([1, 2, NIL].map(AtomicUsize::new), AtomicUsize::new(NIL));
        Machine { handshake, slots, root, is_marking, remembered, marker }
    }
}

impl Machine {
    /// Runs between two polls. Like a `Mutator`, it reads the phase once, and hands in its slots as it stops.
    fn run(&self, has_barrier: bool, work: impl FnOnce(&mut dyn FnMut(usize, usize))) {
        self.handshake.enter(|()| ());
        let (remembers, mut own) = (has_barrier && self.is_marking.load(Acquire), Vec::new());
        work(&mut |object, value| {
            own.extend((remembers && value != NIL).then_some(object));
            self.slots[object].store(value, Release);
        });
        self.remembered.lock().unwrap().append(&mut own);
        self.handshake.leave();
    }

    fn mutate(&self, has_barrier: bool) {
        self.run(has_barrier, |store| {
            self.root.store(self.slots[1].load(Acquire), Release);
            store(1, NIL);
        });
        self.run(has_barrier, |store| {
            store(0, self.root.load(Acquire));
            self.root.store(NIL, Release);
        });
    }

    fn pause(&self, work: impl FnOnce()) {
        self.handshake.stop(|| (), |()| ());
        let mut marker = self.marker.lock().unwrap();
        [0, self.root.load(Acquire)].into_iter().for_each(|root| marker.reach(root));
        for object in self.remembered.lock().unwrap().drain(..) {
            marker.reach(self.slots[object].load(Acquire));
        }
        drop(marker);
        work();
        self.handshake.start();
        self.handshake.leave();
    }

    fn drain(&self) {
        let mut marker = self.marker.lock().unwrap();
        while let Some(object) = marker.pending.pop() {
            marker.reach(self.slots[object].load(Acquire));
        }
    }

    fn run_cycle(&self) {
        self.pause(|| self.is_marking.store(true, Release));
        self.drain();
        self.pause(|| {
            self.drain();
            self.is_marking.store(false, Release);
        });
    }

    fn check(&self) {
        assert!(self.marker.lock().unwrap().marked[2], "a live object was missed");
    }
}

#[test]
fn an_object_that_moves_behind_the_marker_is_marked() {
    explore::<Machine>(3, &[Machine::run_cycle, |it| it.mutate(true)], Machine::check);
}

#[test]
#[should_panic(expected = "a live object was missed")]
fn without_the_barrier_it_is_missed() {
    explore::<Machine>(3, &[Machine::run_cycle, |it| it.mutate(false)], Machine::check);
}
