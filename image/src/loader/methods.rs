//! The methods of a class.

use super::layout::{Kernel, class, method};
use super::{Behavior, Code, Loader, elements, pairs, slot};
use rustc_hash::FxHashMap;
use weft_compiler::{MAX_BLOCKS, selector_arity};
use weft_runtime::Value;

/// A working copy of a class's methods, in the order in which they were first defined.
#[derive(Default)]
pub(super) struct MethodTable {
    entries: Vec<(Value, Value)>,
    indexes: FxHashMap<Value, usize>,
}

impl FromIterator<(Value, Value)> for MethodTable {
    fn from_iter<T: IntoIterator<Item = (Value, Value)>>(entries: T) -> MethodTable {
        let mut table = MethodTable::default();
        entries.into_iter().for_each(|(selector, method)| table.insert(selector, method));
        table
    }
}

impl MethodTable {
    pub fn of(behavior: Behavior) -> MethodTable {
        pairs(behavior.get(class::METHODS)).filter(|(selector, _)| selector.is_symbol()).collect()
    }

    /// Without the copies of trait methods.
    pub fn written_here(&self) -> MethodTable {
        self.entries().filter(|&(_, method)| slot(method, method::TRAIT_METHOD).is_nil()).collect()
    }

    pub fn entries(&self) -> impl Iterator<Item = (Value, Value)> {
        self.entries.iter().copied()
    }

    pub fn get(&self, selector: Value) -> Option<Value> {
        self.indexes.get(&selector).map(|&index| self.entries[index].1)
    }

    pub fn insert(&mut self, selector: Value, method: Value) {
        let index = *self.indexes.entry(selector).or_insert(self.entries.len());
        match self.entries.get_mut(index) {
            Some(entry) => entry.1 = method,
            None => self.entries.push((selector, method)),
        }
    }
}

/// The fields that `method` and its blocks read and write.
fn fields_in(method: Value) -> Vec<[Vec<u32>; 2]> {
    let (mut found, mut waiting) = (Vec::new(), vec![method]);
    while let Some(each) = waiting.pop().filter(|_| found.len() <= MAX_BLOCKS) {
        if let Some(code) = Code::new(each) {
            found.push([code.fields(false), code.fields(true)]);
            waiting.extend(elements(slot(each, method::LITERALS)));
        }
    }
    found
}

/// The start of the source of a method for `selector`. Its arguments are `argument1` and so on.
pub(super) fn pattern_of(selector: &str) -> String {
    if selector_arity(selector) == 0 {
        return format!("{selector} ");
    }
    selector.split_inclusive(':').zip(1..).map(|(keyword, n)| format!("{keyword} argument{n} ")).collect()
}

impl Loader<'_> {
    /// Installs `table`, and tells the runtime which selectors now mean something else.
    pub(super) fn set_methods(&self, behavior: Behavior, table: &MethodTable) {
        let before = MethodTable::of(behavior);
        let added = table.entries().filter(|&(selector, method)| before.get(selector) != Some(method));
        let removed = before.entries().filter(|&(selector, _)| table.get(selector).is_none());
        let changed: Vec<Value> = added.chain(removed).map(|(selector, _)| selector).collect();
        if !changed.is_empty() {
            self.set(behavior, class::METHODS, self.array(table.entries().flat_map(<[Value; 2]>::from)));
            changed.into_iter().for_each(|selector| self.world.method_changed(selector));
        }
    }

    /// Installs `method` under its own selector.
    pub fn install(&self, behavior: Behavior, method: Value) -> Value {
        self.put(behavior, slot(method, method::SELECTOR), method)
    }

    /// Answers the method that is installed: a copy, if `method` was made for another class, shape or selector.
    pub fn install_as(&self, behavior: Behavior, selector: Value, method: Value) -> Result<Value, String> {
        let name =
            selector.as_text().filter(|_| selector.is_symbol()).ok_or("a selector must be a Symbol")?;
        let code = method.as_instance(self.key(Kernel::CompiledMethod)).and_then(|_| Code::new(method));
        let arguments = code.ok_or("only a CompiledMethod can be installed")?.argument_count();
        if arguments != selector_arity(&name) {
            return Err(format!("a method with {arguments} arguments cannot answer #{name}"));
        }
        let copy = self.relink(method, selector, &self.scope(behavior));
        let fits = slot(method, method::OWNER) == behavior.value()
            && slot(method, method::SELECTOR) == selector
            && copy.is_none_or(|copy| fields_in(copy) == fields_in(method));
        let method = if fits { method } else { copy.ok_or("the method's source does not compile here")? };
        Ok(self.put(behavior, selector, method))
    }

    fn put(&self, behavior: Behavior, selector: Value, method: Value) -> Value {
        let mut table = MethodTable::of(behavior);
        table.insert(selector, method);
        self.set_methods(behavior, &table);
        if self.is_trait(behavior) {
            self.flatten_dependents(vec![behavior.instance_side()]);
        }
        method
    }

    /// A trait's method of that selector then shows through. One that came from a trait therefore stays.
    pub fn remove_method(&self, behavior: Behavior, selector: Value) {
        self.set_methods(
            behavior,
            &MethodTable::of(behavior).entries().filter(|entry| entry.0 != selector).collect(),
        );
        self.flatten_traits(behavior);
        if self.is_trait(behavior) {
            self.flatten_dependents(vec![behavior.instance_side()]);
        }
    }

    /// Compiles every method of `behavior` again, for the variables that it has now.
    pub(super) fn recompile_all(&self, behavior: Behavior) {
        let (scope, before) = (self.scope(behavior), MethodTable::of(behavior));
        let renew = |(selector, old)| (selector, self.relink(old, selector, &scope).unwrap_or(old));
        self.set_methods(behavior, &before.written_here().entries().map(renew).collect());
        self.flatten_traits(behavior);
        self.renew_shield(behavior, &before, &scope);
    }
}
