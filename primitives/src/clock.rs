//! The clocks.

use std::time::{Instant, SystemTime};
use weft_runtime::{Call, Primitive, Value};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("clockUtcMicroseconds", |_| Value::int(unix_microseconds()? + UNIX_EPOCH_SECONDS * 1_000_000)),
    ("clockMonotonicNanoseconds", monotonic_nanoseconds),
];

/// From the start of 1901, where Smalltalk's clock begins, to the start of 1970.
const UNIX_EPOCH_SECONDS: i64 = 2_177_452_800;

struct Origin(Instant);

impl Default for Origin {
    fn default() -> Origin {
        Origin(Instant::now())
    }
}

pub(crate) fn unix_microseconds() -> Option<i64> {
    match SystemTime::UNIX_EPOCH.elapsed() {
        Ok(since) => since.as_micros().try_into().ok(),
        Err(before) => i64::try_from(before.duration().as_micros()).ok().map(|micros| -micros),
    }
}

fn monotonic_nanoseconds(call: &mut Call) -> Option<Value> {
    Value::int(call.vm().extension::<Origin>().0.elapsed().as_nanos().try_into().ok()?)
}
