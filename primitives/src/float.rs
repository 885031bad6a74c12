//! What Floats do beyond the arithmetic of the numbered primitives: functions, bits and printing.

use crate::integer::{hash_of, integer, new_integer};
use crate::text::{LONGEST_NAME, short_text};
use std::ops::RangeInclusive;
use weft_runtime::{Call, Primitive, Value};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("floatExp", |call| total(call, f64::exp)),
    ("floatLn", |call| total(call, f64::ln)),
    ("floatLog10", |call| total(call, f64::log10)),
    ("floatLog2", |call| total(call, f64::log2)),
    ("floatSin", |call| total(call, f64::sin)),
    ("floatCos", |call| total(call, f64::cos)),
    ("floatTan", |call| total(call, f64::tan)),
    ("floatArcSin", |call| partial(call, f64::asin)),
    ("floatArcCos", |call| partial(call, f64::acos)),
    ("floatArcTan", |call| total(call, f64::atan)),
    ("floatSinh", |call| total(call, f64::sinh)),
    ("floatCosh", |call| total(call, f64::cosh)),
    ("floatTanh", |call| total(call, f64::tanh)),
    ("floatArSinh", |call| total(call, f64::asinh)),
    ("floatArCosh", |call| partial(call, f64::acosh)),
    ("floatArTanh", |call| partial(call, f64::atanh)),
    ("floatSuccessor", |call| total(call, f64::next_up)),
    ("floatArcTan2", arc_tangent),
    ("floatPower", power),
    ("floatTimesTwoPower", times_two_power),
    ("floatBits", |call| new_integer(call, call.receiver().as_float()?.to_bits().into())),
    ("floatSingleBits", |call| Some((call.receiver().as_float()? as f32).to_bits().into())),
    ("floatFromBits", from_bits),
    ("floatFromSingleBits", from_single_bits),
    ("floatHash", hash),
    ("floatOrIntegerFromDecimal", from_decimal),
    ("floatPrint", |call| Some(call.new_string(&shortest(call.receiver().as_float()?)?))),
];

/// The powers of ten at which a Float prints with no exponent.
const PLAIN_EXPONENTS: RangeInclusive<i32> = -4..=15;

/// Applies a function whose answer may be a NaN.
fn total(call: &mut Call, function: fn(f64) -> f64) -> Option<Value> {
    Some(call.new_float(function(call.receiver().as_float()?)))
}

/// Applies a function, and fails outside its domain.
fn partial(call: &mut Call, function: fn(f64) -> f64) -> Option<Value> {
    let x = call.receiver().as_float()?;
    let y = function(x);
    (x.is_nan() || !y.is_nan()).then(|| call.new_float(y))
}

fn operands(call: &Call) -> Option<(f64, f64)> {
    let argument = call.argument(0);
    Some((call.receiver().as_float()?, argument.as_float().or_else(|| Some(argument.as_int()? as f64))?))
}

fn arc_tangent(call: &mut Call) -> Option<Value> {
    let (y, x) = operands(call)?;
    Some(call.new_float(y.atan2(x)))
}

fn power(call: &mut Call) -> Option<Value> {
    let (base, exponent) = operands(call)?;
    let result = base.powf(exponent);
    let divides_by_zero = base == 0.0 && exponent < 0.0;
    let is_complex = result.is_nan() && !base.is_nan() && !exponent.is_nan();
    (!divides_by_zero && !is_complex).then(|| call.new_float(result))
}

fn times_two_power(call: &mut Call) -> Option<Value> {
    Some(call.new_float(scale(call.receiver().as_float()?, call.argument(0).as_int()?)))
}

/// `x` times two to the `exponent`, rounded once.
fn scale(x: f64, exponent: i64) -> f64 {
    const STEP: i64 = 1000;
    let two_to = |power: i64| f64::from_bits(((power + 1023) as u64) << 52);
    let exponent = exponent.clamp(-3 * STEP, 3 * STEP);
    // The short step is first: if any step rounds, a whole one after it leaves zero, which is then right.
    let first = x * two_to(exponent % STEP);
    (0..(exponent / STEP).abs()).fold(first, |x, _| x * two_to(STEP * exponent.signum()))
}

fn from_bits(call: &mut Call) -> Option<Value> {
    Some(call.new_float(f64::from_bits(integer(call.argument(0))?.try_into().ok()?)))
}

fn from_single_bits(call: &mut Call) -> Option<Value> {
    Some(call.new_float(f32::from_bits(call.argument(0).as_int()?.try_into().ok()?).into()))
}

/// Fails on whole numbers, which must hash as the equal Integer does.
fn hash(call: &mut Call) -> Option<Value> {
    let x = call.receiver().as_float()?;
    (x.fract() != 0.0).then(|| hash_of([x.to_bits()]))
}

/// Reads a string that is wholly a SmallInteger, or a Float with digits on both sides of its point.
fn from_decimal(call: &mut Call) -> Option<Value> {
    let text = short_text(call.argument(0), LONGEST_NAME)?;
    let starts_with_digit = |part: &str| part.starts_with(|first: char| first.is_ascii_digit());
    let unsigned = text.strip_prefix('-').unwrap_or(&text);
    match unsigned.split_once('.') {
        _ if !starts_with_digit(unsigned) => None,
        None => Value::int(text.parse().ok()?),
        Some((_, decimals)) if starts_with_digit(decimals) => Some(call.new_float(text.parse().ok()?)),
        Some(_) => None,
    }
}

/// The literal with the fewest digits that reads back as `x`, if `x` is finite.
fn shortest(x: f64) -> Option<String> {
    let scientific = format!("{x:e}");
    let (digits, exponent) = scientific.split_once('e')?;
    let point = |digits: &str| if digits.contains('.') { "" } else { ".0" };
    Some(if PLAIN_EXPONENTS.contains(&exponent.parse().ok()?) {
        let plain = x.to_string();
        format!("{plain}{}", point(&plain))
    } else {
        format!("{digits}{}e{exponent}", point(digits))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scaling_rounds_once() {
        let least = f64::from_bits(1);
        assert_eq!(scale(1.0, -1074), least);
        assert_eq!(scale(1.0, -1075), 0.0);
        assert_eq!(scale(1.0f64.next_up(), -1075), least);
        assert_eq!(scale(least, 2097), 2f64.powi(1023));
        assert_eq!(scale(least, i64::MAX), f64::INFINITY);
        assert_eq!(scale(f64::MAX, i64::MIN), 0.0);
    }

    #[test]
    fn literals_always_have_a_point() {
        let cases = [
            (-0.0, "-0.0"),
            (1e-4, "0.0001"),
            (1e-5, "1.0e-5"),
            (1e15, "1000000000000000.0"),
            (-1.5e16, "-1.5e16"),
        ];
        for (x, text) in cases {
            assert_eq!(shortest(x).as_deref(), Some(text));
        }
        assert_eq!(shortest(f64::INFINITY), None);
        assert_eq!(shortest(f64::NAN), None);
    }
}
