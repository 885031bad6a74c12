//! What several of these primitives take.

use crate::code::LocalKind;
use crate::{Slot, Value, known};
use weft_compiler::MAX_FRAME_WORDS;

pub(super) fn elements(array: Value) -> Option<Vec<Value>> {
    array
        .as_instance(known::ARRAY)
        .filter(|array| array.len() < MAX_FRAME_WORDS as usize)
        .map(|array| array.values().collect())
}

/// The variable that is in `slot`, or at `index` of the vector there.
pub(super) fn variable(kind: LocalKind, slot: &Slot, index: Value) -> Option<&Slot> {
    match kind {
        LocalKind::Value => index.is_nil().then_some(slot),
        LocalKind::Vector(_) => slot.get().as_object()?.elements().get(index.as_size()?),
        LocalKind::Home | LocalKind::Unusable => None,
    }
}
