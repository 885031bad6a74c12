//! Values and objects as bits and addresses, with no check and no write barrier.
//!
//! Only the runtime imports these traits. It passes the types on without them, so to every other crate a value is
//! always a good one. Whoever makes a value here answers for the contract of [`Value`].

use crate::header::{HASH_MASK, HASH_SHIFT};
use crate::{ClassKey, Kind, Object, Slot, Value, memory, tag};
use std::sync::atomic::Ordering::{AcqRel, Acquire, Release, SeqCst};

pub trait RawValue: Copy {
    fn from_bits(bits: u64) -> Self;
    fn is_on_stack(self) -> bool;
}

impl RawValue for Value {
    #[inline(always)]
    fn from_bits(bits: u64) -> Value {
        Value(bits)
    }

    #[inline(always)]
    fn is_on_stack(self) -> bool {
        self.0.wrapping_sub(tag::STACK) & tag::MASK == 0
    }
}

pub trait RawSlot {
    /// # Safety
    /// `address` is aligned, and stays mapped while the answer is used.
    unsafe fn at<'a>(address: usize) -> &'a Self;
    fn set(&self, value: Value);
    fn compare_and_set(&self, old: Value, new: Value) -> bool;
}

impl RawSlot for Slot {
    #[inline(always)]
    unsafe fn at<'a>(address: usize) -> &'a Slot {
        // SAFETY: any aligned word is a slot, and the caller keeps it mapped.
        unsafe { memory::borrow(address) }
    }

    #[inline(always)]
    fn set(&self, value: Value) {
        self.0.store(value.bits(), Release);
    }

    #[inline(always)]
    fn compare_and_set(&self, old: Value, new: Value) -> bool {
        self.0.compare_exchange(old.bits(), new.bits(), SeqCst, SeqCst).is_ok()
    }
}

pub trait RawObject {
    fn from_value(value: Value) -> Self;
    fn from_address(address: usize) -> Self;
    /// Writes the header and length of an object at `address`. The caller fills in the rest.
    fn format(address: usize, key: ClassKey, length: usize) -> Self;
    fn address(self) -> usize;
    /// Word `index`, where the header is word zero. The caller knows that the object has it.
    fn word<'a>(self, index: usize) -> &'a Slot;
    fn header(self) -> u64;
    fn len_given(self, key: ClassKey) -> usize;
    /// Every word that may hold a reference. The length is among them, and reads as an integer.
    fn references<'a>(self) -> &'a [Slot];
    fn set_flag(self, flag: u64, on: bool);
    /// Gives the object `hash` unless it has one, and answers the one that it has.
    fn offer_hash(self, hash: u32) -> u32;
    fn replace_hash(self, hash: u32);
}

impl RawObject for Object {
    #[inline(always)]
    fn from_value(value: Value) -> Object {
        Object(value)
    }

    #[inline(always)]
    fn from_address(address: usize) -> Object {
        Object(Value(address as u64 + tag::OBJECT))
    }

    #[inline(always)]
    fn format(address: usize, key: ClassKey, length: usize) -> Object {
        let object = Object::from_address(address);
        object.word(0).set(Value(u64::from(key.bits()) << 32));
        if key.kind() != Kind::Fixed {
            object.word(1 + key.named()).set(Value::size(length));
        }
        object
    }

    #[inline(always)]
    fn address(self) -> usize {
        (self.0.bits() - tag::OBJECT) as usize
    }

    #[inline(always)]
    fn word<'a>(self, index: usize) -> &'a Slot {
        // SAFETY: the object is live and whole, and has this word.
        unsafe { Slot::at(self.address().wrapping_add(index.wrapping_mul(8))) }
    }

    #[inline(always)]
    fn header(self) -> u64 {
        self.word(0).get().bits()
    }

    #[inline(always)]
    fn len_given(self, key: ClassKey) -> usize {
        if key.kind() == Kind::Fixed { 0 } else { (self.word(1 + key.named()).get().bits() >> 3) as usize }
    }

    #[inline(always)]
    fn references<'a>(self) -> &'a [Slot] {
        let key = self.key();
        match key.kind() {
            Kind::Pointers | Kind::Weak | Kind::Ephemeron => {
                self.run(1, key.named() + 1 + self.len_given(key))
            }
            _ => self.run(1, key.named()),
        }
    }

    fn set_flag(self, flag: u64, on: bool) {
        if on {
            self.word(0).0.fetch_or(flag, AcqRel);
        } else {
            self.word(0).0.fetch_and(!flag, AcqRel);
        }
    }

    fn offer_hash(self, hash: u32) -> u32 {
        let unhashed = |header: u64| header as u32 >> HASH_SHIFT == 0;
        let update = |header| unhashed(header).then_some(header | u64::from(hash & HASH_MASK) << HASH_SHIFT);
        let _ = self.word(0).0.fetch_update(AcqRel, Acquire, update);
        self.stored_hash()
    }

    fn replace_hash(self, hash: u32) {
        let update =
            |header| Some(header & !(u64::from(HASH_MASK) << HASH_SHIFT) | u64::from(hash) << HASH_SHIFT);
        let _ = self.word(0).0.fetch_update(AcqRel, Acquire, update);
    }
}
