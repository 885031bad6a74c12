//! Cutting Strings into pieces, and putting pieces together.

use crate::string::LONGEST_WIDE_PATTERN;
use crate::text::Text::{self, Narrow, Wide};
use std::ops::Range;
use weft_runtime::{Call, Primitive, Value, Worker, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("stringSplit", split),
    ("stringLines", lines),
    ("stringJoin", join),
    ("stringReplaceAll", replace_all),
    ("stringReverse", reverse),
];

/// What a piece costs besides its characters: a header, a length, padding, and a slot in the Array.
const PIECE_BYTES: usize = 32;

/// The ranges of the pieces of `text`, unless there are more than the heap has room for.
fn affordable(
    worker: &Worker,
    text: Text,
    all: impl Iterator<Item = Range<usize>>,
) -> Option<Vec<Range<usize>>> {
    let mut ranges = Vec::new();
    for range in all {
        worker.has_room_for(ranges.len() * PIECE_BYTES + text.size_in_bytes()).then_some(())?;
        ranges.push(range);
    }
    Some(ranges)
}

fn new_pieces(worker: &Worker, text: Text, all: impl Iterator<Item = Range<usize>>) -> Option<Value> {
    let ranges = affordable(worker, text, all)?;
    let pieces = worker.new_object(known::ARRAY, ranges.len());
    for (index, range) in ranges.iter().enumerate() {
        worker.set_element(pieces, index, text.part(range.start, range.len())?.copied(worker)?)?;
    }
    Some(pieces.into())
}

/// Takes a String of the characters to cut at, and whether empty pieces count.
fn split(call: &mut Call) -> Option<Value> {
    let (text, separators) = (Text::of(call.receiver())?, Text::of(call.argument(0))?);
    let keeps_empty = call.argument(1).as_bool()?;
    if matches!(text, Wide(_)) && separators.len() > LONGEST_WIDE_PATTERN {
        return None;
    }
    let mut table = [false; 256];
    separators.iter().filter(|&code| code < 256).for_each(|code| table[code as usize] = true);
    let is_separator = |code: u32| {
        table.get(code as usize).copied().unwrap_or_else(|| separators.iter().any(|each| each == code))
    };
    let cuts = text.iter().enumerate().filter(|&(_, code)| is_separator(code)).map(|(index, _)| index);
    let mut start = 0;
    let ranges = cuts.chain([text.len()]).map(|end| std::mem::replace(&mut start, end + 1)..end);
    new_pieces(call, text, ranges.filter(|range| keeps_empty || !range.is_empty()))
}

fn lines(call: &mut Call) -> Option<Value> {
    let text = Text::of(call.receiver())?;
    let mut start = 0;
    let next_line = || {
        (start < text.len()).then_some(())?;
        let length = match text {
            Narrow(bytes) => memchr::memchr2(b'\n', b'\r', &bytes[start..]),
            Wide(words) => words[start..].iter().position(|code| matches!(code, 10 | 13)),
        };
        let end = length.map_or(text.len(), |length| start + length);
        let is_crlf = text.part(end, 2).is_some_and(|ending| ending.equals(Narrow(b"\r\n")));
        Some(std::mem::replace(&mut start, end + if is_crlf { 2 } else { 1 })..end)
    };
    new_pieces(call, text, std::iter::from_fn(next_line))
}

/// A String of `parts` with `separator` between them, as wide as the widest.
fn new_joined(worker: &Worker, parts: &[Text], separator: Text) -> Option<Value> {
    let gaps = separator.len().checked_mul(parts.len().saturating_sub(1))?;
    let length = parts.iter().try_fold(gaps, |length, part| length.checked_add(part.len()))?;
    let all = || parts.iter().flat_map(|&part| [separator, part]).skip(1);
    if all().any(|part| matches!(part, Wide(_))) {
        let fits = worker.has_room_for(length.checked_mul(4)?);
        return fits
            .then(|| worker.new_words(known::WIDE_STRING, &all().flat_map(Text::iter).collect::<Vec<_>>()));
    }
    let result = worker.has_room_for(length).then(|| worker.new_object(known::BYTE_STRING, length))?;
    all().try_fold(0, |start, part| {
        result.write_bytes(start, &part.narrowed()?).map(|()| start + part.len())
    })?;
    Some(result.into())
}

fn join(call: &mut Call) -> Option<Value> {
    let parts = call.argument(0).as_instance(known::ARRAY)?;
    call.has_room_for(parts.len() * size_of::<Text>()).then_some(())?;
    new_joined(call, &parts.values().map(Text::of).collect::<Option<Vec<_>>>()?, Text::of(call.receiver())?)
}

fn replace_all(call: &mut Call) -> Option<Value> {
    let (text @ Narrow(bytes), Narrow(old @ [_, ..])) =
        (Text::of(call.receiver())?, Text::of(call.argument(0))?)
    else {
        return None;
    };
    let mut start = 0;
    let ends = memchr::memmem::find_iter(bytes, old).chain([bytes.len()]);
    let kept = affordable(call, text, ends.map(|end| std::mem::replace(&mut start, end + old.len())..end))?;
    let parts = kept.into_iter().map(|range| bytes.get(range).map(Narrow));
    new_joined(call, &parts.collect::<Option<Vec<_>>>()?, Text::of(call.argument(1))?)
}

fn reverse(call: &mut Call) -> Option<Value> {
    match Text::of(call.receiver()).filter(|text| call.has_room_for(text.size_in_bytes()))? {
        Narrow(bytes) => Narrow(&bytes.iter().rev().copied().collect::<Vec<_>>()).copied(call),
        Wide(words) => Wide(&words.iter().rev().copied().collect::<Vec<_>>()).copied(call),
    }
}
