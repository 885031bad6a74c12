//! Images and source formats.

pub mod definition;
pub mod source;
