//! All the code of a machine: finding it, retiring it and freeing it.

use super::arena::Arena;
use super::making::arity;
use super::native::{Facts, Native};
use super::{Code, Site};
use crate::classes::{lineage, own_method};
use crate::known::{self, behavior};
use crate::shield::FROM_LIBRARY;
use crate::{ClassKey, Object, Slot, Value, Worker, World};
use parking_lot::Mutex;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU8, AtomicUsize};
use weft_heap::{Heap, Marker, Roots};

const CACHE_ENTRIES: usize = 4096;
const NIL_TESTS: [&str; 2] = ["isNil", "notNil"];

#[derive(Default)]
pub(super) struct Table {
    /// By selector; then by the receiver's key and, for sends to `super`, the sending class's hash.
    current: FxHashMap<u32, FxHashMap<(ClassKey, u32), Vec<Code>>>,
    /// Code for methods that were run without a send, by key and the method's hash. It does not keep them.
    anonymous: FxHashMap<(ClassKey, u32), Vec<Code>>,
    /// The code of every method, retired or not.
    pub(super) all: Vec<Code>,
    /// The code of methods and blocks that may refer to young objects.
    pub(super) young: FxHashSet<Code>,
    pub(super) natives: Vec<Arc<Native>>,
    pub(super) traps: super::traps::Traps,
    /// Classes with named slots of which an instance has been made read-only.
    pub(super) read_only: FxHashSet<ClassKey>,
}

pub(crate) struct Methods {
    /// Current code of ordinary sends, in pairs by a hash of key and selector. Written under the lock.
    cache: Box<[AtomicUsize; CACHE_ENTRIES]>,
    pub(super) table: Mutex<Table>,
    pub(crate) unlinked: Code,
    pub(super) arena: Arc<Arena>,
    /// Counts the times that all activations were dropped. A Frame's native PC is good in one epoch.
    pub(super) epoch: AtomicUsize,
    /// Zero until it is known whether some class has its own `isNil` or `notNil`.
    nil_tests: AtomicU8,
}

const PLAIN: u8 = 1;
const OVERRIDDEN: u8 = 2;

#[inline(always)]
fn cache_index(key: ClassKey, selector: u32) -> usize {
    ((key.bits() ^ selector).wrapping_mul(0x9e37_79b9) >> 20) as usize % CACHE_ENTRIES
}

impl Methods {
    pub(crate) fn new(native_bytes: usize) -> Methods {
        let unlinked = Code::unlinked();
        Methods {
            cache: Box::new(std::array::from_fn(|_| AtomicUsize::new(unlinked.address()))),
            table: Mutex::default(),
            arena: Arc::new(Arena::new(native_bytes)),
            epoch: AtomicUsize::new(1),
            nil_tests: AtomicU8::new(0),
            unlinked,
        }
    }

    #[inline(always)]
    pub(crate) fn cached(&self, key: ClassKey, selector: u32) -> Option<Code> {
        let code = self.filed(key, selector & !FROM_LIBRARY)?;
        if code.is_for_programs.load(Relaxed) { self.filed(key, selector) } else { Some(code) }
    }

    #[inline(always)]
    fn filed(&self, key: ClassKey, selector: u32) -> Option<Code> {
        let probe = |index: usize| {
            Some(Code::at(self.cache[index].load(Acquire)))
                .filter(|code| code.key == key && code.selector == selector)
        };
        probe(cache_index(key, selector)).or_else(|| probe(cache_index(key, selector) ^ 1))
    }

    fn cache(&self, code: Code) {
        let index = cache_index(code.key, code.selector);
        if self.filed(code.key, code.selector).is_none() {
            self.cache[index ^ 1].store(self.cache[index].swap(code.address(), Release), Release);
        }
    }

    fn retire(&self, code: Code) {
        code.is_retired.store(true, Relaxed);
        code.choose_first_word();
        for index in [0, 1].map(|flip| cache_index(code.key, code.selector) ^ flip) {
            let _ =
                self.cache[index].compare_exchange(code.address(), self.unlinked.address(), Release, Relaxed);
        }
    }

    pub(crate) fn each_root(&self, which: Roots, visit: &mut dyn FnMut(&Slot)) {
        let table = self.table.lock();
        table.traps.each_root(visit);
        match which {
            Roots::Young => table.young.iter().for_each(|code| code.each_root(visit)),
            Roots::Strong => {}
            Roots::All => table.each_code(&mut |code| code.each_root(visit)),
        }
    }

    pub(crate) fn forget_old_roots(&self, heap: &Heap) {
        self.table.lock().young.retain(|code| {
            let mut has_young = false;
            code.each_root(&mut |slot| has_young |= heap.is_young(slot.get()));
            has_young
        });
    }

