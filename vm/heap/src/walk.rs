//! Finding the live objects without moving them, while the world is stopped.

use crate::bitmap::{Bitmap, SPAN};
use crate::raw::RawObject;
use crate::{Heap, Object, Value};

/// A walk over the objects that can be reached within some spaces, each met once.
pub struct Walk {
    spaces: Vec<Bitmap<Vec<u64>>>,
    pending: Vec<Object>,
}

impl Walk {
    pub fn new(heap: &Heap, with_old: bool) -> Walk {
        let spaces = [&heap.eden, heap.survivor(), &heap.old.space];
        let spaces = spaces[..2 + usize::from(with_old)].iter();
        let blank = spaces.map(|it| Bitmap { range: it.occupied(), bits: vec![0; it.used() / SPAN + 1] });
        Walk { spaces: blank.collect(), pending: Vec::new() }
    }

    pub fn reach(&mut self, value: Value) {
        let Some(object) = value.as_object() else { return };
        let space = self.spaces.iter_mut().find(|space| space.range.contains(&object.address()));
        if space.is_some_and(|space| space.claim(object.address())) {
            self.pending.push(object);
        }
    }

    /// An object that has been reached, and whose references are for the caller to follow.
    pub fn take(&mut self) -> Option<Object> {
        self.pending.pop()
    }
}
