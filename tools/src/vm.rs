//! A VM with the command's primitives, and the image that it starts from.

use crate::failure::{Failure, Result};
use crate::{adapter, terminal};
use std::sync::Arc;
use weft_image::file::{self, ImageError};
use weft_runtime::{Options, Vm, Worker};

/// Made from `image/library` by `build.rs`.
const PLACED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/base.placed"));

/// It starts a page, so that the heap can share it.
#[repr(C, align(4096))]
struct Pages([u8; PLACED.len()]);

static BASE_IMAGE: Pages = Pages(*PLACED.first_chunk().unwrap());

/// An image's bytes, and its name for messages.
#[derive(Clone, Copy)]
pub struct Image<'a> {
    pub bytes: &'a [u8],
    pub name: &'a str,
}

impl Image<'_> {
    /// Its bytes are not those of a file.
    pub const BUILT_IN: Image<'static> = Image { bytes: &BASE_IMAGE.0, name: "the built-in image" };

    pub fn read(self, worker: &Worker) -> std::result::Result<(), ImageError> {
        if std::ptr::eq(self.bytes, BASE_IMAGE.0.as_slice()) {
            worker.load_placed_image(&BASE_IMAGE.0).map_err(ImageError::Malformed)
        } else {
            file::read(worker, self.bytes)
        }
    }

    pub fn is_built_in(self) -> bool {
        self.name == Image::BUILT_IN.name && self.bytes.len() == Image::BUILT_IN.bytes.len()
    }

    pub fn open(self, worker: &Worker) -> Result<()> {
        self.read(worker).map_err(|error| Failure::new(format!("cannot start from {}: {error}", self.name)))
    }
}

pub fn new_vm(options: Options) -> Result<Arc<Vm>> {
    let mut primitives = weft_primitives::table();
    primitives.add(weft_projects::PRIMITIVES);
    primitives.add(adapter::PRIMITIVES);
    primitives.add(terminal::PRIMITIVES);
    let vm = Vm::new(options, primitives, weft_native::backend()).map_err(Failure::new)?;
    vm.before_exhaustion(|vm| _ = weft_primitives::flush(vm));
    Ok(vm)
}
