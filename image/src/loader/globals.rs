//! The table of global variables: Bindings, hashed by their keys, with linear probing.
//!
//! A binding is never taken out, since methods refer to it. Removing a global marks it undefined.

use super::layout::{Kernel, binding, class, dictionary, image};
use super::{Behavior, Loader, elements, slot};
use weft_runtime::{Object, Slot, Value, Worker, known};

/// Room for the library's classes.
const FIRST_CAPACITY: usize = 1024;
/// The globals, other than classes, that the library relies on.
const LIBRARY_OBJECTS: [&str; 3] = ["Smalltalk", "Processor", "Transcript"];

/// The binding, defined or not, that the image has for the Symbol `name`. Needs no stop of the world.
pub fn find_global(worker: &Worker, name: Value) -> Option<Value> {
    let table = worker.root().slot(image::GLOBALS)?.slot(dictionary::TABLE)?.as_object()?;
    // Another process may fill the empty place between the probe and this read.
    Some(place_for(worker, table, name)?.get()).filter(|&found| slot(found, binding::KEY) == name)
}

/// Where the binding of `name` is, or would go.
fn place_for<'a>(worker: &Worker, table: Object, name: Value) -> Option<&'a Slot> {
    let places = table.elements();
    let (before, after) = places.split_at((worker.identity_hash(name) as usize).checked_rem(places.len())?);
    after.iter().chain(before).find(|place| place.get().is_nil() || slot(place.get(), binding::KEY) == name)
}

impl Loader<'_> {
    /// With no `value`, the binding is undefined.
    pub(super) fn new_binding(&self, name: Value, value: Option<Value>) -> Value {
        self.instance(Kernel::Binding, &[name, value.unwrap_or(Value::NIL), value.is_some().into()]).into()
    }

    /// The binding of the global `name`, a Symbol. A new one is undefined.
    pub fn declare_global(&self, name: Value) -> Value {
        find_global(self.world, name).unwrap_or_else(|| self.enter(self.new_binding(name, None)))
    }

    /// The class or trait that the global `name` holds.
    pub fn class_named(&self, name: &str) -> Option<Behavior> {
        self.class(find_global(self.world, self.world.find_symbol(name)?)?.slot(binding::VALUE)?)
    }

    pub(super) fn global_classes(&self) -> impl Iterator<Item = Behavior> {
        self.bindings().filter_map(|each| self.class(slot(each, binding::VALUE)))
    }

    /// Makes the global of its name hold `class`.
    pub(super) fn publish(&self, class: Behavior) {
        let name = class.get(class::NAME);
        match find_global(self.world, name).and_then(Value::as_object) {
            Some(found) if !LIBRARY_OBJECTS.contains(&class.name().as_str()) => {
                self.world.set_binding(found, class.value());
            }
            _ => _ = self.enter(self.new_binding(name, Some(class.value()))),
        }
    }

    /// Undefines the global of its name, if that holds `class`.
    pub(super) fn withdraw(&self, class: Behavior) {
        let found = find_global(self.world, class.get(class::NAME)).and_then(Value::as_object);
        if let Some(found) = found.filter(|found| found.slot(binding::VALUE) == Some(class.value())) {
            self.world.set_binding(found, Value::NIL);
            self.world.set_slot(found, binding::IS_DEFINED, Value::FALSE);
        }
    }

    /// Leaves the present bindings of classes to the methods that have them, and gives later code copies.
    pub(super) fn make_class_bindings_private(&self) {
        for class in self.global_classes().collect::<Vec<_>>() {
            self.enter(self.new_binding(class.get(class::NAME), Some(class.value())));
        }
    }

    fn bindings(&self) -> impl Iterator<Item = Value> + use<> {
        elements(slot(self.globals.into(), dictionary::TABLE)).filter(|each| !each.is_nil())
    }

    /// Puts `binding` into the table, in place of any with the same key, and answers it.
    pub(super) fn enter(&self, binding: Value) -> Value {
        let tally = slot(self.globals.into(), dictionary::TALLY).as_size().unwrap_or(0);
        let table = slot(self.globals.into(), dictionary::TABLE).as_instance(known::ARRAY);
        let roomy = table.filter(|table| tally < table.len() / 2);
        match roomy.and_then(|table| place_for(self.world, table, slot(binding, binding::KEY))) {
            Some(place) => {
                let tally = Value::size(tally + usize::from(place.get().is_nil()));
                self.world.store(place, binding);
                self.world.set_slot(self.globals, dictionary::TALLY, tally);
                binding
            }
            None => {
                self.grow();
                self.enter(binding)
            }
        }
    }

    fn grow(&self) {
        let bindings: Vec<Value> = self.bindings().collect();
        let table = self.world.new_object(known::ARRAY, FIRST_CAPACITY.max(bindings.len() * 4));
        for &each in &bindings {
            place_for(self.world, table, slot(each, binding::KEY))
                .inspect(|place| self.world.store(place, each));
        }
        self.world.set_slot(self.globals, dictionary::TABLE, self.read_only(table.into()));
        self.world.set_slot(self.globals, dictionary::TALLY, Value::size(bindings.len()));
    }
}
