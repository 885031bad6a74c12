//! The shape of an activation.

use super::Code;
use crate::ClassKey;
use crate::known::{self, closure};
use crate::stack::Context;
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};
use weft_compiler::{Body, Op};

#[inline(always)]
pub(crate) fn offset_of(local: usize, arguments: usize) -> isize {
    arguments as isize - local as isize + if local <= arguments { Context::HEADER_WORDS as isize } else { 0 }
}

pub(crate) fn fields_used(body: &Body) -> usize {
    let used = |op: &Op| match *op {
        Op::PushField { field } | Op::StoreField { field } => field as usize + 1,
        _ => 0,
    };
    body.ops.iter().map(used).max().unwrap_or(0)
}

/// A closure or shared vector that has a place in the Context.
pub struct StackObject {
    pub op: u32,
    /// Of its header, in words from the Context.
    pub offset: isize,
    pub length: usize,
    pub block: Option<Code>,
    /// The cell that tells its word where to make it.
    pub(crate) cell: usize,
}

impl StackObject {
    pub fn key(&self) -> ClassKey {
        if self.block.is_some() { known::BLOCK_CLOSURE } else { known::SHARED_VARIABLES }
    }

    pub(crate) fn closure_length(block: Code) -> usize {
        closure::CAPTURED + block.body.captures.len()
    }
}

impl Code {
    /// Whether such objects are made on the heap now.
    pub fn escapes(self, object: &StackObject) -> bool {
        self.start.shared::<AtomicIsize>(object.cell).load(Relaxed) == 0
    }

    /// Has the object at `offset` made on the heap from now on. Answers whether that is news.
    pub fn set_escapes(self, offset: isize) -> bool {
        let object = self.stack_objects.iter().find(|object| object.offset == offset);
        object.is_some_and(|object| self.start.shared::<AtomicIsize>(object.cell).swap(0, Relaxed) != 0)
    }
}
