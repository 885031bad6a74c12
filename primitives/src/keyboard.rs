//! Standard input, which the program shares with the debugger's line editor.
//!
//! A stopped program may be in the middle of a read, and must not take the keys that are meant for the prompt.

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use parking_lot::{Mutex, MutexGuard};
use std::io::{self, IsTerminal, Read};
use std::os::fd::AsFd;

/// A static, since all the VMs of an operating-system process have the one terminal.
static KEYBOARD: Mutex<()> = Mutex::new(());

/// Keeps programs from reading the terminal until the guard is dropped.
pub fn reserve() -> MutexGuard<'static, ()> {
    KEYBOARD.lock()
}

fn has_input(timeout: PollTimeout) -> io::Result<bool> {
    Ok(poll(&mut [PollFd::new(io::stdin().as_fd(), PollFlags::POLLIN)], timeout)? > 0)
}

/// `block` must be larger than the standard library's buffer, so that nothing stays behind in that.
pub(crate) fn read(block: &mut [u8]) -> io::Result<usize> {
    if !io::stdin().is_terminal() {
        return io::stdin().read(block);
    }
    loop {
        has_input(PollTimeout::NONE)?;
        let _reserved = reserve();
        if has_input(PollTimeout::ZERO)? {
            return io::stdin().read(block);
        }
    }
}
