//! How native code becomes threaded again.
//!
//! Native code keeps each activation, inlined or not, at the place where threaded code would have it, but
//! writes its words late. To leave, it stores the values that it holds in registers, and an [`Exit`] says
//! how to fill in the rest.

use crate::code::Code;
use crate::stack::Pc;

/// What goes into a word of the stack. Offsets are in words from the outermost Context.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    Bits(u64),
    Constant(usize),
    /// The outermost Context's address, plus so many bytes.
    Address(isize),
    /// The word holds a raw Float, which is to be tagged or boxed.
    Float,
    CopyOf(isize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// A guess was wrong, or code was reached that had never run.
    Guess,
    /// A guess that was checked ahead of this loop was wrong.
    Hoisted(Code, u32),
    /// Threaded code is meant to do this.
    Expected,
    /// Baseline code has run long enough.
    Warm,
    /// Every activation on the stack is to be dropped too.
    Stress,
}

#[derive(Clone, Debug)]
pub struct Exit {
    pub fills: Vec<(isize, Fill)>,
    /// The offsets of the innermost Context, and of the top of the stack.
    pub context: isize,
    pub sp: isize,
    pub pc: Pc,
    pub reason: Reason,
}
