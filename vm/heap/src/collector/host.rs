//! What the collector needs to know of the program around the heap.

use super::{Marker, Scavenge};
use crate::{Heap, Object, Slot};
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Roots {
    /// At least those that may be young.
    Young,
    /// Those that keep their objects alive whatever else is. The rest are left to [`Host::trace`].
    Strong,
    All,
}

/// Contract: while it exists, no other thread uses the heap, and all have handed in their remembered slots.
pub trait Host {
    /// Visits each root once. Some hold machine addresses, which lie outside the heap.
    fn each_root(&self, which: Roots, visit: &mut dyn FnMut(&Slot));

    /// Reaches the roots that live only as long as something else does, given what is marked so far. It is called
    /// until it finds no more. Anything may have changed before a call that `is_first`, and nothing before another.
    fn trace(&self, marker: &mut Marker, is_first: bool);

    /// Marking is complete: drops every root whose object is dead.
    fn prune(&self, marker: &Marker);

    /// Whether other threads are waiting, and could [help](Scavenge::help).
    fn has_helpers(&self) -> bool {
        false
    }

    fn share_work(&self, _: &Arc<Scavenge>, own_share: &mut dyn FnMut()) {
        own_share();
    }

    /// For the verifier's messages.
    fn describe(&self, object: Object) -> String {
        format!("{:?}", object.key())
    }

    /// There is no room for an object that must be copied.
    fn exhausted(&self) -> !;
}

impl Heap {
    /// The host's roots and the heap's own.
    pub fn each_root(&self, host: &dyn Host, which: Roots, visit: &mut dyn FnMut(&Slot)) {
        host.each_root(which, visit);
        self.mourners.lock().iter().for_each(visit);
    }
}
