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
mod pool;
mod promote;
mod relink;
mod spill;

pub(crate) use frame::Frame;
pub(crate) use pool::{Stack, Stacks};

use crate::code::Code;
use crate::memory::{read, write};
use crate::words::{Pc, Word};
use crate::{Slot, Value, tag};

/// The address of the top value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Sp(pub(crate) usize);

impl Sp {
    #[inline(always)]
    pub(crate) fn get(self, depth: usize) -> Value {
        read(self.0 + depth * 8)
    }

    #[inline(always)]
    pub(crate) fn set(self, depth: usize, value: Value) {
        write(self.0 + depth * 8, value);
    }

    #[inline(always)]
    #[must_use]
    pub(crate) fn push(self, value: Value) -> Sp {
        write(self.0 - 8, value);
        Sp(self.0 - 8)
    }

    #[inline(always)]
    #[must_use]
    pub(crate) fn pop(self, count: usize) -> Sp {
        Sp(self.0 + count * 8)
    }

    /// The words from here up to `end`.
    pub(crate) fn slots_up_to<'a>(self, end: usize) -> impl Iterator<Item = &'a Slot> {
        (self.0..end).step_by(8).map(Slot::at)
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

    /// Starts an activation of `code`, whose receiver and arguments end at `sp`.
    #[inline(always)]
    pub(crate) fn build(sp: Sp, previous: Context, code: Code) -> Context {
        let context = Context(sp.0 - Context::HEADER_WORDS * 8);
        write(context.address(Context::PREVIOUS), previous);
        write(context.address(Context::CODE), code);
        context
    }

    #[inline(always)]
    pub(crate) fn address(self, offset: isize) -> usize {
        self.0.wrapping_add_signed(offset * 8)
    }

    #[inline(always)]
    pub(crate) fn get(self, offset: isize) -> Value {
        read(self.address(offset))
    }

    #[inline(always)]
    pub(crate) fn set(self, offset: isize, value: Value) {
        write(self.address(offset), value);
    }

    #[inline(always)]
    pub(crate) fn native_pc(self) -> Word {
        read(self.address(Context::NATIVE_PC))
    }

    #[inline(always)]
    pub(crate) fn threaded_pc(self) -> Pc {
        read(self.address(Context::THREADED_PC))
    }

    #[inline(always)]
    pub(crate) fn code(self) -> Code {
        read(self.address(Context::CODE))
    }

    #[inline(always)]
    pub(crate) fn previous(self) -> Context {
        read(self.address(Context::PREVIOUS))
    }

    #[inline(always)]
    pub(crate) fn set_native_pc(self, word: Word) {
        write(self.address(Context::NATIVE_PC), word);
    }

    /// Makes the activation go on at `pc`, threaded, when it is given a value.
    #[inline(always)]
    pub(crate) fn wait_at(self, pc: Pc) {
        write(self.address(Context::THREADED_PC), pc);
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
