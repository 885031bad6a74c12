//! A stopped machine, as the collector sees it.
//!
//! Stacks and processes are always alive. A class is while it has instances or code, or something refers to it. Code is
//! while something runs it, or a send could find it. A Symbol is while something refers to it.

use crate::code::Code;
use crate::{ClassKey, Event, Kind, Object, Slot, World};
use std::sync::Arc;
use std::time::Instant;
use weft_heap::raw::RawObject;
use weft_heap::{Effort, Host, Marker, Pause, Roots, Scavenge, Walk};

impl Host for World<'_> {
    fn each_root(&self, which: Roots, visit: &mut dyn FnMut(&Slot)) {
        let (vm, epoch) = (self.vm(), self.vm().heap.epoch());
        visit(&vm.root);
        vm.stacks.each_root(visit);
        vm.scheduler.each_root(which, epoch, visit);
        vm.classes.each_root(which, epoch, visit);
        vm.symbols.each_root(which, visit);
        vm.methods.each_root(which, visit);
    }

    fn trace(&self, marker: &mut Marker, is_first: bool) {
        self.vm().classes.trace(marker);
        self.trace_code(marker, is_first);
        self.vm().classes.trace(marker);
    }

    fn prune(&self, marker: &Marker) {
        self.free_unmarked_code();
        self.vm().classes.prune(marker);
        self.vm().symbols.prune(marker);
    }

    fn has_helpers(&self) -> bool {
        self.has_helpers
    }

    fn share_work(&self, scavenge: &Arc<Scavenge>, own_share: &mut dyn FnMut()) {
        if !self.has_helpers {
            return own_share();
        }
        self.vm().handshake.offer(Some(scavenge.clone()));
        own_share();
        self.vm().handshake.offer(None);
    }

    fn describe(&self, object: Object) -> String {
        let code = Code::run_by(object).map(|code| format!(" of {}", self.name_of(code)));
        self.name_of_class(object.key()) + &code.unwrap_or_default()
    }

    fn exhausted(&self) -> ! {
        self.vm().exhausted()
    }
}

impl World<'_> {
    /// Answers whether the live objects are within the heap limit, as far as is known.
    pub(crate) fn collect(&self, effort: Effort) -> bool {
        let (vm, start) = (self.vm(), Instant::now());
        self.evict_parked_stacks();
        self.mutator.hand_in(&vm.heap);
        let collection = vm.heap.collect(self, effort);
        self.mutator.catch_up(&vm.heap);
        vm.methods.forget_old_roots(&vm.heap);
        let stats = vm.stats();
        match collection.pause {
            Pause::Young => &stats.young,
            Pause::Marking | Pause::Marked => &stats.marking,
            Pause::Full => &stats.full,
        }
        .record(start.elapsed());
        stats.cycles.add(u64::from(collection.pause == Pause::Marked));
        // Whoever asks for a full collection sees to them itself.
        if effort != Effort::Full && vm.heap.has_mourners() {
            vm.post(Event::Mourn);
        }
        collection.is_within_limit
    }

    /// Collects everything. Answers how many more bytes the heap may hold.
    pub fn collect_garbage(&self) -> usize {
        self.collect(Effort::Full);
        self.vm().options().max_heap.saturating_sub(self.vm().heap.used())
    }

    /// Makes every live object old, as one must be to be pinned.
    pub fn promote_young_objects(&self) {
        self.collect(Effort::Promoting);
    }

    /// Checks the young objects and, if `with_old`, the old ones. Answers the first fault found.
    pub fn verify(&self, with_old: bool) -> Result<(), String> {
        self.mutator.hand_in(&self.vm().heap);
        weft_heap::verify(&self.vm().heap, self, with_old)
    }

    /// Every object that can be reached through strong references.
    pub fn each_object(&self, mut visit: impl FnMut(Object)) {
        let mut walk = Walk::new(&self.vm().heap, true);
        self.vm().heap.each_root(self, Roots::All, &mut |slot| walk.reach(slot.get()));
        while let Some(object) = walk.take() {
            visit(object);
            let strong = if object.key().kind() == Kind::Weak { object.slots() } else { object.references() };
            strong.iter().for_each(|slot| walk.reach(slot.get()));
        }
    }

    /// The live instances with exactly this key. Moves nothing.
    pub fn instances_of(&self, key: ClassKey) -> Vec<Object> {
        let mut instances = Vec::new();
        self.each_object(|object| instances.extend((object.key() == key).then_some(object)));
        instances
    }
}
