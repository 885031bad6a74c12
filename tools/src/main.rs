//! The `weft` command.
#![forbid(unsafe_code)]

use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use weft_image::definition::Definitions;
use weft_image::loader::{self, Loader};
use weft_image::{file, source};
use weft_runtime::{Ending, Mode, Options, Stress, Value, Vm, Worker};

const BASE_IMAGE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/base.image"));

/// A message for standard error; the exit code is then 2.
type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

#[derive(Parser)]
#[command(version, about)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Runs a script
    Run {
        #[command(flatten)]
        settings: Settings,
        file: PathBuf,
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
    /// Runs SOURCE as a script, and prints its value
    Eval {
        #[command(flatten)]
        settings: Settings,
        #[arg(allow_hyphen_values = true)]
        source: String,
    },
    /// Builds an image from a class library's source alone
    Bootstrap {
        library: PathBuf,
        #[arg(short)]
        output: PathBuf,
    },
}

#[derive(Args)]
struct Settings {
    #[arg(long, value_parser = ["auto", "native", "threaded"], default_value = "auto")]
    mode: String,
    /// Loads code first
    #[arg(long, value_name = "PATH")]
    load: Vec<PathBuf>,
    /// Starts from this image's objects instead of the built-in ones
    #[arg(long, value_name = "FILE")]
    image: Option<PathBuf>,
    /// Reports what cannot be loaded, and goes on without it
    #[arg(long)]
    keep_going: bool,
    /// How many processes may run at once
    #[arg(long)]
    cores: Option<std::num::NonZeroUsize>,
    /// Reports on compiling and collecting at exit
    #[arg(long)]
    stats: bool,
    /// Makes rare events common, to test the VM
    #[arg(long, value_delimiter = ',')]
    stress: Vec<Strain>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Strain {
    Collect,
    Stack,
    Drop,
    Optimize,
    Guards,
}

impl Settings {
    fn options(&self, arguments: Vec<String>) -> Options {
        let has = |strain| self.stress.contains(&strain);
        let stress = Stress {
            collect: has(Strain::Collect),
            stack: has(Strain::Stack),
            drop: has(Strain::Drop),
            optimize: has(Strain::Optimize),
            guards: has(Strain::Guards),
        };
        let mode = match self.mode.as_str() {
            "native" => Mode::Native,
            "threaded" => Mode::Threaded,
            _ => Mode::Auto,
        };
        let default = Options::default();
        Options { mode, stress, arguments, cores: self.cores.map_or(default.cores, usize::from), ..default }
    }
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Run { settings, file, arguments } => source::read_file(&file)
            .map_err(Into::into)
            .and_then(|text| run(&settings, &text, &file.display().to_string(), arguments, false)),
        Command::Eval { settings, source } => run(&settings, &source, "eval", Vec::new(), true),
        Command::Bootstrap { library, output } => bootstrap(&library, &output).map(|()| 0),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        eprintln!("{error}");
        2
    }))
}

fn bootstrap(library: &Path, output: &Path) -> Result<()> {
    let options = Options { mode: Mode::Threaded, cores: 1, ..Options::default() };
    let vm = Vm::new(options, weft_primitives::table(), None)?;
    let outcome = vm.enter(|worker| loader::bootstrap(worker, library));
    weft_primitives::flush(&vm);
    let image =
        outcome.map_err(|errors| errors.into_iter().map(|error| error.0).collect::<Vec<_>>().join("\n"))?;
    Ok(file::save(&image, output)?)
}

fn run(settings: &Settings, text: &str, name: &str, arguments: Vec<String>, print: bool) -> Result<u8> {
    let script = source::read_script(text, name)?;
    let vm = Vm::new(settings.options(arguments), weft_primitives::table(), weft_native::backend())?;
    let ending = vm.enter(|worker| -> Result<Ending> {
        match &settings.image {
            Some(path) => file::read(worker, &std::fs::read(path)?)?,
            None => file::read(worker, BASE_IMAGE)?,
        }
        let main = load(worker, settings, script)?;
        Ok(worker.run(worker.root(), "runMain:printing:", &[main, print.into()]))
    });
    weft_primitives::flush(&vm);
    if settings.stats {
        eprint!("{}", vm.stats());
    }
    Ok(match ending? {
        Ending::Returned(_) => 0,
        Ending::Exited(code) => code as u8,
    })
}

/// Installs the `--load` paths and the script's definitions, and answers the method of its statements.
fn load(worker: &Worker, settings: &Settings, mut script: Definitions) -> Result<Value> {
    let statements = script.do_its.pop().expect("a script has one do-it");
    let (mut definitions, mut errors) = (Definitions::default(), Vec::new());
    for reading in settings.load.iter().map(|path| source::read_path(path)) {
        definitions.append(reading.definitions);
        errors.extend(reading.errors.into_iter().map(|error| error.0));
    }
    definitions.append(script);
    worker.stop_world(|world| {
        let loader = Loader::open(world)?;
        errors.extend(loader.load(&definitions).into_iter().map(|error| error.0));
        if !settings.keep_going && !errors.is_empty() {
            return Err(errors.join("\n").into());
        }
        errors.iter().for_each(|error| eprintln!("{error}"));
        Ok(loader.compile_do_it(&statements)?)
    })
}
