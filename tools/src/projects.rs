//! The projects among the paths of a command line, and what loading them takes.

use crate::failure::{Failure, Result};
use crate::output::warn;
use crate::settings::Settings;
use crate::vm::Image;
use std::path::{Path, PathBuf};
use weft_image::source::{self, Reading};
use weft_projects::{
    CiSpec, Folder, Installer, Lock, Memo, Plan, Resolver, Root, Selection, Store, is_test_package,
};
use weft_runtime::{Mode, Options, Vm};

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Running,
    Testing,
    /// All that running and testing need. With `true`, whatever the lock file has.
    Listing(bool),
}

/// A project that a PATH names, and not `--load`.
pub struct Own {
    /// Those of its baselines that are loaded.
    pub baselines: Vec<String>,
    pub folder: Folder,
    pub ci: Option<CiSpec>,
    /// Those that are loaded, each with its folder.
    pub packages: Vec<(String, PathBuf)>,
}

pub struct Projects {
    pub resolver: Resolver,
    pub installer: Installer,
    pub own: Vec<Own>,
    /// The PATHs that are no projects.
    pub plain_paths: Vec<PathBuf>,
}

fn project_at(path: &Path, settings: &Settings) -> Option<Folder> {
    let folder =
        Some(path).filter(|path| !settings.projects.no_baseline && path.is_dir()).and_then(Folder::at)?;
    folder.baselines().iter().any(|name| folder.describes(name)).then_some(folder)
}

pub fn main_script(path: &Path, settings: &Settings) -> Option<PathBuf> {
    Some(project_at(path, settings)?.top.join("main.st")).filter(|script| script.is_file())
}

/// For a command that was given no PATH.
pub fn around_here() -> Result<PathBuf> {
    let message =
        "no PATH was given, and this folder is in no project: none around it has a BaselineOf… package";
    Folder::around_here().map(|folder| folder.top).ok_or_else(|| Failure::new(message))
}

impl Projects {
    /// None if there is no project among `paths` and those of `--load`, or if `image` is too old to know of projects.
    pub fn resolve(
        paths: &[PathBuf],
        purpose: Purpose,
        settings: &Settings,
        image: Image,
    ) -> Result<Option<Projects>> {
        let all = settings.load.iter().map(|path| (path, false)).chain(paths.iter().map(|path| (path, true)));
        let all: Vec<_> = all.map(|(path, is_own)| (path, is_own, project_at(path, settings))).collect();
        let Some(first) = all.iter().position(|(.., project)| project.is_some()) else {
            return match settings.projects.baseline.iter().chain(&settings.projects.group).next() {
                Some(name) => Err(Failure::new(format!("there is no project to look for `{name}` in"))),
                None => Ok(None),
            };
        };
        let (mut roots, mut own) = (Vec::new(), Vec::new());
        for (is_own, folder) in all.iter().filter_map(|(_, is_own, folder)| Some((*is_own, folder.as_ref()?)))
        {
            let purpose = if is_own { purpose } else { Purpose::Running };
            let ci = if purpose == Purpose::Running {
                None
            } else {
                CiSpec::read(&folder.top).map_err(Failure)?
            };
            let found = roots_in(folder, ci.as_ref(), purpose, settings);
            if is_own {
                let baselines = found.iter().map(|root| root.name.clone()).collect();
                own.push(Own { baselines, folder: folder.clone(), ci, packages: Vec::new() });
            }
            roots.extend(found);
        }
        check_names(&roots, settings)?;
        let home = own.first().map_or(&roots[0].folder, |own| &own.folder);
        let mut lock = Lock::read(&home.top).map_err(Failure::new)?;
        if purpose == Purpose::Listing(true) {
            lock.forget();
        }
        let store = Store::new(settings.projects.checkouts.clone(), settings.projects.offline, lock);
        let mut resolver = Resolver::new(store, roots);
        resolver.groups = settings.projects.group.clone();

        let (mut before, mut after, mut plain_paths) = (Reading::default(), Reading::default(), Vec::new());
        for (index, (path, is_own, _)) in
            all.iter().enumerate().filter(|(_, (.., project))| project.is_none())
        {
            let reading = source::read_path(path);
            resolver.supplied.extend(supplied_by(path, &reading));
            match (is_own, index < first) {
                (true, _) => plain_paths.push(path.to_path_buf()),
                (false, true) => before.append(reading),
                (false, false) => after.append(reading),
            }
        }
        if !evaluate(&mut resolver, settings, image)? {
            return Ok(None);
        }
        let mut plan = resolver.plan();
        // What cannot be fetched may be among what the user has supplied.
        let has_other_code = settings.image.is_some() || all.iter().any(|(.., project)| project.is_none());
        let is_fatal = !plan.errors.is_empty() || (!plan.unavailable.is_empty() && !has_other_code);
        let errors = plan.unavailable.iter().chain(&plan.errors).cloned();
        if is_fatal && !settings.keep_going {
            return Err(Failure::listing(errors));
        }
        errors.for_each(warn);
        if resolver.lock().has_changed() && !matches!(purpose, Purpose::Listing(_)) {
            resolver.lock().write().unwrap_or_else(|reason| warn(Failure::new(reason).0));
        }
        for own in own.iter_mut().filter(|_| purpose == Purpose::Testing) {
            own.baselines.extend(resolver.loaded_from(&own.folder));
            own.complete(&mut plan, settings.projects.group.is_empty());
        }
        let mut installer = Installer::new(plan);
        installer.add_first(before);
        installer.add_last(after);
        Ok(Some(Projects { resolver, installer, own, plain_paths }))
    }
}

