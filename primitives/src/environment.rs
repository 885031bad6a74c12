//! Environment variables, and the name of the operating system.

use crate::os_text::decode;
use parking_lot::RwLock;
use std::collections::BTreeMap;
use weft_runtime::{Call, Primitive, Value};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("environmentAt", at),
    ("environmentAtPut", at_put),
    ("environmentNames", names),
    ("platformName", |call| Some(call.new_string(std::env::consts::OS))),
    ("platformProcessor", |call| Some(call.new_string(std::env::consts::ARCH))),
    ("platformProcessId", |_| Some(std::process::id().into())),
    ("platformParentId", |_| Some(std::os::unix::process::parent_id().into())),
];

/// The program's own copy of the environment: changing the process's is not safe while other threads run.
struct Environment(RwLock<BTreeMap<String, String>>);

impl Default for Environment {
    fn default() -> Environment {
        Environment(RwLock::new(
            std::env::vars_os().map(|(name, value)| (decode(name), decode(value))).collect(),
        ))
    }
}

fn at(call: &mut Call) -> Option<Value> {
    let value = call.vm().extension::<Environment>().0.read().get(&call.argument(0).as_text()?).cloned();
    Some(value.map_or(Value::NIL, |value| call.new_string(&value)))
}

/// A value of nil removes the variable.
fn at_put(call: &mut Call) -> Option<Value> {
    let name = call.argument(0).as_text().filter(|name| !name.is_empty() && !name.contains(['=', '\0']))?;
    let (value, environment) = (call.argument(1), call.vm().extension::<Environment>());
    match value.is_nil() {
        true => environment.0.write().remove(&name),
        false => environment.0.write().insert(name, value.as_text()?),
    };
    Some(value)
}

fn names(call: &mut Call) -> Option<Value> {
    let environment = call.vm().extension::<Environment>();
    let names: Vec<Value> = environment.0.read().keys().map(|name| call.new_string(name)).collect();
    Some(call.new_array(&names))
}