    pub(crate) fn assume_young_roots(&self) {
        let table = &mut *self.table.lock();
        table.all.iter().for_each(|code| code.each_in_family(&mut |code| _ = table.young.insert(code)));
    }
}

impl Drop for Methods {
    fn drop(&mut self) {
        self.table.get_mut().all.drain(..).chain([self.unlinked]).for_each(Code::free);
    }
}

impl Table {
    pub(super) fn each_code(&self, visit: &mut dyn FnMut(Code)) {
        self.all.iter().for_each(|code| code.each_in_family(visit));
    }

    fn add(&mut self, code: Code, heap: &Heap) -> Code {
        code.each_in_family(&mut |code| heap.charge(code.footprint()));
        self.all.push(code);
        self.trap_new(code);
        code.each_in_family(&mut |code| _ = self.young.insert(code));
        code
    }
}

impl Worker {
    fn method_for(&self, key: ClassKey, selector: u32, above: Value) -> Value {
        let first = if above.is_nil() { Some(self.class_for(key)) } else { above.slot(behavior::SUPERCLASS) };
        let lookup = if selector & FROM_LIBRARY == 0 { Self::lookup } else { Self::lookup_for_library };
        first
            .and_then(|class| lookup(self, class, self.symbol(selector & !FROM_LIBRARY)))
            .unwrap_or(Value::NIL)
    }

    fn is_only_for_programs(&self, code: Code) -> bool {
        code.selector & FROM_LIBRARY == 0
            && self.is_shielded(self.symbol(code.selector))
            && self.method_for(code.key, code.selector | FROM_LIBRARY, code.above.get()) != code.method()
    }

    /// The library and programs share code wherever they find the same method.
    fn find_locked(&self, table: &mut Table, key: ClassKey, selector: u32, above: Value) -> Code {
        let code = self.file(table, key, selector & !FROM_LIBRARY, above);
        if code.is_for_programs.load(Relaxed) { self.file(table, key, selector, above) } else { code }
    }

    fn file(&self, table: &mut Table, key: ClassKey, selector: u32, above: Value) -> Code {
        let bucket =
            table.current.entry(selector).or_default().entry((key, self.identity_hash(above))).or_default();
        let code = bucket.iter().copied().find(|code| code.above.get() == above).ok_or_else(|| {
            let arguments = arity(self.symbol(selector & !FROM_LIBRARY)) as usize;
            let code =
                Code::new(self, key, self.method_for(key, selector, above), selector, arguments, above);
            code.is_for_programs.store(self.is_only_for_programs(code), Relaxed);
            *bucket.push_mut(code)
        });
        let code = code.unwrap_or_else(|new| table.add(new, &self.vm().heap));
        if above.is_nil() {
            self.vm().methods.cache(code);
        }
        code
    }

    /// The code that a send runs. `selector` is a Symbol's number, or a site's selector. `above` is nil, or for a
    /// send to `super` the class of the sending method.
    pub fn find_code(&self, key: ClassKey, selector: u32, above: Value) -> Code {
        let methods = &self.vm().methods;
        let cached = methods.cached(key, selector).filter(|_| above.is_nil());
        cached.unwrap_or_else(|| self.find_locked(&mut methods.table.lock(), key, selector, above))
    }

    pub(crate) fn link(&self, site: &Site, key: ClassKey) -> Code {
        let mut table = self.vm().methods.table.lock();
        let code = self.find_locked(&mut table, key, site.selector(), site.above());
        site.note_method(code);
        code
    }

    /// Code that runs this very method on receivers with `key`.
    pub fn code_for(&self, method: Object, key: ClassKey) -> Option<Code> {
        let mut table = self.vm().methods.table.lock();
        let bucket = table.anonymous.entry((key, self.identity_hash(method.value()))).or_default();
        if let Some(&code) = bucket.iter().find(|code| code.method() == method.value()) {
            return Some(code);
        }
        let code = *bucket.push_mut(Code::new(
            self,
            key,
            method.value(),
            0,
            Code::arguments_of(method)?,
            Value::NIL,
        ));
        Some(table.add(code, &self.vm().heap))
    }

    /// Whether only nil's class and its superclasses have `isNil` and `notNil`, so that they need no send.
    pub(super) fn has_plain_nil_tests(&self) -> bool {
        let state = &self.vm().methods.nil_tests;
        if state.load(Relaxed) == 0 {
            let usual: Vec<Value> = lineage(self.class_of(Value::NIL)).collect();
            let selectors = NIL_TESTS.map(|name| self.intern(name));
            let overrides = |class: Value| {
                selectors.iter().any(|&it| own_method(class, it).is_some()) && !usual.contains(&class)
            };
            state.store(
                if self.vm().classes.all().map(Slot::get).any(overrides) { OVERRIDDEN } else { PLAIN },
                Relaxed,
            );
        }
        state.load(Relaxed) == PLAIN
    }

