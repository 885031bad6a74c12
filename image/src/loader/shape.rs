//! The shape of a class's instances, and the rules by which it follows from a definition.

use super::behavior::MAX_DEPTH;
use super::layout::class;
use super::{Behavior, Loader, names_in};
use rustc_hash::FxHashSet;
use weft_compiler::{continues_name, starts_name};
use weft_runtime::{ClassKey, Kind, Value};

const KINDS: [(&str, Kind); 7] = [
    ("normal", Kind::Fixed),
    ("variable", Kind::Pointers),
    ("weak", Kind::Weak),
    ("ephemeron", Kind::Ephemeron),
    ("bytes", Kind::Bytes),
    ("words", Kind::Words),
    ("immediate", Kind::Immediate),
];
const PSEUDO_VARIABLES: [&str; 7] = ["self", "super", "nil", "true", "false", "thisContext", "thisProcess"];

/// The kind that a class's `elementKind` Symbol stands for.
pub fn kind_named(symbol: Value) -> Option<Kind> {
    let name = symbol.as_text()?;
    KINDS.iter().find(|(each, _)| *each == name).map(|&(_, kind)| kind)
}

fn name_of(kind: Kind) -> &'static str {
    KINDS.iter().find(|(_, each)| *each == kind).map_or("normal", |(name, _)| name)
}

