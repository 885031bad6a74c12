//! Integers of any size.
//!
//! Every primitive here takes SmallIntegers and LargeIntegers alike, and answers a SmallInteger when the
//! result fits in one. A result of more than [`MOST_BITS`] is a failure, found before the work is done.
//! Nothing can interrupt a primitive, so the limits here keep the slowest of them to seconds.

use crate::text::short_text;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, DivRem, EstimatedLog2, Gcd, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig};
use weft_compiler::nearest_float;
use weft_runtime::{Call, Primitive, Value, Worker, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("integerAdd", |call| binary(call, |a, b| Some(a + b))),
    ("integerSubtract", |call| binary(call, |a, b| Some(a - b))),
    ("integerMultiply", |call| binary(call, multiply)),
    ("integerFloorDivide", |call| binary(call, |a, b| Some(floor_divide(a, b)?.0))),
    ("integerModulo", |call| binary(call, modulo)),
    ("integerQuotient", |call| binary(call, |a, b| (!b.is_zero()).then(|| a / b))),
    ("integerRemainder", |call| binary(call, |a, b| (!b.is_zero()).then(|| a % b))),
    ("integerBitAnd", |call| binary(call, |a, b| Some(a & b))),
    ("integerBitOr", |call| binary(call, |a, b| Some(a | b))),
    ("integerBitXor", |call| binary(call, |a, b| Some(a ^ b))),
    ("integerBitShift", |call| binary(call, shift)),
    ("integerRoot", |call| binary(call, root)),
    ("integerGcd", |call| binary(call, gcd)),
    ("integerPower", raise),
    ("integerPowerModulo", power_modulo),
    ("integerCompare", compare),
    ("integerHash", hash),
    ("integerBitLength", bit_length),
    ("integerBitCount", bit_count),
    ("integerRatioAsFloat", ratio_as_float),
    ("integerPrint", print),
    ("integerFromDigits", from_digits),
];

/// Twenty million digits: more than real programs need, and still seconds to print, not minutes.
const MOST_BITS: usize = 1 << 26;
/// Of the smaller operand of a gcd, whose time grows with the square of this.
const MOST_GCD_BITS: usize = 1 << 22;
/// The bits of an exponent times the square of those of its modulus. Beyond this, Smalltalk does the loop.
const MOST_MODULAR_WORK: usize = 1 << 42;
/// From this size on, a division or a gcd takes about a millisecond.
const LONG_WORK_BITS: usize = 1 << 16;

/// The value of an integer of either size.
pub(crate) fn integer(value: Value) -> Option<IBig> {
    if let Some(n) = value.as_int() {
        return Some(n.into());
    }
    let object = value.as_object()?;
    let sign = match object.key() {
        known::LARGE_POSITIVE_INTEGER => Sign::Positive,
        known::LARGE_NEGATIVE_INTEGER => Sign::Negative,
        _ => return None,
    };
    // A program can make a longer one byte by byte.
    let bytes = object.bytes().filter(|bytes| bytes.len() <= MOST_BITS / 8)?;
    Some(IBig::from_parts(sign, UBig::from_le_bytes(bytes)))
}

/// The Smalltalk integer `n`, unless it is too large to be one. If it overfills the heap, the next poll says so.
pub(crate) fn new_integer(worker: &Worker, n: IBig) -> Option<Value> {
    if let Some(small) = i64::try_from(&n).ok().and_then(Value::int) {
        return Some(small);
    }
    let (sign, magnitude) = n.into_parts();
    let key = match sign {
        Sign::Positive => known::LARGE_POSITIVE_INTEGER,
        Sign::Negative => known::LARGE_NEGATIVE_INTEGER,
    };
    let length = magnitude.bit_len().div_ceil(8);
    // Hashes and random generators live just above SmallIntegers: spare them the temporary buffer.
    if let Ok(short) = u128::try_from(&magnitude) {
        return Some(worker.new_bytes(key, &short.to_le_bytes()[..length]));
    }
    (length <= MOST_BITS / 8).then(|| worker.new_bytes(key, &magnitude.to_le_bytes()))
}

fn operands(call: &Call) -> Option<(IBig, IBig)> {
    let argument = integer(call.argument(0))?;
    Some((integer(call.receiver())?, argument))
}

fn binary(call: &mut Call, operation: fn(IBig, IBig) -> Option<IBig>) -> Option<Value> {
    let (receiver, argument) = operands(call)?;
    let bits = receiver.bit_len().max(argument.bit_len());
    let result = compute(call, bits, || operation(receiver, argument))??;
    new_integer(call, result)
}

/// Does `work` on integers of about `bits`. While it is long, the collector and other processes go on.
fn compute<T>(call: &mut Call, bits: usize, work: impl FnOnce() -> T) -> Option<T> {
    if bits < LONG_WORK_BITS { Some(work()) } else { call.may_block().then(|| call.blocking(work)) }
}

