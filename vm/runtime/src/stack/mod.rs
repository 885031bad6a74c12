//! The tagged stack, which threaded and native code share. It grows downwards.
//!
//! ```text
//!   receiver, arguments
//!   previous Context
//!   code
//!   threaded PC
//!   native PC                  <- Context
//!   temporaries
//!   closures and shared variables that have not escaped
//!   operands                   <- sp
//! ```
//!
//! Contract of `Sp` and `Context`: they point into a stack that this thread owns, or any stack while the
//! world is stopped, and verified code never reaches outside its own activation. Every word from `sp` up is
//! a value or a machine address, so the collector needs no maps. The two PCs mean something only while the
//! activation waits for a value.

mod frame;
mod pc;
mod pool;

pub(crate) use frame::Frame;
pub(crate) use pc::NamedWord;
pub use pc::{Pc, Word};
pub(crate) use pool::{Stack, Stacks};

use crate::{Slot, Value, tag};
use weft_heap::memory;
use weft_heap::raw::{RawObject, RawSlot, RawValue};

/// The address of the top value.
///
/// Contract: it lies in a stack that this thread runs, or in any while the world is stopped. Verified code keeps it
/// there, and says what each word holds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Sp(pub(crate) usize);

impl Sp {
    #[inline(always)]
    pub(crate) fn read<T: Copy>(self) -> T {
        // SAFETY: by the type's contract.
        unsafe { memory::read(self.0) }
    }

    #[inline(always)]
    pub(crate) fn write<T>(self, word: T) {
        // SAFETY: by the type's contract.
        unsafe { memory::write(self.0, word) }
    }

    #[inline(always)]
    pub(crate) fn slot<'a>(self) -> &'a Slot {
        // SAFETY: by the type's contract.
        unsafe { Slot::at(self.0) }
    }

    #[inline(always)]
    pub(crate) fn get(self, depth: usize) -> Value {
        self.pop(depth).read()
    }

    #[inline(always)]
    pub(crate) fn set(self, depth: usize, value: Value) {
        self.pop(depth).write(value);
    }

    #[inline(always)]
    #[must_use]
    pub(crate) fn push(self, value: Value) -> Sp {
        Sp(self.0 - 8).write(value);
        Sp(self.0 - 8)
    }

    #[inline(always)]
    #[must_use]
    pub(crate) fn pop(self, count: usize) -> Sp {
        Sp(self.0 + count * 8)
    }

    /// The words from here up to `end`.
    pub(crate) fn slots_up_to<'a>(self, end: usize) -> impl Iterator<Item = &'a Slot> {
        (self.0..end).step_by(8).map(|address| Sp(address).slot())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Context(pub(crate) usize);

impl Context {
    /// Offsets in words.
    pub const NATIVE_PC: isize = 0;
    pub const THREADED_PC: isize = 1;
    pub const CODE: isize = 2;
    pub const PREVIOUS: isize = 3;
    pub const HEADER_WORDS: usize = 4;

    #[inline(always)]
    pub(crate) fn address(self, offset: isize) -> usize {
        self.0.wrapping_add_signed(offset * 8)
    }

    #[inline(always)]
    pub(crate) fn get(self, offset: isize) -> Value {
        Sp(self.address(offset)).read()
    }

    #[inline(always)]
    pub(crate) fn set(self, offset: isize, value: Value) {
        Sp(self.address(offset)).write(value);
    }

    #[inline(always)]
    pub(crate) fn native_pc(self) -> Word {
        Sp(self.address(Context::NATIVE_PC)).read()
    }

    #[inline(always)]
    pub(crate) fn threaded_pc(self) -> Pc {
        Sp(self.address(Context::THREADED_PC)).read()
    }

    #[inline(always)]
    pub(crate) fn previous(self) -> Context {
        Sp(self.address(Context::PREVIOUS)).read()
    }

    #[inline(always)]
    pub(crate) fn set_native_pc(self, word: Word) {
        Sp(self.address(Context::NATIVE_PC)).write(word);
    }

    /// Makes the activation go on at `pc`, threaded, when it is given a value.
    #[inline(always)]
    pub(crate) fn wait_at(self, pc: Pc) {
        Sp(self.address(Context::THREADED_PC)).write(pc);
        self.set_native_pc(pc.word());
    }

    /// Answers whether the activation was native.
    pub(crate) fn drop_to_threaded(self) -> bool {
        let (native, threaded) = (self.native_pc(), self.threaded_pc().word());
        self.set_native_pc(threaded);
        native as usize != threaded as usize
    }

    /// The sender's stack pointer, once the receiver and arguments are popped.
    #[inline(always)]
    pub(crate) fn sender_sp(self, arguments: usize) -> Sp {
        Sp(self.0).pop(Context::HEADER_WORDS + arguments + 1)
    }

    /// A reference to the closure or shared vector that starts at `offset`.
    #[inline(always)]
    pub(crate) fn reference(self, offset: isize) -> Value {
        Value::from_bits(self.address(offset) as u64 + tag::STACK)
    }
}

/// A closure or shared vector, on the heap or on a stack.
#[inline(always)]
pub(crate) fn anywhere(value: Value) -> crate::Object {
    crate::Object::from_address((value.bits() & !tag::MASK) as usize)
}

/// An element of a closure or shared vector that is known to have it.
#[inline(always)]
pub(crate) fn element<'a>(value: Value, index: usize) -> &'a Slot {
    anywhere(value).word(2 + index)
}
