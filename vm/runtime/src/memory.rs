//! Address space from the operating system. Pages read as zero and cost nothing until they are touched.

use std::ptr;

pub(crate) struct Region {
    start: usize,
    length: usize,
}

/// A multiple of the page size on every supported system, and the size of a huge page on x86-64.
pub(crate) const GRANULE: usize = 2 << 20;

pub(crate) fn physical_bytes() -> usize {
    // SAFETY: `sysconf` only reads a setting.
    let (pages, size) = unsafe { (libc::sysconf(libc::_SC_PHYS_PAGES), libc::sysconf(libc::_SC_PAGESIZE)) };
    usize::try_from(pages.saturating_mul(size)).unwrap_or(4 << 30)
}

impl Region {
    pub(crate) fn reserve(length: usize) -> Option<Region> {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANON | libc::MAP_NORESERVE;
        // SAFETY: a new anonymous mapping at an address that the system chooses touches nothing of ours.
        let start =
            unsafe { libc::mmap(ptr::null_mut(), length, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0) };
        (start != libc::MAP_FAILED).then(|| Region { start: start as usize, length })
    }

    pub(crate) fn start(&self) -> usize {
        self.start
    }

    pub(crate) fn end(&self) -> usize {
        self.start + self.length
    }

    /// Gives back the whole granules between two addresses. Nothing there may be in use.
    pub(crate) fn release(&self, from: usize, to: usize) {
        self.advise(from, to, libc::MADV_DONTNEED);
    }

    /// Asks for huge pages, which make a large heap much cheaper to touch.
    pub(crate) fn prefer_huge_pages(&self, from: usize, to: usize) {
        #[cfg(target_os = "linux")]
        self.advise(from, to, libc::MADV_HUGEPAGE);
        #[cfg(not(target_os = "linux"))]
        let _ = (from, to);
    }

    pub(crate) fn populate(&self, from: usize, to: usize) {
        let from = from.max(self.start) & !0xffff;
        #[cfg(target_os = "linux")]
        // SAFETY: the advice changes no contents, and an old kernel merely refuses it.
        unsafe {
            libc::madvise(from as *mut libc::c_void, to.min(self.end()) - from, libc::MADV_POPULATE_WRITE)
        };
        #[cfg(not(target_os = "linux"))]
        let _ = (from, to);
    }

    /// For a region of which only scattered pages are touched.
    pub(crate) fn refuse_huge_pages(&self) {
        #[cfg(target_os = "linux")]
        self.advise(self.start, self.end(), libc::MADV_NOHUGEPAGE);
    }

    fn advise(&self, from: usize, to: usize, advice: libc::c_int) {
        let (from, to) =
            (from.max(self.start).next_multiple_of(GRANULE), to.min(self.end()) / GRANULE * GRANULE);
        if from < to {
            // SAFETY: the range lies inside this mapping, and the caller has given up its contents.
            unsafe { libc::madvise(from as *mut libc::c_void, to - from, advice) };
        }
    }
}

impl Drop for Region {
    fn drop(&mut self) {
        // SAFETY: the mapping is ours, and its owner outlives every address into it.
        unsafe { libc::munmap(self.start as *mut libc::c_void, self.length) };
    }
}

/// Contract: `address` holds a `T` that no other thread is writing.
#[inline(always)]
pub(crate) fn read<T: Copy>(address: usize) -> T {
    // SAFETY: by the contract above.
    unsafe { (address as *const T).read() }
}

/// Contract: `address` has room for a `T`, and no other thread is using it.
#[inline(always)]
pub(crate) fn write<T>(address: usize, value: T) {
    // SAFETY: by the contract above.
    unsafe { (address as *mut T).write(value) }
}

/// Contract: `address` holds a `T` for as long as the answer is used.
#[inline(always)]
pub(crate) fn borrow<'a, T>(address: usize) -> &'a T {
    // SAFETY: by the contract above.
    unsafe { &*(address as *const T) }
}

/// Copies words upwards in memory order, so the ranges may overlap when `to` is the lower.
/// Contract: both ranges are mapped, and nobody else is using the target.
#[inline(always)]
pub(crate) fn copy_words(from: usize, to: usize, count: usize) {
    let (from, to) = (from as *const u64, to as *mut u64);
    // SAFETY: by the contract above.
    unsafe {
        if count > 16 {
            ptr::copy(from, to, count);
        } else {
            // Volatile keeps the compiler from turning a short loop into a call.
            (0..count).for_each(|index| to.add(index).write_volatile(from.add(index).read()));
        }
    }
}

/// Writes little-endian words. Contract: the range is mapped, and nobody else is using it.
pub(crate) fn write_words(to: usize, words: &[[u8; 8]]) {
    // SAFETY: by the contract above.
    let target = unsafe { std::slice::from_raw_parts_mut(to as *mut u64, words.len()) };
    target.iter_mut().zip(words).for_each(|(to, &from)| *to = u64::from_le_bytes(from));
}

/// Contract: the range is mapped, and nobody else is using it.
#[inline(always)]
pub(crate) fn fill_words(to: usize, count: usize, bits: u64) {
    // SAFETY: by the contract above.
    unsafe { std::slice::from_raw_parts_mut(to as *mut u64, count) }.fill(bits);
}
