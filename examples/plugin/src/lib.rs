//! Three primitives, which `sample.st` calls.

mod interface;

use interface::{Call, Value};

#[unsafe(no_mangle)]
extern "C" fn weft_plugin_version() -> u32 {
    interface::VERSION
}

/// The Adler-32 checksum of the argument.
#[unsafe(no_mangle)]
extern "C" fn adler32(call: Call) {
    const PRIME: i64 = 65_521;
    let Some(bytes) = call.argument(0).as_bytes() else {
        return call.fail("expected a String or a ByteArray");
    };
    let (low, high) = bytes.iter().fold((1, 0), |(low, high), &byte| {
        let low = (low + i64::from(byte)) % PRIME;
        (low, (high + low) % PRIME)
    });
    call.answer(Value::integer(high << 16 | low));
}

/// The least and the greatest of the receiver's numbers.
#[unsafe(no_mangle)]
extern "C" fn bounds(call: Call) {
    let elements = call.receiver().as_array().unwrap_or_default();
    match elements.iter().map(|each| each.as_number()).collect::<Option<Vec<f64>>>().as_deref() {
        Some([first, rest @ ..]) => {
            let extreme = |pick| Value::float(rest.iter().copied().fold(*first, pick));
            call.answer(Value::array(&[f64::min, f64::max].map(extreme)));
        }
        _ => call.fail("expected an Array of numbers, and at least one"),
    }
}

/// The receiver in upper case.
#[unsafe(no_mangle)]
extern "C" fn shout(call: Call) {
    match call.receiver().as_bytes().map(str::from_utf8) {
        Some(Ok(text)) => call.answer(Value::string(&text.to_uppercase())),
        _ => call.fail("expected text"),
    }
}
