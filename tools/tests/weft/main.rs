//! Tests of the `weft` executable, as one crate so that they are linked once.

mod benchmarks;
mod command;
mod commands;
mod language;
mod library;
mod loading;
mod manual;
mod processes;
mod snapshots;
mod streams;
mod test_command;
