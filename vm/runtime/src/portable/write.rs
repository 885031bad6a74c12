//! Writing a graph: a breadth-first copy.

use super::checks::FLAGS;
use super::{OUTSIDE, PREAMBLE};
use crate::code::Code;
use crate::known::{self, closure};
use crate::stack::Frame;
use crate::{ClassKey, Kind, Object, Slot, Value, World, tag};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use weft_heap::raw::RawObject;

pub struct Graph {
    pub words: Vec<u64>,
    /// The objects that were left out, in the order in which the words count them.
    pub outside: Vec<Value>,
    /// Those of its objects, and of the receivers of its code.
    pub keys: Vec<ClassKey>,
}

/// What stands for each object in the output, or zero. Neighbours on the heap share a page, so a large heap
/// does not cost a cache miss for every object, as one hash table would.
#[derive(Default)]
struct Offsets(FxHashMap<usize, Box<[u64; Offsets::PAGE]>>);

impl Offsets {
    const PAGE: usize = 256;

    fn of(&mut self, object: Object) -> &mut u64 {
        let word = object.address() / 8;
        &mut self.0.entry(word / Offsets::PAGE).or_insert_with(|| Box::new([0; _]))[word % Offsets::PAGE]
    }
}

#[derive(Default)]
struct Writer<'a> {
    words: Vec<u64>,
    offsets: Offsets,
    /// Each with the index of its first word.
    objects: Vec<(Object, usize)>,
    indices: FxHashMap<Code, usize>,
    codes: Vec<u64>,
    is_outside: Option<&'a dyn Fn(Object) -> bool>,
    outside: Vec<Value>,
}

impl Writer<'_> {
    fn is_outside(&self, object: Object) -> bool {
        self.is_outside.is_some_and(|is_outside| is_outside(object))
    }

    fn reference(&mut self, value: Value) -> u64 {
        let Some(object) = value.as_object() else { return value.bits() };
        let mut offset = *self.offsets.of(object);
        if offset == 0 {
            offset = self.place(object) + tag::OBJECT;
            *self.offsets.of(object) = offset;
        }
        offset
    }

    fn place(&mut self, object: Object) -> u64 {
        if self.is_outside(object) {
            self.outside.push(object.value());
            return OUTSIDE + (self.outside.len() as u64 - 1) * 8;
        }
        let start = self.words.len();
        self.objects.push((object, start));
        self.words.extend((0..object.size()).map(|index| object.word(index).get().bits()));
        self.words[start] &= FLAGS | u64::MAX << 32;
        ((start - PREAMBLE) * 8) as u64
    }

    fn code(&mut self, world: &World, code: Code) -> u64 {
        if !self.indices.contains_key(&code) {
            let entry = match code.parent.get() {
                Some(&parent) => {
                    let number =
                        parent.blocks.iter().position(|&(_, block)| block == code).unwrap_or_default();
                    [self.code(world, parent), Value::size(number).bits()]
                }
                None => [self.reference(code.method_to_save(world)), Value::from(code.key.bits()).bits()],
            };
            self.indices.insert(code, self.codes.len() / 2);
            self.codes.extend(entry);
        }
        Value::size(self.indices[&code]).bits()
    }

    fn translate(&mut self, world: &World, object: Object, start: usize) {
        let strong = if object.key().kind() == Kind::Weak { object.slots() } else { object.references() };
        for (index, slot) in strong.iter().enumerate() {
            self.words[start + 1 + index] = self.reference(slot.get());
        }
        if object.key() == known::BLOCK_CLOSURE {
            self.words[start + 2 + closure::CODE] = self.code(world, Code::of_closure(object.value()));
        } else if let Some(frame) = Frame::from_value(object.value()) {
            let (op, discards) = frame.code().position(frame.threaded_pc());
            self.words[start + 1 + Frame::CODE] = self.code(world, frame.code());
            self.words[start + 1 + Frame::THREADED_PC] = Value::from(op * 2 + u32::from(discards)).bits();
            self.words[start + 1 + Frame::NATIVE_PC] = 0;
            self.words[start + 1 + Frame::STAMP] = Value::size(frame.depth()).bits();
        }
    }

    fn write(&mut self, world: &World, root: Value) -> Vec<u64> {
        self.words.resize(PREAMBLE, 0);
        self.words[0] = self.reference(root);
        let mut done = 0;
        while let Some(&(object, start)) = self.objects.get(done) {
            self.translate(world, object, start);
            done += 1;
        }
        let is_weak = |(object, _): &(Object, usize)| object.key().kind() == Kind::Weak;
        for (object, start) in self.objects.iter().copied().filter(is_weak).collect::<Vec<_>>() {
            for (index, value) in object.values().enumerate() {
                let is_kept =
                    value.as_object().is_none_or(|it| *self.offsets.of(it) != 0 || self.is_outside(it));
                self.words[start + 2 + object.key().named() + index] =
                    self.reference(if is_kept { value } else { Value::NIL });
            }
        }
        self.words[1] = (self.words.len() - PREAMBLE) as u64;
        self.words.append(&mut self.codes);
        std::mem::take(&mut self.words)
    }
}

impl World<'_> {
    /// All that can be reached from `root` without passing an object that `is_outside`, as every Symbol must be.
    pub fn graph_of(&self, root: Value, is_outside: &dyn Fn(Object) -> bool) -> Graph {
        self.evict_parked_stacks();
        let mut writer = Writer { is_outside: Some(is_outside), ..Writer::default() };
        let words = writer.write(self, root);
        let methods = writer.indices.keys().filter(|code| code.parent.get().is_none());
        let keys: BTreeSet<ClassKey> = writer
            .objects
            .iter()
            .map(|(object, _)| object.key())
            .chain(methods.map(|code| code.key))
            .collect();
        Graph { words, outside: writer.outside, keys: keys.into_iter().collect() }
    }

    /// All that can be reached from `Smalltalk`, with every symbol and class.
    pub fn image_words(&self) -> Vec<u64> {
        self.evict_parked_stacks();
        let bound = |slot: &Slot| if slot.get().is_int() { Value::NIL } else { slot.get() };
        let classes: Vec<Value> = self.vm().classes.all().map(bound).collect();
        Writer::default().write(
            self,
            self.new_array(&[self.root(), self.new_array(&self.symbols()), self.new_array(&classes)]),
        )
    }
}
