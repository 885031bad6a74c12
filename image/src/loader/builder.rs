//! Creating, renaming and removing classes and traits.

use super::layout::{Kernel, binding, class, metaclass};
use super::shape::{Shape, check_name};
use super::slots::stored_names;
use super::{Behavior, Composition, Declaration, Loader, elements, slot};
use rustc_hash::{FxHashMap, FxHashSet};
use weft_runtime::{Kind, Value};

/// A class definition whose names of other classes have been looked up.
/// What is `None` stays as it is in a class that exists, and is empty in a new one.
pub struct Blueprint {
    pub name: String,
    pub is_trait: bool,
    pub superclass: Option<Behavior>,
    /// `Fixed` means that of the superclass.
    pub kind: Kind,
    pub instance_variables: Vec<Declaration>,
    pub class_side_variables: Option<Vec<Declaration>>,
    pub class_variables: Vec<Declaration>,
    pub pools: Vec<Behavior>,
    pub traits: Composition,
    pub class_side_traits: Option<Composition>,
    pub package: String,
    pub comment: Option<String>,
}

/// Which class a [`Blueprint`] is for.
#[derive(Clone, Copy)]
pub enum Target {
    /// The program's class of that name, or else a new global. A class of the library is hidden, not changed.
    Named,
    Existing(Behavior),
    /// A new class that no global holds.
    Anonymous,
}

