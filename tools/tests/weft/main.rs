//! Tests of the `weft` executable, as one crate so that they are linked once.

mod bench;
mod benchmarks;
mod command;
mod commands;
mod debugging;
mod embedding;
mod examples;
mod executable;
mod files;
mod foreign;
mod graphs;
mod hardware_stack;
mod images;
mod language;
mod library;
mod loading;
mod manual;
mod optimizer;
mod processes;
mod profile;
mod shield;
mod signals;
mod snapshots;
mod streams;
mod terminal;
mod test_command;
