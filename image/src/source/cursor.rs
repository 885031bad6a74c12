//! A position in a source file, and just enough of Smalltalk's lexical rules to find where code ends.
//! A cursor is cheap to clone, which is how the readers look ahead.

use crate::definition::{Origin, Side};
use std::cell::RefCell;
use std::rc::Rc;
use weft_compiler::{Span, SyntaxError, continues_name, is_operator, starts_name};

pub type Result<T> = std::result::Result<T, SyntaxError>;

#[derive(Clone)]
pub struct Cursor<'a> {
    pub text: &'a str,
    pub position: usize,
    /// Whether a backslash in a string starts an escape, as in SOM.
    pub escapes: bool,
    /// The last origin worked out, so that the next is counted from there and not from the top.
    counted: Rc<RefCell<(usize, Origin)>>,
}

/// The runs of name characters in `text`.
pub fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c| !continues_name(c)).filter(|word| !word.is_empty()).map(String::from)
}

/// Whether a variable is declared by more than its name, as in `#count => LazySlot default: 0`.
pub fn is_slot_expression(text: &str) -> bool {
    text.trim_start_matches(['(', ' ']).starts_with('#') && words(text).nth(1).is_some()
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str, file: &str) -> Cursor<'a> {
        Cursor {
            text,
            position: 0,
            escapes: false,
            counted: Rc::new(RefCell::new((0, Origin::start_of(file)))),
        }
    }

    pub fn origin(&self, position: usize) -> Origin {
        let (counted, origin) = &mut *self.counted.borrow_mut();
        if position < *counted {
            (*counted, *origin) = (0, Origin::start_of(&origin.file));
        }
        *origin = origin.advanced(&self.text[*counted..], position - *counted);
        *counted = position;
        origin.clone()
    }

    pub fn error_at(&self, position: usize, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(message, Span::new(position, self.text.ceil_char_boundary(position + 1)))
    }

    pub fn expected(&self, what: &str) -> SyntaxError {
        if self.rest().is_empty() {
            return self.error_at(self.text.trim_end().len(), format!("expected {what}, but the text ends"));
        }
        self.error_at(self.position, format!("expected {what}"))
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.position]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn next_character(&mut self) -> Option<char> {
        self.peek().inspect(|c| self.position += c.len_utf8())
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let start = self.position;
        self.position += self.rest().find(|c| !wanted(c)).unwrap_or(self.rest().len());
        self.since(start)
    }

    /// Skips `wanted` if it is the very next thing.
    pub fn take(&mut self, wanted: &str) -> bool {
        let found = self.rest().starts_with(wanted);
        if found {
            self.position += wanted.len();
        }
        found
    }

    pub fn skip_spaces(&mut self) {
        self.take_while(|c| c.is_whitespace() || c == '\u{feff}');
    }

    /// Skips spaces and comments, and answers the comments. It stops at one that is never closed.
    pub fn skip_blanks(&mut self) -> &'a str {
        let start = self.position;
        loop {
            self.skip_spaces();
            match self.rest().strip_prefix('"').and_then(|rest| rest.find('"')) {
                Some(length) => self.position += length + 2,
                None => return self.since(start).trim(),
            }
        }
    }

    /// Skips `wanted` if it is the next thing after spaces and comments.
    pub fn skip(&mut self, wanted: &str) -> bool {
        self.skip_blanks();
        self.take(wanted)
    }

    pub fn expect(&mut self, wanted: &str) -> Result<()> {
        if self.skip(wanted) { Ok(()) } else { Err(self.expected(&format!("`{wanted}`"))) }
    }

    pub fn is_at_end(&mut self) -> bool {
        self.skip_blanks();
        self.rest().is_empty()
    }

    /// Runs `read` on a copy, and moves on only if it finds something.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = self.clone();
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    fn word(&mut self) -> Option<&'a str> {
        self.skip_blanks();
        self.peek().filter(|&c| starts_name(c)).map(|_| self.take_while(continues_name))
    }

    pub fn name(&mut self) -> Option<&'a str> {
        self.attempt(|ahead| ahead.word().filter(|_| !ahead.rest().starts_with(':')))
    }

    /// Answers it without its colon.
    pub fn keyword(&mut self) -> Option<&'a str> {
        self.attempt(|ahead| ahead.word().filter(|_| !ahead.rest().starts_with(":=") && ahead.take(":")))
    }

    /// A class's name, and whether its class side is meant.
    pub fn class_and_side(&mut self) -> Option<(&'a str, Side)> {
        let class = self.name()?;
        let side = self.attempt(|ahead| {
            ahead.name().filter(|&side| matches!(side, "class" | "classSide" | "classTrait"))
        });
        Some((class, if side.is_some() { Side::Class } else { Side::Instance }))
    }

    /// Skips a message pattern, and answers it.
    pub fn pattern(&mut self) -> Option<&'a str> {
        self.skip_blanks();
        let start = self.position;
        if !self.take_while(is_operator).is_empty() {
            self.name()?;
        } else if self.name().is_none() {
            self.keyword()?;
            self.name()?;
            while self.keyword().is_some() {
                self.name()?;
            }
        }
        Some(self.since(start))
    }

    /// Skips names between bars, and answers them.
    pub fn declarations(&mut self) -> Option<Vec<String>> {
        self.attempt(|ahead| {
            ahead.skip("|").then_some(())?;
            let names = std::iter::from_fn(|| ahead.name().map(String::from)).collect();
            ahead.skip("|").then_some(names)
        })
    }

    /// Skips one character, or the whole comment, string or character literal that starts with it.
    pub fn skip_atom(&mut self) -> Result<Option<char>> {
        let start = self.position;
        let first = self.next_character();
        match first {
            Some('$') => drop(self.next_character()),
            Some(quote @ ('\'' | '"')) => loop {
                match self.next_character() {
                    Some('\\') if self.escapes && quote == '\'' => drop(self.next_character()),
                    Some(c) if c == quote => break,
                    Some(_) => {}
                    None if quote == '"' => return Err(self.error_at(start, "this comment is never closed")),
                    None => return Err(self.error_at(start, "this string is never closed")),
                }
            },
            _ => {}
        }
        Ok(first)
    }

    /// Like `skip_atom`, and takes a literal array whole too, since brackets in one need not pair.
    pub fn skip_lexeme(&mut self) -> Result<Option<char>> {
        if !self.take("#(") {
            return self.skip_atom();
        }
        self.skip_nested('(', ')', Self::skip_atom)?;
        Ok(Some('#'))
    }

    /// Skips to just after the `closer` that pairs with the `opener` just taken, and answers what is between.
    pub fn enclosed(&mut self, opener: char, closer: char) -> Result<&'a str> {
        self.skip_nested(opener, closer, Self::skip_lexeme)
    }

    fn skip_nested(
        &mut self,
        opener: char,
        closer: char,
        step: fn(&mut Self) -> Result<Option<char>>,
    ) -> Result<&'a str> {
        let start = self.position;
        let mut depth = 1usize;
        while depth > 0 {
            match step(self)? {
                None => return Err(self.error_at(start - 1, format!("this `{opener}` is never closed"))),
                Some(c) if c == opener => depth += 1,
                Some(c) if c == closer => depth -= 1,
                Some(_) => {}
            }
        }
        Ok(&self.text[start..self.position - 1])
    }

    /// Skips one lexeme, or a whole bracketed group, and answers its first character.
    pub fn skip_group(&mut self) -> Result<Option<char>> {
        let first = self.skip_lexeme()?;
        match first {
            Some('(') => self.enclosed('(', ')')?,
            Some('[') => self.enclosed('[', ']')?,
            Some('{') => self.enclosed('{', '}')?,
            _ => "",
        };
        Ok(first)
    }
}
