//! Files and directories by name. A failure is answered as the negated error number.

mod copying;

use crate::os_text::{decode, encode};
use nix::unistd::{AccessFlags, access};
use std::fs;
use std::io::{self, ErrorKind};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, lchown, symlink};
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;
use weft_runtime::{Call, Primitive, Value};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("fileStatus", status),
    ("fileAttributes", attributes),
    ("fileAllows", allows),
    ("fileNames", names),
    ("fileCreateDirectory", |call| act(call, fs::create_dir)),
    ("fileDelete", |call| act(call, delete)),
    ("fileRename", |call| path(call, 1).and_then(|to| act(call, |from| fs::rename(from, to)))),
    ("fileCopy", |call| path(call, 1).and_then(|to| act(call, |from| copy(&from, &to)))),
    ("fileCopyEntry", |call| path(call, 1).and_then(|to| act(call, |from| copying::entry(&from, &to)))),
    ("fileCopyExactly", |call| path(call, 1).and_then(|to| act(call, |from| copying::tree(&from, &to)))),
    ("fileCreateLink", |call| path(call, 1).and_then(|target| act(call, |link| symlink(target, link)))),
    ("fileSetPermissions", set_permissions),
    ("fileSetOwner", set_owner),
    ("fileRealName", |call| path(call, 0).and_then(|path| locate(call, || fs::canonicalize(path)))),
    ("fileReadLink", |call| path(call, 0).and_then(|link| locate(call, || fs::read_link(link)))),
    ("fileWorkingDirectory", |call| locate(call, std::env::current_dir)),
    ("fileExecutable", |call| locate(call, std::env::current_exe)),
    ("fileErrorKind", error_kind),
    ("fileErrorText", error_text),
];

pub(crate) fn path(call: &Call, index: usize) -> Option<PathBuf> {
    call.argument(index).as_text().map(|text| encode(&text).into())
}

pub(crate) fn answer<T>(result: io::Result<T>, value: impl FnOnce(T) -> Value) -> Option<Value> {
    Some(result.map_or_else(|error| (-error.raw_os_error().unwrap_or(libc::EINVAL)).into(), value))
}

fn act(call: &mut Call, work: impl FnOnce(PathBuf) -> io::Result<()>) -> Option<Value> {
    let path = path(call, 0)?;
    answer(call.blocking(|| work(path)), |()| Value::NIL)
}

fn locate(call: &mut Call, work: impl FnOnce() -> io::Result<PathBuf>) -> Option<Value> {
    answer(call.blocking(work), |path| call.new_string(&decode(path)))
}

fn describe<const N: usize>(call: &mut Call, fields: fn(&fs::Metadata) -> [i64; N]) -> Option<Value> {
    let (path, follows_links) = (path(call, 0)?, call.argument(1).as_bool()?);
    let status =
        call.blocking(|| if follows_links { fs::metadata(path) } else { fs::symlink_metadata(path) });
    answer(status, |status| call.new_array(&fields(&status).map(|it| Value::int(it).unwrap_or(Value::NIL))))
}

/// Mode, size, and the seconds of the last change of contents, access and change of status.
fn status(call: &mut Call) -> Option<Value> {
    describe(call, |it| [it.mode().into(), it.size() as i64, it.mtime(), it.atime(), it.ctime()])
}

/// Mode and size; the microseconds of modification, access, change of status and creation; then owner, group, inode,
/// device and the number of links. Where the time of creation is not kept, that of the last change stands for it.
fn attributes(call: &mut Call) -> Option<Value> {
    describe(call, |it| {
        let microseconds =
            |seconds: i64, nanos: i64| seconds.saturating_mul(1_000_000).saturating_add(nanos / 1000);
        let changed = microseconds(it.ctime(), it.ctime_nsec());
        let created = it.created().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok());
        [
            it.mode().into(),
            it.size() as i64,
            microseconds(it.mtime(), it.mtime_nsec()),
            microseconds(it.atime(), it.atime_nsec()),
            changed,
            created.map_or(changed, |time| time.as_micros() as i64),
            it.uid().into(),
            it.gid().into(),
            it.ino() as i64,
            it.dev() as i64,
            it.nlink() as i64,
        ]
    })
}

/// Whether this process may read (4), write (2) or execute (1) the file.
fn allows(call: &mut Call) -> Option<Value> {
    let (path, wanted) =
        (path(call, 0)?, AccessFlags::from_bits(call.argument(1).as_int()?.try_into().ok()?)?);
    Some(call.blocking(|| access(&path, wanted)).is_ok().into())
}

fn names(call: &mut Call) -> Option<Value> {
    fn list(directory: &Path) -> io::Result<Vec<String>> {
        fs::read_dir(directory)?.map(|entry| Ok(decode(entry?.file_name()))).collect()
    }
    let directory = path(call, 0)?;
    answer(call.blocking(|| list(&directory)), |mut names| {
        names.sort();
        call.new_array(&names.iter().map(|name| call.new_string(name)).collect::<Vec<_>>())
    })
}

/// Copying a file onto itself would empty it.
fn copy(from: &Path, to: &Path) -> io::Result<()> {
    let identity = |path| fs::metadata(path).map(|status| (status.dev(), status.ino()));
    if identity(to).ok() == Some(identity(from)?) {
        return Err(io::Error::from_raw_os_error(libc::EEXIST));
    }
    fs::copy(from, to).map(drop)
}

fn delete(path: PathBuf) -> io::Result<()> {
    if fs::symlink_metadata(&path)?.is_dir() { fs::remove_dir(path) } else { fs::remove_file(path) }
}

fn set_permissions(call: &mut Call) -> Option<Value> {
    let mode = call.argument(1).as_int()?.try_into().ok()?;
    act(call, |path| fs::set_permissions(path, fs::Permissions::from_mode(mode)))
}

/// Takes the user, the group and whether to follow a link. An id of nil stays as it is.
fn set_owner(call: &mut Call) -> Option<Value> {
    let id = |id: Value| if id.is_nil() { Some(None) } else { u32::try_from(id.as_int()?).ok().map(Some) };
    let (user, group, follows_links) =
        (id(call.argument(1))?, id(call.argument(2))?, call.argument(3).as_bool()?);
    act(call, |path| if follows_links { chown(path, user, group) } else { lchown(path, user, group) })
}

fn error(call: &Call) -> Option<io::Error> {
    Some(io::Error::from_raw_os_error((-call.argument(0).as_int()?).try_into().ok()?))
}

fn error_kind(call: &mut Call) -> Option<Value> {
    let error = error(call)?;
    Some(call.intern(match error.kind() {
        ErrorKind::NotFound => "notFound",
        ErrorKind::AlreadyExists => "exists",
        ErrorKind::NotADirectory => "notDirectory",
        ErrorKind::DirectoryNotEmpty => "notEmpty",
        ErrorKind::CrossesDevices => "otherDevice",
        ErrorKind::InvalidFilename => "badName",
        ErrorKind::ReadOnlyFilesystem => "readOnly",
        _ if error.raw_os_error() == Some(libc::EMFILE) => "tooManyOpen",
        _ if error.raw_os_error() == Some(libc::EBADF) => "closed",
        _ => "other",
    }))
}

fn error_text(call: &mut Call) -> Option<Value> {
    Some(call.new_string(error(call)?.to_string().split(" (os error").next()?))
}
