//! Classes, traits and metaclasses, and the links between them.

use super::layout::{Kernel, class, metaclass};
use super::order::dependency_order;
use super::{Loader, elements, key_in, slot};
use rustc_hash::{FxHashMap, FxHashSet};
use std::iter::successors;
use weft_runtime::{ClassKey, Object, Value};

/// The most classes in a chain of superclasses. Defining a class, and compiling for it, walk that chain.
pub(super) const MAX_DEPTH: usize = 1000;

/// One side of a class or trait. Like a [`Value`], it goes stale when the class is reshaped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Behavior {
    class: Object,
    metaclass: Object,
    is_meta: bool,
}

impl Behavior {
    pub(super) fn new(class: Object, metaclass: Object) -> Behavior {
        Behavior { class, metaclass, is_meta: false }
    }

    pub(super) fn object(self) -> Object {
        if self.is_meta { self.metaclass } else { self.class }
    }

    pub fn value(self) -> Value {
        self.object().into()
    }

    pub fn is_meta(self) -> bool {
        self.is_meta
    }

    pub fn instance_side(self) -> Behavior {
        Behavior { is_meta: false, ..self }
    }

    pub fn class_side(self) -> Behavior {
        Behavior { is_meta: true, ..self }
    }

    pub(super) fn sides(self) -> [Behavior; 2] {
        [self.instance_side(), self.class_side()]
    }

    pub(super) fn on_side_of(self, other: Behavior) -> Behavior {
        Behavior { is_meta: other.is_meta, ..self }
    }

    pub(super) fn get(self, index: usize) -> Value {
        slot(self.value(), index)
    }

    pub(super) fn key(self) -> Option<ClassKey> {
        key_in(self.get(class::LAYOUT))
    }

    pub(super) fn is_library(self) -> bool {
        self.instance_side().get(class::IS_LIBRARY) == Value::TRUE
    }

    pub(super) fn is_anonymous(self) -> bool {
        self.instance_side().get(class::NAME).as_object().and_then(Object::bytes) == Some(b"AnonymousClass")
    }

    pub fn name(self) -> String {
        let name = self.instance_side().get(class::NAME).as_text().unwrap_or_default();
        if self.is_meta { name + " class" } else { name }
    }
}

