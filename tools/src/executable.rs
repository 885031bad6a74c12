//! A program as one file.
//!
//! ```text
//! [ the weft executable ][ an image ][ the image's length ][ MAGIC ]
//! ```
//!
//! The system's loader ignores what follows an executable's last section.

use crate::failure::{Failure, Result};
use crate::files::{read_bytes, save_image};
use crate::session::Session;
use crate::settings::Settings;
use crate::vm::Image;
use std::ffi::OsString;
use std::fs::{self, File};
use std::io;
use std::os::unix::fs::{FileExt, PermissionsExt};
use std::path::Path;
use weft_image::file::{self, Contents};
use weft_primitives::os_text;
use weft_runtime::Value;

const MAGIC: [u8; 8] = *b"\x89WEFTEXE";
const TRAILER_BYTES: u64 = 16;

pub fn save(session: &Session, output: &Path) -> Result<()> {
    if !session.has_program() {
        return Err(Failure::new("the executable would have nothing to run: give --main"));
    }
    let own = std::env::current_exe();
    let own = own.map_err(|error| Failure::new(format!("cannot find weft's own file: {error}")))?;
    let image = session.worker.stop_world(file::write);
    save_image(
        &[&read_bytes(&own)?[..], &image, &(image.len() as u64).to_le_bytes(), &MAGIC].concat(),
        output,
    )?;
    allow_running(output)
        .map_err(|error| Failure::new(format!("cannot make {} executable: {error}", output.display())))
}

/// Whoever may read the file may run it.
fn allow_running(path: &Path) -> io::Result<()> {
    let metadata = fs::metadata(path)?;
    let mode = metadata.permissions().mode();
    if metadata.is_file() {
        fs::set_permissions(path, PermissionsExt::from_mode(mode | (mode & 0o444) >> 2))
    } else {
        Ok(())
    }
}

fn image_in(file: &File) -> Option<io::Result<Contents>> {
    let (end, mut trailer) = (file.metadata().ok()?.len().checked_sub(TRAILER_BYTES)?, [[0; 8]; 2]);
    file.read_exact_at(trailer.as_flattened_mut(), end).ok().filter(|()| trailer[1] == MAGIC)?;
    let length = u64::from_le_bytes(trailer[0]).min(end);
    let read = || {
        let mut image = vec![0; length as usize];
        file.read_exact_at(&mut image, end - length).map(|()| Contents::Read(image))
    };
    Some(Contents::image_in(file, |_| Some((end - length) as usize..end as usize)).map_or_else(read, Ok))
}

/// Runs the program that this executable carries, if it carries one.
pub fn run_own_program(words: &[OsString]) -> Option<Result<i32>> {
    // The first is good even once the file has been replaced, and the last where there is no /proc.
    let own = File::open("/proc/self/exe")
        .or_else(|_| File::open(std::env::current_exe()?))
        .or_else(|error| words.first().map_or(Err(error), File::open));
    let image = image_in(&own.ok()?)?;
    let name = words.first().map(|word| word.to_string_lossy()).unwrap_or_default();
    let arguments = words.iter().skip(1).map(os_text::decode).collect();
    Some(image.map_err(|error| Failure::new(format!("cannot read {name}: {error}"))).and_then(|bytes| {
        Session::start(&Settings::default(), Image { bytes: &bytes, name: &name }, arguments, |session| {
            Ok(session.run(Value::NIL, false))
        })
    }))
}
