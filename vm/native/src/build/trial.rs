//! Continuations that are only used to escape.
//!
//! The block that is given a continuation is inlined on trial, with nothing captured. Invoking the continuation
//! is then a jump. A path that would have an effect, or let the continuation out, retreats instead: it forgets
//! what it has computed, and captures after all.

use super::Builder;
use super::state::{Path, Word};
use crate::ir::{ExitId, Operand};
use weft_runtime::code::Code;

pub(super) struct Trial {
    /// Of the activation that asks for the capture.
    pub(super) level: usize,
    pub(super) continuation: Operand,
    /// Every exit goes to before the capture.
    pub(super) exit: ExitId,
    words: Vec<Word>,
    retreats: Vec<Path>,
}

impl Builder<'_> {
    /// The block on top, if it may be given the continuation under it on trial.
    pub(super) fn block_for_trial(&self) -> Option<Code> {
        let may_try = self.speculates
            && self.trial.is_none()
            && !self.memory.shuns_trials
            && self.is_fresh(self.path.peek(1));
        self.known_code(self.path.peek(0))
            .filter(|block| may_try && block.arguments == 1 && self.should_inline(*block))
    }

    /// Answers the paths on which the primitive must be called.
    pub(super) fn try_without_capture(&mut self, block: Code) -> Vec<Path> {
        let (level, exit, words) = (self.frames.len() - 1, self.exit_for_guess(), self.path.words.clone());
        let (closure, continuation) = (self.path.pop(), self.path.pop());
        self.trial = Some(Trial { level, continuation, exit, words, retreats: Vec::new() });
        [closure, continuation].into_iter().for_each(|value| self.path.push(value));
        self.inline(block, false);
        self.trial.take().map(|trial| trial.retreats).unwrap_or_default()
    }

    /// Ends the path if there is a trial. Answers whether there was.
    pub(super) fn retreat(&mut self) -> bool {
        let Some(mut trial) = self.trial.take() else { return false };
        let path = self.take_path();
        trial.retreats.extend((!path.is_dead).then(|| Path {
            words: trial.words.clone(),
            exit: Some(trial.exit),
            ..path
        }));
        self.trial = Some(trial);
        true
    }

    pub(super) fn is_on_trial(&self, value: Operand) -> bool {
        self.trial.as_ref().is_some_and(|trial| trial.continuation == value)
    }

    pub(super) fn retreat_if_on_trial(&mut self, value: Operand) {
        if self.is_on_trial(value) {
            self.retreat();
        }
    }

    /// The continuation on trial is invoked with the value on top.
    pub(super) fn escape(&mut self) {
        let Some((level, length)) = self.trial.as_ref().map(|trial| (trial.level, trial.words.len())) else {
            return;
        };
        let value = self.settled(self.path.peek(0));
        self.path.words.truncate(length - 2);
        self.path.push(value);
        self.resume_level(level);
    }
}
