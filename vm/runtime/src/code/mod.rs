//! Methods and blocks in the form that runs.
//!
//! A `Code` is made for one method and one class of receiver, at the first such send. So its sites see only
//! what that class does, and a send to `self` is known in advance. It lies outside the heap and never moves.

mod activation;
pub(crate) mod arena;
mod exit;
mod heat;
pub(crate) mod kinds;
pub(crate) mod layout;
pub(crate) mod native;
mod site;
pub(crate) mod table;
pub(crate) mod traps;

pub mod essential;

pub use exit::{Exit, Fill, Reason};
pub(crate) use heat::{Heat, Loop};
pub use kinds::LocalKind;
pub use layout::StackObject;
pub use native::{Facts, MachineCode, Native};
pub use site::{Seen, Site};
pub(crate) use table::Methods;

use crate::code::essential::Essential;
use crate::known::{self, closure};
use crate::stack::{Frame, NamedWord, Pc, Word, element};
use crate::{ClassKey, Object, Slot, Value};
use parking_lot::Mutex;
use std::ops::Deref;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicUsize};
use std::sync::{Arc, OnceLock};
use weft_compiler::{Body, Op};
use weft_heap::memory;

/// A word that any worker may replace.
#[derive(Default)]
#[repr(transparent)]
pub(crate) struct SharedWord(AtomicUsize);

impl SharedWord {
    #[inline(always)]
    pub(crate) fn get(&self) -> Option<Word> {
        word_at(self.0.load(Acquire))
    }

    pub(crate) fn set(&self, word: Option<Word>) {
        self.0.store(word.map_or(0, |word| word as usize), Release);
    }
}

/// Contract: `address` is zero, or that of a word or of a live native chunk.
#[inline(always)]
pub(crate) fn word_at(address: usize) -> Option<Word> {
    // SAFETY: by the contract above; `None` is represented by zero.
    unsafe { std::mem::transmute(address) }
}

pub(crate) fn block_at(blocks: &[(u32, Code)], op: u32) -> Option<Code> {
    Some(blocks[blocks.binary_search_by_key(&op, |&(at, _)| at).ok()?].1)
}

/// One word of threaded code, which stands for the operations from `op` up to the next word's.
pub(crate) struct Placed {
    pub(crate) cell: u32,
    pub(crate) op: u32,
    pub(crate) word: NamedWord,
    /// The same, but leaving the work of the next word to it.
    pub(crate) stepwise: Word,
}

#[repr(C)]
pub struct CodeData {
    pub(crate) first_word: SharedWord,
    pub key: ClassKey,
    pub(crate) selector: u32,
    pub arguments: usize,
    /// The words between the Context and the operands.
    pub reserved: usize,
    pub(crate) start: Pc,
    pub(crate) heat: Heat,
    /// The field or literal of a method that only reads or writes one.
    pub(crate) shortcut: usize,
    pub(crate) primitive: Option<crate::Primitive>,
    pub essential: Option<Essential>,
    pub(crate) is_leaf: bool,
    /// Whether the library's sends of the selector find another method, and so have code of their own.
    pub(crate) is_for_programs: AtomicBool,
    /// What runs before the body, if anything: a primitive, or a way that needs no Context.
    pub(crate) prelude: Option<NamedWord>,
    /// Builds a Context, and runs the body threaded.
    pub threaded_word: Word,
    /// Looks the selector up afresh: the first word, once this code is retired.
    pub(crate) dispatch_word: Word,
    /// Runs the body natively.
    pub(crate) chunk: SharedWord,
    pub body: Body,
    /// The depth of the operand stack before each operation that can be reached.
    pub depths: Vec<Option<u32>>,
    pub(crate) kinds: kinds::Kinds,
    pub stack_objects: Vec<StackObject>,
    /// Where the method has a clean block, this has its closure.
    pub literals: Box<[Slot]>,
    /// The code of each block, by the operation that makes it.
    pub(crate) blocks: Vec<(u32, Code)>,
    pub(crate) parent: OnceLock<Code>,
    /// The CompiledMethod or CompiledBlock; nil if the selector is not understood.
    pub(crate) method: Slot,
    /// The key that it had then.
    pub(crate) method_key: ClassKey,
    /// For a send to `super`: the class above which the method was looked for.
    pub(crate) above: Slot,
    /// The operations as the interpreter reads them. Empty in other modes.
    pub(crate) compact: Vec<u8>,
    pub(crate) cells: Box<[Slot]>,
    pub(crate) words: Vec<Placed>,
    /// The cells that hold objects.
    pub(crate) constants: Vec<u32>,
    /// The cell of each send's site, by its operation.
    pub(crate) sites: Vec<(u32, u32)>,
    pub(crate) detours: OnceLock<Box<[[usize; 4]]>>,
    pub(crate) natives: Mutex<Vec<Arc<Native>>>,
    /// How often native code for it has been thrown away for guessing wrongly.
    pub(crate) setbacks: AtomicU32,
    /// How often an activation has come back from the heap with another one inlined in it.
    pub(crate) captures: AtomicU32,
    pub(crate) has_had_baseline: AtomicBool,
    pub(crate) is_retired: AtomicBool,
    pub(crate) is_trapped: AtomicBool,
    pub(crate) is_marked: AtomicBool,
}

