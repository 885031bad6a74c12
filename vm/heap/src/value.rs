//! A Smalltalk value in 64 bits.
//!
//! ```text
//! iiiiiiii … iiiii000   SmallInteger, 61 bits
//! aaaaaaaa … aaaaa001   address of a heap object
//! ffffffff … ffffff10   Float
//! 00000000 … ccccc011   Character
//! aaaaaaaa … aaaaa101   address of a closure or shared vector on a stack
//! 00000000 … 000xx111   nil, false, true
//! ```
//!
//! Integers have tag zero, so they add and compare as they are, an index is already a byte offset, and
//! any aligned machine address on the stack reads as an integer that the collector passes over.
//!
//! A Float is tagged by adding a constant and rotating. The two bits that land on the tag are `10` when
//! the exponent is tiny, middling or huge: zero, infinity, NaN and all magnitudes from 2^-127 up to 2^129
//! are immediate, and the rest are boxed.

use crate::{ClassKey, Object, known};
use std::fmt;

pub mod tag {
    pub const MASK: u64 = 7;
    pub const OBJECT: u64 = 1;
    pub const CHARACTER: u64 = 3;
    pub const STACK: u64 = 5;
    pub const FLOAT_MASK: u64 = 3;
    pub const FLOAT: u64 = 2;
    pub const FLOAT_BIAS: u64 = (1 << 59) + (FLOAT << 60);
    pub const FLOAT_ROTATION: u32 = 4;
}

/// The class of each value that is not a heap object, by its low five bits.
pub static IMMEDIATE_KEYS: [ClassKey; 32] = {
    let mut keys = [known::UNDEFINED_OBJECT; 32];
    let mut bits = 0;
    while bits < 32 {
        keys[bits] = match (bits & 7, bits >> 3) {
            (0, _) => known::SMALL_INTEGER,
            (2 | 6, _) => known::SMALL_FLOAT,
            (3, _) => known::CHARACTER,
            (5, _) => known::BLOCK_CLOSURE,
            (7, 1) => known::FALSE,
            (7, 2) => known::TRUE,
            _ => known::UNDEFINED_OBJECT,
        };
        bits += 1;
    }
    keys
};

/// Any Smalltalk object.
///
/// Contract: a value that refers to the heap is good only until its worker next runs Smalltalk code,
/// blocks or stops the world, since the collector moves objects then.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Value(pub(crate) u64);

impl Value {
    pub const NIL: Value = Value(0x07);
    pub const FALSE: Value = Value(0x0f);
    pub const TRUE: Value = Value(0x17);
    pub const MAX_INT: i64 = (1 << 60) - 1;
    pub const MIN_INT: i64 = -(1 << 60);

    /// The immediate value with these bits, if there is one.
    pub fn immediate(bits: u64) -> Option<Value> {
        let value = Value(bits);
        let valid = match bits & tag::MASK {
            tag::OBJECT | tag::STACK => false,
            tag::CHARACTER => bits >> 3 <= u64::from(u32::MAX),
            7 => bits <= Value::TRUE.0,
            _ => true,
        };
        valid.then_some(value)
    }

    #[inline(always)]
    pub const fn bits(self) -> u64 {
        self.0
    }

    /// The SmallInteger `n`, if it is in range.
    #[inline(always)]
    pub fn int(n: i64) -> Option<Value> {
        n.checked_mul(8).map(|bits| Value(bits as u64))
    }

    /// A size, count or index, which is always in range.
    #[inline(always)]
    pub const fn size(n: usize) -> Value {
        Value((n as u64) << 3)
    }

    #[inline(always)]
    pub const fn is_int(self) -> bool {
        self.0 & tag::MASK == 0
    }

    #[inline(always)]
    pub fn as_int(self) -> Option<i64> {
        self.is_int().then_some(self.0 as i64 >> 3)
    }

    /// A SmallInteger that is not negative.
    #[inline(always)]
    pub fn as_size(self) -> Option<usize> {
        usize::try_from(self.as_int()?).ok()
    }

    #[inline(always)]
    pub const fn character(code: u32) -> Value {
        Value((code as u64) << 3 | tag::CHARACTER)
    }

    #[inline(always)]
    pub fn as_character(self) -> Option<u32> {
        (self.0 & tag::MASK == tag::CHARACTER).then_some((self.0 >> 3) as u32)
    }

    /// The immediate form of `x`, if it has one. A worker's `new_float` takes any.
    #[inline(always)]
    pub fn small_float(x: f64) -> Option<Value> {
        let bits = x.to_bits().wrapping_add(tag::FLOAT_BIAS).rotate_left(tag::FLOAT_ROTATION);
        (bits & tag::FLOAT_MASK == tag::FLOAT).then_some(Value(bits))
    }

