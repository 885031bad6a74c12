//! Tests of the `weft` executable, as one crate so that they are linked once.

mod command;
mod commands;
mod language;
mod library;
mod loading;
mod streams;
mod test_command;
