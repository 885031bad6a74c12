//! Finds the source files under a path.

use super::{Format, Reading, SourceError, filetree, read_file};
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// Reads a file, or every file of definitions in and below a folder, in the order of their names.
/// A script is read only when it is named itself.
pub fn read_path(path: &Path) -> Reading {
    let mut search = Search::default();
    search.visit(path, true);
    search.reading
}

pub(super) fn entries(folder: &Path) -> Result<Vec<PathBuf>, SourceError> {
    let listing = folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = listing.map_err(|error| SourceError::unreadable(folder, error))?;
    // Version control keeps old copies, and macOS leaves `._` files of metadata beside the real ones.
    let is_clutter = |name: &str| matches!(name, ".git" | ".hg" | ".svn") || name.starts_with("._");
    paths.retain(|path| !path.file_name().is_some_and(|name| is_clutter(&name.to_string_lossy())));
    paths.sort();
    Ok(paths)
}

#[derive(Default)]
struct Search {
    reading: Reading,
    /// Symbolic links can lead in circles.
    visited: HashSet<PathBuf>,
}

impl Search {
    fn visit(&mut self, path: &Path, is_named: bool) {
        let outcome = if path.is_dir() { self.folder(path) } else { self.file(path, is_named) };
        self.reading.errors.extend(outcome.err());
    }

    fn folder(&mut self, path: &Path) -> Result<(), SourceError> {
        if !self.visited.insert(path.canonicalize().map_err(|error| SourceError::unreadable(path, error))?) {
            return Ok(());
        }
        if filetree::is_class_folder(path) {
            return filetree::read_class(path, &mut self.reading);
        }
        // Monticello's own records in a FileTree package are not source.
        for entry in entries(path)?.iter().filter(|entry| !entry.ends_with("monticello.meta")) {
            self.visit(entry, false);
        }
        Ok(())
    }

    fn file(&mut self, path: &Path, is_named: bool) -> Result<(), SourceError> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        if is_named || (path.is_file() && ["st", "cs", "som"].iter().any(|&known| extension == known)) {
            let (text, file) = (read_file(path)?, path.display().to_string());
            let format = Format::of(&file, &text);
            if is_named || format != Format::Script {
                let mut reading = Reading::default();
                reading.add(format, &text, &file);
                // Chunks that define nothing are a script, whatever their punctuation.
                if !is_named
                    && reading.definitions.classes.is_empty()
                    && reading.definitions.methods.is_empty()
                {
                    reading.definitions.do_its.clear();
                }
                self.reading.append(reading);
            }
        }
        Ok(())
    }
}
