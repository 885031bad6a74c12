//! Installing all that some files define, in whatever order it needs.

use super::layout::{image, method};
use super::methods::MethodTable;
use super::order::dependency_order;
use super::traits::Term;
use super::{Behavior, Blueprint, Composition, Declaration, Loader, Target, elements, slot};
use crate::definition::{
    self, ClassDefinition, Definitions, Dialect, DoIt, MethodDefinition, Origin, Side, TraitUse,
};
use rustc_hash::{FxHashMap, FxHashSet};
use std::fmt;
use weft_compiler::{SyntaxError, Undeclared};
use weft_runtime::{Kind, Value};

/// Something that could not be loaded. The message starts with its file, line and column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LoadError(pub String);

impl LoadError {
    fn syntax(error: &SyntaxError, source: &str, origin: &Origin) -> LoadError {
        LoadError(error.render(source, &origin.file, origin.line, origin.column))
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for LoadError {}

/// The state of one [`Loader::load`].
struct Batch<'a> {
    loader: &'a Loader<'a>,
    /// The classes whose definitions were refused. An older class of such a name must not stand in.
    refused: FxHashSet<&'a str>,
    errors: Vec<LoadError>,
}

impl Loader<'_> {
    /// Installs all that can be installed, and answers an error for each thing that cannot.
    /// Class-side initializers and do-its are left for `Smalltalk finishLoading` to run.
    #[must_use]
    pub fn load(&self, definitions: &Definitions) -> Vec<LoadError> {
        let mut batch = Batch { loader: self, refused: FxHashSet::default(), errors: Vec::new() };
        let defined = batch.define_classes(&definitions.classes);
        if self.is_bootstrapping {
            self.close_metaclass_hierarchy();
        }
        // From here on nothing is reshaped, so values stay good.
        let mut changed = batch.install_methods(&definitions.methods);
        changed.retain(|&class| self.is_trait(class) || !self.traits_of(class).is_empty());
        if !changed.is_empty() {
            self.flatten_dependents(changed);
        }
        let mut pending: Vec<Value> = elements(slot(self.smalltalk.into(), image::PENDING)).collect();
        pending.extend(
            definitions.classes.iter().filter_map(|it| self.completion(batch.class_named(&it.name)?, it)),
        );
        pending.extend(batch.classes_to_initialize(&defined, definitions).into_iter().map(Behavior::value));
        for do_it in &definitions.do_its {
            match self.compile_do_it(do_it) {
                Ok(method) => pending.push(method),
                Err(error) => batch.errors.push(error),
            }
        }
        self.world.set_slot(self.smalltalk, image::PENDING, self.array(pending));
        batch.errors
    }

    /// A method that runs a script, with nil as its receiver.
    pub fn compile_do_it(&self, do_it: &DoIt) -> Result<Value, LoadError> {
        let DoIt { source, origin } = do_it;
        let owner = self.behavior(self.world.class_of(Value::NIL));
        let owner = owner.ok_or_else(|| LoadError(format!("{origin}: the class of nil is damaged")))?;
        self.compile_statements(owner, source, Some(origin), &[], Undeclared::Temporaries)
            .map_err(|error| LoadError::syntax(&error, source, origin))
    }
}

impl<'a> Batch<'a> {
    fn class_named(&self, name: &str) -> Option<Behavior> {
        self.loader.class_named(name).filter(|_| !self.refused.contains(name))
    }

