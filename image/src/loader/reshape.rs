//! Changing a class that exists, with all that depends on it.
//!
//! Every new shape is worked out before anything is migrated, so a change that is refused leaves no trace.
//! A class whose shape changes gets a new key, and each live instance is replaced by a copy under that key.

use super::layout::{binding, class};
use super::shape::Shape;
use super::{Behavior, Blueprint, Loader, elements, names_in, slot};
use rustc_hash::FxHashMap;
use std::sync::atomic::Ordering::Relaxed;
use weft_runtime::{ClassKey, Kind, Object, Value, known};

/// The slots that [`Loader::set_structure`] writes, on both sides.
const STRUCTURE: [usize; 3] = [class::SUPERCLASS, class::DECLARED_NAMES, class::TRAIT_USES];

/// What becomes of one side of a class.
struct Change {
    behavior: Behavior,
    old_key: ClassKey,
    key: ClassKey,
    shape: Shape,
    /// For each new slot, the old one that has its value.
    sources: Vec<Option<usize>>,
}

impl Loader<'_> {
    pub(super) fn redefine(&self, class: Behavior, blueprint: &Blueprint) -> Result<Behavior, String> {
        if self.is_trait(class) != blueprint.is_trait {
            return Err("a class cannot become a trait, nor a trait a class".into());
        }
        if self.matches(class, blueprint) {
            return Ok(class);
        }
        let affected = self.with_dependents(vec![class]);
        let old_parent = self.parent(class);
        let kind_of = |each| if each == class { blueprint.kind } else { self.declared_kind(each) };
        let before = affected.iter().flat_map(|each| each.sides());
        let before = before.map(|side| (side, (self.shape(side), kind_of(side)))).collect();
        let saved = class.sides().map(|side| STRUCTURE.map(|index| (side, index, side.get(index))));

        self.set_structure(class, blueprint);
        let order = self.suppliers_first(&affected);
        let plan = if order.len() == affected.len() {
            self.plan(&order, &before)
        } else {
            Err("a class cannot inherit from itself, nor a trait use itself".into())
        };
        let changes = plan.inspect_err(|_| {
            saved.as_flattened().iter().for_each(|&(side, index, value)| self.set(side, index, value));
        })?;

        if old_parent != blueprint.superclass {
            old_parent.inspect(|&parent| self.detach(class, parent));
            self.attach(class);
        }
        self.set_shared_variables(class, blueprint);
        changes.iter().for_each(|change| self.set_shape(change.behavior, &change.shape, change.key));
        order.iter().flat_map(|each| each.sides()).for_each(|side| self.recompile_all(side));
        let replaced = self.migrate(&changes);
        self.world.all_methods_changed();
        let object =
            replaced.iter().find(|(old, _)| *old == class.object()).map_or(class.object(), |pair| pair.1);
        Ok(Behavior::new(object, class.class_side().object()))
    }

    /// Whether `blueprint` differs from `class` at most in its package and comment.
    fn matches(&self, class: Behavior, blueprint: &Blueprint) -> bool {
        let declares =
            |side: Behavior, names| names_in(side.get(class::DECLARED_NAMES)).as_ref() == Some(names);
        let variables =
            elements(class.get(class::BINDINGS)).filter_map(|each| slot(each, binding::KEY).as_text());
        self.parent(class) == blueprint.superclass
            && self.declared_kind(class) == blueprint.kind
            && declares(class, &blueprint.instance_variables)
            && blueprint.class_side_variables.iter().all(|names| declares(class.class_side(), names))
            && self.composition(class) == blueprint.traits
            && blueprint
                .class_side_traits
                .iter()
                .all(|traits| self.composition(class.class_side()) == *traits)
            && variables.eq(blueprint.class_variables.iter().cloned())
            && self.pools(class).eq(blueprint.pools.iter().copied())
    }

    /// `before` has the old shape and the declared kind of both sides of each class in `order`.
    fn plan(
        &self,
        order: &[Behavior],
        before: &FxHashMap<Behavior, (Shape, Kind)>,
    ) -> Result<Vec<Change>, String> {
        let mut shapes: FxHashMap<Behavior, Shape> = FxHashMap::default();
        let mut changes = Vec::new();
        for behavior in order.iter().flat_map(|class| class.sides()) {
            let (old, kind) = &before[&behavior];
            let shape_of = |each| shapes.get(&each).cloned().unwrap_or_else(|| self.shape(each));
            let inherited = self.parent(behavior).map_or(Shape::of_root(behavior.is_meta()), shape_of);
            let declared = names_in(behavior.get(class::DECLARED_NAMES)).unwrap_or_default();
            let traits = self.effective_composition(behavior);
            let from_traits =
                traits.traits().flat_map(|each| shape_of(each.on_side_of(behavior)).own_names().to_vec());
            let shape = inherited
                .extended(*kind, &declared, from_traits, behavior.is_library())
                .map_err(|reason| format!("in {}, {reason}", behavior.name()))?;
            let old_key = behavior.key().ok_or_else(|| format!("{} is damaged", behavior.name()))?;
            let key = if (shape.kind, &shape.names) == (old.kind, &old.names) {
                old_key
            } else if old_key.id() < known::FIRST_FREE_ID || self.keys.contains(&old_key) {
                return Err(format!("the shape of {} is fixed, since the VM relies on it", behavior.name()));
            } else {
                self.fresh_key(&shape)?
            };
            changes.push(Change {
                behavior,
                old_key,
                key,
                sources: shape.sources_in(old),
                shape: shape.clone(),
            });
            shapes.insert(behavior, shape);
        }
        Ok(changes)
    }

    /// Replaces the instances of every class that has a new key. Answers the old and new objects.
    fn migrate(&self, changes: &[Change]) -> Vec<(Object, Object)> {
        let rekeyed = changes.iter().filter(|change| change.key != change.old_key);
        let by_key: FxHashMap<ClassKey, &Change> = rekeyed.map(|change| (change.old_key, change)).collect();
        let mut instances = Vec::new();
        if !by_key.is_empty() {
            self.world.each_object(|object| {
                instances.extend(by_key.get(&object.key()).map(|&change| (object, change)))
            });
        }
        instances.retain(|(_, change)| change.key.kind() != Kind::Immediate);
        let pairs: Vec<_> =
            instances.into_iter().map(|(old, change)| (old, self.migrated(old, change))).collect();
        if !pairs.is_empty() {
            self.world.forward(&pairs, true);
        }
        pairs
    }

    fn migrated(&self, old: Object, change: &Change) -> Object {
        let length = match change.key.kind() {
            Kind::Pointers | Kind::Weak => old.elements().len(),
            kind if kind == old.key().kind() => old.len(),
            _ => 0,
        };
        let new = self.world.new_object(change.key, length);
        for (place, source) in new.slots().iter().zip(&change.sources) {
            self.world.store(place, source.and_then(|index| old.slot(index)).unwrap_or(Value::NIL));
        }
        new.elements().iter().zip(old.values()).for_each(|(place, value)| self.world.store(place, value));
        old.bytes().and_then(|bytes| new.write_bytes(0, bytes));
        if let Some((cells, words)) = new.writable_words().zip(old.words()) {
            cells.iter().zip(words).for_each(|(cell, &word)| cell.store(word, Relaxed));
        }
        self.world.set_read_only(new, old.is_read_only());
        new
    }
}
