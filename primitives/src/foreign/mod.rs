//! Code in shared libraries: plugins, and plain C functions.
//!
//! Invariant: foreign code never sees the heap. Its arguments are copied out before the call and its results
//! are copied in after it, so every call counts as blocking, and the collector runs meanwhile.
//!
//! Contract of the `unsafe` in C calls: the program's declarations of functions and callbacks are true, and the
//! addresses that it uses are good. Nothing can check either.

mod abi;
mod buffers;
mod c_call;
mod iconv;
mod libraries;
mod memory;
mod plugin;
mod request;
mod threads;
mod thunks;
mod types;

use weft_runtime::{Primitive, Value};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("foreignAnswer", c_call::answer),
    ("foreignAwaitVisitor", c_call::await_visitor),
    ("foreignCall", c_call::call_by_name),
    ("foreignForgetCaller", c_call::forget_caller),
    ("foreignInvoke", c_call::invoke),
    ("foreignLoad", memory::load),
    ("foreignLoadBytes", memory::load_bytes),
    ("foreignNewThunk", thunks::new),
    ("foreignReceiveVisitor", c_call::receive_visitor),
    ("foreignReleaseThunk", thunks::release),
    ("foreignStore", memory::store),
    ("foreignStoreBytes", memory::store_bytes),
    ("foreignSymbol", c_call::symbol),
    ("foreignTextLength", memory::text_length),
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
