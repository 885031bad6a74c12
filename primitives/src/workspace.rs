//! Text that is typed into the REPL or the debugger. A refusal is a String that says why.

use weft_compiler::Undeclared;
use weft_image::definition::Origin;
use weft_image::loader::{Code, Loader};
use weft_image::source;
use weft_runtime::{Call, Primitive, Value, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] =
    &[("workspaceDefine", define), ("workspaceCompile", compile), ("codeOperations", operations)];

/// Installs the definitions in a script, given with a file name. Answers `{its statements}`.
fn define(call: &mut Call) -> Option<Value> {
    let mut script = match source::read_script(&call.argument(0).as_text()?, &call.argument(1).as_text()?) {
        Ok(script) => script,
        Err(error) => return Some(call.new_string(&error.0)),
    };
    let statements = script.do_its.pop()?.source;
    if !(script.classes.is_empty() && script.methods.is_empty()) {
        let errors = call.exclusively(|world, _| Some(Loader::open(world).ok()?.load(&script)))?;
        if !errors.is_empty() {
            return Some(
                call.new_string(&errors.into_iter().map(|error| error.0).collect::<Vec<_>>().join("\n")),
            );
        }
    }
    Some(call.new_array(&[call.new_string(&statements)]))
}

/// Takes statements, a file name, the receiver's class and an Array of Bindings, and answers a method.
fn compile(call: &mut Call) -> Option<Value> {
    let (text, file) = (call.argument(0).as_text()?, call.argument(1).as_text()?);
    call.exclusively(|world, arguments| {
        let loader = Loader::open(world).ok()?;
        let bindings: Vec<Value> = arguments.argument(3).as_instance(known::ARRAY)?.values().collect();
        bindings.iter().all(|each| each.as_instance(known::BINDING).is_some()).then_some(())?;
        let (class, origin) = (loader.behavior(arguments.argument(2))?, Origin::start_of(&file));
        let outcome = loader.compile_statements(class, &text, Some(&origin), &bindings, Undeclared::Bindings);
        Some(outcome.unwrap_or_else(|error| world.new_string(&error.render(&text, &file, 1, 1))))
    })
}

fn operations(call: &mut Call) -> Option<Value> {
    let names: Vec<Value> =
        Code::new(call.receiver())?.operation_names().map(|name| call.intern(name)).collect();
    Some(call.new_array(&names))
}
