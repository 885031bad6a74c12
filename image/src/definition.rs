//! What source files define, as plain data: the source readers make these, and the loader installs them.

use std::fmt;
use std::sync::Arc;

/// A place in a source file. Lines and columns start at 1, and columns count characters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Origin {
    /// As it should appear in messages.
    pub file: Arc<str>,
    pub line: u32,
    pub column: u32,
}

impl Origin {
    /// The first character of a file.
    pub fn start_of(file: &str) -> Origin {
        Origin { file: file.into(), line: 1, column: 1 }
    }

    /// Where byte `offset` of `text` is, given that `text` starts here.
    pub fn advanced(&self, text: &str, offset: usize) -> Origin {
        let mut origin = self.clone();
        let mut previous = ' ';
        for (_, character) in text.char_indices().take_while(|&(index, _)| index < offset) {
            match character {
                '\n' if previous == '\r' => {}
                '\n' | '\r' => (origin.line, origin.column) = (origin.line + 1, 1),
                _ => origin.column += 1,
            }
            previous = character;
        }
        origin
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// The syntax and conventions that a definition follows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    #[default]
    Pharo,
    /// Class-side `initialize` is an ordinary method here, and is not sent at load.
    Som,
}

/// What follows the named slots of an instance: Tonel's `#type`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    /// No `#type`: whatever the superclass has.
    #[default]
    Normal,
    Variable,
    Weak,
    Ephemeron,
    Bytes,
    Words,
    Immediate,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Side {
    #[default]
    Instance,
    Class,
}

/// One term of a trait composition, as in `TName @ {#new -> #old} - {#unwanted}`.
/// A composition is a list of these; operators on a parenthesised sum apply to each of its terms.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TraitUse {
    /// Without any `classTrait` suffix.
    pub name: String,
    pub exclusions: Vec<String>,
    /// Each new selector, with the trait's selector that it stands for.
    pub aliases: Vec<(String, String)>,
}

/// A class or, with `is_trait`, a trait.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ClassDefinition {
    pub name: String,
    pub is_trait: bool,
    /// `None` for a root class (`nil`) and for a trait.
    pub superclass: Option<String>,
    pub kind: Kind,
    pub instance_variables: Vec<String>,
    /// Tonel's `#classInstVars`.
    pub class_side_variables: Vec<String>,
    /// For those of the variables that have one, an expression such as `#count => LazySlot default: 0`.
    pub custom_slots: Vec<String>,
    pub class_side_custom_slots: Vec<String>,
    pub class_variables: Vec<String>,
    pub custom_class_variables: Vec<String>,
    pub pools: Vec<String>,
    pub traits: Vec<TraitUse>,
    /// Only exclusions and aliases matter here: the class side of each of `traits` is used in any case.
    pub class_side_traits: Vec<TraitUse>,
    /// Tonel's `#package` if present, or else its `#category`.
    pub package: String,
    /// The part of the package, or nothing.
    pub tag: String,
    pub comment: String,
    pub dialect: Dialect,
    pub origin: Origin,
}

impl ClassDefinition {
    /// A class with no variables, traits, package or comment.
    pub fn new(name: &str, superclass: Option<&str>, origin: Origin) -> ClassDefinition {
        ClassDefinition {
            name: name.to_owned(),
            is_trait: false,
            superclass: superclass.map(str::to_owned),
            kind: Kind::Normal,
            instance_variables: Vec::new(),
            class_side_variables: Vec::new(),
            custom_slots: Vec::new(),
            class_side_custom_slots: Vec::new(),
            class_variables: Vec::new(),
            custom_class_variables: Vec::new(),
            pools: Vec::new(),
            traits: Vec::new(),
            class_side_traits: Vec::new(),
            package: String::new(),
            tag: String::new(),
            comment: String::new(),
            dialect: Dialect::Pharo,
            origin,
        }
    }
}

/// A method of a class or trait, which may be defined in any file, or already be in the image.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MethodDefinition {
    pub class: String,
    pub side: Side,
    /// That of an extension starts with `*`.
    pub protocol: String,
    /// The pattern and then the body, without the brackets of the file format. Its first character
    /// is at `origin`, and its lines are the file's lines.
    pub source: String,
    pub dialect: Dialect,
    pub origin: Origin,
}

/// Statements to run once every definition is installed: a script, or a do-it of a file-out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DoIt {
    pub source: String,
    pub origin: Origin,
}

/// Everything that some files define. Classes may come in any order; of two methods with the same
/// class and selector the later wins; do-its run in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Definitions {
    pub classes: Vec<ClassDefinition>,
    pub methods: Vec<MethodDefinition>,
    pub do_its: Vec<DoIt>,
}

impl Definitions {
    pub fn append(&mut self, other: Definitions) {
        self.classes.extend(other.classes);
        self.methods.extend(other.methods);
        self.do_its.extend(other.do_its);
    }
}
