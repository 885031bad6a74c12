//! Reading and writing C's data, at an ExternalAddress or in a ByteArray. Indices count bytes from one.

use super::Run;
use super::types::Kind;
use crate::integer::integer;
use std::ffi::CStr;
use weft_runtime::{Call, Value, known};

/// The address that an ExternalAddress holds, unless it is null or from another run.
pub(super) fn address_of(call: &Call, object: Value) -> Option<usize> {
    let (address, run) = (object.slot(0)?, object.slot(1)?.as_size()?);
    let address = address.as_size().or_else(|| usize::try_from(integer(address)?).ok())?;
    (address != 0 && run == call.vm().extension::<Run>().0).then_some(address)
}

/// Where the first argument, an index, leads from the receiver's address.
fn place(call: &Call) -> Option<*mut u8> {
    let offset = isize::try_from(call.argument(0).as_int()? - 1).ok()?;
    Some(std::ptr::with_exposed_provenance_mut(
        address_of(call, call.receiver())?.checked_add_signed(offset)?,
    ))
}

/// The slice is good until the primitive blocks or collects.
fn read<'a>(call: &Call, count: usize) -> Option<&'a [u8]> {
    match call.receiver().as_object()?.bytes() {
        Some(bytes) => bytes.get(call.argument(0).as_size()?.checked_sub(1)?..)?.get(..count),
        // SAFETY: by the contract of `foreign`.
        None => Some(unsafe { std::slice::from_raw_parts(place(call)?, count) }),
    }
}

fn write(call: &Call, bytes: &[u8]) -> Option<Value> {
    let receiver = call.receiver().as_object()?;
    match receiver.bytes() {
        Some(_) => receiver.write_bytes(call.argument(0).as_size()?.checked_sub(1)?, bytes)?,
        // SAFETY: by the contract of `foreign`.
        None => unsafe { std::ptr::copy(bytes.as_ptr(), place(call)?, bytes.len()) },
    }
    Some(call.argument(1))
}

/// The arguments are an index and a scalar type.
pub(super) fn load(call: &mut Call) -> Option<Value> {
    let kind = Kind::named(call.argument(1))?;
    kind.object_of(call, read(call, kind.size())?)
}

/// The arguments are an index, a value and its scalar type.
pub(super) fn store(call: &mut Call) -> Option<Value> {
    let kind = Kind::named(call.argument(2))?;
    write(call, &kind.bytes_of(call.argument(1)).ok()?[..kind.size()])
}

/// The arguments are an index and a count.
pub(super) fn load_bytes(call: &mut Call) -> Option<Value> {
    let count = call.argument(1).as_size().filter(|&count| call.make_room(count))?;
    Some(call.new_bytes(known::BYTE_ARRAY, read(call, count)?))
}

/// The arguments are an index and a ByteArray.
pub(super) fn store_bytes(call: &mut Call) -> Option<Value> {
    write(call, call.argument(1).as_instance(known::BYTE_ARRAY)?.bytes()?)
}

/// The count of bytes from the receiver's address up to a zero.
pub(super) fn text_length(call: &mut Call) -> Option<Value> {
    let start = std::ptr::with_exposed_provenance(address_of(call, call.receiver())?);
    // SAFETY: by the contract of `foreign`.
    Some(Value::size(unsafe { CStr::from_ptr(start) }.count_bytes()))
}
