//! Pipes, which never block: a read or a write does what it can at once. All waiting is done by `channelAwait`, which parks.

use super::{Entry, adopt, wait_for};
use crate::entropy;
use crate::file::answer;
use mio::unix::SourceFd;
use mio::{Events, Interest, Poll, Token};
use nix::fcntl::{FcntlArg, OFlag, fcntl};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::{AsFd, AsRawFd};
use std::sync::Arc;
use std::time::Duration;
use weft_runtime::{Call, Direction, Primitive, Value, Watch, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("channelPipe", create),
    ("channelReadNow", read_now),
    ("channelWriteNow", write_now),
    ("channelGather", gather),
    ("channelAwait", await_any),
    ("channelScatter", scatter),
];

/// All that a pipe holds.
const PIPE_BYTES: usize = 64 << 10;

/// Answers the handles of the end to read and the end to write.
fn create(call: &mut Call) -> Option<Value> {
    let ends = io::pipe().and_then(|(reader, writer)| {
        fcntl(&reader, FcntlArg::F_SETFL(OFlag::O_NONBLOCK))?;
        fcntl(&writer, FcntlArg::F_SETFL(OFlag::O_NONBLOCK))?;
        Ok((reader, writer))
    });
    answer(ends, |(reader, writer)| {
        call.new_array(&[adopt(call.vm(), reader, false), adopt(call.vm(), writer, true)])
    })
}

fn unless_it_must_wait<T>(result: io::Result<T>) -> io::Result<Option<T>> {
    match result {
        Err(error) if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) => Ok(None),
        result => result.map(Some),
    }
}

/// Answers some bytes, none at the end, or nil if there is nothing yet.
fn read_now(call: &mut Call) -> Option<Value> {
    let mut block = vec![0; PIPE_BYTES];
    let count = wait_for(call, |channel| unless_it_must_wait(channel.file()?.read(&mut block)));
    answer(count, |count| {
        count.map_or(Value::NIL, |count| call.new_bytes(known::BYTE_ARRAY, &block[..count]))
    })
}

/// Takes bytes and how many of them to skip, and answers how many more were written.
fn write_now(call: &mut Call) -> Option<Value> {
    let bytes = call.argument(1).as_object()?.bytes()?.get(call.argument(2).as_size()?..)?;
    let block = bytes[..bytes.len().min(PIPE_BYTES)].to_vec();
    let count = wait_for(call, |channel| unless_it_must_wait(channel.file()?.write(&block)));
    answer(count, |count| Value::size(count.unwrap_or(0)))
}

/// Channels that a process waits for together. The set is itself a descriptor, which is readable when one is ready.
struct Set {
    poll: Mutex<Poll>,
    watch: Watch,
}

struct Sets(Mutex<(FxHashMap<usize, Arc<Set>>, usize)>);

impl Default for Sets {
    fn default() -> Sets {
        Sets(Mutex::new((FxHashMap::default(), entropy::serial_number())))
    }
}

/// Takes an Array of handles. Answers the handle of a set of them, or nil if one is closed.
fn gather(call: &mut Call) -> Option<Value> {
    let handles = call.argument(0).as_instance(known::ARRAY)?;
    let entries: io::Result<Vec<_>> =
        handles.values().map(|handle| Entry::named(call.vm(), handle)).collect();
    let poll = call.blocking(|| {
        let poll = Poll::new()?;
        for entry in entries? {
            // The set holds on to what the duplicate stood for, until the channel is closed.
            let descriptor = entry.channel.lock().duplicate()?;
            let interest = if entry.is_writable { Interest::WRITABLE } else { Interest::READABLE };
            match poll.registry().register(&mut SourceFd(&descriptor.as_raw_fd()), Token(0), interest) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                result => result?,
            }
        }
        io::Result::Ok(poll)
    });
    let set =
        poll.and_then(|poll| Ok(Set { watch: call.watch(poll.registry().as_fd())?, poll: Mutex::new(poll) }));
    let (Ok(set), sets) = (set, call.vm().extension::<Sets>()) else { return Some(Value::NIL) };
    let (sets, last_handle) = &mut *sets.0.lock();
    *last_handle += 1;
    sets.insert(*last_handle, Arc::new(set));
    Some(Value::size(*last_handle))
}

/// Takes a set, and the milliseconds to wait at most. Returns when one of its channels can be written, if it is open
/// for that, or else read.
fn await_any(call: &mut Call) -> Option<Value> {
    let (handle, limit) =
        (call.argument(0).as_size()?, Duration::from_millis(call.argument(1).as_size()? as u64));
    let set = call.vm().extension::<Sets>().0.lock().0.get(&handle)?.clone();
    let _ = set.watch.attempt(Direction::Read, || {
        let mut events = Events::with_capacity(1);
        set.poll.lock().poll(&mut events, Some(Duration::ZERO))?;
        if events.is_empty() { Err(ErrorKind::WouldBlock.into()) } else { Ok(()) }
    });
    call.wait_for(&set.watch, Direction::Read, Some(limit))
}

fn scatter(call: &mut Call) -> Option<Value> {
    let set = call.vm().extension::<Sets>().0.lock().0.remove(&call.argument(0).as_size()?)?;
    call.unwatch(&set.watch);
    Some(Value::NIL)
}
