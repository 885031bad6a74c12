//! The image file: a header, and the runtime's portable words. `docs/image-format.md` has the details.

mod contents;
mod saving;

use std::cmp::Ordering;
use std::fmt;
use weft_runtime::{Worker, World};

pub use contents::Contents;
pub use saving::save;

/// The high bit and the line ending show up a transfer as text.
pub const MAGIC: &[u8; 8] = b"\x89WEFT\r\n\x1a";
const VERSION: u32 = 1;
const HEADER_BYTES: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImageError {
    Foreign,
    Magic,
    Newer(u32),
    Cut,
    Checksum,
    Malformed(&'static str),
}

impl fmt::Display for ImageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ImageError::Foreign => write!(f, "this is not a Weft image"),
            ImageError::Magic => {
                write!(f, "the image is damaged: its magic number is wrong, as after a transfer as text")
            }
            ImageError::Newer(version) => {
                write!(f, "the image has format version {version}, and needs a newer Weft")
            }
            ImageError::Cut => write!(f, "the image is cut short"),
            ImageError::Checksum => write!(f, "the image is damaged: its checksum is wrong"),
            ImageError::Malformed(fault) => write!(f, "the image cannot be used: {fault}"),
        }
    }
}

impl std::error::Error for ImageError {}

/// Whether a file is meant as an image: whole or not, and Weft's or another system's.
pub fn is_image(name: &str, bytes: &[u8]) -> bool {
    name.ends_with(".image") || resembles(bytes, MAGIC) || (!bytes.is_empty() && MAGIC.starts_with(bytes))
}

/// Whether `bytes` start with `magic`, even with one byte changed, or with its line ending converted.
fn resembles(bytes: &[u8], magic: &[u8; 8]) -> bool {
    bytes.starts_with(&magic[..5])
        || bytes.iter().zip(magic).filter(|(a, b)| a == b).count() >= magic.len() - 1
}

/// Puts the header before `words`.
pub fn seal(magic: &[u8; 8], words: &[u64]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(HEADER_BYTES + words.len() * 8);
    bytes.extend(magic.iter().chain(&VERSION.to_le_bytes()).chain(&[0; 4]));
    bytes.extend([words.len() as u64 * 8].iter().chain(words).flat_map(|word| word.to_le_bytes()));
    let checksum = crc32fast::hash(&bytes[HEADER_BYTES..]);
    bytes[12..16].copy_from_slice(&checksum.to_le_bytes());
    bytes
}

/// What follows the header, if that vouches for it.
pub fn unseal<'a>(magic: &[u8; 8], bytes: &'a [u8]) -> Result<&'a [u8], ImageError> {
    let start = &bytes[..bytes.len().min(magic.len())];
    if !magic.starts_with(start) {
        return Err(if resembles(start, magic) { ImageError::Magic } else { ImageError::Foreign });
    }
    let (header, body) = bytes.split_at_checked(HEADER_BYTES).ok_or(ImageError::Cut)?;
    let number = |range: std::ops::Range<usize>| {
        header[range].iter().rfold(0, |sum, &byte| sum << 8 | u64::from(byte))
    };
    let (version, checksum, length) = (number(8..12) as u32, number(12..16) as u32, number(16..24));
    match (version, length.cmp(&(body.len() as u64)), checksum == crc32fast::hash(body)) {
        (0, ..) => Err(ImageError::Malformed("its format version is 0")),
        _ if version > VERSION => Err(ImageError::Newer(version)),
        (_, Ordering::Equal, true) => Ok(body),
        (_, Ordering::Equal, false) => Err(ImageError::Checksum),
        (_, Ordering::Greater, false) => Err(ImageError::Cut),
        _ => Err(ImageError::Malformed("its length is not the one in its header")),
    }
}

pub fn write(world: &World) -> Vec<u8> {
    seal(MAGIC, &world.image_words())
}

/// Loads an image into a new machine.
pub fn read(worker: &Worker, bytes: &[u8]) -> Result<(), ImageError> {
    worker.load_image(unseal(MAGIC, bytes)?).map_err(ImageError::Malformed)
}
