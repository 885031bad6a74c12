//! Machines to load things into.

use std::path::Path;
use std::sync::{Arc, LazyLock};
use weft_image::{file, loader};
use weft_runtime::known::behavior;
use weft_runtime::{Mode, Options, PrimitiveTable, Value, Vm, Worker, World};

/// The image of `kernel`: the least library that the loader accepts, so that a new machine is cheap.
pub static KERNEL: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let library = Path::new(env!("CARGO_MANIFEST_DIR")).join("../kernel");
    empty().enter(|worker| loader::bootstrap(worker, &library)).expect("the kernel builds")
});

pub fn empty() -> Arc<Vm> {
    let options = Options { mode: Mode::Threaded, cores: 1, max_heap: 256 << 20, ..Options::default() };
    Vm::new(options, PrimitiveTable::default(), None).expect("there is room for a machine")
}

pub fn from_image(image: &[u8]) -> Arc<Vm> {
    let vm = empty();
    vm.enter(|worker| file::read(worker, image)).expect("an image that Weft wrote opens");
    vm
}

pub fn collect_and_verify(world: &World) {
    world.verify(true).expect("the heap is sound");
    world.collect_garbage();
    world.verify(true).expect("the heap is sound after a collection");
}

/// Verifies and threads each method of `class`, as a first send does. Answers how many were refused.
pub fn thread_methods(worker: &Worker, class: Value) -> usize {
    let Some(key) = worker.key_of_instances(class) else { return 0 };
    let table = class.slot(behavior::METHODS).and_then(Value::as_object);
    let methods = table.iter().flat_map(|table| table.values().skip(1).step_by(2));
    let is_refused = |method| worker.code_for(method, key).is_none_or(|code| code.body.ops.is_empty());
    methods.filter_map(Value::as_object).filter(|&method| is_refused(method)).count()
}
