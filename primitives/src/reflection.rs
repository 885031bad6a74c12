//! Compiling, changing classes and globals, and describing code.
//!
//! Whatever changes a class stops the world, so processes can define things at the same time. A primitive
//! fails on arguments of the wrong kind; to refuse a well-formed request it answers a String that says why.

use weft_compiler::{Place, SyntaxError, Undeclared};
use weft_image::definition::Origin;
use weft_image::loader::{
    Behavior, Blueprint, Code, Loader, Target, declarations_in, find_global, kind_named,
};
use weft_runtime::{Call, Primitive, Value, Worker, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("defineClass", define_class),
    ("renameClass", rename_class),
    ("removeClass", remove_class),
    ("lookupSelector", lookup_selector),
    ("installMethod", install_method),
    ("methodThatRuns", method_that_runs),
    ("behaviorSetShape", set_shape),
    ("flushLookups", flush_lookups),
    ("removeMethod", remove_method),
    ("compileMethod", compile_method),
    ("compileStatements", compile_statements),
    ("findGlobal", |call| global(call)),
    ("declareGlobal", declare_global),
    ("codeArgumentCount", |call| Some(Code::new(call.receiver())?.argument_count().into())),
    ("codeSelectors", |call| Some(call.new_array(&Code::new(call.receiver())?.sent_selectors()))),
    ("codeHasCaptures", |call| Some(Code::new(call.receiver())?.has_captures().into())),
    ("codeUsesReceiver", |call| Some(Code::new(call.receiver())?.uses_receiver().into())),
    ("codeReturnsFromHome", |call| Some(Code::new(call.receiver())?.returns_from_home().into())),
    ("codeFields", code_fields),
    ("codePosition", code_position),
    ("codeVariables", code_variables),
    ("programArguments", program_arguments),
];

/// Runs `work` on the receiver and the first `N` arguments, with the world stopped.
fn with_loader<const N: usize>(
    call: &mut Call,
    work: impl FnOnce(&Worker, &Loader, Value, [Value; N]) -> Option<Value>,
) -> Option<Value> {
    call.exclusively(|world, arguments| {
        let values = std::array::from_fn(|index| arguments.argument(index));
        work(world, &Loader::open(world).ok()?, arguments.receiver(), values)
    })
}

fn value_or_reason(worker: &Worker, outcome: Result<Value, String>) -> Option<Value> {
    Some(outcome.unwrap_or_else(|reason| worker.new_string(&reason)))
}

/// `Some(None)` for nil; otherwise what `read` makes of the value.
fn optional<T>(value: Value, read: impl FnOnce(Value) -> Option<T>) -> Option<Option<T>> {
    if value.is_nil() { Some(None) } else { read(value).map(Some) }
}

/// Reads the Array of `ShiftClassBuilder>>fields`: the class to change, if any, and its definition.
fn read_blueprint(loader: &Loader, fields: Value) -> Option<(Option<Behavior>, Blueprint)> {
    let fields = fields.array_values()?;
    let field = |index: usize| fields.get(index).copied();
    let class = |value| loader.class(value);
    let blueprint = Blueprint {
        name: field(1)?.as_text()?,
        superclass: optional(field(2)?, class)?,
        is_trait: field(3)?.as_bool()?,
        kind: kind_named(field(4)?)?,
        instance_variables: declarations_in(field(5)?)?,
        class_side_variables: optional(field(6)?, declarations_in)?,
        class_variables: declarations_in(field(7)?)?,
        pools: field(8)?.array_values()?.into_iter().map(class).collect::<Option<_>>()?,
        traits: loader.read_composition(field(9)?)?,
        class_side_traits: optional(field(10)?, |uses| loader.read_composition(uses))?,
        package: field(11)?.as_text()?,
        comment: optional(field(12)?, Value::as_text)?,
    };
    Some((optional(field(0)?, class)?, blueprint))
}

fn define_class(call: &mut Call) -> Option<Value> {
    with_loader(call, |worker, loader, _, [fields, is_global]| {
        let (existing, blueprint) = read_blueprint(loader, fields)?;
        let fresh = if is_global.as_bool()? { Target::Named } else { Target::Anonymous };
        let outcome = loader.define(&blueprint, existing.map_or(fresh, Target::Existing));
        let explain = |reason| format!("Cannot define {}: {reason}", blueprint.name);
        value_or_reason(worker, outcome.map(Behavior::value).map_err(explain))
    })
}

fn rename_class(call: &mut Call) -> Option<Value> {
    with_loader(call, |worker, loader, class, [name]| {
        value_or_reason(worker, loader.rename(loader.class(class)?, &name.as_text()?).map(|()| class))
    })
}

fn remove_class(call: &mut Call) -> Option<Value> {
    with_loader(call, |worker, loader, class, []| {
        value_or_reason(worker, loader.remove(loader.class(class)?).map(|()| class))
    })
}

fn lookup_selector(call: &mut Call) -> Option<Value> {
    let selector = Some(call.argument(0)).filter(|selector| selector.is_symbol())?;
    Some(call.lookup(call.receiver(), selector).unwrap_or(Value::NIL))
}

