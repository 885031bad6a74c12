//! The crate's own interface.

use crate::command::Scratch;
use weft::{Config, Error, Mode, Value, Vm};

#[path = "../../examples/embed.rs"]
#[expect(dead_code, reason = "its main is not called")]
mod example;

#[test]
fn the_example_runs() {
    let mut output = Vec::new();
    example::quote(&mut output).unwrap();
    assert_eq!(output, b"north: 2700\nsouth: 2250\nrefused: An order needs at least one item\n");
}

#[test]
fn values_go_in_and_come_out() {
    let mut vm = Vm::new().unwrap();
    let values: Vec<Value> = vec![
        Value::Nil,
        true.into(),
        i64::MIN.into(),
        0.5.into(),
        "añ€".into(),
        b"\0\xff"[..].into(),
        vec![vec![1], vec![]].into(),
    ];
    let classes =
        vm.call("[ :all | all collect: [ :each | each class name ] ]", [values.clone().into()]).unwrap();
    let expected = "UndefinedObject True LargeNegativeInteger SmallFloat64 WideString ByteArray Array";
    assert_eq!(Vec::<String>::try_from(classes).unwrap().join(" "), expected);
    assert_eq!(vm.call("[ :all | all ]", [values.clone().into()]), Ok(values.into()));
    assert_eq!(vm.eval("3 @ 4"), Ok(Value::Other("Point".into())));
    assert_eq!(
        i64::try_from(vm.eval("'3'").unwrap()).unwrap_err().to_string(),
        "expected Integer, found String(\"3\")"
    );
    assert!(matches!(vm.call("[ :a | a ]", [Value::Other("Point".into())]), Err(Error::Conversion(_))));
    assert!(matches!(vm.eval("a := Array new: 1. a at: 1 put: a"), Err(Error::Conversion(_))));
}

#[test]
fn every_failure_is_an_error_that_leaves_the_vm_usable() {
    let mut vm = Vm::with(Config::new().max_stack(1 << 20).max_heap(32 << 20)).unwrap();
    assert!(matches!(vm.eval("3 +"), Err(Error::Load(text)) if text.starts_with("<eval>:1:4")));
    assert!(matches!(vm.load("absent"), Err(Error::Load(text)) if text.contains("absent")));
    assert!(matches!(vm.eval("Absent >> a [ ] Smalltalk at: #Ran put: true"), Err(Error::Load(_))));
    for (script, expected) in [
        ("[ nil foo ] ensure: [ Smalltalk at: #Cleaned put: true ]", "MessageNotUnderstood"),
        ("Object >> deeper [ ^ self deeper + 1 ] nil deeper", "StackOverflow"),
        ("all := OrderedCollection new. [ all add: (Array new: 1000) ] repeat", "OutOfMemory"),
        ("Warning signal", "Warning"),
    ] {
        let error = vm.eval(script).unwrap_err();
        assert!(
            matches!(&error, Error::Exception { class, trace, .. } if class == expected && trace.contains("<eval>:1")),
            "{error:?}"
        );
    }
    assert_eq!(vm.eval("Smalltalk exit: 7"), Err(Error::Exit(7)));
    assert_eq!(vm.eval("{ Cleaned. Smalltalk includesKey: #Ran }"), Ok(vec![true, false].into()));
}

#[test]
fn bad_settings_are_refused() {
    for (config, complaint) in [
        (Config::new().image("absent"), "cannot read absent"),
        (Config::new().image("Cargo.toml"), "not a Weft image"),
        (Config::new().cores(0), "cores must be"),
        (Config::new().cores(usize::MAX), "cores must be"),
        (Config::new().max_heap(usize::MAX), "max_heap must be"),
        (Config::new().max_stack(0), "max_stack must be"),
    ] {
        let error = Vm::with(config).unwrap_err();
        assert!(matches!(&error, Error::Start(text) if text.contains(complaint)), "{error:?}");
    }
}

#[test]
fn what_can_go_in_can_come_out() {
    let mut vm = Vm::new().unwrap();
    let nested = |depth| (0..depth).fold(Value::Nil, |inner, _| Value::Array(vec![inner]));
    assert_eq!(vm.call("[ :a | a ]", [nested(63)]), Ok(nested(63)));
    assert!(matches!(vm.call("[ :a | 0 ]", [nested(64)]), Err(Error::Conversion(_))));
    assert!(matches!(vm.call("[ :a | a ]", []), Err(Error::Exception { .. })));
    assert!(matches!(vm.call("3", [Value::Nil]), Err(Error::Exception { .. })));
}

#[test]
fn vms_on_several_threads_keep_apart() {
    let sum_with = |(&mode, step): (&Mode, i64)| {
        let mut vm = Vm::with(Config::new().mode(mode)).unwrap();
        vm.eval(&format!("Object >> step [ ^ {step} ]")).unwrap();
        std::thread::spawn(move || (vm.eval("(1 to: 300000) sum: [ :each | (Array new: 9) step ]"), step))
    };
    for thread in Mode::all().iter().zip(1..).map(sum_with).collect::<Vec<_>>() {
        let (sum, step) = thread.join().unwrap();
        assert_eq!(sum, Ok((300_000 * step).into()));
    }
}

/// Each reserves much address space, which would run out if it were kept.
#[test]
fn a_dropped_vm_gives_its_memory_back() {
    for n in 0..200 {
        let mut vm = Vm::with(Config::new().max_heap(1 << 40)).unwrap();
        assert_eq!(vm.call("[ :n | [ n ] future value ]", [n.into()]), Ok(n.into()));
    }
}

#[test]
fn a_vm_starts_from_an_image_and_loads_files() {
    let scratch =
        Scratch::with(&[("a.st", "Smalltalk at: #A put: 1"), ("b.st", "Smalltalk at: #B put: A + 1")]);
    scratch.weft(&["build", "a.st", "-o", "a.image", "--main", "Smalltalk exit: 9"]).prints("");
    let mut vm = Vm::with(Config::new().image(scratch.path("a.image")).arguments(["x"])).unwrap();
    vm.load(scratch.path("b.st")).unwrap();
    assert_eq!(vm.eval("Smalltalk arguments copyWith: B"), Ok(Value::Array(vec!["x".into(), 2.into()])));
}

/// At most one has the address that the built-in image is laid out for, and shares its pages.
#[test]
fn each_machine_has_a_library_of_its_own() {
    let changed = "Point compile: 'x ^ 0'. Smalltalk garbageCollect. (3 @ 4) x";
    for _ in 0..2 {
        for vm in &mut [Vm::new().unwrap(), Vm::new().unwrap()] {
            assert_eq!(vm.eval("(3 @ 4) x").unwrap(), Value::from(3));
            assert_eq!(vm.eval(changed).unwrap(), Value::from(0));
        }
    }
}
