//! Images and source formats.

pub mod definition;
pub mod file;
pub mod loader;
pub mod source;
