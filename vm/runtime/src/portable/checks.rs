//! The checks that the readers of images and of graphs share.

use super::PREAMBLE;
use crate::Worker;
use weft_heap::header::{HASH_MASK, HASH_SHIFT, KEYED, MOURNED, PINNED, READ_ONLY};

/// What a header may hold beside the key.
pub(super) const FLAGS: u64 = READ_ONLY | KEYED | MOURNED | PINNED | (HASH_MASK as u64) << HASH_SHIFT;

pub(super) type Checked<T> = Result<T, &'static str>;

pub(super) fn require(holds: bool, fault: &'static str) -> Checked<()> {
    if holds { Ok(()) } else { Err(fault) }
}

pub(super) struct Sections<'a> {
    pub root: u64,
    pub objects: &'a [[u8; 8]],
    pub codes: &'a [[u8; 8]],
}

impl Sections<'_> {
    /// Fails if the objects would not fit on the heap of `worker`.
    pub(super) fn of<'a>(bytes: &'a [u8], worker: &Worker) -> Checked<Sections<'a>> {
        let (words, rest) = bytes.as_chunks::<8>();
        let (&[root, count], words) =
            words.split_first_chunk::<PREAMBLE>().filter(|_| rest.is_empty()).ok_or("it is cut short")?;
        let count = usize::try_from(u64::from_le_bytes(count)).unwrap_or(usize::MAX);
        let (objects, codes) = words.split_at_checked(count).ok_or("it is cut short")?;
        require(worker.has_room_for(count * 8), "it is larger than the heap may be")?;
        Ok(Sections { root: u64::from_le_bytes(root), objects, codes })
    }
}
