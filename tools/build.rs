//! Builds the base image from `image/library`, for the executable to embed.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};
use weft_image::file;
use weft_runtime::{Mode, Options, Vm};

/// Relative to the workspace. Stack traces name the library's files by this path.
const LIBRARY: &str = "image/library";

fn main() -> ExitCode {
    build().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn build() -> Result<(), Box<dyn Error>> {
    let output = PathBuf::from(env::var("OUT_DIR")?).join("base.placed");
    // Outside the workspace, the library comes with the crate `weft-image`.
    let (folder, library) = match Path::new("..").join(LIBRARY).is_dir() {
        true => ("..", LIBRARY),
        false => (weft_image::SOURCE_FOLDER, "library"),
    };
    env::set_current_dir(folder)?;
    println!("cargo::rerun-if-changed={folder}/{library}");
    let options = || Options { mode: Mode::Threaded, cores: 1, ..Options::default() };
    let new_vm = || Vm::new(options(), weft_primitives::table(), None);
    let vm = new_vm()?;
    let outcome = vm.enter(|worker| weft_image::loader::bootstrap(worker, Path::new(library)));
    weft_primitives::flush(&vm);
    let image =
        outcome.map_err(|errors| errors.into_iter().map(|error| error.0).collect::<Vec<_>>().join("\n"))?;
    let body = file::unseal(file::MAGIC, &image)?;
    Ok(fs::write(output, new_vm()?.enter(|worker| worker.place_image(body))?)?)
}