    /// To be called when some class has gained, lost or replaced a method for `selector`.
    pub fn method_changed(&self, selector: Value) {
        let is_nil_test = selector
            .as_object()
            .and_then(Object::bytes)
            .is_some_and(|name| NIL_TESTS.iter().any(|test| test.as_bytes() == name));
        self.retire_stale(selector.as_selector().filter(|_| !is_nil_test));
    }

    /// To be called when some class has changed its superclass, or many methods.
    pub fn all_methods_changed(&self) {
        self.retire_stale(None);
    }

    fn retire_stale(&self, only: Option<u32>) {
        let methods = &self.vm().methods;
        let mut table = methods.table.lock();
        let everything =
            only.is_none() && methods.nil_tests.swap(0, Relaxed) == PLAIN && !self.has_plain_nil_tests();
        let is_stale = |code: &mut Code| {
            everything
                || self.method_for(code.key, code.selector, code.above.get()) != code.method()
                || self.is_only_for_programs(*code) != code.is_for_programs.load(Relaxed)
        };
        let mut stale = Vec::new();
        let mut sift = |codes: &mut FxHashMap<_, Vec<Code>>| {
            codes.values_mut().for_each(|bucket| stale.extend(bucket.extract_if(.., is_stale)));
        };
        match only {
            Some(selector) => table
                .current
                .get_disjoint_mut([&selector, &(selector | FROM_LIBRARY)])
                .into_iter()
                .flatten()
                .for_each(&mut sift),
            None => table.current.values_mut().for_each(&mut sift),
        }
        stale.iter().for_each(|&code| methods.retire(code));
        if stale.iter().any(|code| {
            code.essential.is_some()
                && matches!(code.key, known::SMALL_INTEGER | known::SMALL_FLOAT | known::ARRAY)
        }) {
            table.each_code(&mut |code| code.all_sites().for_each(|site| site.disembed(methods.unlinked)));
        }
        if !stale.is_empty() {
            let is_wrong = |facts: &Facts| {
                facts.lookups.iter().any(|code| code.is_retired())
                    || facts.replaces_activation && facts.code.is_retired()
            };
            self.invalidate(&table, |native| is_wrong(&native.facts));
        }
    }
}

impl World<'_> {
    /// Marks the code that is alive by what `marker` has found so far, and reaches what that refers to.
    pub(crate) fn trace_code(&self, marker: &mut Marker, is_first: bool) {
        let mut codes: Vec<Code> = marker.attachments().map(Code::at).collect();
        if is_first {
            self.free_discarded_natives_if_many();
        }
        let table = self.vm().methods.table.lock();
        if is_first {
            table.each_code(&mut |code| code.is_marked.store(false, Relaxed));
            for stack in self.vm().stacks.all() {
                codes.extend(stack.contexts().map(|context| context.code()).chain(stack.primitive.get()));
            }
            codes.extend(
                table.natives.iter().filter(|it| it.facts.replaces_activation).map(|it| it.facts.code),
            );
        }
        for (&selector, by_key) in &table.current {
            if marker.is_alive(self.symbol(selector & !FROM_LIBRARY)) {
                let findable = by_key.iter().filter(|((key, _), _)| marker.uses_class_id(key.id()));
                codes.extend(findable.flat_map(|(_, bucket)| bucket));
            }
        }
        while let Some(code) = codes.pop() {
            if code.mark() {
                code.each_root(&mut |slot| marker.reach(slot.get()));
                marker.reach(self.symbol(code.selector & !FROM_LIBRARY));
                [code.key, code.method_key].iter().for_each(|key| marker.use_class_id(key.id()));
                codes.extend(code.relatives());
            }
        }
    }

    pub(crate) fn free_unmarked_code(&self) {
        let methods = &self.vm().methods;
        let table = &mut *methods.table.lock();
        let is_dead = |code: Code| !code.is_marked.load(Relaxed) && code != methods.unlinked;
        let dead: Vec<Code> = table.all.extract_if(.., |code| is_dead(*code)).collect();
        if !dead.is_empty() {
            table.each_code(&mut |code| {
                code.all_sites().for_each(|site| site.forget(methods.unlinked, is_dead))
            });
            table.young.retain(|&code| !is_dead(code));
            table
                .natives
                .extract_if(.., |it| is_dead(it.facts.code))
                .for_each(|it| it.count_as_freed(self.vm()));
            let sift = |by_key: &mut FxHashMap<_, Vec<Code>>| {
                by_key.retain(|_, codes| {
                    codes.retain(|&code| !is_dead(code));
                    !codes.is_empty()
                });
                !by_key.is_empty()
            };
            sift(&mut table.anonymous);
            table.current.retain(|_, by_key| sift(by_key));
            dead.iter().for_each(|&code| methods.retire(code));
        }
        dead.into_iter().for_each(Code::free);
    }
}
