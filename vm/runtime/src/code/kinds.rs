//! What each local holds at each operation. Words index shared vectors unchecked, so it is proved here that
//! they get nothing else, and that no vector is used as a value.

use super::Code;
use crate::Value;
use crate::known::{self, home};
use std::sync::Arc;
use weft_compiler::{Body, Op};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LocalKind {
    Value,
    Vector(u32),
    Home,
    /// It depends on the path, so it may not be read.
    Unusable,
}

impl LocalKind {
    pub(crate) fn admits(self, value: Value) -> bool {
        let length = value.as_instance(known::SHARED_VARIABLES).map(|vector| vector.len());
        match self {
            LocalKind::Vector(count) => length == Some(count as usize),
            LocalKind::Home => length == Some(home::LENGTH),
            LocalKind::Value | LocalKind::Unusable => true,
        }
    }
}

/// The kinds before each operation. Empty if all are values.
#[derive(Default)]
pub(crate) struct Kinds(Vec<Option<Arc<[LocalKind]>>>);

impl Kinds {
    pub(crate) fn of(&self, local: usize, op: u32) -> LocalKind {
        let kinds = self.0.get(op as usize).and_then(Option::as_ref);
        kinds.and_then(|kinds| kinds.get(local).copied()).unwrap_or(LocalKind::Value)
    }

    /// `captured` is what the closure holds. The body has been verified.
    pub(crate) fn infer(body: &Body, captured: &[LocalKind]) -> Option<Kinds> {
        let mut kinds = Kinds::default();
        let makes_vector = |op: &Op| matches!(op, Op::MakeShared { .. } | Op::MakeHome { .. });
        if body.ops.iter().any(makes_vector) || captured.iter().any(|&kind| kind != LocalKind::Value) {
            let mut first = vec![LocalKind::Value; body.locals as usize];
            first
                .iter_mut()
                .skip(body.arguments as usize + 2)
                .zip(captured)
                .for_each(|(kind, &it)| *kind = it);
            kinds.0 = vec![None; body.ops.len()];
            kinds.0[0] = Some(first.into());
            while kinds.propagate(body) {}
        }
        let is_sound = |(&op, index): (&Op, u32)| {
            let is_reached = kinds.0.get(index as usize).is_none_or(Option::is_some);
            match (op, op.local().filter(|_| is_reached).map(|local| kinds.of(local as usize, index))) {
                (Op::PushLocal { .. }, Some(kind)) => kind == LocalKind::Value,
                (Op::PushShared { index, .. } | Op::StoreShared { index, .. }, Some(kind)) => {
                    matches!(kind, LocalKind::Vector(count) if index < count)
                }
                (Op::ReturnFromHome { .. }, Some(kind)) => kind == LocalKind::Home,
                _ => true,
            }
        };
        body.ops.iter().zip(0..).all(is_sound).then_some(kinds)
    }

    /// One pass over the operations. Answers whether a loop's head has changed.
    fn propagate(&mut self, body: &Body) -> bool {
        let mut is_unsettled = false;
        for (index, &op) in body.ops.iter().enumerate() {
            let Some(mut after) = self.0[index].clone() else { continue };
            let stored = match op {
                Op::MakeShared { local, count } => Some((local as usize, LocalKind::Vector(count))),
                Op::MakeHome { local } => Some((local as usize, LocalKind::Home)),
                Op::StoreLocal { local } => Some((local as usize, LocalKind::Value)),
                _ => None,
            };
            if let Some((local, kind)) = stored.filter(|&(local, kind)| after[local] != kind) {
                Arc::make_mut(&mut after)[local] = kind;
            }
            for next in
                op.target().map(|it| it as usize).into_iter().chain(op.falls_through().then_some(index + 1))
            {
                let meet = |(a, b): (&LocalKind, &LocalKind)| if a == b { *a } else { LocalKind::Unusable };
                let met = match &self.0[next] {
                    Some(known) if *known != after => known.iter().zip(after.iter()).map(meet).collect(),
                    _ => after.clone(),
                };
                is_unsettled |= next <= index && self.0[next].as_ref() != Some(&met);
                self.0[next] = Some(met);
            }
        }
        is_unsettled
    }
}

impl Code {
    /// What `local` holds when `op` is next.
    pub fn kind_of(self, local: usize, op: u32) -> LocalKind {
        self.kinds.of(local, op)
    }
}