    #[inline(always)]
    pub fn as_small_float(self) -> Option<f64> {
        let bits = self.0.rotate_right(tag::FLOAT_ROTATION).wrapping_sub(tag::FLOAT_BIAS);
        (self.0 & tag::FLOAT_MASK == tag::FLOAT).then_some(f64::from_bits(bits))
    }

    /// A Float of either kind.
    #[inline]
    pub fn as_float(self) -> Option<f64> {
        self.as_small_float().or_else(|| {
            let bytes = self.as_instance(known::BOXED_FLOAT)?.bytes()?;
            Some(f64::from_le_bytes(bytes.try_into().ok()?))
        })
    }

    #[inline(always)]
    pub fn is_nil(self) -> bool {
        self == Value::NIL
    }

    #[inline(always)]
    pub fn as_bool(self) -> Option<bool> {
        (self == Value::TRUE || self == Value::FALSE).then_some(self == Value::TRUE)
    }

    #[inline(always)]
    pub fn as_object(self) -> Option<Object> {
        (self.0.wrapping_sub(tag::OBJECT) & tag::MASK == 0).then_some(Object(self))
    }

    /// The heap object, if its class is exactly `key`.
    #[inline(always)]
    pub fn as_instance(self, key: ClassKey) -> Option<Object> {
        self.as_object().filter(|object| object.key() == key)
    }

    /// The elements, if it is an Array.
    pub fn array_values(self) -> Option<Vec<Value>> {
        Some(self.as_instance(known::ARRAY)?.values().collect())
    }

    #[inline(always)]
    pub fn key(self) -> ClassKey {
        match self.as_object() {
            Some(object) => object.key(),
            None => IMMEDIATE_KEYS[self.0 as usize & 31],
        }
    }

    /// Named slot `index`, counted from zero, if this is an object that has it.
    #[inline]
    pub fn slot(self, index: usize) -> Option<Value> {
        self.as_object()?.slot(index)
    }

    pub fn is_symbol(self) -> bool {
        matches!(self.key(), known::BYTE_SYMBOL | known::WIDE_SYMBOL)
    }

    /// A Symbol's number, by which the runtime knows selectors.
    #[inline]
    pub fn as_selector(self) -> Option<u32> {
        self.as_object().filter(|_| self.is_symbol()).map(Object::stored_hash)
    }

    /// The characters of a String or Symbol. A code that is no Unicode scalar becomes U+FFFD.
    pub fn as_text(self) -> Option<String> {
        let object = self.as_object()?;
        match object.key() {
            known::BYTE_STRING | known::BYTE_SYMBOL => {
                Some(object.bytes()?.iter().map(|&byte| char::from(byte)).collect())
            }
            known::WIDE_STRING | known::WIDE_SYMBOL => {
                let character = |&code: &u32| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
                Some(object.words()?.iter().map(character).collect())
            }
            _ => None,
        }
    }
}

impl From<bool> for Value {
    #[inline(always)]
    fn from(truth: bool) -> Value {
        if truth { Value::TRUE } else { Value::FALSE }
    }
}

impl From<i32> for Value {
    #[inline(always)]
    fn from(n: i32) -> Value {
        Value((i64::from(n) << 3) as u64)
    }
}

impl From<u32> for Value {
    #[inline(always)]
    fn from(n: u32) -> Value {
        Value(u64::from(n) << 3)
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(n) = self.as_int() {
            write!(f, "{n}")
        } else if let Some(x) = self.as_small_float() {
            write!(f, "{x:?}")
        } else if let Some(truth) = self.as_bool() {
            write!(f, "{truth}")
        } else if let Some(character) = self.as_character().and_then(char::from_u32) {
            write!(f, "${}", character.escape_debug())
        } else if self.is_nil() {
            write!(f, "nil")
        } else {
            write!(f, "{:#x}", self.0)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_have_61_bits() {
        for n in [0, -1, Value::MAX_INT, Value::MIN_INT] {
            assert_eq!(Value::int(n).and_then(Value::as_int), Some(n));
        }
        assert_eq!(Value::int(Value::MAX_INT + 1), None);
        assert_eq!(Value::int(Value::MIN_INT - 1), None);
    }

    #[test]
    fn common_floats_are_immediate() {
        for x in [0.0, -0.0, 1.0, -2.5, 1e38, 1e-38, f64::INFINITY, f64::NAN, f64::MIN_POSITIVE] {
            let value = Value::small_float(x).unwrap();
            assert_eq!(value.as_small_float().unwrap().to_bits(), x.to_bits());
            assert_eq!(value.key(), known::SMALL_FLOAT);
        }
        assert_eq!(Value::small_float(1e40), None);
        assert_eq!(Value::small_float(-1e-40), None);
    }
}
