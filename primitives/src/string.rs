//! Comparing, searching and building Strings and Symbols of either width.
//!
//! Each takes linear time, and asks for room in the heap before it fills a buffer as long as its text. Where it
//! cannot it fails, and the Smalltalk code under it, which can be interrupted, does the work or signals.

use crate::text::Text::{Narrow, Wide};
use crate::text::{LONGEST_NAME, Text, new_text, short_text};
use crate::unicode::{fold, lowercase, uppercase};
use std::cmp::Ordering;
use std::sync::atomic::Ordering::Relaxed;
use weft_runtime::{Call, ClassKey, Primitive, Value, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("stringEqual", equal),
    ("stringHash", hash),
    ("stringCompare", compare),
    ("stringIndexOf", index_of),
    ("stringFind", find),
    ("stringHoldsAt", holds_at),
    ("stringConcatenate", concatenate),
    ("stringCopy", copy),
    ("stringConvert", convert),
    ("stringAsBytes", |call| copy_bytes(call, known::BYTE_ARRAY)),
    ("stringFromBytes", |call| copy_bytes(call, known::BYTE_STRING)),
    ("stringUppercase", |call| change_case(call, <[u8]>::to_ascii_uppercase, uppercase)),
    ("stringLowercase", |call| change_case(call, <[u8]>::to_ascii_lowercase, lowercase)),
    ("stringIntern", intern),
    ("symbolFind", find_symbol),
    ("symbolAll", |call| Some(call.new_array(&call.symbols()))),
];

/// Of a wide pattern or set of separators, which is compared afresh at each place in the text.
pub(crate) const LONGEST_WIDE_PATTERN: usize = 256;
/// A Smalltalk index as an offset.
fn offset(index: Value) -> Option<usize> {
    index.as_size()?.checked_sub(1)
}

/// The Smalltalk index of what was `found` after skipping `start` characters, or 0.
fn index(start: usize, found: Option<usize>) -> Option<Value> {
    Some(Value::size(found.map_or(0, |found| start + found + 1)))
}

fn intern(call: &mut Call) -> Option<Value> {
    let text = Text::of(call.receiver())?;
    call.has_room_for(text.len() * 4).then(|| call.intern_codes(&text.codes()))
}

fn find_symbol(call: &mut Call) -> Option<Value> {
    Some(call.find_symbol(&short_text(call.argument(0), LONGEST_NAME)?).unwrap_or(Value::NIL))
}

fn equal(call: &mut Call) -> Option<Value> {
    Some(Text::of(call.receiver())?.equals(Text::of(call.argument(0))?).into())
}

/// Hashes are kept in saved images, so this function is part of the image format.
fn hash(call: &mut Call) -> Option<Value> {
    fn mix(state: u64, word: u64) -> u64 {
        let product = u128::from(state ^ word) * 0x9E37_79B9_7F4A_7C15;
        product as u64 ^ (product >> 64) as u64
    }
    let text = Text::of(call.receiver())?;
    let seed = mix(0x243F_6A88_85A3_08D3, text.len() as u64);
    let state = match text.narrowed() {
        Some(bytes) => {
            let (words, rest) = bytes.as_chunks();
            let state = words.iter().fold(seed, |state, &word| mix(state, u64::from_le_bytes(word)));
            mix(state, rest.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)))
        }
        None => text.iter().fold(seed, |state, code| mix(state, code.into())),
    };
    Some(Value::size((mix(state, 0) >> 34) as usize))
}

fn compare(call: &mut Call) -> Option<Value> {
    let order = match (Text::of(call.receiver())?, Text::of(call.argument(0))?, call.argument(1).as_bool()?) {
        (Narrow(a), Narrow(b), true) => a.cmp(b),
        (a, b, true) => a.iter().cmp(b.iter()),
        (a, b, false) => a.iter().map(fold).cmp(b.iter().map(fold)),
    };
    Some(Value::size(match order {
        Ordering::Less => 1,
        Ordering::Equal => 2,
        Ordering::Greater => 3,
    }))
}

