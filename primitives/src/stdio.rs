//! The standard streams. What is here is static, since all the VMs of an operating-system process share them.
//!
//! Any process that shares a stream can make it non-blocking, so each read and write is ready to wait by itself.

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use parking_lot::{Mutex, MutexGuard};
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::sync::OnceLock;

static KEYBOARD: Mutex<()> = Mutex::new(());
static READER_HAS_LEFT: OnceLock<fn()> = OnceLock::new();

/// Keeps programs from reading the terminal until the guard is dropped. A stopped program may be in the middle of a
/// read, and must not take the keys that are meant for the debugger's prompt.
pub fn reserve_keyboard() -> MutexGuard<'static, ()> {
    KEYBOARD.lock()
}

/// Has `action` run before a write fails because standard output or standard error is a closed pipe.
pub fn when_reader_leaves(action: fn()) {
    READER_HAS_LEFT.get_or_init(|| action);
}

fn is_ready(stream: BorrowedFd, event: PollFlags, timeout: PollTimeout) -> io::Result<bool> {
    loop {
        match poll(&mut [PollFd::new(stream, event)], timeout) {
            // No `SA_RESTART` holds for `poll`.
            Err(nix::Error::EINTR) => {}
            result => return Ok(result? > 0),
        }
    }
}

fn persist<S: AsFd, T>(
    stream: &mut S,
    event: PollFlags,
    mut attempt: impl FnMut(&mut S) -> io::Result<T>,
) -> io::Result<T> {
    loop {
        match attempt(stream) {
            Err(error) if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) => {
                is_ready(stream.as_fd(), event, PollTimeout::NONE)?;
            }
            result => return result,
        }
    }
}

/// Reads or writes a stream as if it were blocking.
pub struct Patient<S>(pub S);

impl<S: Read + AsFd> Read for Patient<S> {
    fn read(&mut self, block: &mut [u8]) -> io::Result<usize> {
        persist(&mut self.0, PollFlags::POLLIN, |stream| stream.read(block))
    }
}

impl<S: Write + AsFd> Write for Patient<S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        persist(&mut self.0, PollFlags::POLLOUT, |stream| stream.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        persist(&mut self.0, PollFlags::POLLOUT, Write::flush)
    }
}

/// `block` must be larger than the standard library's buffer, so that nothing stays behind in that.
pub(crate) fn read(block: &mut [u8]) -> io::Result<usize> {
    persist(&mut io::stdin(), PollFlags::POLLIN, |input| {
        let keyboard = input.is_terminal().then(reserve_keyboard);
        if keyboard.is_some() && !is_ready(input.as_fd(), PollFlags::POLLIN, PollTimeout::ZERO)? {
            return Err(ErrorKind::WouldBlock.into());
        }
        input.read(block)
    })
}

pub(crate) fn write(mut stream: impl Write + AsFd, mut bytes: &[u8]) -> io::Result<()> {
    let result = persist(&mut stream, PollFlags::POLLOUT, |stream| {
        while !bytes.is_empty() {
            match stream.write(bytes)? {
                0 => return Err(ErrorKind::WriteZero.into()),
                count => bytes = &bytes[count..],
            }
        }
        stream.flush()
    });
    if result.as_ref().is_err_and(|error| error.kind() == ErrorKind::BrokenPipe) {
        READER_HAS_LEFT.get().inspect(|action| action());
    }
    result
}
