//! Weak slots and ephemerons, under each kind of collection.

use crate::program::{EPHEMERON, Program, WEAK};
use weft_heap::header::KEYED;
use weft_heap::raw::RawObject;
use weft_heap::{Effort, Object, Value, known};

const WAYS: [fn(&Program); 2] = [Program::run_cycle, |program| _ = program.collect(Effort::Full)];

fn ephemeron(program: &Program, key: Object, value: Object) -> Object {
    let ephemeron = program.make(EPHEMERON, 0);
    program.store(&ephemeron.slots()[0], key);
    program.store(&ephemeron.slots()[1], value);
    ephemeron
}

fn mourners(program: &Program) -> Vec<Object> {
    std::iter::from_fn(|| program.heap.take_mourner()).collect()
}

#[test]
fn a_chain_of_keyed_objects_lives_and_dies_with_its_first_key() {
    for collect in WAYS {
        let program = Program::new(false);
        let keys: Vec<Object> = (0..=1000).map(|_| program.array(&[])).collect();
        let entries = keys.windows(2).map(|pair| {
            let entry = program.make(WEAK, 1);
            entry.set_flag(KEYED, true);
            program.store(&entry.elements()[0], pair[0]);
            program.store(&entry.slots()[0], program.array(&[pair[0].value(), pair[1].value()]));
            entry.value()
        });
        program.set_root(0, program.array(&entries.collect::<Vec<_>>()));
        program.set_root(1, keys[0]);
        let filled = || {
            let slots = program.root(0).values().flat_map(|entry| entry.as_object().unwrap().references());
            slots.filter(|slot| slot.get().as_object().is_some()).count()
        };
        collect(&program);
        assert_eq!(filled(), 2000);
        program.set_root(1, Value::NIL);
        collect(&program);
        assert_eq!(filled(), 0);
    }
}

#[test]
fn an_old_ephemeron_mourns_once_and_keeps_its_key() {
    for collect in WAYS {
        let program = Program::new(false);
        program.set_root(1, program.array(&[Value::size(7)]));
        program.set_root(0, ephemeron(&program, program.root(1), program.array(&[program.root(1).value()])));
        collect(&program);
        assert!(!program.heap.has_mourners());
        program.set_root(1, Value::NIL);
        (0..2).for_each(|_| collect(&program));
        assert_eq!(mourners(&program), [program.root(0)]);
        collect(&program);
        assert_eq!(mourners(&program), []);
        assert_eq!(program.root(0).slot(0).unwrap().as_object().unwrap().element(0), Some(Value::size(7)));
    }
}

#[test]
fn a_young_collection_finds_the_young_keys_that_only_ephemerons_have() {
    let program = Program::new(false);
    let [held, next, lost] = [(); 3].map(|()| program.make(known::ARRAY, 0));
    let all = [(next, next), (held, next), (lost, lost)]
        .map(|(key, value)| ephemeron(&program, key, value).value());
    program.set_root(0, program.array(&all));
    program.set_root(1, held);
    program.collect(Effort::Usual);
    assert_eq!(mourners(&program), [program.root(0).element(2).unwrap().as_object().unwrap()]);
}
