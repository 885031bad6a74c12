//! Weft's heap: address space, values, objects and the stop-the-world handshake.
//!
//! This crate is a part of the `weft` crate, and its interface may change in any release.

mod handshake;
mod key;
pub mod known;
pub mod memory;
mod object;
pub mod raw;
mod sync;
mod value;

pub use handshake::Handshake;
pub use key::{ClassKey, Kind};
pub use object::{Object, Slot, header};
pub use value::{IMMEDIATE_KEYS, Value, tag};
