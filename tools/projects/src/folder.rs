//! Where a project keeps its packages.

use crate::cache::digest;
use crate::repository::stays_inside;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use weft_image::source::{self, Ston};

const USUAL_NAMES: [&str; 10] = [
    "src",
    "source",
    "sources",
    "repository",
    "repo",
    "packages",
    "mc",
    "filetree",
    "tonel",
    "smalltalk-src",
];
pub const BASELINE: &str = "BaselineOf";

#[derive(Clone, Debug)]
pub struct Folder {
    /// The checkout, where `weft.lock` and `.smalltalk.ston` are.
    pub top: PathBuf,
    /// The folder of packages.
    pub packages: PathBuf,
}

fn subfolders(folder: &Path) -> Vec<(String, PathBuf)> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let mut all: Vec<_> =
        entries.filter_map(|it| Some((it.file_name().into_string().ok()?, it.path()))).collect();
    all.retain(|(name, path)| !name.starts_with('.') && path.is_dir());
    all.sort();
    all
}

fn property(file: &Path, key: &str) -> Option<String> {
    Some(Ston::read(file).ok()?.get(key)?.text()?.into())
}

/// The folders that may hold the packages of the checkout `top`, likeliest first.
fn candidates(top: &Path) -> Vec<PathBuf> {
    let named =
        property(&top.join(".project"), "srcDirectory").map(|name| name.trim_matches('/').to_string());
    let named = named.filter(|name| !name.is_empty() && stays_inside(name)).map(|name| top.join(name));
    let has = |path: &Path, names: [&str; 2]| names.iter().any(|name| path.join(name).exists());
    let usual = subfolders(top).into_iter().filter(|(name, path)| {
        USUAL_NAMES.contains(&name.as_str())
            || (has(path, [".properties", ".filetree"]) && !has(path, [".project", ".git"]))
    });
    named.into_iter().chain([top.to_owned()]).chain(usual.map(|(_, path)| path)).collect()
}

impl Folder {
    /// The project that `path` is the checkout or the folder of packages of.
    pub fn at(path: &Path) -> Option<Folder> {
        let mut folders = candidates(path).into_iter().map(|packages| Folder { top: path.into(), packages });
        let folder = folders.find(|folder| !folder.baselines().is_empty())?;
        let parent = if path.file_name().is_some() { path.with_file_name("") } else { path.join("..") };
        let parent = if parent.as_os_str().is_empty() { ".".into() } else { parent };
        let is_same = |other: &PathBuf| other.canonicalize().ok() == path.canonicalize().ok();
        let is_inner = folder.packages == path
            && !path.join(".project").exists()
            && candidates(&parent).iter().any(is_same);
        Some(if is_inner { Folder { top: parent, ..folder } } else { folder })
    }

    /// The project that the current folder is in.
    pub fn around_here() -> Option<Folder> {
        let depth = std::env::current_dir().ok()?.components().count();
        let upwards = std::iter::successors(Some(PathBuf::from("..")), |path| Some(path.join("..")));
        [PathBuf::from(".")].into_iter().chain(upwards).take(depth).find_map(|path| Folder::at(&path))
    }

    /// The folder of the checkout `top` that has `package`, trying `hint` first.
    pub(crate) fn holding(package: &str, top: &Path, hint: &str) -> Option<Folder> {
        let hinted = Some(hint).filter(|hint| !hint.is_empty()).map(|hint| top.join(hint));
        let folders = hinted.into_iter().chain(candidates(top));
        folders.map(|packages| Folder { top: top.into(), packages }).find(|it| it.package(package).is_some())
    }

    pub(crate) fn is_same_as(&self, other: &Folder) -> bool {
        self.packages
            .canonicalize()
            .is_ok_and(|own| other.packages.canonicalize().is_ok_and(|other| own == other))
    }

    pub fn package_names(&self) -> Vec<String> {
        let name = |(name, _): (String, PathBuf)| name.strip_suffix(".package").unwrap_or(&name).into();
        let mut names: Vec<String> = subfolders(&self.packages).into_iter().map(name).collect();
        names.dedup();
        names
    }

    /// Their names, without `BaselineOf`.
    pub fn baselines(&self) -> Vec<String> {
        let names = self.package_names();
        let names = names.iter().filter_map(|name| name.strip_prefix(BASELINE));
        names.filter(|name| is_baseline_name(name)).map(String::from).collect()
    }

    /// Whether the baseline says anything. An empty one is only a placeholder.
    pub fn describes(&self, baseline: &str) -> bool {
        let reading = self.package(&format!("{BASELINE}{baseline}")).map(|path| source::read_path(&path));
        reading.is_some_and(|reading| !reading.errors.is_empty() || !reading.definitions.methods.is_empty())
    }

    /// Whether a baseline here names `package`, for whatever platform.
    pub fn mentions(&self, package: &str) -> bool {
        let paths =
            self.baselines().into_iter().filter_map(|name| self.package(&format!("{BASELINE}{name}")));
        let mut methods = paths.flat_map(|path| source::read_path(&path).definitions.methods);
        methods.any(|method| method.source.contains(package))
    }

    /// The folder of a package, in Tonel or FileTree. Where there are both, `.properties` decides.
    pub fn package(&self, name: &str) -> Option<PathBuf> {
        if name.is_empty() || name.starts_with('.') || name.contains('/') {
            return None;
        }
        let [tonel, filetree] = [name.into(), format!("{name}.package")].map(|name| self.packages.join(name));
        let prefers_tonel =
            || property(&self.packages.join(".properties"), "format").as_deref() != Some("filetree");
        match (tonel.is_dir(), filetree.is_dir()) {
            (true, has_both) if !has_both || prefers_tonel() => Some(tonel),
            (_, true) => Some(filetree),
            _ => None,
        }
    }
}

pub fn is_baseline_name(name: &str) -> bool {
    !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// By its name: `Shapes-Tests`, `Shapes-Tests-Core`, `ShapesTests`.
pub fn is_test_package(name: &str) -> bool {
    let is_test =
        |word: &str| word.ends_with("Tests") || word.ends_with("Test") || matches!(word, "test" | "tests");
    name.split(['-', ' ', '_']).any(is_test)
}

/// Changes whenever a file under `folder` does.
pub fn stamp(folder: &Path) -> String {
    /// Links can lead in circles, and no format nests this deeply.
    const DEEPEST: usize = 8;
    let (mut facts, mut waiting) = (Vec::new(), vec![(folder.to_owned(), 0)]);
    while let Some((path, depth)) = waiting.pop() {
        let Ok(it) = path.metadata() else { continue };
        facts.push(format!(
            "{:?} {} {} {}.{}",
            path.file_name(),
            it.ino(),
            it.len(),
            it.ctime(),
            it.ctime_nsec()
        ));
        if it.is_dir() && depth < DEEPEST {
            waiting.extend(
                path.read_dir().into_iter().flatten().flatten().map(|entry| (entry.path(), depth + 1)),
            );
        }
    }
    facts.sort();
    digest(facts)
}