/// Contract: a `Code` is freed only by a collection that finds no table, stack, closure, Frame or
/// native code with it, so it is good for as long as a [`Value`] would be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Code(pub(crate) usize);

impl Deref for Code {
    type Target = CodeData;

    #[inline(always)]
    fn deref(&self) -> &CodeData {
        // SAFETY: by the type's contract.
        unsafe { memory::borrow(self.0) }
    }
}

impl Code {
    /// Offsets for native code.
    pub const FIRST_WORD: i32 = std::mem::offset_of!(CodeData, first_word) as i32;
    pub const ARGUMENTS: i32 = std::mem::offset_of!(CodeData, arguments) as i32;
    pub const HEAT: i32 = std::mem::offset_of!(CodeData, heat) as i32;
    /// The receiver and arguments that native code can pass to a leaf primitive.
    pub(crate) const MOST_LEAF_VALUES: usize = 8;

    /// Contract: `address` is that of a live `Code`.
    #[inline(always)]
    pub fn at(address: usize) -> Code {
        Code(address)
    }

    #[inline(always)]
    pub fn address(self) -> usize {
        self.0
    }

    /// `closure` must be one.
    #[inline(always)]
    pub(crate) fn of_closure(closure: Value) -> Code {
        Code(element(closure, closure::CODE).get().bits() as usize)
    }

    /// The code of a closure or Frame.
    #[inline(always)]
    pub fn run_by(object: Object) -> Option<Code> {
        match object.key() {
            known::BLOCK_CLOSURE => Some(Code::of_closure(object.value())),
            known::FRAME => Some(Frame(object).code()),
            _ => None,
        }
    }

    #[inline(always)]
    pub(crate) fn first_word(self) -> Word {
        // SAFETY: `choose_first_word` sets it before the code is shared, and never to none.
        unsafe { self.first_word.get().unwrap_unchecked() }
    }

    #[inline(always)]
    pub(crate) fn body_word(self) -> Word {
        self.chunk.get().unwrap_or(self.threaded_word)
    }

    /// Points the first word at what should run now.
    pub(crate) fn choose_first_word(self) {
        let prelude = self.prelude.filter(|_| !(self.is_trapped() && self.is_plain()));
        let usual = prelude.map_or(self.body_word(), |prelude| prelude.word);
        self.first_word.set(Some(if self.is_retired() { self.dispatch_word } else { usual }));
    }

    pub fn method(self) -> Value {
        self.method.get()
    }

    pub fn is_retired(self) -> bool {
        self.is_retired.load(Relaxed)
    }

    pub fn is_trapped(self) -> bool {
        self.is_trapped.load(Relaxed)
    }

    pub(crate) fn has_native_code(self) -> bool {
        self.chunk.get().is_some()
    }

    pub fn setbacks(self) -> u32 {
        self.setbacks.load(Relaxed)
    }

    /// Whether a send runs nothing but the body's operations.
    pub fn is_plain(self) -> bool {
        !self.body.ops.is_empty() && self.primitive.is_none() && self.essential.is_none()
    }

    /// Whether its primitive may be called with nothing of the sender written out.
    pub fn is_leaf(self) -> bool {
        self.is_leaf && self.arguments < Code::MOST_LEAF_VALUES
    }

    #[inline(always)]
    pub fn locals(self) -> usize {
        self.body.locals as usize
    }

    /// Where a local lies, in words from the Context.
    #[inline(always)]
    pub fn offset_of(self, local: usize) -> isize {
        layout::offset_of(local, self.arguments)
    }

    /// The temporary at `offset`.
    pub(crate) fn local_at(self, offset: isize) -> usize {
        self.arguments + offset.unsigned_abs()
    }

