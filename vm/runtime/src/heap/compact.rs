//! The full collection: marks old space and slides the live objects down, in order.
//!
//! Every word of a live object has its bit set, so an object's new address is the count of bits before
//! it. That needs no forwarding pointers, and one pass both updates and moves. Nothing is young meanwhile.

use super::Roots;
use super::marks::Bitmap;
use crate::code::Code;
use crate::{Kind, Object, Slot, Value, World};
use std::sync::atomic::Ordering::Relaxed;
use weft_heap::memory::copy_words;
use weft_heap::raw::{RawObject, RawSlot};

struct Marker {
    marks: Bitmap,
    pending: Vec<Object>,
    weak: Vec<Object>,
    /// Code that live objects have been found to run.
    code: Vec<Code>,
}

impl Marker {
    #[inline(always)]
    fn reach(&mut self, slot: &Slot) {
        if let Some(object) = slot.get().as_object()
            && self.marks.range.contains(&object.address())
            && !self.marks.is_marked(object.address())
        {
            self.marks.mark(object.address(), 1);
            self.pending.push(object);
        }
    }

    fn drain(&mut self) {
        while let Some(object) = self.pending.pop() {
            self.marks.mark(object.address(), object.size());
            self.code.extend(Code::run_by(object).filter(|code| code.mark()));
            if object.key().kind() == Kind::Weak {
                self.weak.push(object);
                object.slots().iter().for_each(|slot| self.reach(slot));
            } else {
                object.references().iter().for_each(|slot| self.reach(slot));
            }
        }
    }
}

impl World<'_> {
    fn mark(&self) -> Bitmap {
        let marks = Bitmap::new(self.vm().heap.old.occupied());
        let mut marker =
            Marker { marks, pending: Vec::new(), weak: Vec::new(), code: self.mark_code_in_use() };
        self.each_root(Roots::ExceptCode, &mut |slot| marker.reach(slot));
        while !marker.pending.is_empty() || !marker.code.is_empty() {
            marker.drain();
            while let Some(code) = marker.code.pop() {
                code.each_root(&mut |slot| marker.reach(slot));
                marker.code.extend(code.relatives().filter(|code| code.mark()));
            }
        }
        for slot in marker.weak.iter().flat_map(|object| object.elements()) {
            if slot.get().as_object().is_some_and(|object| !marker.marks.is_marked(object.address())) {
                slot.set(Value::NIL);
            }
        }
        marker.marks
    }

    pub(super) fn compact(&self) {
        let marks = self.mark();
        self.free_unmarked_code();
        let mut top = marks.range.start;
        let mut place = |bits: &u64| {
            let start = top;
            top += bits.count_ones() as usize * 8;
            start
        };
        let starts: Vec<usize> = marks.bits.iter().map(&mut place).collect();
        let destination = |address: usize| {
            let (index, bit) = marks.position(address);
            starts[index] + (marks.bits[index] & !(u64::MAX << bit)).count_ones() as usize * 8
        };
        // The objects before the first gap stay where they are.
        let dense = marks.range.start + marks.bits.iter().take_while(|&&bits| bits == u64::MAX).count() * 512;
        let update = |slot: &Slot| {
            if let Some(object) = slot.get().as_object()
                && (dense..marks.range.end).contains(&object.address())
            {
                slot.set(Object::from_address(destination(object.address())).value());
            }
        };
        self.each_root(Roots::All, &mut { update });
        let (mut next, mut to) = (marks.range.start, marks.range.start);
        while let Some(address) = marks.next_marked(next) {
            let object = Object::from_address(address);
            let words = object.size();
            object.references().iter().for_each(update);
            if to != address {
                // SAFETY: what lay at `to` is dead or has moved.
                unsafe { copy_words(address, to, words) };
            }
            (next, to) = (address + words * 8, to + words * 8);
        }
        self.vm().heap.old.top.store(top, Relaxed);
    }
}