    /// Answers the names of the classes, each after those that it needs.
    fn define_classes(&mut self, classes: &'a [ClassDefinition]) -> Vec<&'a str> {
        let latest: FxHashMap<&str, usize> =
            classes.iter().map(|class| class.name.as_str()).zip(0..).collect();
        let needs = |class: &ClassDefinition| {
            let traits = class.traits.iter().chain(&class.class_side_traits).map(|each| &each.name);
            let names = class.superclass.iter().chain(traits).chain(&class.pools);
            names.filter_map(|name| latest.get(name.as_str()).copied()).collect()
        };
        let order = dependency_order(&classes.iter().map(needs).collect::<Vec<_>>());
        let is_latest = |index: &usize| latest[classes[*index].name.as_str()] == *index;
        let ordered: FxHashSet<usize> = order.iter().copied().collect();
        for index in (0..classes.len()).filter(|index| is_latest(index) && !ordered.contains(index)) {
            self.refuse(&classes[index], "its superclasses, traits or pools form a cycle");
        }
        let order: Vec<&ClassDefinition> =
            order.into_iter().filter(is_latest).map(|index| &classes[index]).collect();
        for &class in &order {
            let outcome =
                self.blueprint(class).and_then(|blueprint| self.loader.define(&blueprint, Target::Named));
            if let Err(reason) = outcome {
                self.refuse(class, &reason);
            }
        }
        order.iter().map(|class| class.name.as_str()).collect()
    }

    fn refuse(&mut self, class: &'a ClassDefinition, reason: &str) {
        self.errors.push(LoadError(format!("{}: cannot define {}: {reason}", class.origin, class.name)));
        self.refused.insert(&class.name);
    }

    fn blueprint(&self, class: &ClassDefinition) -> Result<Blueprint, String> {
        let find = |role: &str, name: &str| {
            let state = if self.refused.contains(name) { "could not be loaded" } else { "is missing" };
            self.class_named(name).ok_or_else(|| format!("its {role} {name} {state}"))
        };
        let intern = |name: &String| self.loader.world.intern(name);
        let term = |each: &TraitUse| {
            let aliases = each.aliases.iter().map(|(new, old)| (intern(new), intern(old))).collect();
            let exclusions = each.exclusions.iter().map(intern).collect();
            find("trait", &each.name).map(|source| Term { source, exclusions, aliases })
        };
        let composition =
            |uses: &[TraitUse]| uses.iter().map(term).collect::<Result<_, _>>().map(Composition);
        let old = self.class_named(&class.name);
        Ok(Blueprint {
            name: class.name.clone(),
            is_trait: class.is_trait,
            superclass: class.superclass.as_ref().map(|name| find("superclass", name)).transpose()?,
            kind: match class.kind {
                definition::Kind::Normal => Kind::Fixed,
                definition::Kind::Variable => Kind::Pointers,
                definition::Kind::Weak => Kind::Weak,
                definition::Kind::Ephemeron => Kind::Ephemeron,
                definition::Kind::Bytes => Kind::Bytes,
                definition::Kind::Words => Kind::Words,
                definition::Kind::Immediate => Kind::Immediate,
            },
            instance_variables: Declaration::all(&class.instance_variables, &class.custom_slots, || {
                Some(old?.declarations())
            }),
            class_side_variables: Some(Declaration::all(
                &class.class_side_variables,
                &class.class_side_custom_slots,
                || Some(old?.class_side().declarations()),
            )),
            class_variables: Declaration::all(&class.class_variables, &class.custom_class_variables, || {
                Some(old?.shared_declarations())
            }),
            pools: class.pools.iter().map(|name| find("pool", name)).collect::<Result<_, _>>()?,
            traits: composition(&class.traits)?,
            class_side_traits: Some(composition(&class.class_side_traits)?),
            package: if class.package.is_empty() { "Unpackaged".into() } else { class.package.clone() },
            comment: Some(class.comment.clone()).filter(|comment| !comment.is_empty()),
        })
    }

    /// Answers the classes that got methods.
    fn install_methods(&mut self, methods: &'a [MethodDefinition]) -> Vec<Behavior> {
        let loader = self.loader;
        let mut changed = Vec::new();
        let mut files = FxHashMap::default();
        for group in by_class_and_side(methods) {
            let MethodDefinition { class: name, side, origin, .. } = group[0];
            let Some(class) = self.class_named(name) else {
                if self.refused.insert(name) {
                    self.errors
                        .push(LoadError(format!("{origin}: cannot add methods to {name}: it is missing")));
                }
                continue;
            };
            let behavior = if *side == Side::Class { class.class_side() } else { class };
            let (scope, mut table) = (loader.scope(behavior), MethodTable::of(behavior));
            for MethodDefinition { source, origin, protocol, dialect, .. } in group {
                let file = *files.entry(&origin.file).or_insert_with(|| loader.string(&origin.file));
                let text = loader.text(source, file, origin, loader.world.intern(protocol), *dialect);
                match loader.compile_text(&scope, source, &text, &FxHashMap::default()) {
                    Ok(method) => table.insert(slot(method, method::SELECTOR), method),
                    Err(error) => self.errors.push(LoadError::syntax(&error, source, origin)),
                }
            }
            loader.set_methods(behavior, &table);
            changed.push(class);
        }
        changed
    }

    /// The classes that were given a class-side `initialize`: superclasses and pools before their users.
    fn classes_to_initialize(&self, defined: &[&str], definitions: &Definitions) -> Vec<Behavior> {
        let is_initializer = |method: &&MethodDefinition| {
            (method.side, method.dialect) == (Side::Class, Dialect::Pharo)
                && weft_compiler::method_selector(&method.source)
                    .is_ok_and(|selector| selector == "initialize")
        };
        let written: Vec<&str> =
            definitions.methods.iter().filter(is_initializer).map(|each| &*each.class).collect();
        let mut wanted: FxHashSet<&str> = written.iter().copied().collect();
        let names = defined.iter().chain(&written).filter(|&name| wanted.remove(name));
        let classes =
            names.filter_map(|name| self.class_named(name)).filter(|&class| !self.loader.is_trait(class));
        classes.collect()
    }
}

fn by_class_and_side(methods: &[MethodDefinition]) -> Vec<Vec<&MethodDefinition>> {
    let mut groups: Vec<Vec<&MethodDefinition>> = Vec::new();
    let mut indexes = FxHashMap::default();
    for method in methods {
        let index = *indexes.entry((&method.class, method.side)).or_insert(groups.len());
        if index == groups.len() {
            groups.push(Vec::new());
        }
        groups[index].push(method);
    }
    groups
}
