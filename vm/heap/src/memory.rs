//! Address space from the operating system. Pages read as zero and cost nothing until they are touched.

use std::fs::File;
use std::ops::{Deref, DerefMut};
use std::os::fd::AsRawFd;
use std::ptr;

pub struct Region {
    start: usize,
    length: usize,
}

/// A multiple of the page size on every supported system, and the size of a huge page on x86-64.
pub const GRANULE: usize = 2 << 20;

/// The size of an ordinary page, on the systems where that is largest.
const LARGEST_PAGE: usize = 64 << 10;
const WRITABLE: libc::c_int = libc::PROT_READ | libc::PROT_WRITE;
const BLANK: libc::c_int = libc::MAP_PRIVATE | libc::MAP_ANON | libc::MAP_NORESERVE;

/// The bytes of a file, read in place.
///
/// Contract: the file is replaced rather than written, as images are. A reader must still check only what it has
/// copied, and the program ends with a signal if the file is cut short meanwhile.
pub struct MappedFile(Region);

impl MappedFile {
    /// None for an empty file, and for one that the system cannot map, such as a pipe.
    pub fn of(file: &File) -> Option<MappedFile> {
        let length = usize::try_from(file.metadata().ok().filter(|it| it.is_file())?.len()).ok()?;
        // SAFETY: a new mapping at an address that the system chooses touches nothing of ours.
        let start = unsafe {
            libc::mmap(ptr::null_mut(), length, libc::PROT_READ, libc::MAP_PRIVATE, file.as_raw_fd(), 0)
        };
        (start != libc::MAP_FAILED).then(|| MappedFile(Region { start: start as usize, length }))
    }
}

impl Deref for MappedFile {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        // SAFETY: the mapping is readable and lives as long as `self`; for the rest, by the type's contract.
        unsafe { std::slice::from_raw_parts(self.0.start as *const u8, self.0.length) }
    }
}

/// Words that are zero at first, and take memory only where they are touched.
pub struct BlankWords(Region);

impl BlankWords {
    pub fn reserve(count: usize) -> Option<BlankWords> {
        let region = Region::reserve(count * 8)?;
        region.prefer_huge_pages(region.start + GRANULE, region.end());
        Some(BlankWords(region))
    }
}

impl Deref for BlankWords {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        // SAFETY: the mapping is aligned, lives as long as `self`, and is reached only through it.
        unsafe { std::slice::from_raw_parts(self.0.start as *const u64, self.0.length / 8) }
    }
}

impl DerefMut for BlankWords {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        // SAFETY: as for `deref`.
        unsafe { std::slice::from_raw_parts_mut(self.0.start as *mut u64, self.0.length / 8) }
    }
}

/// The address space that this program may have, if `ulimit -v` limits it.
pub fn address_space_limit() -> Option<usize> {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: the call only fills in `limit`.
    let is_known = unsafe { libc::getrlimit(libc::RLIMIT_AS, &raw mut limit) } == 0;
    usize::try_from(limit.rlim_cur).ok().filter(|_| is_known && limit.rlim_cur != libc::RLIM_INFINITY)
}

