//! What is worth inlining.

use super::Builder;
use super::state::stack_object;
use weft_compiler::Op;
use weft_runtime::code::Code;

/// A body of this many operations is no larger than the send that it replaces.
const TINY: usize = 14;
const LARGEST: usize = 120;
/// Inlining a block, or a method that is given one, also saves the closure and its shared variables.
const LARGEST_WITH_BLOCK: usize = 400;
/// The operations that one piece of native code may take in, which bounds the time to compile it.
const BUDGET: usize = 700;
const DEEPEST: usize = 16;
/// How many activations of one method there may be.
const MOST_RECURSIONS: usize = 4;
const LARGEST_RECURSIVE: usize = 48;
/// The runtime leaves room for this many words beyond the stack's limit.
const MOST_WORDS: usize = weft_compiler::MAX_FRAME_WORDS as usize;

impl Builder<'_> {
    pub(super) fn may_duplicate(&self) -> bool {
        self.inlined_ops + self.frames[0].code.body.ops.len() <= BUDGET
    }

    /// The receiver and the arguments are on top.
    pub(super) fn should_inline(&self, code: Code) -> bool {
        let (ops, size) = (&code.body.ops, code.body.ops.len());
        let deepest = code.depths.iter().flatten().max().map_or(0, |&depth| depth as usize);
        let fits =
            self.frames.len() < DEEPEST && self.path.words.len() + code.reserved + deepest + 8 < MOST_WORDS;
        if ops.is_empty()
            || code.is_trapped()
            || !fits
            || self.job.is_baseline
            || ops.contains(&Op::PushContext {})
        {
            return false;
        }
        let recursions = self.frames.iter().filter(|frame| frame.code == code).count();
        let has_block = (0..=code.arguments).any(|depth| stack_object(self.path.peek(depth)).is_some());
        if has_block && recursions < MOST_RECURSIONS - 1 {
            return size <= LARGEST_WITH_BLOCK && self.inlined_ops + size <= 2 * BUDGET;
        }
        if recursions > 0 {
            return recursions < MOST_RECURSIONS
                && !code.is_often_captured()
                && size <= LARGEST_RECURSIVE
                && self.inlined_ops + size <= BUDGET;
        }
        if size <= TINY {
            return self.inlined_ops <= 3 * BUDGET;
        }
        size <= LARGEST && self.inlined_ops + size <= BUDGET && code.is_warm(self.worker.vm())
    }
}
