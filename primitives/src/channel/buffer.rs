//! An open file or standard stream, with its buffers. Nothing here touches the heap.
//!
//! At most one of the two buffers holds anything, so the position that a program sees is the device's,
//! less what has been read ahead, plus what has been held back.

use super::c_stream::CStream;
use crate::stdio;
use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read, Seek, SeekFrom, Write};
use std::os::fd::{AsFd, OwnedFd};

/// Large enough that system calls cost little, small enough that a pipe takes it in one piece.
const BUFFER_BYTES: usize = 32 << 10;

pub(super) enum Device {
    /// The end is remembered, or a terminal would be asked again after each Ctrl-D.
    Input {
        ended: bool,
    },
    Output {
        is_terminal: bool,
    },
    Error,
    File(File),
    Closed,
}

pub(super) struct Channel {
    device: Device,
    input: Vec<u8>,
    consumed: usize,
    output: Vec<u8>,
    c_stream: Option<CStream>,
}

pub(super) fn not_open() -> io::Error {
    io::Error::from_raw_os_error(libc::EBADF)
}

pub(super) fn no_memory() -> io::Error {
    io::Error::from_raw_os_error(libc::ENOMEM)
}

impl Channel {
    pub(super) fn new(device: Device) -> Channel {
        Channel { device, input: Vec::new(), consumed: 0, output: Vec::new(), c_stream: None }
    }

    pub(super) fn standard_output() -> Channel {
        Channel::new(Device::Output { is_terminal: io::stdout().is_terminal() })
    }

    /// What has been read ahead.
    pub(super) fn ready(&self) -> &[u8] {
        &self.input[self.consumed..]
    }

    pub(super) fn consume(&mut self, count: usize) -> &[u8] {
        self.consumed += count;
        &self.input[self.consumed - count..self.consumed]
    }

    /// Reads further ahead, and answers whether there was more.
    pub(super) fn read_ahead(&mut self) -> io::Result<bool> {
        self.flush()?;
        self.input.drain(..std::mem::take(&mut self.consumed));
        let mut block = vec![0; BUFFER_BYTES];
        let count = loop {
            let result = match &mut self.device {
                Device::Input { ended: true } => Ok(0),
                Device::Input { ended } => stdio::read(&mut block).inspect(|&count| *ended = count == 0),
                Device::File(file) => file.read(&mut block),
                _ => Err(not_open()),
            };
            match result {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                result => break result?,
            }
        };
        // One long read must not leave a large buffer for good.
        self.input.shrink_to(2 * (self.input.len() + BUFFER_BYTES));
        self.input.try_reserve(count).map_err(|_| no_memory())?;
        self.input.extend_from_slice(&block[..count]);
        Ok(count > 0)
    }

    /// Takes `bytes` if that needs no system call.
    pub(super) fn hold(&mut self, bytes: &[u8]) -> bool {
        let may_wait = match self.device {
            Device::Output { is_terminal } => !(is_terminal && bytes.contains(&b'\n')),
            Device::File(_) => self.ready().is_empty(),
            _ => false,
        };
        let held = may_wait && self.output.len() + bytes.len() <= BUFFER_BYTES;
        if held {
            self.output.extend_from_slice(bytes);
        }
        held
    }

    pub(super) fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        if !self.ready().is_empty() {
            self.settled()?;
        }
        if self.hold(bytes) {
            return Ok(());
        }
        self.output.extend_from_slice(bytes);
        self.flush()
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        let result = match &mut self.device {
            _ if self.output.is_empty() => Ok(()),
            Device::Output { .. } => stdio::write(io::stdout().lock(), &self.output),
            // There is nowhere to report this failure, and trying to would fail again without end.
            Device::Error => stdio::write(io::stderr().lock(), &self.output).or(Ok(())),
            Device::File(file) => file.write_all(&self.output),
            Device::Input { .. } | Device::Closed => Err(not_open()),
        };
        self.output.clear();
        self.output.shrink_to(2 * BUFFER_BYTES);
        result
    }

    /// The file, with all that was written in it.
    pub(super) fn file(&mut self) -> io::Result<&mut File> {
        self.flush()?;
        match &mut self.device {
            Device::File(file) => Ok(file),
            _ => Err(io::Error::from_raw_os_error(libc::ESPIPE)),
        }
    }

    pub(super) fn position(&mut self) -> io::Result<u64> {
        Ok(self.file()?.stream_position()?.saturating_sub(self.ready().len() as u64))
    }

    /// The file, at the position that the program sees and with both buffers empty.
    pub(super) fn settled(&mut self) -> io::Result<&mut File> {
        let ahead = self.ready().len();
        self.file()?.seek(SeekFrom::Current(-(ahead as i64)))?;
        self.consume(ahead);
        self.file()
    }

    /// As when a file is opened to be replaced, a pipe or a terminal has nothing to cut off.
    pub(super) fn truncate(&mut self, size: u64) -> io::Result<()> {
        match &self.device {
            Device::File(file) if file.metadata()?.is_file() => self.settled()?.set_len(size),
            Device::Closed => Err(not_open()),
            _ => Ok(()),
        }
    }

    pub(super) fn duplicate(&mut self) -> io::Result<OwnedFd> {
        self.flush()?;
        match self.device {
            Device::Input { .. } => io::stdin().as_fd().try_clone_to_owned(),
            Device::Output { .. } => io::stdout().as_fd().try_clone_to_owned(),
            Device::Error => io::stderr().as_fd().try_clone_to_owned(),
            Device::File(_) if self.ready().is_empty() => self.file()?.as_fd().try_clone_to_owned(),
            Device::File(_) => self.settled()?.as_fd().try_clone_to_owned(),
            Device::Closed => Err(not_open()),
        }
    }

    /// The address of a `FILE` for the same open file, which lasts until the channel is closed.
    pub(super) fn c_stream(&mut self) -> io::Result<u64> {
        self.flush()?;
        let stream = match self.c_stream.take() {
            Some(stream) => stream,
            None => CStream::on(self.duplicate()?)?,
        };
        Ok(self.c_stream.insert(stream).address())
    }

    /// A standard stream, which may have been opened by name, is only flushed.
    pub(super) fn close(&mut self) -> io::Result<()> {
        let result = self.flush();
        if !matches!(self.device, Device::File(_)) {
            return result;
        }
        // Some file systems tell of a failed write only now. The descriptor is gone whatever the answer.
        let closed = match std::mem::replace(self, Channel::new(Device::Closed)).device {
            Device::File(file) => nix::unistd::close(file),
            _ => Ok(()),
        };
        result.and(closed.map_err(io::Error::from))
    }
}
