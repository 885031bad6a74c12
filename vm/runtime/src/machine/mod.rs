//! The machine and its workers, which tie the layers together and stand between them and the heap.

mod allocate;
mod forward;
mod host;
mod naming;
pub(crate) mod options;
pub(crate) mod profile;
mod reservations;
pub(crate) mod stats;
pub(crate) mod vm;
pub(crate) mod worker;
pub(crate) mod world;
