//! Version 1 of Weft's plugin interface, behind safe types. Another plugin can copy this file as it is.

use std::ffi::c_void;
use std::marker::PhantomData;
use std::{ptr, slice};

pub const VERSION: u32 = 1;

const NIL: u32 = 0;
const INTEGER: u32 = 2;
const FLOAT: u32 = 3;
const STRING: u32 = 4;
const BYTES: u32 = 5;
const ARRAY: u32 = 6;

/// Contract: for a String, bytes or an Array, `data` points to `length` elements that live for `'a`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Value<'a> {
    kind: u32,
    integer: i64,
    real: f64,
    data: *const c_void,
    length: usize,
    lender: PhantomData<&'a ()>,
}

/// Contract: only Weft makes one, and all that it points to lives until the primitive returns.
#[repr(C)]
pub struct RawCall {
    receiver: *const Value<'static>,
    arguments: *const Value<'static>,
    count: usize,
    answer: unsafe extern "C" fn(*mut RawCall, *const Value),
    fail: unsafe extern "C" fn(*mut RawCall, *const u8, usize),
}

/// The parameter of a primitive.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Call<'a>(*mut RawCall, PhantomData<&'a ()>);

impl<'a> Value<'a> {
    pub const NIL: Value<'a> =
        Value { kind: NIL, integer: 0, real: 0.0, data: ptr::null(), length: 0, lender: PhantomData };

    pub fn integer(integer: i64) -> Self {
        Value { kind: INTEGER, integer, ..Value::NIL }
    }

    pub fn float(real: f64) -> Self {
        Value { kind: FLOAT, real, ..Value::NIL }
    }

    pub fn string(text: &'a str) -> Self {
        Value { kind: STRING, data: text.as_ptr().cast(), length: text.len(), ..Value::NIL }
    }

    pub fn array(elements: &'a [Value<'a>]) -> Self {
        Value { kind: ARRAY, data: elements.as_ptr().cast(), length: elements.len(), ..Value::NIL }
    }

    pub fn as_number(self) -> Option<f64> {
        (self.kind == FLOAT).then_some(self.real).or((self.kind == INTEGER).then_some(self.integer as f64))
    }

    /// Of a ByteArray, or the UTF-8 of a String.
    pub fn as_bytes(self) -> Option<&'a [u8]> {
        // SAFETY: by the type's contract.
        matches!(self.kind, STRING | BYTES)
            .then(|| unsafe { slice::from_raw_parts(self.data.cast(), self.length) })
    }

    pub fn as_array(self) -> Option<&'a [Value<'a>]> {
        // SAFETY: by the type's contract.
        (self.kind == ARRAY).then(|| unsafe { slice::from_raw_parts(self.data.cast(), self.length) })
    }
}

impl<'a> Call<'a> {
    pub fn receiver(self) -> Value<'a> {
        // SAFETY: by the contract of `RawCall`.
        unsafe { *(*self.0).receiver }
    }

    /// Counted from zero. Nil if there is no such argument.
    pub fn argument(self, index: usize) -> Value<'a> {
        // SAFETY: by the contract of `RawCall`.
        let arguments = unsafe { slice::from_raw_parts((*self.0).arguments, (*self.0).count) };
        arguments.get(index).copied().unwrap_or(Value::NIL)
    }

    pub fn answer(self, value: Value) {
        // SAFETY: Weft copies the value before it returns.
        unsafe { ((*self.0).answer)(self.0, &raw const value) }
    }

    pub fn fail(self, reason: &str) {
        // SAFETY: Weft copies the text before it returns.
        unsafe { ((*self.0).fail)(self.0, reason.as_ptr(), reason.len()) }
    }
}
