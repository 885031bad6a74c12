//! Bytes to text, with a line feed at the end of each line.

use super::SourceError;
use crate::definition::Origin;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::path::Path;

pub fn read_file(path: &Path) -> Result<String, SourceError> {
    let bytes = std::fs::read(path).map_err(|error| SourceError::unreadable(path, error))?;
    decode(&bytes, &path.display().to_string())
}

/// Follows a byte-order mark. Without one the text is UTF-16 if it starts like it, else UTF-8 if it is
/// valid as such, else Windows-1252, which covers the Latin-1 of old file-outs.
pub fn decode(bytes: &[u8], file: &str) -> Result<String, SourceError> {
    let strictly = |encoding: &'static Encoding, bytes| {
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
        text.ok_or_else(|| {
            SourceError::unreadable(file.as_ref(), format!("it is not valid {}", encoding.name()))
        })
    };
    let text = match (Encoding::for_bom(bytes), bytes) {
        (_, [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..]) => {
            return Err(SourceError::unreadable(file.as_ref(), "it is UTF-32; save it as UTF-8"));
        }
        (Some((encoding, mark)), _) => strictly(encoding, &bytes[mark..])?,
        (None, [1..0x80, 0, ..]) => strictly(UTF_16LE, bytes)?,
        (None, [0, 1..0x80, ..]) => strictly(UTF_16BE, bytes)?,
        (None, _) => match std::str::from_utf8(bytes) {
            Ok(text) => text.into(),
            Err(_) if bytes.contains(&0) => {
                return Err(SourceError::unreadable(file.as_ref(), "it is not text"));
            }
            Err(error) if is_mostly_utf8(bytes) => {
                let valid = String::from_utf8_lossy(&bytes[..error.valid_up_to()]);
                let origin = Origin::start_of(file).advanced(&valid, valid.len());
                let byte = bytes[error.valid_up_to()];
                return Err(SourceError(format!(
                    "{origin}: the byte 0x{byte:02X} is not UTF-8, though other text in the file is; save it as UTF-8"
                )));
            }
            Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
        },
    };
    // Some DOS tools still end a file with Ctrl-Z.
    Ok(text.trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n"))
}

/// Such a file mixes encodings, and Windows-1252 would silently garble its UTF-8 part.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let wide = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    wide >= bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count()
}
