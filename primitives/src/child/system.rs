//! The calls about a child that the standard library lacks. The child must not have been waited for, or its number
//! could be another's by now.

use std::io;
use std::os::fd::OwnedFd;
use std::process::Child;

pub(super) fn signal(child: &Child, signal: i32) -> io::Result<()> {
    // SAFETY: the call takes only numbers.
    nix::Error::result(unsafe { libc::kill(child.id() as libc::pid_t, signal) })?;
    Ok(())
}

/// A descriptor that becomes readable when the child ends.
#[cfg(target_os = "linux")]
pub(super) fn watch(child: &Child) -> io::Result<OwnedFd> {
    use std::os::fd::FromRawFd;
    // SAFETY: the call takes only numbers.
    let descriptor = nix::Error::result(unsafe { libc::syscall(libc::SYS_pidfd_open, child.id(), 0) })?;
    // SAFETY: the descriptor is new, so nothing else owns it.
    Ok(unsafe { OwnedFd::from_raw_fd(descriptor as i32) })
}

#[cfg(not(target_os = "linux"))]
pub(super) fn watch(_: &Child) -> io::Result<OwnedFd> {
    Err(io::Error::from_raw_os_error(libc::ENOSYS))
}
