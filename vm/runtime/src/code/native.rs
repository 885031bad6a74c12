//! Native code as the runtime keeps it: its memory, and what it refers to and relies on.

use super::arena::Allocation;
use super::{Code, Exit};
use crate::stack::Word;
use crate::{ClassKey, Object, Slot, Value};
use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32};
use weft_heap::raw::RawObject;

pub(crate) const MOST_CAPTURES: u32 = 20_000;

impl Code {
    pub fn is_often_captured(self) -> bool {
        self.captures.load(Relaxed) > MOST_CAPTURES
    }
}

/// What a piece of native code refers to and relies on.
pub struct Facts {
    pub code: Code,
    pub head: Option<u32>,
    pub is_baseline: bool,
    /// It may go on running after a tail send has ended the activation of `code`.
    pub replaces_activation: bool,
    /// Sends that it has resolved. It is wrong once one of them is retired.
    pub lookups: Vec<Code>,
    /// Other code whose address it holds.
    pub mentioned: Vec<Code>,
    /// The objects that it uses, which the collector keeps up to date here.
    pub constants: Box<[Slot]>,
    /// Bindings and the values that it takes them to have, as indices of constants.
    pub bindings: Vec<(usize, usize)>,
    /// Classes whose instances it takes to be writable.
    pub writable: Vec<ClassKey>,
    pub exits: Vec<Exit>,
}

impl Facts {
    pub(crate) fn codes(&self) -> impl Iterator<Item = Code> {
        self.lookups.iter().chain(&self.mentioned).copied()
    }

    pub(crate) fn watched(&self) -> impl Iterator<Item = (Object, Value)> {
        let constant = |index: usize| self.constants[index].get();
        self.bindings
            .iter()
            .map(move |&(binding, value)| (Object::from_value(constant(binding)), constant(value)))
    }
}

pub struct Native {
    pub facts: Facts,
    pub(crate) failures: AtomicU32,
    pub(crate) is_discarded: AtomicBool,
    pub(crate) memory: OnceLock<Allocation>,
}

/// Position-independent machine code. Each place where it waits for a send's value is aligned to eight
/// bytes, and lies eight bytes after one made by [`MachineCode::resumption_byte`].
pub struct MachineCode {
    pub bytes: Vec<u8>,
    pub entry: usize,
}

impl MachineCode {
    /// `inlined_in` counts the senders whose Contexts the code expects under its own. It `is_movable` unless
    /// it knows the address of a closure or shared vector in them.
    pub fn resumption_byte(inlined_in: usize, is_movable: bool) -> u8 {
        (inlined_in as u8) << 1 | u8::from(is_movable)
    }
}

impl Code {
    /// The size in bytes of the newest machine code that is in use for it, if there is any.
    pub fn native_bytes(self) -> Option<usize> {
        let natives = self.natives.lock();
        let mut in_use = natives.iter().rev().filter(|native| !native.is_discarded.load(Relaxed));
        in_use.find_map(|native| Some(native.memory.get()?.length))
    }
}

impl Native {
    pub fn address(&self) -> usize {
        std::ptr::from_ref(self) as usize
    }

    /// Its code is being freed.
    pub(crate) fn abandon(&self) {
        self.is_discarded.store(true, Relaxed);
    }

    pub(crate) fn set_entry(&self, chunk: Option<Word>) {
        let code = self.facts.code;
        match self.facts.head {
            Some(op) => code.loop_at(op).chunk.set(chunk),
            None => code.chunk.set(chunk),
        }
        code.choose_first_word();
    }
}
