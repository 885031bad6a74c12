//! Making the first image, from the library's source and an empty heap.
//!
//! Classes are instances of classes that do not exist yet. The knot is cut by keys: those of the kernel
//! are made first, objects are made under them, and each is bound when its class is defined.

use super::layout::{KERNEL, Kernel, class, image};
use super::shape::Shape;
use super::{LoadError, Loader, empty_array};
use crate::definition::Definitions;
use crate::{file, source};
use std::path::Path;
use weft_runtime::{ClassKey, Ending, Kind, Worker, World, known};

/// The file in a library's folder that lists its own methods.
const SHIELDED: &str = "shielded.txt";

/// Builds the packages in `library`, but for those named `*-Tests`, and answers the image's bytes.
/// `worker` must belong to a VM that has no objects yet.
pub fn bootstrap(worker: &Worker, library: &Path) -> Result<Vec<u8>, Vec<LoadError>> {
    let definitions = read_library(library)?;
    let shielded = read_shielded(&library.join(SHIELDED))?;
    worker.stop_world(|world| install(world, &definitions, &shielded))?;
    match worker.run(worker.root(), "finishLoading", &[]) {
        Ending::Returned(_) => Ok(worker.stop_world(file::write)),
        Ending::Exited(_) => Err(vec![LoadError("a class-side initializer of the library failed".into())]),
    }
}

fn read_library(library: &Path) -> Result<Definitions, Vec<LoadError>> {
    let listing = library.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut packages: Vec<_> =
        listing.map_err(|error| vec![LoadError(format!("cannot read {}: {error}", library.display()))])?;
    packages.sort();
    let (mut definitions, mut errors) = (Definitions::default(), Vec::new());
    for package in packages.iter().filter(|path| path.is_dir() && !path.to_string_lossy().ends_with("-Tests"))
    {
        let reading = source::read_path(package);
        definitions.append(reading.definitions);
        errors.extend(reading.errors.into_iter().map(|error| LoadError(error.0)));
    }
    // A trait is an instance of a subclass of Trait, which must be defined before it.
    definitions.classes.sort_by_key(|class| class.is_trait);
    if errors.is_empty() { Ok(definitions) } else { Err(errors) }
}

/// A library need not have the list.
fn read_shielded(path: &Path) -> Result<String, Vec<LoadError>> {
    match std::fs::read_to_string(path) {
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => Ok(String::new()),
        outcome => {
            outcome.map_err(|error| vec![LoadError(format!("cannot read {}: {error}", path.display()))])
        }
    }
}

fn install(world: &World, definitions: &Definitions, shielded: &str) -> Result<(), Vec<LoadError>> {
    let keys = KERNEL.map(|(name, names)| {
        let key = known::key_of(name).or_else(|| world.new_key(Kind::Fixed, names.len()));
        key.expect("a new VM has keys to spare")
    });
    let [smalltalk, globals] = [Kernel::SmalltalkImage, Kernel::SystemDictionary]
        .map(|class| world.new_object(keys[class as usize], 0));
    let loader =
        Loader { world, smalltalk, globals, keys, empty: empty_array(world), is_bootstrapping: true };
    world.set_slot(smalltalk, image::GLOBALS, globals.into());
    world.set_slot(smalltalk, image::KERNEL_KEYS, loader.array(keys.map(|key| key.bits().into())));
    world.set_root(smalltalk.into());
    loader.enter(loader.new_binding(world.intern("Smalltalk"), Some(smalltalk.into())));

    let mut errors = loader.load(definitions);
    let required = known::CLASSES.iter().map(|&(name, _)| name).chain(KERNEL.map(|(name, _)| name));
    let missing = required.filter(|name| loader.class_named(name).is_none());
    errors.extend(missing.map(|name| LoadError(format!("the library must define {name}"))));
    loader.make_class_bindings_private();
    loader.raise_shield(shielded);
    if errors.is_empty() { Ok(()) } else { Err(errors) }
}

impl Loader<'_> {
    /// The key that is kept for the library's class `name`, if there is one, provided that `shape` fits it.
    pub(super) fn reserved_key(&self, name: &str, shape: &Shape) -> Option<Result<ClassKey, String>> {
        if !self.is_bootstrapping {
            return None;
        }
        let (key, names) = match KERNEL.iter().position(|&(each, _)| each == name) {
            Some(index) => (self.keys[index], Some(KERNEL[index].1)),
            None => (known::key_of(name)?, None),
        };
        Some(match names {
            Some(names) if shape.names != names => Err(format!("its variables must be {}", names.join(", "))),
            _ if (shape.kind, shape.names.len()) == (key.kind(), key.named()) => Ok(key),
            _ => Err(format!(
                "the VM needs it to be {:?}, with {} instance variables",
                key.kind(),
                key.named()
            )),
        })
    }

    /// Puts Class above the metaclasses of the roots, which were made before it.
    pub(super) fn close_metaclass_hierarchy(&self) {
        for root in self.global_classes().filter(|each| each.class_side().get(class::SUPERCLASS).is_nil()) {
            self.set(root.class_side(), class::SUPERCLASS, self.kernel_class(Kernel::Class));
        }
    }
}
