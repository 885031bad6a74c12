//! A VM with an image and source files loaded into it: what every command that runs code starts with.

use crate::failure::{Failure, Result};
use crate::files::{read_contents, read_paths};
use crate::output::warn;
use crate::projects::{Own, Projects, Purpose};
use crate::settings::Settings;
use crate::signals;
use crate::vm::{Image, new_vm};
use std::cell::RefCell;
use std::path::PathBuf;
use weft_image::definition::{Definitions, DoIt, Origin};
use weft_image::loader::{Loader, main_method};
use weft_image::source::Reading;
use weft_projects::{Compiled, Installer, OwnClass};
use weft_runtime::{Ending, Value, Worker};

pub struct Session<'a> {
    pub worker: &'a Worker,
    /// The PATHs that are no projects. The command reads them, and gives them to [`Session::load`].
    pub plain_paths: Vec<PathBuf>,
    pub own: Vec<Own>,
    settings: &'a Settings,
    /// Of the projects, if the command line has any.
    installer: Option<RefCell<Installer>>,
    /// Where to keep the dependencies, once they are compiled.
    compiled: Option<Compiled>,
}

impl Session<'_> {
    /// Starts a VM from `--image`, or else from `image`, and answers the exit code that `work` does.
    pub fn start(
        settings: &Settings,
        image: Image,
        arguments: Vec<String>,
        work: impl FnOnce(&Session) -> Result<i32>,
    ) -> Result<i32> {
        Session::start_on(&[], Purpose::Running, settings, image, arguments, work)
    }

    /// Like [`Session::start`], for a command that has PATHs.
    pub fn start_on(
        paths: &[PathBuf],
        purpose: Purpose,
        settings: &Settings,
        image: Image,
        arguments: Vec<String>,
        work: impl FnOnce(&Session) -> Result<i32>,
    ) -> Result<i32> {
        let chosen = match &settings.image {
            Some(path) => Some((read_contents(path)?, path.to_string_lossy())),
            None => None,
        };
        let image = chosen.as_ref().map_or(image, |(bytes, name)| Image { bytes, name });
        let (mut installer, own, plain_paths) = match Projects::resolve(paths, purpose, settings, image)? {
            Some(Projects { installer, own, plain_paths, .. }) => (Some(installer), own, plain_paths),
            None => (None, Vec::new(), paths.to_vec()),
        };
        let compiled = installer.as_ref().and_then(|installer| Compiled::entry(installer, image.bytes));
        let cached =
            compiled.as_ref().zip(installer.as_mut()).and_then(|(entry, installer)| entry.take(installer));
        let image = cached.as_ref().map_or(image, |bytes| Image { bytes, name: "the compiled dependencies" });
        let compiled = compiled.filter(|_| cached.is_none());

        let vm = new_vm(settings.options(arguments))?;
        settings.policy().set(&vm);
        signals::forward_to(vm.clone())?;
        let outcome = vm.enter(|worker| {
            image.open(worker)?;
            work(&Session {
                worker,
                plain_paths,
                own,
                settings,
                installer: installer.map(RefCell::new),
                compiled,
            })
        });
        let is_written = weft_primitives::flush(&vm);
        if settings.stats && outcome.is_ok() {
            warn(vm.stats().to_string().trim_end());
        }
        outcome.map(|code| if code == 0 && !is_written { 1 } else { signals::correct_exit_code(code) })
    }

    /// Installs the `--load` paths and then `reading`, as one batch so that either may need the other.
    /// Their initializers and do-its wait for the first run. Only a baseline's do-it can split the batch.
    pub fn load(&self, reading: Reading) -> Result<()> {
        if let Some(installer) = &self.installer {
            return self.load_projects(&mut installer.borrow_mut(), reading);
        }
        let mut all = read_paths(&self.settings.load);
        all.append(reading);
        self.tolerate(all.errors.into_iter().map(|error| error.0).collect())?;
        if all.definitions == Definitions::default() { Ok(()) } else { self.install(&all.definitions) }
    }

    pub fn install(&self, definitions: &Definitions) -> Result<()> {
        let errors = self.with_loader(|loader| Ok(loader.load(definitions)))?;
        self.tolerate(errors.into_iter().map(|error| error.0).collect())
    }

    fn load_projects(&self, installer: &mut Installer, reading: Reading) -> Result<()> {
        installer.add_last(reading);
        if let Some(compiled) = &self.compiled {
            self.tolerate(self.worker.stop_world(|world| compiled.make(world, installer)))?;
        }
        loop {
            self.tolerate(self.worker.stop_world(|world| installer.load_batch(world)))?;
            if !installer.has_more() {
                installer.report().inspect(|line| warn(line));
                return Ok(());
            } else if self.run_pending()? != 0 {
                return Err(Failure::new("loading has stopped at an initializer or a do-it"));
            }
        }
    }

    /// The classes of the projects that PATHs name, less those whose tests `.smalltalk.ston` leaves out.
    pub fn own_test_classes(&self) -> Vec<String> {
        let Some(installer) = self.installer.as_ref().map(RefCell::borrow) else { return Vec::new() };
        let runs = |class: &&OwnClass| {
            self.own.iter().any(|own| {
                own.baselines.contains(&class.project) && own.ci.as_ref().is_none_or(|ci| ci.runs(class))
            })
        };
        installer.classes.iter().filter(runs).map(|class| class.name.clone()).collect()
    }

    /// Like [`Session::finish_loading`], but the program does not end.
    pub fn run_pending(&self) -> Result<i32> {
        if !weft_projects::understands_projects(self.worker) {
            return self.finish_loading();
        }
        Ok(match self.worker.run(self.worker.root(), "runPending", &[]) {
            Ending::Returned(code) => code.as_int().map_or(1, |code| code as i32),
            Ending::Exited(code) => code,
        })
    }

    /// Loads `reading` and the definitions of `script`, and makes the script's statements the main method.
    pub fn load_with_main(&self, mut reading: Reading, mut script: Definitions) -> Result<()> {
        let statements = script.do_its.pop();
        reading.definitions.append(script);
        self.load(reading)?;
        statements.map_or(Ok(()), |statements| self.set_main(&statements))
    }

    fn set_main(&self, statements: &DoIt) -> Result<()> {
        self.with_loader(|loader| {
            Ok(loader.compile_do_it(statements).map(|method| loader.set_main(method))?)
        })
    }

    pub fn with_loader<T>(&self, work: impl FnOnce(&Loader) -> Result<T>) -> Result<T> {
        self.worker.stop_world(|world| work(&Loader::open(world)?))
    }

    fn tolerate(&self, errors: Vec<String>) -> Result<()> {
        if !errors.is_empty() && !self.settings.keep_going {
            return Err(Failure::listing(errors));
        }
        errors.into_iter().for_each(warn);
        Ok(())
    }

    /// Whether the image has a main method, or is a snapshot of a running program.
    pub fn has_program(&self) -> bool {
        !main_method(self.worker).is_nil()
            || matches!(self.worker.run(self.worker.root(), "isSnapshot", &[]), Ending::Returned(Value::TRUE))
    }

    /// Runs only what loading has left to do. Like `run` and `send`, it answers the exit code.
    pub fn finish_loading(&self) -> Result<i32> {
        Ok(self.run(self.empty_method()?, false))
    }

    pub fn empty_method(&self) -> Result<Value> {
        let nothing = DoIt { source: String::new(), origin: Origin::start_of("<loading>") };
        self.with_loader(|loader| Ok(loader.compile_do_it(&nothing)?))
    }

    /// Runs what loading has left to do, and then `method`. For nil, the image goes on as it was saved.
    pub fn run(&self, method: Value, prints_value: bool) -> i32 {
        self.send("runMain:printing:", &[method, prints_value.into()])
    }

    /// Runs a message to `Smalltalk` as the program.
    pub fn send(&self, selector: &str, arguments: &[Value]) -> i32 {
        match self.worker.run(self.worker.root(), selector, arguments) {
            Ending::Returned(_) => 0,
            Ending::Exited(code) => code,
        }
    }
}
