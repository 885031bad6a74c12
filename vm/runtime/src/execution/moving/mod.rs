//! Moving activations, closures and shared variables between the stacks and the heap.

mod handles;
mod parking;
mod promote;
mod relink;
pub(crate) mod spill;
