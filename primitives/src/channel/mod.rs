//! The table of open files and standard streams.
//!
//! A channel's lock may be held through a system call, so a worker waits for it only inside `blocking`.
//! Outside, it tries the lock, and does only what the buffers allow.

mod buffer;
#[allow(unsafe_code)]
mod c_stream;
pub(crate) mod pipe;

use crate::entropy;
use crate::file::{answer, path};
use crate::text::Text;
use crate::unicode::{scalar, utf8};
use buffer::{Channel, Device, no_memory, not_open};
use parking_lot::{Mutex, RwLock};
use rustc_hash::FxHashMap;
use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::os::fd::OwnedFd;
use std::os::unix::fs::FileTypeExt;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use weft_runtime::{Call, Primitive, Value, Vm, Worker, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("channelOpen", open),
    ("channelClose", close),
    ("channelIsOpen", |call| Some(Entry::of(call, 0).is_ok().into())),
    ("channelNext", |call| read(call, 0, |ready, _| (!ready.is_empty()).then_some(1), next_byte)),
    ("channelPeek", |call| read(call, 0, |ready, _| (!ready.is_empty()).then_some(1), peek_byte)),
    ("channelRead", read_count),
    ("channelReadThrough", read_through),
    ("channelWrite", write),
    ("channelFlush", |call| act(call, Channel::flush)),
    ("channelFlushAll", flush_all),
    ("channelSync", |call| act(call, |channel| channel.file()?.sync_all())),
    ("channelTruncate", truncate),
    ("channelSeek", seek),
    ("channelPosition", |call| measure(call, Channel::position)),
    ("channelSize", |call| measure(call, |channel| Ok(channel.file()?.metadata()?.len()))),
    ("channelTryLock", try_lock),
    ("channelUnlock", |call| act(call, |channel| channel.settled()?.unlock())),
    ("channelCStream", |call| measure(call, Channel::c_stream)),
];

const STANDARD_INPUT: usize = 0;
const STANDARD_OUTPUT: usize = 1;
const STANDARD_ERROR: usize = 2;

/// Opening one of these anew would give it a buffer and a position of its own, and fails for a socket.
const STANDARD_NAMES: [(&str, usize); 6] = [
    ("/dev/stdout", STANDARD_OUTPUT),
    ("/dev/fd/1", STANDARD_OUTPUT),
    ("/proc/self/fd/1", STANDARD_OUTPUT),
    ("/dev/stderr", STANDARD_ERROR),
    ("/dev/fd/2", STANDARD_ERROR),
    ("/proc/self/fd/2", STANDARD_ERROR),
];

struct Entry {
    channel: Mutex<Channel>,
    is_writable: bool,
    /// Standard output, if that must be flushed before this channel reaches its device.
    follows: Option<Arc<Entry>>,
}

struct Table {
    entries: RwLock<FxHashMap<usize, Arc<Entry>>>,
    /// Starts at random, so that the handles in a saved image mean nothing to the run that resumes it.
    next_handle: AtomicUsize,
}

impl Default for Table {
    fn default() -> Table {
        let output = Entry::new(Channel::standard_output(), true, None);
        let input = Entry::new(Channel::new(Device::Input { ended: false }), false, Some(output.clone()));
        let error = Entry::new(Channel::new(Device::Error), true, Some(output.clone()));
        let entries = [(STANDARD_INPUT, input), (STANDARD_OUTPUT, output), (STANDARD_ERROR, error)];
        let first_handle = STANDARD_ERROR + 1 + entropy::serial_number();
        Table { entries: RwLock::new(entries.into_iter().collect()), next_handle: first_handle.into() }
    }
}

impl Table {
    fn add(&self, entry: Arc<Entry>) -> Value {
        let handle = self.next_handle.fetch_add(1, Relaxed);
        self.entries.write().insert(handle, entry);
        Value::size(handle)
    }

    /// Flushes every channel, and answers the first failure.
    fn flush(&self) -> io::Result<()> {
        let entries: Vec<_> =
            self.entries.read().values().filter(|entry| entry.is_writable).cloned().collect();
        let results: Vec<_> = entries.iter().map(|entry| entry.channel.lock().flush()).collect();
        results.into_iter().collect()
    }
}

impl Entry {
    fn new(channel: Channel, is_writable: bool, follows: Option<Arc<Entry>>) -> Arc<Entry> {
        Arc::new(Entry { channel: Mutex::new(channel), is_writable, follows })
    }

    /// The entry whose handle is argument `index`.
    fn of(call: &Call, index: usize) -> io::Result<Arc<Entry>> {
        Entry::named(call.vm(), call.argument(index))
    }

