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
    let (protection, flags) =
        (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_SHARED | libc::MAP_ANON | libc::MAP_NORESERVE);
    // SAFETY: the mappings are new, at addresses that the system chooses. Remapping no bytes of a shared
    // mapping makes a second view of it.
    unsafe {
        let writable = libc::mmap(std::ptr::null_mut(), CAPACITY, protection, flags, -1, 0);
        (writable != libc::MAP_FAILED).then_some(())?;
        let executable = libc::mremap(writable, 0, CAPACITY, libc::MREMAP_MAYMOVE);
        let is_mapped = executable != libc::MAP_FAILED
            && libc::mprotect(executable, CAPACITY, libc::PROT_READ | libc::PROT_EXEC) == 0;
        is_mapped.then_some((writable as usize, executable as usize))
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

    /// The byte that describes a native PC, if `pc` is one.
    #[inline(always)]
    pub(super) fn resumption_byte(&self, pc: usize) -> Option<u8> {
        // SAFETY: the executable view is readable, and a native PC lies eight bytes after its byte.
        self.contains(pc).then(|| unsafe { weft_heap::memory::read(pc - 8) })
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
