//! Installing native code, and throwing it away.
//!
//! Code that merely guesses badly is *discarded*: no activation enters it again. Code that has become wrong
//! is also *left*: before its discoverer runs on, the world is stopped and every activation is dropped to
//! threaded mode. Only then is discarded code freed.

use crate::code::arena::Allocation;
use crate::code::native::MOST_CAPTURES;
use crate::code::table::Table;
use crate::code::{Code, Facts, MachineCode, Native, word_at};
use crate::execution::attention::Request;
use crate::stack::Context;
use crate::{ClassKey, Value, Vm, Worker, World};
use rustc_hash::FxHashSet;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32};
use std::sync::{Arc, OnceLock};
use weft_heap::header::WATCHED;
use weft_heap::raw::RawObject;

/// Dropping every activation costs the running loops their speed for a while, so it must free this many.
const MOST_DISCARDED: usize = 64;

/// A native compiler.
pub trait Backend: Send + Sync {
    /// Gives its findings to [`Worker::register`], and then, at once or later, its code to [`Vm::install`].
    fn compile(&self, worker: &Worker, job: Job);

    /// What it would make of `code` now, for people to read.
    fn listing(&self, worker: &Worker, code: Code) -> String;
}

#[derive(Clone, Copy)]
pub struct Job {
    pub code: Code,
    /// To start at a loop's head: its operation, and an activation that stands there.
    pub head: Option<(u32, Context)>,
    /// There is no feedback yet: guess nothing, and count towards a second compilation.
    pub is_baseline: bool,
    /// The code must be installed before `compile` returns.
    pub is_urgent: bool,
}

impl Native {
    pub(crate) fn count_as_freed(&self, vm: &Vm) {
        vm.stats().freed_native_bytes.add(self.memory.get().map_or(0, |memory| memory.length as u64));
    }

    /// Called under the table's lock. Answers whether it was in use.
    pub(crate) fn discard(&self, vm: &Vm) -> bool {
        let was_current = !self.is_discarded.swap(true, Relaxed);
        if was_current {
            self.set_entry(None);
            self.facts.code.cool(self.facts.head, vm);
        }
        was_current
    }
}

impl Vm {
    /// Makes `native` what its method or loop runs, unless it has become wrong. Answers where it is.
    pub fn install(
        &self,
        native: &Native,
        machine_code: &MachineCode,
        took: std::time::Duration,
    ) -> Option<usize> {
        self.stats().compile_microseconds.add(took.as_micros() as u64);
        let memory = self.methods.arena.place(&machine_code.bytes)?;
        let (address, _table) = (memory.address(), self.methods.table.lock());
        (!native.is_discarded.load(Relaxed)).then_some(())?;
        self.stats().native_bytes.add(memory.length as u64);
        let fills: usize = native.facts.exits.iter().map(|exit| size_of_val(&exit.fills[..])).sum();
        self.heap.charge(memory.length + fills);
        if native.facts.head.is_some() { &self.stats().native_loops } else { &self.stats().native_methods }
            .add(1);
        native.memory.set(memory).ok()?;
        native.set_entry(word_at(address + machine_code.entry));
        Some(address)
    }

    /// Places code that all native code shares, for good. Answers its address.
    pub fn install_routine(&self, bytes: &[u8]) -> Option<usize> {
        let memory = self.methods.arena.place(bytes)?;
        let address = memory.address();
        self.extension::<parking_lot::Mutex<Vec<Allocation>>>().lock().push(memory);
        Some(address)
    }
}