fn index_of(call: &mut Call) -> Option<Value> {
    let (code, start) = (call.argument(0).as_character()?, offset(call.argument(1))?);
    let found = match Text::of(call.receiver())? {
        Narrow(bytes) => u8::try_from(code).ok().and_then(|byte| memchr::memchr(byte, bytes.get(start..)?)),
        Wide(words) => words.get(start..).and_then(|words| words.iter().position(|&word| word == code)),
    };
    index(start, found)
}

fn find(call: &mut Call) -> Option<Value> {
    let (wanted, start) = (Text::of(call.argument(0))?, offset(call.argument(1))?);
    let found = match Text::of(call.receiver())? {
        _ if wanted.len() == 0 => None,
        Narrow(bytes) => {
            wanted.narrowed().and_then(|wanted| memchr::memmem::find(bytes.get(start..)?, &wanted))
        }
        Wide(_) if wanted.len() > LONGEST_WIDE_PATTERN => return None,
        Wide(words) => {
            let wanted = wanted.codes();
            let is_wanted = |window: &[u32]| window[0] == wanted[0] && *window == *wanted;
            words.get(start..).and_then(|words| words.windows(wanted.len()).position(is_wanted))
        }
    };
    index(start, found)
}

fn holds_at(call: &mut Call) -> Option<Value> {
    let wanted = Text::of(call.argument(0))?;
    Some(Text::of(call.receiver())?.part(offset(call.argument(1))?, wanted.len())?.equals(wanted).into())
}

fn concatenate(call: &mut Call) -> Option<Value> {
    match (Text::of(call.receiver())?, Text::of(call.argument(0))?) {
        (Narrow(a), Narrow(b)) => {
            let length = a.len() + b.len();
            let result = call.has_room_for(length).then(|| call.new_object(known::BYTE_STRING, length))?;
            result.write_bytes(0, a)?;
            result.write_bytes(a.len(), b)?;
            Some(result.into())
        }
        (a, b) => call
            .has_room_for((a.len() + b.len()) * 4)
            .then(|| call.new_words(known::WIDE_STRING, &[a.codes(), b.codes()].concat())),
    }
}

fn copy(call: &mut Call) -> Option<Value> {
    let start = offset(call.argument(0))?;
    Text::of(call.receiver())?.part(start, call.argument(1).as_size()?.checked_sub(start)?)?.copied(call)
}

/// `replaceFrom:to:with:startingAt:` between strings of different widths.
fn convert(call: &mut Call) -> Option<Value> {
    let target = call.receiver().as_object().filter(|object| !object.is_read_only())?;
    let (start, stop) = (offset(call.argument(0))?, call.argument(1).as_size()?);
    let source = Text::of(call.argument(2))?.part(offset(call.argument(3))?, stop.checked_sub(start)?)?;
    match (target.key(), source) {
        (known::BYTE_STRING, Wide(_)) => target.write_bytes(start, &source.narrowed()?)?,
        (known::WIDE_STRING, Narrow(bytes)) => {
            let cells = target.writable_words()?.get(start..stop)?;
            cells.iter().zip(bytes).for_each(|(cell, &byte)| cell.store(byte.into(), Relaxed));
        }
        _ => return None,
    }
    Some(call.receiver())
}

fn copy_bytes(call: &Call, key: ClassKey) -> Option<Value> {
    let bytes = call.receiver().as_object()?.bytes()?;
    call.has_room_for(bytes.len()).then(|| call.new_bytes(key, bytes))
}

fn change_case(call: &Call, ascii: fn(&[u8]) -> Vec<u8>, other: fn(u32) -> u32) -> Option<Value> {
    match Text::of(call.receiver())? {
        Narrow(bytes) if bytes.is_ascii() => {
            call.has_room_for(bytes.len()).then(|| call.new_bytes(known::BYTE_STRING, &ascii(bytes)))
        }
        text => call
            .has_room_for(text.len() * 4)
            .then(|| new_text(call, &text.iter().map(other).collect::<Vec<_>>())),
    }
}
