//! Smalltalk inside a Rust program.

mod value;

pub use value::Value;

use crate::Mode;
use crate::failure::Failure;
use crate::session::new_vm;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use weft_image::definition::Definitions;
use weft_image::loader::Loader;
use weft_image::{file, source};
use weft_primitives::Datum;
use weft_runtime::{Ending, Options, Worker};

/// Why a call of a [`Vm`] failed. The VM stays usable after each of these.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The VM could not be started.
    Start(String),
    /// Source could not be read, compiled or installed. The message names the file, line and column.
    Load(String),
    /// An exception that the Smalltalk code did not handle. Its `ensure:` blocks have run.
    Exception {
        /// Such as `ZeroDivide`.
        class: String,
        /// The exception's `messageText`.
        message: String,
        /// A line for each activation, the youngest first.
        trace: String,
    },
    /// The code sent `Smalltalk exit:`, or deadlocked, which gives 1.
    Exit(i32),
    /// A value is not of the type that was asked for, or cannot be copied.
    Conversion(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Error::Start(message) | Error::Load(message) | Error::Conversion(message) => f.write_str(message),
            Error::Exception { class, message, .. } => write!(f, "{class}: {message}"),
            Error::Exit(code) => write!(f, "the Smalltalk program ended with code {code}"),
        }
    }
}

impl std::error::Error for Error {}

/// How to start a [`Vm`]. What is `None` is as the `weft` command has it by default.
#[derive(Clone, Debug, Default)]
pub struct Config {
    /// When to compile to machine code.
    pub mode: Mode,
    /// How many Smalltalk processes may run at once.
    pub cores: Option<usize>,
    /// The bytes of live objects beyond which `OutOfMemory` is signalled.
    pub max_heap: Option<usize>,
    /// The bytes of one process's stack beyond which `StackOverflow` is signalled.
    pub max_stack: Option<usize>,
    /// An image from `weft build`, in place of the built-in one. Its main script is not run.
    pub image: Option<PathBuf>,
    /// What `Smalltalk arguments` answers.
    pub arguments: Vec<String>,
}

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
        Vm::with(Config::default())
    }

    /// A VM with other settings than the default ones.
    pub fn with(Config { mode, cores, max_heap, max_stack, image, arguments }: Config) -> Result<Vm, Error> {
        let refusal = |failure: Failure| Error::Start(failure.message().into());
        let defaults = Options::default();
        let options = Options {
            mode: mode.of_runtime(),
            cores: cores.unwrap_or(defaults.cores).max(1),
            max_heap: max_heap.unwrap_or(defaults.max_heap).min(1 << 44),
            max_stack: max_stack.unwrap_or(defaults.max_stack),
            arguments,
            ..defaults
        };
        let bytes = image.as_deref().map(crate::session::read_bytes).transpose().map_err(refusal)?;
        let vm = new_vm(options).map_err(refusal)?;
        let read = vm.enter(|worker| file::read(worker, bytes.as_deref().unwrap_or(crate::BASE_IMAGE)));
        read.map(|()| Vm(vm)).map_err(|error| Error::Start(error.to_string()))
    }

    /// Loads a source file or a folder, as `--load` does, and runs its class-side initializers and scripts.
    pub fn load(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        self.install(source::read_path(path.as_ref()))
    }

    /// Like [`Vm::load`], for text. `name` tells the format, as a file's would, and appears in messages.
    pub fn load_source(&mut self, name: &str, text: &str) -> Result<(), Error> {
        self.install(source::read_text(text, name))
    }

    /// Runs a script, and answers a copy of the value of its last statement.
    pub fn eval(&mut self, script: &str) -> Result<Value, Error> {
        self.run(source::read_script(script, "<eval>").map_err(load_error)?, None)
    }

    /// Evaluates `block`, which is the source of a block, and gives it the arguments.
    pub fn call(&mut self, block: &str, arguments: impl IntoIterator<Item = Value>) -> Result<Value, Error> {
        let arguments = Value::Array(arguments.into_iter().collect());
        self.run(source::read_script(block, "<call>").map_err(load_error)?, Some(arguments))
    }

    fn install(&mut self, reading: source::Reading) -> Result<(), Error> {
        let mut definitions = reading.complete().map_err(load_error)?;
        definitions.append(source::read_script("", "<loading>").map_err(load_error)?);
        self.run(definitions, None).map(drop)
    }

    /// The last do-it of `definitions` gives the value.
    fn run(&mut self, definitions: Definitions, arguments: Option<Value>) -> Result<Value, Error> {
        let outcome = self.0.enter(|worker| {
            let errors = worker.stop_world(|world| Ok(Loader::open(world)?.load(&definitions)));
            let errors: Vec<String> =
                errors.unwrap_or_else(|error| vec![error]).into_iter().map(|error| error.0).collect();
            if !errors.is_empty() {
                // What was to run must not wait for the next call.
                worker.run(worker.root(), "forgetPending", &[]);
                return Err(Error::Load(errors.join("\n")));
            }
            let arguments = Value::into_datum(arguments.unwrap_or(Value::Nil))
                .to_object(worker)
                .map_err(conversion_error);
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
