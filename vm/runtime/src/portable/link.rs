//! Giving the closures and Frames that have been read their code, once they are shown to fit it.

use super::checks::{Checked, require};
use crate::code::Code;
use crate::known::{self, closure};
use crate::stack::Frame;
use crate::{ClassKey, Object, Value, Worker};
use weft_heap::raw::{RawSlot, RawValue};

/// The code table. `value` and `key` say what the writer's references and keys mean here.
pub(super) fn read_codes(
    worker: &Worker,
    entries: &[[u8; 8]],
    value: impl Fn(u64) -> Checked<Value>,
    key: impl Fn(u32) -> Option<ClassKey>,
) -> Checked<Vec<Code>> {
    let mut codes: Vec<Code> = Vec::new();
    for entry in entries.chunks_exact(2) {
        let (first, second) = (value(u64::from_le_bytes(entry[0]))?, value(u64::from_le_bytes(entry[1]))?);
        let code = second.as_size().and_then(|second| match first.as_object() {
            Some(method) => worker.code_for(method, key(u32::try_from(second).ok()?)?),
            None => Some(codes.get(first.as_size()?)?.blocks.get(second)?.1),
        });
        codes.push(
            code.filter(|code| !code.body.ops.is_empty())
                .ok_or("a block or Context has code that cannot run")?,
        );
    }
    Ok(codes)
}

fn has_fields(receiver: Value, code: Code) -> bool {
    code.fields_used() <= if known::is_opaque(receiver.key()) { 0 } else { receiver.key().named() }
}

fn link_closure(object: Object, codes: &[Code]) -> Option<()> {
    let code = *codes.get(object.element(closure::CODE)?.as_size()?)?;
    let captured = (code.arguments + 2..).zip(object.values().skip(closure::CAPTURED));
    let fits = code.body.is_block
        && object.len() == closure::CAPTURED + code.body.captures.len()
        && has_fields(object.element(closure::RECEIVER)?, code)
        && { captured }.all(|(local, value)| code.kind_of(local, 0).admits(value));
    fits.then(|| object.elements()[closure::CODE].set(Value::from_bits(code.address() as u64)))
}

fn link_frame(frame: Frame, codes: &[Code]) -> Option<()> {
    let code = *codes.get(frame.part(Frame::CODE).get().as_size()?)?;
    let position = u32::try_from(frame.part(Frame::THREADED_PC).get().as_int()?).ok()?;
    let (op, discards) = (position / 2, position % 2 == 1);
    let (pc, depth) = (code.pc_at(op)?, code.depths[op as usize]?.checked_sub(u32::from(!discards))?);
    let is = |index: usize, key| frame.part(index).get().is_nil() || frame.part(index).get().key() == key;
    let fits = frame.len() == code.locals() + depth as usize
        && is(Frame::SENDER, known::FRAME)
        && is(Frame::HANDLE, known::CONTEXT)
        && has_fields(frame.local(0).get(), code)
        && frame.0.values().enumerate().all(|(local, value)| code.kind_of(local, op).admits(value));
    fits.then_some(())?;
    frame.set_stamp(frame.part(Frame::STAMP).get().as_size()?, None, 0);
    frame.set_address(Frame::CODE, code.address());
    frame.set_address(Frame::THREADED_PC, if discards { code.detour(pc, false) } else { pc }.0);
    frame.set_address(Frame::NATIVE_PC, 0);
    Some(())
}

/// Whether some chain of senders never ends. Uses each Frame's native PC, and leaves it zero.
fn has_cycle(frames: &[Frame]) -> bool {
    let cyclic = frames.iter().zip(1..).any(|(&first, walk)| {
        let visit = |frame: &Frame| {
            let is_new = frame.address(Frame::NATIVE_PC) == 0;
            is_new.then(|| frame.set_address(Frame::NATIVE_PC, walk * 8)).is_none()
        };
        Frame::chain(Some(first)).find(visit).is_some_and(|met| met.address(Frame::NATIVE_PC) == walk * 8)
    });
    frames.iter().for_each(|frame| frame.set_address(Frame::NATIVE_PC, 0));
    cyclic
}

/// Gives closures and Frames the addresses of their code.
pub(super) fn link(running: &[Object], codes: &[Code]) -> Checked<()> {
    let link = |&object: &Object| match Frame::from_value(object.value()) {
        Some(frame) => link_frame(frame, codes),
        None => link_closure(object, codes),
    };
    require(running.iter().all(|object| link(object).is_some()), "a block or Context does not fit its code")?;
    let frames: Vec<Frame> = running.iter().filter_map(|object| Frame::from_value(object.value())).collect();
    require(!has_cycle(&frames), "a Context is its own sender")
}
