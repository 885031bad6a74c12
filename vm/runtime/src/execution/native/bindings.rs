//! Global and class variables, which native code takes for constants until they change.

use crate::known::{self, binding};
use crate::{Object, Value, Worker};
use weft_heap::header::{VARIES, WATCHED};
use weft_heap::raw::RawObject;

impl Worker {
    /// Stores into a Binding, and defines it.
    pub fn set_binding(&self, variable: Object, value: Value) {
        if variable.key() != known::BINDING {
            return;
        }
        let table = self.vm().methods.table.lock();
        let old = variable.word(1 + binding::VALUE).get();
        self.set_slot(variable, binding::VALUE, value);
        self.set_slot(variable, binding::IS_DEFINED, Value::TRUE);
        // A first value is not yet a change, and nil is never taken for a constant.
        if !old.is_nil() {
            variable.set_flag(VARIES, true);
            if variable.header() & WATCHED != 0 {
                variable.set_flag(WATCHED, false);
                self.invalidate(&table, |native| {
                    native.facts.watched().any(|(watched, _)| watched == variable)
                });
            }
        }
    }
}

/// The value of a Binding that has had only one.
pub fn constant_value(variable: Object) -> Option<Value> {
    variable.slot(binding::VALUE).filter(|value| !value.is_nil() && !varies(variable))
}

/// Whether a Binding may be stored into with no more than a write barrier.
pub fn varies(variable: Object) -> bool {
    variable.header() & VARIES != 0
}
