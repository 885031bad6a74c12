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
//!
//! The crate is also the `weft` command: `command_line` reads it, `commands` carries it out, and each command
//! that runs code does so in a `session`.
#![forbid(unsafe_code)]

mod adapter;
mod bench;
mod command_line;
mod commands;
mod embedding;
mod executable;
mod failure;
mod profile;
mod session;
mod signals;
mod terminal;

pub use command_line::Mode;
pub use embedding::{Config, Error, Value, Vm};
use std::ffi::OsString;

/// Made from `image/library` by `build.rs`.
static BASE_IMAGE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/base.image"));

/// Carries out a command line, whose first word is the program's name, and answers the exit code.
#[doc(hidden)]
pub fn main(words: Vec<OsString>) -> i32 {
    let outcome = executable::run_own_program(&words);
    let outcome = outcome.unwrap_or_else(|| commands::execute(command_line::parse(words), BASE_IMAGE));
    outcome.unwrap_or_else(failure::Failure::report)
}
