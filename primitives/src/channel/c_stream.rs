//! A C `FILE` for an open file. Pharo's file streams have one, and programs give it to `fileno`, `fsync` and `fcntl`.

use std::io;
use std::os::fd::{AsRawFd, IntoRawFd, OwnedFd};
use std::ptr::NonNull;

pub(super) struct CStream(NonNull<libc::FILE>);

// SAFETY: C locks a `FILE` for each use, so any thread may close it.
unsafe impl Send for CStream {}

impl CStream {
    pub(super) fn on(descriptor: OwnedFd) -> io::Result<CStream> {
        // The first mode that the descriptor allows. None of them truncates here.
        let stream = [c"r+", c"r", c"w"].iter().find_map(|mode| {
            // SAFETY: the descriptor is open, and the mode ends in a zero.
            NonNull::new(unsafe { libc::fdopen(descriptor.as_raw_fd(), mode.as_ptr()) })
        });
        let stream = stream.ok_or_else(io::Error::last_os_error)?;
        let _owned_by_the_stream = descriptor.into_raw_fd();
        Ok(CStream(stream))
    }

    pub(super) fn address(&self) -> u64 {
        self.0.as_ptr().expose_provenance() as u64
    }
}

impl Drop for CStream {
    fn drop(&mut self) {
        // SAFETY: `fdopen` made the stream, and only this closes it.
        unsafe { libc::fclose(self.0.as_ptr()) };
    }
}
