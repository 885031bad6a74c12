//! The heap verifier: checks the invariants of the heap on everything that can be reached.

use crate::raw::RawObject;
use crate::space::Space;
use crate::{ClassKey, Heap, Host, Kind, Marker, Object, Roots, Slot, Value, Walk};
use rustc_hash::FxHashSet;

fn check_reference(heap: &Heap, value: Value) -> Result<(), String> {
    let Some(object) = value.as_object() else {
        return Value::immediate(value.bits())
            .map(drop)
            .ok_or_else(|| format!("{value:?} is no value for the heap"));
    };
    let spaces = [&heap.old.space, &heap.eden, heap.survivor()].map(Space::occupied);
    let space = spaces.iter().find(|space| space.contains(&object.address()));
    let space = space.ok_or_else(|| format!("{value:?} is in no space"))?;
    let is_header = object.header() & 1 == 0
        && ClassKey::from_bits(object.key().bits()).is_some_and(|key| key.kind() != Kind::Immediate);
    if !is_header || object.extent().end > space.end {
        return Err(format!("{value:?} has the header {:#x}", object.header()));
    }
    Ok(())
}

/// Checks each value that the roots lead to. `check` is also told the slot of an object that has it.
fn check_all(
    heap: &Heap,
    host: &dyn Host,
    with_old: bool,
    check: impl Fn(Value, Option<&Slot>) -> Result<(), String>,
) -> Result<(), String> {
    let mut roots: Vec<Value> = heap.remembered_slots().into_iter().map(Slot::get).collect();
    let in_heap = |object: Object| (heap.region.start()..heap.region.end()).contains(&object.address());
    heap.each_root(host, if with_old { Roots::All } else { Roots::Young }, &mut |slot| {
        roots.extend(slot.get().as_object().filter(|&object| in_heap(object)).map(Value::from));
    });
    let mut walk = Walk::new(heap, with_old);
    for root in roots {
        check(root, None).map_err(|fault| format!("in a root, {fault}"))?;
        walk.reach(root);
    }
    while let Some(object) = walk.take() {
        for (index, slot) in object.references().iter().enumerate() {
            let place = |fault| format!("in word {} of a {}, {fault}", index + 1, host.describe(object));
            check(slot.get(), Some(slot)).map_err(place)?;
            walk.reach(slot.get());
        }
    }
    Ok(())
}

/// Checks the young objects and, if `with_old`, the old ones. Answers the first fault found.
pub fn verify(heap: &Heap, host: &dyn Host, with_old: bool) -> Result<(), String> {
    let remembered: FxHashSet<usize> = heap.remembered.lock().iter().copied().collect();
    let is_forgotten =
        |slot: &Slot| slot.address() < heap.eden.start && !remembered.contains(&slot.address());
    check_all(heap, host, with_old, |value, slot| {
        check_reference(heap, value)?;
        if heap.is_young(value) && slot.is_some_and(is_forgotten) {
            return Err("an old slot holds a young object and is not remembered".into());
        }
        Ok(())
    })
}

/// Checks that a marking has missed nothing, once weak slots and the host's tables are rid of the dead.
pub(crate) fn verify_marks(heap: &Heap, host: &dyn Host, marker: &Marker) -> Result<(), String> {
    check_all(heap, host, true, |value, _| match value.as_object() {
        Some(object) if !marker.is_alive(value) || !marker.uses_class_id(object.key().id()) => {
            Err(format!("a {} was missed", host.describe(object)))
        }
        _ => Ok(()),
    })
}
