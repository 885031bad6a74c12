//! Bounds on words, taken as signed integers, which make checks for overflow needless.

use super::Builder;
use super::state::{Fact, Path};
use crate::ir::{Inst, IntOp, Operand, Relation};

/// The least and the greatest that a word may be.
pub(super) type Range = (i64, i64);

const ANY: Range = (i64::MIN, i64::MAX);

impl Path {
    pub(super) fn range(&self, value: Operand) -> Range {
        match value {
            Operand::Bits(bits) => (bits as i64, bits as i64),
            Operand::Var(var) => {
                self.ranges.iter().rfind(|&&(it, _)| it == var).map_or(ANY, |&(_, range)| range)
            }
            _ => ANY,
        }
    }

    pub(super) fn bound(&mut self, value: Operand, (least, greatest): Range) {
        let known = self.range(value);
        let narrowed = (known.0.max(least), known.1.min(greatest));
        if let Operand::Var(var) = value
            && narrowed != known
        {
            self.ranges.retain(|&(it, _)| it != var);
            self.ranges.push((var, narrowed));
        }
    }

    /// Notes the truth of `flag`, and what follows from it if it is a comparison of integers.
    pub(super) fn assume(&mut self, flag: Operand, truth: bool) {
        let comparison = self.facts.iter().rev().find_map(|(fact, value)| match *fact {
            Fact::Result(Inst::Compare(relation, a, b)) if *value == flag => Some((relation, a, b)),
            _ => None,
        });
        self.learn(Fact::Truth(flag), Operand::Bits(u64::from(truth)));
        let Some((relation, a, b)) = comparison else { return };
        let (lesser, greater, gap) = match (relation, truth) {
            (Relation::Less, true) | (Relation::GreaterOrEqual, false) => (a, b, 1),
            (Relation::LessOrEqual, true) | (Relation::Greater, false) => (a, b, 0),
            (Relation::Greater, true) | (Relation::LessOrEqual, false) => (b, a, 1),
            (Relation::GreaterOrEqual, true) | (Relation::Less, false) => (b, a, 0),
            (Relation::Below, true) if self.range(b).0 >= 0 => {
                self.bound(a, (0, i64::MAX));
                (a, b, 1)
            }
            _ => return,
        };
        self.bound(lesser, (i64::MIN, self.range(greater).1.saturating_sub(gap)));
        self.bound(greater, (self.range(lesser).0.saturating_add(gap), i64::MAX));
    }

    /// The range of the result, if the operation cannot wrap around.
    pub(super) fn range_of(&self, op: IntOp, a: Operand, b: Operand) -> Option<Range> {
        let (a, b) = (self.range(a), self.range(b));
        let count = u32::try_from(b.0).ok().filter(|&count| count < 64 && b.0 == b.1);
        let products = |b: Range| {
            let corners =
                [a.0.checked_mul(b.0)?, a.0.checked_mul(b.1)?, a.1.checked_mul(b.0)?, a.1.checked_mul(b.1)?];
            Some((*corners.iter().min()?, *corners.iter().max()?))
        };
        match op {
            IntOp::Add => Some((a.0.checked_add(b.0)?, a.1.checked_add(b.1)?)),
            IntOp::Subtract => Some((a.0.checked_sub(b.1)?, a.1.checked_sub(b.0)?)),
            IntOp::Multiply => products(b),
            IntOp::ShiftLeft => {
                count.filter(|&count| count < 63).and_then(|count| products((1 << count, 1 << count)))
            }
            IntOp::ShiftRight => count.map(|count| (a.0 >> count, a.1 >> count)),
            IntOp::ShiftRightUnsigned => {
                count.filter(|&count| count > 0).map(|count| (0, (u64::MAX >> count) as i64))
            }
            IntOp::And => [a, b].into_iter().filter(|range| range.0 >= 0).map(|range| (0, range.1)).min(),
            IntOp::Or | IntOp::Xor if a.0 >= 0 && b.0 >= 0 => {
                Some((0, u64::MAX.checked_shr((a.1 | b.1).leading_zeros()).unwrap_or(0) as i64))
            }
            _ => None,
        }
    }
}

impl Builder<'_> {
    /// The truth of a comparison, if the ranges settle it.
    pub(super) fn settle(&self, relation: Relation, a: Operand, b: Operand) -> Option<bool> {
        let (a, b) = (self.path.range(a), self.path.range(b));
        let less = |a: Range, b: Range| (a.1 < b.0 || a.0 >= b.1).then_some(a.1 < b.0);
        match relation {
            Relation::Less => less(a, b),
            Relation::Greater => less(b, a),
            Relation::LessOrEqual => less(b, a).map(|it| !it),
            Relation::GreaterOrEqual => less(a, b).map(|it| !it),
            Relation::Below => less(a, b).filter(|_| a.0 >= 0 && b.0 >= 0),
            Relation::Equal | Relation::Unequal => {
                (a.1 < b.0 || b.1 < a.0).then_some(relation == Relation::Unequal)
            }
        }
    }
}
