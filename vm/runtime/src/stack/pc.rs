//! What a Context waits at: a word to jump to, and a place in threaded code.

use crate::stack::{Context, Sp};
use crate::{Value, Worker};
use weft_heap::memory::{borrow, read};

/// The signature of every threaded word, primitive and native chunk. It is all that this layer knows of a worker.
pub type Word = extern "C" fn(Pc, Sp, &Worker, Context, Value);

/// The address of a cell. Contract: its code is alive, and the cells read are the word's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Pc(pub(crate) usize);

impl Pc {
    pub fn address(self) -> usize {
        self.0
    }

    #[inline(always)]
    pub(crate) fn plus(self, cells: usize) -> Pc {
        Pc(self.0 + cells * 8)
    }

    /// For cells that change only while the world is stopped.
    #[inline(always)]
    pub(crate) fn operand<T: Copy>(self, cell: usize) -> T {
        // SAFETY: a PC points into live code, and its word knows what its cells hold.
        unsafe { read(self.plus(cell).0) }
    }

    /// For cells that any worker may change.
    #[inline(always)]
    pub(crate) fn shared<'a, T>(self, cell: usize) -> &'a T {
        // SAFETY: as for `operand`.
        unsafe { borrow(self.plus(cell).0) }
    }

    #[inline(always)]
    pub fn word(self) -> Word {
        self.operand(0)
    }
}

/// A word, and its name for listings.
#[derive(Clone, Copy)]
pub(crate) struct NamedWord {
    pub(crate) word: Word,
    pub(crate) name: &'static str,
}
