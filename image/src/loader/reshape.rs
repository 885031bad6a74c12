//! Changing a class that exists, with all that depends on it.
//!
//! Every new shape is worked out before anything is migrated, so a change that is refused leaves no trace.
//! A class whose shape changes gets a new key, and each live instance is replaced by a copy under that key.
//! So does one whose custom slots change, since the library finds its description of a layout by the key.

use super::layout::class;
use super::shape::Shape;
use super::slots::stored_names;
use super::{Behavior, Blueprint, Declaration, Loader};
use rustc_hash::FxHashMap;
use std::sync::atomic::Ordering::Relaxed;
use weft_runtime::code::Code;
use weft_runtime::{ClassKey, Fate, Kind, Object, Reshaping, Value, known};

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
    old_names: Vec<String>,
}

/// What one side of a class was like.
struct Before {
    shape: Shape,
    declared_kind: Kind,
    custom_slots: Vec<Declaration>,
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
        let describe = |side| Before {
            shape: self.shape(side),
            declared_kind: kind_of(side),
            custom_slots: self.custom_slots(side),
        };
        let before = before.map(|side| (side, describe(side))).collect();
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
        self.parent(class) == blueprint.superclass
            && self.declared_kind(class) == blueprint.kind
            && class.declarations() == blueprint.instance_variables
            && blueprint.class_side_variables.iter().all(|names| class.class_side().declarations() == *names)
            && self.composition(class) == blueprint.traits
            && blueprint
                .class_side_traits
                .iter()
                .all(|traits| self.composition(class.class_side()) == *traits)
            && class.shared_declarations() == blueprint.class_variables
            && self.pools(class).eq(blueprint.pools.iter().copied())
    }

    /// `before` has both sides of each class in `order`.
    fn plan(&self, order: &[Behavior], before: &FxHashMap<Behavior, Before>) -> Result<Vec<Change>, String> {
        let mut shapes: FxHashMap<Behavior, Shape> = FxHashMap::default();
        let mut changes = Vec::new();
        for behavior in order.iter().flat_map(|class| class.sides()) {
            let Before { shape: old, declared_kind: kind, custom_slots } = &before[&behavior];
            let shape_of = |each| shapes.get(&each).cloned().unwrap_or_else(|| self.shape(each));
            let inherited = self.parent(behavior).map_or(Shape::of_root(behavior.is_meta()), shape_of);
            let declared = stored_names(&behavior.declarations());
            let traits = self.effective_composition(behavior);
            let from_traits =
                traits.traits().flat_map(|each| shape_of(each.on_side_of(behavior)).own_names().to_vec());
            let shape = inherited
                .extended(*kind, &declared, from_traits, behavior.is_library())
                .map_err(|reason| format!("in {}, {reason}", behavior.name()))?;
            let old_key = behavior.key().ok_or_else(|| format!("{} is damaged", behavior.name()))?;
            let is_alike = (shape.kind, &shape.names) == (old.kind, &old.names);
            let key = if is_alike && self.custom_slots(behavior) == *custom_slots {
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
                old_names: old.names.clone(),
            });
            shapes.insert(behavior, shape);
        }
        Ok(changes)
    }

    /// Replaces the instances of every class that has a new key. Answers the old and new objects.
    fn migrate(&self, changes: &[Change]) -> Vec<(Object, Object)> {
        let rekeyed = changes.iter().filter(|change| change.key != change.old_key);
        let by_key: FxHashMap<ClassKey, &Change> = rekeyed.map(|change| (change.old_key, change)).collect();
        let (mut instances, mut running) = (Vec::new(), Vec::new());
        if !by_key.is_empty() {
            self.world.each_object(|object| {
                instances.extend(by_key.get(&object.key()).map(|&change| (object, change)));
                running.extend(Code::run_by(object).map(|_| object));
            });
        }
        instances.retain(|(_, change)| change.key.kind() != Kind::Immediate);
        let pairs: Vec<_> =
            instances.into_iter().map(|(old, change)| (old, self.migrated(old, change))).collect();
        if !pairs.is_empty() {
            self.world.refit(
                &by_key.iter().map(|(&key, change)| (key, self.reshaping(change))).collect(),
                &running,
            );
            self.world.forward(&pairs, true);
        }
        pairs
    }

    /// To running code, a variable that is removed becomes one that is not defined, as to recompiled code.
    fn reshaping(&self, change: &Change) -> Reshaping {
        let fate = |(old, name): (usize, &String)| match change.sources.iter().position(|&it| it == Some(old))
        {
            Some(new) => Fate::MovesTo(new as u32),
            None => Fate::Becomes(self.new_binding(self.world.intern(name), None)),
        };
        Reshaping { key: change.key, fates: change.old_names.iter().enumerate().map(fate).collect() }
    }

    fn migrated(&self, old: Object, change: &Change) -> Object {
        let length = match change.key.kind() {
            kind if kind.has_pointer_elements() => old.elements().len(),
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
