//! Finding the live objects without moving them.

use super::{Heap, Roots};
use crate::{Kind, Object, Value};
use std::ops::Range;
use weft_heap::raw::RawObject;

/// One bit for each word of a range of the heap.
pub(super) struct Bitmap {
    pub(super) range: Range<usize>,
    pub(super) bits: Vec<u64>,
}

impl Bitmap {
    pub(super) fn new(range: Range<usize>) -> Bitmap {
        Bitmap { bits: vec![0; range.len() / 512 + 1], range }
    }

    /// The index into `bits`, and the bit there.
    #[inline(always)]
    pub(super) fn position(&self, address: usize) -> (usize, usize) {
        let word = (address - self.range.start) / 8;
        (word / 64, word % 64)
    }

    #[inline(always)]
    pub(super) fn is_marked(&self, address: usize) -> bool {
        let (index, bit) = self.position(address);
        self.bits[index] >> bit & 1 != 0
    }

    #[inline(always)]
    pub(super) fn mark(&mut self, address: usize, mut words: usize) {
        let (mut index, mut bit) = self.position(address);
        while words > 0 {
            let count = words.min(64 - bit);
            self.bits[index] |= u64::MAX >> (64 - count) << bit;
            (index, bit, words) = (index + 1, 0, words - count);
        }
    }

    /// The first marked address at or after `address`.
    #[inline(always)]
    pub(super) fn next_marked(&self, address: usize) -> Option<usize> {
        let (mut index, bit) = self.position(address);
        let mut bits = self.bits[index] & u64::MAX << bit;
        while bits == 0 {
            index += 1;
            bits = *self.bits.get(index)?;
        }
        Some(self.range.start + (index * 64 + bits.trailing_zeros() as usize) * 8)
    }
}

/// A walk over the objects that can be reached within some spaces, each met once.
pub(super) struct Walk {
    spaces: Vec<Bitmap>,
    pending: Vec<Object>,
}

impl Walk {
    pub(super) fn new(heap: &Heap, with_old: bool) -> Walk {
        let spaces = [&heap.eden, heap.survivor(), &heap.old];
        let spaces = spaces[..2 + usize::from(with_old)].iter().map(|space| Bitmap::new(space.occupied()));
        Walk { spaces: spaces.collect(), pending: Vec::new() }
    }

    pub(super) fn reach(&mut self, value: Value) {
        let Some(address) = value.as_object().map(Object::address) else { return };
        if let Some(space) = self.spaces.iter_mut().find(|space| space.range.contains(&address))
            && !space.is_marked(address)
        {
            space.mark(address, 1);
            self.pending.push(Object::from_address(address));
        }
    }

    pub(super) fn next(&mut self) -> Option<Object> {
        self.pending.pop()
    }
}

impl crate::World<'_> {
    /// Every object that can be reached through strong references.
    pub fn each_object(&self, mut visit: impl FnMut(Object)) {
        let mut walk = Walk::new(&self.vm().heap, true);
        self.each_root(Roots::All, &mut |slot| walk.reach(slot.get()));
        while let Some(object) = walk.next() {
            visit(object);
            let strong = if object.key().kind() == Kind::Weak { object.slots() } else { object.references() };
            strong.iter().for_each(|slot| walk.reach(slot.get()));
        }
    }

    /// The live instances with exactly this key. Moves nothing.
    pub fn instances_of(&self, key: crate::ClassKey) -> Vec<Object> {
        let mut instances = Vec::new();
        self.each_object(|object| instances.extend((object.key() == key).then_some(object)));
        instances
    }
}
