//! Threaded words.
//!
//! Threaded code is a row of cells: the address of a word, its operands, the address of the next word. Words,
//! primitives and native chunks all have the signature [`Word`], and end by jumping to another.
//!
//! | at          | `pc`                | `extra`                           |
//! | ----------- | ------------------- | --------------------------------- |
//! | a word      | the word's own cell | nothing                           |
//! | a send      | the callee's `Code` | the `Site`, or zero for the VM's  |
//! | a return    | the threaded PC     | the result, which is also on top  |
//!
//! Here a word is a function from [`Registers`] to what comes [`Next`]. [`fast`] wraps one so that it ends in
//! a tail call. LLVM makes that a jump unless the address of a local has escaped, so a fast word passes
//! only scalars to what it does not inline. [`slow`] wraps the others in a call of their own first.
//! In builds where tail calls are not to be had, every word returns to the driver loop instead.

pub(crate) mod blocks;
mod continuations;
pub(crate) mod embedded;
pub(crate) mod entry;
mod essential;
pub(crate) mod flow;
pub(crate) mod interpreter;
pub(crate) mod operand;
pub(crate) mod outlet;
pub(crate) mod sends;
pub(crate) mod variables;

use crate::code::{Code, Site};
use crate::stack::{Context, NamedWord, Pc, Sp, Word};
use crate::{Value, Worker};
use weft_heap::memory::borrow;
use weft_heap::raw::RawValue;

#[derive(Clone, Copy)]
pub(crate) struct Registers<'w> {
    pub(crate) pc: Pc,
    pub(crate) sp: Sp,
    pub(crate) worker: &'w Worker,
    pub(crate) context: Context,
    pub(crate) extra: Value,
}

/// A jump that is about to be made.
#[derive(Clone, Copy)]
#[must_use]
pub(crate) struct Next {
    word: Word,
    pc: Pc,
    sp: Sp,
    context: Context,
    extra: Value,
}

impl Next {
    #[inline(always)]
    pub(crate) fn run(self, worker: &Worker) {
        (self.word)(self.pc, self.sp, worker, self.context, self.extra);
    }

    /// Leaves the driver loop.
    pub(crate) fn halt() -> Next {
        extern "C" fn halt(_: Pc, _: Sp, worker: &Worker, _: Context, _: Value) {
            worker.halted.set(true);
        }
        Next { word: halt, pc: Pc(0), sp: Sp(0), context: Context(0), extra: Value::NIL }
    }
}

