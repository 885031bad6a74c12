//! `become:` and its relatives: replacing every reference to some objects.

use crate::code::Code;
use crate::stack::Frame;
use crate::{Object, Slot, Value, World, known};
use rustc_hash::{FxHashMap, FxHashSet};
use weft_heap::raw::{RawObject, RawSlot};
use weft_heap::{Roots, Walk};

/// Where a closure or a Context on the heap keeps `self`.
fn receiver_slot<'a>(object: Object) -> Option<&'a Slot> {
    match object.key() {
        known::BLOCK_CLOSURE => object.elements().get(known::closure::RECEIVER),
        _ => Frame::from_value(object.value()).map(|frame| frame.local(0)),
    }
}

/// How many instance variables a method may use.
fn fields_of(receiver: Value) -> usize {
    receiver.as_object().and_then(Object::if_open).map_or(0, |object| object.key().named())
}

impl World<'_> {
    /// Makes every reference to the first of each pair refer to the second, all at once. With
    /// `copy_hashes` the second takes the first's identity hash, so that hashed collections stay sound.
    ///
    /// Moves nothing, and costs a walk of the live objects; of only the young ones if the firsts are young.
    /// A running method keeps its old `self` if the new one lacks instance variables that it uses.
    pub fn forward(&self, pairs: &[(Object, impl Into<Value> + Copy)], copy_hashes: bool) {
        let pairs: Vec<(Object, Value)> = pairs.iter().map(|&(from, to)| (from, to.into())).collect();
        let heap = &self.vm().heap;
        let targets: FxHashMap<Value, Value> = pairs.iter().map(|&(from, to)| (from.into(), to)).collect();
        if copy_hashes {
            let hashes: Vec<u32> = pairs.iter().map(|(from, _)| from.stored_hash()).collect();
            for ((_, to), hash) in pairs.iter().zip(hashes).filter(|((_, to), _)| !to.is_symbol()) {
                to.as_object().inspect(|to| to.replace_hash(hash));
            }
        }
        let may_be_class =
            |(from, _): &(Object, Value)| from.slot(known::behavior::LAYOUT).is_some_and(Value::is_int);
        let replaces_class =
            pairs.iter().any(may_be_class) && self.bound_classes().any(|class| targets.contains_key(&class));
        let shrinks = pairs.iter().any(|&(from, to)| fields_of(to) < from.key().named());
        let everywhere = shrinks || pairs.iter().any(|(from, _)| !heap.is_young(from.value()));
        let must_stay = |code: Code, receiver: &Slot| {
            shrinks && targets.get(&receiver.get()).is_some_and(|&new| fields_of(new) < code.fields_used())
        };
        // Native activations may know the class of what is about to be replaced.
        self.drop_all_activations();
        let mut kept = FxHashSet::default();
        self.vm()
            .stacks
            .each_receiver(&mut |code, slot| kept.extend(must_stay(code, slot).then(|| slot.address())));

        let mut walk = Walk::new(heap, everywhere);
        heap.each_root(self, if everywhere { Roots::All } else { Roots::Young }, &mut |slot| {
            if let Some(&target) = targets.get(&slot.get()).filter(|_| !kept.contains(&slot.address())) {
                slot.set(target);
            }
            walk.reach(slot.get());
        });
        let replace = |slot: &Slot, walk: &mut Walk| {
            if let Some(&target) = targets.get(&slot.get()) {
                self.store(slot, target);
            }
            walk.reach(slot.get());
        };
        if !everywhere {
            self.mutator.hand_in(heap);
            heap.remembered_slots().into_iter().for_each(|slot| replace(slot, &mut walk));
        }
        while let Some(object) = walk.take() {
            let kept =
                Code::run_by(object).zip(receiver_slot(object)).filter(|&(code, slot)| must_stay(code, slot));
            for slot in object.references() {
                match kept {
                    Some((_, receiver)) if receiver.address() == slot.address() => walk.reach(slot.get()),
                    _ => replace(slot, &mut walk),
                }
            }
        }
        if everywhere {
            self.vm().assume_young_roots();
        }
        self.invalidate_constants(&targets.into_values().collect());
        if replaces_class {
            self.all_methods_changed();
        }
    }
}
