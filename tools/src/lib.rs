//! Weft, a Smalltalk runtime, for Rust programs to embed.
//!
//! ```
//! let mut vm = weft::Vm::new()?;
//! vm.load_source("squares.st", "Integer >> sumOfSquares [ ^ (1 to: self) sum: [ :n | n * n ] ]")?;
//! let sum: i64 = vm.call("[ :n | n sumOfSquares ]", [10.into()])?.try_into()?;
//! assert_eq!(sum, 385);
//! assert!(matches!(vm.eval("1 / 0"), Err(weft::Error::Exception { class, .. }) if class == "ZeroDivide"));
//! # Ok::<(), weft::Error>(())
//! ```
#![forbid(unsafe_code)]
#![warn(missing_docs)]

// The crate is also the `weft` command: `command_line` reads it, `commands` carries it out, and each command that
// runs code does so in a `session`.
mod adapter;
mod bench;
mod command_line;
mod commands;
mod coverage;
mod deps;
mod embedding;
mod executable;
mod exit;
mod failure;
mod files;
mod mode;
mod output;
mod profile;
mod program;
mod projects;
mod scaffold;
mod session;
mod settings;
mod signals;
mod terminal;
mod test_command;
mod threads;
mod vm;

pub use embedding::{Config, Error, Value, Vm};
use failure::Failure;
pub use mode::Mode;
use std::ffi::OsString;

/// Carries out a command line, whose first word is the program's name, and exits. No part of the API.
#[doc(hidden)]
pub fn main(words: Vec<OsString>) -> ! {
    let execute = move || executable::run_own_program(&words).unwrap_or_else(|| commands::execute(words));
    exit::now(threads::with_enough_stack(execute).unwrap_or_else(|Failure(message)| {
        output::warn(message);
        Failure::EXIT_CODE
    }))
}
