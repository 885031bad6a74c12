//! Images and source formats.

pub mod definition;
pub mod file;
pub mod loader;
pub mod source;

/// Where this crate's source was when it was compiled. For build scripts: `library` is in it.
pub const SOURCE_FOLDER: &str = env!("CARGO_MANIFEST_DIR");
