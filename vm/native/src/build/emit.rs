//! Emitting instructions, unless their result is known; and checks, unless they are known to pass.

use super::Builder;
use super::state::{FALSE, Fact, NIL, Path, TRUE};
use super::types::Type;
use crate::ir::{Conversion, End, Inst, IntOp, Operand, Relation, Repr, Var, Width};
use weft_runtime::{ClassKey, Kind, Value, known, tag};

/// The offset of an object's header from its tagged address.
pub(super) const HEADER: i32 = -(tag::OBJECT as i32);

fn fold(op: IntOp, a: u64, b: u64) -> Option<u64> {
    Some(match op {
        IntOp::Add => a.wrapping_add(b),
        IntOp::Subtract => a.wrapping_sub(b),
        IntOp::Multiply => a.wrapping_mul(b),
        IntOp::Divide => (a as i64).checked_div(b as i64)? as u64,
        IntOp::Remainder => (a as i64).checked_rem(b as i64)? as u64,
        IntOp::And => a & b,
        IntOp::Or => a | b,
        IntOp::Xor => a ^ b,
        IntOp::ShiftLeft => a.wrapping_shl(b as u32),
        IntOp::ShiftRight => (a as i64).wrapping_shr(b as u32) as u64,
        IntOp::ShiftRightUnsigned => a.wrapping_shr(b as u32),
        IntOp::RotateRight => a.rotate_right(b as u32),
    })
}

fn holds(relation: Relation, a: u64, b: u64) -> bool {
    match relation {
        Relation::Equal => a == b,
        Relation::Unequal => a != b,
        Relation::Less => (a as i64) < b as i64,
        Relation::Greater => a as i64 > b as i64,
        Relation::LessOrEqual => a as i64 <= b as i64,
        Relation::GreaterOrEqual => a as i64 >= b as i64,
        Relation::Below => a < b,
    }
}

pub(super) fn flag(truth: bool) -> Operand {
    Operand::Bits(u64::from(truth))
}

