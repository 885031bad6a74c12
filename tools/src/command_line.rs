//! The commands and their own options. The comments on them are the text of `--help`.

use crate::settings::{Run, Settings};
use clap::{Args, CommandFactory, Parser, Subcommand};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

const EXAMPLES: &str = "\
Examples:
  weft hello.st one two                     Run a script, with two arguments
  weft eval '100 factorial'                 Print the value of an expression
  weft --load src main.st                   Load a folder of classes, then run a script
  weft test src                             Run the SUnit tests of a folder or a project
  weft new Shapes                           Make a project
  weft build src -o app.image --main 'App new run'
  weft app.image                            Run the image
  weft build src -o app --exe --main 'App new run'
  weft profile --flame main.svg main.st     See where the time goes

`weft help run` lists the options of every command that runs code.";

const RUN_EXAMPLES: &str = "\
Examples:
  weft run --load src main.st input.txt
  echo '3 factorial printNl' | weft run -";

const EVAL_EXAMPLES: &str = "\
Examples:
  weft eval '(1 to: 10) sum'
  weft eval --load src 'Account new balance'";

const BUILD_EXAMPLES: &str = "\
Examples:
  weft build src -o app.image --main 'App new run: Smalltalk arguments'
  weft build src -o app --exe --main 'App new run: Smalltalk arguments'
  weft build vendor -o vendor.image && weft test --image vendor.image src";

const TEST_EXAMPLES: &str = "\
Examples:
  weft test
  weft test path/to/a/pharo/checkout --coverage lcov.info
  weft test src --filter '^AccountTest>>' --junit report.xml";

const DEBUG_EXAMPLES: &str = "\
Examples:
  weft debug --load src main.st input.txt
  printf 'break Account>>deposit:\\ncontinue\\nlocals\\n' | weft debug main.st";

const DISASM_EXAMPLES: &str = "\
Examples:
  weft disasm 'Integer>>factorial'
  weft disasm --native --load src 'Account class>>new'";

const COMPLETIONS_EXAMPLES: &str = "\
Examples:
  source <(weft completions bash)
  weft completions fish > ~/.config/fish/completions/weft.fish";

/// A Smalltalk runtime for the shell
#[derive(Parser)]
#[command(name = "weft", version, after_help = EXAMPLES)]
#[command(override_usage = "weft [OPTIONS] <FILE> [ARG]...\n       weft <COMMAND> ...")]
pub struct CommandLine {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run a script or an image (the default)
    #[command(after_help = RUN_EXAMPLES)]
    Run(Run),
    /// Run statements, and print the value of the last
    #[command(after_help = EVAL_EXAMPLES)]
    Eval(Eval),
    /// Load source files, and save an image
    #[command(after_help = BUILD_EXAMPLES)]
    Build(Build),
    /// Load source files, and run their SUnit tests
    #[command(after_help = TEST_EXAMPLES)]
    Test(Test),
    /// Fetch a project's dependencies, write weft.lock, and print their tree
    #[command(after_help = "Examples:\n  weft deps\n  weft deps --update")]
    Deps(Deps),
    /// Make a project with a baseline, a class and a test
    #[command(after_help = "Examples:\n  weft new Shapes && cd Shapes && weft test")]
    New {
        /// The folder to make. Its last part names the project
        name: PathBuf,
    },
    /// Run a script or an image in the debugger, stopped before its first statement
    #[command(after_help = DEBUG_EXAMPLES, override_usage = "weft debug [OPTIONS] <FILE> [ARG]...")]
    Debug(Run),
    /// Serve an editor with the Debug Adapter Protocol, on standard input and output
    #[command(after_help = "Examples:\n  weft dap\n  weft dap --load src")]
    Dap(Settings),
    /// Evaluate what is typed, line by line (the default with no FILE)
    #[command(after_help = "Examples:\n  weft\n  weft --load src")]
    Repl(Settings),
    /// Time the microbenchmarks in each mode
    #[command(after_help = crate::bench::EXAMPLES)]
    Bench(crate::bench::Bench),
    /// Run a script or an image, and report where the time went
    #[command(after_help = crate::profile::EXAMPLES)]
    Profile(crate::profile::Profile),
    /// Show the threaded words of a method
    #[command(after_help = DISASM_EXAMPLES)]
    Disasm(Disasm),
    /// Print a script that makes a shell complete weft's commands
    #[command(after_help = COMPLETIONS_EXAMPLES)]
    Completions { shell: clap_complete::Shell },
    /// Make a base image from the source of the class library
    #[command(hide = true)]
    Bootstrap(Bootstrap),
}

