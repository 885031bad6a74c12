//! The messages by which a file-out defines a class or trait, read without running them.
//!
//! ```text
//! Object subclass: #Name instanceVariableNames: 'a b' classVariableNames: '' package: 'P'
//! Object << #Name slots: { #a . #b }; package: 'P'
//! Trait named: #Name uses: {} package: 'P'
//! Name class instanceVariableNames: 'c'
//! Object class << Name class slots: { #c }
//! Trait << Name classTrait slots: { #c }
//! ```

use super::composition;
use super::cursor::{Cursor, is_slot_expression, words};
use crate::definition::{ClassDefinition, Kind, Origin, Side};
use weft_compiler::continues_name;

pub struct ClassMessage<'a> {
    receiver: &'a str,
    side: Side,
    /// What follows `<<`.
    fluid_name: Option<&'a str>,
    /// Each keyword, with the text of its argument.
    parts: Vec<(&'a str, &'a str)>,
}

/// The contents of the string or symbol at the start of the text.
pub fn unquoted(text: &str) -> Option<String> {
    let mut cursor = Cursor::new(text.trim_start(), "");
    if cursor.take("#") && cursor.peek() != Some('\'') {
        return cursor.name().map(String::from);
    }
    let start = cursor.position;
    while cursor.peek() == Some('\'') {
        cursor.skip_lexeme().ok()?;
    }
    Some(cursor.since(start).strip_prefix('\'')?.strip_suffix('\'')?.replace("''", "'"))
}

/// The names in a string, a literal array, or a brace array of slots.
fn names(argument: &str) -> Vec<String> {
    if argument.starts_with('{') {
        slots(argument).into_iter().filter_map(|slot| words(slot).next()).collect()
    } else {
        words(argument).collect()
    }
}

/// The expressions in a brace array.
fn slots(argument: &str) -> Vec<&str> {
    let Some(inside) = argument.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) else {
        return Vec::new();
    };
    let (mut cursor, mut found, mut start) = (Cursor::new(inside, ""), Vec::new(), 0);
    while !cursor.is_at_end() {
        let is_fraction = cursor.since(start).ends_with(|c: char| c.is_ascii_digit())
            && cursor.rest().chars().nth(1).is_some_and(|c| c.is_ascii_digit());
        if cursor.rest().starts_with('.') && !is_fraction {
            found.push(cursor.since(start).trim());
            start = cursor.position + 1;
        }
        if cursor.skip_group().is_err() {
            break;
        }
    }
    found.extend(inside.get(start..).map(str::trim));
    found
}

fn custom_slots(argument: &str) -> Vec<String> {
    slots(argument).into_iter().filter(|slot| is_slot_expression(slot)).map(String::from).collect()
}

/// The kind of class that a keyword such as `variableSubclass:`, or the name of a layout, stands for.
fn kind(word: &str) -> Option<Kind> {
    match word {
        "subclass" | "FixedLayout" => Some(Kind::Normal),
        "variableSubclass" | "VariableLayout" => Some(Kind::Variable),
        "weakSubclass" | "WeakLayout" => Some(Kind::Weak),
        "ephemeronSubclass" | "EphemeronLayout" => Some(Kind::Ephemeron),
        "variableByteSubclass" | "ByteLayout" => Some(Kind::Bytes),
        "variableWordSubclass" | "WordLayout" => Some(Kind::Words),
        "immediateSubclass" | "ImmediateLayout" => Some(Kind::Immediate),
        _ => None,
    }
}

impl<'a> ClassMessage<'a> {
    /// Answers `None` unless the text is one statement with the shape of such a message.
    pub fn read(text: &'a str) -> Option<ClassMessage<'a>> {
        let mut cursor = Cursor::new(text, "");
        let (receiver, side) = cursor.class_and_side()?;
        let mut message = ClassMessage { receiver, side, fluid_name: None, parts: Vec::new() };
        if cursor.skip("<<") {
            let is_symbol = cursor.skip("#");
            let (name, own_side) = cursor.class_and_side()?;
            message.side = if own_side == Side::Class { own_side } else { side };
            message.fluid_name = Some(name);
            (is_symbol || message.side == Side::Class).then_some(())?;
        }
        while let Some(keyword) = cursor.keyword() {
            let start = cursor.position;
            while !cursor.is_at_end()
                && !cursor.rest().starts_with([';', '.'])
                && cursor.clone().keyword().is_none()
            {
                if cursor.take_while(continues_name).is_empty() {
                    cursor.skip_group().ok()?;
                }
            }
            message.parts.push((keyword, cursor.since(start).trim()));
            cursor.take(";");
        }
        cursor.skip(".");
        cursor.is_at_end().then_some(message)
    }

    /// The class whose class side the message is about, if it is about one.
    pub fn class_side_of(&self) -> Option<&'a str> {
        (self.side == Side::Class).then(|| self.fluid_name.unwrap_or(self.receiver))
    }

    /// Answers `None` if the message is no definition after all, but an ordinary do-it.
    pub fn class(&self, origin: &Origin) -> Result<Option<ClassDefinition>, String> {
        let is_trait = self.receiver == "Trait";
        let (name, own_kind, parts) = match (self.fluid_name, &self.parts[..]) {
            (Some(name), parts) => (Some(name.into()), Some(Kind::Normal), parts),
            (None, [("named", name), parts @ ..]) if is_trait => (unquoted(name), Some(Kind::Normal), parts),
            (None, [(keyword, name), parts @ ..]) => (unquoted(name), kind(keyword), parts),
            (None, []) => return Ok(None),
        };
        let (Some(name), Some(own_kind)) = (name, own_kind) else { return Ok(None) };
        let superclass = Some(self.receiver).filter(|&name| name != "nil" && !is_trait);
        let mut class = ClassDefinition {
            is_trait,
            kind: own_kind,
            ..ClassDefinition::new(&name, superclass, origin.clone())
        };
        for &(keyword, argument) in parts {
            match keyword {
                "instanceVariableNames" | "slots" => {
                    (class.instance_variables, class.custom_slots) = (names(argument), custom_slots(argument))
                }
                "classVariableNames" | "classVariables" | "sharedVariables" => {
                    (class.class_variables, class.custom_class_variables) =
                        (names(argument), custom_slots(argument))
                }
                "poolDictionaries" | "sharedPools" => class.pools = names(argument),
                "uses" | "traits" => class.traits = composition::read(argument)?,
                "category" | "package" => class.package = unquoted(argument).unwrap_or_default(),
                "layout" => class.kind = kind(argument).ok_or(format!("`{argument}` is not supported"))?,
                "superclass" if argument == "nil" => class.superclass = None,
                "tag" => class.tag = unquoted(argument).unwrap_or_default(),
                _ => return Err(format!("`{keyword}:` is not part of a class definition")),
            }
        }
        Ok(Some(class))
    }

    /// Answers whether the message was a definition.
    pub fn define_class_side(&self, class: &mut ClassDefinition) -> Result<bool, String> {
        let is_known = |keyword| matches!(keyword, "instanceVariableNames" | "slots" | "uses" | "traits");
        if !self.parts.iter().all(|&(keyword, _)| is_known(keyword)) {
            return Ok(false);
        }
        for &(keyword, argument) in &self.parts {
            match keyword {
                "uses" | "traits" => class.class_side_traits = composition::read(argument)?,
                _ => {
                    (class.class_side_variables, class.class_side_custom_slots) =
                        (names(argument), custom_slots(argument))
                }
            }
        }
        Ok(true)
    }
}
