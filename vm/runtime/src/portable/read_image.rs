//! Reading an image. Nothing in it is trusted: whatever the runtime takes for granted about an object is checked.

use super::checks::{Checked, FLAGS, Sections, require};
use super::image;
use super::link::{link, read_codes};
use crate::known;
use crate::object::{HASH_MASK, HASH_SHIFT, READ_ONLY};
use crate::{ClassKey, Kind, Object, Value, Worker, memory, tag};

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

/// Copies, checks and relocates in one pass, which is most of the time that a short program takes. A reference
/// may lead to an object that is still to come, so none is followed until the pass has ended well.
struct Reader<'a> {
    worker: &'a Worker,
    words: &'a [[u8; 8]],
    /// The address of the first word on the heap.
    start: usize,
    copied: usize,
    /// The first word of each object.
    starts: Indexes,
    /// The closures and Frames.
    running: Vec<Object>,
    symbols: usize,
    highest_id: usize,
}

impl Reader<'_> {
    /// Makes sure that the words before `end` are on the heap.
    #[inline(always)]
    fn require_words(&mut self, end: usize) -> Checked<()> {
        if end <= self.copied { Ok(()) } else { self.copy_words(end) }
    }

    #[cold]
    fn copy_words(&mut self, end: usize) -> Checked<()> {
        require(end <= self.words.len(), "an object runs past the end")?;
        let from = std::mem::replace(&mut self.copied, (end + STRIDE).min(self.words.len()));
        memory::write_words(self.start + from * 8, &self.words[from..self.copied]);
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
            self.worker.note_read_only_instance(key);
        }
        self.highest_id = self.highest_id.max(key.id());
        let is_running = matches!(key, known::BLOCK_CLOSURE | known::FRAME);
        self.running.extend(is_running.then_some(object));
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
        let length = Value::from_bits(memory::read(self.start + named_end * 8)).as_size();
        let end = index + key.words(length.ok_or("an object runs past the end")?);
        self.symbols += usize::from(matches!(key, known::BYTE_SYMBOL | known::WIDE_SYMBOL));
        Ok((end, if matches!(key.kind(), Kind::Pointers | Kind::Weak) { end } else { index + 1 }))
    }

    fn read_objects(&mut self) -> Checked<()> {
        const STRAY: &str = "a reference leads to no object";
        let (mut checked, mut targets) = ([u64::MAX; HEADERS], Indexes::below(self.words.len()));
        let (start, count, mut index) = (self.start, self.words.len(), 0);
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
            for address in (index + 1..references_end).map(|index| start + index * 8) {
                let bits: u64 = memory::read(address);
                if bits & tag::MASK == tag::OBJECT {
                    targets.insert(bits as usize / 8).ok_or(STRAY)?;
                    memory::write(address, bits + start as u64);
                } else if bits != Value::NIL.bits() {
                    Value::immediate(bits).ok_or("a slot holds no value")?;
                }
            }
            index = end;
        }
        require(targets.is_within(&self.starts), STRAY)
    }

    fn value(&self, bits: u64) -> Checked<Value> {
        if bits & tag::MASK != tag::OBJECT {
            return Value::immediate(bits).ok_or("a slot holds no value");
        }
        require(self.starts.contains(bits as usize / 8), "a reference leads to no object")?;
        Ok(Value::from_bits(bits + self.start as u64))
    }
}

impl Worker {
    /// Makes an image this machine's, which must be new. After a fault the machine is of no use.
    pub fn load_image(&self, bytes: &[u8]) -> Result<(), &'static str> {
        let Sections { root, objects: words, codes } = Sections::of(bytes, self)?;
        let start = self.allocate_old(words.len() * 8);
        self.vm().heap.prepare(start, words.len() * 8);
        let (starts, running) = (Indexes::below(words.len()), Vec::new());
        let mut reader =
            Reader { worker: self, words, start, copied: 0, starts, running, symbols: 0, highest_id: 0 };
        reader.read_objects()?;

        let root = reader.value(root)?;
        let part =
            |index: usize| root.as_object().and_then(|root| root.element(index)).ok_or("it has no root");
        let list = |index: usize| part(index)?.as_instance(known::ARRAY).ok_or("it has no root");
        let symbols: Vec<Object> =
            list(image::SYMBOLS)?.values().filter(|it| it.is_symbol()).map(Object::from_value).collect();
        require(
            symbols.len() == reader.symbols && self.vm().symbols.adopt(symbols),
            "its symbols are out of order",
        )?;
        let classes = list(image::CLASSES)?;
        require(
            (reader.highest_id + 1..=ClassKey::MAX_CLASSES).contains(&classes.len()),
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
        link(&reader.running, &read_codes(self, codes, |bits| reader.value(bits), key)?)
    }
}
