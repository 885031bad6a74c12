//! The syntax tree. Nodes live in an arena and own nothing, so literals stand in a table beside them.
//!
//! A run of messages is a flat list, so the depth of a tree follows the nesting of brackets, which the
//! parser bounds, and not the length of an expression.

use crate::Span;
use std::cell::Cell;

/// An index into the parser's table of literals.
pub type ConstantId = usize;
pub type VariableId = usize;
pub type ScopeId = usize;

#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub span: Span,
    pub kind: Kind<'a>,
}

#[derive(Clone, Copy)]
pub enum Kind<'a> {
    Constant(ConstantId),
    Receiver,
    Super,
    Context,
    Read(&'a Reference<'a>),
    Assign(&'a Reference<'a>, &'a Node<'a>),
    Return(&'a Node<'a>),
    Block(&'a Block<'a>),
    Brace(&'a [Node<'a>]),
    /// Each message goes to the answer of the one before.
    Sends(&'a Node<'a>, &'a [Message<'a>]),
    /// Each run of messages starts again from the receiver.
    Cascade(&'a Node<'a>, &'a [&'a [Message<'a>]]),
    /// A message that is inlined, with its span.
    Control(&'a Control<'a>, Span),
}

#[derive(Clone, Copy)]
pub struct Message<'a> {
    pub selector: &'a str,
    pub arguments: &'a [Node<'a>],
    /// From the selector to the last argument.
    pub span: Span,
}

pub enum Control<'a> {
    /// `first` runs when the condition is `when`, and otherwise `second`.
    If { condition: Node<'a>, when: bool, first: &'a Block<'a>, second: Option<&'a Block<'a>> },
    /// `and:` goes on to `right` when `left` is true, and `or:` when it is false.
    Logic { left: Node<'a>, goes_on_when: bool, right: &'a Block<'a> },
    /// At least one block is present.
    IfNil { subject: Node<'a>, if_nil: Option<&'a Block<'a>>, if_not_nil: Option<&'a Block<'a>> },
    /// With no condition this is `repeat`.
    While { condition: Option<&'a Block<'a>>, goes_on_when: bool, body: Option<&'a Block<'a>> },
    /// With no start this is `timesRepeat:`, and with no step it counts by one.
    Count { start: Option<Node<'a>>, limit: Node<'a>, step: Option<ConstantId>, body: &'a Block<'a> },
}

#[derive(Clone, Copy)]
pub struct Name<'a> {
    pub text: &'a str,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Variable(VariableId),
    Field(u32),
    CustomSlot,
    Binding,
}

/// A use of a name. Scope analysis fills in its meaning.
pub struct Reference<'a> {
    pub name: Name<'a>,
    pub meaning: Cell<Meaning>,
}

/// A block, or the body of a method or script. Scope analysis fills in its scope.
pub struct Block<'a> {
    pub span: Span,
    pub arguments: &'a [Name<'a>],
    pub temporaries: &'a [Name<'a>],
    pub statements: &'a [Node<'a>],
    pub scope: Cell<ScopeId>,
}

impl Block<'_> {
    /// The empty span where the block ends, for what it does without being told.
    pub fn end(&self) -> Span {
        Span { start: self.span.end, end: self.span.end }
    }
}
