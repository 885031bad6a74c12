//! The part of STON that Tonel uses for definitions. It covers FileTree's JSON too.

use super::cursor::{Cursor, Result};
use weft_compiler::{Span, SyntaxError};

const MAX_NESTING: u32 = 32;

enum Value {
    Nil,
    /// A string, symbol, number or Boolean.
    Text(String),
    List(Vec<Value>),
    Map,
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

    fn get(&self, key: &str) -> Option<&(String, Value, usize)> {
        self.entries.iter().find(|entry| entry.0 == key)
    }

    /// An error at the value of `key`, or at the map if it has none.
    pub fn error(&self, key: &str, message: impl Into<String>) -> SyntaxError {
        let position = self.get(key).map_or(self.start, |entry| entry.2);
        SyntaxError::new(message, Span::new(position, position + 1))
    }

    /// A missing entry is empty, and nil is `nil`.
    pub fn text(&self, key: &str) -> Result<&str> {
        match self.get(key) {
            None => Ok(""),
            Some((_, Value::Nil, _)) => Ok("nil"),
            Some((_, Value::Text(text), _)) => Ok(text),
            Some(_) => Err(self.error(key, format!("`{key}` must be a string or a symbol"))),
        }
    }

    pub fn name(&self) -> Result<&str> {
        Some(self.text("name")?)
            .filter(|name| !name.is_empty())
            .ok_or_else(|| self.error("name", "`name` is missing"))
    }

    /// The names in a list. Of a slot such as `#count => SomeSlot`, only the name counts.
    pub fn names(&self, key: &str) -> Result<Vec<String>> {
        let wrong = || self.error(key, format!("`{key}` must be a list of names"));
        let name = |value: &Value| match value {
            Value::Text(text) => super::class_message::first_name(text).ok_or_else(wrong),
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
        cursor.skip_spaces();
        if cursor.take(closer) {
            return Ok(items);
        }
        items.push(item(cursor)?);
        cursor.skip_spaces();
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
        cursor.skip_spaces();
        let position = cursor.position;
        Ok((key, value(cursor, depth + 1)?, position))
    })?;
    Ok(Properties { start, entries })
}

fn value(cursor: &mut Cursor, depth: u32) -> Result<Value> {
    if depth > MAX_NESTING {
        return Err(cursor.error_at(cursor.position, "this value is nested too deeply"));
    }
    if cursor.peek() == Some('{') {
        return map(cursor, depth).map(|_| Value::Map);
    }
    if cursor.take("[") {
        return items(cursor, "]", |cursor| value(cursor, depth + 1)).map(Value::List);
    }
    let start = cursor.position;
    let text = scalar(cursor)?;
    Ok(if matches!(cursor.since(start), "nil" | "null") { Value::Nil } else { Value::Text(text) })
}

fn scalar(cursor: &mut Cursor) -> Result<String> {
    cursor.take("#");
    if let Some(quote @ ('\'' | '"')) = cursor.peek() {
        return string(cursor, quote);
    }
    match cursor.take_while(|c| c.is_alphanumeric() || "_-./".contains(c)) {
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
            Some('\\') => contents.extend(escape(cursor)),
            Some(c) => contents.push(c),
        }
    }
}

fn escape(cursor: &mut Cursor) -> Option<char> {
    Some(match cursor.next_character()? {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'u' => {
            let code = u32::from_str_radix(cursor.rest().get(..4)?, 16).ok()?;
            cursor.position += 4;
            char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
        }
        other => other,
    })
}
