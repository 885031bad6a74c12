//! Definitions to classes, methods and globals on the heap.
//!
//! Invariant: these structures change only while the world is stopped, and tables are replaced rather than
//! edited, so running processes read them with no lock. Smalltalk code can write anything into them, so
//! nothing that is read here is trusted: a damaged slot reads as empty, and every walk is bounded.

mod behavior;
mod bootstrap;
mod builder;
mod code;
mod globals;
mod layout;
mod linker;
mod load;
mod methods;
mod order;
mod probes;
mod reshape;
mod shape;
mod shield;
mod slots;
mod traits;
mod travel;

pub use behavior::Behavior;
pub use bootstrap::bootstrap;
pub use builder::{Blueprint, Target};
pub use code::{Code, Position};
pub use globals::find_global;
pub use linker::plugin_named_by;
pub use load::LoadError;
pub use probes::Probes;
pub use shape::kind_named;
pub use slots::{Declaration, declarations_in};
pub use traits::Composition;

use layout::{KERNEL, Kernel, block, image};
use weft_runtime::{ClassKey, Kind, Object, Value, Worker, World, known};

/// Changes the classes and globals of an image.
pub struct Loader<'a> {
    world: &'a World<'a>,
    smalltalk: Object,
    globals: Object,
    /// In the order of [`KERNEL`].
    keys: [ClassKey; KERNEL.len()],
    empty: Value,
    is_bootstrapping: bool,
}

impl<'a> Loader<'a> {
    /// Fails only if the image's root has been damaged.
    pub fn open(world: &'a World<'a>) -> Result<Loader<'a>, LoadError> {
        Self::try_open(world).ok_or_else(|| LoadError("the image's `Smalltalk` object is damaged".into()))
    }

    fn try_open(world: &'a World<'a>) -> Option<Loader<'a>> {
        let smalltalk = world.root().as_object()?;
        let stored = smalltalk.slot(image::KERNEL_KEYS)?.as_object()?;
        let mut keys = [ClassKey::NONE; KERNEL.len()];
        for (index, (_, names)) in KERNEL.iter().enumerate() {
            // An older image has no shield.
            let fewest = if index == Kernel::SmalltalkImage as usize { image::SHIELD } else { names.len() };
            let fits =
                |key: &ClassKey| key.kind() == Kind::Fixed && (fewest..=names.len()).contains(&key.named());
            keys[index] = key_in(stored.element(index)?).filter(fits)?;
            world.class_for(keys[index]).as_object()?;
        }
        let globals = smalltalk.slot(image::GLOBALS)?.as_instance(keys[Kernel::SystemDictionary as usize])?;
        Some(Loader { world, smalltalk, globals, keys, empty: empty_array(world), is_bootstrapping: false })
    }

    /// Sets the method that the image runs at start.
    pub fn set_main(&self, method: Value) {
        self.world.set_slot(self.smalltalk, image::MAIN, method);
    }

    fn key(&self, class: Kernel) -> ClassKey {
        self.keys[class as usize]
    }

    /// An instance of a class of the kernel, with its first slots filled in.
    fn instance(&self, class: Kernel, slots: &[Value]) -> Object {
        let object = self.world.new_object(self.key(class), 0);
        object.slots().iter().zip(slots).for_each(|(slot, &value)| self.world.store(slot, value));
        object
    }

    fn read_only(&self, value: Value) -> Value {
        value.as_object().inspect(|&object| self.world.set_read_only(object, true));
        value
    }

    /// A read-only Array.
    fn array(&self, values: impl IntoIterator<Item = Value>) -> Value {
        let values: Vec<Value> = values.into_iter().collect();
        if values.is_empty() { self.empty } else { self.read_only(self.world.new_array(&values)) }
    }

    fn symbols(&self, names: &[String]) -> Value {
        self.array(names.iter().map(|name| self.world.intern(name)))
    }

    /// A read-only String.
    fn string(&self, text: &str) -> Value {
        self.read_only(self.world.new_string(text))
    }
}

/// The method that the image runs at start, or nil.
pub fn main_method(worker: &Worker) -> Value {
    slot(worker.root(), image::MAIN)
}

/// The elements of an Array of Strings or Symbols.
fn names_in(array: Value) -> Option<Vec<String>> {
    array.as_instance(known::ARRAY)?.values().map(Value::as_text).collect()
}

fn empty_array(worker: &Worker) -> Value {
    let array = worker.new_object(known::ARRAY, 0);
    worker.set_read_only(array, true);
    array.into()
}

fn key_in(value: Value) -> Option<ClassKey> {
    ClassKey::from_bits(u32::try_from(value.as_int()?).ok()?)
}

/// Nil if there is no such slot.
fn slot(object: Value, index: usize) -> Value {
    object.slot(index).unwrap_or(Value::NIL)
}

/// None if `array` has no pointer elements.
fn elements(array: Value) -> impl Iterator<Item = Value> {
    array.as_object().into_iter().flat_map(Object::values)
}

/// The elements of `array`, two at a time.
fn pairs(array: Value) -> impl Iterator<Item = (Value, Value)> {
    elements(array).step_by(2).zip(elements(array).skip(1).step_by(2))
}

/// A method or block, and then what holds it, as far out as its method can be.
fn with_owners(code: Value) -> impl Iterator<Item = Value> {
    std::iter::successors(Some(code), |code| code.slot(block::OWNER))
        .take(weft_compiler::MAX_NESTING as usize + 1)
}
