//! What a debugger needs beyond Contexts and processes.

use super::contexts::inspect;
use crate::stack::Frame;
use crate::{Call, Primitive, Value};

pub(super) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("debugInlinedIn", |call| inspect(call, |_, frame| frame.inlined_in().map(Value::size))),
    ("debugIsBetweenWords", |call| {
        inspect(call, |_, frame| Some(Value::from(frame.code().position(frame.threaded_pc()).1)))
    }),
    ("debugOperationName", |call| inspect(call, operation_name)),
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

fn set_traps(call: &mut Call) -> Option<Value> {
    call.exclusively(|world, arguments| {
        world
            .set_traps(arguments.argument(0), arguments.argument(1).as_bool()?)
            .map(|()| arguments.receiver())
    })
}
