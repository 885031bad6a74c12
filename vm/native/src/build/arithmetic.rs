//! The essential primitives, inline. The receiver is known to suit each.

use super::Builder;
use super::emit::flag;
use super::types::Type;
use crate::ir::{Conversion, FloatOp, Inst, IntOp, Operand, Relation, Width};
use weft_runtime::code::Code;
use weft_runtime::code::essential::{EXACT_IN_FLOAT, Essential};
use weft_runtime::known::{self, closure};
use weft_runtime::{HASH_MULTIPLIER, Kind, Value, tag};

fn relation(primitive: Essential) -> Option<Relation> {
    Some(match primitive {
        Essential::Less => Relation::Less,
        Essential::Greater => Relation::Greater,
        Essential::LessOrEqual => Relation::LessOrEqual,
        Essential::GreaterOrEqual => Relation::GreaterOrEqual,
        Essential::Equal => Relation::Equal,
        Essential::Unequal => Relation::Unequal,
        _ => return None,
    })
}

const ZERO: Operand = Operand::Bits(0);

impl Builder<'_> {
    pub(super) fn can_inline_primitive(&self, primitive: Essential, code: Code) -> bool {
        match primitive {
            Essential::New | Essential::NewSized => {
                self.key_made_by(self.path.peek(code.arguments), code.key).is_some()
            }
            Essential::IdentityHash => code.key.kind() != Kind::Immediate && code.key != known::BLOCK_CLOSURE,
            Essential::Class => code.key != known::SMALL_FLOAT && code.key != known::BOXED_FLOAT,
            Essential::Evaluate => false,
            Essential::Capture => self.block_for_trial().is_some(),
            Essential::Invoke => self.is_on_trial(self.path.peek(1)),
            _ => true,
        }
    }

    /// Goes on after the send with the result. `is_mixed` if an integer and a Float have met here.
    pub(super) fn primitive(&mut self, primitive: Essential, code: Code, is_mixed: bool) {
        let (receiver, last) = (self.path.peek(code.arguments), self.path.peek(0));
        let result = match primitive {
            Essential::At | Essential::CharacterAt => self.at(primitive, code.key),
            Essential::AtPut | Essential::CharacterAtPut => self.at_put(primitive, code.key),
            Essential::Size => self.length(receiver, code.key),
            Essential::New | Essential::NewSized => {
                let key = self.key_made_by(receiver, code.key).expect("it can be inlined");
                self.instantiate(receiver, key, (primitive == Essential::NewSized).then_some(last))
            }
            Essential::IdentityHash => self.identity_hash(receiver),
            Essential::Identical | Essential::NotIdentical => {
                self.identity_test(receiver, last, primitive == Essential::Identical)
            }
            Essential::Class => self.constant(self.worker.class_for(code.key)),
            Essential::ArgumentCount => self.argument_count(receiver),
            Essential::Invoke => return self.escape(),
            Essential::Evaluate | Essential::Capture => unreachable!("{primitive:?} is no instruction"),
            _ if code.arguments == 0 || primitive == Essential::CharacterWithCode => {
                self.conversion(primitive, last)
            }
            _ => return self.binary(primitive, code.key == known::SMALL_INTEGER, is_mixed),
        };
        self.answer(code.arguments, result);
    }

    pub(super) fn identity_test(&mut self, a: Operand, b: Operand, when_same: bool) -> Operand {
        let (is_same, when) = self.identical(a, b);
        let truth = self.truth(is_same);
        match (truth, when == when_same) {
            (Some(truth), agrees) => self.boolean(flag(truth == agrees)),
            (None, true) => is_same,
            (None, false) => {
                let (a, b) = (self.tagged(a), self.tagged(b));
                self.compare(if when_same { Relation::Equal } else { Relation::Unequal }, a, b)
            }
        }
    }

    fn argument_count(&mut self, block: Operand) -> Operand {
        if let Some(code) = self.known_code(block) {
            return Operand::Bits(Value::size(code.arguments).bits());
        }
        let code = self.captured(block, closure::CODE);
        let count = self.pure(Inst::Load(Width::Word, code, Code::ARGUMENTS), Type::Any);
        self.integer_from_raw(count)
    }

    fn integer_from_raw(&mut self, raw: Operand) -> Operand {
        let tagged = self.int_with(IntOp::ShiftLeft, raw, 3);
        self.narrow(tagged, Type::INTEGER)
    }

    pub(super) fn scramble(&mut self, seed: Operand) -> Operand {
        let product = self.int(IntOp::Multiply, seed, Operand::Bits(HASH_MULTIPLIER));
        let high = self.int_with(IntOp::ShiftRightUnsigned, product, 34);
        self.integer_from_raw(high)
    }

    fn check_that(&mut self, relation: Relation, a: Operand, b: Operand) {
        let holds = self.compare(relation, a, b);
        self.check(holds, true);
    }

    fn check_floats(&mut self, relation: Relation, a: Operand, b: f64) {
        let b = self.float(b);
        let holds = self.pure(Inst::CompareFloats(relation, a, b), Type::Boolean);
        self.check(holds, true);
    }

    fn conversion(&mut self, primitive: Essential, value: Operand) -> Operand {
        match primitive {
            Essential::AsFloat => self.integer_as_float(value),
            Essential::HashMultiply => {
                let seed = self.int_with(IntOp::ShiftRightUnsigned, value, 3);
                self.scramble(seed)
            }
            Essential::Truncated => {
                let x = self.untag(value);
                let magnitude = self.pure(Inst::Convert(Conversion::Magnitude, x), Type::Float);
                self.check_floats(Relation::Less, magnitude, 1e18);
                let raw = self.emit(Inst::Convert(Conversion::FloatToInt, x), Type::Any);
                self.integer_from_raw(raw)
            }
            Essential::SquareRoot => {
                let x = self.untag(value);
                self.check_floats(Relation::GreaterOrEqual, x, 0.0);
                self.pure(Inst::Convert(Conversion::SquareRoot, x), Type::Float)
            }
            Essential::CharacterCode => {
                let code = self.int(IntOp::Subtract, value, Operand::Bits(tag::CHARACTER));
                self.narrow(code, Type::INTEGER)
            }
            _ => {
                let code = self.integer(value);
                self.check_that(Relation::Below, code, Operand::Bits(8 << 32));
                let character = self.int(IntOp::Add, code, Operand::Bits(tag::CHARACTER));
                self.narrow(character, Type::CHARACTER)
            }
        }
    }

    fn integer(&mut self, value: Operand) -> Operand {
        self.require(value, Type::INTEGER);
        self.tagged(value)
    }

    fn integer_as_float(&mut self, integer: Operand) -> Operand {
        match self.int_with(IntOp::ShiftRight, integer, 3) {
            Operand::Bits(n) => self.float(n as i64 as f64),
            raw => self.pure(Inst::Convert(Conversion::IntToFloat, raw), Type::Float),
        }
    }

    fn binary(&mut self, primitive: Essential, of_integer: bool, is_mixed: bool) {
        let argument = self.type_of(self.path.peek(0));
        let (may_be_integer, may_be_float) =
            (!argument.excludes(Type::INTEGER), !argument.excludes(Type::Float) && primitive.is_arithmetic());
        let with_integer = if may_be_integer == may_be_float { of_integer } else { may_be_integer };
        if !(is_mixed && may_be_integer && may_be_float) {
            return self.binary_with(primitive, of_integer, with_integer);
        }
        let others = self.attempt(|it| it.require(it.path.peek(0), Type::INTEGER));
        self.binary_with(primitive, of_integer, true);
        if self.take_up(others) {
            self.binary_with(primitive, of_integer, false);
        }
    }

    fn binary_with(&mut self, primitive: Essential, of_integer: bool, with_integer: bool) {
        let (a, b) = (self.path.peek(1), self.path.peek(0));
        let result = if of_integer && with_integer {
            let b = self.integer(b);
            self.on_integers(primitive, a, b)
        } else {
            let (a, b) = (
                self.float_operand(primitive, a, of_integer),
                self.float_operand(primitive, b, with_integer),
            );
            self.on_floats(primitive, a, b)
        };
        self.answer(1, result);
    }

    fn float_operand(&mut self, primitive: Essential, value: Operand, is_integer: bool) -> Operand {
        if !is_integer {
            return self.untag(value);
        }
        let integer = self.integer(value);
        if primitive.is_comparison() {
            let shifted = self.int_with(IntOp::Add, integer, EXACT_IN_FLOAT * 8);
            self.check_that(Relation::Below, shifted, Operand::Bits(EXACT_IN_FLOAT as u64 * 16 + 1));
        }
        self.integer_as_float(integer)
    }

    fn on_floats(&mut self, primitive: Essential, a: Operand, b: Operand) -> Operand {
        let op = match primitive {
            Essential::Add => FloatOp::Add,
            Essential::Subtract => FloatOp::Subtract,
            Essential::Multiply => FloatOp::Multiply,
            Essential::Divide => FloatOp::Divide,
            _ => {
                let holds = self.pure(
                    Inst::CompareFloats(relation(primitive).unwrap_or(Relation::Equal), a, b),
                    Type::Boolean,
                );
                return self.boolean(holds);
            }
        };
        if op == FloatOp::Divide && !self.is_nonzero_constant(b) {
            self.check_floats(Relation::Unequal, b, 0.0);
        }
        self.pure(Inst::Float(op, a, b), Type::Float)
    }

    fn is_nonzero_constant(&self, raw: Operand) -> bool {
        self.path.facts.iter().any(|(fact, value)| {
            *value == raw && matches!(fact, super::state::Fact::Result(Inst::Convert(Conversion::BitsToFloat, Operand::Bits(bits))) if bits << 1 != 0)
        })
    }

    fn checked(&mut self, op: IntOp, a: Operand, b: Operand) -> Operand {
        if self.path.range_of(op, a, b).is_some() {
            return self.int(op, a, b);
        }
        // Adding a constant overflows just when the sum is on the wrong side, which one comparison finds.
        if let (IntOp::Add | IntOp::Subtract, Operand::Bits(bits)) = (op, b)
            && bits as i64 != i64::MIN
        {
            let result = self.int(op, a, b);
            let rises = (bits as i64 > 0) == (op == IntOp::Add);
            self.check_that(if rises { Relation::GreaterOrEqual } else { Relation::LessOrEqual }, result, a);
            return result;
        }
        let result = self.pure(Inst::Checked(op, a, b), Type::Any);
        let overflowed = self.pure(Inst::Overflowed(result), Type::Boolean);
        self.check(overflowed, false);
        result
    }

    fn on_integers(&mut self, primitive: Essential, a: Operand, b: Operand) -> Operand {
        if let (Some(a), Some(b)) =
            (self.as_constant(a).filter(|it| it.is_int()), self.as_constant(b).filter(|it| it.is_int()))
        {
            let result = primitive.on_integers(a, b);
            self.check(flag(result.is_some()), true);
            return self.constant(result.unwrap_or(Value::NIL));
        }
        if let Some(relation) = relation(primitive) {
            let holds = self.compare(relation, a, b);
            return self.boolean(holds);
        }
        let is_commutative = matches!(primitive, Essential::Add | Essential::Multiply);
        let (a, b) = if is_commutative && matches!(a, Operand::Bits(_)) { (b, a) } else { (a, b) };
        let result = match primitive {
            Essential::Add => self.checked(IntOp::Add, a, b),
            Essential::Subtract => self.checked(IntOp::Subtract, a, b),
            Essential::Multiply => {
                let raw = self.int_with(IntOp::ShiftRight, b, 3);
                self.checked(IntOp::Multiply, a, raw)
            }
            Essential::BitAnd => self.int(IntOp::And, a, b),
            Essential::BitOr => self.int(IntOp::Or, a, b),
            Essential::BitXor => self.int(IntOp::Xor, a, b),
            Essential::BitShift => return self.shift(a, b),
            _ => self.divide(primitive, a, b),
        };
        self.narrow(result, Type::INTEGER)
    }

    fn shift(&mut self, a: Operand, b: Operand) -> Operand {
        let count = self.int_with(IntOp::ShiftRight, b, 3);
        let is_left = self.compare(Relation::GreaterOrEqual, count, ZERO);
        // Both ways are worked out, unless the count is a constant. A shift to the right passes the check.
        let left_count = self.select(is_left, count, ZERO, Type::Any);
        self.check_that(Relation::Below, left_count, Operand::Bits(64));
        let left = self.int(IntOp::ShiftLeft, a, left_count);
        if left != a && self.path.range_of(IntOp::ShiftLeft, a, left_count).is_none() {
            let back = self.int(IntOp::ShiftRight, left, left_count);
            self.check_that(Relation::Equal, back, a);
        }
        let right_count = self.int(IntOp::Subtract, ZERO, count);
        let is_short = self.compare(Relation::Less, right_count, Operand::Bits(63));
        let right_count = self.select(is_short, right_count, Operand::Bits(63), Type::Any);
        let right = self.int(IntOp::ShiftRight, a, right_count);
        let right = self.int_with(IntOp::And, right, !7);
        let result = self.select(is_left, left, right, Type::INTEGER);
        self.narrow(result, Type::INTEGER)
    }

    fn divide(&mut self, primitive: Essential, a: Operand, b: Operand) -> Operand {
        match (primitive, b) {
            (Essential::Modulo, Operand::Bits(bits)) if bits.is_power_of_two() && bits < 1 << 63 => {
                return self.int(IntOp::And, a, Operand::Bits(bits - 1));
            }
            (Essential::FloorDivide, Operand::Bits(bits))
                if bits.is_power_of_two() && (8..1 << 63).contains(&bits) =>
            {
                let shifted = self.int_with(IntOp::ShiftRight, a, i64::from(bits.trailing_zeros()) - 3);
                return self.int_with(IntOp::And, shifted, !7);
            }
            _ => {}
        }
        self.check_that(Relation::Unequal, b, ZERO);
        // Not remembered, nor folded into a condition: a division must stay behind its check.
        let remainder = match primitive {
            Essential::Modulo | Essential::Remainder => {
                self.emit(Inst::Int(IntOp::Remainder, a, b), Type::Any)
            }
            _ => return self.quotient(primitive, a, b),
        };
        if primitive == Essential::Remainder {
            return remainder;
        }
        let correction = if self.are_natural(a, b) { ZERO } else { self.correction(remainder, b, b) };
        let result = self.int(IntOp::Add, remainder, correction);
        if self.path.range(b).0 >= 0 {
            self.path.bound(result, (0, self.path.range(b).1));
        }
        result
    }

    fn are_natural(&self, a: Operand, b: Operand) -> bool {
        self.path.range(a).0 >= 0 && self.path.range(b).0 >= 0
    }

    /// `amount` if truncation has rounded up, and otherwise zero.
    fn correction(&mut self, remainder: Operand, divisor: Operand, amount: Operand) -> Operand {
        let signed = match divisor {
            _ if self.path.range(divisor).0 >= 0 => remainder,
            _ => {
                let (signs, is_exact) = (
                    self.int(IntOp::Xor, remainder, divisor),
                    self.compare(Relation::Equal, remainder, ZERO),
                );
                self.select(is_exact, ZERO, signs, Type::Any)
            }
        };
        let mask = self.int_with(IntOp::ShiftRight, signed, 63);
        self.int(IntOp::And, mask, amount)
    }

    fn quotient(&mut self, primitive: Essential, a: Operand, b: Operand) -> Operand {
        let raw = self.emit(Inst::Int(IntOp::Divide, a, b), Type::Any);
        if self.path.range(b).0 < 0 {
            self.check_that(Relation::Unequal, raw, Operand::Bits(1 << 60));
        }
        let product = self.int(IntOp::Multiply, raw, b);
        let remainder = self.int(IntOp::Subtract, a, product);
        let raw = match primitive {
            Essential::Divide => {
                self.check_that(Relation::Equal, remainder, ZERO);
                raw
            }
            Essential::FloorDivide if !self.are_natural(a, b) => {
                let correction = self.correction(remainder, b, Operand::Bits(u64::MAX));
                self.int(IntOp::Add, raw, correction)
            }
            _ => raw,
        };
        self.integer_from_raw(raw)
    }
}
