//! What cycles free, move and leave alone.

use crate::program::Program;
use std::collections::BTreeSet;
use weft_heap::header::PINNED;
use weft_heap::raw::RawObject;
use weft_heap::{Effort, Object, Value, known};

fn number_in(value: Value) -> usize {
    value.as_object().unwrap().element(0).unwrap().as_size().unwrap()
}

/// Root 0 has `count` numbered records, which lie in order in old space.
fn with_records(count: usize) -> Program {
    let program = Program::new(false);
    program.set_root(0, program.make(known::ARRAY, count));
    for number in 0..count {
        program.store(&program.root(0).elements()[number], program.array(&[Value::size(number); 6]));
    }
    program.collect(Effort::Full);
    program
}

fn keep_every(program: &Program, nth: usize) {
    let slots = program.root(0).elements().iter().enumerate();
    slots.filter(|(number, _)| number % nth != 0).for_each(|(_, slot)| program.store(slot, Value::NIL));
}

fn survivors(program: &Program) -> impl Iterator<Item = (usize, Object)> {
    program.root(0).values().enumerate().filter_map(|(number, value)| Some((number, value.as_object()?)))
}

#[test]
fn replaced_records_are_freed_with_no_full_collection() {
    const COUNT: usize = 100_000;
    let program = with_records(COUNT);
    let (mut most, mut highest) = (0, 0);
    for step in 0..5_000_000 {
        let number = step * 7919 % COUNT;
        program.store(&program.root(0).elements()[number], program.array(&[Value::size(number); 6]));
        if program.poll().is_some() {
            most = most.max(program.heap.used());
            let old = survivors(&program).filter(|(_, it)| !program.heap.is_young(it.value()));
            highest = old.map(|(_, it)| it.address() - program.root(0).address()).fold(highest, usize::max);
        }
    }
    // 320 MB were made, and 7 MB are alive.
    assert!(most < 100 << 20 && highest < 150 << 20, "{most} bytes in use, {highest} reached");
    assert_eq!(program.full_collections.get(), 1);
    assert!(program.root(0).values().enumerate().all(|(number, it)| number_in(it) == number));
}

#[test]
fn a_long_chain_is_marked_whole() {
    let program = Program::new(false);
    program.set_root(0, program.array(&[Value::size(0), Value::NIL]));
    for number in 1..1_000_000 {
        program.set_root(0, program.array(&[Value::size(number), program.root(0).value()]));
        program.poll();
    }
    (0..2).for_each(|_| program.run_cycle());
    let links = std::iter::successors(Some(program.root(0)), |link| link.element(1)?.as_object());
    assert!(links.map(|link| number_in(link.value())).eq((0..1_000_000).rev()));
    assert!(program.heap.used() >= 32_000_000);
}

#[test]
fn scattered_objects_are_gathered_but_for_the_pinned() {
    let program = with_records(60_000);
    keep_every(&program, 4);
    let pinned = program.root(0).element(30_000).unwrap().as_object().unwrap();
    pinned.set_flag(PINNED, true);
    let pages = || survivors(&program).map(|(_, it)| it.address() / 4096).collect::<BTreeSet<_>>().len();
    let before = pages();
    (0..3).for_each(|_| program.run_cycle());
    assert!(pages() < before / 2, "{} pages of {before}", pages());
    assert_eq!(program.root(0).element(30_000), Some(pinned.value()));
    assert!(survivors(&program).all(|(number, it)| number_in(it.value()) == number));
    assert_eq!(program.full_collections.get(), 1);
}

#[test]
fn a_full_collection_slides_up_to_pinned_objects_and_uses_the_gaps() {
    let program = with_records(20_000);
    keep_every(&program, 10);
    let pins: Vec<(usize, Object)> = survivors(&program).skip(500).step_by(700).collect();
    pins.iter().for_each(|(_, object)| object.set_flag(PINNED, true));
    program.collect(Effort::Full);
    assert!(pins.iter().all(|&(number, object)| program.root(0).element(number) == Some(object.value())));
    assert_eq!(survivors(&program).filter(|(number, it)| number_in(it.value()) == *number).count(), 2000);
    assert!(program.make(known::ARRAY, 10_000).address() < pins[2].1.address());
}

#[cfg(target_os = "linux")]
#[test]
fn freed_memory_goes_back_to_the_system() {
    let program = Program::new(false);
    program.set_root(0, program.make(known::ARRAY, 20 << 20));
    program.set_root(1, program.make(known::ARRAY, 10_000));
    let late_page = (program.root(0).address() + (120 << 20)) & !0xffff;
    let is_resident = || {
        let mut flags = [0u8];
        // SAFETY: the page is mapped, and `flags` has a byte for it.
        assert_eq!(unsafe { libc::mincore(late_page as *mut libc::c_void, 1, flags.as_mut_ptr()) }, 0);
        flags[0] & 1 != 0
    };
    assert!(is_resident());
    program.set_root(0, Value::NIL);
    // The second marking starts only once the first sweep has ended.
    (0..2).for_each(|_| program.run_cycle());
    assert!(!is_resident());
}
