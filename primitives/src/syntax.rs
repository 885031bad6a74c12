//! The parser's record of a text, from which the library builds its syntax trees and tokens.
//!
//! Each primitive answers an Array with five elements for each part: its kind, its first and last character, the
//! number of its children, and a value. The kind of an error is the name of its fault.

use crate::integer::new_integer;
use crate::text::Text;
use dashu_int::{IBig, UBig};
use weft_compiler::syntax::{self, Goal, Part, PartKind};
use weft_compiler::{Dialect, Literal};
use weft_runtime::{Call, Primitive, Value};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("syntaxOfMethod", |call| parts(call, Goal::Method)),
    ("syntaxOfScript", |call| parts(call, Goal::Script)),
    ("syntaxTokens", |call| {
        let (text, dialect) = text_and_dialect(call)?;
        answer(call, &text, &syntax::tokens(&text, dialect))
    }),
];

/// A character may be several parts, such as a message with neither receiver nor argument.
const MOST_BYTES_PER_CHARACTER: usize = 256;

fn text_and_dialect(call: &mut Call) -> Option<(String, Dialect)> {
    call.make_room(Text::of(call.argument(0))?.len() * MOST_BYTES_PER_CHARACTER).then_some(())?;
    let dialect = match call.argument(1).as_text()?.as_str() {
        "pharo" => Dialect::Pharo,
        "som" => Dialect::Som,
        "patterns" => Dialect::Patterns,
        _ => return None,
    };
    Some((call.argument(0).as_text()?, dialect))
}

/// The comments come first. Text beyond a limit is one part, `Refused`, whose value says why.
fn parts(call: &mut Call, goal: Goal) -> Option<Value> {
    let (text, dialect) = text_and_dialect(call)?;
    match syntax::read(&text, goal, dialect) {
        Ok(read) => {
            let comments =
                read.comments.iter().map(|&span| Part { kind: PartKind::Comment, span, children: 0 });
            answer(call, &text, &comments.chain(read.parts).collect::<Vec<_>>())
        }
        Err(error) => {
            let place = Value::size(text.get(..error.span.start as usize)?.chars().count() + 1);
            Some(call.new_array(&[
                call.intern("Refused"),
                place,
                place,
                0.into(),
                call.new_string(&error.message),
            ]))
        }
    }
}

fn answer(call: &Call, text: &str, parts: &[Part]) -> Option<Value> {
    let continuations: Vec<usize> = (0..text.len()).filter(|&at| !text.is_char_boundary(at)).collect();
    let characters = |bytes: u32| bytes as usize - continuations.partition_point(|&at| at < bytes as usize);
    let mut values = Vec::with_capacity(parts.len() * 5);
    for Part { kind, span, children } in parts {
        let (name, value) = match kind {
            PartKind::Literal(literal) => ("Literal".into(), constant(call, literal)?),
            PartKind::Error(fault, message) => (format!("{fault:?}"), call.new_string(message)),
            _ => (format!("{kind:?}"), Value::NIL),
        };
        let [first, last] = [characters(span.start) + 1, characters(span.end)].map(Value::size);
        values.extend([call.intern(&name), first, last, (*children).into(), value]);
    }
    Some(call.new_array(&values))
}

/// A Fraction or a ScaledDecimal is an Array of its numerator, its denominator, and its scale or nil.
fn constant(call: &Call, literal: &Literal) -> Option<Value> {
    let ratio = |numerator: &IBig, denominator: &UBig, scale| {
        let terms = (new_integer(call, numerator.clone())?, new_integer(call, denominator.clone().into())?);
        Some(call.new_array(&[terms.0, terms.1, scale]))
    };
    match literal {
        Literal::Nil => Some(Value::NIL),
        Literal::Boolean(truth) => Some((*truth).into()),
        Literal::Integer(n) => new_integer(call, n.clone()),
        Literal::Float(x) => Some(call.new_float(*x)),
        Literal::Fraction { numerator, denominator } => ratio(numerator, denominator, Value::NIL),
        Literal::ScaledDecimal { numerator, denominator, scale } => {
            ratio(numerator, denominator, (*scale).into())
        }
        Literal::Character(character) => Some(Value::character(u32::from(*character))),
        Literal::String(text) => Some(call.new_string(text)),
        Literal::Symbol(text) => Some(call.intern(text)),
        Literal::ByteArray(_) | Literal::Array(_) | Literal::Binding(_) | Literal::Block(_) => None,
    }
}
