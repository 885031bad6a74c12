//! The compact forms of method code and source maps, as they stand in an image.
//!
//! Everything is a sequence of LEB128 numbers. A list starts with its length. The spans of a source
//! map are stored as distances from the span before, so that most take two bytes.

use crate::{Body, Mark, Op, Place, SourceMap, Span, Variable};
use std::fmt;

/// Bytes that are not what `encode` writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DecodeError(pub(crate) &'static str);

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "damaged method code: {}", self.0)
    }
}

impl std::error::Error for DecodeError {}

#[derive(Default)]
pub(crate) struct Writer(Vec<u8>);

impl Writer {
    pub fn number(&mut self, mut value: u32) {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
    }

    fn list<T>(&mut self, items: &[T], mut write: impl FnMut(&mut Self, &T)) {
        self.number(items.len() as u32);
        for item in items {
            write(self, item);
        }
    }

    fn span(&mut self, span: Span, previous: u32) {
        let distance = span.start.wrapping_sub(previous) as i32;
        self.number(((distance << 1) ^ (distance >> 31)) as u32);
        self.number(span.end.wrapping_sub(span.start));
    }
}

pub(crate) struct Reader<'a>(&'a [u8]);

const CUT_SHORT: DecodeError = DecodeError("it ends too soon");

impl Reader<'_> {
    #[inline]
    pub fn number(&mut self) -> Result<u32, DecodeError> {
        let mut value = 0u64;
        for shift in (0..35).step_by(7) {
            let byte = *self.0.split_off_first().ok_or(CUT_SHORT)?;
            value |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return u32::try_from(value).map_err(|_| DecodeError("a number is too large"));
            }
        }
        Err(DecodeError("a number is too large"))
    }

    fn list<T>(
        &mut self,
        mut read: impl FnMut(&mut Self) -> Result<T, DecodeError>,
    ) -> Result<Vec<T>, DecodeError> {
        let length = self.number()? as usize;
        // Each item takes at least a byte, so a damaged length cannot ask for much memory.
        if length > self.0.len() {
            return Err(CUT_SHORT);
        }
        let mut items = Vec::with_capacity(length);
        for _ in 0..length {
            items.push(read(self)?);
        }
        Ok(items)
    }

    fn span(&mut self, previous: u32) -> Result<Span, DecodeError> {
        let folded = self.number()?;
        let start = previous.wrapping_add((folded >> 1) ^ (folded & 1).wrapping_neg());
        Ok(Span { start, end: start.wrapping_add(self.number()?) })
    }

    fn text(&mut self) -> Result<String, DecodeError> {
        let length = self.number()? as usize;
        let bytes = self.0.split_off(..length).ok_or(CUT_SHORT)?;
        String::from_utf8(bytes.to_vec()).map_err(|_| DecodeError("a name is not UTF-8"))
    }

    fn finish<T>(self, value: T) -> Result<T, DecodeError> {
        if self.0.is_empty() { Ok(value) } else { Err(DecodeError("bytes follow its end")) }
    }
}

impl Op {
    /// Appends the operation's compact form.
    pub fn encode(self, bytes: &mut Vec<u8>) {
        let mut out = Writer(std::mem::take(bytes));
        self.write(&mut out);
        *bytes = out.0;
    }

    /// Takes one operation off the front of `bytes`.
    #[inline]
    pub fn decode(bytes: &mut &[u8]) -> Result<Op, DecodeError> {
        let mut input = Reader(bytes);
        let op = Op::read(&mut input);
        *bytes = input.0;
        op
    }
}

impl Body {
    pub fn encode(&self) -> Vec<u8> {
        let mut out = Writer::default();
        out.number((self.mark as u32) << 1 | u32::from(self.is_block));
        out.number(self.arguments);
        out.number(self.locals);
        out.list(&self.captures, |out, &local| out.number(local));
        out.list(&self.ops, |out, op| op.write(out));
        out.0
    }

    /// The result is well formed, but is safe to run only after [`crate::verify`].
    pub fn decode(bytes: &[u8]) -> Result<Body, DecodeError> {
        let mut input = Reader(bytes);
        let flags = input.number()?;
        let body = Body {
            is_block: flags & 1 == 1,
            mark: match flags >> 1 {
                0 => Mark::None,
                1 => Mark::Handler,
                2 => Mark::Cleanup,
                _ => return Err(DecodeError("an unknown mark")),
            },
            arguments: input.number()?,
            locals: input.number()?,
            captures: input.list(Reader::number)?,
            ops: input.list(Op::read)?,
        };
        input.finish(body)
    }
}

impl SourceMap {
    pub fn encode(&self) -> Vec<u8> {
        let mut out = Writer::default();
        out.span(self.whole, 0);
        let mut previous = self.whole.start;
        out.list(&self.ops, |out, &span| {
            out.span(span, previous);
            previous = span.start;
        });
        out.list(&self.variables, |out, variable| {
            out.number(variable.name.len() as u32);
            out.0.extend(variable.name.bytes());
            match variable.place {
                Place::Local(local) => out.number(local << 1),
                Place::Shared { local, index } => {
                    out.number(local << 1 | 1);
                    out.number(index);
                }
            }
            out.number(variable.ops.start);
            out.number(variable.ops.end);
        });
        out.0
    }

    pub fn decode(bytes: &[u8]) -> Result<SourceMap, DecodeError> {
        let mut input = Reader(bytes);
        let whole = input.span(0)?;
        let mut previous = whole.start;
        let ops = input.list(|input| {
            let span = input.span(previous)?;
            previous = span.start;
            Ok(span)
        })?;
        let variables = input.list(|input| {
            let name = input.text()?;
            let tagged = input.number()?;
            let place = match tagged & 1 {
                0 => Place::Local(tagged >> 1),
                _ => Place::Shared { local: tagged >> 1, index: input.number()? },
            };
            Ok(Variable { name, place, ops: input.number()?..input.number()? })
        })?;
        input.finish(SourceMap { whole, ops, variables })
    }
}
