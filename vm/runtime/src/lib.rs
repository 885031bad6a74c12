//! Weft's runtime: Contexts, threaded words, dispatch and processes.
//!
//! A [`Vm`] holds everything that threads share. A thread touches it through its own [`Worker`], and a
//! primitive through a [`Call`]. Allocation never collects, so a [`Value`] stays good until its worker
//! runs Smalltalk code, blocks or stops the [`World`].
//!
//! The layers are `names`, `stack`, `code`, `execution`, `processes`, `portable` and `machine`. Each imports only from
//! those before it, but for one knot: words need their worker, and reach the rest of the machine through it.
//!
//! This crate is a part of the `weft` crate, and its interface may change in any release.

pub mod code;
mod execution;
mod machine;
mod names;
pub mod portable;
mod processes;
pub mod stack;

pub use execution::call::{Arguments, Call, Primitive, PrimitiveTable};
pub use execution::native::bindings::{constant_value, varies};
pub use execution::native::installing::{Backend, Job};
pub use execution::native::leaving::routines;
pub use execution::threading::listing::disassemble;
pub use execution::threading::refit::{Fate, Reshaping};
pub use execution::words::sends::{dispatch_word, evaluate_word};
pub use machine::options::{Mode, Options, Stress};
pub use machine::profile::{DEEPEST_SAMPLE, Sample, Tier};
pub use machine::stats::{Counter, Pauses, Stats};
pub use machine::vm::Vm;
pub use machine::worker::Worker;
pub use machine::world::World;
pub use names::known;
pub use names::shield::LIBRARY_SYNTAX;
pub use processes::{Direction, Ending, Event, Watch};
pub use weft_heap::header::READ_ONLY;
pub use weft_heap::memory::MappedFile;
pub use weft_heap::{ClassKey, IMMEDIATE_KEYS, Kind, Object, Slot, Value, tag};

/// 2^64 divided by the golden ratio: the high bits of its multiples are evenly spread.
pub const HASH_MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// Unlike `eprintln!`, does not panic when standard error is closed.
fn complain(message: &str) {
    use std::io::Write;
    let _ = writeln!(std::io::stderr(), "weft: {message}");
}
