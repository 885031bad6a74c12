//! The text as it was written, for tools: every token and comment in its place, even if the text has errors.
//!
//! The parser tells a [`Recorder`] of each token that it takes and each construct that it finishes. With a recorder
//! it also goes on after an error. A compilation has none, and stops at the first.

use crate::error::Result;
use crate::lexer::{Dialect, Lexer, Token, named_constant};
use crate::parser::Parser;
use crate::{Literal, Span, SyntaxError};
use bumpalo::Bump;

#[derive(Debug, Default, PartialEq)]
pub struct Syntax {
    /// The tree, with each part after its children. It is flat because a run of messages nests without bound.
    pub parts: Vec<Part>,
    pub comments: Vec<Span>,
    /// The first is the one at which a compilation stops. Names are not resolved, so it may find others.
    pub errors: Vec<SyntaxError>,
}

#[derive(Debug, PartialEq)]
pub struct Part {
    pub kind: PartKind,
    pub span: Span,
    pub children: u32,
}

/// A token, or a construct with the children that its comment lists. An `Error` may stand for any child.
/// A *body* is statements, periods, `Temporaries` and `Pragma`s, in the order of the text.
#[derive(Debug, PartialEq)]
pub enum PartKind {
    Variable,
    /// A unary or binary selector, or one keyword.
    Selector,
    /// Never an array.
    Literal(Literal),
    Punctuation,
    /// Only from [`tokens`].
    Comment,
    /// A token that cannot stand here or, if its span is empty, one that is missing.
    Error(Fault, String),
    /// `Signature` body
    Method,
    /// body
    Script,
    /// (`Selector` `Variable`?)+
    Signature,
    /// `<` (`Selector` argument?)+ `>`
    Pragma,
    /// `|` `Variable`* `|`
    Temporaries,
    /// `^` expression
    Return,
    /// `Variable` `:=` expression
    Assignment,
    /// `Message` (`;` `Message`)+
    Cascade,
    /// receiver (`Selector` argument?)+, with no receiver straight after a `;`
    Message,
    /// `(` expression `)`
    Parentheses,
    /// `[` `Parameters` body `]`, or in a pattern with `` `{ `` and `}`
    Block,
    /// (`:` `Variable`)* `|`?
    Parameters,
    /// `{` body `}`
    Brace,
    /// `#(` element* `)`
    Array,
    /// `#[` element* `]`
    ByteArray,
    /// In a pattern: expression `Block`
    Guard,
}

/// What is wrong at an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    UnknownCharacter,
    UnclosedComment,
    UnclosedString,
    BadCharacter,
    BadNumber,
    BadSymbol,
    BadByte,
    StrayCloser,
    StrayColon,
    NoCloser,
    NoPeriod,
    NoExpression,
    NoSelector,
    NoName,
    NoBar,
    NoLiteral,
    NoTarget,
    NoFirstMessage,
    NoMessage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Method,
    Script,
}

/// Fails only beyond a limit: on the size of the text, or on nesting.
pub fn read(text: &str, goal: Goal, dialect: Dialect) -> Result<Syntax> {
    let (arena, mut recorder) = (Bump::new(), Recorder::default());
    let parser = Parser::recording(&arena, text, dialect, Some(&mut recorder))?;
    match goal {
        Goal::Method => parser.method(),
        Goal::Script => parser.script(),
    }?;
    let mut syntax = recorder.syntax;
    let tokens = syntax.parts.iter().filter(|part| part.children == 0 && !part.span.range().is_empty());
    let mut lexer = Lexer::new(text, dialect);
    syntax.comments.extend(std::iter::from_fn(|| lexer.comment()));
    for token in tokens {
        lexer.position = token.span.end as usize;
        syntax.comments.extend(std::iter::from_fn(|| lexer.comment()));
    }
    Ok(syntax)
}

/// The tokens and comments, with no regard to grammar: a name is a `Variable`, and a minus sign belongs to the digit
/// after it.
pub fn tokens(text: &str, dialect: Dialect) -> Vec<Part> {
    let (mut lexer, mut parts) = (Lexer::new(text, dialect), Vec::new());
    let leaf = |kind, span| Part { kind, span, children: 0 };
    loop {
        parts.extend(std::iter::from_fn(|| lexer.comment()).map(|span| leaf(PartKind::Comment, span)));
        let (token, span) = lexer.token();
        let start = span.start as usize;
        let kind = match lexer.negative_number_at(start).unwrap_or(token) {
            Token::End => return parts,
            Token::Name(name) => named_constant(name).map_or(PartKind::Variable, PartKind::Literal),
            Token::Keyword(_) | Token::Binary(_) => PartKind::Selector,
            Token::Literal(literal) => PartKind::Literal(literal),
            Token::Invalid(fault, error) => PartKind::Error(fault, error.message),
            _ => PartKind::Punctuation,
        };
        parts.push(leaf(kind, Span::new(start, lexer.position)));
    }
}

/// Where a construct starts: how many parts had no parent yet.
#[derive(Clone, Copy, Default)]
pub(crate) struct Start(usize);

#[derive(Default)]
pub(crate) struct Recorder {
    syntax: Syntax,
    /// The spans of the parts that have no parent yet.
    loose: Vec<Span>,
}

impl Recorder {
    pub fn start(&self) -> Start {
        Start(self.loose.len())
    }

    pub fn token(&mut self, kind: PartKind, span: Span) {
        self.wrap(self.start(), kind, span);
    }

    /// Makes the parts since `start` the children of a new one, whose span is `empty` if there are none.
    pub fn wrap(&mut self, start: Start, kind: PartKind, empty: Span) {
        let children = (self.loose.len() - start.0) as u32;
        let span = self.loose.drain(start.0..).reduce(Span::through).unwrap_or(empty);
        self.loose.push(span);
        self.syntax.parts.push(Part { kind, span, children });
    }

    /// One place gets one error, though several rules may stumble there.
    pub fn report(&mut self, error: SyntaxError) {
        if self.syntax.errors.last().is_none_or(|last| last.span.start != error.span.start) {
            self.syntax.errors.push(error);
        }
    }
}
