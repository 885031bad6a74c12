//! The `weft` command: `command_line` reads it, `commands` carries it out, and each command that runs
//! code does so in a `session`.
#![forbid(unsafe_code)]

mod adapter;
mod command_line;
mod commands;
mod failure;
mod session;
mod signals;
mod terminal;

use std::ffi::OsString;

/// Carries out a command line, whose first word is the program's name, and answers the exit code.
pub fn main(words: Vec<OsString>, base_image: &[u8]) -> i32 {
    commands::execute(command_line::parse(words), base_image).unwrap_or_else(failure::Failure::report)
}
