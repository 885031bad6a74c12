//! The folder that every `weft` of a user shares.
//!
//! ```text
//! git/NAME-HASH/refs      the branches and tags, as last listed
//! git/NAME-HASH/COMMIT/   the files of a commit
//! compiled/KEY            an image with dependencies compiled into it
//! baselines/KEY           what a baseline has said
//! partial/                work in progress
//! ```
//!
//! Invariant: an entry is made under `partial` and renamed into place, so whatever is there is whole. That is all
//! the locking that there is: two writers of one entry make the same thing.

use crate::Result;
use crate::repository::name_in;
use sha2::{Digest, Sha256};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs, io};
use tempfile::TempDir;

/// No fetch takes this long, so older work was killed.
const ABANDONED_AFTER: Duration = Duration::from_secs(24 * 60 * 60);

pub struct Cache(PathBuf);

/// A name for `parts`, which is safe in a path.
pub fn digest<T: AsRef<[u8]>>(parts: impl IntoIterator<Item = T>) -> String {
    let mut hasher = Sha256::new();
    for part in parts {
        hasher.update((part.as_ref().len() as u64).to_le_bytes());
        hasher.update(part);
    }
    hasher.finalize()[..12].iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Stands for this executable and `image`, which all that is compiled or evaluated depends on.
pub fn identity_of(image: &[u8]) -> Option<String> {
    /// The header has the image's length and checksum.
    const HEADER_BYTES: usize = 24;
    let own = env::current_exe().and_then(fs::metadata).ok()?;
    Some(format!("{} {:?} {:?}", own.len(), own.modified().ok()?, image.get(..HEADER_BYTES)?))
}

/// Leaves the `most` files of `folder` that were modified last.
pub fn drop_oldest(folder: &Path, most: usize) {
    let mut entries: Vec<_> = folder.read_dir().into_iter().flatten().flatten().collect();
    if entries.len() > most {
        entries.sort_by_cached_key(|entry| entry.metadata().and_then(|it| it.modified()).ok());
        entries.iter().rev().skip(most).for_each(|entry| _ = fs::remove_file(entry.path()));
    }
}

impl Cache {
    pub fn find() -> Result<Cache> {
        let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let usual = if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" };
        let users = || variable("XDG_CACHE_HOME").or_else(|| Some(env::home_dir()?.join(usual)));
        let folder = variable("WEFT_CACHE").or_else(|| Some(users()?.join("weft")));
        let folder = folder.and_then(|folder| std::path::absolute(folder).ok());
        folder.map(Cache).ok_or_else(|| "there is no folder for the cache: set WEFT_CACHE".into())
    }

    pub fn repository(&self, url: &str) -> PathBuf {
        let name: String = name_in(url).chars().filter(char::is_ascii_alphanumeric).take(40).collect();
        self.0.join("git").join(format!("{name}-{}", digest([url])))
    }

    pub fn compiled(&self) -> PathBuf {
        self.0.join("compiled")
    }

    pub fn baselines(&self) -> PathBuf {
        self.0.join("baselines")
    }

    pub fn scratch(&self) -> Result<TempDir> {
        let partial = self.0.join("partial");
        fs::create_dir_all(&partial).map_err(|error| self.unwritable(error))?;
        for entry in partial.read_dir().into_iter().flatten().flatten() {
            let age = entry.metadata().and_then(|it| it.modified()).ok().and_then(|time| time.elapsed().ok());
            if age.is_some_and(|age| age > ABANDONED_AFTER) {
                let _ = fs::remove_dir_all(entry.path());
            }
        }
        TempDir::new_in(partial).map_err(|error| self.unwritable(error))
    }

    /// Moves what was made in a scratch folder to its place, unless another `weft` has filled that.
    pub fn publish(&self, made: &Path, place: &Path) -> Result<()> {
        let moved = place.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::rename(made, place));
        moved.or_else(|error| if place.is_dir() { Ok(()) } else { Err(self.unwritable(error)) })
    }

    pub fn write(&self, place: &Path, bytes: &[u8]) -> Result<()> {
        let scratch = self.scratch()?;
        let made = scratch.path().join("file");
        fs::write(&made, bytes).map_err(|error| self.unwritable(error))?;
        self.publish(&made, place)
    }

    fn unwritable(&self, error: io::Error) -> String {
        format!("cannot write to the cache {}: {error}; WEFT_CACHE names another", self.0.display())
    }
}
