//! Code that serves only Pharo's user interface and tools, and so is left out.

use std::collections::{BTreeSet, HashMap, HashSet};
use weft_image::definition::{ClassDefinition, Definitions};

/// See `tools/projects/pharo_classes.py`. A line is a name, or a prefix and `*`.
const GRAPHICAL: &str = include_str!("../graphical-classes.txt");
const OTHER: &str = include_str!("../other-classes.txt");

fn lists(list: &str, name: &str) -> bool {
    let is_word = |rest: &str| matches!(rest.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..]);
    let continues = |prefix| name.strip_prefix(prefix).is_some_and(is_word);
    list.lines().any(|line| line == name || line.strip_suffix('*').is_some_and(continues))
}

/// Asked only of a name that nothing defines.
pub fn is_graphical(name: &str) -> bool {
    name.ends_with("Morph") || lists(GRAPHICAL, name)
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LeftOut {
    pub classes: BTreeSet<String>,
    pub methods: usize,
    /// The classes and projects of Pharo's that the code needs.
    pub causes: BTreeSet<String>,
}

fn needs(class: &ClassDefinition) -> impl Iterator<Item = &String> {
    let traits = class.traits.iter().chain(&class.class_side_traits).map(|each| &each.name);
    class.superclass.iter().chain(traits).chain(&class.pools)
}

/// The classes of `definitions` that need one of `lacking`, however indirectly, and `lacking` itself.
fn with_users(definitions: &Definitions, lacking: impl Iterator<Item = String>) -> HashSet<String> {
    let mut users: HashMap<&String, Vec<&String>> = HashMap::new();
    for class in &definitions.classes {
        needs(class).for_each(|needed| users.entry(needed).or_default().push(&class.name));
    }
    let (mut found, mut waiting) = (HashSet::new(), lacking.collect::<Vec<_>>());
    while let Some(name) = waiting.pop() {
        waiting.extend(users.remove(&name).into_iter().flatten().cloned());
        found.insert(name);
    }
    found
}

fn extract(definitions: &mut Definitions, names: &HashSet<String>) -> Definitions {
    Definitions {
        classes: definitions.classes.extract_if(.., |class| names.contains(&class.name)).collect(),
        methods: definitions.methods.extract_if(.., |method| names.contains(&method.class)).collect(),
        ..Definitions::default()
    }
}

impl LeftOut {
    /// Takes out of `batch` what is left out for good, and answers what else cannot be loaded yet.
    pub fn sift(&mut self, batch: &mut Definitions, exists: impl Fn(&str) -> bool) -> Definitions {
        let defined: HashSet<&String> = batch.classes.iter().map(|class| &class.name).collect();
        let built_on: BTreeSet<&String> = batch.classes.iter().flat_map(needs).collect();
        let used: BTreeSet<&String> =
            batch.methods.iter().map(|it| &it.class).chain(built_on.clone()).collect();
        let missing = used.into_iter().filter(|name| !defined.contains(name) && !exists(name));
        // A class that Weft lacks has no instances, so methods that are only added to it could never run.
        // Pharo's image has its own tests too, which the list leaves out.
        let is_pharos = |name: &String| {
            is_graphical(name) || (!built_on.contains(name) && (name.ends_with("Test") || lists(OTHER, name)))
        };
        let (unwanted, awaited): (Vec<String>, Vec<String>) =
            missing.cloned().partition(|name| self.classes.contains(name) || is_pharos(name));
        self.causes.extend(unwanted.iter().filter(|name| !self.classes.contains(*name)).cloned());
        let dropped = extract(batch, &with_users(batch, unwanted.into_iter()));
        self.classes.extend(dropped.classes.into_iter().map(|class| class.name));
        self.methods += dropped.methods.len();
        extract(batch, &with_users(batch, awaited.into_iter()))
    }

    /// One line, if anything was left out.
    pub fn report(&self) -> Option<String> {
        const MOST_NAMES: usize = 4;
        let names: Vec<&str> = self.causes.iter().take(MOST_NAMES).map(String::as_str).collect();
        let more = if self.causes.len() > MOST_NAMES { ", …" } else { "" };
        let (classes, methods) = (self.classes.len(), self.methods);
        let plural = |count, ending| if count == 1 { "" } else { ending };
        (!names.is_empty()).then(|| {
            format!(
                "weft: left out {classes} class{} and {methods} method{} that need Pharo's GUI, IDE or other parts that Weft lacks ({}{more})",
                plural(classes, "es"),
                plural(methods, "s"),
                names.join(", ")
            )
        })
    }
}
