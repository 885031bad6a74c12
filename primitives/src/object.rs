//! Primitives on any object: making, copying, reading by index, and changing identity.

use std::sync::atomic::Ordering::Relaxed;
use weft_runtime::{Call, Kind, Object, Primitive, Slot, Value, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("71", new_large),
    ("72", |call| change_identities(call, false)),
    ("73", |call| Some(variable(call)?.get())),
    ("74", set_variable),
    ("128", |call| change_identities(call, true)),
    ("130", |call| Some(Value::size(call.exclusively(|world, _| world.collect_garbage())))),
    ("160", change_class),
    ("163", |call| Some(Value::from(call.receiver().as_object()?.is_read_only()))),
    ("164", set_read_only),
    ("172", |call| Some(call.take_mourner().map_or(Value::NIL, Value::from))),
    ("177", all_instances),
    ("183", |call| Some(Value::from(call.receiver().as_object().is_some_and(Object::is_pinned)))),
    ("184", set_pinned),
    ("objectPinnedAddress", |call| Some(Value::size(call.receiver().as_object()?.pinned_address()?))),
    ("objectCompareAndSet", compare_and_set),
];

pub(crate) const LEAVES: &[(&str, Primitive)] = &[
    ("75", |call| Some(Value::from(call.identity_hash(call.receiver())))),
    ("105", replace),
    ("145", fill),
    ("148", shallow_copy),
    ("objectTieToKey", |call| call.tie_to_key(call.receiver().as_object()?).map(|()| call.receiver())),
];

fn open(value: Value) -> Option<Object> {
    value.as_object()?.if_open()
}

fn writable(value: Value) -> Option<Object> {
    open(value).filter(|object| !object.is_read_only())
}

/// Small objects are made by the runtime's own word. A large one may need a collection first.
fn new_large(call: &mut Call) -> Option<Value> {
    let key = call.instantiable_key(call.receiver()).filter(|key| key.kind() != Kind::Fixed)?;
    let length =
        call.argument(0).as_size().filter(|&length| length <= call.vm().options().max_heap.min(1 << 40))?;
    call.make_room(key.words(length) * 8).then(|| call.new_object(key, length).into())
}

/// Named slots come first, and then the elements if they are pointers.
fn variable<'a>(call: &Call) -> Option<&'a Slot> {
    let (object, index) = (open(call.receiver())?, call.argument(0).as_size()?.checked_sub(1)?);
    object.slots().get(index).or_else(|| object.elements().get(index - object.slots().len()))
}

fn set_variable(call: &mut Call) -> Option<Value> {
    let (object, slot, value) = (writable(call.receiver())?, variable(call)?, call.argument(1));
    if object.key() == known::BINDING && call.argument(0) == Value::size(known::binding::VALUE + 1) {
        call.set_binding(object, value);
    } else {
        call.store(slot, value);
    }
    Some(value)
}

/// Of the variable with an index: if it is the second argument, stores the third. Answers whether it did.
fn compare_and_set(call: &mut Call) -> Option<Value> {
    writable(call.receiver())?;
    Some(Value::from(call.compare_and_store(variable(call)?, call.argument(1), call.argument(2))))
}

fn replace(call: &mut Call) -> Option<Value> {
    let (target, source) = (writable(call.receiver())?, open(call.argument(2))?);
    let (start, from) =
        (call.argument(0).as_size()?.checked_sub(1)?, call.argument(3).as_size()?.checked_sub(1)?);
    let count = call.argument(1).as_size()?.checked_sub(start)?;
    // A class with named slots may mean something else by its indices, and a String's are Characters.
    let is_text = |object: Object| {
        object.value().is_symbol() || matches!(object.key(), known::BYTE_STRING | known::WIDE_STRING)
    };
    (source.key().named() == 0 && is_text(source) == is_text(target)).then_some(())?;
    match (target.key().kind(), source.key().kind()) {
        (Kind::Bytes, Kind::Bytes) => target.write_bytes(start, source.bytes()?.get(from..from + count)?)?,
        (Kind::Words, Kind::Words) => {
            let words = source.words()?.get(from..from + count)?.to_vec();
            let cells = target.writable_words()?.get(start..start + count)?;
            cells.iter().zip(words).for_each(|(cell, word)| cell.store(word, Relaxed));
        }
        (kind, other) if kind.has_pointer_elements() && other.has_pointer_elements() => {
            let pairs = target
                .elements()
                .get(start..start + count)?
                .iter()
                .zip(source.elements().get(from..from + count)?);
            let copy = |(to, from): (&Slot, &Slot)| call.store(to, from.get());
            if target == source && start > from { pairs.rev().for_each(copy) } else { pairs.for_each(copy) }
        }
        _ => return None,
    }
    Some(call.receiver())
}

