//! Reading an image. Nothing in it is trusted: whatever the runtime takes for granted about an object is checked.

use super::checks::{Checked, FLAGS, Sections, require};
use super::image;
use super::link::{link, read_codes};
use crate::known;
use crate::{ClassKey, Kind, Object, Value, Worker, tag};
use std::collections::BTreeSet;
use weft_heap::header::{HASH_MASK, HASH_SHIFT, READ_ONLY};
use weft_heap::memory;
use weft_heap::raw::{RawObject, RawValue};

/// So many words are copied at a time, and are still in the processor's cache when they are checked.
const STRIDE: usize = 8 << 10;
/// Room for the headers that have been checked. Most objects are of a few classes.
const HEADERS: usize = 256;

/// A set of the indexes of words.
struct Indexes(Vec<u64>);

impl Indexes {
    fn below(count: usize) -> Indexes {
        Indexes(vec![0; count.div_ceil(64)])
    }

    /// Fails for an index that is far out of range.
    #[inline(always)]
    fn insert(&mut self, index: usize) -> Option<()> {
        self.0.get_mut(index / 64).map(|bits| *bits |= 1 << (index % 64))
    }

    fn contains(&self, index: usize) -> bool {
        self.0.get(index / 64).is_some_and(|bits| bits >> (index % 64) & 1 != 0)
    }

    fn is_within(&self, other: &Indexes) -> bool {
        self.0.iter().zip(&other.0).fold(0, |strays, (own, others)| strays | own & !others) == 0
    }
}

/// What only a look at every object can tell.
#[derive(Default)]
pub(super) struct Census {
    /// The closures and Frames.
    pub running: Vec<Object>,
    /// The classes with named slots that have a read-only instance.
    pub read_only: BTreeSet<ClassKey>,
    pub symbols: usize,
    pub highest_id: usize,
}

/// Copies, checks and relocates in one pass, which is most of the time that a short program takes. A reference
/// may lead to an object that is still to come, so none is followed until the pass has ended well.
pub(super) struct Reader<'a> {
    words: &'a [[u8; 8]],
    /// The address of the first word on the heap.
    start: usize,
    /// The address from which references count in `words`, and the one from which they are to count.
    origins: (usize, usize),
    copied: usize,
    /// The first word of each object.
    starts: Indexes,
    pub(super) census: Census,
}

impl<'a> Reader<'a> {
    pub(super) fn run(
        worker: &Worker,
        words: &'a [[u8; 8]],
        start: usize,
        origins: (usize, usize),
    ) -> Checked<Self> {
        worker.vm().heap.prepare(start, words.len() * 8);
        let (starts, census) = (Indexes::below(words.len()), Census::default());
        let mut reader = Reader { words, start, origins, copied: 0, starts, census };
        reader.read_objects().map(|()| reader)
    }

    /// Makes sure that the words before `end` are on the heap.
    #[inline(always)]
    fn require_words(&mut self, end: usize) -> Checked<()> {
        if end <= self.copied { Ok(()) } else { self.copy_words(end) }
    }

    #[cold]
    fn copy_words(&mut self, end: usize) -> Checked<()> {
        require(end <= self.words.len(), "an object runs past the end")?;
        let from = std::mem::replace(&mut self.copied, (end + STRIDE).min(self.words.len()));
        // SAFETY: the room at `start` is as long as `words`, and only this reader has it.
        unsafe { memory::write_words(self.start + from * 8, &self.words[from..self.copied]) };
        Ok(())
    }

    /// Answers whether others with the same key and flags need no such look.
    #[cold]
    fn check_header(&mut self, object: Object) -> Checked<bool> {
        let key = ClassKey::from_bits(object.key().bits()).filter(|key| key.kind() != Kind::Immediate);
        let key = key
            .filter(|_| u64::from(object.header() as u32) & !FLAGS == 0)
            .ok_or("an object has no proper header")?;
        require(!known::is_misshapen(key), "an object of a built-in class has the wrong shape")?;
        if object.is_read_only() && key.named() > 0 {
            self.census.read_only.insert(key);
        }
        self.census.highest_id = self.census.highest_id.max(key.id());
        let is_running = matches!(key, known::BLOCK_CLOSURE | known::FRAME);
        self.census.running.extend(is_running.then_some(object));
        Ok(!is_running)
    }