pub(super) fn check_name(name: &str, role: &str) -> Result<(), String> {
    let is_identifier = name.starts_with(starts_name) && name.chars().all(continues_name);
    if is_identifier && !PSEUDO_VARIABLES.contains(&name) {
        Ok(())
    } else {
        Err(format!("'{name}' cannot be the name of {role}"))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Shape {
    pub kind: Kind,
    /// Every named slot, the inherited first.
    pub names: Vec<String>,
    pub inherited: usize,
    /// How many of the first names are the library's. A subclass may declare these again, for slots of its
    /// own, since code written for Pharo cannot know which names Weft's library uses.
    pub private: usize,
    /// The class and its superclasses.
    depth: usize,
}

impl Shape {
    /// What a root class, or its metaclass, inherits.
    pub fn of_root(is_meta: bool) -> Shape {
        let names: Vec<String> =
            if is_meta { class::NAMES } else { &[] }.iter().map(|&name| name.into()).collect();
        Shape { kind: Kind::Fixed, inherited: 0, private: names.len(), names, depth: 0 }
    }

    /// A shape of which only the names are known.
    pub fn with_names(kind: Kind, names: Vec<String>) -> Shape {
        Shape { kind, names, ..Shape::of_root(false) }
    }

    pub fn own_names(&self) -> &[String] {
        &self.names[self.inherited..]
    }

    /// The shape of a subclass. A `kind` of `Fixed` means that of the superclass.
    pub fn extended(
        &self,
        kind: Kind,
        declared: &[String],
        from_traits: impl Iterator<Item = String>,
        is_library: bool,
    ) -> Result<Shape, String> {
        if self.depth >= MAX_DEPTH {
            return Err(format!("a hierarchy can be at most {MAX_DEPTH} classes deep"));
        }
        let mut names = self.names.clone();
        let mut taken: FxHashSet<String> = names[self.private..].iter().cloned().collect();
        for name in declared {
            check_name(name, "an instance variable")?;
            if !taken.insert(name.clone()) {
                return Err(format!(
                    "the instance variable '{name}' is declared twice, or is also inherited"
                ));
            }
            names.push(name.clone());
        }
        names.extend(from_traits.filter(|name| taken.insert(name.clone())));
        let kind = match (self.kind, kind) {
            (inherited, Kind::Fixed) | (inherited @ Kind::Weak, Kind::Pointers) => inherited,
            (Kind::Fixed, _) | (Kind::Pointers, Kind::Weak) => kind,
            (inherited, _) if inherited == kind => kind,
            (inherited, _) => {
                let (inherited, kind) = (name_of(inherited), name_of(kind));
                return Err(format!("a class of type {kind} cannot inherit from one of type {inherited}"));
            }
        };
        if !names.is_empty() && matches!(kind, Kind::Bytes | Kind::Words | Kind::Immediate) {
            return Err(format!("a class of type {} cannot have instance variables", name_of(kind)));
        }
        if names.len() > ClassKey::MAX_NAMED {
            return Err(format!("a class can have at most {} instance variables", ClassKey::MAX_NAMED));
        }
        let private = if is_library { names.len() } else { self.private };
        Ok(Shape { kind, inherited: self.names.len(), private, names, depth: self.depth + 1 })
    }

    /// For each of my slots, the slot of `old` that has its value. A name that is declared again is matched
    /// by how often it has come before.
    pub fn sources_in(&self, old: &Shape) -> Vec<Option<usize>> {
        let source = |(index, name): (usize, &String)| {
            let earlier = self.names[..index].iter().filter(|&each| each == name).count();
            (0..old.names.len()).filter(|&each| old.names[each] == *name).nth(earlier)
        };
        self.names.iter().enumerate().map(source).collect()
    }

    /// The names for the compiler: one that is declared again is blank where it is hidden.
    pub fn visible_names(mut self) -> Vec<String> {
        let mut seen = FxHashSet::default();
        self.names.iter_mut().rev().filter(|name| !seen.insert(name.to_string())).for_each(String::clear);
        self.names
    }
}

impl Loader<'_> {
    pub(super) fn shape(&self, behavior: Behavior) -> Shape {
        let mut shape = Shape::of_root(behavior.is_meta());
        for each in self.ancestry(behavior).collect::<Vec<_>>().into_iter().rev() {
            shape.depth += 1;
            shape.inherited = shape.names.len();
            shape.names.extend(names_in(each.get(class::INST_VAR_NAMES)).unwrap_or_default());
            shape.names.truncate(ClassKey::MAX_NAMED);
            if each.is_library() {
                shape.private = shape.names.len();
            }
        }
        Shape { kind: self.kind(behavior), ..shape }
    }

    fn kind(&self, behavior: Behavior) -> Kind {
        behavior.key().map_or(Kind::Fixed, ClassKey::kind)
    }

    /// The kind that `class` asks for: `Fixed` if it only has that of its superclass.
    pub(super) fn declared_kind(&self, class: Behavior) -> Kind {
        let kind = self.kind(class);
        if self.parent(class).is_some_and(|parent| self.kind(parent) == kind) { Kind::Fixed } else { kind }
    }

    /// Makes `key`, which has this shape, the one that new instances of `behavior` get.
    pub(super) fn set_shape(&self, behavior: Behavior, shape: &Shape, key: ClassKey) {
        self.set(behavior, class::LAYOUT, key.bits().into());
        self.set(behavior, class::INST_VAR_NAMES, self.symbols(shape.own_names()));
        self.set(behavior, class::ELEMENT_KIND, self.world.intern(name_of(key.kind())));
        self.world.bind_key(key, behavior.value());
    }

    pub(super) fn fresh_key(&self, shape: &Shape) -> Result<ClassKey, String> {
        self.world.new_key(shape.kind, shape.names.len()).ok_or_else(|| "there are too many classes".into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn extend(shape: &Shape, names: &str, is_library: bool) -> Result<Shape, String> {
        let names: Vec<String> = names.split_whitespace().map(String::from).collect();
        shape.extended(Kind::Fixed, &names, std::iter::empty(), is_library)
    }

    #[test]
    fn only_the_librarys_names_can_be_declared_again() {
        let library = extend(&Shape::of_root(false), "a b", true).unwrap();
        let program = extend(&library, "a c", false).unwrap();
        assert!(extend(&program, "c", false).is_err());
        assert_eq!(
            extend(&library, "d a", false).unwrap().sources_in(&program),
            [Some(0), Some(1), None, Some(2)]
        );
        assert_eq!(program.visible_names(), ["", "b", "a", "c"]);
    }
}
