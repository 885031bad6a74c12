//! The messages by which a file-out defines a class or trait, read without running them.
//!
//! ```text
//! Object subclass: #Name instanceVariableNames: 'a b' classVariableNames: '' package: 'P'
//! Object << #Name slots: { #a . #b }; package: 'P'
//! Trait named: #Name uses: {} package: 'P'
//! Name class instanceVariableNames: 'c'
//! Object class << Name class slots: { #c }
//! ```

use super::composition;
use super::cursor::{Cursor, is_name_character};
use super::tonel::class_and_side;
use crate::definition::{ClassDefinition, Definitions, Kind, Origin, Side};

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

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c| !is_name_character(c)).filter(|word| !word.is_empty()).map(String::from)
}

pub fn first_name(text: &str) -> Option<String> {
    words(text).next()
}

/// The names in a string, a literal array, or a brace array of slots.
fn names(argument: &str) -> Vec<String> {
    if argument.starts_with('{') {
        argument.split('.').filter_map(first_name).collect()
    } else {
        words(argument).collect()
    }
}

/// The kind of class that a keyword such as `variableSubclass:`, or the name of a layout, stands for.
fn kind(word: &str) -> Option<Kind> {
    match word {
        "subclass" | "FixedLayout" => Some(Kind::Normal),
        "variableSubclass" | "VariableLayout" => Some(Kind::Variable),
        "weakSubclass" | "WeakLayout" => Some(Kind::Weak),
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
        let (receiver, side) = class_and_side(&mut cursor)?;
        let mut message = ClassMessage { receiver, side, fluid_name: None, parts: Vec::new() };
        if cursor.skip("<<") {
            (cursor.skip("#") || side == Side::Class).then_some(())?;
            message.fluid_name = Some(class_and_side(&mut cursor)?.0);
        }
        while let Some(keyword) = cursor.keyword() {
            let start = cursor.position;
            while !cursor.is_at_end()
                && !cursor.rest().starts_with([';', '.'])
                && cursor.clone().keyword().is_none()
            {
                if cursor.name().is_none() {
                    cursor.skip_group().ok()?;
                }
            }
            message.parts.push((keyword, cursor.since(start).trim()));
            cursor.take(";");
        }
        cursor.skip(".");
        cursor.is_at_end().then_some(message)
    }

    /// Answers whether the message was a definition after all. If not, it is an ordinary do-it.
    pub fn define(&self, origin: &Origin, definitions: &mut Definitions) -> Result<bool, String> {
        if self.side == Side::Class {
            let name = self.fluid_name.unwrap_or(self.receiver);
            let class = definitions.classes.iter_mut().rfind(|class| class.name == name);
            return class.map_or(Ok(false), |class| self.define_class_side(class));
        }
        let is_trait = self.receiver == "Trait";
        let (name, own_kind, parts) = match (self.fluid_name, &self.parts[..]) {
            (Some(name), parts) => (Some(name.into()), Some(Kind::Normal), parts),
            (None, [("named", name), parts @ ..]) if is_trait => (unquoted(name), Some(Kind::Normal), parts),
            (None, [(keyword, name), parts @ ..]) => (unquoted(name), kind(keyword), parts),
            (None, []) => return Ok(false),
        };
        let (Some(name), Some(own_kind)) = (name, own_kind) else { return Ok(false) };
        let superclass = Some(self.receiver).filter(|&name| name != "nil" && !is_trait);
        let mut class = ClassDefinition {
            is_trait,
            kind: own_kind,
            ..ClassDefinition::new(&name, superclass, origin.clone())
        };
        for &(keyword, argument) in parts {
            match keyword {
                "instanceVariableNames" | "slots" => class.instance_variables = names(argument),
                "classVariableNames" | "classVariables" | "sharedVariables" => {
                    class.class_variables = names(argument)
                }
                "poolDictionaries" | "sharedPools" => class.pools = names(argument),
                "uses" | "traits" => class.traits = traits(argument)?,
                "category" | "package" => class.package = unquoted(argument).unwrap_or_default(),
                "layout" => class.kind = kind(argument).ok_or(format!("`{argument}` is not supported"))?,
                "superclass" if argument == "nil" => class.superclass = None,
                "tag" => {}
                _ => return Err(format!("`{keyword}:` is not part of a class definition")),
            }
        }
        definitions.classes.push(class);
        Ok(true)
    }

    fn define_class_side(&self, class: &mut ClassDefinition) -> Result<bool, String> {
        let is_known = |keyword| matches!(keyword, "instanceVariableNames" | "slots" | "uses" | "traits");
        if !self.parts.iter().all(|&(keyword, _)| is_known(keyword)) {
            return Ok(false);
        }
        for &(keyword, argument) in &self.parts {
            match keyword {
                "uses" | "traits" => class.class_side_traits = traits(argument)?,
                _ => class.class_side_variables = names(argument),
            }
        }
        Ok(true)
    }
}

fn traits(argument: &str) -> Result<Vec<crate::definition::TraitUse>, String> {
    composition::read(argument).ok_or(format!("`{argument}` is not a trait composition"))
}
