//! Source files to plain [`crate::definition::Definitions`]. Nothing here touches the heap, or compiles a method.

mod chunk;
mod class_message;
mod composition;
mod cursor;
mod error;
mod filetree;
mod folder;
mod method_text;
mod reading;
mod script;
mod search;
mod som;
mod ston;
mod text;
mod tonel;

pub use error::SourceError;
pub use reading::{Format, Reading, read_script, read_text};
pub use search::read_path;
pub use ston::Value as Ston;
pub use text::{decode, read_file};
