//! Objects on the heap.
//!
//! ```text
//! [ header ][ named slots … ]                              fixed
//! [ header ][ named slots … ][ length ][ elements … ]      indexable; the length is a SmallInteger
//!
//! header:  63        32 31   8  7    1      0
//!          [ class key | hash | flags | forwarded ]
//! ```
//!
//! Contract of every `unsafe` here: an `Object` is the tagged address of a live, whole object (see
//! [`Value`]), whose key and length never change. Slots are read and written atomically, so racing
//! processes cannot tear a reference. Bytes may be torn by a race, and no reader's safety rests on them.

use crate::raw::{RawObject, RawValue};
use crate::{ClassKey, Kind, Value};
use header::{HASH_SHIFT, READ_ONLY};
use std::slice;
use std::sync::atomic::{AtomicU8, AtomicU32, AtomicU64, Ordering};

/// The low half of a header.
pub mod header {
    pub const READ_ONLY: u64 = 2;
    /// Of a binding: native code has taken its value for a constant.
    pub const WATCHED: u64 = 4;
    /// Of a binding: its value has been replaced, so it is no constant.
    pub const VARIES: u64 = 8;
    /// It is old, and no collection moves it.
    pub const PINNED: u64 = 16;
    /// Of a weak object: its named slots are held only while its first element is alive.
    pub const KEYED: u64 = 32;
    /// Of an ephemeron: it has been told of its key, and is an ordinary object now.
    pub const MOURNED: u64 = 64;
    /// The marker may have ephemerons that wait for this object.
    pub const AWAITED: u64 = 128;
    pub const HASH_SHIFT: u32 = 8;
    pub const HASH_MASK: u32 = (1 << 24) - 1;
}

/// A place that holds a value and that several workers may touch.
#[derive(Debug)]
#[repr(transparent)]
pub struct Slot(pub(crate) AtomicU64);

impl Slot {
    pub const fn new(value: Value) -> Slot {
        Slot(AtomicU64::new(value.bits()))
    }

    #[inline(always)]
    pub fn address(&self) -> usize {
        std::ptr::from_ref(self) as usize
    }

    #[inline(always)]
    pub fn get(&self) -> Value {
        Value::from_bits(self.0.load(Ordering::Acquire))
    }
}

/// A reference to an object on the heap. Slots and elements are counted from zero.
/// Pointers are stored through a worker, which has the write barrier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Object(pub(crate) Value);

impl From<Object> for Value {
    #[inline(always)]
    fn from(object: Object) -> Value {
        object.0
    }
}

impl Object {
    #[inline(always)]
    pub fn value(self) -> Value {
        self.0
    }

    #[inline(always)]
    pub fn key(self) -> ClassKey {
        ClassKey::from_header((self.header() >> 32) as u32)
    }

    /// The object, unless it is a closure, a Frame or shared variables. The VM trusts what those hold, and any
    /// of them may turn up where a program has put it, so whatever writes to an object asks this first.
    #[inline(always)]
    pub fn if_open(self) -> Option<Object> {
        (!crate::known::is_opaque(self.key())).then_some(self)
    }

    /// The number of elements; zero for a fixed object.
    #[inline(always)]
    pub fn len(self) -> usize {
        self.len_given(self.key())
    }

    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// The object's size in words.
    #[inline(always)]
    pub fn size(self) -> usize {
        self.key().words(self.len())
    }

    #[inline(always)]
    pub(crate) fn extent(self) -> std::ops::Range<usize> {
        self.address()..self.address() + self.size() * 8
    }

    #[inline(always)]
    pub(crate) fn run<'a, T>(self, first_word: usize, count: usize) -> &'a [T] {
        // SAFETY: by the module's contract; callers pass a range that the key and length describe.
        unsafe { slice::from_raw_parts((self.address() + first_word * 8) as *const T, count) }
    }

    #[inline(always)]
    pub fn slots<'a>(self) -> &'a [Slot] {
        self.run(1, self.key().named())
    }

    /// The elements, if they are pointers; otherwise none.
    #[inline(always)]
    pub fn elements<'a>(self) -> &'a [Slot] {
        let key = self.key();
        let count = if key.kind().has_pointer_elements() { self.len_given(key) } else { 0 };
        self.run(2 + key.named(), count)
    }

    #[inline(always)]
    pub fn slot(self, index: usize) -> Option<Value> {
        self.slots().get(index).map(Slot::get)
    }

    #[inline(always)]
    pub fn element(self, index: usize) -> Option<Value> {
        self.elements().get(index).map(Slot::get)
    }

    /// The pointer elements, in order.
    pub fn values(self) -> impl ExactSizeIterator<Item = Value> + DoubleEndedIterator {
        self.elements().iter().map(Slot::get)
    }

    #[inline(always)]
    fn raw<'a, T>(self, kind: Kind) -> Option<&'a [T]> {
        let key = self.key();
        (key.kind() == kind).then(|| self.run(2, self.len_given(key)))
    }

    /// The elements, if they are bytes. Do not write to the object while the slice is held.
    #[inline(always)]
    pub fn bytes<'a>(self) -> Option<&'a [u8]> {
        self.raw(Kind::Bytes)
    }

    /// The elements, if they are 32-bit words. Do not write to the object while the slice is held.
    #[inline(always)]
    pub fn words<'a>(self) -> Option<&'a [u32]> {
        self.raw(Kind::Words)
    }

    /// The bytes for writing, unless the object is read-only.
    #[inline(always)]
    pub fn writable_bytes<'a>(self) -> Option<&'a [AtomicU8]> {
        self.raw(Kind::Bytes).filter(|_| !self.is_read_only())
    }

    /// The words for writing, unless the object is read-only.
    #[inline(always)]
    pub fn writable_words<'a>(self) -> Option<&'a [AtomicU32]> {
        self.raw(Kind::Words).filter(|_| !self.is_read_only())
    }

    /// Copies `bytes`, which may be the object's own, over the bytes from `start` on.
    #[inline]
    pub fn write_bytes(self, start: usize, bytes: &[u8]) -> Option<()> {
        let target = self.writable_bytes()?.get(start..start.checked_add(bytes.len())?)?;
        // SAFETY: the target has just been checked to be as long as the source, and is atomic memory.
        unsafe { std::ptr::copy(bytes.as_ptr(), target.as_ptr().cast::<u8>().cast_mut(), bytes.len()) };
        Some(())
    }

    #[inline(always)]
    pub fn is_read_only(self) -> bool {
        self.header() & READ_ONLY != 0
    }

    /// Where its elements are, if it is pinned and they are bytes or words.
    pub fn pinned_address(self) -> Option<usize> {
        (self.is_pinned() && matches!(self.key().kind(), Kind::Bytes | Kind::Words))
            .then(|| self.address() + 16)
    }

    pub fn is_pinned(self) -> bool {
        self.header() & header::PINNED != 0
    }

    /// The hash in the header: zero until one is asked for. A Symbol's is its number in the symbol table.
    #[inline(always)]
    pub fn stored_hash(self) -> u32 {
        self.header() as u32 >> HASH_SHIFT
    }
}
