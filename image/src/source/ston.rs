//! STON, in which Tonel gives the properties of classes and methods. It covers FileTree's JSON too.

use super::cursor::{Cursor, Result, is_slot_expression, words};
use super::error::SourceError;
use super::text::read_file;
use std::path::Path;
use weft_compiler::{Span, SyntaxError, continues_name};

const MAX_NESTING: u32 = 32;

/// What Weft's own readers need of a STON value. The classes of objects are dropped.
pub enum Value {
    Nil,
    /// A string, symbol, number or Boolean.
    Text(String),
    List(Vec<Value>),
    Map(Properties),
    /// An association or a reference. No property that Weft reads is one.
    Other,
}

impl Value {
    /// The one value in a file, such as `.project`.
    pub fn read(path: &Path) -> std::result::Result<Value, SourceError> {
        let (text, file) = (read_file(path)?, path.display().to_string());
        let mut cursor = Cursor::new(&text, &file);
        skip_spaces(&mut cursor);
        value(&mut cursor, 0).map_err(|error| SourceError::syntax(&error, &text, &file))
    }

    /// None for nil, too.
    pub fn get(&self, key: &str) -> Option<&Value> {
        let Value::Map(properties) = self else { return None };
        properties.get(key).map(|entry| &entry.1).filter(|value| !matches!(value, Value::Nil))
    }

    pub fn text(&self) -> Option<&str> {
        if let Value::Text(text) = self { Some(text) } else { None }
    }

    /// Anything but a list stands for a list of itself.
    pub fn elements(&self) -> &[Value] {
        if let Value::List(values) = self { values } else { std::slice::from_ref(self) }
    }
}

/// And comments in C's style, which configuration files may have.
fn skip_spaces(cursor: &mut Cursor) {
    loop {
        cursor.skip_spaces();
        if cursor.take("//") {
            cursor.take_while(|c| c != '\n');
        } else if let Some(length) = cursor.rest().strip_prefix("/*").and_then(|rest| rest.find("*/")) {
            cursor.position += length + 4;
        } else {
            return;
        }
    }
}

/// The entries of a map, each with the position of its value.
pub struct Properties {
    start: usize,
    entries: Vec<(String, Value, usize)>,
}

impl Properties {
    pub fn read(cursor: &mut Cursor) -> Result<Properties> {
        map(cursor, 0)
    }

    /// Of two entries with one key, the later counts.
    fn get(&self, key: &str) -> Option<&(String, Value, usize)> {
        self.entries.iter().rfind(|entry| entry.0 == key)
    }

    /// An error at the value of `key`, or at the map if it has none.
    pub fn error(&self, key: &str, message: impl Into<String>) -> SyntaxError {
        let position = self.get(key).map_or(self.start, |entry| entry.2);
        SyntaxError::new(message, Span::new(position, position + 1))
    }

    pub fn is_nil(&self, key: &str) -> bool {
        matches!(self.get(key), Some((_, Value::Nil, _)))
    }

    /// An entry that is missing or nil is empty.
    pub fn text(&self, key: &str) -> Result<&str> {
        match self.get(key) {
            None | Some((_, Value::Nil, _)) => Ok(""),
            Some((_, Value::Text(text), _)) => Ok(text),
            Some(_) => Err(self.error(key, format!("`{key}` must be a string or a symbol"))),
        }
    }

    pub fn name(&self) -> Result<&str> {
        Some(self.text("name")?)
            .filter(|name| !name.is_empty())
            .ok_or_else(|| self.error("name", "`name` is missing"))
    }

    /// The entries of a list that are slots such as `#count => SomeSlot`.
    pub fn custom_slots(&self, key: &str) -> Vec<String> {
        let Some((_, Value::List(values), _)) = self.get(key) else { return Vec::new() };
        let custom = |value: &Value| match value {
            Value::Text(text) if is_slot_expression(text) => Some(text.clone()),
            _ => None,
        };
        values.iter().filter_map(custom).collect()
    }

    /// The names in a list. Of a slot such as `#count => SomeSlot`, only the name counts.
    pub fn names(&self, key: &str) -> Result<Vec<String>> {
        let wrong = || self.error(key, format!("`{key}` must be a list of names"));
        let name = |value: &Value| match value {
            Value::Text(text) => words(text).next().ok_or_else(wrong),
            _ => Err(wrong()),
        };
        match self.get(key) {
            None | Some((_, Value::Nil, _)) => Ok(Vec::new()),
            Some((_, Value::List(values), _)) => values.iter().map(name).collect(),
            Some(_) => Err(wrong()),
        }
    }
}