/// Starts to fetch `address` into the cache.
#[inline(always)]
pub fn prefetch(address: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults, whatever the address.
    unsafe {
        std::arch::x86_64::_mm_prefetch(address as *const i8, std::arch::x86_64::_MM_HINT_T0)
    };
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

pub fn physical_bytes() -> usize {
    // SAFETY: `sysconf` only reads a setting.
    let (pages, size) = unsafe { (libc::sysconf(libc::_SC_PHYS_PAGES), libc::sysconf(libc::_SC_PAGESIZE)) };
    usize::try_from(pages.saturating_mul(size)).unwrap_or(4 << 30)
}

impl Region {
    pub fn reserve(length: usize) -> Option<Region> {
        Region::reserve_near(0, length)
    }

    /// It starts at `address` if that room is free.
    pub fn reserve_near(address: usize, length: usize) -> Option<Region> {
        // SAFETY: a new anonymous mapping at an address that the system may refuse touches nothing of ours.
        let start = unsafe { libc::mmap(address as *mut libc::c_void, length, WRITABLE, BLANK, -1, 0) };
        (start != libc::MAP_FAILED).then(|| Region { start: start as usize, length })
    }

    /// Fills the unused memory at `address` with `words`. If they are pages of the executable, the system shares
    /// those until they are written, and reads none before it is used.
    pub fn take_over(&self, address: usize, words: &'static [[u8; 8]]) {
        assert!(self.start <= address && address + words.len() * 8 <= self.end());
        let pages = &words[..words.len() * 8 / LARGEST_PAGE * LARGEST_PAGE / 8];
        let shared = if self.share(address, pages.as_flattened()) { pages.len() } else { 0 };
        if shared == 0 {
            self.populate(address, address + words.len() * 8);
        }
        // SAFETY: the range lies in this region, and the caller has not used it.
        unsafe { write_words(address + shared * 8, &words[shared..]) };
    }

    #[cfg(all(target_os = "linux", target_endian = "little"))]
    fn share(&self, address: usize, pages: &'static [u8]) -> bool {
        let (from, to, length) =
            (pages.as_ptr().cast_mut().cast(), address as *mut libc::c_void, pages.len());
        let flags = libc::MREMAP_MAYMOVE | libc::MREMAP_FIXED | libc::MREMAP_DONTUNMAP;
        // SAFETY: the target is ours and unused. The source stays mapped, and reads as before from its file.
        // A kernel that refuses may have unmapped the target by then, so that is made again.
        unsafe {
            let is_shared = libc::mremap(from, length, length, flags, to) == to
                && libc::mprotect(to, length, WRITABLE) == 0;
            if !is_shared && length > 0 {
                assert_eq!(libc::mmap(to, length, WRITABLE, BLANK | libc::MAP_FIXED, -1, 0), to);
            }
            is_shared
        }
    }

    #[cfg(not(all(target_os = "linux", target_endian = "little")))]
    fn share(&self, _: usize, _: &'static [u8]) -> bool {
        false
    }

    pub fn start(&self) -> usize {
        self.start
    }

    pub fn end(&self) -> usize {
        self.start + self.length
    }

    /// Gives back the whole granules between two addresses. Nothing there may be in use.
    pub fn release(&self, from: usize, to: usize) {
        self.advise(from, to, libc::MADV_DONTNEED);
    }

    /// Asks for huge pages, which make a large heap much cheaper to touch.
    pub fn prefer_huge_pages(&self, from: usize, to: usize) {
        #[cfg(target_os = "linux")]
        self.advise(from, to, libc::MADV_HUGEPAGE);
        #[cfg(not(target_os = "linux"))]
        let _ = (from, to);
    }

    pub fn populate(&self, from: usize, to: usize) {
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
    pub fn refuse_huge_pages(&self) {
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

/// # Safety
/// `address` holds a `T` that no other thread is writing.
#[inline(always)]
pub unsafe fn read<T: Copy>(address: usize) -> T {
    // SAFETY: by the contract above.
    unsafe { (address as *const T).read() }
}

/// # Safety
/// `address` has room for a `T`, and no other thread is using it.
#[inline(always)]
pub unsafe fn write<T>(address: usize, value: T) {
    // SAFETY: by the contract above.
    unsafe { (address as *mut T).write(value) }
}

/// # Safety
/// `address` holds a `T` for as long as the answer is used.
#[inline(always)]
pub unsafe fn borrow<'a, T>(address: usize) -> &'a T {
    // SAFETY: by the contract above.
    unsafe { &*(address as *const T) }
}

/// Copies words upwards in memory order, so the ranges may overlap when `to` is the lower.
///
/// # Safety
/// Both ranges are mapped, and nobody else is using the target.
#[inline(always)]
pub unsafe fn copy_words(from: usize, to: usize, count: usize) {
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

/// Writes little-endian words.
///
/// # Safety
/// The range is mapped, and nobody else is using it.
pub unsafe fn write_words(to: usize, words: &[[u8; 8]]) {
    // SAFETY: by the contract above.
    let target = unsafe { std::slice::from_raw_parts_mut(to as *mut u64, words.len()) };
    target.iter_mut().zip(words).for_each(|(to, &from)| *to = u64::from_le_bytes(from));
}

/// # Safety
/// The range is mapped, and nobody else is using it.
#[inline(always)]
pub unsafe fn fill_words(to: usize, count: usize, bits: u64) {
    // SAFETY: by the contract above.
    unsafe { std::slice::from_raw_parts_mut(to as *mut u64, count) }.fill(bits);
}
