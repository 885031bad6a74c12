//! Smalltalk inside a Rust program.

mod config;
mod error;
mod value;

pub use config::Config;
pub use error::Error;
pub use value::Value;

use crate::vm::Image;
use std::fmt;
use std::path::Path;
use std::sync::Arc;
use weft_image::definition::Definitions;
use weft_image::loader::Loader;
use weft_image::{file, source};
use weft_primitives::Datum;
use weft_runtime::{Ending, Worker};

/// A Smalltalk system with its own classes, globals and heap. A program may have several, on any threads.
///
/// Smalltalk runs only during a call. Processes that it has forked go on in the next one.
pub struct Vm(pub(crate) Arc<weft_runtime::Vm>);

impl fmt::Debug for Vm {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Vm").finish_non_exhaustive()
    }
}

fn load_error(error: impl ToString) -> Error {
    Error::Load(error.to_string())
}

impl Vm {
    /// A VM with the built-in class library.
    pub fn new() -> Result<Vm, Error> {
        Vm::with(Config::new())
    }

    /// A VM with other settings than the default ones.
    pub fn with(config: Config) -> Result<Vm, Error> {
        let (options, image) = (config.options()?, config.image_bytes()?);
        let mut primitives = weft_primitives::table();
        primitives.add(weft_projects::PRIMITIVES);
        let vm = weft_runtime::Vm::new(options, primitives, weft_native::backend());
        let vm = vm.map_err(Error::Start)?;
        let read = vm.enter(|worker| match &image {
            Some(bytes) => file::read(worker, bytes),
            None => Image::BUILT_IN.read(worker),
        });
        read.map(|()| Vm(vm)).map_err(|error| Error::Start(error.to_string()))
    }

    /// Loads a source file or all of a folder, and runs its class-side initializers and scripts.
    /// To load a project by its baseline, evaluate `Metacello new … load`.
    pub fn load(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        self.install(source::read_path(path.as_ref()))
    }

    /// Like [`Vm::load`], for text. `name` tells the format, as a file's would, and appears in messages.
    pub fn load_source(&mut self, name: &str, text: &str) -> Result<(), Error> {
        self.install(source::read_text(text, name))
    }

    /// Runs a script, and answers a copy of the value of its last statement.
    pub fn eval(&mut self, script: &str) -> Result<Value, Error> {
        self.run(source::read_script(script, "<eval>").map_err(load_error)?, Datum::Nil)
    }

    /// Evaluates `block`, which is the source of a block, and gives it the arguments.
    pub fn call(&mut self, block: &str, arguments: impl IntoIterator<Item = Value>) -> Result<Value, Error> {
        let arguments = Value::Array(arguments.into_iter().collect()).into_datum()?;
        self.run(source::read_script(block, "<call>").map_err(load_error)?, arguments)
    }

    fn install(&mut self, reading: source::Reading) -> Result<(), Error> {
        let mut definitions = reading.complete().map_err(load_error)?;
        definitions.append(source::read_script("", "<loading>").map_err(load_error)?);
        self.run(definitions, Datum::Nil).map(drop)
    }

    /// The last do-it of `definitions` gives the value or, if there are `arguments`, the block.
    fn run(&mut self, definitions: Definitions, arguments: Datum) -> Result<Value, Error> {
        let outcome = self.0.enter(|worker| {
            let errors = worker.stop_world(|world| Ok(Loader::open(world)?.load(&definitions)));
            let errors: Vec<String> =
                errors.unwrap_or_else(|error| vec![error]).into_iter().map(|error| error.0).collect();
            if !errors.is_empty() {
                // What was to run must not wait for the next call.
                worker.run(worker.root(), "forgetPending", &[]);
                return Err(Error::Load(errors.join("\n")));
            }
            let arguments = arguments.to_object(worker).map_err(conversion_error);
            let arguments = arguments.inspect_err(|_| _ = worker.run(worker.root(), "forgetPending", &[]))?;
            outcome_of(worker, worker.run(worker.root(), "runEmbeddedWith:", &[arguments]))
        });
        weft_primitives::flush(&self.0);
        outcome
    }
}

fn conversion_error(reason: &str) -> Error {
    Error::Conversion(reason.into())
}

fn outcome_of(worker: &Worker, ending: Ending) -> Result<Value, Error> {
    let report = match ending {
        Ending::Returned(report) => Value::of_datum(Datum::of(worker, report).map_err(conversion_error)?),
        Ending::Exited(code) => return Err(Error::Exit(code)),
    };
    let Value::Array(mut parts) = report else { return Err(Error::Exit(0)) };
    match &mut parts[..] {
        [value] => Ok(std::mem::replace(value, Value::Nil)),
        [Value::String(class), Value::String(message), Value::String(trace)] => {
            let [class, message, trace] = [class, message, trace].map(std::mem::take);
            Err(Error::Exception { class, message, trace })
        }
        _ => Err(Error::Exit(0)),
    }
}
