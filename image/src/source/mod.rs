//! Source files to plain [`Definitions`]. Nothing here touches the heap, or compiles a method.

mod chunk;
mod class_message;
mod composition;
mod cursor;
mod filetree;
mod script;
mod search;
mod som;
mod ston;
mod text;
mod tonel;

use crate::definition::Definitions;
use cursor::{Cursor, with_returns_in_literals};
use std::fmt;
use std::path::Path;
use weft_compiler::SyntaxError;

pub use search::read_path;
pub use text::{decode, read_file};

/// A file that cannot be read, or is malformed. The message names it, with line and column if it has them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceError(pub String);

impl SourceError {
    fn unreadable(path: &Path, reason: impl fmt::Display) -> SourceError {
        SourceError(format!("cannot read {}: {reason}", path.display()))
    }

    fn syntax(error: &SyntaxError, text: &str, file: &str) -> SourceError {
        SourceError(error.render(text, file, 1, 1))
    }
}

impl fmt::Display for SourceError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for SourceError {}

/// What could be read, and what could not. A malformed file still gives what stands before its fault.
#[derive(Debug, Default)]
pub struct Reading {
    pub definitions: Definitions,
    pub errors: Vec<SourceError>,
}

impl Reading {
    /// All or nothing.
    pub fn complete(self) -> Result<Definitions, SourceError> {
        self.errors.into_iter().next().map_or(Ok(self.definitions), Err)
    }

    pub fn append(&mut self, other: Reading) {
        self.definitions.append(other.definitions);
        self.errors.extend(other.errors);
    }

    fn add(&mut self, format: Format, text: &str, file: &str) {
        let read = match format {
            Format::Tonel => tonel::read,
            Format::Som => som::read,
            Format::Chunks => chunk::read,
            Format::Script => script::read,
        };
        let first = self.definitions.methods.len();
        if let Err(error) = read(Cursor::new(text, file), &mut self.definitions) {
            self.errors.push(SourceError::syntax(&error, text, file));
        }
        if matches!(format, Format::Tonel | Format::Chunks) {
            for method in &mut self.definitions.methods[first..] {
                method.source = with_returns_in_literals(&method.source);
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Tonel,
    Som,
    Chunks,
    Script,
}

impl Format {
    pub fn of(file: &str, text: &str) -> Format {
        let name = file.rsplit(['/', '\\']).next().unwrap_or(file).to_ascii_lowercase();
        if name.ends_with(".som") {
            Format::Som
        } else if name == "package.st"
            || [".class.st", ".extension.st", ".trait.st"].iter().any(|end| name.ends_with(end))
        {
            Format::Tonel
        } else if chunk::has_chunks(text) {
            Format::Chunks
        } else {
            Format::Script
        }
    }
}

/// Reads decoded text in the format that its name and content show.
pub fn read_text(text: &str, file: &str) -> Reading {
    let mut reading = Reading::default();
    reading.add(Format::of(file, text), text, file);
    reading
}

/// Reads a script: its definitions, and exactly one do-it with all of its statements.
pub fn read_script(text: &str, file: &str) -> Result<Definitions, SourceError> {
    let mut reading = Reading::default();
    reading.add(Format::Script, text, file);
    reading.complete()
}
