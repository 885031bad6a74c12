//! Making objects, and storing into them.

use crate::execution::attention::Request;
use crate::{ClassKey, Kind, Object, Slot, Value, Worker, known};
use std::sync::atomic::Ordering::Relaxed;
use weft_heap::header::{HASH_MASK, KEYED, PINNED};
use weft_heap::memory::{copy_words, fill_words};
use weft_heap::raw::{RawObject, RawSlot, RawValue};

/// Objects above this size are born old, and are never copied by a young collection.
const LARGE_BYTES: usize = 1 << 20;

impl Worker {
    /// Makes the buffer hold at least `bytes`.
    #[cold]
    #[inline(never)]
    pub(crate) fn refill(&self, bytes: usize) {
        let heap = &self.vm().heap;
        self.mutator.refill(heap, bytes).unwrap_or_else(|| self.vm().exhausted());
        if heap.wants_collection() {
            self.request(Request::COLLECT);
        }
    }

    /// Room for a young object, which the caller may fill with no write barrier. For small objects only.
    #[inline(always)]
    pub(crate) fn allocate_young(&self, key: ClassKey, length: usize) -> Object {
        let bytes = key.words(length) * 8;
        loop {
            match self.mutator.take(bytes) {
                Some(address) => return Object::format(address, key, length),
                None => self.refill(bytes),
            }
        }
    }

    pub(crate) fn allocate_old(&self, bytes: usize) -> usize {
        let heap = &self.vm().heap;
        let address = heap.allocate_old(bytes).unwrap_or_else(|| self.vm().exhausted());
        if heap.wants_collection() {
            self.request(Request::COLLECT);
        }
        address
    }

    #[cold]
    #[inline(never)]
    fn allocate_slowly(&self, bytes: usize) -> usize {
        let heap = &self.vm().heap;
        // Loading code allocates for a long time with no poll, and what it makes lives on.
        if bytes > LARGE_BYTES || heap.is_overdue() {
            return self.allocate_old(bytes);
        }
        self.refill(bytes);
        self.mutator.take(bytes).expect("the buffer has just been filled")
    }

    #[inline(always)]
    fn allocate(&self, key: ClassKey, length: usize) -> Object {
        let bytes = key.words(length) * 8;
        Object::format(self.mutator.take(bytes).unwrap_or_else(|| self.allocate_slowly(bytes)), key, length)
    }

    /// An instance with `length` elements, all nil or zero. `length` must be zero for a fixed class.
    ///
    /// The heap limit is not checked: ask [`Worker::has_room_for`] first when a program chose the length.
    #[inline]
    pub fn new_object(&self, key: ClassKey, length: usize) -> Object {
        assert!(
            key.kind() != Kind::Immediate && (length == 0 || key.kind() != Kind::Fixed) && length < 1 << 48
        );
        let object = self.allocate(key, length);
        // SAFETY: the object is new, and has these words.
        unsafe { fill_words(object.word(1).address(), key.named(), Value::NIL.bits()) };
        if key.kind() != Kind::Fixed {
            let blank = if matches!(key.kind(), Kind::Bytes | Kind::Words) { 0 } else { Value::NIL.bits() };
            let first = 2 + key.named();
            // SAFETY: likewise.
            unsafe { fill_words(object.word(first).address(), key.words(length) - first, blank) };
        }
        object
    }

    /// Whether an object of this many bytes would leave the heap within its limit, as it is now.
    #[inline]
    pub fn has_room_for(&self, bytes: usize) -> bool {
        bytes <= LARGE_BYTES || self.vm().heap.has_room_for(bytes)
    }

    /// A writable shallow copy.
    pub fn copy_of(&self, original: Object) -> Object {
        self.copy_as(original, original.key())
    }

    /// The same, as an instance of another class. `key` must have the shape of the original's.
    pub fn copy_as(&self, original: Object, key: ClassKey) -> Object {
        assert_eq!((key.kind(), key.named()), (original.key().kind(), original.key().named()));
        let copy = self.allocate(key, original.len());
        if matches!(original.key().kind(), Kind::Bytes | Kind::Words) {
            // SAFETY: the copy is new, and of the same size.
            unsafe { copy_words(original.word(1).address(), copy.word(1).address(), original.size() - 1) };
            return copy;
        }
        if key.kind() == Kind::Weak {
            copy.set_flag(KEYED, original.header() & KEYED != 0);
        }
        // Slot by slot, since a block copy could tear a reference that another process is storing.
        copy.references().iter().zip(original.references()).for_each(|(to, from)| to.set(from.get()));
        // An object that is born old is unmarked, so marking needs no word of it.
        if !self.is_young(copy.value()) {
            copy.references()
                .iter()
                .filter(|slot| self.is_young(slot.get()))
                .for_each(|slot| self.remember(slot));
        }
        copy
    }

