//! Text to tokens, on demand. Within a literal array other rules hold, so there the parser asks for elements.

use crate::names::{continues_name, is_operator, starts_name};
use crate::syntax::Fault;
use crate::{Literal, Span, SyntaxError, number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Pharo,
    /// A backslash in a string starts an escape.
    Som,
    /// Patterns that match syntax trees: a backquote starts a name, or with `{` a block.
    Patterns,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Token<'a> {
    Name(&'a str),
    /// With its colon.
    Keyword(&'a str),
    Binary(&'a str),
    Literal(Literal),
    Assign,
    /// One of `( ) [ ] { } . ; ^ :`.
    Punctuation(char),
    /// `#(`, or within an array `(`.
    ArrayStart,
    /// `#[`
    BytesStart,
    /// `` `{ ``
    PatternBlockStart,
    /// Text that is no token. The lexer can go on after it.
    Invalid(Fault, Box<SyntaxError>),
    End,
}

#[derive(Clone, Copy)]
pub struct Lexer<'a> {
    text: &'a str,
    pub position: usize,
    dialect: Dialect,
}

fn starts_negative_number(text: &str) -> bool {
    text.strip_prefix('-').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

/// The constant that a reserved name stands for.
pub fn named_constant(name: &str) -> Option<Literal> {
    match name {
        "nil" => Some(Literal::Nil),
        "true" => Some(Literal::Boolean(true)),
        "false" => Some(Literal::Boolean(false)),
        _ => None,
    }
}

fn symbol<'a>(text: impl Into<String>) -> Token<'a> {
    Token::Literal(Literal::Symbol(text.into()))
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, dialect: Dialect) -> Lexer<'a> {
        Lexer { text, position: 0, dialect }
    }

    /// A minus sign always comes out as an operator: only the parser knows where an operand is due.
    pub fn token(&mut self) -> (Token<'a>, Span) {
        self.skip_blanks();
        let start = self.position;
        let token = match self.peek() {
            None => Token::End,
            Some(c) if starts_name(c) => self.name_or_keyword(start),
            Some(c) if is_operator(c) => Token::Binary(self.operator()),
            Some(':') if self.skip(":=") => Token::Assign,
            Some(c @ ('(' | ')' | '[' | ']' | '{' | '}' | '.' | ';' | '^' | ':')) => {
                self.position += 1;
                Token::Punctuation(c)
            }
            Some('`') if self.dialect == Dialect::Patterns => self.after_backquote(),
            Some(c) => self.literal(c),
        };
        (token, Span::new(start, self.position))
    }

    /// A token within a literal array, where names and punctuation are symbols even without a `#`.
    pub fn element(&mut self) -> (Token<'a>, Span) {
        self.skip_blanks();
        let start = self.position;
        let token = match self.peek() {
            None => Token::End,
            Some('(') if self.skip("(") => Token::ArrayStart,
            Some(')') if self.skip(")") => Token::Punctuation(')'),
            Some('-') if starts_negative_number(self.rest()) => self.number(),
            Some(':') if self.skip(":=") => symbol(":="),
            Some(c @ ('[' | ']' | '{' | '}' | '.' | ';' | '^' | ':')) => {
                self.position += 1;
                symbol(c)
            }
            Some(c) if starts_name(c) => {
                let name = self.selector();
                named_constant(name).map_or_else(|| symbol(name), Token::Literal)
            }
            Some(c) if is_operator(c) => symbol(self.operator()),
            Some(c) => self.literal(c),
        };
        (token, Span::new(start, self.position))
    }

    /// Takes the comment that comes before the next token, if it is closed. Two quotes within it stand for one.
    pub fn comment(&mut self) -> Option<Span> {
        self.take_while(|c| c.is_whitespace() || c == '\u{feff}');
        let (start, mut rest) = (self.position, self.rest());
        while let Some(inside) = rest.strip_prefix('"') {
            rest = inside.split_once('"')?.1;
        }
        self.position = self.text.len() - rest.len();
        (self.position > start).then(|| Span::new(start, self.position))
    }

    /// Reads a negative number, if one starts at `start`.
    pub fn negative_number_at(&mut self, start: usize) -> Option<Token<'a>> {
        starts_negative_number(&self.text[start..]).then(|| {
            self.position = start;
            self.number()
        })
    }

    pub fn is_before_assignment(mut self) -> bool {
        self.skip_blanks();
        self.skip(":=")
    }

    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    fn next_character(&mut self) -> Option<char> {
        self.peek().inspect(|c| self.position += c.len_utf8())
    }

    fn skip(&mut self, wanted: &str) -> bool {
        let found = self.rest().starts_with(wanted);
        if found {
            self.position += wanted.len();
        }
        found
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.position += taken.len();
        taken
    }

    /// An error about the one character at `start`.
    pub fn error(&self, message: impl Into<String>, start: usize) -> SyntaxError {
        SyntaxError::new(message, Span::new(start, self.text.ceil_char_boundary(start + 1)))
    }

    fn invalid(&self, fault: Fault, message: impl Into<String>, start: usize) -> Token<'a> {
        Token::Invalid(fault, Box::new(self.error(message, start)))
    }

    fn skip_blanks(&mut self) {
        while self.comment().is_some() {}
    }

    fn name_or_keyword(&mut self, start: usize) -> Token<'a> {
        self.take_while(continues_name);
        let name = &self.text[start..self.position];
        if !self.rest().starts_with(":=") && self.skip(":") {
            return Token::Keyword(&self.text[start..self.position]);
        }
        Token::Name(name)
    }

    fn after_backquote(&mut self) -> Token<'a> {
        let start = self.position;
        if self.skip("`{") {
            return Token::PatternBlockStart;
        }
        self.take_while(|c| "`@#.;".contains(c));
        if !self.peek().is_some_and(starts_name) {
            return self.invalid(Fault::NoName, "expected a name or `{` after a backquote", start);
        }
        self.name_or_keyword(start)
    }

    /// Stops before a negative number, so that `1@-2` is a point.
    fn operator(&mut self) -> &'a str {
        let start = self.position;
        self.next_character();
        while self.peek().is_some_and(is_operator) && !starts_negative_number(self.rest()) {
            self.next_character();
        }
        &self.text[start..self.position]
    }

    fn literal(&mut self, first: char) -> Token<'a> {
        let start = self.position;
        match first {
            '0'..='9' => self.number(),
            '\'' => self.string(Literal::String),
            '#' => self.after_hash(),
            '$' => {
                self.position += 1;
                match self.next_character() {
                    Some(c) => Token::Literal(Literal::Character(c)),
                    None => self.invalid(Fault::BadCharacter, "expected a character after `$`", start),
                }
            }
            '"' => {
                self.position = self.text.len();
                self.invalid(Fault::UnclosedComment, "this comment is never closed", start)
            }
            c => {
                self.position += c.len_utf8();
                let message = format!("unexpected character {c:?} (U+{:04X})", c as u32);
                self.invalid(Fault::UnknownCharacter, message, start)
            }
        }
    }

    fn number(&mut self) -> Token<'a> {
        let start = self.position;
        match number::read(self.rest()) {
            Ok((literal, length)) => {
                self.position += length;
                Token::Literal(literal)
            }
            Err(why) => {
                self.skip("-");
                self.take_while(continues_name);
                self.invalid(Fault::BadNumber, why, start)
            }
        }
    }

    fn string(&mut self, literal: fn(String) -> Literal) -> Token<'a> {
        let start = self.position;
        self.position += 1;
        let mut contents = String::new();
        loop {
            let place = self.position;
            match self.next_character() {
                None => return self.invalid(Fault::UnclosedString, "this string is never closed", start),
                Some('\'') if !self.skip("'") => return Token::Literal(literal(contents)),
                Some('\\') if self.dialect == Dialect::Som => match self.escape() {
                    Some(c) => contents.push(c),
                    None => return self.invalid(Fault::BadCharacter, "unknown escape in a string", place),
                },
                Some(c) => contents.push(c),
            }
        }
    }

    fn escape(&mut self) -> Option<char> {
        match self.next_character()? {
            't' => Some('\t'),
            'b' => Some('\u{8}'),
            'n' => Some('\n'),
            'r' => Some('\r'),
            'f' => Some('\u{c}'),
            '0' => Some('\0'),
            c @ ('\'' | '\\') => Some(c),
            _ => None,
        }
    }

    fn after_hash(&mut self) -> Token<'a> {
        let start = self.position;
        let hashes = self.take_while(|c| c == '#');
        self.skip_blanks();
        match self.peek() {
            Some('(') if self.skip("(") => Token::ArrayStart,
            Some('[') if self.skip("[") => Token::BytesStart,
            Some('\'') => self.string(Literal::Symbol),
            Some(c) if starts_name(c) => symbol(self.selector()),
            Some(c) if is_operator(c) => symbol(self.take_while(is_operator)),
            _ => {
                self.position = start + hashes.len();
                self.invalid(Fault::BadSymbol, "expected a symbol or an array after `#`", start)
            }
        }
    }

    fn selector(&mut self) -> &'a str {
        self.take_while(|c| continues_name(c) || c == ':')
    }
}