    pub fn home_local(self) -> Option<usize> {
        match self.body.ops.first() {
            Some(&Op::MakeHome { local }) => Some(local as usize),
            _ => None,
        }
    }

    /// How many named slots `self` must have, for this code and its blocks.
    pub(crate) fn fields_used(self) -> usize {
        self.blocks
            .iter()
            .map(|(_, block)| block.fields_used())
            .fold(layout::fields_used(&self.body), usize::max)
    }

    pub fn block_at(self, op: u32) -> Option<Code> {
        block_at(&self.blocks, op)
    }

    pub fn site_at<'a>(self, op: u32) -> Option<&'a Site> {
        let index = self.sites.binary_search_by_key(&op, |&(at, _)| at).ok()?;
        Some(self.start.shared(self.sites[index].1 as usize))
    }

    pub(crate) fn all_sites(&self) -> impl Iterator<Item = &Site> {
        self.sites.iter().map(|&(_, cell)| self.start.shared(cell as usize))
    }

    /// The word that starts with operation `op`, if one does.
    pub fn pc_at(self, op: u32) -> Option<Pc> {
        let index = self.words.binary_search_by_key(&op, |word| word.op).ok()?;
        Some(self.start.plus(self.words[index].cell as usize))
    }

    pub(crate) fn word_index(self, pc: Pc) -> usize {
        self.words.partition_point(|word| self.start.plus(word.cell as usize).0 <= pc.0) - 1
    }

    /// The start of the word that has the cell `pc`, and what is there when no trap is.
    pub(crate) fn untrapped(self, pc: Pc) -> (Pc, Word) {
        let word = &self.words[self.word_index(pc)];
        (self.start.plus(word.cell as usize), word.stepwise)
    }

    /// The first operation of the word at a threaded PC, and whether the PC is a detour to it.
    pub(crate) fn position(self, pc: Pc) -> (u32, bool) {
        let is_detour = !self.cells.as_ptr_range().contains(&(pc.0 as *const Slot));
        (self.words[self.word_index(if is_detour { pc.operand(1) } else { pc })].op, is_detour)
    }

    /// The operation that an activation at `pc` is in: the send that it waits for, or the one that is next.
    pub(crate) fn current_op(self, pc: Pc) -> u32 {
        match self.position(pc) {
            (op, false) => op.saturating_sub(1),
            (op, true) => {
                let end = self.words.iter().map(|word| word.op).find(|&next| next > op);
                (op..end.unwrap_or(self.body.ops.len() as u32))
                    .rfind(|&op| self.depths[op as usize].is_some())
                    .unwrap_or(op)
            }
        }
    }

    /// Roughly the bytes that it takes outside the heap.
    pub(crate) fn footprint(self) -> usize {
        let each_op = size_of::<Op>() + size_of::<Option<u32>>() + size_of::<Placed>();
        size_of::<CodeData>() + self.threaded_bytes() + self.body.ops.len() * each_op
    }

    /// This code, and that of its blocks at any depth.
    pub(crate) fn each_in_family(self, visit: &mut dyn FnMut(Code)) {
        visit(self);
        self.blocks.iter().for_each(|(_, block)| block.each_in_family(visit));
    }

    pub(crate) fn each_root(self, visit: &mut dyn FnMut(&Slot)) {
        let cells = self.constants.iter().map(|&cell| &self.cells[cell as usize]);
        [&self.method, &self.above].into_iter().chain(&self.literals).chain(cells).for_each(&mut *visit);
        self.natives.lock().iter().flat_map(|native| &native.facts.constants).for_each(visit);
    }

    /// Answers whether it was unmarked.
    pub(crate) fn mark(self) -> bool {
        !self.is_marked.load(Relaxed) && !self.is_marked.swap(true, Relaxed)
    }

    /// The code that must live as long as this does.
    pub(crate) fn relatives(self) -> impl Iterator<Item = Code> {
        let mut codes: Vec<Code> = self.blocks.iter().map(|&(_, block)| block).collect();
        codes.extend(self.parent.get());
        codes.extend(self.natives.lock().iter().flat_map(|native| native.facts.codes()));
        codes.into_iter()
    }

    /// Contract: nothing refers to this code or its blocks any more.
    pub(crate) fn free(self) {
        self.blocks.iter().for_each(|(_, block)| block.free());
        self.all_sites().for_each(Site::free);
        self.natives.lock().iter().for_each(|native| native.abandon());
        // SAFETY: it was made by `Box::into_raw`, and by the contract above this is its last use.
        drop(unsafe { Box::from_raw(self.0 as *mut CodeData) });
    }
}
