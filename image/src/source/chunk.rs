//! File-outs and change sets: chunks of text, each ended by `!`, with `!!` for the character itself.
//!
//! A chunk is a do-it, unless it is a heading such as `Name methodsFor: 'protocol'`, which says what the
//! chunks after it are. Do-its that define classes are understood here, so that they load in any order.

use super::class_message::{ClassMessage, unquoted};
use super::cursor::{Cursor, Result};
use super::tonel::class_and_side;
use crate::definition::{Definitions, Dialect, DoIt, MethodDefinition, Side};

/// Whether the first `!` in code ends a line or starts one, as no operator in a script would.
pub fn has_chunks(text: &str) -> bool {
    let mut cursor = Cursor::new(text, "");
    while let Ok(Some(first)) = cursor.skip_lexeme() {
        match first {
            '#' => drop(cursor.take("!")),
            '!' => {
                let before = &text[..cursor.position - 1];
                let starts_line = before.is_empty() || before.ends_with(['\n', '\u{c}']);
                return starts_line || cursor.take_while(|c| c != '\n').trim().is_empty();
            }
            _ => {}
        }
    }
    false
}

/// Answers where the next chunk starts, and its text.
fn chunk(cursor: &mut Cursor) -> (usize, String) {
    cursor.skip_spaces();
    let start = cursor.position;
    let mut text = cursor.take_while(|c| c != '!').to_owned();
    while cursor.take("!") && cursor.take("!") {
        text.push('!');
        text += cursor.take_while(|c| c != '!');
    }
    (start, text)
}

pub fn read(mut cursor: Cursor, definitions: &mut Definitions) -> Result<()> {
    let first_method = definitions.methods.len();
    while !cursor.rest().is_empty() {
        let (start, text) = chunk(&mut cursor);
        let mut words = Cursor::new(&text, "");
        let owner = class_and_side(&mut words);
        match (owner, words.keyword().or_else(|| words.name())) {
            (Some((class, side)), Some("methodsFor" | "methods")) => {
                let protocol = unquoted(words.rest()).unwrap_or_default();
                methods(&mut cursor, class, side, &protocol, definitions)?;
            }
            (Some((name, side)), Some("commentStamp")) => {
                let comment = chunk(&mut cursor).1;
                let class = definitions.classes.iter_mut().rfind(|class| class.name == name);
                if let (Some(class), Side::Instance) = (class, side) {
                    class.comment = comment.trim_end().into();
                }
            }
            (Some(_), Some("reorganize")) => drop(chunk(&mut cursor)),
            // Loading a class-side `initialize` sends it already.
            (Some((class, _)), Some("initialize"))
                if matches!(words.rest().trim(), "" | ".")
                    && definitions.methods[first_method..]
                        .iter()
                        .any(|method| initializes(method, class)) => {}
            _ if is_remark(&text) => {}
            _ => {
                let origin = cursor.origin(start);
                let defined = match ClassMessage::read(&text) {
                    Some(message) => {
                        message.define(&origin, definitions).map_err(|why| cursor.error_at(start, why))?
                    }
                    None => false,
                };
                if !defined {
                    definitions.do_its.push(DoIt { source: text, origin });
                }
            }
        }
    }
    Ok(())
}

fn methods(
    cursor: &mut Cursor,
    class: &str,
    side: Side,
    protocol: &str,
    definitions: &mut Definitions,
) -> Result<()> {
    loop {
        let (start, source) = chunk(cursor);
        if source.is_empty() {
            return Ok(());
        }
        if !cursor.since(start).ends_with('!') {
            return Err(cursor.error_at(start, "this method is not ended by `!`"));
        }
        let (class, protocol, origin) = (class.into(), protocol.into(), cursor.origin(start));
        definitions.methods.push(MethodDefinition {
            class,
            side,
            protocol,
            source,
            dialect: Dialect::Pharo,
            origin,
        });
    }
}

fn initializes(method: &MethodDefinition, class: &str) -> bool {
    method.class == class
        && method.side == Side::Class
        && Cursor::new(&method.source, "").name() == Some("initialize")
}

/// Whether the chunk has only comments and strings, as a file's header and a change set's preamble do.
fn is_remark(text: &str) -> bool {
    let mut cursor = Cursor::new(text, "");
    while !cursor.is_at_end() {
        if cursor.skip_lexeme() != Ok(Some('\'')) {
            return false;
        }
    }
    true
}
