//! Processes and semaphores.

use crate::known::process;
use crate::{Call, Object, Primitive, Value};
use std::time::Duration;

/// A holder of a lock on another core usually lets go sooner than a process can be parked.
const SPINS: usize = 40;

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("processActive", |call| Some(call.stack.get().process.get())),
    ("processAll", |call| Some(call.new_array(&call.scheduled_processes()))),
    ("processCapture", capture),
    ("processCores", |call| Some(Value::size(call.vm().options().cores))),
    ("processEnd", |call| call.go(call.end_process(Value::NIL))),
    ("processFloor", floor),
    ("processInterrupt", |call| with_process(call, |process| call.interrupt_process(process.value()))),
    ("processNotePriority", |call| with_process(call, |process| call.note_priority(process))),
    ("processResume", |call| call.resume_process(receiver(call)?).then(|| call.receiver())),
    ("processStanding", |call| Some(Value::from(call.standing_of(call.receiver()) as i32))),
    ("processSuspend", |call| with_process(call, |process| call.suspend_process(process.value()))),
    ("processYield", yield_core),
    ("semaphoreHasWaiters", |call| Some(Value::from(call.has_waiters(call.receiver().as_object()?)))),
    ("semaphoreSignal", |call| call.signal(call.receiver().as_object()?).map(|()| call.receiver())),
    ("semaphoreWait", wait),
];

fn receiver(call: &Call) -> Option<Object> {
    call.receiver().as_object()?.if_open().filter(|process| process.key().named() > process::INTERRUPTIONS)
}

fn with_process(call: &Call, operation: impl FnOnce(Object)) -> Option<Value> {
    operation(receiver(call)?);
    Some(call.receiver())
}

fn capture(call: &mut Call) -> Option<Value> {
    call.exclusively(|world, _| world.capture_activations());
    Some(call.receiver())
}

fn floor(call: &mut Call) -> Option<Value> {
    call.set_priority_floor(u8::try_from(call.argument(0).as_int()?).ok()?);
    Some(call.receiver())
}

fn yield_core(call: &mut Call) -> Option<Value> {
    call.yield_core();
    Some(call.receiver())
}

/// The argument is nil, or the most microseconds to wait.
fn wait(call: &mut Call) -> Option<Value> {
    let (semaphore, limit) = (call.receiver().as_object()?, call.argument(0));
    let limit =
        if limit.is_nil() { None } else { Some(Duration::from_micros(limit.as_int()?.max(0) as u64)) };
    let may_spin =
        call.vm().options().cores > 1 && limit.is_none() && semaphore.slot(0) == Some(Value::from(0));
    for _ in 0..=if may_spin { SPINS } else { 0 } {
        if call.try_wait(semaphore)? {
            return Some(Value::TRUE);
        }
        std::hint::spin_loop();
    }
    if limit == Some(Duration::ZERO) {
        return Some(Value::FALSE);
    }
    call.go(call.wait(call.sender(), semaphore, limit)?)
}
