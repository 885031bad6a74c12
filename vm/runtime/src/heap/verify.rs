//! The heap verifier: checks the invariants of the heap on everything that can be reached.

use super::marks::Walk;
use super::{Heap, Roots};
use crate::code::Code;
use crate::{ClassKey, Kind, Object, Slot, Value, World};
use rustc_hash::FxHashSet;
use weft_heap::raw::{RawObject, RawSlot};

fn check_reference(heap: &Heap, value: Value) -> Result<(), String> {
    let Some(object) = value.as_object() else {
        return Value::immediate(value.bits()).map(drop).ok_or(format!("{value:?} is no value for the heap"));
    };
    let spaces = [&heap.old, &heap.eden, heap.survivor()].map(super::Space::occupied);
    let space = spaces.iter().find(|space| space.contains(&object.address()));
    let space = space.ok_or_else(|| format!("{value:?} is in no space"))?;
    let is_header = object.header() & 1 == 0
        && ClassKey::from_bits(object.key().bits()).is_some_and(|key| key.kind() != Kind::Immediate);
    if !is_header || object.address() + object.size() * 8 > space.end {
        return Err(format!("{value:?} has the header {:#x}", object.header()));
    }
    Ok(())
}

impl World<'_> {
    /// Checks the young objects and, if `with_old`, the old ones. Answers the first fault found.
    pub fn verify(&self, with_old: bool) -> Result<(), String> {
        let heap = &self.vm().heap;
        self.hand_in_remembered();
        let remembered: FxHashSet<usize> = heap.remembered.lock().iter().copied().collect();
        // SAFETY: a remembered slot is in old space.
        let mut roots: Vec<Value> =
            remembered.iter().map(|&address| unsafe { Slot::at(address) }.get()).collect();
        let in_heap = |object: Object| (heap.region.start()..heap.region.end()).contains(&object.address());
        self.each_root(if with_old { Roots::All } else { Roots::Young }, &mut |slot| {
            roots.extend(slot.get().as_object().filter(|&object| in_heap(object)).map(Value::from));
        });
        let mut walk = Walk::new(heap, with_old);
        for root in roots {
            check_reference(heap, root).map_err(|fault| format!("in a root, {fault}"))?;
            walk.reach(root);
        }
        while let Some(object) = walk.next() {
            for slot in object.references() {
                let value = slot.get();
                let place = || self.describe_place(object, slot);
                check_reference(heap, value).map_err(|fault| format!("in {}, {fault}", place()))?;
                let is_old = slot.address() < heap.young_start();
                if is_old && heap.is_young(value) && !remembered.contains(&slot.address()) {
                    return Err(format!("{} is old, holds a young object and is not remembered", place()));
                }
                walk.reach(value);
            }
        }
        Ok(())
    }

    fn describe_place(&self, object: Object, slot: &Slot) -> String {
        let code = Code::run_by(object).map(|code| format!(" of {}", self.name_of(code))).unwrap_or_default();
        format!(
            "word {} of a {}{code}",
            (slot.address() - object.address()) / 8,
            self.name_of_class(object.key())
        )
    }
}
