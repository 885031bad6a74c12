//! Weft's heap: address space, values, objects, allocation, the write barrier and the collector.
//!
//! It knows nothing of code, stacks or processes, and learns of roots through [`Host`].
//!
//! This crate is a part of the `weft` crate, and its interface may change in any release.

mod bitmap;
mod collector;
mod handshake;
mod heap;
mod holes;
mod key;
pub mod known;
pub mod memory;
mod mutator;
mod object;
mod old;
mod pace;
pub mod raw;
mod space;
mod sync;
mod value;
mod verify;
mod walk;

pub use collector::{Collection, Effort, Host, Marker, Pause, Roots, Scavenge};
pub use handshake::Handshake;
pub use heap::{Freshness, HOME, Heap, Settings};
pub use key::{ClassKey, Kind};
pub use mutator::Mutator;
pub use object::{Object, Slot, header};
pub use value::{IMMEDIATE_KEYS, Value, tag};
pub use verify::verify;
pub use walk::Walk;