#[derive(Args)]
pub struct Eval {
    /// A script
    #[arg(allow_hyphen_values = true)]
    pub source: String,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Build {
    /// Source files, folders to search, or projects
    #[arg(value_name = "PATH", required_unless_present = "main")]
    pub paths: Vec<PathBuf>,
    /// Where to save the image
    #[arg(short, long, value_name = "OUT")]
    pub output: PathBuf,
    /// The script that the image runs at start [default: a project's main.st]
    #[arg(long, value_name = "SOURCE", allow_hyphen_values = true)]
    pub main: Option<String>,
    /// Make one executable, which needs no Weft to run
    #[arg(long)]
    pub exe: bool,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Test {
    /// Source files, folders to search, or projects [default: the project around the current folder]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Run only the tests with a match in their `Class>>selector`
    #[arg(long, value_name = "REGEX")]
    pub filter: Option<String>,
    /// Also write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// The time limit of a test that sets none itself [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Write which lines of the project's own code ran, as LCOV
    #[arg(long, value_name = "FILE")]
    pub coverage: Option<PathBuf>,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Deps {
    /// A project [default: the one around the current folder]
    pub path: Option<PathBuf>,
    /// Choose every commit anew, whatever weft.lock has
    #[arg(long, conflicts_with = "offline")]
    pub update: bool,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Disasm {
    /// As in 'Class>>selector' or 'Class class>>selector'
    pub method: String,
    /// Show its native chunks too
    #[arg(long)]
    pub native: bool,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Bootstrap {
    /// A folder of packages, such as image/library
    pub library: PathBuf,
    /// Where to save the image
    #[arg(short, long, value_name = "OUT")]
    pub output: PathBuf,
}

/// The error is what to print for `--help`, `--version` or bad usage.
pub fn parse(words: Vec<OsString>) -> Result<Command, clap::Error> {
    CommandLine::try_parse_from(with_command_first(words)).map(|line| line.command)
}

/// Supplies a missing `run` or `repl`, and lets options stand before the command as well as after it.
fn with_command_first(mut words: Vec<OsString>) -> Vec<OsString> {
    if words.get(1).is_some_and(|first| ["-h", "--help", "-V", "--version"].iter().any(|flag| first == flag))
    {
        return words;
    }
    let mut index = 1;
    while let Some(option) = words.get(index).and_then(|word| word.to_str()?.strip_prefix("--")) {
        index += if takes_value(option) { 2 } else { 1 };
    }
    // A script that is named like one of the later commands still runs.
    let is_script = |word: &str| matches!(word, "new" | "deps") && Path::new(word).is_file();
    let is_command = |word: &str| word == "help" || (Command::has_subcommand(word) && !is_script(word));
    let names_command = words.get(index).and_then(|word| word.to_str()).is_some_and(is_command);
    let default = if index == words.len() { "repl" } else { "run" };
    let command =
        if names_command && words[index - 1] != "--" { words.remove(index) } else { default.into() };
    words.insert(words.len().min(1), command);
    words
}

fn takes_value(option: &str) -> bool {
    let settings = Settings::augment_args(clap::Command::new("weft"));
    settings.get_arguments().any(|each| each.get_long() == Some(option) && each.get_action().takes_values())
}

pub fn completions(shell: clap_complete::Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut CommandLine::command(), "weft", &mut script);
    script
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| duration.as_millis() > 0).ok_or("expected a positive number of seconds")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_declarations_are_consistent() {
        CommandLine::command().debug_assert();
    }

    #[test]
    fn the_command_is_moved_or_supplied() {
        for (given, expected) in [
            ("weft a.st eval", "weft run a.st eval"),
            ("weft", "weft repl"),
            ("weft --load src", "weft repl --load src"),
            ("weft -", "weft run -"),
            ("weft --stats --mode native eval 1", "weft eval --stats --mode native 1"),
            ("weft --load test a.st", "weft run --load test a.st"),
            ("weft --load=src test a.st", "weft test --load=src a.st"),
            ("weft -- test", "weft run -- test"),
            ("weft --mode", "weft run --mode"),
            ("weft --version", "weft --version"),
        ] {
            let words = with_command_first(given.split(' ').map(OsString::from).collect());
            assert_eq!(words.join(" ".as_ref()), expected);
        }
    }
}
