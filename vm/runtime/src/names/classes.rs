//! From keys to classes, and from classes to methods.

use crate::known::{self, behavior};
use crate::{ClassKey, Kind, Slot, Value};
use parking_lot::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use weft_heap::memory::Region;
use weft_heap::raw::RawSlot;
use weft_heap::{Freshness, Heap, Marker, Roots};

/// A chain of superclasses longer than this is taken for a cycle.
const DEEPEST_HIERARCHY: usize = 100_000;

/// After so many new keys a cycle is started, to find the ids that can be used again.
const KEYS_BETWEEN_CYCLES: usize = ClassKey::MAX_CLASSES / 16;

/// The class of each id. An unbound id reads as the integer zero.
pub(crate) struct Classes {
    table: Region,
    count: AtomicUsize,
    /// Ids below `count` whose classes have died.
    free: Mutex<Vec<usize>>,
    made: AtomicUsize,
    pub(crate) freshness: Freshness,
}

impl Classes {
    pub(crate) fn new() -> Option<Classes> {
        let table = Region::reserve(ClassKey::MAX_CLASSES * 8)?;
        table.refuse_huge_pages();
        Some(Classes {
            table,
            count: AtomicUsize::new(known::FIRST_FREE_ID),
            free: Mutex::default(),
            made: AtomicUsize::new(0),
            freshness: Freshness::default(),
        })
    }

    #[inline(always)]
    fn slot(&self, id: usize) -> &Slot {
        // SAFETY: the table has a word for every id.
        unsafe { Slot::at(self.table.start() + id % ClassKey::MAX_CLASSES * 8) }
    }

    /// The class that `key` is bound to, or nil.
    #[inline(always)]
    pub(crate) fn class_for(&self, key: ClassKey) -> Value {
        let class = self.slot(key.id()).get();
        if class.is_int() { Value::NIL } else { class }
    }

    pub(crate) fn new_key(&self, heap: &Heap, kind: Kind, named: usize) -> Option<ClassKey> {
        (named <= ClassKey::MAX_NAMED).then_some(())?;
        if (self.made.fetch_add(1, Relaxed) + 1).is_multiple_of(KEYS_BETWEEN_CYCLES) {
            heap.hasten();
        }
        let next = |id: usize| (id < ClassKey::MAX_CLASSES).then_some(id + 1);
        let id = self.free.lock().pop().or_else(|| self.count.fetch_update(Relaxed, Relaxed, next).ok())?;
        ClassKey::from_bits(ClassKey::new(id, kind, named).bits())
    }

    pub(crate) fn bind(&self, heap: &Heap, key: ClassKey, class: Value) {
        self.count.fetch_max(key.id() + 1, Relaxed);
        self.freshness.touch(heap.epoch());
        self.slot(key.id()).set(class);
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Slot> {
        (0..self.count.load(Relaxed)).map(|id| self.slot(id))
    }

    pub(crate) fn each_root(&self, which: Roots, epoch: usize, visit: &mut dyn FnMut(&Slot)) {
        match which {
            Roots::Strong => self.all().take(known::FIRST_FREE_ID).for_each(visit),
            _ if self.freshness.is_among(which, epoch) => self.all().for_each(visit),
            _ => {}
        }
    }

    /// An id that is in use keeps its class, and a class keeps its ids.
    pub(crate) fn trace(&self, marker: &mut Marker) {
        for (id, class) in self.all().map(Slot::get).enumerate() {
            if marker.uses_class_id(id) {
                marker.reach(class);
            } else if id < known::FIRST_FREE_ID || class.as_object().is_some() && marker.is_alive(class) {
                marker.use_class_id(id);
            }
        }
    }

    pub(crate) fn prune(&self, marker: &Marker) {
        let mut free = self.free.lock();
        // An unbound id is free already, or is about to be bound.
        for (id, slot) in
            self.all().enumerate().filter(|(id, slot)| !marker.uses_class_id(*id) && !slot.get().is_int())
        {
            slot.set(Value::from(0));
            free.push(id);
        }
    }
}

/// The class and its superclasses, nearest first.
pub(crate) fn lineage(class: Value) -> impl Iterator<Item = Value> {
    let superclass = |class: &Value| class.slot(behavior::SUPERCLASS).filter(|above| !above.is_nil());
    std::iter::successors(Some(class), superclass).take(DEEPEST_HIERARCHY)
}

/// Whether a lookup ends at `class`, which has nil for its methods. Any object with the first three variables of
/// a class may stand for one, and this is how a proxy for a class hears of what its instances are sent.
pub(crate) fn is_barrier(class: Value) -> bool {
    class.slot(behavior::METHODS) == Some(Value::NIL)
}

/// The classes that a lookup from `class` searches.
pub(crate) fn searched(class: Value) -> impl Iterator<Item = Value> {
    lineage(class).take_while(|&class| !is_barrier(class))
}

/// The methods are an Array of pairs, or a MethodDictionary, whose last variable is one.
pub(crate) fn own_method(class: Value, selector: Value) -> Option<Value> {
    let methods = class.slot(behavior::METHODS)?.as_object()?;
    let pairs = methods
        .slots()
        .last()
        .map_or(Some(methods), |pairs| pairs.get().as_instance(known::ARRAY))?
        .elements();
    pairs.chunks_exact(2).find(|pair| pair[0].get() == selector).map(|pair| pair[1].get())
}
