//! The shape of an activation, and the checks that a body cannot make on its own.

use super::Code;
use crate::known::{self, closure, home};
use crate::stack::Context;
use crate::{ClassKey, Value};
use std::ops::Range;
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};
use weft_compiler::{Body, Op};

#[inline(always)]
pub(super) fn offset_of(local: usize, arguments: usize) -> isize {
    arguments as isize - local as isize + if local <= arguments { Context::HEADER_WORDS as isize } else { 0 }
}

pub(super) fn fields_used(body: &Body) -> usize {
    let used = |op: &Op| match *op {
        Op::PushField { field } | Op::StoreField { field } => field as usize + 1,
        _ => 0,
    };
    body.ops.iter().map(used).max().unwrap_or(0)
}

/// What a local holds. Words index shared vectors unchecked, so nothing else may get into such a local.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LocalKind {
    Value,
    /// It holds a vector whenever one of `ops` is next.
    Vector {
        length: usize,
        is_home: bool,
        ops: Range<u32>,
    },
}

impl LocalKind {
    /// Whether `value` may be in such a local when operation `op` is next.
    pub(crate) fn admits(&self, value: Value, op: u32) -> bool {
        match self {
            LocalKind::Vector { length, ops, .. } if ops.contains(&op) => {
                value.as_instance(known::SHARED_VARIABLES).is_some_and(|vector| vector.len() == *length)
            }
            _ => true,
        }
    }

    pub(super) fn as_captured(&self) -> LocalKind {
        match *self {
            LocalKind::Value => LocalKind::Value,
            LocalKind::Vector { length, is_home, .. } => {
                LocalKind::Vector { length, is_home, ops: 0..u32::MAX }
            }
        }
    }
}

/// The kind of each local, if every vector is made before it is used, and used only as a vector.
/// `captures` answers what the block made by an operation copies.
pub(super) fn local_kinds<'a>(
    body: &Body,
    captured: &[LocalKind],
    captures: impl Fn(Op) -> &'a [u32],
) -> Option<Vec<LocalKind>> {
    let first_captured = body.arguments as usize + 1 + usize::from(body.is_block);
    let mut kinds = vec![LocalKind::Value; body.locals as usize];
    kinds.get_mut(first_captured..first_captured + captured.len())?.clone_from_slice(captured);
    for (&op, index) in body.ops.iter().zip(0..) {
        let (local, length) = match op {
            Op::MakeShared { local, count } => (local as usize, count as usize),
            Op::MakeHome { local } => (local as usize, home::LENGTH),
            _ => continue,
        };
        let made = LocalKind::Vector {
            length,
            is_home: matches!(op, Op::MakeHome { .. }),
            ops: index + 1..index + 1,
        };
        (local >= first_captured + captured.len()
            && std::mem::replace(&mut kinds[local], made) == LocalKind::Value)
            .then_some(())?;
    }
    for (&op, index) in body.ops.iter().zip(0..) {
        let fits = match (op, op.local().map(|local| &kinds[local as usize])) {
            (Op::PushLocal { .. } | Op::StoreLocal { .. }, Some(kind)) => *kind == LocalKind::Value,
            (Op::PushShared { index, .. } | Op::StoreShared { index, .. }, Some(kind)) => {
                matches!(*kind, LocalKind::Vector { length, is_home: false, .. } if (index as usize) < length)
            }
            (Op::ReturnFromHome { .. }, Some(kind)) => {
                matches!(kind, LocalKind::Vector { is_home: true, .. })
            }
            _ => true,
        };
        fits.then_some(())?;
        let read = op.local().filter(|_| !matches!(op, Op::MakeShared { .. } | Op::MakeHome { .. }));
        for local in read.iter().chain(captures(op)) {
            if let LocalKind::Vector { ops, .. } = &mut kinds[*local as usize] {
                (index >= ops.start).then_some(())?;
                ops.end = ops.end.max(index + 1);
            }
        }
    }
    let jumps = || body.ops.iter().zip(0..).filter_map(|(op, from)| Some((from, op.target()?)));
    for kind in &mut kinds {
        let LocalKind::Vector { ops, .. } = kind else { continue };
        for (from, to) in jumps() {
            if from >= ops.end && ops.contains(&to) {
                ops.end = from + 1;
            }
        }
        jumps().all(|(from, to)| ops.contains(&from) || !ops.contains(&to)).then_some(())?;
    }
    Some(kinds)
}

/// A closure or shared vector that has a place in the Context.
pub struct StackObject {
    pub op: u32,
    /// Of its header, in words from the Context.
    pub offset: isize,
    pub length: usize,
    pub block: Option<Code>,
    /// The cell that tells its word where to make it.
    pub(super) cell: usize,
}

impl StackObject {
    pub fn key(&self) -> ClassKey {
        if self.block.is_some() { known::BLOCK_CLOSURE } else { known::SHARED_VARIABLES }
    }

    pub(super) fn closure_length(block: Code) -> usize {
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
