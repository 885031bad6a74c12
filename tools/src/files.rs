//! The files that a command line names.

use crate::failure::{Failure, Result};
use std::fs::{self, File};
use std::io::{self, Read};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use weft_image::file::{self, Contents};
use weft_image::source::{self, Reading};

/// A pipe or a device may never end.
const LONGEST_STREAM: u64 = 1 << 30;

pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let bytes = if path.is_file() { fs::read(path) } else { File::open(path).and_then(read_stream) };
    bytes.map_err(|error| Failure::cannot("read", path, error))
}

/// For a file that may be an image.
pub fn read_contents(path: &Path) -> Result<Contents> {
    let file = path.is_file().then(|| File::open(path).ok()).flatten();
    let image = file.and_then(|file| Contents::image_in(&file, |bytes| Some(0..bytes.len())));
    image.map_or_else(|| read_bytes(path).map(Contents::Read), Ok)
}

pub fn read_stream(stream: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    match stream.take(LONGEST_STREAM).read_to_end(&mut bytes)? as u64 {
        LONGEST_STREAM => Err(io::Error::other("it has not ended after 1 GB")),
        _ => Ok(bytes),
    }
}

pub fn save_image(bytes: &[u8], path: &Path) -> Result<()> {
    file::save(bytes, path).map_err(|error| Failure::cannot("write", path, error))
}

pub fn read_paths(paths: &[PathBuf]) -> Reading {
    let mut all = Reading::default();
    paths.iter().for_each(|path| all.append(source::read_path(path)));
    all
}

/// Keeps a slip on the command line from destroying a program.
pub fn check_is_no_source<'a>(output: &Path, sources: impl IntoIterator<Item = &'a PathBuf>) -> Result<()> {
    let identity =
        |path: &Path| path.metadata().ok().filter(|it| it.is_file()).map(|it| (it.dev(), it.ino()));
    match identity(output) {
        Some(file) if sources.into_iter().any(|source| identity(source) == Some(file)) => {
            Err(Failure::new(format!("{} is a source, so it cannot be written over", output.display())))
        }
        _ => Ok(()),
    }
}
