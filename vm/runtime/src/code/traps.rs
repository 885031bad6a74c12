//! Where breakpoints and stepping want their traps.

use crate::Slot;

/// Where the traps are wanted.
#[derive(Default)]
pub(crate) struct Traps {
    /// Each CompiledMethod or CompiledBlock, with the operation of a breakpoint, or none for every word.
    pub(crate) places: Vec<(Slot, Option<u32>)>,
    pub(crate) is_everywhere: bool,
}

impl Traps {
    pub(crate) fn each_root(&self, visit: &mut dyn FnMut(&Slot)) {
        self.places.iter().for_each(|(method, _)| visit(method));
    }
}
