//! What the compiler produces.

use crate::Body;
use dashu_int::{IBig, UBig};

/// A range of bytes in the compiled text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Span {
        Span { start: start as u32, end: end as u32 }
    }

    /// From the start of this span to the end of `last`.
    pub fn through(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Nil,
    Boolean(bool),
    Integer(IBig),
    Float(f64),
    /// In lowest terms, with a denominator above one; as from `1e-3`.
    Fraction {
        numerator: IBig,
        denominator: UBig,
    },
    /// In lowest terms.
    ScaledDecimal {
        numerator: IBig,
        denominator: UBig,
        scale: u32,
    },
    Character(char),
    String(String),
    Symbol(String),
    ByteArray(Vec<u8>),
    Array(Vec<Literal>),
    /// A variable that is neither local nor an instance variable. The loader finds its binding.
    Binding(String),
    Block(Box<Compiled>),
}

/// Where a variable lives in an activation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Local(u32),
    Shared { local: u32, index: u32 },
}

/// An argument, temporary or captured variable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    pub name: String,
    pub place: Place,
    /// The operations during which the name is in scope.
    pub ops: std::ops::Range<u32>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SourceMap {
    /// The whole method or block.
    pub whole: Span,
    /// One span for each operation. That of a send starts at its selector.
    pub ops: Vec<Span>,
    pub variables: Vec<Variable>,
}

/// A method's or block's code.
#[derive(Clone, Debug, PartialEq)]
pub struct Compiled {
    pub body: Body,
    pub literals: Vec<Literal>,
    pub map: SourceMap,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Primitive {
    Numbered(u32),
    Named { name: String, module: Option<String> },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pragma {
    pub selector: String,
    pub arguments: Vec<Literal>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Method {
    pub selector: String,
    pub primitive: Option<Primitive>,
    pub pragmas: Vec<Pragma>,
    pub code: Compiled,
}
