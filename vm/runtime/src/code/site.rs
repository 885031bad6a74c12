//! Send sites: the caches in threaded code, which are also the native compiler's feedback.
//!
//! Whatever code a site holds is for its selector, and checks the receiver itself. So workers may read and
//! write a site with no lock, and the worst outcome of a race is another miss.

use super::Code;
use crate::code::essential::Essential;
use crate::names::shield::FROM_LIBRARY;
use crate::{ClassKey, Slot, Value, known};
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU8, AtomicUsize};
use weft_heap::memory;
use weft_heap::raw::{RawSlot, RawValue};

/// What has happened at a site.
pub struct Seen;

impl Seen {
    /// A SmallInteger or Array has answered with the primitive that the word embeds.
    pub(crate) const EMBEDDED: u8 = 1;
    pub(crate) const EMBEDDED_FLOATS: u8 = 2;
    pub const MANY_CLASSES: u8 = 4;
    pub const MANY_BLOCKS: u8 = 8;
    /// A primitive has failed.
    pub const FAILED: u8 = 16;
    /// Arithmetic has had an integer and a Float.
    pub const MIXED: u8 = 32;
    pub const SUPER: u8 = 64;
    /// The site is in a method of the library.
    pub(crate) const LIBRARY: u8 = 128;

    #[inline(always)]
    pub(crate) fn note(site: Option<&Site>, seen: u8) {
        if let Some(site) = site.filter(|site| !site.has(seen)) {
            site.seen.fetch_or(seen, Relaxed);
        }
    }
}

/// Beyond these and the cached one, a site uses the machine's common cache.
type Others = [AtomicUsize; 5];
const MOST_BLOCKS: usize = 2;

#[repr(C)]
pub struct Site {
    cached: AtomicUsize,
    selector: u32,
    arguments: u16,
    embedded: Option<Essential>,
    seen: AtomicU8,
    /// Zero or the address of `Others`. In a send to `super`, the class that has the sending method.
    more: Slot,
}

impl Site {
    pub(crate) const CELLS: usize = size_of::<Site>() / 8;

    pub(crate) fn new(
        unlinked: Code,
        selector: u32,
        arguments: u32,
        embedded: Option<Essential>,
        above: Option<Value>,
        is_in_library: bool,
    ) -> Site {
        let flag = |holds: bool, flag: u8| if holds { flag } else { 0 };
        Site {
            cached: AtomicUsize::new(unlinked.address()),
            seen: AtomicU8::new(flag(above.is_some(), Seen::SUPER) | flag(is_in_library, Seen::LIBRARY)),
            more: Slot::new(above.unwrap_or(Value::from(0))),
            arguments: arguments as u16,
            selector,
            embedded,
        }
    }

    /// The cached code is the site's first word.
    #[inline(always)]
    pub fn address(&self) -> usize {
        std::ptr::from_ref(self) as usize
    }

    #[inline(always)]
    pub(crate) fn cached(&self) -> Code {
        Code::at(self.cached.load(Acquire))
    }

    /// The selector as [`Worker::find_code`](crate::Worker::find_code) takes it: with who sends it.
    #[inline(always)]
    pub fn selector(&self) -> u32 {
        if self.has(Seen::LIBRARY) { self.selector | FROM_LIBRARY } else { self.selector }
    }

    #[inline(always)]
    pub fn arguments(&self) -> usize {
        usize::from(self.arguments)
    }

    #[inline(always)]
    pub fn has(&self, seen: u8) -> bool {
        self.seen.load(Relaxed) & seen != 0
    }

    pub fn embedded(&self) -> Option<Essential> {
        self.embedded
    }

    /// The class above which to look, or nil for an ordinary send.
    pub fn above(&self) -> Value {
        if self.has(Seen::SUPER) { self.more.get() } else { Value::NIL }
    }