fn fill(call: &mut Call) -> Option<Value> {
    let (object, value) = (writable(call.receiver())?, call.argument(0));
    let is_string = matches!(object.key(), known::BYTE_STRING | known::WIDE_STRING);
    let code = || if is_string { value.as_character() } else { u32::try_from(value.as_int()?).ok() };
    match object.key().kind() {
        Kind::Bytes => {
            let byte = u8::try_from(code()?).ok()?;
            object.writable_bytes()?.iter().for_each(|cell| cell.store(byte, Relaxed));
        }
        Kind::Words => {
            let word = code()?;
            object.writable_words()?.iter().for_each(|cell| cell.store(word, Relaxed));
        }
        _ => object.elements().iter().for_each(|slot| call.store(slot, value)),
    }
    Some(call.receiver())
}

fn shallow_copy(call: &mut Call) -> Option<Value> {
    let Some(object) = open(call.receiver()).filter(|object| !object.value().is_symbol()) else {
        return Some(call.receiver());
    };
    call.make_room(object.size() * 8).then_some(())?;
    Some(call.copy_of(call.receiver().as_object()?).into())
}

fn set_read_only(call: &mut Call) -> Option<Value> {
    let (object, wanted) = (open(call.receiver())?, call.argument(0).as_bool()?);
    let was_read_only = object.is_read_only();
    if !object.value().is_symbol() {
        call.set_read_only(object, wanted);
    }
    Some(Value::from(was_read_only))
}

/// Answers whether the receiver was pinned.
fn set_pinned(call: &mut Call) -> Option<Value> {
    let (object, wanted) = (open(call.receiver())?, call.argument(0).as_bool()?);
    let was_pinned = object.is_pinned();
    call.set_pinned(object, wanted).or_else(|| {
        call.exclusively(|world, arguments| {
            world.promote_young_objects();
            world.set_pinned(arguments.receiver().as_object()?, wanted)
        })
    })?;
    Some(Value::from(was_pinned))
}

fn all_instances(call: &mut Call) -> Option<Value> {
    let key = call
        .key_of_instances(call.receiver())
        .filter(|key| !matches!(*key, known::FRAME | known::SHARED_VARIABLES))?;
    Some(call.exclusively(|world, _| {
        world.new_array(&world.instances_of(key).into_iter().map(Value::from).collect::<Vec<_>>())
    }))
}

/// The runtime relies on the shape of what it finds where it has put one of these.
fn is_replaceable(object: Object) -> bool {
    !known::is_made_by_vm(object.key())
        && !matches!(object.key(), known::BINDING | known::CONTEXT | known::PROCESS)
        && !object.is_read_only()
}

/// The last two values are a class and an object, which keeps its identity. The class must give it the same shape.
fn change_class(call: &mut Call) -> Option<Value> {
    call.exclusively(|world, arguments| {
        let (class, object) = match arguments.argument_count() {
            2 => (arguments.argument(0), arguments.argument(1)),
            _ => (arguments.receiver(), arguments.argument(0)),
        };
        let (old, key) =
            (object.as_object().filter(|&it| is_replaceable(it))?, world.instantiable_key(class)?);
        let is_special =
            |key| matches!(key, known::BINDING | known::CONTEXT | known::PROCESS | known::BOXED_FLOAT);
        let is_alike = (key.kind(), key.named()) == (old.key().kind(), old.key().named());
        (is_alike && !is_special(key) && world.has_room_for(old.size() * 8)).then_some(())?;
        if key != old.key() {
            world.forward(&[(old, world.copy_as(old, key))], true);
        }
        Some(arguments.receiver())
    })
}

/// The receiver and the argument are Arrays of the same size.
fn change_identities(call: &mut Call, both_ways: bool) -> Option<Value> {
    call.exclusively(|world, arguments| {
        let (firsts, seconds) =
            (open(arguments.receiver())?, arguments.argument(0).as_instance(known::ARRAY)?);
        (firsts.elements().len() == seconds.len()).then_some(())?;
        let copy_hashes = arguments.argument(1) != Value::FALSE;
        let mut pairs = Vec::new();
        for (first, second) in firsts.values().zip(seconds.values()) {
            pairs.push((first.as_object()?, second));
            // An immediate value has no hash to be given, and no references that could be told from others.
            if both_ways {
                pairs.push((second.as_object()?, first));
            } else if copy_hashes {
                second.as_object()?;
            }
        }
        pairs.iter().all(|&(from, _)| is_replaceable(from)).then(|| world.forward(&pairs, copy_hashes))?;
        Some(arguments.receiver())
    })
}
