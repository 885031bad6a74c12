//! The executable part of a method or block.

use crate::Op;

/// The most words that one activation may need: its locals, its deepest operand stack, and
/// `count + 1` for each `MakeShared`, 3 for `MakeHome`, `captures + 3` for each `MakeStackBlock`.
/// The runtime keeps this much room beyond the stack limit, so that one check at entry is enough.
pub const MAX_FRAME_WORDS: u32 = 4096;

/// What a search of the stack can look for, set by the pragmas `<handler>` and `<cleanup>`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    None,
    Handler,
    Cleanup,
}

/// Operations, and the shape of the activation that runs them.
///
/// ```text
/// locals of a method:  self | arguments | temporaries
/// locals of a block:   self | arguments | closure | captured values | temporaries
/// ```
///
/// Temporaries start as nil.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Body {
    pub is_block: bool,
    pub mark: Mark,
    pub arguments: u32,
    /// All the locals, `self` included.
    pub locals: u32,
    /// The locals of the enclosing activation that a closure copies when it is made.
    pub captures: Vec<u32>,
    pub ops: Vec<Op>,
}
