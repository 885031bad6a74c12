//! Carrying out a plan, a batch at a time. A batch is all the packages up to the next do-it.

use crate::headless::LeftOut;
use crate::plan::{Package, Plan, Step};
use crate::policy;
use std::mem::take;
use weft_image::definition::{Definitions, DoIt, Origin};
use weft_image::loader::Loader;
use weft_image::source::{self, Reading};
use weft_runtime::World;

/// A class that a batch has defined.
pub struct OwnClass {
    pub name: String,
    pub project: String,
    pub package: String,
    /// As its definition has it, which may add a tag to the package's name.
    pub category: String,
}

pub struct Installer {
    pub(crate) plan: Plan,
    pub(crate) left_out: LeftOut,
    /// What needs a class that a later batch may bring.
    pub(crate) waiting: Definitions,
    /// Sources that belong to no project, for the first batch and for the last.
    first: Reading,
    last: Reading,
    pub classes: Vec<OwnClass>,
}

impl Installer {
    pub fn new(plan: Plan) -> Installer {
        let left_out = LeftOut { causes: plan.graphical.clone(), ..LeftOut::default() };
        let mut first = Reading::default();
        let projects: String = plan.registrations.iter().map(|each| each.literal()).collect();
        let source = format!("Smalltalk noteLoadedProjects: #({projects})");
        first.definitions.do_its.push(DoIt { source, origin: Origin::start_of("<loading>") });
        Installer {
            plan,
            left_out,
            waiting: Definitions::default(),
            first,
            last: Reading::default(),
            classes: Vec::new(),
        }
    }

    /// Adds sources to load before the roots' packages. Their do-its wait for the end.
    pub fn add_first(&mut self, mut reading: Reading) {
        self.last.definitions.do_its.append(&mut reading.definitions.do_its);
        self.first.append(reading);
    }

    pub fn add_last(&mut self, reading: Reading) {
        self.last.append(reading);
    }

    /// Loads the packages that a [`crate::Compiled`] image would hold. Answers the errors.
    pub(crate) fn load_settled(&mut self, world: &World) -> Vec<String> {
        let mut batch = Reading::default();
        take(&mut self.plan.settled).into_iter().for_each(|package| self.read(package, &mut batch));
        self.install(world, batch, false)
    }

    /// Whether there is another batch. What is pending in the image must run before it is loaded.
    pub fn has_more(&self) -> bool {
        let Definitions { classes, methods, .. } = &self.last.definitions;
        !self.plan.steps.is_empty()
            || !classes.is_empty()
            || !methods.is_empty()
            || !self.last.errors.is_empty()
    }

    /// Answers the errors.
    pub fn load_batch(&mut self, world: &World) -> Vec<String> {
        let mut batch = take(&mut self.first);
        take(&mut self.plan.settled).into_iter().for_each(|package| self.read(package, &mut batch));
        let mut has_do_it = false;
        while let Some(step) =
            self.plan.steps.pop_front_if(|step| !has_do_it || matches!(step, Step::DoIt(_)))
        {
            match step {
                Step::Package(package) => self.read(package, &mut batch),
                Step::DoIt(do_it) => {
                    batch.definitions.do_its.push(do_it);
                    has_do_it = true;
                }
            }
        }
        let is_last = !has_do_it || !self.has_more();
        if is_last {
            batch.append(take(&mut self.last));
        }
        self.install(world, batch, is_last)
    }

    /// One line on what has been left out, if anything has.
    pub fn report(&self) -> Option<String> {
        self.left_out.report()
    }

    fn read(&mut self, Package { name, folder, project, .. }: Package, batch: &mut Reading) {
        let reading = source::read_path(&folder);
        self.classes.extend(reading.definitions.classes.iter().map(|class| OwnClass {
            name: class.name.clone(),
            project: project.clone(),
            package: name.clone(),
            category: class.package.clone(),
        }));
        batch.append(reading);
    }

    fn install(&mut self, world: &World, reading: Reading, is_last: bool) -> Vec<String> {
        let loader = match Loader::open(world) {
            Ok(loader) => loader,
            Err(error) => return vec![error.0],
        };
        let mut batch = take(&mut self.waiting);
        batch.append(reading.definitions);
        self.waiting = self.left_out.sift(&mut batch, |name| loader.class_named(name).is_some());
        policy::note_left_out(world.vm(), self.left_out.classes.iter().cloned());
        if is_last {
            // The loader says what each of them lacks.
            batch.append(take(&mut self.waiting));
        }
        let unread = reading.errors.into_iter().map(|error| error.0);
        unread.chain(loader.load(&batch).into_iter().map(|error| error.0)).collect()
    }
}
