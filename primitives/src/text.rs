//! The characters of Strings and Symbols of either width, as primitives read and make them.

/// Of text that is copied to be read as a name or a plain number.
pub(crate) const LONGEST_NAME: usize = 1 << 16;

/// The characters of a String or Symbol, good until the worker next blocks or runs Smalltalk.
#[derive(Clone, Copy)]
pub(crate) enum Text<'a> {
    Narrow(&'a [u8]),
    Wide(&'a [u32]),
}

use Text::{Narrow, Wide};
use std::borrow::Cow;
use weft_runtime::{Value, Worker, known};

impl<'a> Text<'a> {
    #[inline(always)]
    pub(crate) fn of(value: Value) -> Option<Text<'a>> {
        let object = value.as_object()?;
        match object.key() {
            known::BYTE_STRING | known::BYTE_SYMBOL => object.bytes().map(Narrow),
            known::WIDE_STRING | known::WIDE_SYMBOL => object.words().map(Wide),
            _ => None,
        }
    }

    pub(crate) fn len(self) -> usize {
        match self {
            Narrow(bytes) => bytes.len(),
            Wide(words) => words.len(),
        }
    }

    pub(crate) fn size_in_bytes(self) -> usize {
        match self {
            Narrow(bytes) => bytes.len(),
            Wide(words) => words.len() * 4,
        }
    }

    pub(crate) fn part(self, start: usize, length: usize) -> Option<Text<'a>> {
        let range = start..start.checked_add(length)?;
        match self {
            Narrow(bytes) => bytes.get(range).map(Narrow),
            Wide(words) => words.get(range).map(Wide),
        }
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = u32> {
        (0..self.len()).map(move |index| match self {
            Narrow(bytes) => u32::from(bytes[index]),
            Wide(words) => words[index],
        })
    }

    /// A new String of the same width, if the heap has room.
    #[inline]
    pub(crate) fn copied(self, worker: &Worker) -> Option<Value> {
        worker.has_room_for(self.size_in_bytes()).then(|| match self {
            Narrow(bytes) => worker.new_bytes(known::BYTE_STRING, bytes),
            Wide(words) => worker.new_words(known::WIDE_STRING, words),
        })
    }

    pub(crate) fn codes(self) -> Cow<'a, [u32]> {
        match self {
            Narrow(_) => self.iter().collect(),
            Wide(words) => words.into(),
        }
    }

    /// The Latin-1 bytes, if every character has one.
    pub(crate) fn narrowed(self) -> Option<Cow<'a, [u8]>> {
        match self {
            Narrow(bytes) => Some(bytes.into()),
            Wide(words) => words.iter().map(|&code| u8::try_from(code).ok()).collect(),
        }
    }

    #[inline(always)]
    pub(crate) fn equals(self, other: Text) -> bool {
        match (self, other) {
            // Most unequal strings differ at once, and that is cheaper to see than to call memcmp.
            (Narrow(a), Narrow(b)) => a.len() == b.len() && a.first() == b.first() && (a.len() < 2 || a == b),
            (Wide(a), Wide(b)) => a == b,
            _ => self.len() == other.len() && self.iter().eq(other.iter()),
        }
    }
}

/// A copy of a String or Symbol of at most `longest` characters.
pub(crate) fn short_text(value: Value, longest: usize) -> Option<String> {
    (Text::of(value)?.len() <= longest).then(|| value.as_text())?
}

/// The narrowest String that holds `codes`.
pub(crate) fn new_text(worker: &Worker, codes: &[u32]) -> Value {
    match Wide(codes).narrowed() {
        Some(bytes) => worker.new_bytes(known::BYTE_STRING, &bytes),
        None => worker.new_words(known::WIDE_STRING, codes),
    }
}
