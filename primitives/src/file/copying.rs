//! Copies that keep what a file is: a link stays a link, and a pipe a pipe.

use nix::fcntl::AT_FDCWD;
use nix::sys::stat::{Mode, SFlag, UtimensatFlags, mknod, utimensat};
use nix::sys::time::TimeSpec;
use rustc_hash::FxHashMap;
use std::fs::{self, DirBuilder, File, Metadata, OpenOptions, Permissions};
use std::io;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt, PermissionsExt, lchown, symlink};
use std::path::{Path, PathBuf};

const SET_ID_BITS: u32 = 0o6000;

/// Copies anything but a directory, to where there is nothing yet.
pub(super) fn entry(from: &Path, to: &Path) -> io::Result<()> {
    create_like(from, &fs::symlink_metadata(from)?, to)
}

/// Copies as `mv` does from one device to another: with modes, owners, times and the hard links within the tree.
/// A copy that fails is removed.
pub(super) fn tree(from: &Path, to: &Path) -> io::Result<()> {
    let status = fs::symlink_metadata(from)?;
    create_like(from, &status, to)?;
    complete(from, &status, to, &mut FxHashMap::default()).inspect_err(|_| {
        let _ = if status.is_dir() { fs::remove_dir_all(to) } else { fs::remove_file(to) };
    })
}

/// A directory is made empty, and closed to others until it has its own mode.
fn create_like(from: &Path, status: &Metadata, to: &Path) -> io::Result<()> {
    let mode = status.mode() & 0o777;
    if status.is_dir() {
        DirBuilder::new().mode(0o700).create(to)
    } else if status.is_symlink() {
        symlink(fs::read_link(from)?, to)
    } else if status.is_file() {
        let mut source = File::open(from)?;
        let mut copy = OpenOptions::new().write(true).create_new(true).mode(mode).open(to)?;
        let copied = io::copy(&mut source, &mut copy).and_then(|_| Ok(nix::unistd::close(copy)?));
        copied.inspect_err(|_| _ = fs::remove_file(to))
    } else {
        let kind = SFlag::from_bits_truncate(status.mode() as libc::mode_t);
        Ok(mknod(to, kind, Mode::from_bits_truncate(mode as libc::mode_t), status.rdev() as libc::dev_t)?)
    }
}

/// Gives `to` the children and attributes of `from`. `copies` has the copy of each file that has several names.
fn complete(
    from: &Path,
    status: &Metadata,
    to: &Path,
    copies: &mut FxHashMap<(u64, u64), PathBuf>,
) -> io::Result<()> {
    if status.is_dir() {
        for child in
            fs::read_dir(from)?.map(|entry| Ok(entry?.file_name())).collect::<io::Result<Vec<_>>>()?
        {
            let (from, to) = (from.join(&child), to.join(&child));
            let status = fs::symlink_metadata(&from)?;
            let identity = (status.dev(), status.ino());
            if copies.get(&identity).is_some_and(|copy| fs::hard_link(copy, &to).is_ok()) {
                continue;
            }
            create_like(&from, &status, &to)?;
            complete(&from, &status, &to, copies)?;
            if status.nlink() > 1 && !status.is_dir() {
                copies.insert(identity, to);
            }
        }
    }
    keep_attributes(status, to);
    Ok(())
}

/// Keeps what the user and the other file system allow.
fn keep_attributes(status: &Metadata, copy: &Path) {
    let has_owner = lchown(copy, Some(status.uid()), Some(status.gid())).is_ok();
    if !status.is_symlink() {
        let mode = if has_owner { status.mode() } else { status.mode() & !SET_ID_BITS };
        let _ = fs::set_permissions(copy, Permissions::from_mode(mode));
    }
    let accessed = TimeSpec::new(status.atime(), status.atime_nsec());
    let modified = TimeSpec::new(status.mtime(), status.mtime_nsec());
    let _ = utimensat(AT_FDCWD, copy, &accessed, &modified, UtimensatFlags::NoFollowSymlink);
}