    #[inline(always)]
    fn others(&self) -> &[AtomicUsize] {
        match self.more.get().bits() as usize {
            address if address == 0 || self.has(Seen::SUPER) => &[],
            // SAFETY: `record` boxed it, and it is freed only with the site.
            address => unsafe { memory::borrow::<Others>(address) },
        }
    }

    #[inline(always)]
    fn entries(&self) -> impl Iterator<Item = &AtomicUsize> {
        std::iter::once(&self.cached).chain(self.others())
    }

    /// The methods and blocks that have been run from here, the earliest first. Some may be retired.
    #[inline(always)]
    pub fn codes(&self) -> impl Iterator<Item = Code> {
        let addresses = self.entries().map(|entry| entry.load(Acquire)).filter(|&address| address != 0);
        addresses.map(Code::at).filter(|code| code.key != ClassKey::NONE)
    }

    #[inline(always)]
    pub(crate) fn other_for(&self, key: ClassKey) -> Option<Code> {
        let fits = |code: Code| code.key == key && !code.body.is_block && !code.is_retired();
        for entry in self.others() {
            match entry.load(Acquire) {
                0 => break,
                address if fits(Code::at(address)) => return Some(Code::at(address)),
                _ => {}
            }
        }
        Some(self.cached()).filter(|&code| fits(code))
    }

    /// Answers whether there was room.
    fn record(&self, code: Code) -> bool {
        let is_free = |entry: &&AtomicUsize| match entry.load(Acquire) {
            0 => true,
            address => address == code.address() || Code::at(address).is_retired() || self.has(Seen::SUPER),
        };
        if self.entries().find(is_free).is_none() && self.others().is_empty() {
            let others = Box::into_raw(Box::<Others>::default()) as usize;
            if !self.more.compare_and_set(Value::from(0), Value::from_bits(others as u64)) {
                free_others(others);
            }
        }
        self.entries().find(is_free).map(|entry| entry.store(code.address(), Release)).is_some()
    }

    /// Called under the table's lock, so that a retirement cannot be missed.
    pub(crate) fn note_method(&self, code: Code) {
        if !self.record(code) {
            Seen::note(Some(self), Seen::MANY_CLASSES);
        }
        if code.essential.is_some() && code.essential == self.embedded {
            match code.key {
                known::SMALL_INTEGER | known::ARRAY => Seen::note(Some(self), Seen::EMBEDDED),
                known::SMALL_FLOAT => Seen::note(Some(self), Seen::EMBEDDED_FLOATS),
                _ => {}
            }
        }
    }

    #[inline(never)]
    pub(crate) fn note_block(&self, code: Code) {
        let is_known = self.codes().any(|seen| seen == code);
        if !is_known
            && (self.codes().filter(|seen| seen.body.is_block).count() >= MOST_BLOCKS || !self.record(code))
        {
            Seen::note(Some(self), Seen::MANY_BLOCKS);
        }
    }

    /// Makes the word send again, until it finds its primitive afresh.
    pub(crate) fn disembed(&self, unlinked: Code) {
        if self.seen.fetch_and(!(Seen::EMBEDDED | Seen::EMBEDDED_FLOATS), AcqRel)
            & (Seen::EMBEDDED | Seen::EMBEDDED_FLOATS)
            != 0
        {
            self.forget(unlinked, |code| code.essential.is_some());
        }
    }

    pub(crate) fn forget(&self, unlinked: Code, unwanted: impl Fn(Code) -> bool) {
        for entry in self.entries() {
            let address = entry.load(Acquire);
            if address != 0 && unwanted(Code::at(address)) {
                entry.store(unlinked.address(), Release);
            }
        }
    }

    pub(crate) fn free(&self) {
        if !self.others().is_empty() {
            free_others(self.more.get().bits() as usize);
        }
    }
}

/// Contract: `address` came from `Box::into_raw`, and no site has it any more.
fn free_others(address: usize) {
    // SAFETY: by the contract above.
    drop(unsafe { Box::from_raw(address as *mut Others) });
}