    fn named(vm: &Vm, handle: Value) -> io::Result<Arc<Entry>> {
        let handle = number_of(handle).ok_or_else(not_open)?;
        vm.extension::<Table>().entries.read().get(&handle).cloned().ok_or_else(not_open)
    }

    /// May block.
    fn wait_for<T>(&self, work: impl FnOnce(&mut Channel) -> io::Result<T>) -> io::Result<T> {
        if let Some(output) = &self.follows {
            // A full disk under standard output must not keep its own report from standard error.
            let _ = output.channel.lock().flush();
        }
        work(&mut self.channel.lock())
    }
}

/// A handle is a number, or an object that has the number in its first variable.
fn number_of(handle: Value) -> Option<usize> {
    handle.as_size().or_else(|| handle.as_object()?.slot(0)?.as_size())
}

/// Answers the handle of a new channel.
pub(crate) fn adopt(vm: &Vm, file: impl Into<OwnedFd>, is_writable: bool) -> Value {
    let channel = Channel::new(Device::File(File::from(file.into())));
    vm.extension::<Table>().add(Entry::new(channel, is_writable, None))
}

/// A descriptor of its own for what `handle` has open, at the position that the program sees.
pub(crate) fn duplicate(call: &mut Call, handle: Value) -> io::Result<OwnedFd> {
    let entry = Entry::named(call.vm(), handle)?;
    call.blocking(|| entry.wait_for(Channel::duplicate))
}

/// Writes out what standard output and the open files hold back. For the end of a run, and before anything
/// else in the process writes to standard output or standard error. Answers false, and says why, if some is lost.
pub fn flush(vm: &Vm) -> bool {
    let flushed = vm.extension::<Table>().flush();
    flushed.inspect_err(|error| _ = writeln!(io::stderr(), "weft: output was lost: {error}")).is_ok()
}

fn flush_all(call: &mut Call) -> Option<Value> {
    let table = call.vm().extension::<Table>();
    answer(call.blocking(|| table.flush()), |()| Value::NIL)
}

fn open(call: &mut Call) -> Option<Value> {
    let (path, mode) = (path(call, 0)?, call.argument(1).as_text()?);
    let mut options = OpenOptions::new();
    match mode.as_str() {
        "read" => options.read(true),
        "write" => options.write(true).create(true),
        "truncate" => options.write(true).create(true).truncate(true),
        "append" => options.append(true).create(true),
        "new" => options.write(true).create_new(true),
        _ => return None,
    };
    let standard = STANDARD_NAMES.iter().find(|(name, _)| path == Path::new(name));
    if let Some(&(_, handle)) = standard.filter(|_| !matches!(mode.as_str(), "read" | "new")) {
        let entry = Entry::named(call.vm(), Value::size(handle));
        return answer(entry, |entry| call.vm().extension::<Table>().add(entry));
    }
    let opened = call.blocking(|| {
        let mut file = if mode == "write" { open_to_update(options, &path) } else { options.open(&path) }?;
        let status = file.metadata()?;
        if status.is_dir() {
            return Err(io::Error::from_raw_os_error(libc::EISDIR));
        }
        if mode == "append" && status.is_file() {
            // Only so that the position is right before the first write.
            let _ = file.seek(SeekFrom::End(0));
        }
        Ok(file)
    });
    answer(opened, |file| adopt(call.vm(), file, mode != "read"))
}

/// Opens for reading too, where that is allowed. But a writer that also reads its own pipe would neither wait for the
/// real reader nor learn that it has left.
fn open_to_update(mut options: OpenOptions, path: &Path) -> io::Result<File> {
    let is_pipe = fs::metadata(path).is_ok_and(|status| status.file_type().is_fifo());
    match options.read(!is_pipe).open(path) {
        Err(error) if error.kind() == ErrorKind::PermissionDenied => options.read(false).open(path),
        opened => opened,
    }
}

/// Closing what is not open does nothing, and the standard streams stay open.
fn close(call: &mut Call) -> Option<Value> {
    let handle = number_of(call.argument(0)).filter(|&handle| handle > STANDARD_ERROR);
    let entry = handle.and_then(|handle| call.vm().extension::<Table>().entries.write().remove(&handle));
    answer(entry.map_or(Ok(()), |entry| call.blocking(|| entry.wait_for(Channel::close))), |()| Value::NIL)
}

fn wait_for<T>(call: &mut Call, work: impl FnOnce(&mut Channel) -> io::Result<T>) -> io::Result<T> {
    let entry = Entry::of(call, 0)?;
    call.blocking(|| entry.wait_for(work))
}

fn act(call: &mut Call, work: impl FnOnce(&mut Channel) -> io::Result<()>) -> Option<Value> {
    answer(wait_for(call, work), |()| Value::NIL)
}

fn measure(call: &mut Call, work: impl FnOnce(&mut Channel) -> io::Result<u64>) -> Option<Value> {
    answer(wait_for(call, work), |size| Value::int(size as i64).unwrap_or(Value::NIL))
}