    pub fn new_array(&self, values: &[Value]) -> Value {
        let array = self.new_object(known::ARRAY, values.len());
        array.elements().iter().zip(values).for_each(|(slot, &value)| self.store(slot, value));
        array.into()
    }

    /// An instance of a class of bytes.
    pub fn new_bytes(&self, key: ClassKey, bytes: &[u8]) -> Value {
        let object = self.new_object(key, bytes.len());
        object.write_bytes(0, bytes).expect("the key is of a class of bytes");
        object.into()
    }

    /// An instance of a class of words.
    pub fn new_words(&self, key: ClassKey, words: &[u32]) -> Value {
        let object = self.new_object(key, words.len());
        let cells = object.writable_words().expect("the key is of a class of words");
        cells.iter().zip(words).for_each(|(cell, &word)| cell.store(word, Relaxed));
        object.into()
    }

    /// A ByteString if Latin-1 has every character, otherwise a WideString.
    pub fn new_string(&self, text: &str) -> Value {
        if text.is_ascii() {
            return self.new_bytes(known::BYTE_STRING, text.as_bytes());
        }
        match text.chars().map(u8::try_from).collect::<Result<Vec<u8>, _>>() {
            Ok(bytes) => self.new_bytes(known::BYTE_STRING, &bytes),
            Err(_) => self.new_words(known::WIDE_STRING, &text.chars().map(u32::from).collect::<Vec<_>>()),
        }
    }

    #[inline]
    pub fn new_float(&self, x: f64) -> Value {
        Value::small_float(x).unwrap_or_else(|| self.box_float(x))
    }

    #[cold]
    #[inline(never)]
    fn box_float(&self, x: f64) -> Value {
        self.new_bytes(known::BOXED_FLOAT, &x.to_le_bytes())
    }

    #[inline(always)]
    pub(crate) fn is_young(&self, value: Value) -> bool {
        self.mutator.is_young(value)
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn remember(&self, slot: &Slot) {
        if self.mutator.remember(slot) {
            self.request(Request::COLLECT_NOW);
        }
    }

    /// Stores into a slot or element of a heap object, read-only or not.
    #[inline(always)]
    pub fn store(&self, slot: &Slot, value: Value) {
        debug_assert!(!value.is_on_stack());
        self.mutator.store(slot, value, || self.remember(slot));
    }

    /// Stores `new` if the slot holds `old`, as one step that all workers see in one order.
    pub fn compare_and_store(&self, slot: &Slot, old: Value, new: Value) -> bool {
        let stored = slot.compare_and_set(old, new);
        if stored && self.mutator.needs_barrier(slot, || old, new) {
            self.remember(slot);
        }
        stored
    }

    /// Stores into named slot `index`, if the object has it and is open.
    #[inline]
    pub fn set_slot(&self, object: Object, index: usize, value: Value) -> Option<()> {
        object.if_open()?.slots().get(index).map(|slot| self.store(slot, value))
    }

    /// Stores into pointer element `index`, if the object has it and is open.
    #[inline]
    pub fn set_element(&self, object: Object, index: usize, value: Value) -> Option<()> {
        object.if_open()?.elements().get(index).map(|slot| self.store(slot, value))
    }

    pub fn set_read_only(&self, object: Object, read_only: bool) {
        if read_only && object.key().named() > 0 {
            self.note_read_only_instance(object.key());
        }
        object.set_flag(weft_heap::header::READ_ONLY, read_only);
    }

    /// Has a weak object hold its named slots only for as long as its first element is alive.
    pub fn tie_to_key(&self, object: Object) -> Option<()> {
        (object.key().kind() == Kind::Weak).then(|| object.set_flag(KEYED, true))
    }

    /// Fails for a young object, which must be promoted first.
    pub fn set_pinned(&self, object: Object, is_pinned: bool) -> Option<()> {
        (!is_pinned || !self.is_young(object.value())).then(|| object.set_flag(PINNED, is_pinned))
    }

    /// An ephemeron whose key has no other holder. It is an ordinary object from now on.
    pub fn take_mourner(&self) -> Option<Object> {
        self.vm().heap.take_mourner()
    }

    /// Thirty well-spread bits that never change for `value`.
    #[inline]
    pub fn identity_hash(&self, value: Value) -> u32 {
        let seed = match value.as_object() {
            Some(object) if object.stored_hash() == 0 => u64::from(object.offer_hash(self.fresh_hash())),
            Some(object) => u64::from(object.stored_hash()),
            None => value.bits() ^ value.bits() >> 32,
        };
        (seed.wrapping_mul(crate::HASH_MULTIPLIER) >> 34) as u32
    }

    fn fresh_hash(&self) -> u32 {
        (self.random() as u32 & HASH_MASK).max(1)
    }
}
