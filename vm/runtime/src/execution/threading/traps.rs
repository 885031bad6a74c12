//! Traps, on which breakpoints and stepping are built.
//!
//! A trap takes the place of a threaded word. Code with a trap is neither compiled nor inlined, and all other
//! code runs as it did. The process's `traps` slot says which traps stop it: nil for breakpoints, true for
//! all, and false for none.

use crate::code::Code;
use crate::code::table::Table;
use crate::code::traps::Traps;
use crate::execution::words::{Next, Registers, slow};
use crate::known::{self, Selector, process};
use crate::{Slot, Value, World};
use std::sync::atomic::Ordering::Relaxed;
use weft_heap::memory;

impl Traps {
    /// Only while no other worker can be running `code`.
    pub(crate) fn apply_to(&self, code: Code) {
        let here: Vec<Option<u32>> =
            self.places.iter().filter(|(it, _)| it.get() == code.method()).map(|&(_, op)| op).collect();
        let is_trapped = (self.is_everywhere || !here.is_empty()) && !code.words.is_empty();
        if !code.is_trapped.swap(is_trapped, Relaxed) && !is_trapped {
            return;
        }
        let ends = code.words.iter().skip(1).map(|word| word.op).chain([u32::MAX]);
        for (word, end) in code.words.iter().zip(ends) {
            let chosen = match here.iter().flatten().any(|op| (word.op..end).contains(op)) {
                true => slow(trap::<true>),
                false if self.is_everywhere || here.contains(&None) => slow(trap::<false>),
                false if is_trapped => word.stepwise,
                false => word.word.word,
            };
            // SAFETY: the cell starts a word of `code`, which no other worker is running.
            unsafe { memory::write(code.start.plus(word.cell as usize).0, chosen) };
        }
        code.choose_first_word();
    }
}

/// Sends `handleTrap:` to the process, with no traps meanwhile. Its answer is the next `traps`.
fn trap<const IS_BREAKPOINT: bool>(r: Registers) -> Next {
    let (code, active) = (r.context.code(), r.worker.stack.get().process.get());
    let wanted = active.slot(process::TRAPS).unwrap_or(Value::FALSE);
    if wanted != Value::TRUE && !(IS_BREAKPOINT && wanted.is_nil()) {
        return r.again(r.pc);
    }
    active.as_object().and_then(|active| r.worker.set_slot(active, process::TRAPS, Value::FALSE));
    r.context.wait_at(code.detour(r.pc, true));
    r.push(active).push(Value::from(IS_BREAKPOINT)).send(Selector::Trap, 1)
}

impl Table {
    pub(crate) fn trap_new(&self, code: Code) {
        code.each_in_family(&mut |code| self.traps.apply_to(code));
    }
}

impl World<'_> {
    /// Replaces all traps. `places` is an Array that alternates code and an operation or nil.
    pub(crate) fn set_traps(&self, places: Value, is_everywhere: bool) -> Option<()> {
        let pairs = places.as_instance(known::ARRAY)?.elements().chunks_exact(2);
        let op = |slot: &Slot| slot.get().as_size().and_then(|op| u32::try_from(op).ok());
        let places = pairs.map(|pair| (Slot::new(pair[0].get()), op(&pair[1]))).collect();
        let mut table = self.vm().methods.table.lock();
        table.traps = Traps { places, is_everywhere };
        table.each_code(&mut |code| table.traps.apply_to(code));
        let is_trapped = |native: &crate::code::Native| {
            native.facts.codes().chain([native.facts.code]).any(Code::is_trapped)
        };
        self.invalidate(&table, is_trapped);
        drop(table);
        // A waiting Context holds a copy of the word that it goes on with.
        self.vm().stacks.all().flat_map(|stack| stack.contexts()).for_each(|context| {
            if !self.vm().methods.is_native(context) {
                context.drop_to_threaded();
            }
        });
        Some(())
    }
}
