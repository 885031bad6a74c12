//! Sends with a primitive embedded.
//!
//! Each tries its primitive in place, but only after the site has found that very primitive by a real send.
//! So a redefinition is obeyed, and the site knows which kinds of receiver it has met.

use super::operand::{Operand, stacked};
use super::outlet::Outlet;
use super::sends::{send, send_at};
use super::{Next, Registers, fast};
use crate::code::essential::Essential;
use crate::code::{Seen, Site};
use crate::{Slot, Value, known};
use weft_heap::raw::{RawObject, RawValue};

#[inline(always)]
fn array_element<'a>(array: Value, index: Value) -> Option<&'a Slot> {
    let array = array.as_instance(known::ARRAY)?;
    let index = index.as_int()? as usize;
    (index.wrapping_sub(1) < array.len_given(known::ARRAY)).then(|| array.word(1 + index))
}

#[inline(always)]
fn attempt(primitive: Essential, site: &Site, a: Value, b: Value) -> Option<Value> {
    if primitive == Essential::At {
        return array_element(a, b).filter(|_| site.has(Seen::EMBEDDED)).map(Slot::get);
    }
    if Value::from_bits(a.bits() | b.bits()).is_int() && site.has(Seen::EMBEDDED) {
        return primitive.on_integers(a, b);
    }
    std::hint::cold_path();
    if primitive.is_arithmetic() && site.has(Seen::EMBEDDED_FLOATS) {
        return primitive.on_floats(a.as_small_float()?, b.as_small_float()?, Value::small_float);
    }
    None
}

/// `a b -- result`, then the site.
#[inline(always)]
pub(crate) fn binary<const PRIMITIVE: u8, A: Operand, B: Operand, O: Outlet>(r: Registers) -> Next {
    let primitive = const { Essential::numbered(PRIMITIVE).unwrap() };
    let (a, b, site) = (A::read(r, 1, B::POPS), B::read(r, 1 + A::CELLS, 0), 1 + A::CELLS + B::CELLS);
    match attempt(primitive, r.pc.shared(site), a, b) {
        Some(result) => O::deliver(r.pop(A::POPS + B::POPS), site + Site::CELLS, result),
        None => {
            std::hint::cold_path();
            // The plain word has the same cells.
            r.without_extra().jump(fast(send::<A, B>))
        }
    }
}

/// `a b -- result`, for `==` and `~~`, which are never sent.
#[inline(always)]
pub(crate) fn identical<const WHEN: bool, A: Operand, B: Operand, O: Outlet>(r: Registers) -> Next {
    let (a, b) = (A::read(r, 1, B::POPS), B::read(r, 1 + A::CELLS, 0));
    O::deliver(r.pop(A::POPS + B::POPS), 1 + A::CELLS + B::CELLS, Value::from((a == b) == WHEN))
}

/// `array index a -- a`, then the site.
#[inline(always)]
pub(crate) fn at_put<A: Operand, O: Outlet>(r: Registers) -> Next {
    let (array, index, value) = (r.sp.get(A::POPS + 1), r.sp.get(A::POPS), A::read(r, 1, 0));
    if let Some(slot) = array_element(array, index)
        && r.pc.shared::<Site>(1 + A::CELLS).has(Seen::EMBEDDED)
        && !value.is_on_stack()
        && array.as_object().is_some_and(|array| !array.is_read_only())
    {
        r.worker.store(slot, value);
        return O::deliver(r.pop(A::POPS + 2), 1 + A::CELLS + Site::CELLS, value);
    }
    send_at(stacked::<A>(r, 1), 1 + A::CELLS)
}

/// `a -- size`, then the site.
#[inline(always)]
pub(crate) fn size<A: Operand>(r: Registers) -> Next {
    match A::read(r, 1, 0).as_instance(known::ARRAY) {
        Some(array) if r.pc.shared::<Site>(1 + A::CELLS).has(Seen::EMBEDDED) => {
            r.pop(A::POPS).push(array.word(1).get()).next(1 + A::CELLS + Site::CELLS)
        }
        _ => send_at(stacked::<A>(r, 1), 1 + A::CELLS),
    }
}
