//! The ways from native code into the runtime.

use crate::code::{Code, Exit, Fill, Loop, Methods, Native, Reason};
use crate::execution::attention::Request;
use crate::execution::words::{Next, Registers};
use crate::stack::{Context, Sp};
use crate::{Slot, Value, Worker};
use std::sync::atomic::Ordering::Relaxed;
use weft_heap::memory;
use weft_heap::raw::RawValue;

/// How often native code may guess wrongly before it is discarded. Each setback doubles it.
const MOST_FAILURES: u32 = 8;

fn rebuild<'w>(worker: &'w Worker, native: &Native, exit: &Exit, outermost: Context) -> Registers<'w> {
    for &(offset, fill) in &exit.fills {
        let value = match fill {
            Fill::Bits(bits) => Value::from_bits(bits),
            Fill::Constant(index) => native.facts.constants[index].get(),
            Fill::Address(bytes) => Value::from_bits(outermost.0.wrapping_add_signed(bytes) as u64),
            Fill::Float => worker.new_float(f64::from_bits(outermost.get(offset).bits())),
            Fill::CopyOf(source) => outermost.get(source),
        };
        outermost.set(offset, value);
    }
    let (sp, context) = (Sp(outermost.address(exit.sp)), Context(outermost.address(exit.context)));
    Registers { pc: exit.pc, ..Registers::new(worker, sp, context) }
}

fn leave(r: Registers) -> Next {
    // SAFETY: native code passes its own `Native`, which is not freed while it runs.
    let (vm, native) = (r.worker.vm(), unsafe { memory::borrow::<Native>(r.pc.0) });
    let exit = &native.facts.exits[r.extra.bits() as usize];
    let r = rebuild(r.worker, native, exit, r.context);
    let is_too_often =
        || native.failures.fetch_add(1, Relaxed) >= MOST_FAILURES << native.facts.code.setbacks().min(16);
    let discard = || {
        let _table = vm.methods.table.lock();
        native.discard(vm)
    };
    match exit.reason {
        Reason::Expected => return r.next(0),
        Reason::Warm => _ = discard(),
        Reason::Stress => {
            r.worker.stack.get().contexts_from(r.context).skip(1).for_each(|it| _ = it.drop_to_threaded())
        }
        Reason::Guess | Reason::Hoisted(..) => {
            if let Reason::Hoisted(code, op) = exit.reason {
                code.loop_at(op).distrusted.store(1, Relaxed);
            }
            if is_too_often() && discard() {
                native.facts.code.setbacks.fetch_add(1, Relaxed);
            }
        }
    }
    vm.stats().drops.add(1);
    // A loop's head might lead straight back to the code that has just been left.
    let (code, (op, _)) = (r.context.code(), r.context.code().position(r.pc));
    let is_head = code.body.ops[op as usize] == weft_compiler::Op::LoopHead {};
    match is_head {
        true if r.sp.0 < r.worker.limit() => {
            crate::execution::poll::poll(Registers { pc: r.pc.plus(1 + Loop::CELLS), ..r })
        }
        true => r.next(1 + Loop::CELLS),
        false => r.next(0),
    }
}

/// The addresses of what native code jumps to and calls.
pub mod routines {
    use super::*;
    use crate::execution::words::slow;
    use crate::stack::Word;

    /// Leaves by exit number `extra` of the `Native` in `pc`. `context` is the outermost.
    pub fn leave() -> Word {
        slow(super::leave)
    }

    /// Goes on after a [`poll`] that native code may not return from. It needs no registers.
    pub fn finish_poll() -> Word {
        slow(|r| {
            let stack = r.worker.stack.get();
            stack.context.get().drop_to_threaded();
            r.worker.vm().stats().drops.add(1);
            Registers::new(r.worker, stack.sp.get(), stack.context.get()).take_interruptions()
        })
    }

    /// What the innermost Context's native PC is after a [`poll`] that changed nothing but addresses.
    #[inline(never)]
    pub fn undisturbed() -> Word {
        slow(|_| unreachable!("a Context that is polling is given no value"))
    }

    /// A failed poll at the loop's head that exit number `exit` describes.
    pub extern "C" fn poll(worker: &Worker, native: &Native, exit: usize, outermost: Context) {
        let (r, stack) = (rebuild(worker, native, &native.facts.exits[exit], outermost), worker.stack.get());
        r.context.wait_at(r.context.code().detour(r.pc.plus(1 + Loop::CELLS), false));
        r.context.set_native_pc(undisturbed());
        stack.save(r.sp.push(Value::NIL), r.context);
        stack.polling.set(native.address());
        stack.polling_inlined_in.set(stack.contexts().position(|context| context == outermost));
        worker.serve();
        stack.polling.set(0);
        stack.polling_inlined_in.set(None);
        worker.decline_needless_preemption();
        if r.sp.0 < worker.limit() {
            r.context.drop_to_threaded();
        }
    }

    /// What [`leaf`] answers when the primitive fails. It is no value.
    pub const FAILURE: u64 = 0x1f;

    pub extern "C" fn leaf(worker: &Worker, code: Code) -> u64 {
        if worker.is_asked(Request::COLLECT) && worker.vm().heap.is_overdue() {
            // A real send collects.
            return FAILURE;
        }
        let r = Registers::new(worker, Sp(worker.leaf_arguments.as_ptr() as usize), Context(0));
        code.primitive
            .and_then(|primitive| primitive(&mut crate::Call::new(r, code.arguments)))
            .map_or(FAILURE, Value::bits)
    }

    /// Boxes a Float that has come out of tagging with the wrong tag.
    pub extern "C" fn box_float(worker: &Worker, bits: u64) {
        let raw = bits.rotate_right(crate::tag::FLOAT_ROTATION).wrapping_sub(crate::tag::FLOAT_BIAS);
        worker.leaf_result.set(worker.new_float(f64::from_bits(raw)).bits());
    }

    /// Makes the allocation buffer hold at least `bytes`.
    pub extern "C" fn refill(worker: &Worker, bytes: usize) {
        worker.refill(bytes);
    }

    pub extern "C" fn remember(worker: &Worker, slot: &Slot) {
        worker.remember(slot);
    }
}

impl Methods {
    pub(crate) fn is_native(&self, context: Context) -> bool {
        self.arena.contains(context.native_pc() as usize)
            || context.native_pc() as usize == routines::undisturbed() as usize
    }
}
