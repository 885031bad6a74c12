//! What the VM finds by name or number: Symbols, classes, methods, and the objects that it knows.

pub(crate) mod classes;
pub mod known;
pub(crate) mod shield;
pub(crate) mod symbols;
