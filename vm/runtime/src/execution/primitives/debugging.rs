//! What a debugger needs beyond Contexts and processes.

use super::contexts::inspect;
use crate::code::{Code, LocalKind};
use crate::known::{self, closure};
use crate::stack::Frame;
use crate::{Call, Primitive, Value};

pub(super) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("debugInlinedIn", |call| inspect(call, |_, frame| frame.inlined_in().map(Value::size))),
    ("debugIsBetweenWords", |call| {
        inspect(call, |_, frame| Some(Value::from(frame.code().position(frame.threaded_pc()).1)))
    }),
    ("debugOperationName", |call| inspect(call, operation_name)),
    ("debugSetCopy", set_copy),
    ("debugSetTraps", set_traps),
    ("debugWords", |call| inspect(call, words)),
];

fn operation_name(call: &Call, frame: Frame) -> Option<Value> {
    let code = frame.code();
    Some(call.intern(code.body.ops[code.current_op(frame.threaded_pc()) as usize].name()))
}

fn words(call: &Call, frame: Frame) -> Option<Value> {
    let (next, _) = frame.code().position(frame.threaded_pc());
    Some(call.new_string(&frame.code().words_listing(Some(next))))
}

/// Stores into the copy that a closure holds of an outer variable, given as a local of the block.
fn set_copy(call: &mut Call) -> Option<Value> {
    call.exclusively(|world, arguments| {
        let block = arguments.receiver().as_instance(known::BLOCK_CLOSURE)?;
        let (code, local) = (Code::run_by(block)?, arguments.argument(0).as_size()?);
        let slot =
            block.elements().get(local.checked_sub(code.arguments + 2)?.checked_add(closure::CAPTURED)?)?;
        (code.kind_of(local, 0) == LocalKind::Value).then_some(())?;
        // Native code may know the old value.
        world.drop_all_activations();
        world.store(slot, arguments.argument(1));
        Some(arguments.receiver())
    })
}

fn set_traps(call: &mut Call) -> Option<Value> {
    call.exclusively(|world, arguments| {
        world
            .set_traps(arguments.argument(0), arguments.argument(1).as_bool()?)
            .map(|()| arguments.receiver())
    })
}
