//! The end of a full collection: slides the live objects down, in order, each run up to the next pinned object.
//!
//! Every word of a live object has its bit set, so an object's new address follows from the count of bits before
//! it. That needs no forwarding pointers, and one pass both updates and moves. Nothing is young meanwhile.

use super::{Host, Marker, Roots};
use crate::bitmap::SPAN;
use crate::memory::{GRANULE, copy_words};
use crate::raw::{RawObject, RawSlot};
use crate::{Heap, Object, Slot};
use std::sync::atomic::Ordering::Relaxed;

impl Heap {
    /// Gives back the memory beyond the first `kept` bytes.
    pub(super) fn compact(&self, host: &dyn Host, marker: &mut Marker, kept: usize) {
        let (marks, old) = (&marker.marks, self.old.space.occupied());
        let bits = &marks.bits[..old.len() / SPAN + 1];
        let mut top = old.start;
        let mut place = |bits: &u64| {
            let start = top;
            top += bits.count_ones() as usize * 8;
            start
        };
        let starts: Vec<usize> = bits.iter().map(&mut place).collect();
        let packed = |address: usize| {
            let (index, bit) = marks.position(address);
            starts[index] + (bits[index] & !(u64::MAX << bit)).count_ones() as usize * 8
        };
        let mut pins: Vec<usize> = marker.pinned.iter().map(|object| object.address()).collect();
        pins.sort_unstable();
        let destination = |address: usize| match pins[..pins.partition_point(|&pin| pin <= address)] {
            [.., pin] => pin + packed(address) - packed(pin),
            [] => packed(address),
        };
        // The objects before the first gap stay where they are.
        let moving = marks.find(old.clone(), false)..old.end;
        let update = |slot: &Slot| {
            if let Some(object) = slot.get().as_object().filter(|object| moving.contains(&object.address())) {
                slot.set(Object::from_address(destination(object.address())).value());
            }
        };
        self.each_root(host, Roots::All, &mut { update });
        self.old.start_over(marker.traced);
        let (mut next, mut to, mut later_pins) = (old.start, old.start, pins.iter().peekable());
        while let address = marks.find(next..old.end, true)
            && address < old.end
        {
            if later_pins.next_if_eq(&&address).is_some() {
                self.region.release(to, address);
                self.old.free.lock().resident.add(std::mem::replace(&mut to, address)..address);
            }
            let object = Object::from_address(address);
            let words = object.size();
            object.references().iter().for_each(update);
            if to != address {
                // SAFETY: what lay at `to` is dead or has moved, and the world is stopped.
                unsafe { copy_words(address, to, words) };
            }
            (next, to) = (address + words * 8, to + words * 8);
        }
        marker.marks.set(old.clone(), false);
        self.old.space.top.store(to, Relaxed);
        let kept = to.max(old.start + kept);
        self.old.space.mapped.fetch_min(kept, Relaxed);
        self.region.release(kept, old.end + GRANULE);
    }
}
