//! A VM with the command's primitives, and the image that it starts from.

use crate::failure::{Failure, Result};
use crate::{adapter, terminal};
use std::sync::Arc;
use weft_image::file;
use weft_runtime::{Options, Vm, Worker};

/// An image's bytes, and its name for messages.
#[derive(Clone, Copy)]
pub struct Image<'a> {
    pub bytes: &'a [u8],
    pub name: &'a str,
}

impl Image<'_> {
    pub const BUILT_IN: Image<'static> = Image { bytes: crate::BASE_IMAGE, name: "the built-in image" };

    pub fn open(self, worker: &Worker) -> Result<()> {
        file::read(worker, self.bytes)
            .map_err(|error| Failure::new(format!("cannot start from {}: {error}", self.name)))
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