/// Reads items up to `closer`. A double quote starts a string here, so only spaces are skipped.
fn items<T>(
    cursor: &mut Cursor,
    closer: &str,
    mut item: impl FnMut(&mut Cursor) -> Result<T>,
) -> Result<Vec<T>> {
    let mut items = Vec::new();
    loop {
        skip_spaces(cursor);
        if cursor.take(closer) {
            return Ok(items);
        }
        items.push(item(cursor)?);
        skip_spaces(cursor);
        if !cursor.take(",") && !cursor.rest().starts_with(closer) {
            return Err(cursor.expected(&format!("`,` or `{closer}`")));
        }
    }
}

fn map(cursor: &mut Cursor, depth: u32) -> Result<Properties> {
    cursor.expect("{")?;
    let start = cursor.position - 1;
    let entries = items(cursor, "}", |cursor| {
        let key = scalar(cursor)?;
        cursor.expect(":")?;
        skip_spaces(cursor);
        let position = cursor.position;
        Ok((key, value(cursor, depth + 1)?, position))
    })?;
    Ok(Properties { start, entries })
}

fn value(cursor: &mut Cursor, depth: u32) -> Result<Value> {
    if depth > MAX_NESTING {
        let message = format!("this value is nested too deeply: the limit is {MAX_NESTING}");
        return Err(cursor.error_at(cursor.position, message));
    }
    let first = match cursor.peek() {
        Some('{') => map(cursor, depth).map(Value::Map)?,
        Some('[') => list(cursor, depth)?,
        Some('@') if cursor.take("@") => scalar(cursor).map(|_| Value::Other)?,
        _ => scalar_or_object(cursor, depth)?,
    };
    skip_spaces(cursor);
    if !cursor.take(":") {
        return Ok(first);
    }
    skip_spaces(cursor);
    value(cursor, depth + 1).map(|_| Value::Other)
}

fn list(cursor: &mut Cursor, depth: u32) -> Result<Value> {
    cursor.expect("[")?;
    items(cursor, "]", |cursor| value(cursor, depth + 1)).map(Value::List)
}

/// An object is the name of its class, and then a list or a map.
fn scalar_or_object(cursor: &mut Cursor, depth: u32) -> Result<Value> {
    let start = cursor.position;
    let text = scalar(cursor)?;
    let written = cursor.since(start);
    skip_spaces(cursor);
    match (cursor.peek(), written.starts_with(|c: char| c.is_ascii_uppercase())) {
        (Some('['), true) => list(cursor, depth),
        (Some('{'), true) => map(cursor, depth).map(Value::Map),
        _ if matches!(written, "nil" | "null") => Ok(Value::Nil),
        _ => Ok(Value::Text(text)),
    }
}

fn scalar(cursor: &mut Cursor) -> Result<String> {
    let is_symbol = cursor.take("#");
    if let Some(quote @ ('\'' | '"')) = cursor.peek() {
        return string(cursor, quote);
    }
    // The plus sign is for the exponent of a number.
    match cursor.take_while(|c| continues_name(c) || "-./".contains(c) || (c == '+' && !is_symbol)) {
        "" => Err(cursor.expected("a symbol, a string or a list")),
        word => Ok(word.into()),
    }
}

fn string(cursor: &mut Cursor, quote: char) -> Result<String> {
    let start = cursor.position;
    cursor.next_character();
    let mut contents = String::new();
    loop {
        match cursor.next_character() {
            None => return Err(cursor.error_at(start, "this string is never closed")),
            Some('\'') if quote == '\'' && cursor.take("'") => contents.push('\''),
            Some(c) if c == quote => return Ok(contents),
            Some('\\') => {
                let backslash = cursor.position - 1;
                contents.push(
                    escape(cursor).ok_or_else(|| cursor.error_at(backslash, "unknown escape in a string"))?,
                );
            }
            Some(c) => contents.push(c),
        }
    }
}

fn escape(cursor: &mut Cursor) -> Option<char> {
    match cursor.next_character()? {
        'b' => Some('\u{8}'),
        'f' => Some('\u{c}'),
        'n' => Some('\n'),
        'r' => Some('\r'),
        't' => Some('\t'),
        'u' => {
            let first = code_unit(cursor)?;
            char::from_u32(first.into()).or_else(|| {
                cursor.take("\\u").then_some(())?;
                char::decode_utf16([first, code_unit(cursor)?]).next()?.ok()
            })
        }
        c @ ('\'' | '"' | '\\' | '/') => Some(c),
        _ => None,
    }
}

fn code_unit(cursor: &mut Cursor) -> Option<u16> {
    let digits =
        cursor.rest().get(..4).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    cursor.position += 4;
    u16::from_str_radix(digits, 16).ok()
}
