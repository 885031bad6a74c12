//! Images and source formats.

pub mod definition;
