//! Reading a graph into a machine that is running, and that must go on running if the graph is refused.

use super::OUTSIDE;
use super::checks::{Checked, FLAGS, Sections, require};
use super::link::{link, read_codes};
use crate::{ClassKey, Kind, Object, Value, World, known, tag};
use rustc_hash::FxHashMap;
use weft_heap::header::{HASH_SHIFT, KEYED, MOURNED, READ_ONLY};
use weft_heap::raw::{RawObject, RawSlot, RawValue};

/// What a key of the writer's means here.
pub struct Arrival {
    pub key: ClassKey,
    /// For each named slot of `key`, the written slot that has its value. One that has none stays nil.
    pub sources: Vec<Option<usize>>,
}

impl Arrival {
    /// How many named slots have been added since the graph was written.
    fn added(&self) -> usize {
        self.sources.iter().filter(|source| source.is_none()).count()
    }
}

struct Reader<'a> {
    world: &'a World<'a>,
    words: &'a [[u8; 8]],
    outside: &'a [Value],
    keys: &'a FxHashMap<u32, Arrival>,
    objects: Vec<Object>,
    /// The index of each object's first word.
    starts: Vec<usize>,
}

impl Reader<'_> {
    fn word(&self, index: usize) -> Checked<u64> {
        self.words.get(index).map(|word| u64::from_le_bytes(*word)).ok_or("an object runs past the end")
    }

    fn arrival(&self, start: usize) -> Checked<&Arrival> {
        let header = self.word(start)?;
        let is_proper = |&&Arrival { key, .. }: &&Arrival| {
            !matches!(key, known::BYTE_SYMBOL | known::WIDE_SYMBOL)
                && key.kind() != Kind::Immediate
                && u64::from(header as u32) & !FLAGS == 0
        };
        self.keys.get(&((header >> 32) as u32)).filter(is_proper).ok_or("an object has no proper header")
    }

    /// Makes the object that starts at word `start`, with nil for its references.
    fn make(&self, start: usize, arrival: &Arrival) -> Checked<Object> {
        let (key, added) = (arrival.key, arrival.added());
        let (header, room) = (self.word(start)?, self.words.len() - start + added);
        let length = match key.kind() {
            Kind::Fixed => Some(0),
            _ => Value::immediate(self.word(start + 1 + key.named() - added)?).and_then(Value::as_size),
        };
        let length =
            length.filter(|&n| n / 8 < room && key.words(n) <= room).ok_or("an object runs past the end")?;
        let object = self.world.new_object(key, length);
        if matches!(key.kind(), Kind::Bytes | Kind::Words) {
            for index in 2..object.size() {
                object.word(index).set(Value::from_bits(self.word(start + index)?));
            }
        }
        object.offer_hash(header as u32 >> HASH_SHIFT);
        object.set_flag(header & (KEYED | MOURNED), true);
        self.world.set_read_only(object, header & READ_ONLY != 0);
        Ok(object)
    }

    fn value(&self, bits: u64) -> Checked<Value> {
        if bits & tag::MASK != tag::OBJECT {
            return Value::immediate(bits).ok_or("a slot holds no value");
        }
        let index = ((bits & !OUTSIDE) / 8) as usize;
        let found = match bits & OUTSIDE {
            0 => self.starts.binary_search(&index).ok().map(|number| self.objects[number].value()),
            _ => self.outside.get(index).copied(),
        };
        found.ok_or("a reference leads to no object")
    }

    fn fill(&self) -> Checked<()> {
        for (object, &start) in self.objects.iter().zip(&self.starts) {
            let arrival = self.arrival(start)?;
            let added = arrival.added();
            for (index, slot) in object.references().iter().enumerate() {
                if let Some(source) =
                    arrival.sources.get(index).copied().unwrap_or_else(|| Some(index - added))
                {
                    self.world.store(slot, self.value(self.word(start + 1 + source)?)?);
                }
            }
        }
        Ok(())
    }
}

/// Turns a closure or Frame whose code may be no address into an Array of nils. The collector may yet meet
/// it: through the remembered set, or among the literals of a method whose code has been made.
fn disarm(object: Object) {
    let array = Object::format(object.address(), known::ARRAY, object.size() - 2);
    array.elements().iter().for_each(|slot| slot.set(Value::NIL));
}

impl World<'_> {
    /// Makes the objects of a [`super::Graph`], and answers its root and all that were made, nearest the root first.
    /// `keys` maps the writer's keys to this machine's.
    pub fn read_graph(
        &self,
        bytes: &[u8],
        outside: &[Value],
        keys: &FxHashMap<u32, Arrival>,
    ) -> Result<(Value, Vec<Object>), &'static str> {
        let Sections { root, objects: words, codes } = Sections::of(bytes, self)?;
        // The search for cycles writes to every Frame that it meets.
        require(!outside.iter().any(|it| it.key() == known::FRAME), "a Frame cannot be shared")?;
        let mut reader =
            Reader { world: self, words, outside, keys, objects: Vec::new(), starts: Vec::new() };
        let mut running = Vec::new();
        let mut read = || {
            let mut start = 0;
            while start < words.len() {
                let arrival = reader.arrival(start)?;
                let (object, added) = (reader.make(start, arrival)?, arrival.added());
                running.extend(matches!(object.key(), known::BLOCK_CLOSURE | known::FRAME).then_some(object));
                reader.objects.push(object);
                reader.starts.push(start);
                start += object.size() - added;
            }
            reader.fill()?;
            link(
                &running,
                &read_codes(self, codes, |bits| reader.value(bits), |bits| keys.get(&bits).map(|it| it.key))?,
            )?;
            reader.value(root)
        };
        let root = read().inspect_err(|_| running.iter().copied().for_each(disarm))?;
        Ok((root, reader.objects))
    }
}
