//! Weft's runtime: values, the heap, Contexts, threaded words, dispatch and processes.
//!
//! A [`Vm`] holds everything that threads share. A thread touches it through its own [`Worker`], and a
//! primitive through a [`Call`]. Allocation never collects, so a [`Value`] stays good until its worker
//! runs Smalltalk code, blocks or stops the [`World`].
//!
//! This crate is a part of the `weft` crate, and its interface may change in any release.

mod attention;
mod call;
mod classes;
pub mod code;
pub mod essential;
mod heap;
pub mod known;
mod options;
mod poll;
pub mod portable;
mod primitives;
mod profile;
mod reservations;
mod scheduler;
mod shield;
pub mod stack;
mod stats;
mod symbols;
mod vm;
pub mod words;
mod worker;
mod world;

pub use call::{Arguments, Call, Primitive, PrimitiveTable};
pub use code::{Backend, disassemble};
pub use options::{Mode, Options, Stress};
pub use profile::{DEEPEST_SAMPLE, Sample, Tier};
pub use scheduler::{Direction, Ending, Event, Watch};
pub use shield::LIBRARY_SYNTAX;
pub use stats::{Counter, Pauses, Stats};
pub use vm::Vm;
pub use weft_heap::header::READ_ONLY;
pub use weft_heap::memory::MappedFile;
pub use weft_heap::{ClassKey, IMMEDIATE_KEYS, Kind, Object, Slot, Value, tag};
pub use worker::Worker;
pub use world::World;

/// 2^64 divided by the golden ratio: the high bits of its multiples are evenly spread.
pub const HASH_MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// Unlike `eprintln!`, does not panic when standard error is closed.
fn complain(message: &str) {
    use std::io::Write;
    let _ = writeln!(std::io::stderr(), "weft: {message}");
}