    /// The index after the object at `index`, and the one after its last reference.
    #[inline(always)]
    fn measure(&mut self, key: ClassKey, index: usize) -> Checked<(usize, usize)> {
        let named_end = index + 1 + key.named();
        if key.kind() == Kind::Fixed {
            return Ok((named_end, named_end));
        }
        self.require_words(named_end + 1)?;
        // SAFETY: that word has just been copied.
        let length = Value::from_bits(unsafe { memory::read(self.start + named_end * 8) }).as_size();
        let end = index + key.words(length.ok_or("an object runs past the end")?);
        self.census.symbols += usize::from(matches!(key, known::BYTE_SYMBOL | known::WIDE_SYMBOL));
        Ok((end, if key.kind().has_pointer_elements() { end } else { index + 1 }))
    }

    fn read_objects(&mut self) -> Checked<()> {
        const STRAY: &str = "a reference leads to no object";
        let (mut checked, mut targets) = ([u64::MAX; HEADERS], Indexes::below(self.words.len()));
        let (start, count, (from, to), mut index) = (self.start, self.words.len(), self.origins, 0);
        while index < count {
            self.require_words(index + 1)?;
            let object = Object::from_address(start + index * 8);
            let (key, header) = (object.key(), object.header() & !(u64::from(HASH_MASK) << HASH_SHIFT));
            let place = &mut checked[(key.id() * 2 + usize::from(header & READ_ONLY != 0)) % HEADERS];
            if *place != header && self.check_header(object)? {
                *place = header;
            }
            let (end, references_end) = self.measure(key, index)?;
            self.require_words(end)?;
            self.starts.insert(index);
            let (mut address, last) = (object.address() + 8, start + references_end * 8);
            while address < last {
                // SAFETY: the whole object has been copied, and nobody else has it yet.
                let bits: u64 = unsafe { memory::read(address) };
                if bits & tag::MASK == tag::OBJECT {
                    let offset = bits.wrapping_sub(from as u64);
                    targets.insert(offset as usize / 8).ok_or(STRAY)?;
                    // SAFETY: likewise.
                    unsafe { memory::write(address, offset + to as u64) };
                } else if bits != Value::NIL.bits() && Value::immediate(bits).is_none() {
                    return Err("a slot holds no value");
                }
                address += 8;
            }
            index = end;
        }
        require(targets.is_within(&self.starts), STRAY)
    }

    fn value(&self, bits: u64) -> Checked<Value> {
        if bits & tag::MASK != tag::OBJECT {
            return Value::immediate(bits).ok_or("a slot holds no value");
        }
        let offset = bits.wrapping_sub(self.origins.0 as u64);
        require(self.starts.contains(offset as usize / 8), "a reference leads to no object")?;
        Ok(Value::from_bits(offset + self.origins.1 as u64))
    }
}

impl Worker {
    /// Makes an image this machine's, which must be new. After a fault the machine is of no use.
    pub fn load_image(&self, bytes: &[u8]) -> Result<(), &'static str> {
        let sections = Sections::of(bytes, self)?;
        self.load_sections(&sections, self.allocate_old(sections.objects.len() * 8), 0)
    }

    /// Reads objects whose references count from `origin` into the room at `start`.
    pub(super) fn load_sections(&self, sections: &Sections, start: usize, origin: usize) -> Checked<()> {
        let reader = Reader::run(self, sections.objects, start, (origin, start))?;
        self.adopt_image(sections, &reader.census, |bits| reader.value(bits))
    }

    /// Enters objects that are on the heap into the machine's tables. `value` says what a reference of `sections`
    /// means here.
    pub(super) fn adopt_image(
        &self,
        sections: &Sections,
        census: &Census,
        value: impl Fn(u64) -> Checked<Value>,
    ) -> Checked<()> {
        census.read_only.iter().for_each(|&key| self.note_read_only_instance(key));
        let root = value(sections.root)?;
        let part =
            |index: usize| root.as_object().and_then(|root| root.element(index)).ok_or("it has no root");
        let list = |index: usize| part(index)?.as_instance(known::ARRAY).ok_or("it has no root");
        let symbols: Vec<Object> =
            list(image::SYMBOLS)?.values().filter(|it| it.is_symbol()).map(Object::from_value).collect();
        require(
            symbols.len() == census.symbols && self.vm().symbols.adopt(symbols),
            "its symbols are out of order",
        )?;
        let classes = list(image::CLASSES)?;
        require(
            (census.highest_id + 1..=ClassKey::MAX_CLASSES).contains(&classes.len()),
            "an object has no class",
        )?;
        classes
            .values()
            .enumerate()
            .for_each(|(id, class)| self.bind_key(ClassKey::new(id, Kind::Fixed, 0), class));
        self.set_root(part(image::SMALLTALK)?);

        let key = |bits| {
            ClassKey::from_bits(bits).filter(|&key| key.id() < classes.len() && !known::is_misshapen(key))
        };
        link(&census.running, &read_codes(self, sections.codes, value, key)?)
    }
}
