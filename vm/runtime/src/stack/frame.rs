//! Activations on the heap.
//!
//! ```text
//! [ header | sender | handle | code | threaded PC | native PC | stamp | length | locals … | operands … ]
//! ```
//!
//! A Frame waits for a value. Going on in it copies it to a stack and leaves it as it was, so any number of
//! continuations may share it. The machine addresses are aligned, and read as integers.

use crate::stack::Pc;
use crate::{Object, Slot, Value, known};
use weft_heap::raw::{RawObject, RawSlot, RawValue};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Frame(pub(crate) Object);

impl Frame {
    pub(crate) const SENDER: usize = 0;
    /// The Context object, or nil if none has been asked for.
    pub(crate) const HANDLE: usize = 1;
    pub(crate) const CODE: usize = 2;
    pub(crate) const THREADED_PC: usize = 3;
    /// Zero for a threaded activation.
    pub(crate) const NATIVE_PC: usize = 4;
    /// The words of stack from here down, the mode, and the epoch in which the native PC is good.
    pub(crate) const STAMP: usize = 5;
    const MODE_SHIFT: u32 = 35;
    const EPOCH_SHIFT: u32 = 40;

    #[inline(always)]
    pub(crate) fn from_value(value: Value) -> Option<Frame> {
        value.as_instance(known::FRAME).map(Frame)
    }

    /// The latest Frame of a Context object.
    pub(crate) fn of_handle(handle: Value) -> Option<Frame> {
        Frame::from_value(handle.as_instance(known::CONTEXT)?.slot(known::context::FRAME)?)
    }

    #[inline(always)]
    pub(crate) fn value(self) -> Value {
        self.0.value()
    }

    #[inline(always)]
    pub(crate) fn part<'a>(self, index: usize) -> &'a Slot {
        self.0.word(1 + index)
    }

    #[inline(always)]
    pub(crate) fn address(self, index: usize) -> usize {
        self.part(index).get().bits() as usize
    }

    #[inline(always)]
    pub(crate) fn set_address(self, index: usize, address: usize) {
        self.part(index).set(Value::from_bits(address as u64));
    }

    #[inline(always)]
    pub(crate) fn sender(self) -> Option<Frame> {
        self.part(Frame::SENDER).get().as_object().map(Frame)
    }

    /// This Frame and those under it.
    pub(crate) fn chain(top: Option<Frame>) -> impl Iterator<Item = Frame> {
        std::iter::successors(top, |frame| frame.sender())
    }

    #[inline(always)]
    pub(crate) fn handle(self) -> Value {
        self.part(Frame::HANDLE).get()
    }

    #[inline(always)]
    pub(crate) fn threaded_pc(self) -> Pc {
        Pc(self.address(Frame::THREADED_PC))
    }

    #[inline(always)]
    pub(crate) fn set_stamp(self, depth: usize, inlined_in: Option<usize>, epoch: usize) {
        let mode = inlined_in.map_or(0, |senders| senders + 1);
        self.set_address(
            Frame::STAMP,
            epoch << Frame::EPOCH_SHIFT | mode << Frame::MODE_SHIFT | (depth as u32 as usize) << 3,
        );
    }

    #[inline(always)]
    pub(crate) fn depth(self) -> usize {
        (self.address(Frame::STAMP) >> 3) as u32 as usize
    }

    /// If the activation was native when it was spilled: how many of its senders were part of the same code.
    #[inline(always)]
    pub(crate) fn inlined_in(self) -> Option<usize> {
        (self.address(Frame::STAMP) >> Frame::MODE_SHIFT & 31).checked_sub(1)
    }

    #[inline(always)]
    pub(crate) fn epoch(self) -> usize {
        self.address(Frame::STAMP) >> Frame::EPOCH_SHIFT
    }

    /// The locals, and then the operands.
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.0.len_given(known::FRAME)
    }

    /// Contract: `index` is below the length.
    #[inline(always)]
    pub(crate) fn local<'a>(self, index: usize) -> &'a Slot {
        self.0.word(2 + known::FRAME.named() + index)
    }
}
