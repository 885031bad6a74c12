//! The properties of characters, and their encodings as bytes.

use crate::text::{LONGEST_NAME, Text, new_text, short_text};
use std::borrow::Cow;
use unicode_general_category::{GeneralCategory, get_general_category};
use weft_runtime::{Call, Primitive, Value, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("unicodeCategory", |call| Some(call.intern(category(code(call)?).abbreviation()))),
    ("unicodeIsLetter", |call| Some(category(code(call)?).abbreviation().starts_with('L').into())),
    ("unicodeDigitValue", |call| Some(digit_value(code(call)?).into())),
    ("unicodeUppercase", |call| Some(Value::character(uppercase(code(call)?)))),
    ("unicodeLowercase", |call| Some(Value::character(lowercase(code(call)?)))),
    ("utf8Encode", encode_utf8),
    ("utf8Decode", decode_utf8),
    ("encodingTable", encoding_table),
    ("codePageTable", code_page_table),
];

fn code(call: &Call) -> Option<u32> {
    call.argument(0).as_character()
}

fn category(code: u32) -> GeneralCategory {
    match char::from_u32(code) {
        Some(character) => get_general_category(character),
        None if code < 0xE000 => GeneralCategory::Surrogate,
        None => GeneralCategory::Unassigned,
    }
}

/// Unicode lays out decimal digits in runs from zero to nine, some of them back to back.
fn digit_value(code: u32) -> i32 {
    match (0..=code).rev().take_while(|&code| category(code) == GeneralCategory::DecimalNumber).count() {
        0 => -1,
        run => (run as i32 - 1) % 10,
    }
}

/// One character for one: a character whose capital is several stays as it is. As in Pharo, ß becomes ẞ.
pub(crate) fn uppercase(code: u32) -> u32 {
    if code == 'ß'.into() { 'ẞ'.into() } else { fold(code) }
}

/// What a character is compared as when case does not matter.
pub(crate) fn fold(code: u32) -> u32 {
    let capitals = char::from_u32(code).map(char::to_uppercase).filter(|capitals| capitals.len() == 1);
    capitals.and_then(|mut capitals| capitals.next()).map_or(code, u32::from)
}

pub(crate) fn lowercase(code: u32) -> u32 {
    char::from_u32(code).and_then(|character| character.to_lowercase().next()).map_or(code, u32::from)
}

/// The UTF-8 of `text`, with U+FFFD for each code that is no Unicode scalar.
pub(crate) fn utf8(text: Text<'_>) -> Cow<'_, [u8]> {
    match text {
        Text::Narrow(bytes) if bytes.is_ascii() => bytes.into(),
        _ => text.iter().map(scalar).collect::<String>().into_bytes().into(),
    }
}

pub(crate) fn scalar(code: u32) -> char {
    char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
}

fn encode_utf8(call: &mut Call) -> Option<Value> {
    let text = Text::of(call.argument(0)).filter(|text| call.has_room_for(text.len()))?;
    if matches!(text, Text::Wide(codes) if codes.iter().any(|&code| char::from_u32(code).is_none())) {
        return None;
    }
    let bytes = utf8(text);
    call.has_room_for(bytes.len()).then(|| call.new_bytes(known::BYTE_ARRAY, &bytes))
}

/// Takes the bytes, and whether malformed ones fail the primitive or become U+FFFD.
fn decode_utf8(call: &mut Call) -> Option<Value> {
    let bytes = call.argument(0).as_object()?.bytes().filter(|bytes| call.has_room_for(bytes.len()))?;
    if bytes.is_ascii() {
        return Some(call.new_bytes(known::BYTE_STRING, bytes));
    }
    // Another process may store into the bytes after they have been found valid.
    let bytes = call.has_room_for(bytes.len() * 4).then(|| bytes.to_vec())?;
    let text = match call.argument(1).as_bool()? {
        true => str::from_utf8(&bytes).ok()?.into(),
        false => String::from_utf8_lossy(&bytes),
    };
    Some(call.new_string(&text))
}

/// The characters that the 256 bytes stand for in a single-byte encoding, U+FFFD where none.
fn encoding_table(call: &mut Call) -> Option<Value> {
    let encoding = encoding_rs::Encoding::for_label(short_text(call.argument(0), LONGEST_NAME)?.as_bytes())?;
    let bytes: Vec<u8> = (0..=255).collect();
    let text = encoding.is_single_byte().then(|| encoding.decode_without_bom_handling(&bytes).0)?;
    Some(new_text(call, &text.chars().map(u32::from).collect::<Vec<_>>()))
}

/// The same for a code page of DOS, by its number.
fn code_page_table(call: &mut Call) -> Option<Value> {
    let bytes: Vec<u8> = (0..=255).collect();
    Some(call.new_string(&match call.argument(0).as_size()? {
        437 => yore::code_pages::CP437.decode(&bytes),
        850 => yore::code_pages::CP850.decode(&bytes),
        _ => return None,
    }))
}
