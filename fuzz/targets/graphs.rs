//! The body of an object graph, read into the base image. Accepted or not, it must leave the heap sound.
#![no_main]

use std::cell::RefCell;
use std::sync::{Arc, LazyLock};
use weft_fuzz::{machine, words};
use weft_image::loader::Loader;
use weft_runtime::known::{self, binding};
use weft_runtime::{Value, Vm, World};

/// A machine serves this many inputs, since making and collecting one costs as much as reading hundreds.
const TURNS: usize = 500;

static BASE: LazyLock<Vec<u8>> = LazyLock::new(|| {
    std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/../corpus/base.image")).expect("seed.py has been run")
});

thread_local! {
    static MACHINE: RefCell<(Arc<Vm>, usize)> = RefCell::new((machine::from_image(&BASE), 0));
}

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    words::mutate(data, size, max_size, seed)
});

libfuzzer_sys::fuzz_target!(|body: &[u8]| MACHINE.with_borrow_mut(|(vm, turn)| {
    *turn += 1;
    vm.enter(|worker| worker.stop_world(|world| read(world, body, *turn % TURNS == 0)));
    if *turn % TURNS == 0 {
        *vm = machine::from_image(&BASE);
    }
}));

fn read(world: &World, body: &[u8], is_last: bool) {
    let loader = Loader::open(world).expect("the base image is whole");
    let shared: Vec<Value> = (0..16).map(|_| world.new_object(known::ARRAY, 1).into()).collect();
    if let Ok((root, objects)) = loader.read_graph(&words::sealed(b"\x89WOBJ\r\n\x1a", body), &shared) {
        // The verifier and the collector see only what can be reached, so all that is read is kept in a chain.
        let kept = loader.declare_global(world.intern("Kept")).as_object().expect("a Binding");
        let all: Vec<Value> = objects.into_iter().map(Value::from).chain(kept.slot(binding::VALUE)).collect();
        world.set_binding(kept, world.new_array(&all));
        let _written_or_refused = loader.write_graph(root, &shared);
    }
    if is_last {
        machine::collect_and_verify(world);
    }
}
