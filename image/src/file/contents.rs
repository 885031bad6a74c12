//! The bytes of a file that may hold an image. Reading a large one into a buffer would take as long as opening it.

use super::MAGIC;
use std::fs::File;
use std::ops::{Deref, Range};
use weft_runtime::MappedFile;

pub enum Contents {
    /// An image that is a stretch of a file.
    Mapped(MappedFile, Range<usize>),
    Read(Vec<u8>),
}

impl Contents {
    /// The part of `file` that `find` chooses, if the file can be mapped and an image starts there.
    pub fn image_in(file: &File, find: impl FnOnce(&[u8]) -> Option<Range<usize>>) -> Option<Contents> {
        let mapped = MappedFile::of(file)?;
        let range = find(&mapped)?;
        let is_image = mapped.get(range.clone())?.starts_with(MAGIC);
        is_image.then_some(Contents::Mapped(mapped, range))
    }
}

impl Deref for Contents {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Contents::Mapped(file, range) => &file[range.clone()],
            Contents::Read(bytes) => bytes,
        }
    }
}
