//! The primitives that the words and the native compiler know by heart.

use crate::{ClassKey, Kind, Value, known};
use weft_heap::raw::RawValue;

macro_rules! essentials {
    ($($name:ident $number:literal $arguments:pat,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(u8)]
        pub enum Essential { $($name = $number,)* }

        impl Essential {
            pub const fn numbered(number: u8) -> Option<Essential> {
                match number {
                    $($number => Some(Essential::$name),)*
                    _ => None,
                }
            }

            fn takes(self, arguments: usize) -> bool {
                match self { $(Essential::$name => matches!(arguments, $arguments),)* }
            }
        }
    };
}

/// Gives the list to a macro, which makes something for each.
macro_rules! with_essentials {
    ($make:ident) => {
        // The numbers are part of the image format. Those of Float's arithmetic are 40 above these.
        $make! {
            Add 1 1, Subtract 2 1, Less 3 1, Greater 4 1, LessOrEqual 5 1, GreaterOrEqual 6 1, Equal 7 1, Unequal 8 1,
            Multiply 9 1, Divide 10 1, Modulo 11 1, FloorDivide 12 1, Quotient 13 1, Remainder 20 1,
            BitAnd 14 1, BitOr 15 1, BitXor 16 1, BitShift 17 1, AsFloat 40 0, HashMultiply 159 0,
            Truncated 51 0, SquareRoot 55 0,
            At 60 1, AtPut 61 2, Size 62 0, CharacterAt 63 1, CharacterAtPut 64 2,
            New 70 0, NewSized 71 1, IdentityHash 75 0, Identical 110 1, NotIdentical 169 1, Class 111 0,
            CharacterWithCode 170 1, CharacterCode 171 0, Evaluate 201 _, ArgumentCount 203 0,
            Capture 204 1, Invoke 205 1,
        }
    };
}
pub(crate) use with_essentials;

with_essentials!(essentials);

use Essential::*;

/// Longer objects are made by a primitive that may collect. This bounds what the returns from a whole stack
/// can allocate before they meet a poll.
pub const MOST_SMALL_ELEMENTS: usize = 2048;
/// Integers up to this size are Floats exactly.
pub const EXACT_IN_FLOAT: i64 = 1 << 53;

impl Essential {
    /// The primitive with this number, if it makes sense for such a receiver and so many arguments.
    pub(crate) fn find(number: i64, key: ClassKey, arguments: usize) -> Option<Essential> {
        let is_float = matches!(key, known::SMALL_FLOAT | known::BOXED_FLOAT);
        let of_floats = (41..=50).contains(&number);
        let essential = Essential::numbered(u8::try_from(number - if of_floats { 40 } else { 0 }).ok()?)?;
        let indexable = !matches!(key.kind(), Kind::Fixed | Kind::Immediate) && !known::is_opaque(key);
        let suits = match essential {
            _ if of_floats => is_float,
            Truncated | SquareRoot => is_float,
            At | AtPut | Size => indexable,
            CharacterAt | CharacterAtPut => matches!(key.kind(), Kind::Bytes | Kind::Words),
            New | NewSized => key.named() > known::behavior::LAYOUT && !known::is_opaque(key),
            IdentityHash | Identical | NotIdentical | Class | CharacterWithCode => true,
            CharacterCode => key == known::CHARACTER,
            Capture | Invoke => key.named() > 0 && !known::is_opaque(key),
            Evaluate | ArgumentCount => key == known::BLOCK_CLOSURE,
            _ => key == known::SMALL_INTEGER,
        };
        (suits && essential.takes(arguments)).then_some(essential)
    }

    /// Whether this is one of the ten that Floats have too.
    #[inline(always)]
    pub const fn is_arithmetic(self) -> bool {
        self as u8 <= Divide as u8
    }

    #[inline(always)]
    pub const fn is_comparison(self) -> bool {
        matches!(
            self,
            Less | Greater | LessOrEqual | GreaterOrEqual | Equal | Unequal | Identical | NotIdentical
        )
    }

    #[inline(always)]
    fn compare<T: PartialOrd>(self, a: T, b: T) -> Option<Value> {
        Some(Value::from(match self {
            Less => a < b,
            Greater => a > b,
            LessOrEqual => a <= b,
            GreaterOrEqual => a >= b,
            Equal => a == b,
            Unequal => a != b,
            _ => return None,
        }))
    }

    /// Both must be SmallIntegers. Most operations work on the tagged bits as they are.
    #[inline(always)]
    pub fn on_integers(self, a: Value, b: Value) -> Option<Value> {
        let (a, b) = (a.bits() as i64, b.bits() as i64);
        let rounds_up = |remainder: i64| remainder != 0 && (remainder ^ b) < 0;
        let bits = match self {
            Add => a.checked_add(b)?,
            Subtract => a.checked_sub(b)?,
            Multiply => a.checked_mul(b >> 3)?,
            Divide if a.checked_rem(b)? != 0 => return None,
            Divide | Quotient => a.checked_div(b)?.checked_mul(8)?,
            FloorDivide => (a.checked_div(b)? - i64::from(rounds_up(a % b))).checked_mul(8)?,
            Remainder => a.checked_rem(b)?,
            Modulo => a.checked_rem(b)? + if rounds_up(a % b) { b } else { 0 },
            BitAnd => a & b,
            BitOr => a | b,
            BitXor => a ^ b,
            BitShift => match b >> 3 {
                count @ ..0 => a >> (-count).min(63) & !7,
                count @ 0..64 if a << count >> count == a => a << count,
                _ => return None,
            },
            _ => return self.compare(a, b),
        };
        Some(Value::from_bits(bits as u64))
    }

    #[inline(always)]
    pub(crate) fn on_floats(self, a: f64, b: f64, tag: impl FnOnce(f64) -> Option<Value>) -> Option<Value> {
        tag(match self {
            Add => a + b,
            Subtract => a - b,
            Multiply => a * b,
            Divide if b != 0.0 => a / b,
            _ => return self.compare(a, b),
        })
    }
}
