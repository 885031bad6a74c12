//! Nothing read here is trusted: whatever the runtime later takes for granted about an object is checked.

use super::{PREAMBLE, image};
use crate::code::Code;
use crate::heap::Bitmap;
use crate::known::{self, closure};
use crate::object::{HASH_MASK, HASH_SHIFT, READ_ONLY};
use crate::stack::Frame;
use crate::{ClassKey, Kind, Object, Value, Worker, memory, tag};

/// What a header may hold beside the key.
pub(super) const FLAGS: u64 = READ_ONLY | (HASH_MASK as u64) << HASH_SHIFT;

pub(super) type Checked<T> = Result<T, &'static str>;

pub(super) fn require(holds: bool, fault: &'static str) -> Checked<()> {
    if holds { Ok(()) } else { Err(fault) }
}

struct Reader<'a> {
    worker: &'a Worker,
    start: usize,
    end: usize,
    /// A bit for the first word of each object.
    starts: Bitmap,
    /// The closures and Frames.
    running: Vec<Object>,
    symbols: usize,
    highest_id: usize,
}

impl Reader<'_> {
    fn find_objects(&mut self) -> Checked<()> {
        let mut address = self.start;
        while address < self.end {
            let (object, room) = (Object::from_address(address), (self.end - address) / 8);
            let key = ClassKey::from_bits(object.key().bits()).filter(|key| key.kind() != Kind::Immediate);
            let key = key
                .filter(|_| u64::from(object.header() as u32) & !FLAGS == 0)
                .ok_or("an object has no proper header")?;
            let is_whole = key.words(0) <= room
                && (key.kind() == Kind::Fixed
                    || object.word(1 + key.named()).get().as_size().is_some_and(|n| n / 8 < room))
                && object.size() <= room;
            require(is_whole, "an object runs past the end")?;
            if key.id() < known::FIRST_FREE_ID {
                let is_known = known::CLASSES.get(key.id() - 1).is_some_and(|&(_, known)| known == key);
                require(is_known, "an object of a built-in class has the wrong shape")?;
                self.running.extend(matches!(key, known::BLOCK_CLOSURE | known::FRAME).then_some(object));
                self.symbols += usize::from(object.value().is_symbol());
            }
            if object.is_read_only() && key.named() > 0 {
                self.worker.note_read_only_instance(key);
            }
            self.highest_id = self.highest_id.max(key.id());
            self.starts.mark(address, 1);
            address += object.size() * 8;
        }
        Ok(())
    }

    #[inline(always)]
    fn value(&self, bits: u64) -> Checked<Value> {
        if bits & tag::MASK != tag::OBJECT {
            return Value::immediate(bits).ok_or("a slot holds no value");
        }
        let address = self.start.saturating_add((bits - tag::OBJECT) as usize);
        require(address < self.end && self.starts.is_marked(address), "a reference leads to no object")?;
        Ok(Object::from_address(address).value())
    }

    fn relocate(&self) -> Checked<()> {
        let mut address = self.start;
        while address < self.end {
            let object = Object::from_address(address);
            for slot in object.references() {
                slot.set(self.value(slot.get().bits())?);
            }
            address += object.size() * 8;
        }
        Ok(())
    }
}

/// The code table. `value` and `key` say what the writer's references and keys mean here.
pub(super) fn read_codes(
    worker: &Worker,
    entries: &[[u8; 8]],
    value: impl Fn(u64) -> Checked<Value>,
    key: impl Fn(u32) -> Option<ClassKey>,
) -> Checked<Vec<Code>> {
    let mut codes: Vec<Code> = Vec::new();
    for entry in entries.chunks_exact(2) {
        let (first, second) = (value(u64::from_le_bytes(entry[0]))?, value(u64::from_le_bytes(entry[1]))?);
        let code = second.as_size().and_then(|second| match first.as_object() {
            Some(method) => worker.code_for(method, key(u32::try_from(second).ok()?)?),
            None => Some(codes.get(first.as_size()?)?.blocks.get(second)?.1),
        });
        codes.push(
            code.filter(|code| !code.body.ops.is_empty())
                .ok_or("a block or Context has code that cannot run")?,
        );
    }
    Ok(codes)
}

fn has_fields(receiver: Value, code: Code) -> bool {
    code.fields_used() <= if known::is_opaque(receiver.key()) { 0 } else { receiver.key().named() }
}

