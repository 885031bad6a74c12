//! All the code of a machine: the tables and the cache that sends look in.

use super::Code;
use super::arena::Arena;
use super::native::Native;
use crate::code::word_at;
use crate::names::shield::FROM_LIBRARY;
use crate::stack::{Context, Frame, Word};
use crate::{ClassKey, Slot};
use parking_lot::Mutex;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU8, AtomicUsize};
use weft_heap::{Heap, Roots};

const CACHE_ENTRIES: usize = 4096;
#[derive(Default)]
pub(crate) struct Table {
    /// By selector; then by the receiver's key and, for sends to `super`, the sending class's hash.
    pub(crate) current: FxHashMap<u32, FxHashMap<(ClassKey, u32), Vec<Code>>>,
    /// Code for methods that were run without a send, by key and the method's hash. It does not keep them.
    pub(crate) anonymous: FxHashMap<(ClassKey, u32), Vec<Code>>,
    /// The code of every method, retired or not.
    pub(crate) all: Vec<Code>,
    /// The code of methods and blocks that may refer to young objects.
    pub(crate) young: FxHashSet<Code>,
    pub(crate) natives: Vec<Arc<Native>>,
    pub(crate) traps: super::traps::Traps,
    /// Classes with named slots of which an instance has been made read-only.
    pub(crate) read_only: FxHashSet<ClassKey>,
}

pub(crate) struct Methods {
    /// Current code of ordinary sends, in pairs by a hash of key and selector. Written under the lock.
    pub(crate) cache: Box<[AtomicUsize; CACHE_ENTRIES]>,
    pub(crate) table: Mutex<Table>,
    pub(crate) unlinked: Code,
    pub(crate) arena: Arc<Arena>,
    /// Counts the times that all activations were dropped. A Frame's native PC is good in one epoch.
    pub(crate) epoch: AtomicUsize,
    /// Zero until it is known whether some class has its own `isNil` or `notNil`.
    pub(crate) nil_tests: AtomicU8,
}

#[inline(always)]
fn cache_index(key: ClassKey, selector: u32) -> usize {
    ((key.bits() ^ selector).wrapping_mul(0x9e37_79b9) >> 20) as usize % CACHE_ENTRIES
}

impl Methods {
    pub(crate) fn new(unlinked: Code, native_bytes: usize) -> Methods {
        Methods {
            cache: Box::new(std::array::from_fn(|_| AtomicUsize::new(unlinked.address()))),
            table: Mutex::default(),
            arena: Arc::new(Arena::new(native_bytes)),
            epoch: AtomicUsize::new(1),
            nil_tests: AtomicU8::new(0),
            unlinked,
        }
    }

    #[inline(always)]
    pub(crate) fn cached(&self, key: ClassKey, selector: u32) -> Option<Code> {
        let code = self.filed(key, selector & !FROM_LIBRARY)?;
        if code.is_for_programs.load(Relaxed) { self.filed(key, selector) } else { Some(code) }
    }

    #[inline(always)]
    fn filed(&self, key: ClassKey, selector: u32) -> Option<Code> {
        let probe = |index: usize| {
            Some(Code::at(self.cache[index].load(Acquire)))
                .filter(|code| code.key == key && code.selector == selector)
        };
        probe(cache_index(key, selector)).or_else(|| probe(cache_index(key, selector) ^ 1))
    }

    pub(crate) fn cache(&self, code: Code) {
        let index = cache_index(code.key, code.selector);
        if self.filed(code.key, code.selector).is_none() {
            self.cache[index ^ 1].store(self.cache[index].swap(code.address(), Release), Release);
        }
    }

    pub(crate) fn retire(&self, code: Code) {
        code.is_retired.store(true, Relaxed);
        code.choose_first_word();
        for index in [0, 1].map(|flip| cache_index(code.key, code.selector) ^ flip) {
            let _ =
                self.cache[index].compare_exchange(code.address(), self.unlinked.address(), Release, Relaxed);
        }
    }

    pub(crate) fn each_root(&self, which: Roots, visit: &mut dyn FnMut(&Slot)) {
        let table = self.table.lock();
        table.traps.each_root(visit);
        match which {
            Roots::Young => table.young.iter().for_each(|code| code.each_root(visit)),
            Roots::Strong => {}
            Roots::All => table.each_code(&mut |code| code.each_root(visit)),
        }
    }

    pub(crate) fn forget_old_roots(&self, heap: &Heap) {
        self.table.lock().young.retain(|code| {
            let mut has_young = false;
            code.each_root(&mut |slot| has_young |= heap.is_young(slot.get()));
            has_young
        });
    }

    pub(crate) fn assume_young_roots(&self) {
        let table = &mut *self.table.lock();
        table.all.iter().for_each(|code| code.each_in_family(&mut |code| _ = table.young.insert(code)));
    }
}

impl Drop for Methods {
    fn drop(&mut self) {
        self.table.get_mut().all.drain(..).chain([self.unlinked]).for_each(Code::free);
    }
}

impl Table {
    pub(crate) fn each_code(&self, visit: &mut dyn FnMut(Code)) {
        self.all.iter().for_each(|code| code.each_in_family(visit));
    }
}

impl Methods {
    #[inline(always)]
    pub(crate) fn epoch(&self) -> usize {
        self.epoch.load(Relaxed)
    }

    /// The Context's native PC if it stays good when the Context moves, or else zero.
    #[inline(always)]
    pub(crate) fn movable_native_pc(&self, context: Context) -> usize {
        let pc = context.native_pc() as usize;
        if self.arena.resumption_byte(pc).is_some_and(|byte| byte & 1 != 0) { pc } else { 0 }
    }

    /// For a native PC: how many of its activation's senders are part of the same native code.
    pub(crate) fn inlined_in(&self, pc: usize) -> Option<usize> {
        self.arena.resumption_byte(pc).map(|byte| usize::from(byte >> 1))
    }

    pub(crate) fn drop_unless_movable(&self, context: Context) {
        if self.movable_native_pc(context) == 0 {
            context.drop_to_threaded();
        }
    }

    /// The Frame's native PC, if it may go on there, and how many senders must come back with it.
    #[inline(always)]
    pub(crate) fn resumable(&self, frame: Frame) -> Option<(Word, usize)> {
        let pc = word_at(frame.address(Frame::NATIVE_PC)).filter(|_| frame.epoch() == self.epoch())?;
        let senders = frame.inlined_in()?;
        // Only the oldest Context on a stack may have a Context object.
        Frame::chain(Some(frame)).take(senders).all(|frame| frame.handle().is_nil()).then_some((pc, senders))
    }
}