impl<'w> Registers<'w> {
    #[inline(always)]
    pub(crate) fn new(worker: &'w Worker, sp: Sp, context: Context) -> Registers<'w> {
        Registers { pc: Pc(0), sp, worker, context, extra: Value::from(0) }
    }

    /// The registers of an empty stack.
    pub(crate) fn at_base(worker: &'w Worker) -> Registers<'w> {
        let base = worker.stack.get().base();
        Registers::new(worker, Sp(base.0), base)
    }

    #[inline(always)]
    pub(crate) fn push(self, value: Value) -> Self {
        Registers { sp: self.sp.push(value), ..self }
    }

    #[inline(always)]
    pub(crate) fn pop(self, count: usize) -> Self {
        Registers { sp: self.sp.pop(count), ..self }
    }

    #[inline(always)]
    pub(crate) fn jump(self, word: Word) -> Next {
        Next { word, pc: self.pc, sp: self.sp, context: self.context, extra: self.extra }
    }

    /// For a word that does not read `extra`, whose register is then free for this one to use.
    #[inline(always)]
    pub(crate) fn without_extra(self) -> Self {
        #[cfg(tail_calls)]
        {
            let bits: u64;
            // SAFETY: there is no instruction; it only names whatever a register holds.
            unsafe { std::arch::asm!("", out("r8") bits, options(nomem, nostack, preserves_flags)) };
            Registers { extra: Value::from_bits(bits), ..self }
        }
        #[cfg(not(tail_calls))]
        self
    }

    /// Leaves a rare case to a slow word.
    #[inline(always)]
    pub(crate) fn rarely<F: Fn(Registers) -> Next + Copy>(self, word: F) -> Next {
        std::hint::cold_path();
        self.jump(slow(word))
    }

    #[inline(always)]
    pub(crate) fn go_to(self, pc: Pc) -> Next {
        Registers { pc, ..self }.without_extra().jump(pc.word())
    }

    /// Runs the word that has the cell `pc`, whether or not a trap has taken its place.
    pub(crate) fn again(self, pc: Pc) -> Next {
        let (pc, word) = self.context.code().untrapped(pc);
        Registers { pc, ..self }.jump(word)
    }

    /// Goes on after this word's `cells`, its own included.
    #[inline(always)]
    pub(crate) fn next(self, cells: usize) -> Next {
        self.go_to(self.pc.plus(cells))
    }

    /// Gives `value` to the Context, which is waiting for one, in whichever mode it runs.
    #[inline(always)]
    pub(crate) fn answer(self, value: Value) -> Next {
        Registers { pc: self.context.threaded_pc(), extra: value, ..self.push(value) }
            .jump(self.context.native_pc())
    }

    /// Jumps through the first word of `code`.
    #[inline(always)]
    pub(crate) fn enter(self, code: Code, site: Option<&Site>) -> Next {
        let extra = Value::from_bits(site.map_or(0, Site::address) as u64);
        Registers { pc: Pc(code.address()), extra, ..self }.jump(code.first_word())
    }

    /// At a send: the callee.
    #[inline(always)]
    pub(crate) fn callee(self) -> Code {
        Code::at(self.pc.0)
    }

    /// At a send: where it was made.
    #[inline(always)]
    pub(crate) fn site(self) -> Option<&'w Site> {
        // SAFETY: at a send, `extra` is zero or a site of the sender's code.
        (self.extra.bits() != 0).then(|| unsafe { borrow(self.extra.bits() as usize) })
    }
}

#[inline(always)]
fn call<F: Fn(Registers) -> Next + Copy>(r: Registers) -> Next {
    const { assert!(size_of::<F>() == 0) };
    // SAFETY: `F` has no bytes and is `Copy`, and `fast` or `slow` was given one.
    let function: F = unsafe { std::mem::zeroed() };
    function(r)
}

#[inline(always)]
pub(crate) fn fast<F: Fn(Registers) -> Next + Copy>(function: F) -> Word {
    #[inline(never)]
    extern "C" fn fast_word<F: Fn(Registers) -> Next + Copy>(
        pc: Pc,
        sp: Sp,
        worker: &Worker,
        context: Context,
        extra: Value,
    ) {
        call::<F>(Registers { pc, sp, worker, context, extra }).run(worker);
    }
    if cfg!(tail_calls) { fast_word::<F> } else { slow(function) }
}

#[inline(always)]
pub(crate) fn slow<F: Fn(Registers) -> Next + Copy>(_: F) -> Word {
    #[inline(never)]
    extern "C" fn work<F: Fn(Registers) -> Next + Copy>(
        pc: Pc,
        sp: Sp,
        worker: &Worker,
        context: Context,
        extra: Value,
    ) {
        worker.next.set(call::<F>(Registers { pc, sp, worker, context, extra }));
    }
    #[inline(never)]
    extern "C" fn slow_word<F: Fn(Registers) -> Next + Copy>(
        pc: Pc,
        sp: Sp,
        worker: &Worker,
        context: Context,
        extra: Value,
    ) {
        work::<F>(pc, sp, worker, context, extra);
        worker.next.get().run(worker);
    }
    if cfg!(tail_calls) { slow_word::<F> } else { work::<F> }
}

pub(crate) fn named<F: Fn(Registers) -> Next + Copy>(function: F) -> NamedWord {
    NamedWord { word: fast(function), name: std::any::type_name::<F>() }
}

pub(crate) fn named_slow<F: Fn(Registers) -> Next + Copy>(function: F) -> NamedWord {
    NamedWord { word: slow(function), name: std::any::type_name::<F>() }
}
