//! Making, reading and writing objects, on the heap and in the state.

use super::Builder;
use super::emit::{HEADER, flag};
use super::state::{Fact, NIL, stack_object};
use super::types::Type;
use crate::ir::{Inst, IntOp, Operand, Relation, Width};
use weft_runtime::code::essential::{Essential, MOST_SMALL_ELEMENTS};
use weft_runtime::code::{Code, Reason};
use weft_runtime::known::{self, behavior, closure};
use weft_runtime::{ClassKey, Kind, READ_ONLY, Value, tag};

/// Up to this many elements are filled in by as many stores, and not by a loop.
const MOST_UNROLLED: usize = 12;

/// No object is this long, as a SmallInteger's bits.
const LONGEST: i64 = 8 << 48;

pub(super) fn header(key: ClassKey) -> Operand {
    Operand::Bits(u64::from(key.bits()) << 32)
}

/// The offset of an object's word from its tagged address.
fn word_offset(word: usize) -> i32 {
    HEADER + 8 * word as i32
}

fn size(n: usize) -> Operand {
    Operand::Bits(Value::size(n).bits())
}

impl Builder<'_> {
    pub(super) fn reference_to(&self, first: usize) -> Operand {
        Operand::Base(self.offset(first) * 8 + tag::STACK as isize)
    }

    /// The index of the header of the object that the current operation makes, unless that is for the heap.
    pub(super) fn own_place(&self) -> Option<usize> {
        let frame = self.frame();
        let object = frame
            .code
            .stack_objects
            .iter()
            .find(|object| object.op == frame.op && !frame.code.escapes(object))?;
        Some(frame.index(object.offset))
    }

    /// The index in the state of an element of one of this code's own stack objects.
    fn own_element(&self, object: Operand, element: usize) -> Option<usize> {
        stack_object(object).map(|offset| self.index_at(offset) - 2 - element)
    }

    fn place(&mut self, first: usize, key: ClassKey, elements: &[Operand]) -> Operand {
        for (word, &value) in [header(key), size(elements.len())].iter().chain(elements).enumerate() {
            self.path.words[first - word].set(value);
        }
        self.reference_to(first)
    }

    pub(super) fn make_vector(&mut self, elements: &[Operand]) -> Operand {
        if let Some(first) = self.own_place() {
            return self.place(first, known::SHARED_VARIABLES, elements);
        }
        let vector = self.new_indexed(known::SHARED_VARIABLES, elements);
        elements
            .iter()
            .enumerate()
            .for_each(|(index, &value)| self.path.learn(Fact::Shared(vector, index), value));
        vector
    }

    pub(super) fn make_block(&mut self) -> Operand {
        let frame = self.frame();
        let block = frame.code.block_at(frame.op).expect("every block has its code");
        let captured =
            [0].iter().chain(&block.body.captures).map(|&local| self.path.read(frame.local(local as usize)));
        let elements: Vec<Operand> =
            [Operand::Address(block.address())].into_iter().chain(captured).collect();
        if let Some(first) = self.own_place() {
            return self.place(first, known::BLOCK_CLOSURE, &elements);
        }
        let words: Vec<Operand> = elements.iter().map(|&value| self.settled(value)).collect();
        let closure = self.new_indexed(known::BLOCK_CLOSURE, &words);
        elements
            .iter()
            .enumerate()
            .for_each(|(index, &value)| self.path.learn(Fact::Captured(closure, index), value));
        closure
    }

    /// The address that the words of a closure or vector are counted from, and the offset of the first.
    fn either_place(&mut self, object: Operand) -> (Operand, i32) {
        if self.type_of(object).is_within(Type::Object) {
            (object, HEADER)
        } else {
            (self.untagged_address(object), 0)
        }
    }

    pub(super) fn captured(&mut self, block: Operand, element: usize) -> Operand {
        if let Some(index) = self.own_element(block, element) {
            return self.path.read(index);
        }
        match self.as_constant(block).and_then(Value::as_object).and_then(|block| block.element(element)) {
            Some(code) if element == closure::CODE => Operand::Address(code.bits() as usize),
            Some(value) => self.constant(value),
            None => self.remembered(Fact::Captured(block, element), |it| {
                let (base, first) = it.either_place(block);
                it.emit(Inst::Load(Width::Word, base, first + 8 * (2 + element as i32)), Type::Any)
            }),
        }
    }

    /// The code of `block`, if it is a closure whose code is known here.
    pub(super) fn known_code(&self, block: Operand) -> Option<Code> {
        let own = self.own_element(block, closure::CODE).map(|index| self.path.read(index));
        match own.or_else(|| self.path.recall(&Fact::Captured(block, closure::CODE))) {
            Some(Operand::Address(address)) => Some(Code::at(address)),
            _ => self.as_constant(block)?.as_instance(known::BLOCK_CLOSURE).and_then(Code::run_by),
        }
    }

    pub(super) fn shared(&mut self, vector: Operand, element: usize) -> Operand {
        if let Some(index) = self.own_element(vector, element) {
            return self.path.read(index);
        }
        self.remembered(Fact::Shared(vector, element), |it| {
            let (base, first) = it.either_place(vector);
            it.emit(Inst::Load(Width::Word, base, first + 8 * (2 + element as i32)), Type::Settled)
        })
    }

    pub(super) fn set_shared(&mut self, vector: Operand, element: usize, value: Operand) {
        if let Some(index) = self.own_element(vector, element) {
            if self.type_of(value).may_be_on_stack() || self.is_on_trial(value) {
                self.settled(value);
            }
            return self.path.words[index].set(value);
        }
        let (base, first) = self.either_place(vector);
        self.write(vector, base, first + 8 * (2 + element as i32), value);
        self.path.facts.retain(|(fact, _)| !matches!(*fact, Fact::Shared(_, other) if other == element));
        self.path.learn(Fact::Shared(vector, element), value);
    }

    pub(super) fn field(&mut self, object: Operand, field: usize) -> Operand {
        self.retreat_if_on_trial(object);
        self.remembered(Fact::Field(object, field), |it| {
            it.emit(Inst::Load(Width::Word, object, word_offset(1 + field)), Type::Settled)
        })
    }

    pub(super) fn is_fresh(&self, object: Operand) -> bool {
        self.path.recall(&Fact::Fresh(object)).is_some()
    }

    fn write(&mut self, object: Operand, base: Operand, offset: i32, value: Operand) {
        self.retreat();
        let word = self.settled(value);
        if self.type_of(word).may_be_object() && !self.is_fresh(object) {
            self.emit(Inst::Barrier { object, base, offset, value: word }, Type::Any);
        }
        self.store(base, offset, word);
        self.note_effect_on(object);
    }

    /// Threaded code must not repeat a store, unless it would make the object again first.
    fn note_effect_on(&mut self, object: Operand) {
        let made_after = self.path.recall(&Fact::Fresh(object));
        if self.path.exit.is_none_or(|exit| made_after != Some(Operand::Bits(exit as u64))) {
            self.path.exit = None;
        }
    }

    pub(super) fn write_field(&mut self, object: Operand, field: usize, value: Operand) {
        self.write(object, object, word_offset(1 + field), value);
        let kind = self.type_of(object);
        let may_alias = |it: &Self, other: Operand| {
            other == object
                || !(it.type_of(other).excludes(kind) || it.is_fresh(other) && it.is_fresh(object))
        };
        let kept = self.path.facts.iter().filter(
            |(fact, _)| !matches!(*fact, Fact::Field(other, it) if it == field && may_alias(self, other)),
        );
        self.path.facts = kept.cloned().collect();
        self.path.learn(Fact::Field(object, field), value);
    }

    /// Zero unless the object is read-only.
    fn is_writable(&mut self, object: Operand) -> Operand {
        if self.is_fresh(object) {
            return flag(true);
        }
        let flags = self.pure(Inst::Load(Width::Byte, object, HEADER), Type::Any);
        let bit = self.int(IntOp::And, flags, Operand::Bits(READ_ONLY));
        self.compare(Relation::Equal, bit, Operand::Bits(0))
    }

    pub(super) fn set_field(&mut self, object: Operand, field: usize, value: Operand) {
        match self.type_of(object) {
            Type::Exactly(key) if self.writable.contains(&key) => {}
            Type::Exactly(key) if !self.worker.has_read_only_instances(key) => self.writable.push(key),
            _ => {
                let is_writable = self.is_writable(object);
                self.leave_unless(is_writable, true);
            }
        }
        self.write_field(object, field, value);
    }

    fn allocate(&mut self, key: ClassKey, bytes: Operand) -> Operand {
        // With an exit from before the object, it need not exist unless something else needs it.
        let exit = self.path.exit.map_or(NIL, |exit| Operand::Bits(exit as u64));
        let object = self.emit(Inst::Allocate(bytes), Type::Exactly(key));
        self.path.learn(Fact::Fresh(object), if self.path.exit.is_some() { exit } else { Operand::Worker });
        self.path.learn(
            Fact::Result(Inst::Load(Width::Half, object, HEADER + 4)),
            Operand::Bits(u64::from(key.bits())),
        );
        self.store(object, HEADER, header(key));
        for field in 0..key.named() {
            self.store(object, word_offset(1 + field), NIL);
            self.path.learn(Fact::Field(object, field), NIL);
        }
        object
    }

    fn set_length(&mut self, object: Operand, key: ClassKey, length: Operand) {
        self.store(object, word_offset(1 + key.named()), length);
        self.path.learn(Fact::Result(Inst::Load(Width::Word, object, word_offset(1 + key.named()))), length);
    }

    /// The elements are words that may outlive the stack.
    pub(super) fn new_indexed(&mut self, key: ClassKey, elements: &[Operand]) -> Operand {
        let object = self.allocate(key, Operand::Bits(key.words(elements.len()) as u64 * 8));
        self.set_length(object, key, size(elements.len()));
        elements
            .iter()
            .enumerate()
            .for_each(|(index, &value)| self.store(object, word_offset(2 + key.named() + index), value));
        object
    }

    /// The key of the instances of `class`, which is the only instance of the metaclass with `meta`.
    pub(super) fn key_made_by(&self, class: Operand, meta: ClassKey) -> Option<ClassKey> {
        let sole = || {
            self.worker
                .class_for(meta)
                .as_object()?
                .slots()
                .iter()
                .map(|slot| slot.get())
                .find(|it| it.key() == meta)
        };
        self.worker.instantiable_key(self.as_constant(class).or_else(sole)?)
    }

    pub(super) fn instantiate(&mut self, class: Operand, key: ClassKey, length: Option<Operand>) -> Operand {
        let layout = self.field(class, behavior::LAYOUT);
        let is_same = self.compare(Relation::Equal, layout, Operand::Bits(Value::from(key.bits()).bits()));
        self.check(is_same, true);
        if key.kind() == Kind::Fixed {
            self.check(flag(length.is_none()), true);
            return self.allocate(key, Operand::Bits(key.words(0) as u64 * 8));
        }
        let length = length.unwrap_or(size(0));
        self.require(length, Type::INTEGER);
        let length = self.tagged(length);
        let is_small = self.compare(Relation::Below, length, size(MOST_SMALL_ELEMENTS + 1));
        self.check(is_small, true);
        let has_pointers = key.kind().has_pointer_elements();
        if let Some(count) = self
            .as_constant(length)
            .and_then(Value::as_size)
            .filter(|&count| count <= MOST_UNROLLED && has_pointers)
        {
            return self.new_indexed(key, &vec![NIL; count]);
        }
        let bytes = self.int_with(IntOp::ShiftRight, length, 3 - element_shift(key));
        let bytes = self.int_with(IntOp::Add, bytes, key.words(0) as i64 * 8 + 7);
        let bytes = self.int_with(IntOp::And, bytes, !7);
        let object = self.allocate(key, bytes);
        self.set_length(object, key, length);
        let value = if has_pointers { NIL } else { Operand::Bits(0) };
        self.emit(Inst::Fill { object, from: key.words(0) as i32 * 8, to: bytes, value }, Type::Any);
        object
    }

    pub(super) fn length(&mut self, object: Operand, key: ClassKey) -> Operand {
        match self.as_constant(object).and_then(Value::as_object) {
            Some(object) => size(object.len()),
            None => {
                let length =
                    self.pure(Inst::Load(Width::Word, object, word_offset(1 + key.named())), Type::INTEGER);
                self.path.bound(length, (0, LONGEST));
                length
            }
        }
    }

    /// Checks the index, and answers where the element is.
    fn element(&mut self, object: Operand, key: ClassKey, index: Operand) -> (Width, Operand, i32) {
        self.require(index, Type::INTEGER);
        let (index, length) = (self.tagged(index), self.length(object, key));
        let from_zero = self.int_with(IntOp::Subtract, index, 8);
        let is_inside = self.compare(Relation::Below, from_zero, length);
        self.check(is_inside, true);
        self.path.bound(index, (8, LONGEST));
        let shift = element_shift(key);
        let scaled = if shift == 3 { index } else { self.int_with(IntOp::ShiftRight, index, 3 - shift) };
        let (width, offset) = (
            [Width::Byte, Width::Byte, Width::Half, Width::Word][shift as usize],
            word_offset(2 + key.named()) - (1 << shift),
        );
        match scaled {
            Operand::Bits(bytes) if bytes < 1 << 24 => (width, object, offset + bytes as i32),
            // Not remembered: an address inside an object is cheap, and must not outlive a poll.
            _ => (width, self.emit(Inst::Int(IntOp::Add, object, scaled), Type::Any), offset),
        }
    }

    pub(super) fn at(&mut self, primitive: Essential, key: ClassKey) -> Operand {
        let (width, base, offset) = self.element(self.path.peek(1), key, self.path.peek(0));
        let loaded = self.emit(Inst::Load(width, base, offset), Type::Settled);
        if width == Width::Word {
            return loaded;
        }
        self.path.bound(loaded, (0, if width == Width::Byte { 0xff } else { 0xffff_ffff }));
        let integer = self.int_with(IntOp::ShiftLeft, loaded, 3);
        if primitive == Essential::At {
            return self.narrow(integer, Type::INTEGER);
        }
        let character = self.int(IntOp::Add, integer, Operand::Bits(tag::CHARACTER));
        self.narrow(character, Type::CHARACTER)
    }

    pub(super) fn at_put(&mut self, primitive: Essential, key: ClassKey) -> Operand {
        let (object, value) = (self.path.peek(2), self.path.peek(0));
        let is_writable = self.is_writable(object);
        self.check(is_writable, true);
        let (width, base, offset) = self.element(object, key, self.path.peek(1));
        if width == Width::Word {
            self.write(object, base, offset, value);
            return value;
        }
        self.require(value, if primitive == Essential::AtPut { Type::INTEGER } else { Type::CHARACTER });
        let word = self.tagged(value);
        let fits = self.compare(
            Relation::Below,
            word,
            Operand::Bits(if width == Width::Byte { 8 << 8 } else { 8 << 32 }),
        );
        self.check(fits, true);
        self.retreat();
        let raw = self.int_with(IntOp::ShiftRightUnsigned, word, 3);
        self.emit(Inst::Store { width, base, offset, value: raw }, Type::Any);
        self.note_effect_on(object);
        value
    }

    /// Goes on only if the object has been given its hash.
    pub(super) fn identity_hash(&mut self, object: Operand) -> Operand {
        let low = self.emit(Inst::Load(Width::Half, object, HEADER), Type::Any);
        let seed = self.int_with(IntOp::ShiftRightUnsigned, low, 8);
        let is_unset = self.compare(Relation::Equal, seed, Operand::Bits(0));
        if self.failures.is_some() {
            self.check(is_unset, false);
        } else {
            let exit = self.new_exit(Reason::Guess);
            self.guard(is_unset, false, exit);
        }
        self.scramble(seed)
    }
}

/// The logarithm of an element's size in bytes.
fn element_shift(key: ClassKey) -> i64 {
    match key.kind() {
        Kind::Bytes => 0,
        Kind::Words => 2,
        _ => 3,
    }
}
