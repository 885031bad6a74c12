//! The copies of Strings and raw arrays that C is given, since the objects themselves move.

use std::collections::VecDeque;
use std::os::unix::ffi::OsStringExt;
use std::sync::atomic::Ordering::Relaxed;
use weft_runtime::{Object, Value, known};

/// A copy that stays where it is. It is aligned for any C type, and a zero follows it.
struct Buffer {
    storage: Vec<u8>,
    length: usize,
}

impl Buffer {
    const ALIGNMENT: usize = 16;

    fn of(bytes: &[u8]) -> Buffer {
        let mut buffer = Buffer { storage: vec![0; bytes.len() + Buffer::ALIGNMENT], length: bytes.len() };
        let start = buffer.start();
        buffer.storage[start..][..bytes.len()].copy_from_slice(bytes);
        buffer
    }

    fn start(&self) -> usize {
        self.storage.as_ptr().addr().wrapping_neg() % Buffer::ALIGNMENT
    }

    fn address(&mut self) -> usize {
        self.storage.as_mut_ptr().expose_provenance() + self.start()
    }

    fn bytes(&self) -> &[u8] {
        &self.storage[self.start()..][..self.length]
    }
}

/// The raw array that an argument points into, and the offset in bytes. The argument is a ByteArray, or an Array of
/// those two.
fn target_of(argument: Value) -> Option<(Object, usize)> {
    if let Some(array) = argument.as_instance(known::BYTE_ARRAY) {
        return Some((array, 0));
    }
    let pair = argument.as_instance(known::ARRAY)?;
    Some((pair.element(0)?.as_object()?, pair.element(1)?.as_size()?))
}

fn contents_of(array: Object) -> Option<Vec<u8>> {
    let words = || Some(array.words()?.iter().flat_map(|word| word.to_le_bytes()).collect());
    array.bytes().map(<[u8]>::to_vec).or_else(words)
}

/// Stores only what differs, so as not to undo what a callback or another process has stored meanwhile.
fn store_changes(array: Object, before: &[u8], after: &[u8]) -> Option<()> {
    if let Some(bytes) = array.writable_bytes() {
        let changes = bytes.iter().zip(before.iter().zip(after)).filter(|(_, (old, new))| old != new);
        changes.for_each(|(byte, (_, &new))| byte.store(new, Relaxed));
        return Some(());
    }
    let pairs = before.as_chunks::<4>().0.iter().zip(after.as_chunks().0);
    let changes = array.writable_words()?.iter().zip(pairs).filter(|(_, (old, new))| old != new);
    changes.for_each(|(word, (_, &new))| word.store(u32::from_le_bytes(new), Relaxed));
    Some(())
}

/// The copies of one call.
#[derive(Default)]
pub(super) struct Buffers {
    texts: Vec<Buffer>,
    arrays: Vec<ArrayCopy>,
}

struct ArrayCopy {
    /// Its place among the arguments.
    index: usize,
    before: Vec<u8>,
    buffer: Buffer,
}

impl Buffers {
    /// The address to pass for one of the `arguments`, if it needs a copy. An array that is passed twice has one.
    pub(super) fn address_for(
        &mut self,
        arguments: Object,
        index: usize,
    ) -> Result<Option<usize>, &'static str> {
        let argument = |index| arguments.element(index).unwrap_or(Value::NIL);
        if let Some(text) = argument(index).as_text() {
            if text.contains('\0') {
                return Err("a String with no zero character");
            }
            let bytes = crate::os_text::encode(&text).into_vec();
            return Ok(Some(self.texts.push_mut(Buffer::of(&bytes)).address()));
        }
        let Some((array, offset)) = target_of(argument(index)) else { return Ok(None) };
        let is_same = |copy: &&mut ArrayCopy| {
            target_of(argument(copy.index)).is_some_and(|(other, _)| other.value() == array.value())
        };
        if let Some(copy) = self.arrays.iter_mut().find(is_same) {
            return Ok(Some(copy.buffer.address() + offset));
        }
        let Some(before) = contents_of(array) else { return Ok(None) };
        let copy = self.arrays.push_mut(ArrayCopy { index, buffer: Buffer::of(&before), before });
        Ok(Some(copy.buffer.address() + offset))
    }

    /// Gives the arrays among the `arguments` what C has written.
    pub(super) fn copy_back(&self, arguments: Value) -> Result<(), &'static str> {
        let mut changed = self.arrays.iter().filter(|copy| copy.before != copy.buffer.bytes());
        let stored = changed.try_for_each(|copy| {
            let (array, _) = target_of(arguments.as_object()?.element(copy.index)?)?;
            store_changes(array, &copy.before, copy.buffer.bytes())
        });
        stored.ok_or("it wrote to a ByteArray that is read-only")
    }
}

/// The copies of a process's past calls.
///
/// Bindings written for Pharo let C keep a pointer to an argument for a few more calls, as Pharo-SQLite3 does with
/// the text that it binds to a statement. There that works until the next collection.
#[derive(Default)]
pub(super) struct Kept {
    buffers: VecDeque<Buffer>,
    weight: usize,
}

impl Kept {
    /// A copy goes once later ones weigh this much. A statement of SQLite's takes up to 32,766 arguments.
    const WEIGHT: usize = 32 << 20;

    fn weight_of(buffer: &Buffer) -> usize {
        buffer.length + 512
    }

    pub(super) fn add(&mut self, Buffers { texts, arrays }: Buffers) {
        for buffer in texts.into_iter().chain(arrays.into_iter().map(|copy| copy.buffer)) {
            self.weight += Kept::weight_of(&buffer);
            self.buffers.push_back(buffer);
        }
        while let Some(oldest) =
            self.buffers.pop_front_if(|it| self.weight - Kept::weight_of(it) > Kept::WEIGHT)
        {
            self.weight -= Kept::weight_of(&oldest);
        }
    }
}