impl Loader<'_> {
    /// `value`, if it is a class, a trait or the metaclass of one.
    pub fn behavior(&self, value: Value) -> Option<Behavior> {
        let key = self.key(Kernel::Metaclass);
        let is_meta = value.key() == key;
        let class = if is_meta { value.slot(metaclass::THIS_CLASS)? } else { value }.as_object()?;
        let metaclass = self.world.class_of(class.into()).as_instance(key)?;
        let behavior = Behavior { class, metaclass, is_meta };
        let are_paired = metaclass.slot(metaclass::THIS_CLASS)? == class.into() && behavior.value() == value;
        (are_paired && class.key().named() >= class::NAMES.len()).then_some(behavior)
    }

    /// `value`, if it is a class or trait.
    pub fn class(&self, value: Value) -> Option<Behavior> {
        self.behavior(value).filter(|behavior| !behavior.is_meta)
    }

    pub(super) fn set(&self, behavior: Behavior, index: usize, value: Value) {
        self.world.set_slot(behavior.object(), index, value);
    }

    pub(super) fn kernel_class(&self, class: Kernel) -> Value {
        self.world.class_for(self.key(class))
    }

    pub(super) fn is_trait(&self, behavior: Behavior) -> bool {
        let parent = behavior.class_side().get(class::SUPERCLASS);
        !parent.is_nil() && parent == self.kernel_class(Kernel::Trait)
    }

    /// The superclass on the same side: none for the metaclass of a root.
    pub(super) fn parent(&self, behavior: Behavior) -> Option<Behavior> {
        self.class(behavior.instance_side().get(class::SUPERCLASS)).map(|parent| parent.on_side_of(behavior))
    }

    /// `behavior` and then its parents.
    pub(super) fn ancestry(&self, behavior: Behavior) -> impl Iterator<Item = Behavior> {
        successors(Some(behavior), |&each| self.parent(each)).take(MAX_DEPTH)
    }

    pub(super) fn pools(&self, class: Behavior) -> impl Iterator<Item = Behavior> {
        elements(class.get(class::POOLS)).filter_map(|pool| self.class(pool))
    }

    fn subclasses(&self, class: Behavior) -> impl Iterator<Item = Behavior> {
        let first = self.class(class.get(class::FIRST_SUBCLASS));
        let mut seen = FxHashSet::default();
        successors(first, |each| self.class(each.get(class::NEXT_SIBLING)))
            .take_while(move |&each| seen.insert(each))
    }

    /// Enters `class` among the subclasses of its superclass. An anonymous class stays out, since a program may
    /// turn it into a proxy, which would break the list.
    pub(super) fn attach(&self, class: Behavior) {
        if let Some(parent) = self.parent(class).filter(|_| !class.is_anonymous()) {
            self.set(class, class::NEXT_SIBLING, parent.get(class::FIRST_SUBCLASS));
            self.set(parent, class::FIRST_SUBCLASS, class.value());
        }
    }

    pub(super) fn detach(&self, class: Behavior, parent: Behavior) {
        let next = class.get(class::NEXT_SIBLING);
        let points_here = |each: &Behavior| each.get(class::NEXT_SIBLING) == class.value();
        if parent.get(class::FIRST_SUBCLASS) == class.value() {
            self.set(parent, class::FIRST_SUBCLASS, next);
        } else if let Some(previous) = self.subclasses(parent).find(points_here) {
            self.set(previous, class::NEXT_SIBLING, next);
        }
        self.set(class, class::NEXT_SIBLING, Value::NIL);
    }

    pub(super) fn with_all_subclasses(&self, roots: Vec<Behavior>) -> Vec<Behavior> {
        closure(roots, |class| self.subclasses(class).collect())
    }

    /// Every class and trait that is not obsolete, named by a global or not.
    pub(super) fn all_classes(&self) -> Vec<Behavior> {
        let kernel =
            self.class(self.kernel_class(Kernel::Class)).and_then(|class| self.ancestry(class).last());
        let anonymous =
            self.world.bound_classes().filter_map(|each| self.class(each)).filter(|it| it.is_anonymous());
        self.with_all_subclasses(kernel.into_iter().chain(self.global_classes()).chain(anonymous).collect())
    }

    /// The classes that `class` takes its shape and methods from.
    fn suppliers(&self, class: Behavior) -> impl Iterator<Item = Behavior> {
        self.parent(class).into_iter().chain(self.traits_of(class))
    }

    /// `classes`, and all that have one of them as a superclass, trait or pool, however indirectly.
    pub(super) fn with_dependents(&self, classes: Vec<Behavior>) -> Vec<Behavior> {
        let mut users: FxHashMap<Behavior, Vec<Behavior>> = FxHashMap::default();
        for class in self.all_classes() {
            self.suppliers(class)
                .chain(self.pools(class))
                .for_each(|used| users.entry(used).or_default().push(class));
        }
        closure(classes, |class| users.remove(&class).unwrap_or_default())
    }

    /// Each class after its superclass and traits. Leaves out those that wait on a cycle.
    pub(super) fn suppliers_first(&self, classes: &[Behavior]) -> Vec<Behavior> {
        let indexes: FxHashMap<Behavior, usize> = classes.iter().copied().zip(0..).collect();
        let needs = |&class| self.suppliers(class).filter_map(|each| indexes.get(&each).copied()).collect();
        let needs: Vec<Vec<usize>> = classes.iter().map(needs).collect();
        dependency_order(&needs).into_iter().map(|index| classes[index]).collect()
    }
}

/// All that `next` leads to from `found`, each once, nearest first.
fn closure(mut found: Vec<Behavior>, mut next: impl FnMut(Behavior) -> Vec<Behavior>) -> Vec<Behavior> {
    let mut seen = FxHashSet::default();
    found.retain(|&class| seen.insert(class));
    let mut index = 0;
    while let Some(&class) = found.get(index) {
        found.extend(next(class).into_iter().filter(|&each| seen.insert(each)));
        index += 1;
    }
    found
}
