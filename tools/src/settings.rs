//! The options of every command that runs code. The comments on them are the text of `--help`.

use crate::mode::Mode;
use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use clap::{Args, ValueEnum};
use std::ffi::OsString;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use weft_projects::Policy;
use weft_runtime::Options;

pub const CORES: RangeInclusive<usize> = 1..=1024;
/// Of the heap and of a stack, in bytes.
pub const SIZES: RangeInclusive<usize> = 1 << 10..=1 << 44;

#[derive(Args)]
#[command(override_usage = "weft [run] [OPTIONS] <FILE> [ARG]...")]
pub struct Run {
    /// A script, an image, a project with a main.st, or - for standard input. What follows it is `Smalltalk arguments`
    #[arg(value_name = "FILE", required = true, trailing_var_arg = true, value_hint = clap::ValueHint::FilePath)]
    pub words: Vec<OsString>,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args, Default)]
#[command(next_help_heading = "Running code")]
pub struct Settings {
    /// When to compile to machine code: once a method is hot, at its first call, or never
    #[arg(long, value_parser = mode(), default_value = "auto")]
    mode: Mode,
    /// Load a source file, a folder or a project first; may be repeated
    #[arg(long, value_name = "PATH")]
    pub load: Vec<PathBuf>,
    /// Start from this image instead of the built-in one
    #[arg(long, value_name = "FILE")]
    pub image: Option<PathBuf>,
    /// Report each class or method that cannot be loaded, and go on without it
    #[arg(long)]
    pub keep_going: bool,
    /// How many processes may run at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = cores())]
    cores: Option<usize>,
    /// The limit on live objects, as in 512M [default: 3/4 of memory]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    max_heap: Option<usize>,
    /// The limit on the stack of each process, as in 64M
    #[arg(long, value_name = "SIZE", value_parser = size)]
    max_stack: Option<usize>,
    /// At exit, print counts of methods, drops and collections on standard error
    #[arg(long)]
    pub stats: bool,
    /// Name native code for Linux `perf`, in /tmp/perf-PID.map
    #[arg(long)]
    perf_map: bool,
    /// Make rare events common, to test Weft itself
    #[arg(long, value_enum, value_name = "EVENTS", value_delimiter = ',', hide = true)]
    stress: Vec<Stress>,
    #[command(flatten)]
    pub projects: ProjectSettings,
}

#[derive(Args, Default)]
#[command(next_help_heading = "Projects")]
pub struct ProjectSettings {
    /// Which baseline of a project that has several; may be repeated
    #[arg(long, value_name = "NAME")]
    pub baseline: Vec<String>,
    /// Load this group or package of the project instead of the default; may be repeated
    #[arg(long, value_name = "NAME")]
    pub group: Vec<String>,
    /// Take a dependency from the folder of its repository's name in DIR, if there is one
    #[arg(long, value_name = "DIR")]
    pub checkouts: Vec<PathBuf>,
    /// Never fetch
    #[arg(long)]
    pub offline: bool,
    /// Load all of a project's folder, whatever its baseline says
    #[arg(long, conflicts_with_all = ["baseline", "group"])]
    pub no_baseline: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Stress {
    Collect,
    Mark,
    Stack,
    Drop,
    Optimize,
    Guards,
    Hardware,
}

impl Settings {
    pub fn policy(&self) -> Policy {
        let ProjectSettings { checkouts, offline, .. } = &self.projects;
        Policy { checkouts: checkouts.clone(), is_offline: *offline, keeps_going: self.keep_going }
    }

    pub fn options(&self, arguments: Vec<String>) -> Options {
        let defaults = Options::default();
        let stresses = |event| self.stress.contains(&event);
        Options {
            perf_map: self.perf_map,
            mode: self.mode.of_runtime(),
            cores: self.cores.unwrap_or(defaults.cores),
            max_heap: self.max_heap.unwrap_or(defaults.max_heap),
            max_stack: self.max_stack.unwrap_or(defaults.max_stack),
            stress: weft_runtime::Stress {
                collect: stresses(Stress::Collect),
                mark: stresses(Stress::Mark),
                stack: stresses(Stress::Stack),
                drop: stresses(Stress::Drop),
                hardware: stresses(Stress::Hardware),
                optimize: stresses(Stress::Optimize),
                guards: stresses(Stress::Guards),
            },
            arguments,
        }
    }
}

pub fn mode() -> impl TypedValueParser<Value = Mode> {
    let named =
        |name: String| Mode::all().iter().copied().find(|mode| mode.name() == name).unwrap_or_default();
    PossibleValuesParser::new(Mode::all().iter().map(|mode| mode.name())).map(named)
}

pub fn cores() -> impl TypedValueParser<Value = usize> {
    RangedU64ValueParser::new().range(*CORES.start() as u64..=*CORES.end() as u64)
}

fn size(text: &str) -> Result<usize, &'static str> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let shift = match unit.to_ascii_uppercase().as_str() {
        "" | "B" => Some(0),
        "K" | "KB" | "KIB" => Some(10),
        "M" | "MB" | "MIB" => Some(20),
        "G" | "GB" | "GIB" => Some(30),
        "T" | "TB" | "TIB" => Some(40),
        _ => None,
    };
    let bytes = shift.zip(number.parse::<f64>().ok()).map(|(shift, number)| number * (1u64 << shift) as f64);
    match bytes.ok_or("expected a size such as 512K, 64M or 2G")? {
        bytes if bytes < *SIZES.start() as f64 => {
            Err("this is too small; a size with no K, M or G counts bytes")
        }
        bytes if bytes > *SIZES.end() as f64 => Err("the most is 16T"),
        bytes => Ok(bytes as usize),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_have_binary_units() {
        assert_eq!(
            ["4096", "64M", "64mb", "1.5G"].map(size),
            [Ok(4096), Ok(64 << 20), Ok(64 << 20), Ok(3 << 29)]
        );
        for bad in ["", "M", "64", "-1G", "12Q", "nan", "1e9", "99999T"] {
            assert!(size(bad).is_err(), "{bad}");
        }
    }
}
