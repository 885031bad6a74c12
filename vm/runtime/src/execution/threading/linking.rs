//! Finding the code that a send runs, and retiring it when methods change.

use crate::code::table::Table;
use crate::code::{Code, Facts, Site};
use crate::execution::threading::making::arity;
use crate::known::behavior;
use crate::names::classes::{lineage, own_method};
use crate::names::shield::{FROM_LIBRARY, Shield};
use crate::{ClassKey, Object, Slot, Value, Worker, known};
use rustc_hash::FxHashMap;
use std::sync::atomic::Ordering::Relaxed;
use weft_heap::Heap;

const NIL_TESTS: [&str; 2] = ["isNil", "notNil"];

const PLAIN: u8 = 1;
const OVERRIDDEN: u8 = 2;

impl Table {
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
        let lookup = if selector & FROM_LIBRARY == 0 { Shield::lookup } else { Shield::lookup_for_library };
        first
            .and_then(|class| lookup(&self.shield(), class, self.symbol(selector & !FROM_LIBRARY)))
            .unwrap_or(Value::NIL)
    }

    fn is_only_for_programs(&self, code: Code) -> bool {
        code.selector & FROM_LIBRARY == 0
            && self.shield().is_shielded(self.symbol(code.selector))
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
    pub(crate) fn has_plain_nil_tests(&self) -> bool {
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
