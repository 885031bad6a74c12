//! Pipes, which never block: a read or a write does what it can at once. All waiting is done by `channelAwait`.

use super::{Entry, adopt, wait_for};
use crate::file::answer;
use nix::fcntl::{FcntlArg, OFlag, fcntl};
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use weft_runtime::{Call, Primitive, Value, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("channelPipe", create),
    ("channelReadNow", read_now),
    ("channelWriteNow", write_now),
    ("channelAwait", await_any),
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

/// Takes an Array of handles, and the milliseconds to wait at most. Returns when one of them can be written, if it is
/// open for that, or else read. One that is closed ends the wait at once.
fn await_any(call: &mut Call) -> Option<Value> {
    let limit = PollTimeout::from(u16::try_from(call.argument(1).as_int()?).ok()?);
    let handles = call.argument(0).as_object().filter(|handles| handles.key() == known::ARRAY)?;
    let entries: io::Result<Vec<_>> =
        handles.values().map(|handle| Entry::named(call.vm(), handle)).collect();
    let _ = call.blocking(|| {
        // Duplicates, since another process may close a channel during the wait.
        let interest = |entry: &std::sync::Arc<Entry>| {
            let event = if entry.is_writable { PollFlags::POLLOUT } else { PollFlags::POLLIN };
            Ok((entry.channel.lock().duplicate()?, event))
        };
        let interests = entries?.iter().map(interest).collect::<io::Result<Vec<(OwnedFd, _)>>>()?;
        let mut polled: Vec<_> =
            interests.iter().map(|(file, event)| PollFd::new(file.as_fd(), *event)).collect();
        io::Result::Ok(poll(&mut polled, limit)?)
    });
    Some(Value::NIL)
}
