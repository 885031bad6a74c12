//! Memory for machine code. It is mapped twice, so that no address is both writable and executable.

use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

const ALIGNMENT: usize = 64;

pub(crate) struct Arena {
    capacity: usize,
    /// The address of the writable view, once both are mapped.
    writable: OnceLock<Option<usize>>,
    executable: AtomicUsize,
    /// The length of each free stretch, by offset.
    free: Mutex<BTreeMap<usize, usize>>,
    /// No code has lain at this offset or above.
    untouched: AtomicUsize,
    can_reuse: OnceLock<bool>,
}

/// A stretch of an arena, which is given back when this is dropped.
pub(crate) struct Allocation {
    arena: Arc<Arena>,
    offset: usize,
    pub(crate) length: usize,
}

#[cfg(target_os = "linux")]
fn map_twice(capacity: usize) -> Option<(usize, usize)> {
    let (protection, flags) =
        (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_SHARED | libc::MAP_ANON | libc::MAP_NORESERVE);
    // SAFETY: the mappings are new, at addresses that the system chooses. Remapping no bytes of a shared
    // mapping makes a second view of it.
    unsafe {
        let writable = libc::mmap(std::ptr::null_mut(), capacity, protection, flags, -1, 0);
        (writable != libc::MAP_FAILED).then_some(())?;
        let executable = libc::mremap(writable, 0, capacity, libc::MREMAP_MAYMOVE);
        let is_mapped = executable != libc::MAP_FAILED
            && libc::mprotect(executable, capacity, libc::PROT_READ | libc::PROT_EXEC) == 0;
        is_mapped.then_some((writable as usize, executable as usize))
    }
}

#[cfg(not(target_os = "linux"))]
fn map_twice(_: usize) -> Option<(usize, usize)> {
    None
}

/// Has every thread of this program drop the instructions that it has fetched, as the processor manuals ask before
/// code runs where other code was. Answers whether the system did.
#[cfg(target_os = "linux")]
fn serialise_threads() -> bool {
    // SAFETY: the call takes no pointer, and changes no memory.
    let call = |command: libc::c_int| unsafe { libc::syscall(libc::SYS_membarrier, command, 0, 0) } == 0;
    let serialise = || call(libc::MEMBARRIER_CMD_PRIVATE_EXPEDITED_SYNC_CORE);
    serialise() || call(libc::MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED_SYNC_CORE) && serialise()
}

#[cfg(not(target_os = "linux"))]
fn serialise_threads() -> bool {
    false
}

impl Arena {
    pub(crate) fn new(capacity: usize) -> Arena {
        let (writable, executable, free, untouched, can_reuse) = Default::default();
        Arena { capacity, writable, executable, free, untouched, can_reuse }
    }

    #[inline(always)]
    pub(crate) fn contains(&self, address: usize) -> bool {
        let start = self.executable.load(Relaxed);
        start != 0 && address.wrapping_sub(start) < self.capacity
    }

    /// The byte that describes a native PC, if `pc` is one.
    #[inline(always)]
    pub(crate) fn resumption_byte(&self, pc: usize) -> Option<u8> {
        // SAFETY: the executable view is readable, and a native PC lies eight bytes after its byte.
        self.contains(pc).then(|| unsafe { weft_heap::memory::read(pc - 8) })
    }

    /// Copies `bytes`, which must not depend on their address, into the first stretch that has room.
    pub(crate) fn place(self: &Arc<Arena>, bytes: &[u8]) -> Option<Allocation> {
        let writable = (*self.writable.get_or_init(|| {
            let (writable, executable) = map_twice(self.capacity)?;
            self.executable.store(executable, Relaxed);
            self.free.lock().insert(0, self.capacity);
            Some(writable)
        }))?;
        let length = bytes.len().next_multiple_of(ALIGNMENT);
        let mut free = self.free.lock();
        let untouched = self.untouched.load(Relaxed);
        let fits = |(&start, &room): (&usize, &usize)| {
            let is_usable = start >= untouched || *self.can_reuse.get_or_init(serialise_threads);
            let offset = if is_usable { start } else { untouched };
            (offset + length <= start + room).then_some((offset, start + room))
        };
        let (offset, end) = free.iter().find_map(fits)?;
        // What lies before `offset` in its stretch can never be used.
        let start = *free.range(..=offset).next_back()?.0;
        free.remove(&start);
        free.extend((offset + length < end).then_some((offset + length, end - offset - length)));
        self.untouched.fetch_max(offset + length, Relaxed);
        // SAFETY: the stretch is inside the writable view, and was free, so nothing runs in it.
        unsafe { std::ptr::copy_nonoverlapping(bytes.as_ptr(), (writable + offset) as *mut u8, bytes.len()) };
        drop(free);
        let allocation = Allocation { arena: self.clone(), offset, length };
        (offset >= untouched || serialise_threads()).then_some(allocation)
    }
}

impl Drop for Arena {
    fn drop(&mut self) {
        if let Some(&Some(writable)) = self.writable.get() {
            for view in [writable, *self.executable.get_mut()] {
                // SAFETY: every allocation holds the arena, so none is left.
                unsafe { libc::munmap(view as *mut libc::c_void, self.capacity) };
            }
        }
    }
}

impl Allocation {
    pub(crate) fn address(&self) -> usize {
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
