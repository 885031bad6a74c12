//! Memory for machine code. It is mapped twice, so that no address is both writable and executable.

use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

const CAPACITY: usize = 512 << 20;
const ALIGNMENT: usize = 64;

#[derive(Default)]
pub(super) struct Arena {
    /// The address of the writable view, once both are mapped.
    writable: OnceLock<Option<usize>>,
    executable: AtomicUsize,
    /// The length of each free stretch, by offset.
    free: Mutex<BTreeMap<usize, usize>>,
}

/// A stretch of an arena, which is given back when this is dropped.
pub(super) struct Allocation {
    arena: Arc<Arena>,
    offset: usize,
    pub(super) length: usize,
}

#[cfg(target_os = "linux")]
fn map_twice() -> Option<(usize, usize)> {
    // SAFETY: the descriptor is new and ours, and the mappings are at addresses that the system chooses.
    unsafe {
        let file = libc::memfd_create(c"weft-code".as_ptr(), libc::MFD_CLOEXEC);
        (file >= 0).then_some(())?;
        let is_sized = libc::ftruncate(file, CAPACITY as libc::off_t) == 0;
        let map =
            |protection| libc::mmap(std::ptr::null_mut(), CAPACITY, protection, libc::MAP_SHARED, file, 0);
        let views = [map(libc::PROT_READ | libc::PROT_WRITE), map(libc::PROT_READ | libc::PROT_EXEC)];
        libc::close(file);
        (is_sized && !views.contains(&libc::MAP_FAILED)).then(|| (views[0] as usize, views[1] as usize))
    }
}

#[cfg(not(target_os = "linux"))]
fn map_twice() -> Option<(usize, usize)> {
    None
}

impl Arena {
    #[inline(always)]
    pub(super) fn contains(&self, address: usize) -> bool {
        let start = self.executable.load(Relaxed);
        start != 0 && address.wrapping_sub(start) < CAPACITY
    }

    /// Copies `bytes`, which must not depend on their address, into the first stretch that has room.
    pub(super) fn place(self: &Arc<Arena>, bytes: &[u8]) -> Option<Allocation> {
        let writable = (*self.writable.get_or_init(|| {
            let (writable, executable) = map_twice()?;
            self.executable.store(executable, Relaxed);
            self.free.lock().insert(0, CAPACITY);
            Some(writable)
        }))?;
        let length = bytes.len().next_multiple_of(ALIGNMENT);
        let mut free = self.free.lock();
        let (&offset, &room) = free.iter().find(|&(_, &room)| room >= length)?;
        free.remove(&offset);
        free.extend((room > length).then_some((offset + length, room - length)));
        // SAFETY: the stretch is inside the writable view, and was free, so nothing runs in it.
        unsafe { std::ptr::copy_nonoverlapping(bytes.as_ptr(), (writable + offset) as *mut u8, bytes.len()) };
        Some(Allocation { arena: self.clone(), offset, length })
    }
}

impl Drop for Arena {
    fn drop(&mut self) {
        if let Some(&Some(writable)) = self.writable.get() {
            for view in [writable, *self.executable.get_mut()] {
                // SAFETY: every allocation holds the arena, so none is left.
                unsafe { libc::munmap(view as *mut libc::c_void, CAPACITY) };
            }
        }
    }
}

impl Allocation {
    pub(super) fn address(&self) -> usize {
        self.arena.executable.load(Relaxed) + self.offset
    }
}

impl Drop for Allocation {
    fn drop(&mut self) {
        let mut free = self.arena.free.lock();
        let length = self.length + free.remove(&(self.offset + self.length)).unwrap_or(0);
        match free.range_mut(..self.offset).next_back() {
            Some((&start, room)) if start + *room == self.offset => *room += length,
            _ => _ = free.insert(self.offset, length),
        }
    }
}
