//! Constants, and the literal arrays that are made of them.

use super::Parser;
use crate::error::Result;
use crate::lexer::{Token, named_constant};
use crate::syntax::{Fault, PartKind};
use crate::{Literal, MAX_NESTING, Span, SyntaxError};

impl Parser<'_, '_> {
    /// Takes a literal, if one stands here. A malformed token counts as one.
    pub(super) fn literal(&mut self) -> Result<Option<Literal>> {
        if self.token == Token::Binary("-")
            && let Some(number) = self.lexer.negative_number_at(self.span.start as usize)
        {
            self.token = number;
            self.check_token()?;
        }
        let literal = match &mut self.token {
            Token::Literal(literal) => std::mem::replace(literal, Literal::Nil),
            Token::Name(name) => match named_constant(name) {
                Some(constant) => constant,
                None => return Ok(None),
            },
            Token::ArrayStart => return self.array().map(Some),
            Token::BytesStart => return self.byte_array().map(Some),
            Token::Invalid(fault, error) => {
                let kind = PartKind::Error(*fault, std::mem::take(&mut error.message));
                return self.take(|| kind).map(|()| Some(Literal::Nil));
            }
            _ => return Ok(None),
        };
        self.take(|| PartKind::Literal(literal.clone()))?;
        Ok(Some(literal))
    }

    fn array(&mut self) -> Result<Literal> {
        let (start, opener) = (self.start(), self.open_array()?);
        let mut elements = Vec::new();
        while let Some(element) = self.literal()? {
            elements.push(element);
        }
        self.close_array("array", opener)?;
        self.wrap(start, PartKind::Array);
        Ok(Literal::Array(elements))
    }

    fn byte_array(&mut self) -> Result<Literal> {
        let (start, opener) = (self.start(), self.open_array()?);
        let mut bytes = Vec::new();
        while self.token != Token::End && self.token_text() != "]" {
            let byte = match &self.token {
                Token::Literal(Literal::Integer(value)) => u8::try_from(value).ok(),
                _ => None,
            };
            if let Some(byte) = byte {
                bytes.push(byte);
                self.literal()?;
            } else {
                let error = self.lexer.error("expected an integer from 0 to 255", self.span.start as usize);
                self.reject(Fault::BadByte, error)?;
            }
        }
        self.close_array("byte array", opener)?;
        self.wrap(start, PartKind::ByteArray);
        Ok(Literal::ByteArray(bytes))
    }

    /// Answers the span of the bracket.
    fn open_array(&mut self) -> Result<Span> {
        let bracket = Span { start: self.span.end - 1, end: self.span.end };
        if self.open_arrays >= MAX_NESTING && self.token == Token::ArrayStart {
            let message = format!("this array is nested too deeply: the limit is {MAX_NESTING}");
            return Err(SyntaxError::new(message, bracket));
        }
        self.open_arrays += 1;
        self.advance().map(|()| bracket)
    }

    fn close_array(&mut self, what: &str, opener: Span) -> Result<()> {
        self.open_arrays -= 1;
        if self.token == Token::End {
            return self
                .miss(Fault::NoCloser, SyntaxError::new(format!("this {what} is never closed"), opener));
        }
        self.advance()
    }
}
