//! The ways in: a method, a SOM method or a script.
//!
//! `fields` are the names of the receiver's instance variables, inherited ones first. Any other name
//! that the text does not declare becomes a [`Literal::Binding`]. Names that end in [`CUSTOM_SLOT`] may follow.

use crate::error::Result;
use crate::generate::Unit;
use crate::parser::{Parsed, Parser};
use crate::scopes::analyse;
use crate::tree::Block;
use crate::{Dialect, Literal, Mark, Method, Pragma, Primitive, Span, SyntaxError};
use bumpalo::Bump;
use std::collections::HashSet;

/// Ends the name of a variable that is read by `#name readSlotOf: self`, and written by
/// `#name writeSlotOf: self value: value`.
pub const CUSTOM_SLOT: &str = "=>";

/// What a script makes of a lower-case name that it assigns and does not declare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Undeclared {
    /// A temporary of the whole script.
    Temporaries,
    /// A binding, which can outlive the script, as a REPL needs.
    Bindings,
}

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Method,
    ProbedMethod,
    Script,
}

/// Compiles a message pattern followed by a body.
pub fn compile_method(source: &str, fields: &[impl AsRef<str>]) -> Result<Method> {
    translate(Parser::new(&Bump::new(), source, Dialect::Pharo)?.method()?, &names(fields), Form::Method)
}

/// Like [`compile_method`], but each statement first stores `true` into a binding; see [`crate::probe_offset`].
pub fn compile_method_with_probes(source: &str, fields: &[impl AsRef<str>]) -> Result<Method> {
    translate(
        Parser::new(&Bump::new(), source, Dialect::Pharo)?.method()?,
        &names(fields),
        Form::ProbedMethod,
    )
}

/// Like [`compile_method`], but a backslash in a string starts an escape.
pub fn compile_som_method(source: &str, fields: &[impl AsRef<str>]) -> Result<Method> {
    translate(Parser::new(&Bump::new(), source, Dialect::Som)?.method()?, &names(fields), Form::Method)
}

/// Compiles statements to a method `DoIt` that answers the value of the last.
pub fn compile_script(source: &str, fields: &[impl AsRef<str>], undeclared: Undeclared) -> Result<Method> {
    let (arena, fields) = (Bump::new(), names(fields));
    let mut parsed = Parser::new(&arena, source, Dialect::Pharo)?.script()?;
    if undeclared == Undeclared::Temporaries {
        // A use may come before the assignment that declares it, so finding them takes a pass of its own.
        let mut temporaries = parsed.body.temporaries.to_vec();
        let mut seen = HashSet::new();
        let assigned = analyse(parsed.body, &fields)?.assigned_bindings.into_iter();
        temporaries.extend(
            assigned.filter(|name| !name.text.starts_with(char::is_uppercase) && seen.insert(name.text)),
        );
        let temporaries = arena.alloc_slice_copy(&temporaries);
        parsed.body = arena.alloc(Block { temporaries, scope: 0.into(), ..*parsed.body });
    }
    translate(parsed, &fields, Form::Script)
}

/// Reads only the message pattern.
pub fn method_selector(source: &str) -> Result<String> {
    Ok(Parser::new(&Bump::new(), source, Dialect::Pharo)?.pattern()?.0.into())
}

fn names(fields: &[impl AsRef<str>]) -> Vec<&str> {
    fields.iter().map(AsRef::as_ref).collect()
}

fn translate(parsed: Parsed, fields: &[&str], form: Form) -> Result<Method> {
    let (mut primitive, mut mark, mut tail_calls) = (None, Mark::None, false);
    for (pragma, span) in &parsed.pragmas {
        match pragma.selector.as_str() {
            "handler" => mark = Mark::Handler,
            "cleanup" => mark = Mark::Cleanup,
            "tailCalls" => tail_calls = true,
            "primitive:"
            | "primitive:error:"
            | "primitive:module:"
            | "primitive:module:error:"
            | "primitive:error:module:" => {
                if primitive.is_some() {
                    return Err(SyntaxError::new("a method can have only one primitive", *span));
                }
                primitive = Some(primitive_of(pragma, *span)?);
            }
            _ => {}
        }
    }
    let analysis = analyse(parsed.body, fields)?;
    let unit = Unit {
        analysis: &analysis,
        constants: &parsed.constants,
        tail_calls,
        has_probes: form == Form::ProbedMethod,
    };
    let mut code = unit.generate(parsed.body, form == Form::Script)?;
    code.body.mark = mark;
    let pragmas = parsed.pragmas.into_iter().map(|(pragma, _)| pragma).collect();
    Ok(Method { selector: parsed.selector.into(), primitive, pragmas, code })
}

fn primitive_of(pragma: &Pragma, span: Span) -> Result<Primitive> {
    let text = |literal: &Literal| match literal {
        Literal::String(text) | Literal::Symbol(text) => Some(text.clone()),
        _ => None,
    };
    let module = pragma.selector.split(':').position(|keyword| keyword == "module");
    let primitive = match &pragma.arguments[0] {
        Literal::Integer(number) => u32::try_from(number).ok().map(Primitive::Numbered),
        name => text(name).map(|name| Primitive::Named {
            name,
            module: module.and_then(|index| text(&pragma.arguments[index])),
        }),
    };
    primitive.ok_or_else(|| SyntaxError::new("expected the number or the name of a primitive", span))
}