fn is_negative(n: &IBig) -> bool {
    n.sign() == Sign::Negative
}

fn multiply(a: IBig, b: IBig) -> Option<IBig> {
    (a.bit_len() + b.bit_len() <= MOST_BITS + 1).then(|| a * b)
}

/// The quotient rounded towards negative infinity, and what it leaves over.
fn floor_divide(dividend: IBig, divisor: IBig) -> Option<(IBig, IBig)> {
    let (quotient, remainder) = (!divisor.is_zero()).then(|| dividend.div_rem(&divisor))?;
    let overshot = !remainder.is_zero() && remainder.sign() != divisor.sign();
    Some(if overshot { (quotient - IBig::ONE, remainder + divisor) } else { (quotient, remainder) })
}

fn modulo(dividend: IBig, divisor: IBig) -> Option<IBig> {
    let remainder = (!divisor.is_zero()).then(|| dividend % &divisor)?;
    let overshot = !remainder.is_zero() && remainder.sign() != divisor.sign();
    Some(if overshot { remainder + divisor } else { remainder })
}

/// The magnitude of `n`, or `most` if that is less.
fn at_most(n: &IBig, most: usize) -> usize {
    usize::try_from(n.unsigned_abs()).map_or(most, |n| n.min(most))
}

fn shift(n: IBig, count: IBig) -> Option<IBig> {
    if is_negative(&count) {
        let count = at_most(&count, n.bit_len() + 1);
        return Some(n >> count);
    }
    let count = at_most(&count, MOST_BITS);
    (n.bit_len() + count <= MOST_BITS).then(|| n << count)
}

fn raise(call: &mut Call) -> Option<Value> {
    let (base, exponent) = operands(call)?;
    let bits = base.bit_len().saturating_mul(at_most(&exponent, MOST_BITS));
    let result = compute(call, bits, || power(base, exponent))??;
    new_integer(call, result)
}

fn power(base: IBig, exponent: IBig) -> Option<IBig> {
    let exponent = UBig::try_from(exponent).ok()?;
    if (IBig::NEG_ONE..=IBig::ONE).contains(&base) && !exponent.is_zero() {
        return Some(if exponent.bit(0) { base } else { base.unsigned_abs().into() });
    }
    let exponent = usize::try_from(exponent).ok()?;
    let least_bits = f64::from(base.log2_bounds().0.max(0.0)) * exponent as f64;
    (least_bits <= MOST_BITS as f64).then(|| base.pow(exponent))
}

/// The root, rounded towards zero.
fn root(n: IBig, degree: IBig) -> Option<IBig> {
    if degree < IBig::ONE || is_negative(&n) && !degree.bit(0) {
        return None;
    }
    let (sign, magnitude) = n.into_parts();
    Some(IBig::from_parts(sign, magnitude.nth_root(at_most(&degree, magnitude.bit_len() + 1))))
}

fn gcd(a: IBig, b: IBig) -> Option<IBig> {
    if a.is_zero() || b.is_zero() {
        return Some((a + b).unsigned_abs().into());
    }
    if a.bit_len().min(b.bit_len()) <= MOST_GCD_BITS {
        return Some(a.gcd(b).into());
    }
    // One of Euclid's steps settles the common case, in which one divides the other.
    let (a, b) = (a.unsigned_abs(), b.unsigned_abs());
    let (larger, smaller) = if a < b { (b, a) } else { (a, b) };
    let rest = larger % &smaller;
    (rest.bit_len() <= MOST_GCD_BITS).then(|| smaller.gcd(rest).into())
}

fn power_modulo(call: &mut Call) -> Option<Value> {
    let (base, exponent) = operands(call)?;
    let exponent = UBig::try_from(exponent).ok()?;
    let modulus = UBig::try_from(integer(call.argument(1))?).ok().filter(|modulus| !modulus.is_zero())?;
    if modulus.is_one() {
        return Some(0.into());
    }
    let bits = modulus.bit_len().saturating_mul(exponent.bit_len());
    if bits.saturating_mul(modulus.bit_len()) > MOST_MODULAR_WORK {
        return None;
    }
    let bits = bits.max(base.bit_len());
    let residue = compute(call, bits, || ConstDivisor::new(modulus).reduce(base).pow(&exponent).residue())?;
    new_integer(call, residue.into())
}