impl Loader<'_> {
    /// Makes the class match `blueprint`, or changes nothing and says why.
    /// Changing a class makes every [`Value`] that the caller holds stale.
    pub fn define(&self, blueprint: &Blueprint, target: Target) -> Result<Behavior, String> {
        self.check(blueprint)?;
        let is_replaceable = |class: &Behavior| !class.is_library() && class.name() == blueprint.name;
        let existing = match target {
            Target::Named => self.class_named(&blueprint.name).filter(is_replaceable),
            Target::Existing(class) => Some(class),
            Target::Anonymous => None,
        };
        let class = match existing {
            Some(class) => self.redefine(class, blueprint)?,
            None => self.create(blueprint)?,
        };
        self.set(class, class::PACKAGE, self.world.intern(&blueprint.package));
        if let Some(comment) = &blueprint.comment {
            self.set(class, class::COMMENT, self.string(comment));
        }
        if existing.is_none() && matches!(target, Target::Named) {
            self.publish(class);
        }
        Ok(class)
    }

    fn check(&self, blueprint: &Blueprint) -> Result<(), String> {
        check_class_name(&blueprint.name)?;
        blueprint.class_variables.iter().try_for_each(|each| check_name(&each.name, "a class variable"))?;
        check_declarations(&blueprint.instance_variables)?;
        check_declarations(blueprint.class_side_variables.as_deref().unwrap_or_default())?;
        if let Some(parent) = blueprint.superclass {
            if blueprint.is_trait {
                return Err("a trait cannot have a superclass".into());
            } else if self.is_trait(parent) {
                return Err(format!("the trait {} cannot be a superclass", parent.name()));
            }
        }
        self.check_composition(&blueprint.traits)?;
        blueprint.class_side_traits.iter().try_for_each(|traits| self.check_composition(traits))
    }

    fn create(&self, blueprint: &Blueprint) -> Result<Behavior, String> {
        let extend = |side: fn(Behavior) -> Behavior,
                      is_meta,
                      kind,
                      declared: &[Declaration]|
         -> Result<Shape, String> {
            let inherited =
                blueprint.superclass.map_or(Shape::of_root(is_meta), |parent| self.shape(side(parent)));
            let extra = blueprint.class_side_traits.iter().filter(|_| is_meta).flat_map(Composition::traits);
            let from_traits = blueprint
                .traits
                .traits()
                .chain(extra)
                .flat_map(|each| self.shape(side(each)).own_names().to_vec());
            inherited.extended(kind, &stored_names(declared), from_traits, self.is_bootstrapping)
        };
        let class_side_variables = blueprint.class_side_variables.as_deref().unwrap_or_default();
        let shape = extend(Behavior::instance_side, false, blueprint.kind, &blueprint.instance_variables)?;
        let meta_shape = extend(Behavior::class_side, true, Kind::Fixed, class_side_variables)?;
        let key = self.reserved_key(&blueprint.name, &shape).unwrap_or_else(|| self.fresh_key(&shape))?;
        let meta_key = self.fresh_key(&meta_shape)?;

        let class = Behavior::new(self.world.new_object(meta_key, 0), self.instance(Kernel::Metaclass, &[]));
        self.set(class.class_side(), metaclass::THIS_CLASS, class.value());
        for side in class.sides() {
            for index in [class::METHODS, class::DECLARED_NAMES, class::TRAIT_USES] {
                self.set(side, index, self.empty);
            }
        }
        self.set_shape(class, &shape, key);
        self.set_shape(class.class_side(), &meta_shape, meta_key);
        self.set(class, class::NAME, self.world.intern(&blueprint.name));
        self.set(class, class::COMMENT, self.string(""));
        self.set(class, class::IS_LIBRARY, self.is_bootstrapping.into());
        self.set_structure(class, blueprint);
        self.set_shared_variables(class, blueprint);
        self.attach(class);
        class.sides().into_iter().for_each(|side| self.flatten_traits(side));
        Ok(class)
    }

    /// Writes the slots that the shapes of `class` follow from.
    pub(super) fn set_structure(&self, class: Behavior, blueprint: &Blueprint) {
        let top = self.kernel_class(if blueprint.is_trait { Kernel::Trait } else { Kernel::Class });
        let meta = class.class_side();
        self.set(class, class::SUPERCLASS, blueprint.superclass.map_or(Value::NIL, Behavior::value));
        self.set(
            meta,
            class::SUPERCLASS,
            blueprint.superclass.map_or(top, |parent| parent.class_side().value()),
        );
        self.set_declarations(class, &blueprint.instance_variables);
        self.set_composition(class, &blueprint.traits);
        if let Some(names) = &blueprint.class_side_variables {
            self.set_declarations(meta, names);
        }
        if let Some(traits) = &blueprint.class_side_traits {
            self.set_composition(meta, traits);
        }
    }

    /// Class variables that stay keep their bindings, and so their values.
    pub(super) fn set_shared_variables(&self, class: Behavior, blueprint: &Blueprint) {
        let old: FxHashMap<Value, Value> =
            elements(class.get(class::BINDINGS)).map(|each| (slot(each, binding::KEY), each)).collect();
        let mut seen = FxHashSet::default();
        let binding = |each: &Declaration| {
            let name = self.world.intern(&each.name);
            let binding = old.get(&name).copied().unwrap_or_else(|| self.new_binding(name, Some(Value::NIL)));
            self.declare_shared(binding, each);
            binding
        };
        let distinct = blueprint.class_variables.iter().filter(|each| seen.insert(&each.name));
        self.set(class, class::BINDINGS, self.array(distinct.map(binding)));
        self.set(class, class::POOLS, self.array(blueprint.pools.iter().map(|pool| pool.value())));
    }

    pub fn rename(&self, class: Behavior, name: &str) -> Result<(), String> {
        check_class_name(name)?;
        if class.is_library() {
            return Err("a class of the library cannot be renamed".into());
        }
        if self.class_named(name).is_some_and(|other| other != class && !other.is_library()) {
            return Err(format!("there is already a class named {name}"));
        }
        let was_anonymous = class.is_anonymous();
        self.withdraw(class);
        self.set(class, class::NAME, self.world.intern(name));
        if was_anonymous {
            self.attach(class);
        }
        self.publish(class);
        Ok(())
    }

    /// Makes `class` and its subclasses obsolete. They keep their methods, for the instances that are left.
    pub fn remove(&self, class: Behavior) -> Result<(), String> {
        let doomed = self.with_all_subclasses(vec![class]);
        if doomed.iter().any(|each| each.is_library()) {
            return Err("a class of the library cannot be removed".into());
        }
        self.parent(class).inspect(|&parent| self.detach(class, parent));
        for each in doomed.into_iter().filter(|each| !each.name().starts_with("AnObsolete")) {
            self.withdraw(each);
            self.set(each, class::NAME, self.world.intern(&format!("AnObsolete{}", each.name())));
        }
        Ok(())
    }
}

/// A shape checks the others, but does not see the virtual ones.
fn check_declarations(declarations: &[Declaration]) -> Result<(), String> {
    declarations.iter().filter(|each| each.is_virtual).try_for_each(|Declaration { name, .. }| {
        if declarations.iter().filter(|other| other.name == *name).count() > 1 {
            return Err(format!("the instance variable '{name}' is declared twice"));
        }
        check_name(name, "an instance variable")
    })
}

fn check_class_name(name: &str) -> Result<(), String> {
    if name.starts_with(char::is_lowercase) {
        return Err("the name of a class cannot start in lower case".into());
    }
    check_name(name, "a class")
}
