//! What the builder knows at one point of one path.
//!
//! The state is an image of the tagged stack as threaded code would have it: every inlined activation has its
//! Context, locals and stack objects at their usual places. A word is written to memory only before a real
//! send, or on the way out, so most never are.

use super::types::Type;
use crate::ir::{BlockId, ExitId, Inst, Operand, Var};
use weft_runtime::{Value, tag};

/// Looking a fact up takes a scan, and an old one only keeps a register busy.
const MOST_FACTS: usize = 96;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Word {
    /// None if nothing will read it. Then it is either something harmless in memory, or a PC to be set later.
    pub(crate) value: Option<Operand>,
    pub(crate) is_stored: bool,
}

impl Word {
    pub(crate) const UNSET: Word = Word { value: None, is_stored: false };
    pub(crate) const UNREAD: Word = Word { value: None, is_stored: true };
    pub(crate) const NIL: Word = Word::new(NIL);

    pub(crate) const fn new(value: Operand) -> Word {
        Word { value: Some(value), is_stored: false }
    }

    pub(crate) fn stored(value: Operand) -> Word {
        Word { value: Some(value), is_stored: true }
    }

    pub(crate) fn set(&mut self, value: Operand) {
        if self.value != Some(value) {
            *self = Word::new(value);
        }
    }

    /// A stale reference to a stack object must not stay in memory, since the object's words may not.
    pub(crate) fn forget(&mut self) {
        *self = if self.is_stored && self.value.and_then(stack_object).is_none() {
            Word::UNREAD
        } else {
            Word::NIL
        };
    }
}

pub(crate) const NIL: Operand = Operand::Bits(Value::NIL.bits());
pub(crate) const TRUE: Operand = Operand::Bits(Value::TRUE.bits());
pub(crate) const FALSE: Operand = Operand::Bits(Value::FALSE.bits());

/// The offset of the stack object that `value` refers to, if it is one of this code's own.
pub(crate) fn stack_object(value: Operand) -> Option<isize> {
    match value {
        Operand::Base(bytes) if bytes as u64 & tag::MASK == tag::STACK => Some(bytes >> 3),
        _ => None,
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Fact {
    /// The result of an instruction that reads nothing which can change.
    Result(Inst),
    /// The named slot at this word of an object.
    Field(Operand, usize),
    /// An element of a shared vector that is not one of this code's own.
    Shared(Operand, usize),
    /// An element of a closure that is not one of this code's own.
    Captured(Operand, usize),
    Truth(Operand),
    Untagged(Operand),
    /// The object has been made since the last poll, and is young and writable.
    Fresh(Operand),
}

#[derive(Clone, Default)]
pub(crate) struct Path {
    pub(crate) block: BlockId,
    /// The outermost receiver first.
    pub(crate) words: Vec<Word>,
    pub(crate) facts: Vec<(Fact, Operand)>,
    /// Types that are narrower here than where the variable was defined.
    pub(crate) types: Vec<(Var, Type)>,
    pub(crate) ranges: Vec<(Var, super::ranges::Range)>,
    /// An exit from which threaded code would come here without repeating any effect.
    pub(crate) exit: Option<ExitId>,
    /// It can never be taken, and what is emitted on it is thrown away.
    pub(crate) is_dead: bool,
}

impl Path {
    pub(crate) fn recall(&self, fact: &Fact) -> Option<Operand> {
        self.facts.iter().rev().find(|(known, _)| known == fact).map(|&(_, value)| value)
    }

    pub(crate) fn learn(&mut self, fact: Fact, value: Operand) {
        if self.facts.len() >= MOST_FACTS {
            self.facts.drain(..MOST_FACTS / 4);
        }
        self.facts.push((fact, value));
    }

    pub(crate) fn peek(&self, depth: usize) -> Operand {
        self.read(self.words.len() - 1 - depth)
    }

    pub(crate) fn read(&self, index: usize) -> Operand {
        self.words[index].value.unwrap_or(NIL)
    }

    pub(crate) fn push(&mut self, value: Operand) {
        self.words.push(Word::new(value));
    }

    pub(crate) fn pop(&mut self) -> Operand {
        self.words.pop().and_then(|word| word.value).unwrap_or(NIL)
    }

    pub(crate) fn drop_top(&mut self, count: usize) {
        self.words.truncate(self.words.len() - count);
    }
}
