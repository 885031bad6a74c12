//! What the essential primitives do to objects.

use crate::code::essential::Essential::*;
use crate::code::essential::{EXACT_IN_FLOAT, Essential, MOST_SMALL_ELEMENTS};
use crate::{ClassKey, HASH_MULTIPLIER, Kind, Object, Value, Worker, known};
use std::sync::atomic::Ordering::Relaxed;
use weft_heap::raw::{RawObject, RawValue};

impl Essential {
    #[inline(always)]
    fn as_operand(self, number: Value) -> Option<f64> {
        match number.as_int() {
            Some(n) => (!self.is_comparison() || n.abs() <= EXACT_IN_FLOAT).then_some(n as f64),
            None => number.as_float(),
        }
    }

    /// The receiver must suit the primitive. `last` is the last argument, and may not be on a stack
    /// if it is to be stored.
    #[inline(always)]
    pub(crate) fn apply(self, worker: &Worker, receiver: Value, first: Value, last: Value) -> Option<Value> {
        let object = Object::from_value(receiver);
        match self {
            AsFloat => Value::small_float(receiver.as_int()? as f64),
            HashMultiply => {
                Some(Value::from(((receiver.bits() >> 3).wrapping_mul(HASH_MULTIPLIER) >> 34) as u32))
            }
            Truncated => receiver.as_float().filter(|x| x.abs() < 1e18).and_then(|x| Value::int(x as i64)),
            SquareRoot => receiver.as_float().filter(|&x| x >= 0.0).map(|x| worker.new_float(x.sqrt())),
            At if object.key().kind().has_pointer_elements() => object.element(offset(first)?),
            At => raw_at(object, first).map(Value::from),
            CharacterAt => raw_at(object, first).map(Value::character),
            AtPut | CharacterAtPut if object.is_read_only() => None,
            AtPut if object.key().kind().has_pointer_elements() => {
                worker.store(object.elements().get(offset(first)?)?, last);
                Some(last)
            }
            AtPut => raw_at_put(object, first, u32::try_from(last.as_int()?).ok()?).map(|()| last),
            CharacterAtPut => raw_at_put(object, first, last.as_character()?).map(|()| last),
            Size => Some(Value::size(object.len())),
            New => Some(worker.new_object(worker.instantiable_key(receiver)?, 0).into()),
            NewSized => {
                let key = worker.instantiable_key(receiver).filter(|key| key.kind() != Kind::Fixed)?;
                Some(worker.new_object(key, first.as_size().filter(|&n| n <= MOST_SMALL_ELEMENTS)?).into())
            }
            IdentityHash if receiver.is_on_stack() => None,
            IdentityHash => Some(Value::from(worker.identity_hash(receiver))),
            Identical => Some(Value::from(receiver == first)),
            NotIdentical => Some(Value::from(receiver != first)),
            Class => Some(worker.class_of(receiver)),
            CharacterWithCode => Some(Value::character(u32::try_from(first.as_int()?).ok()?)),
            CharacterCode => receiver.as_character().map(Value::from),
            ArgumentCount => Some(Value::size(crate::code::Code::of_closure(receiver).arguments)),
            Evaluate | Capture | Invoke => None,
            _ if receiver.is_int() && first.is_int() => self.on_integers(receiver, first),
            _ if self.is_arithmetic() => {
                self.on_floats(self.as_operand(receiver)?, self.as_operand(first)?, |x| {
                    Some(worker.new_float(x))
                })
            }
            _ => None,
        }
    }
}

#[inline(always)]
fn offset(index: Value) -> Option<usize> {
    Some((index.as_int()? as usize).wrapping_sub(1))
}

#[inline(always)]
fn raw_at(object: Object, index: Value) -> Option<u32> {
    match object.bytes() {
        Some(bytes) => bytes.get(offset(index)?).map(|&byte| u32::from(byte)),
        None => object.words()?.get(offset(index)?).copied(),
    }
}

#[inline(always)]
fn raw_at_put(object: Object, index: Value, code: u32) -> Option<()> {
    match object.writable_bytes() {
        Some(bytes) => bytes.get(offset(index)?)?.store(u8::try_from(code).ok()?, Relaxed),
        None => object.writable_words()?.get(offset(index)?)?.store(code, Relaxed),
    }
    Some(())
}

impl Worker {
    /// The key of `class`, if Smalltalk code may make instances of it.
    #[inline(always)]
    pub fn instantiable_key(&self, class: Value) -> Option<ClassKey> {
        self.key_of_instances(class).filter(|&key| !known::is_made_by_vm(key))
    }
}
