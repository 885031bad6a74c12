//! Images with a plan's settled packages compiled into them, so that the next run need not compile those again.
//!
//! None of their code has run: the initializers are still pending. So a run does the same with and without the cache.
//!
//! ```text
//! [ an image ][ JSON: what was left out ][ the JSON's length ]
//! ```

use crate::cache::{Cache, digest, drop_oldest, identity_of};
use crate::installer::Installer;
use serde_json::{Value as Json, json};
use std::fs::File;
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::time::SystemTime;
use weft_image::definition::Definitions;
use weft_image::file::{self, Contents};
use weft_runtime::World;

/// The ones used last are kept.
const MOST_IMAGES: usize = 32;

pub struct Compiled {
    cache: Cache,
    path: PathBuf,
}

impl Compiled {
    /// The entry for the settled packages on top of the image `base`. None if there is nothing to keep, or no cache.
    pub fn entry(installer: &Installer, base: &[u8]) -> Option<Compiled> {
        let settled = &installer.plan.settled;
        let image = identity_of(base).filter(|_| !settled.is_empty())?;
        let packages = settled.iter().flat_map(|it| [it.folder.as_os_str().as_bytes(), it.stamp.as_bytes()]);
        let key = digest([image.as_bytes()].into_iter().chain(packages));
        let cache = Cache::find().ok()?;
        Some(Compiled { path: cache.compiled().join(key), cache })
    }

    /// The image, if it is there and whole. Then `installer` goes on as if it had loaded those packages.
    pub fn take(&self, installer: &mut Installer) -> Option<Contents> {
        let (file, mut facts) = (File::open(&self.path).ok()?, None::<(Vec<String>, usize, Vec<String>)>);
        let bytes = Contents::image_in(&file, |bytes| {
            let (rest, length) = bytes.split_last_chunk()?;
            let end = rest.len().checked_sub(usize::try_from(u64::from_le_bytes(*length)).ok()?)?;
            facts = serde_json::from_slice(&rest[end..]).ok();
            Some(0..end)
        })?;
        let (classes, methods, causes) = facts?;
        file::unseal(file::MAGIC, &bytes).ok()?;
        let _ = file.set_modified(SystemTime::now());
        installer.plan.settled.clear();
        installer.left_out.classes.extend(classes);
        installer.left_out.causes.extend(causes);
        installer.left_out.methods += methods;
        Some(bytes)
    }

    /// Loads the settled packages, and answers the errors. If all of them has loaded, the image is kept.
    pub fn make(&self, world: &World, installer: &mut Installer) -> Vec<String> {
        let errors = installer.load_settled(world);
        if errors.is_empty() && installer.waiting == Definitions::default() {
            self.keep(world, installer);
        }
        errors
    }

    /// A cache that cannot be written is done without.
    fn keep(&self, world: &World, installer: &Installer) {
        let left_out = &installer.left_out;
        let causes: Vec<_> = left_out.causes.difference(&installer.plan.graphical).collect();
        let facts: Json = json!([left_out.classes, left_out.methods, causes]);
        let (mut bytes, facts) = (file::write(world), facts.to_string());
        bytes.extend(facts.bytes().chain((facts.len() as u64).to_le_bytes()));
        if self.cache.write(&self.path, &bytes).is_ok() {
            drop_oldest(&self.cache.compiled(), MOST_IMAGES);
        }
    }
}