fn truncate(call: &mut Call) -> Option<Value> {
    let size = call.argument(1).as_size()? as u64;
    act(call, |channel| channel.truncate(size))
}

/// Takes whether the lock is to be exclusive, and answers whether it was free.
fn try_lock(call: &mut Call) -> Option<Value> {
    let is_exclusive = call.argument(1).as_bool()?;
    let locked = wait_for(call, |channel| {
        // What was read ahead may be changed by the time that the lock is granted.
        let file = channel.settled()?;
        match if is_exclusive { file.try_lock() } else { file.try_lock_shared() } {
            Err(TryLockError::WouldBlock) => Ok(false),
            Err(TryLockError::Error(error)) => Err(error),
            Ok(()) => Ok(true),
        }
    });
    answer(locked, Value::from)
}

fn seek(call: &mut Call) -> Option<Value> {
    let position = call.argument(1).as_size()? as u64;
    act(call, |channel| channel.settled()?.seek(SeekFrom::Start(position)).map(drop))
}

/// Reads ahead until `wanted` names a number of bytes or the channel ends, and has `take` make them a value.
/// `wanted` is given the bytes that are ready, and how many of them it has already seen.
fn read(
    call: &mut Call,
    handle_index: usize,
    wanted: impl Fn(&[u8], usize) -> Option<usize>,
    take: impl Fn(&Worker, &mut Channel, usize) -> Option<Value>,
) -> Option<Value> {
    let entry = match Entry::of(call, handle_index) {
        Ok(entry) => entry,
        Err(error) => return answer(Err(error), |()| Value::NIL),
    };
    let mut ended = false;
    loop {
        if let Some(mut channel) = entry.channel.try_lock()
            && let Some(count) = wanted(channel.ready(), 0).or(ended.then(|| channel.ready().len()))
        {
            return take(call, &mut channel, count);
        }
        let limit = call.vm().options().max_heap;
        let read_enough = |channel: &mut Channel| {
            let mut seen = 0;
            while wanted(channel.ready(), seen).is_none() {
                seen = channel.ready().len();
                if seen > limit {
                    return Err(no_memory());
                }
                if !channel.read_ahead()? {
                    return Ok(true);
                }
            }
            Ok(false)
        };
        match call.blocking(|| entry.wait_for(read_enough)) {
            Ok(at_end) => ended = at_end,
            Err(error) => return answer(Err(error), |()| Value::NIL),
        }
    }
}

fn peek_byte(_: &Worker, channel: &mut Channel, _: usize) -> Option<Value> {
    Some(channel.ready().first().map_or(Value::NIL, |&byte| u32::from(byte).into()))
}

fn next_byte(worker: &Worker, channel: &mut Channel, count: usize) -> Option<Value> {
    let byte = peek_byte(worker, channel, count);
    channel.consume(count);
    byte
}

fn next_bytes(worker: &Worker, channel: &mut Channel, count: usize) -> Option<Value> {
    worker.has_room_for(count).then(|| worker.new_bytes(known::BYTE_ARRAY, channel.consume(count)))
}

fn read_count(call: &mut Call) -> Option<Value> {
    let count = if call.argument(0).is_nil() { usize::MAX } else { call.argument(0).as_size()? };
    read(call, 1, |ready, _| (ready.len() >= count).then_some(count), next_bytes)
}

/// Takes two bytes to stop at, which may be the same.
fn read_through(call: &mut Call) -> Option<Value> {
    let &[first, last] = call.argument(0).as_object()?.bytes()? else { return None };
    read(
        call,
        1,
        |ready, seen| memchr::memchr2(first, last, &ready[seen..]).map(|at| seen + at + 1),
        next_bytes,
    )
}

fn write(call: &mut Call) -> Option<Value> {
    let (data, mut room) = (call.argument(0), [0; 4]);
    let bytes = if let Some(text) = Text::of(data) {
        utf8(text)
    } else if let Some(code) = data.as_character() {
        scalar(code).encode_utf8(&mut room).as_bytes().into()
    } else if let Some(byte) = data.as_int() {
        room[0] = byte.try_into().ok()?;
        room[..1].into()
    } else {
        data.as_object()?.bytes()?.into()
    };
    let written = Entry::of(call, 1).and_then(|entry| {
        if !entry.is_writable {
            return Err(io::Error::from_raw_os_error(libc::EACCES));
        }
        if entry.channel.try_lock().is_some_and(|mut channel| channel.hold(&bytes)) {
            return Ok(());
        }
        let bytes = bytes.into_owned();
        call.blocking(|| entry.wait_for(|channel| channel.write(&bytes)))
    });
    answer(written, |()| Value::NIL)
}
