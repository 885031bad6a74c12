//! Code in shared libraries: plugins, and plain C functions.
//!
//! Invariant: foreign code never sees the heap. Its arguments are copied out before the call and its results
//! are copied in after it, so every call counts as blocking, and the collector runs meanwhile.

mod c_call;
mod iconv;
mod libraries;
mod plugin;
mod registers;

use weft_runtime::{Primitive, Value};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("foreignCall", c_call::call),
    ("foreignRun", |call| Some(Value::size(call.vm().extension::<Run>().0))),
    ("iconv", iconv::convert),
    ("pluginCall", plugin::call),
    ("pluginFailure", plugin::failure),
];

/// Tells this run from others, whose addresses mean nothing here.
struct Run(usize);

impl Default for Run {
    fn default() -> Run {
        Run(crate::entropy::serial_number())
    }
}