impl Own {
    /// Adds to `plan` what testing needs beyond the baselines.
    fn complete(&mut self, plan: &mut Plan, finds_tests: bool) {
        self.packages = plan.packages_of(&self.baselines);
        if finds_tests && self.ci.is_none() && !self.packages.iter().any(|(name, _)| is_test_package(name)) {
            for name in self.folder.package_names().into_iter().filter(|name| is_test_package(name)) {
                if let Some(path) = self.folder.package(&name).filter(|_| !self.folder.mentions(&name)) {
                    plan.add_package(&self.baselines[0], name, path);
                }
            }
        }
        if let Some(ci) = &self.ci {
            ci.scripts("preLoading").into_iter().rev().for_each(|script| plan.add_do_it(script, true));
            let later = ["postLoading", "preTesting"].into_iter().flat_map(|phase| ci.scripts(phase));
            later.for_each(|script| plan.add_do_it(script, false));
        }
    }
}

/// Those that `--baseline` names; else those of `.smalltalk.ston`; else the one named like the folder; else all.
fn roots_in(folder: &Folder, ci: Option<&CiSpec>, purpose: Purpose, settings: &Settings) -> Vec<Root> {
    let mut present = folder.baselines();
    present.retain(|name| folder.describes(name));
    let asked = |name: &String| {
        settings.projects.baseline.iter().any(|it| it.trim_start_matches("BaselineOf") == name)
    };
    let is_chosen = present.iter().any(asked);
    let root = |name: String, folder: Folder, selection| Root { name, folder, selection };
    let mut roots = Vec::new();
    for (name, packages, groups) in ci.map(CiSpec::loads).unwrap_or_default() {
        let elsewhere = packages
            .filter(|_| !present.contains(&name))
            .map(|packages| Folder { packages, ..folder.clone() });
        let folder = elsewhere.unwrap_or_else(|| folder.clone());
        if folder.describes(&name) && (!is_chosen || asked(&name)) {
            if purpose != Purpose::Testing {
                roots.push(root(name.clone(), folder.clone(), Selection::Names(Vec::new())));
            }
            roots.push(root(name, folder, Selection::Names(groups)));
        }
    }
    if roots.is_empty() {
        let letters = |text: &str| text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
        let top = folder.top.canonicalize().unwrap_or_default();
        let is_namesake = |name: &String| {
            top.file_name().is_some_and(|top| letters(&top.to_string_lossy()) == letters(name))
        };
        let has_namesake = present.iter().any(is_namesake);
        present.retain(|name| if is_chosen { asked(name) } else { !has_namesake || is_namesake(name) });
        let selection =
            if purpose == Purpose::Running { Selection::Names(Vec::new()) } else { Selection::WithTests };
        roots.extend(present.into_iter().map(|name| root(name, folder.clone(), selection.clone())));
    }
    roots
}

fn check_names(roots: &[Root], settings: &Settings) -> Result<()> {
    let is_unknown =
        |name: &&String| roots.iter().all(|root| root.name != name.trim_start_matches("BaselineOf"));
    if let Some(name) = settings.projects.baseline.iter().find(is_unknown) {
        let known = roots[0].folder.baselines().join(", ");
        return Err(Failure::new(format!("there is no baseline named `{name}`; the project has {known}")));
    }
    match settings.projects.checkouts.iter().find(|folder| !folder.is_dir()) {
        Some(folder) => Err(Failure::new(format!("--checkouts: there is no folder {}", folder.display()))),
        None => Ok(()),
    }
}

/// The projects that a plain path holds, or is a package of.
fn supplied_by(path: &Path, reading: &Reading) -> Vec<String> {
    let classes =
        reading.definitions.classes.iter().filter_map(|class| class.name.strip_prefix("BaselineOf"));
    let beside = path
        .parent()
        .filter(|_| path.is_dir())
        .map(|parent| Folder { top: parent.into(), packages: parent.into() });
    classes.map(String::from).chain(beside.into_iter().flat_map(|folder| folder.baselines())).collect()
}

/// In a VM of its own, since the program's may start from another image, and must not see versions that lose.
/// False if the image knows nothing of projects.
fn evaluate(resolver: &mut Resolver, settings: &Settings, image: Image) -> Result<bool> {
    let memo = Some(image.bytes).filter(|_| image.is_built_in()).and_then(Memo::for_image);
    if memo.as_ref().is_some_and(|memo| memo.resolve(resolver)) {
        return Ok(true);
    }
    let options =
        Options { mode: Mode::Threaded, stress: Default::default(), ..settings.options(Vec::new()) };
    let mut primitives = weft_projects::watched_primitives();
    primitives.add(weft_projects::PRIMITIVES);
    let vm = Vm::new(options, primitives, None).map_err(Failure::new)?;
    let outcome = vm.enter(|worker| {
        image.open(worker)?;
        let is_able = weft_projects::understands_projects(worker);
        if is_able {
            weft_projects::resolve_in(worker, resolver, memo.as_ref());
        }
        Ok(is_able)
    });
    weft_primitives::flush(&vm);
    outcome
}
