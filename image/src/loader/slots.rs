//! The variables that a class declares, and the custom slots among them.
//!
//! A custom slot is an object of the library, which reads and writes its variable as it likes. The loader only
//! keeps it, and has each use of its name compiled to a send. A class variable may have such an object too, which
//! its Binding holds in the place of `isDefined`.

use super::layout::{binding, block, class};
use super::{Behavior, Loader, elements, names_in, slot};
use crate::definition::ClassDefinition;
use rustc_hash::FxHashSet;
use weft_compiler::continues_name;
use weft_runtime::{Value, known};

/// On the heap: a name, or for a custom slot an Array `{name. isVirtual. slot}`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Declaration {
    pub(super) name: String,
    /// Instances have no room for it.
    pub(super) is_virtual: bool,
    custom: Option<Value>,
}

impl Declaration {
    /// For a source file's `names`, which start plain: the library makes the slots that `expressions` describe.
    /// Until then, such a variable keeps the slot that it has in `old`, which knows what live instances hold.
    pub(super) fn all(
        names: &[String],
        expressions: &[String],
        old: impl FnOnce() -> Option<Vec<Declaration>>,
    ) -> Vec<Declaration> {
        let mut kept = if expressions.is_empty() { Vec::new() } else { old().unwrap_or_default() };
        let name_in = |expression: &str| {
            expression.split(|c| !continues_name(c)).find(|it| !it.is_empty()).map(String::from)
        };
        kept.retain(|each| {
            expressions.iter().any(|expression| name_in(expression).as_ref() == Some(&each.name))
        });
        let declare = |name: &String| {
            let plain = || Declaration { name: name.clone(), is_virtual: false, custom: None };
            kept.iter().find(|each| each.name == *name).cloned().unwrap_or_else(plain)
        };
        names.iter().map(declare).collect()
    }

    fn read(value: Value) -> Option<Declaration> {
        if let Some(name) = value.as_text() {
            return Some(Declaration { name, is_virtual: false, custom: None });
        }
        let [name, is_virtual, slot] = elements(value).collect::<Vec<_>>().try_into().ok()?;
        Some(Declaration { name: name.as_text()?, is_virtual: is_virtual.as_bool()?, custom: Some(slot) })
    }
}

/// The object that reads and writes a class variable, if it has one.
pub(super) fn custom_variable(binding: Value) -> Option<Value> {
    Some(slot(binding, binding::IS_DEFINED)).filter(|it| it.as_object().is_some())
}

/// The elements of an Array of declarations.
pub fn declarations_in(array: Value) -> Option<Vec<Declaration>> {
    array.as_instance(known::ARRAY)?.values().map(Declaration::read).collect()
}

/// The names of those that take room in an instance.
pub(super) fn stored_names(declarations: &[Declaration]) -> Vec<String> {
    declarations.iter().filter(|each| !each.is_virtual).map(|each| each.name.clone()).collect()
}

impl Behavior {
    pub(super) fn declarations(self) -> Vec<Declaration> {
        declarations_in(self.get(class::DECLARED_NAMES)).unwrap_or_default()
    }

    /// Of its class variables.
    pub(super) fn shared_declarations(self) -> Vec<Declaration> {
        let declaration = |each: Value| {
            Some(Declaration {
                name: slot(each, binding::KEY).as_text()?,
                is_virtual: false,
                custom: custom_variable(each),
            })
        };
        elements(self.get(class::BINDINGS)).filter_map(declaration).collect()
    }
}

impl Loader<'_> {
    pub(super) fn declare_shared(&self, binding: Value, declaration: &Declaration) {
        if let Some(binding) = binding.as_object().filter(|_| custom_variable(binding) != declaration.custom)
        {
            self.world.set_slot(binding, binding::IS_DEFINED, declaration.custom.unwrap_or(Value::TRUE));
        }
    }

    pub(super) fn set_declarations(&self, behavior: Behavior, declarations: &[Declaration]) {
        let value = |each: &Declaration| {
            let name = self.world.intern(&each.name);
            each.custom.map_or(name, |slot| self.array([name, each.is_virtual.into(), slot]))
        };
        self.set(behavior, class::DECLARED_NAMES, self.array(declarations.iter().map(value)));
    }

    /// `{class. tag. slots. class-side slots. class variables}`, if `definition` has parts that only the library
    /// can deal with, and this image's library can. The last three hold the texts of expressions.
    pub(super) fn completion(&self, class: Behavior, definition: &ClassDefinition) -> Option<Value> {
        let ClassDefinition { tag, custom_slots, class_side_custom_slots, custom_class_variables, .. } =
            definition;
        let expressions = [custom_slots, class_side_custom_slots, custom_class_variables];
        (!tag.is_empty() || expressions.iter().any(|texts| !texts.is_empty())).then_some(())?;
        let image = self.world.class_of(self.smalltalk.into());
        self.world.lookup(image, self.world.intern("completeDefinition:"))?;
        let texts = expressions.map(|texts| self.array(texts.iter().map(|text| self.string(text))));
        Some(self.array([class.value(), self.world.intern(tag)].into_iter().chain(texts)))
    }

    /// The variables that Pharo gives a class of the library, and that are compiled like custom slots because
    /// Weft keeps its state otherwise. They are the literal Array that its `emulatedVariableNames` answers.
    pub(super) fn emulated_variables(&self, behavior: Behavior) -> Vec<String> {
        let names = || {
            let method =
                self.world.lookup(behavior.value(), self.world.find_symbol("emulatedVariableNames")?)?;
            elements(slot(method, block::LITERALS)).find_map(names_in)
        };
        names().unwrap_or_default()
    }

    /// Those of `behavior`, of its superclasses and of their traits.
    pub(super) fn custom_slots(&self, behavior: Behavior) -> Vec<Declaration> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut waiting: Vec<Behavior> = self.ancestry(behavior).collect();
        while let Some(holder) = waiting.pop() {
            let custom = elements(holder.get(class::DECLARED_NAMES)).filter(|each| !each.is_symbol());
            found.extend(custom.filter_map(Declaration::read));
            let traits = self.effective_composition(holder);
            waiting
                .extend(traits.traits().map(|each| each.on_side_of(behavior)).filter(|&it| seen.insert(it)));
        }
        found
    }
}
