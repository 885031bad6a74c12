//! What is known of a value's class.

use weft_runtime::{ClassKey, Kind, known};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Any,
    /// Not on a stack, so it may be stored or returned.
    Settled,
    /// On the heap.
    Object,
    /// A closure, on the heap or on a stack.
    Closure,
    Boolean,
    /// A Float of either kind.
    Float,
    /// Of exactly this class, and not on a stack.
    Exactly(ClassKey),
}

impl Type {
    pub(crate) const INTEGER: Type = Type::Exactly(known::SMALL_INTEGER);
    pub(crate) const SMALL_FLOAT: Type = Type::Exactly(known::SMALL_FLOAT);
    pub(crate) const CHARACTER: Type = Type::Exactly(known::CHARACTER);

    /// What is known of a receiver that has passed the check for `key`.
    pub(crate) fn of_receiver(key: ClassKey) -> Type {
        if key == known::BLOCK_CLOSURE { Type::Closure } else { Type::Exactly(key) }
    }

    pub(crate) fn is_within(self, wider: Type) -> bool {
        match (self, wider) {
            (_, Type::Any) => true,
            (Type::Any | Type::Closure, Type::Settled) => false,
            (_, Type::Settled) => true,
            (Type::Exactly(key), Type::Object) => key.kind() != Kind::Immediate,
            (Type::Exactly(known::BLOCK_CLOSURE), Type::Closure) | (Type::SMALL_FLOAT, Type::Float) => true,
            (Type::Exactly(known::TRUE | known::FALSE), Type::Boolean) => true,
            _ => self == wider,
        }
    }

    /// The narrowest that both are within.
    pub(crate) fn join(self, other: Type) -> Type {
        let candidates = [self, other, Type::Boolean, Type::Closure, Type::Object, Type::Settled];
        candidates.into_iter().find(|&it| self.is_within(it) && other.is_within(it)).unwrap_or(Type::Any)
    }

    /// Whether no value is of both.
    pub(crate) fn excludes(self, other: Type) -> bool {
        let overlaps = |a: Type, b: Type| {
            a.is_within(b)
                || matches!((a, b), (Type::Closure, Type::Settled | Type::Object))
                || matches!((a, b), (Type::Float, Type::Object | Type::Exactly(known::BOXED_FLOAT)))
        };
        !overlaps(self, other) && !overlaps(other, self)
    }

    pub(crate) fn may_be_on_stack(self) -> bool {
        !self.is_within(Type::Settled)
    }

    /// Whether the collector may have to know of it.
    pub(crate) fn may_be_object(self) -> bool {
        !self.excludes(Type::Object)
    }

    /// The class whose methods it runs.
    pub(crate) fn key(self) -> Option<ClassKey> {
        match self {
            Type::Exactly(key) => Some(key),
            Type::Closure => Some(known::BLOCK_CLOSURE),
            _ => None,
        }
    }
}
