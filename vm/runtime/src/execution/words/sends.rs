//! Sends, and what happens when a site's guess is wrong.

use super::operand::{Operand, stacked};
use super::variables::escape;
use super::{Next, Registers, fast};
use crate::code::{Code, Seen, Site};
use crate::known::{self, Selector};
use crate::names::shield::FROM_LIBRARY;
use crate::stack::Word;
use weft_heap::raw::{RawSlot, RawValue};

/// Sends through the site in `cell`, and waits at the word after it.
#[inline(always)]
pub(crate) fn send_at(r: Registers, cell: usize) -> Next {
    let site: &Site = r.pc.shared(cell);
    r.context.wait_at(r.pc.plus(cell + Site::CELLS));
    r.enter(site.cached(), Some(site))
}

/// `receiver arguments… -- result`, the last two of which may be operands; then the site.
#[inline(always)]
pub(crate) fn send<A: Operand, B: Operand>(r: Registers) -> Next {
    send_at(stacked::<B>(stacked::<A>(r, 1), 1 + A::CELLS), 1 + A::CELLS + B::CELLS)
}

/// A send of `value` or its kin. The site remembers blocks' code as well as methods.
#[inline(always)]
pub(crate) fn send_value<A: Operand, B: Operand>(r: Registers) -> Next {
    let r = stacked::<B>(stacked::<A>(r, 1), 1 + A::CELLS);
    let site: &Site = r.pc.shared(1 + A::CELLS + B::CELLS);
    r.context.wait_at(r.pc.plus(1 + A::CELLS + B::CELLS + Site::CELLS));
    evaluate_at(r, site)
}

#[inline(always)]
fn evaluate_at(r: Registers, site: &Site) -> Next {
    let receiver = r.sp.get(site.arguments());
    if receiver.is_on_stack() || receiver.as_instance(known::BLOCK_CLOSURE).is_some() {
        let code = Code::of_closure(receiver);
        if code == site.cached() || site.has(Seen::MANY_BLOCKS) && code.arguments == site.arguments() {
            return r.enter(code, Some(site));
        }
        if code.arguments == site.arguments() {
            site.note_block(code);
            return r.enter(code, Some(site));
        }
    }
    r.enter(r.worker.vm().methods.unlinked, Some(site))
}

/// `receiver arguments… --`, then the site and the number of this activation's own arguments.
#[inline(always)]
pub(crate) fn tail_send(r: Registers) -> Next {
    let site: &Site = r.pc.shared(1);
    let count = site.arguments() + 1;
    if let Some(value) = (0..count).map(|depth| r.sp.get(depth)).find(|value| value.is_on_stack()) {
        return escape(r, value);
    }
    let (context, sp) = (r.context.previous(), r.context.sender_sp(r.pc.operand(1 + Site::CELLS)));
    if context == r.worker.stack.get().base() {
        // The callee is another activation, and must not take over this one's Context object.
        r.worker.stack.get().handle.set(crate::Value::NIL);
    }
    let sp = (0..count).rev().fold(sp, |sp, depth| sp.push(r.sp.get(depth)));
    Registers { sp, context, ..r }.enter(site.cached(), Some(site))
}

/// Where a first word goes when the receiver is not of its class.
#[inline(always)]
pub(crate) fn miss(r: Registers) -> Next {
    if let Some(site) = r.site() {
        let key = r.sp.get(site.arguments()).key();
        let code = match site.has(Seen::MANY_CLASSES) {
            true => r.worker.vm().methods.cached(key, site.selector()),
            false => site.other_for(key),
        };
        if let Some(code) = code {
            return r.enter(code, Some(site));
        }
    }
    r.rarely(link)
}

fn link(r: Registers) -> Next {
    let Some(site) = r.site() else {
        let stale = r.callee();
        let code = r.worker.find_code(r.sp.get(stale.arguments).key(), stale.selector, stale.above.get());
        return r.enter(code, None);
    };
    r.enter(r.worker.link(site, r.sp.get(site.arguments()).key()), Some(site))
}

/// For native code: finds the method by the receiver and the site in `extra`.
pub fn dispatch_word() -> Word {
    fast(miss)
}

/// For native code: the rest of a send of `value`, through the site in `extra`.
pub fn evaluate_word() -> Word {
    // SAFETY: native code passes a site of its own code in `extra`.
    fast(|r| evaluate_at(r, unsafe { weft_heap::memory::borrow(r.extra.bits() as usize) }))
}

impl Registers<'_> {
    /// Sends one of the VM's own messages. The receiver and arguments are pushed, and the Context waits.
    pub(crate) fn send(self, selector: Selector, arguments: usize) -> Next {
        let selector = self.worker.selector(selector) | FROM_LIBRARY;
        self.enter(self.worker.find_code(self.sp.get(arguments).key(), selector, crate::Value::NIL), None)
    }
}