fn install_method(call: &mut Call) -> Option<Value> {
    with_loader(call, |worker, loader, class, [selector, method]| {
        value_or_reason(worker, loader.install_as(loader.behavior(class)?, selector, method))
    })
}

fn method_that_runs(call: &mut Call) -> Option<Value> {
    with_loader(call, |_, loader, class, [object, selector, protocol]| {
        (selector.is_symbol() && protocol.is_symbol()).then_some(())?;
        loader.method_that_runs(loader.behavior(class)?, selector, object, protocol)
    })
}

/// Lets the receiver, which no class builder has made, have instances of a kind and with so many named slots.
fn set_shape(call: &mut Call) -> Option<Value> {
    call.exclusively(|world, arguments| {
        let behavior = arguments.receiver().as_object()?.if_open().filter(|it| !it.is_read_only())?;
        behavior.slot(known::behavior::LAYOUT).filter(|key| key.is_nil())?;
        let key = world.new_key(kind_named(arguments.argument(0))?, arguments.argument(1).as_size()?)?;
        world.set_slot(behavior, known::behavior::LAYOUT, key.bits().into());
        world.bind_key(key, behavior.into());
        Some(behavior.into())
    })
}

/// Makes sends look again for the selector in the argument, or with nil for all.
fn flush_lookups(call: &mut Call) -> Option<Value> {
    call.exclusively(|world, arguments| {
        match arguments.argument(0) {
            selector if selector.is_symbol() => world.method_changed(selector),
            _ => world.all_methods_changed(),
        }
        Some(arguments.receiver())
    })
}

fn remove_method(call: &mut Call) -> Option<Value> {
    with_loader(call, |_, loader, class, [selector]| {
        loader.remove_method(loader.behavior(class)?, selector);
        Some(class)
    })
}

/// `{message. position. line. column}`
fn problem(worker: &Worker, error: &SyntaxError, source: &str) -> Value {
    let offset = error.span.start as usize;
    let position = source.char_indices().take_while(|&(index, _)| index < offset).count() + 1;
    let Origin { line, column, .. } = Origin::start_of("").advanced(source, offset);
    worker.new_array(&[worker.new_string(&error.message), Value::size(position), line.into(), column.into()])
}

/// Compiling and installing are one step, so that no other process can reshape the class in between.
fn compile_method(call: &mut Call) -> Option<Value> {
    with_loader(call, |worker, loader, _, [source, class, protocol, install]| {
        let (source, class) = (source.as_text()?, loader.behavior(class)?);
        protocol.is_symbol().then_some(())?;
        match loader.compile_method(class, &source, protocol) {
            Ok(method) if install.as_bool()? => Some(loader.install(class, method)),
            Ok(method) => Some(method),
            Err(error) => Some(problem(worker, &error, &source)),
        }
    })
}

fn compile_statements(call: &mut Call) -> Option<Value> {
    with_loader(call, |worker, loader, _, [source, class, bindings]| {
        let (source, class, bindings) =
            (source.as_text()?, loader.behavior(class)?, bindings.array_values()?);
        let undeclared = if bindings.is_empty() { Undeclared::Temporaries } else { Undeclared::Bindings };
        let outcome = loader.compile_statements(class, &source, None, &bindings, undeclared);
        Some(outcome.unwrap_or_else(|error| problem(worker, &error, &source)))
    })
}

/// The binding that the first argument, a String or Symbol, names.
fn global(call: &Call) -> Option<Value> {
    let name = call.argument(0);
    find_global(call, if name.is_symbol() { name } else { call.find_symbol(&name.as_text()?)? })
}

fn declare_global(call: &mut Call) -> Option<Value> {
    global(call).or_else(|| {
        with_loader(call, |worker, loader, _, [name]| {
            Some(loader.declare_global(worker.intern(&name.as_text()?)))
        })
    })
}

fn code_fields(call: &mut Call) -> Option<Value> {
    let fields = Code::new(call.receiver())?.fields(call.argument(0).as_bool()?);
    Some(call.new_array(&fields.into_iter().map(|field| Value::size(field as usize + 1)).collect::<Vec<_>>()))
}

fn code_position(call: &mut Call) -> Option<Value> {
    let position = Code::new(call.receiver())?.position(optional(call.argument(0), Value::as_size)?)?;
    let (line, column) = (position.origin.line.into(), position.origin.column.into());
    Some(call.new_array(&[line, column, Value::size(position.first), Value::size(position.last)]))
}

fn code_variables(call: &mut Call) -> Option<Value> {
    let variables = Code::new(call.receiver())?.variables(optional(call.argument(0), Value::as_size)?)?;
    let described = variables.iter().map(|variable| {
        let (local, index) = match variable.place {
            Place::Local(local) => (local, Value::NIL),
            Place::Shared { local, index } => (local, index.into()),
        };
        call.new_array(&[call.intern(&variable.name), local.into(), index])
    });
    Some(call.new_array(&described.collect::<Vec<_>>()))
}

fn program_arguments(call: &mut Call) -> Option<Value> {
    let arguments: Vec<Value> =
        call.vm().options().arguments.iter().map(|each| call.new_string(each)).collect();
    Some(call.new_array(&arguments))
}
