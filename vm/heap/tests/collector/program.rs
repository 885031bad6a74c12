//! A program of one thread, which collects only when a test says so.

use std::cell::Cell;
use std::sync::Arc;
use weft_heap::raw::{RawObject, RawSlot};
use weft_heap::{
    ClassKey, Effort, Heap, Host, Kind, Marker, Mutator, Object, Pause, Roots, Settings, Slot, Value, known,
};

pub const WEAK: ClassKey = ClassKey::new(100, Kind::Weak, 1);
pub const EPHEMERON: ClassKey = ClassKey::new(101, Kind::Ephemeron, 2);

pub struct Program {
    pub heap: Arc<Heap>,
    mutator: Mutator,
    roots: Vec<Slot>,
    pub full_collections: Cell<usize>,
}

impl Host for Program {
    fn each_root(&self, _: Roots, visit: &mut dyn FnMut(&Slot)) {
        self.roots.iter().for_each(visit);
    }

    fn trace(&self, _: &mut Marker, _: bool) {}

    fn prune(&self, _: &Marker) {}

    fn exhausted(&self) -> ! {
        panic!("the heap is exhausted")
    }
}

impl Program {
    pub fn new(marks_always: bool) -> Program {
        let settings = Settings { limit: 1 << 30, collects_often: false, marks_always, attachment: |_| None };
        let heap = Arc::new(Heap::new(settings).unwrap());
        let (mutator, roots) = (Mutator::new(&heap), (0..16).map(|_| Slot::new(Value::NIL)).collect());
        mutator.catch_up(&heap);
        Program { heap, mutator, roots, full_collections: Cell::new(0) }
    }

    pub fn root(&self, index: usize) -> Object {
        self.roots[index].get().as_object().unwrap()
    }

    pub fn set_root(&self, index: usize, value: impl Into<Value>) {
        self.roots[index].set(value.into());
    }

    pub fn make(&self, key: ClassKey, length: usize) -> Object {
        let bytes = key.words(length) * 8;
        let young = || self.mutator.refill(&self.heap, bytes).and_then(|()| self.mutator.take(bytes));
        let room = if bytes > 64 << 10 {
            self.heap.allocate_old(bytes)
        } else {
            self.mutator.take(bytes).or_else(young)
        };
        let object = Object::format(room.unwrap(), key, length);
        object.slots().iter().chain(object.elements()).for_each(|slot| slot.set(Value::NIL));
        object
    }

    pub fn array(&self, values: &[Value]) -> Object {
        let array = self.make(known::ARRAY, values.len());
        array.elements().iter().zip(values).for_each(|(slot, &value)| self.store(slot, value));
        array
    }

    pub fn store(&self, slot: &Slot, value: impl Into<Value>) {
        self.mutator.store(slot, value.into(), || _ = self.mutator.remember(slot));
    }

    pub fn collect(&self, effort: Effort) -> Pause {
        self.mutator.hand_in(&self.heap);
        let pause = self.heap.collect(self, effort).pause;
        self.mutator.catch_up(&self.heap);
        self.full_collections.set(self.full_collections.get() + usize::from(pause == Pause::Full));
        pause
    }

    pub fn poll(&self) -> Option<Pause> {
        self.heap.wants_collection().then(|| self.collect(Effort::Usual))
    }

    /// Collects until a marking has ended.
    pub fn run_cycle(&self) {
        self.heap.hasten();
        while self.collect(Effort::Usual) != Pause::Marked {
            std::thread::yield_now();
        }
    }
}
