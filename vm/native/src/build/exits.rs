//! Ways back to threaded code. An exit goes to the start of a threaded word, with the stack as it was then.

use super::Builder;
use super::state::Word;
use super::types::Type;
use crate::ir::{self, End, ExitId, Inst, IntOp, Operand, Relation, Repr, Width};
use weft_runtime::code::{Exit, Fill, Reason};
use weft_runtime::{HASH_MULTIPLIER, Worker, tag};

impl Builder<'_> {
    pub(super) fn new_exit(&mut self, reason: Reason) -> ExitId {
        self.exit_from(self.frames.len() - 1, self.frame().checkpoint, reason)
    }

    /// To operation `op` of the activation at `level`, with `length` words of stack.
    pub(super) fn exit_from(&mut self, level: usize, (op, length): (u32, usize), reason: Reason) -> ExitId {
        if let Some(trial) = &self.trial {
            return trial.exit;
        }
        let words = &self.path.words[..length];
        let (mut stores, mut fills) = (Vec::<(isize, Operand)>::new(), Vec::new());
        for (index, word) in words.iter().enumerate() {
            let (offset, &Word { value: Some(value), is_stored: false }) = (self.offset(index), word) else {
                continue;
            };
            let in_memory = || {
                words.iter().position(|&other| other == Word::stored(value)).map(|index| self.offset(index))
            };
            let stored = || stores.iter().find(|&&(_, other)| other == value).map(|&(offset, _)| offset);
            fills.extend(match value {
                Operand::Bits(bits) => Some((offset, Fill::Bits(bits))),
                Operand::Address(address) => Some((offset, Fill::Bits(address as u64))),
                Operand::Root(index) => Some((offset, Fill::Constant(index as usize))),
                Operand::Base(bytes) => Some((offset, Fill::Address(bytes))),
                _ if let Some(source) = in_memory().or_else(stored) => Some((offset, Fill::CopyOf(source))),
                _ => {
                    stores.push((offset, value));
                    (self.graph.repr(value) == Repr::Float).then_some((offset, Fill::Float))
                }
            });
        }
        let frame = &self.frames[level];
        let (context, pc) =
            (self.offset(frame.context), frame.code.pc_at(op).expect("an exit goes to a word"));
        self.exits.push(Exit { fills, context, sp: self.offset(length - 1), pc, reason });
        self.graph.exits.push(ir::Exit { stores, context, op });
        self.exits.len() - 1
    }

    /// Guards share an exit until something has an effect, since threaded code can repeat what had none.
    pub(super) fn exit_for_guess(&mut self) -> ExitId {
        let exit = self.path.exit.unwrap_or_else(|| self.new_exit(self.hoisting.unwrap_or(Reason::Guess)));
        self.path.exit = Some(exit);
        if self.worker.vm().options().stress.guards && self.hoisting.is_none() {
            self.exit_by_chance(exit, 6);
        }
        exit
    }

    /// Takes the exit once in 2^`rarity` times.
    pub(super) fn exit_by_chance(&mut self, exit: ExitId, rarity: i64) {
        let seed = self.emit(Inst::Load(Width::Word, Operand::Worker, Worker::SEED), Type::Any);
        let seed = self.int(IntOp::Multiply, seed, Operand::Bits(HASH_MULTIPLIER));
        self.store(Operand::Worker, Worker::SEED, seed);
        let draw = self.int_with(IntOp::ShiftRightUnsigned, seed, 64 - rarity);
        let is_drawn = self.compare(Relation::Equal, draw, Operand::Bits(0));
        self.guard(is_drawn, false, exit);
    }

    /// Ends the path: threaded code does the current word.
    pub(super) fn leave(&mut self, reason: Reason) {
        if reason != Reason::Guess && self.retreat() {
            return;
        }
        let exit =
            self.path.exit.filter(|_| reason == Reason::Guess).unwrap_or_else(|| self.new_exit(reason));
        self.end(End::Exit(exit));
    }

    /// Leaves what is rare, but no wrong guess, to threaded code.
    pub(super) fn leave_unless(&mut self, flag: Operand, expected: bool) {
        if self.truth(flag) != Some(expected) {
            let exit = self.new_exit(Reason::Expected);
            self.guard(flag, expected, exit);
        }
    }

    /// `value` as a word that may outlive the stack. Threaded code promotes one that may not.
    pub(super) fn settled(&mut self, value: Operand) -> Operand {
        self.retreat_if_on_trial(value);
        if matches!(value, Operand::Base(_)) {
            self.leave(Reason::Expected);
        } else if self.type_of(value).may_be_on_stack() {
            let is_on_stack = self.has_tag(value, tag::MASK, tag::STACK);
            // Its maker will use the heap from now on, so this fails too seldom to need an exit of its own.
            let exit = self.exit_for_guess();
            self.guard(is_on_stack, false, exit);
            self.narrow(value, Type::Settled);
        }
        self.tagged(value)
    }

    /// Writes to memory whatever of the state is not there.
    pub(super) fn flush(&mut self) {
        for index in 0..self.path.words.len() {
            if let Word { value: Some(value), is_stored: false } = self.path.words[index] {
                let word = self.tagged(value);
                self.store(Operand::Base(0), self.offset(index) as i32 * 8, word);
                self.path.words[index].is_stored = true;
            }
        }
        self.path.exit = None;
    }
}