fn link_closure(object: Object, codes: &[Code]) -> Option<()> {
    let code = *codes.get(object.element(closure::CODE)?.as_size()?)?;
    let captured = (code.arguments + 2..).zip(object.values().skip(closure::CAPTURED));
    let fits = code.body.is_block
        && object.len() == closure::CAPTURED + code.body.captures.len()
        && has_fields(object.element(closure::RECEIVER)?, code)
        && { captured }.all(|(local, value)| code.kind_of(local, 0).admits(value));
    fits.then(|| object.elements()[closure::CODE].set(Value::from_bits(code.address() as u64)))
}

fn link_frame(frame: Frame, codes: &[Code]) -> Option<()> {
    let code = *codes.get(frame.part(Frame::CODE).get().as_size()?)?;
    let position = u32::try_from(frame.part(Frame::THREADED_PC).get().as_int()?).ok()?;
    let (op, discards) = (position / 2, position % 2 == 1);
    let (pc, depth) = (code.pc_at(op)?, code.depths[op as usize]?.checked_sub(u32::from(!discards))?);
    let is = |index: usize, key| frame.part(index).get().is_nil() || frame.part(index).get().key() == key;
    let fits = frame.len() == code.locals() + depth as usize
        && is(Frame::SENDER, known::FRAME)
        && is(Frame::HANDLE, known::CONTEXT)
        && has_fields(frame.local(0).get(), code)
        && frame.0.values().enumerate().all(|(local, value)| code.kind_of(local, op).admits(value));
    fits.then_some(())?;
    frame.set_stamp(frame.part(Frame::STAMP).get().as_size()?, None, 0);
    frame.set_address(Frame::CODE, code.address());
    frame.set_address(Frame::THREADED_PC, if discards { code.detour(pc, false) } else { pc }.0);
    frame.set_address(Frame::NATIVE_PC, 0);
    Some(())
}

/// Whether some chain of senders never ends. Uses each Frame's native PC, and leaves it zero.
fn has_cycle(frames: &[Frame]) -> bool {
    let cyclic = frames.iter().zip(1..).any(|(&first, walk)| {
        let visit = |frame: &Frame| {
            let is_new = frame.address(Frame::NATIVE_PC) == 0;
            is_new.then(|| frame.set_address(Frame::NATIVE_PC, walk * 8)).is_none()
        };
        Frame::chain(Some(first)).find(visit).is_some_and(|met| met.address(Frame::NATIVE_PC) == walk * 8)
    });
    frames.iter().for_each(|frame| frame.set_address(Frame::NATIVE_PC, 0));
    cyclic
}

/// Gives closures and Frames the addresses of their code.
pub(super) fn link(running: &[Object], codes: &[Code]) -> Checked<()> {
    let link = |&object: &Object| match Frame::from_value(object.value()) {
        Some(frame) => link_frame(frame, codes),
        None => link_closure(object, codes),
    };
    require(running.iter().all(|object| link(object).is_some()), "a block or Context does not fit its code")?;
    let frames: Vec<Frame> = running.iter().filter_map(|object| Frame::from_value(object.value())).collect();
    require(!has_cycle(&frames), "a Context is its own sender")
}

impl Worker {
    /// Makes an image this machine's, which must be new. After a fault the machine is of no use.
    pub fn load_image(&self, bytes: &[u8]) -> Result<(), &'static str> {
        let (words, rest) = bytes.as_chunks::<8>();
        let (preamble, words) =
            words.split_at_checked(PREAMBLE).filter(|_| rest.is_empty()).ok_or("it is cut short")?;
        let count = usize::try_from(u64::from_le_bytes(preamble[1])).unwrap_or(usize::MAX);
        let (objects, entries) = words.split_at_checked(count).ok_or("it is cut short")?;
        require(self.has_room_for(count * 8), "it is larger than the heap may be")?;
        let start = self.allocate_old(count * 8);
        self.vm().heap.prepare(start, count * 8);
        objects
            .iter()
            .zip((start..).step_by(8))
            .for_each(|(word, address)| memory::write(address, u64::from_le_bytes(*word)));
        let (end, running) = (start + count * 8, Vec::new());
        let mut reader = Reader {
            worker: self,
            start,
            end,
            starts: Bitmap::new(start..end),
            running,
            symbols: 0,
            highest_id: 0,
        };
        reader.find_objects()?;
        reader.relocate()?;

        let root = reader.value(u64::from_le_bytes(preamble[0]))?;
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

        link(&reader.running, &read_codes(self, entries, |bits| reader.value(bits), ClassKey::from_bits)?)
    }
}