impl Builder<'_> {
    pub(super) fn new_var(&mut self, repr: Repr, kind: Type) -> Var {
        self.graph.reprs.push(repr);
        self.types.push(match repr {
            Repr::Word => kind,
            Repr::Float => Type::Float,
            Repr::Flag => Type::Boolean,
        });
        Var(self.types.len() as u32 - 1)
    }

    pub(super) fn emit(&mut self, inst: Inst, kind: Type) -> Operand {
        let var = self.new_var(inst.repr().unwrap_or(Repr::Word), kind);
        self.graph.blocks[self.path.block].insts.push((var, inst));
        Operand::Var(var)
    }

    /// For an instruction whose result depends only on its operands.
    pub(super) fn pure(&mut self, inst: Inst, kind: Type) -> Operand {
        self.remembered(Fact::Result(inst.clone()), |it| it.emit(inst, kind))
    }

    pub(super) fn remembered(&mut self, fact: Fact, find: impl FnOnce(&mut Self) -> Operand) -> Operand {
        self.path.recall(&fact).unwrap_or_else(|| {
            let value = find(self);
            self.path.learn(fact, value);
            value
        })
    }

    pub(super) fn int(&mut self, op: IntOp, a: Operand, b: Operand) -> Operand {
        match (a, b) {
            (Operand::Bits(a), Operand::Bits(b)) if let Some(bits) = fold(op, a, b) => Operand::Bits(bits),
            (_, Operand::Bits(0))
                if matches!(op, IntOp::Add | IntOp::Subtract | IntOp::Or | IntOp::ShiftLeft) =>
            {
                a
            }
            _ => {
                let result = self.pure(Inst::Int(op, a, b), Type::Any);
                self.path.range_of(op, a, b).into_iter().for_each(|range| self.path.bound(result, range));
                result
            }
        }
    }

    pub(super) fn int_with(&mut self, op: IntOp, a: Operand, bits: i64) -> Operand {
        self.int(op, a, Operand::Bits(bits as u64))
    }

    pub(super) fn compare(&mut self, relation: Relation, a: Operand, b: Operand) -> Operand {
        match (a, b) {
            (Operand::Bits(a), Operand::Bits(b)) => flag(holds(relation, a, b)),
            _ if a == b => flag(holds(relation, 0, 0)),
            _ if let Some(truth) = self.settle(relation, a, b) => flag(truth),
            _ => self.pure(Inst::Compare(relation, a, b), Type::Boolean),
        }
    }

    pub(super) fn select(&mut self, flag: Operand, yes: Operand, no: Operand, kind: Type) -> Operand {
        match self.truth(flag) {
            Some(truth) => {
                if truth {
                    yes
                } else {
                    no
                }
            }
            None => self.pure(Inst::Select(flag, yes, no), kind),
        }
    }

    pub(super) fn store(&mut self, base: Operand, offset: i32, value: Operand) {
        self.emit(Inst::Store { width: Width::Word, base, offset, value }, Type::Any);
    }

    /// Reads the word of stack with this index.
    pub(super) fn load_word(&mut self, index: usize, kind: Type) -> Operand {
        self.emit(Inst::Load(Width::Word, Operand::Base(0), self.offset(index) as i32 * 8), kind)
    }

    pub(super) fn constant(&mut self, value: Value) -> Operand {
        if value.as_object().is_none() {
            return Operand::Bits(value.bits());
        }
        let index = self.constants.iter().position(|&known| known == value).unwrap_or_else(|| {
            self.constants.push(value);
            self.constants.len() - 1
        });
        Operand::Root(index as u32)
    }

    pub(super) fn as_constant(&self, operand: Operand) -> Option<Value> {
        match operand {
            Operand::Bits(bits) => Value::immediate(bits),
            Operand::Root(index) => Some(self.constants[index as usize]),
            _ => None,
        }
    }

    pub(super) fn type_on(&self, path: &Path, value: Operand) -> Type {
        match value {
            Operand::Var(var) => path
                .types
                .iter()
                .rfind(|&&(it, _)| it == var)
                .map_or(self.types[var.0 as usize], |&(_, kind)| kind),
            Operand::Base(_) => Type::Closure,
            _ => self.as_constant(value).map_or(Type::INTEGER, |value| match value.key() {
                known::BOXED_FLOAT if value.as_float().is_some() => Type::Float,
                key => Type::Exactly(key),
            }),
        }
    }

    pub(super) fn type_of(&self, value: Operand) -> Type {
        self.type_on(&self.path, value)
    }

    pub(super) fn narrow(&mut self, value: Operand, kind: Type) -> Operand {
        if let Operand::Var(var) = value
            && !self.type_of(value).is_within(kind)
        {
            let is_heap_closure = [Type::Closure, Type::Settled]
                .iter()
                .all(|it| kind.is_within(*it) || self.type_of(value).is_within(*it));
            self.path
                .types
                .push((var, if is_heap_closure { Type::Exactly(known::BLOCK_CLOSURE) } else { kind }));
        }
        value
    }

    pub(super) fn truth(&self, flag: Operand) -> Option<bool> {
        match self.path.recall(&Fact::Truth(flag)).unwrap_or(flag) {
            Operand::Bits(bits) => Some(bits != 0),
            _ => None,
        }
    }

    /// A flag as a Boolean of the state. It is tagged only if it has to be.
    pub(super) fn boolean(&self, flag: Operand) -> Operand {
        self.truth(flag).map_or(flag, |truth| if truth { TRUE } else { FALSE })
    }

    /// Ends the path, and answers it. What follows is dead.
    pub(super) fn take_path(&mut self) -> Path {
        let dead = Path {
            block: self.new_block(),
            words: self.path.words.clone(),
            is_dead: true,
            ..Path::default()
        };
        std::mem::replace(&mut self.path, dead)
    }

    pub(super) fn end(&mut self, end: End) {
        let block = self.take_path().block;
        self.graph.blocks[block].end = end;
    }

    /// Goes on where `flag` is as `expected`, and answers the other path if there is one.
    pub(super) fn fork(&mut self, flag: Operand, expected: bool) -> Option<Path> {
        if let Some(truth) = self.truth(flag) {
            return (truth != expected).then(|| self.take_path());
        }
        let (yes, no) = (self.new_block(), self.new_block());
        self.graph.blocks[self.path.block].end = End::Branch(flag, yes, no);
        let mut other = self.path.clone();
        (self.path.block, other.block) = if expected { (yes, no) } else { (no, yes) };
        self.path.assume(flag, expected);
        other.assume(flag, !expected);
        Some(other)
    }

    /// Runs `work`, and answers the paths on which its checks fail.
    pub(super) fn attempt(&mut self, work: impl FnOnce(&mut Self)) -> Vec<Path> {
        let outer = self.failures.replace(Vec::new());
        work(self);
        std::mem::replace(&mut self.failures, outer).unwrap_or_default()
    }

    /// Goes on only if `flag` is as `expected`. The current threaded word must not have had any effect yet.
    pub(super) fn check(&mut self, flag: Operand, expected: bool) {
        if self.failures.is_some() {
            let failure = self.fork(flag, expected).filter(|path| !path.is_dead);
            return self.failures.get_or_insert_default().extend(failure);
        }
        if self.truth(flag) != Some(expected) {
            let exit = self.exit_for_guess();
            self.guard(flag, expected, exit);
        }
    }

    pub(super) fn guard(&mut self, flag: Operand, expected: bool, exit: usize) {
        match self.truth(flag) {
            Some(truth) if truth == expected => {}
            Some(_) => self.end(End::Exit(exit)),
            None => {
                self.emit(Inst::Guard(flag, expected, exit), Type::Any);
                self.path.assume(flag, expected);
            }
        }
    }

    /// Whether the low bits of `value` under `mask` are `tag`.
    pub(super) fn has_tag(&mut self, value: Operand, mask: u64, tag: u64) -> Operand {
        let shifted = self.int(IntOp::Subtract, value, Operand::Bits(tag));
        let bits = self.int(IntOp::And, shifted, Operand::Bits(mask));
        self.compare(Relation::Equal, bits, Operand::Bits(0))
    }

    fn require_tag(&mut self, value: Operand, mask: u64, tag: u64) {
        let flag = self.has_tag(value, mask, tag);
        self.check(flag, true);
    }

    fn require_key(&mut self, base: Operand, header: i32, key: ClassKey) {
        let found = self.pure(Inst::Load(Width::Half, base, header + 4), Type::Any);
        let is_same = self.compare(Relation::Equal, found, Operand::Bits(u64::from(key.bits())));
        self.check(is_same, true);
    }

    /// Goes on only if `value` is of type `kind`.
    pub(super) fn require(&mut self, value: Operand, kind: Type) {
        let known = self.type_of(value);
        if known.is_within(kind) {
            return;
        }
        if known.excludes(kind) {
            return self.check(flag(false), true);
        }
        match kind {
            Type::Exactly(key @ (known::TRUE | known::FALSE | known::UNDEFINED_OBJECT)) => {
                let only = [(known::TRUE, TRUE), (known::FALSE, FALSE)]
                    .iter()
                    .find(|it| it.0 == key)
                    .map_or(NIL, |it| it.1);
                let (is_same, when) = self.identical(value, only);
                self.check(is_same, when);
            }
            Type::Float if self.failures.is_none() => _ = self.untag(value),
            _ => {
                let word = self.tagged(value);
                self.require_of_word(word, known, kind);
            }
        }
        if self.graph.repr(value) == Repr::Word {
            self.narrow(value, kind);
        }
    }

    fn require_of_word(&mut self, value: Operand, known: Type, kind: Type) {
        match kind {
            Type::INTEGER => self.require_tag(value, tag::MASK, 0),
            Type::SMALL_FLOAT | Type::Float => self.require_tag(value, tag::FLOAT_MASK, tag::FLOAT),
            Type::CHARACTER => self.require_tag(value, tag::MASK, tag::CHARACTER),
            Type::Object => self.require_tag(value, tag::MASK, tag::OBJECT),
            Type::Closure => {
                // The tags of the heap and of a stack differ only in their third bit.
                self.require_tag(value, 3, tag::OBJECT);
                let address = self.untagged_address(value);
                self.require_key(address, 0, known::BLOCK_CLOSURE);
            }
            Type::Exactly(key) if key.kind() != Kind::Immediate => {
                if !known.is_within(Type::Object) {
                    self.require_tag(value, tag::MASK, tag::OBJECT);
                    self.narrow(value, Type::Object);
                }
                self.require_key(value, HEADER, key);
            }
            _ => self.check(flag(false), true),
        }
    }

    pub(super) fn untagged_address(&mut self, value: Operand) -> Operand {
        self.int(IntOp::And, value, Operand::Bits(!tag::MASK))
    }

    /// A flag, and the truth that it has when the two are the same object.
    pub(super) fn identical(&mut self, a: Operand, b: Operand) -> (Operand, bool) {
        let is_fixed = |it: Operand| !matches!(it, Operand::Var(_));
        // No reference to one of this code's own stack objects is out of sight.
        let is_own = |it: Operand| matches!(it, Operand::Base(_));
        if a == b
            || is_fixed(a) && is_fixed(b)
            || is_own(a)
            || is_own(b)
            || self.type_of(a).excludes(self.type_of(b))
        {
            return (flag(a == b), true);
        }
        match (a, b) {
            (flag, constant @ (TRUE | FALSE)) | (constant @ (TRUE | FALSE), flag)
                if self.graph.repr(flag) == Repr::Flag =>
            {
                (flag, constant == TRUE)
            }
            _ => {
                let (a, b) = (self.tagged(a), self.tagged(b));
                (self.compare(Relation::Equal, a, b), true)
            }
        }
    }

    /// The value as one word.
    pub(super) fn tagged(&mut self, value: Operand) -> Operand {
        match self.graph.repr(value) {
            Repr::Word => value,
            Repr::Flag => self.select(value, TRUE, FALSE, Type::Boolean),
            Repr::Float => {
                let origin = self.path.facts.iter().find_map(|(fact, raw)| match fact {
                    Fact::Untagged(origin) if *raw == value => Some(*origin),
                    _ => None,
                });
                origin.unwrap_or_else(|| {
                    let word = self.emit(Inst::Tag(value), Type::Float);
                    self.path.learn(Fact::Untagged(word), value);
                    word
                })
            }
        }
    }

    pub(super) fn float(&mut self, x: f64) -> Operand {
        self.pure(Inst::Convert(Conversion::BitsToFloat, Operand::Bits(x.to_bits())), Type::Float)
    }

    /// The raw form of `value`. Goes on only if that is a Float.
    pub(super) fn untag(&mut self, value: Operand) -> Operand {
        if self.graph.repr(value) == Repr::Float {
            return value;
        }
        let known = self.type_of(value);
        if known.excludes(Type::Float) {
            self.check(flag(false), true);
            return self.float(0.0);
        }
        let raw = self.remembered(Fact::Untagged(value), |it| {
            if let Some(x) = it.as_constant(value).and_then(Value::as_float) {
                return it.float(x);
            }
            if known == Type::Float || known != Type::SMALL_FLOAT && it.failures.is_none() {
                let exit = (known != Type::Float).then(|| it.exit_for_guess());
                return it.emit(Inst::Untag(value, exit), Type::Float);
            }
            it.require(value, Type::SMALL_FLOAT);
            let rotated = it.int_with(IntOp::RotateRight, value, i64::from(tag::FLOAT_ROTATION));
            let bits = it.int(IntOp::Subtract, rotated, Operand::Bits(tag::FLOAT_BIAS));
            it.emit(Inst::Convert(Conversion::BitsToFloat, bits), Type::Float)
        });
        self.narrow(value, Type::Float);
        raw
    }
}
