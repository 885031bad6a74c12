//! Trait compositions, such as `TOne + (TTwo @ {#new -> #old} - {#unwanted})`.

use super::cursor::Cursor;
use crate::definition::TraitUse;

const MAX_NESTING: u32 = 32;

/// Answers `None` if the text is not a composition.
pub fn read(text: &str) -> Option<Vec<TraitUse>> {
    let mut cursor = Cursor::new(text, "");
    if cursor.is_at_end() {
        return Some(Vec::new());
    }
    sum(&mut cursor, 0).filter(|_| cursor.is_at_end())
}

/// An operator applies to the term just before it, as it does in Pharo.
fn sum(cursor: &mut Cursor, depth: u32) -> Option<Vec<TraitUse>> {
    let mut uses = Vec::new();
    loop {
        let mut term = term(cursor, depth)?;
        loop {
            if cursor.skip("-") {
                let selectors = selectors(cursor)?;
                term.iter_mut().for_each(|used| used.exclusions.extend_from_slice(&selectors));
            } else if cursor.skip("@") {
                let selectors = selectors(cursor)?;
                let (pairs, []) = selectors.as_chunks::<2>() else { return None };
                term.iter_mut().for_each(|used| used.aliases.extend(pairs.iter().cloned().map(Into::into)));
            } else {
                break;
            }
        }
        uses.extend(term);
        if !cursor.skip("+") && !cursor.skip(".") {
            return Some(uses);
        }
    }
}

fn term(cursor: &mut Cursor, depth: u32) -> Option<Vec<TraitUse>> {
    for (opener, closer) in [("(", ")"), ("{", "}"), ("#(", ")")] {
        if depth < MAX_NESTING && cursor.skip(opener) {
            return if cursor.skip(closer) {
                Some(Vec::new())
            } else {
                sum(cursor, depth + 1).filter(|_| cursor.skip(closer))
            };
        }
    }
    let name = cursor.name()?.into();
    cursor.attempt(|ahead| ahead.name().filter(|&side| matches!(side, "classTrait" | "classSide" | "class")));
    Some(vec![TraitUse { name, ..TraitUse::default() }])
}

/// The symbols of a brace or literal array, in order. Arrows and periods between them are passed over.
fn selectors(cursor: &mut Cursor) -> Option<Vec<String>> {
    let closer = if cursor.skip("{") { "}" } else { cursor.skip("#(").then_some(")")? };
    let mut selectors = Vec::new();
    while !cursor.skip(closer) {
        if cursor.take(".") || cursor.take("->") || (closer == "}" && (cursor.take("(") || cursor.take(")")))
        {
            continue;
        }
        cursor.take("#");
        let selector = if cursor.take("'") {
            Some(cursor.take_while(|c| c != '\'')).filter(|_| cursor.take("'"))?
        } else if cursor.peek()?.is_alphabetic() || cursor.peek()? == '_' {
            cursor.take_while(|c| c.is_alphanumeric() || c == '_' || c == ':')
        } else {
            let operator = cursor.take_while(|c| "+-*/\\~<>=&|@%,?!".contains(c));
            operator.strip_suffix("->").filter(|before| !before.is_empty()).unwrap_or(operator)
        };
        selectors.push(Some(selector).filter(|selector| !selector.is_empty())?.into());
    }
    Some(selectors)
}