impl Worker {
    /// Starts watching what native code will rely on. Answers none if some of it is wrong already.
    pub fn register(&self, facts: Facts) -> Option<Arc<Native>> {
        let mut table = self.vm().methods.table.lock();
        let holds = !facts.lookups.iter().any(|code| code.is_retired())
            && facts
                .watched()
                .all(|(binding, value)| super::bindings::constant_value(binding) == Some(value))
            && !facts.writable.iter().any(|key| table.read_only.contains(key));
        if !holds {
            facts.code.cool(facts.head, self.vm());
            return None;
        }
        facts.watched().for_each(|(binding, _)| binding.set_flag(WATCHED, true));
        let native = Arc::new(Native {
            facts,
            failures: AtomicU32::new(0),
            is_discarded: AtomicBool::new(false),
            memory: OnceLock::new(),
        });
        native.facts.code.natives.lock().push(native.clone());
        table.young.insert(native.facts.code);
        table.natives.push(native.clone());
        Some(native)
    }

    pub fn has_read_only_instances(&self, key: ClassKey) -> bool {
        self.vm().methods.table.lock().read_only.contains(&key)
    }

    pub(crate) fn note_read_only_instance(&self, key: ClassKey) {
        let mut table = self.vm().methods.table.lock();
        if table.read_only.insert(key) {
            self.invalidate(&table, |native| native.facts.writable.contains(&key));
        }
    }

    pub(crate) fn invalidate(&self, table: &Table, is_wrong: impl Fn(&Native) -> bool) {
        for native in table.natives.iter().filter(|native| is_wrong(native)) {
            native.discard(self.vm());
            self.request(Request::DROP_ALL);
        }
    }

    /// Recursion that is inlined moves to the heap and back several activations at a time, which is a loss
    /// once captures are common.
    pub(crate) fn note_capture(&self, code: Code) {
        let captures = code.captures.load(Relaxed);
        if captures <= MOST_CAPTURES {
            code.captures.store(captures + 1, Relaxed);
        }
        if captures == MOST_CAPTURES {
            let _table = self.vm().methods.table.lock();
            code.natives.lock().iter().for_each(|native| _ = native.discard(self.vm()));
        }
    }

    /// The object at `offset` in an activation of `code` has escaped.
    pub(crate) fn note_escape(&self, code: Code, offset: isize) {
        if code.set_escapes(offset) {
            let table = self.vm().methods.table.lock();
            let makes_it = |native: &&Arc<Native>| {
                native.facts.code == code || native.facts.codes().any(|it| it == code)
            };
            table.natives.iter().filter(makes_it).for_each(|native| _ = native.discard(self.vm()));
        }
    }
}

impl World<'_> {
    /// Makes every activation threaded, on the stacks and on the heap, and frees the discarded code.
    pub(crate) fn drop_all_activations(&self) {
        let (vm, methods) = (self.vm(), &self.vm().methods);
        let contexts = vm.stacks.all().flat_map(|stack| stack.contexts());
        vm.stats().drops.add(contexts.filter(|context| context.drop_to_threaded()).count() as u64);
        methods.epoch.fetch_add(1, Relaxed);
        let polling: Vec<usize> = vm.stacks.all().map(|stack| stack.polling.get()).collect();
        let is_unused = |native: &mut Arc<Native>| {
            native.is_discarded.load(Relaxed) && !polling.contains(&native.address())
        };
        for native in methods.table.lock().natives.extract_if(.., is_unused) {
            native.facts.code.natives.lock().retain(|other| !Arc::ptr_eq(other, &native));
            native.count_as_freed(vm);
        }
    }

    pub(crate) fn free_discarded_natives_if_many(&self) {
        let table = self.vm().methods.table.lock();
        if table.natives.iter().filter(|native| native.is_discarded.load(Relaxed)).count() >= MOST_DISCARDED {
            drop(table);
            self.drop_all_activations();
        }
    }

    /// Discards the code that has one of `objects` in place of the constant that it was compiled with.
    pub(crate) fn invalidate_constants(&self, objects: &FxHashSet<Value>) {
        let table = self.vm().methods.table.lock();
        self.invalidate(&table, |native| {
            native.facts.constants.iter().any(|slot| objects.contains(&slot.get()))
        });
    }
}
