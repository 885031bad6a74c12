//! The image file: a header, and the runtime's portable words. `docs/image-format.md` has the details.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use weft_runtime::{Worker, World};

/// The high bit and the line ending show up a transfer as text.
const MAGIC: &[u8; 8] = b"\x89WEFT\r\n\x1a";
pub const VERSION: u32 = 1;
const HEADER_BYTES: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImageError {
    Foreign,
    Newer(u32),
    Cut,
    Checksum,
    Malformed(&'static str),
}

impl fmt::Display for ImageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ImageError::Foreign => write!(f, "this is not a Weft image"),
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

/// Whether the bytes are meant as an image, whole or not.
pub fn is_image(bytes: &[u8]) -> bool {
    bytes.starts_with(&MAGIC[..5])
}

/// Puts the header before `words`.
pub fn seal(words: &[u64]) -> Vec<u8> {
    seal_as(MAGIC, words)
}

pub(crate) fn seal_as(magic: &[u8; 8], words: &[u64]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(HEADER_BYTES + words.len() * 8);
    bytes.extend(magic.iter().chain(&VERSION.to_le_bytes()).chain(&[0; 4]));
    bytes.extend([words.len() as u64 * 8].iter().chain(words).flat_map(|word| word.to_le_bytes()));
    let checksum = crc32fast::hash(&bytes[HEADER_BYTES..]);
    bytes[12..16].copy_from_slice(&checksum.to_le_bytes());
    bytes
}

/// What follows the header, if that vouches for it.
pub fn unseal(bytes: &[u8]) -> Result<&[u8], ImageError> {
    unseal_as(MAGIC, bytes)
}

pub(crate) fn unseal_as<'a>(magic: &[u8; 8], bytes: &'a [u8]) -> Result<&'a [u8], ImageError> {
    if !magic.starts_with(&bytes[..bytes.len().min(magic.len())]) || bytes.is_empty() {
        return Err(ImageError::Foreign);
    }
    let (header, body) = bytes.split_at_checked(HEADER_BYTES).ok_or(ImageError::Cut)?;
    let number = |range: std::ops::Range<usize>| {
        header[range].iter().rfold(0, |sum, &byte| sum << 8 | u64::from(byte))
    };
    match number(8..12) as u32 {
        0 => Err(ImageError::Foreign),
        version if version > VERSION => Err(ImageError::Newer(version)),
        _ if number(16..24) > body.len() as u64 => Err(ImageError::Cut),
        _ if number(16..24) < body.len() as u64 || number(12..16) != u64::from(crc32fast::hash(body)) => {
            Err(ImageError::Checksum)
        }
        _ => Ok(body),
    }
}

pub fn write(world: &World) -> Vec<u8> {
    seal(&world.image_words())
}

/// Loads an image into a new machine.
pub fn read(worker: &Worker, bytes: &[u8]) -> Result<(), ImageError> {
    worker.load_image(unseal(bytes)?).map_err(ImageError::Malformed)
}

/// Replaces the file at `path` in one step: whatever happens, it is either as it was, or all of `bytes`.
pub fn save(bytes: &[u8], path: &Path) -> io::Result<()> {
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let existing = fs::metadata(&path).ok();
    if existing.as_ref().is_some_and(|file| !file.is_file()) {
        // A rename would put a file in the place of a device or pipe.
        return fs::write(&path, bytes);
    }
    let mut name = path.clone().into_os_string();
    name.push(format!(".{}-{:x}.tmp", std::process::id(), bytes.as_ptr() as usize));
    let replace = || {
        let mut file = File::create(&name)?;
        existing.map_or(Ok(()), |old| file.set_permissions(old.permissions()))?;
        file.write_all(bytes)?;
        file.sync_all()?;
        fs::rename(&name, &path)
    };
    replace().inspect_err(|_| _ = fs::remove_file(&name))?;
    // The rename lasts once the folder is synced. Some file systems refuse that, and the file is whole anyway.
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}