/// The sign of an integer and the length of its magnitude in bits, as one number that orders as they do.
/// It is found without reading the whole of a LargeInteger.
fn signed_bit_length(value: Value) -> Option<i64> {
    if let Some(n) = value.as_int() {
        return Some(i64::from(u64::BITS - n.unsigned_abs().leading_zeros()) * n.signum());
    }
    let (sign, object) = match value.as_instance(known::LARGE_POSITIVE_INTEGER) {
        Some(object) => (1, object),
        None => (-1, value.as_instance(known::LARGE_NEGATIVE_INTEGER)?),
    };
    let top = object.bytes()?.iter().copied().enumerate().rfind(|&(_, byte)| byte != 0);
    Some(top.map_or(0, |(index, byte)| index as i64 * 8 + i64::from(u8::BITS - byte.leading_zeros())) * sign)
}

fn compare(call: &mut Call) -> Option<Value> {
    let mut order = signed_bit_length(call.receiver())?.cmp(&signed_bit_length(call.argument(0))?);
    if order.is_eq() {
        let (receiver, argument) = operands(call)?;
        order = receiver.cmp(&argument);
    }
    Some((order as i32).into())
}

fn bit_length(call: &mut Call) -> Option<Value> {
    Value::int(signed_bit_length(call.receiver())?.abs())
}

fn bit_count(call: &mut Call) -> Option<Value> {
    Some(Value::size(UBig::try_from(integer(call.receiver())?).ok()?.count_ones()))
}

/// Thirty bits that depend on every bit of `words`.
pub(crate) fn hash_of(words: impl IntoIterator<Item = u64>) -> Value {
    /// 2^64 over the golden ratio.
    const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
    let stir = |state: u64| (state ^ state >> 32).wrapping_mul(MULTIPLIER);
    let state = words.into_iter().fold(MULTIPLIER, |state, word| stir(state ^ word));
    ((stir(state) >> 34) as u32).into()
}

fn hash(call: &mut Call) -> Option<Value> {
    let n = integer(call.receiver())?;
    Some(hash_of(n.as_sign_words().1.iter().copied().chain([u64::from(is_negative(&n))])))
}

fn ratio_as_float(call: &mut Call) -> Option<Value> {
    let (numerator, denominator) = operands(call).filter(|(_, denominator)| !denominator.is_zero())?;
    let negative = !numerator.is_zero() && numerator.sign() != denominator.sign();
    let magnitude = nearest_float(&numerator.unsigned_abs(), &denominator.unsigned_abs());
    Some(call.new_float(if negative { -magnitude } else { magnitude }))
}

fn radix(value: Value) -> Option<u8> {
    u8::try_from(value.as_int()?).ok().filter(|radix| (2..=36).contains(radix))
}

fn print(call: &mut Call) -> Option<Value> {
    let (n, radix) = (integer(call.receiver())?, radix(call.argument(0))?);
    // The alternate form has capital letters.
    let text = compute(call, n.bit_len(), || format!("{:#}", n.in_radix(radix)))?;
    Some(call.new_string(&text))
}

fn from_digits(call: &mut Call) -> Option<Value> {
    let (digits, radix) = (short_text(call.argument(0), MOST_BITS)?, u32::from(radix(call.argument(1))?));
    let least_bits = digits.trim_start_matches('0').len().saturating_sub(1) * radix.ilog2() as usize;
    if least_bits > MOST_BITS || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return None;
    }
    let n = compute(call, least_bits, || UBig::from_str_radix(&digits, radix))?.ok()?;
    new_integer(call, n.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn huge() -> IBig {
        IBig::ONE << 200
    }

    #[test]
    fn flooring_leaves_the_sign_of_the_divisor() {
        for (a, b, quotient, rest) in [(7, 2, 3, 1), (-7, 2, -4, 1), (7, -2, -4, -1), (-6, 2, -3, 0)] {
            assert_eq!(floor_divide(a.into(), b.into()), Some((quotient.into(), rest.into())));
            assert_eq!(modulo(a.into(), b.into()), Some(rest.into()));
        }
        assert_eq!(floor_divide(huge(), IBig::ZERO), None);
    }

    #[test]
    fn wild_counts_fail_unless_the_result_is_small() {
        assert_eq!(shift(IBig::ONE, huge()), None);
        assert_eq!(shift(IBig::ZERO, huge()), Some(IBig::ZERO));
        assert_eq!(shift(-huge(), -huge()), Some(IBig::NEG_ONE));
        assert_eq!(power(3.into(), 50_000_000.into()), None);
        let long = |factor: i32| IBig::from(factor) << MOST_GCD_BITS;
        assert_eq!(gcd(long(2), long(3)), None);
        assert_eq!(gcd(long(-2), long(6)), Some(long(2)));
        assert_eq!(gcd(long(1), 6.into()), Some(2.into()));
        assert_eq!(power(IBig::NEG_ONE, huge()), Some(IBig::ONE));
        assert_eq!(root(-huge(), huge() + 1), Some(IBig::NEG_ONE));
        assert_eq!(root(-huge(), huge()), None);
    }
}
