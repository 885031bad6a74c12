//! Tokens to a tree, by recursive descent with one token of lookahead.
//!
//! An error goes through `report`, `miss` or `reject`, which fail unless there is a recorder. So each rule goes on
//! after them, and makes up what it lacks: the tree of a recording parser is never compiled.

mod literals;

use crate::error::Result;
use crate::lexer::{Dialect, Lexer, Token};
use crate::syntax::{Fault, PartKind, Recorder, Start};
use crate::tree::{Block, Kind, Meaning, Message, Name, Node, Reference};
use crate::{Literal, MAX_NESTING, Pragma, Span, SyntaxError, inlining};
use bumpalo::Bump;
use std::cell::Cell;
use std::collections::HashSet;

const RESERVED: [&str; 6] = ["self", "super", "thisContext", "nil", "true", "false"];

/// What a list of statements belongs to, which says where it ends.
#[derive(Clone, Copy, PartialEq)]
enum Within {
    Method,
    Script,
    Brackets { closer: char },
}

/// A whole method or script.
pub struct Parsed<'a> {
    pub selector: &'a str,
    pub pragmas: Vec<(Pragma, Span)>,
    pub body: &'a Block<'a>,
    pub constants: Vec<Literal>,
}

pub struct Parser<'a, 'r> {
    arena: &'a Bump,
    text: &'a str,
    lexer: Lexer<'a>,
    token: Token<'a>,
    span: Span,
    /// The span of the token before this one.
    previous: Span,
    depth: u32,
    /// How many literal arrays the token is in.
    open_arrays: u32,
    constants: Vec<Literal>,
    recorder: Option<&'r mut Recorder>,
}

impl<'a, 'r> Parser<'a, 'r> {
    pub fn new(arena: &'a Bump, text: &'a str, dialect: Dialect) -> Result<Self> {
        Parser::recording(arena, text, dialect, None)
    }

    pub(crate) fn recording(
        arena: &'a Bump,
        text: &'a str,
        dialect: Dialect,
        recorder: Option<&'r mut Recorder>,
    ) -> Result<Self> {
        let previous = Span::default();
        if i32::try_from(text.len()).is_err() {
            return Err(SyntaxError::new("this text is too long to compile: the limit is 2 GiB", previous));
        }
        let mut lexer = Lexer::new(text, dialect);
        let ((token, span), constants) = (lexer.token(), Vec::new());
        let mut parser = Parser {
            arena,
            text,
            lexer,
            token,
            span,
            previous,
            depth: 0,
            open_arrays: 0,
            constants,
            recorder,
        };
        parser.check_token().map(|()| parser)
    }

    pub fn method(mut self) -> Result<Parsed<'a>> {
        let (selector, arguments) = self.pattern()?;
        let (mut error_names, mut temporaries) = (Vec::new(), Vec::new());
        let pragmas = self.declarations(&mut error_names, &mut temporaries)?;
        let mut statements = self.statements(Within::Method)?;
        self.wrap(Start::default(), PartKind::Method);
        let names_plugin_error = |pragma: &Pragma| {
            matches!(&*pragma.selector, "primitive:module:error:" | "primitive:error:module:")
        };
        if let Some((pragma, span)) = pragmas.iter().find(|(pragma, _)| names_plugin_error(pragma)) {
            let is_error = |name: &&Name| pragma.arguments.contains(&Literal::Symbol(name.text.into()));
            statements.splice(
                ..0,
                error_names.first().filter(is_error).map(|&name| self.plugin_failure(name, *span)),
            );
        }
        self.finish(selector, pragmas, &arguments, &[error_names, temporaries].concat(), &statements)
    }

    /// `name := self pluginFailure`, which gives the `error:` variable of a plugin's primitive the reason.
    fn plugin_failure(&self, name: Name<'a>, span: Span) -> Node<'a> {
        let message = self.arena.alloc([Message { selector: "pluginFailure", arguments: &[], span }]);
        let send =
            Node { span, kind: Kind::Sends(self.arena.alloc(Node { span, kind: Kind::Receiver }), message) };
        let target = self.arena.alloc(Reference { name, meaning: Cell::new(Meaning::Binding) });
        Node { span, kind: Kind::Assign(target, self.arena.alloc(send)) }
    }

    /// Declarations may stand between the statements of a script, and hold for all of it.
    pub fn script(mut self) -> Result<Parsed<'a>> {
        let (mut error_names, mut temporaries) = (Vec::new(), Vec::new());
        let pragmas = self.declarations(&mut error_names, &mut temporaries)?;
        let mut statements = self.statements(Within::Script)?;
        while self.is_at_operator('|') {
            temporaries.extend(self.temporaries()?);
            statements.extend(self.statements(Within::Script)?);
        }
        self.wrap(Start::default(), PartKind::Script);
        let mut declared = HashSet::new();
        temporaries.splice(..0, error_names);
        temporaries.retain(|name| declared.insert(name.text));
        self.finish("DoIt", pragmas, &[], &temporaries, &statements)
    }

    fn finish(
        mut self,
        selector: &'a str,
        pragmas: Vec<(Pragma, Span)>,
        arguments: &[Name<'a>],
        temporaries: &[Name<'a>],
        statements: &[Node<'a>],
    ) -> Result<Parsed<'a>> {
        let body =
            self.new_block(Span::new(0, self.previous.end as usize), arguments, temporaries, statements)?;
        Ok(Parsed { selector, pragmas, body, constants: self.constants })
    }

    pub fn pattern(&mut self) -> Result<(&'a str, Vec<Name<'a>>)> {
        let start = self.start();
        let pattern = self.message_of("a message pattern", Self::declared_name)?;
        self.wrap(start, PartKind::Signature);
        Ok(pattern)
    }

    // The record

    fn start(&self) -> Start {
        self.recorder.as_ref().map_or_else(Start::default, |recorder| recorder.start())
    }

    /// The empty span before the token.
    fn here(&self) -> Span {
        Span { start: self.span.start, end: self.span.start }
    }

    fn wrap(&mut self, start: Start, kind: PartKind) {
        let here = self.here();
        if let Some(recorder) = &mut self.recorder {
            recorder.wrap(start, kind, here);
        }
    }

    #[cold]
    fn report(&mut self, error: SyntaxError) -> Result<()> {
        let Some(recorder) = &mut self.recorder else { return Err(error) };
        recorder.report(error);
        Ok(())
    }

    /// Something is missing before the token.
    #[cold]
    fn miss(&mut self, fault: Fault, error: SyntaxError) -> Result<()> {
        let kind = PartKind::Error(fault, error.message.clone());
        self.report(error)?;
        self.wrap(self.start(), kind);
        Ok(())
    }

    /// The token cannot stand here, and is passed over.
    #[cold]
    fn reject(&mut self, fault: Fault, error: SyntaxError) -> Result<()> {
        let kind = PartKind::Error(fault, error.message.clone());
        self.report(error)?;
        self.take(|| kind)
    }

    // Tokens

    fn take(&mut self, kind: impl FnOnce() -> PartKind) -> Result<()> {
        self.previous = Span::new(self.span.start as usize, self.lexer.position);
        if let Some(recorder) = &mut self.recorder {
            recorder.token(kind(), self.previous);
        }
        self.read_token()
    }

    fn read_token(&mut self) -> Result<()> {
        (self.token, self.span) =
            if self.open_arrays > 0 { self.lexer.element() } else { self.lexer.token() };
        self.check_token()
    }

    fn check_token(&mut self) -> Result<()> {
        match &self.token {
            Token::Invalid(_, error) => self.report((**error).clone()),
            _ => Ok(()),
        }
    }

    fn advance(&mut self) -> Result<()> {
        self.take(|| PartKind::Punctuation)
    }

    fn take_selector(&mut self) -> Result<()> {
        self.take(|| PartKind::Selector)
    }

    fn take_variable(&mut self) -> Result<()> {
        self.take(|| PartKind::Variable)
    }

    fn token_text(&self) -> &'a str {
        &self.text[self.span.range()]
    }

    fn is_at(&self, wanted: char) -> bool {
        matches!(self.token, Token::Punctuation(c) if c == wanted)
    }

    fn skip(&mut self, wanted: char) -> Result<bool> {
        let found = self.is_at(wanted);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    fn is_at_operator(&self, first: char) -> bool {
        matches!(self.token, Token::Binary(operator) if operator.starts_with(first))
    }

    /// Takes one character of an operator: in `[:a || t | ]` the two bars are not one token.
    fn skip_operator(&mut self, first: char) -> Result<bool> {
        let found = self.is_at_operator(first);
        if found {
            self.lexer.position = self.span.start as usize + 1;
            self.advance()?;
        }
        Ok(found)
    }

    fn close(&mut self, closer: char, opener: Span) -> Result<()> {
        if self.token == Token::End {
            let message = format!("this `{}` is never closed", &self.text[opener.range()]);
            return self.miss(Fault::NoCloser, SyntaxError::new(message, opener));
        }
        if self.skip(closer)? {
            Ok(())
        } else {
            self.miss(Fault::NoCloser, self.expected(&format!("`{closer}`")))
        }
    }

    fn error(&self, message: String) -> SyntaxError {
        SyntaxError::new(message, self.span)
    }

    fn expected(&self, what: &str) -> SyntaxError {
        match self.token {
            Token::End => {
                let end = self.previous.end;
                SyntaxError::new(format!("expected {what}, but the text ends"), Span { start: end, end })
            }
            Token::Literal(_) | Token::ArrayStart | Token::BytesStart => {
                self.error(format!("expected {what}, found a literal"))
            }
            _ => self.error(format!("expected {what}, found `{}`", self.token_text())),
        }
    }

    fn keywords<T>(&mut self, mut argument: impl FnMut(&mut Self) -> Result<T>) -> Result<(&'a str, Vec<T>)> {
        let (mut selector, mut arguments) = (String::new(), Vec::new());
        while let Token::Keyword(keyword) = self.token {
            selector += keyword;
            self.take_selector()?;
            arguments.push(argument(self)?);
        }
        Ok((self.arena.alloc_str(&selector), arguments))
    }

    /// A selector of any kind with its arguments, as in a message pattern or a pragma.
    fn message_of<T>(
        &mut self,
        what: &str,
        mut argument: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<(&'a str, Vec<T>)> {
        match self.token {
            Token::Name(selector) => self.take_selector().map(|()| (selector, Vec::new())),
            Token::Binary(selector) => {
                self.take_selector()?;
                Ok((selector, vec![argument(self)?]))
            }
            Token::Keyword(_) => self.keywords(argument),
            _ => self.miss(Fault::NoSelector, self.expected(what)).map(|()| ("", Vec::new())),
        }
    }

    // Declarations

    /// The pragmas and temporaries before the first statement, in any order.
    fn declarations(
        &mut self,
        error_names: &mut Vec<Name<'a>>,
        temporaries: &mut Vec<Name<'a>>,
    ) -> Result<Vec<(Pragma, Span)>> {
        let mut pragmas = Vec::new();
        loop {
            if self.is_at_operator('<') {
                pragmas.push(self.pragma(error_names)?);
            } else if self.is_at_operator('|') {
                temporaries.extend(self.temporaries()?);
            } else if !self.skip('.')? {
                return Ok(pragmas);
            }
        }
    }

    fn declared_name(&mut self) -> Result<Name<'a>> {
        let Token::Name(text) = self.token else {
            self.miss(Fault::NoName, self.expected("a variable name"))?;
            return Ok(Name { text: "", span: self.here() });
        };
        if RESERVED.contains(&text) {
            self.report(self.error(format!("`{text}` is reserved, and cannot be declared")))?;
        }
        self.take_variable()?;
        Ok(Name { text, span: self.previous })
    }

    fn temporaries(&mut self) -> Result<Vec<Name<'a>>> {
        let (start, mut names) = (self.start(), Vec::new());
        if self.skip_operator('|')? {
            while let Token::Name(_) = self.token {
                names.push(self.declared_name()?);
            }
            if !self.skip_operator('|')? {
                self.miss(Fault::NoCloser, self.expected("a variable name or `|`"))?;
            }
            self.wrap(start, PartKind::Temporaries);
        }
        Ok(names)
    }

    /// A primitive's `error:` part declares a variable, which is added to `error_names`.
    fn pragma(&mut self, error_names: &mut Vec<Name<'a>>) -> Result<(Pragma, Span)> {
        let (start, opener) = (self.start(), self.span);
        self.skip_operator('<')?;
        let is_primitive = self.token == Token::Keyword("primitive:");
        let (selector, arguments) = self.message_of("the selector of a pragma", |parser| {
            let names_error = is_primitive && &parser.text[parser.previous.range()] == "error:";
            if names_error && let Token::Name(_) = parser.token {
                let name = parser.declared_name()?;
                error_names.push(name);
                return Ok(Literal::Symbol(name.text.into()));
            }
            parser.pragma_argument()
        })?;
        if !self.skip_operator('>')? {
            self.miss(Fault::NoCloser, self.expected("`>`"))?;
        }
        self.wrap(start, PartKind::Pragma);
        Ok((Pragma { selector: selector.into(), arguments }, opener.through(self.previous)))
    }

    fn pragma_argument(&mut self) -> Result<Literal> {
        match (self.literal()?, &self.token) {
            (Some(literal), _) => Ok(literal),
            (None, &Token::Name(name)) if name.starts_with('`') => {
                self.take_variable().map(|()| Literal::Nil)
            }
            (None, &Token::Name(name)) => {
                let symbol = || Literal::Symbol(name.into());
                self.take(|| PartKind::Literal(symbol())).map(|()| symbol())
            }
            (None, _) => self.miss(Fault::NoLiteral, self.expected("a literal")).map(|()| Literal::Nil),
        }
    }

    fn new_block(
        &mut self,
        span: Span,
        arguments: &[Name<'a>],
        temporaries: &[Name<'a>],
        statements: &[Node<'a>],
    ) -> Result<&'a Block<'a>> {
        for names in [arguments, temporaries] {
            let mut seen = HashSet::new();
            if let Some(name) = names.iter().find(|name| !name.text.is_empty() && !seen.insert(name.text)) {
                self.report(SyntaxError::new(format!("`{}` is declared twice", name.text), name.span))?;
            }
        }
        Ok(self.arena.alloc(Block {
            span,
            arguments: self.arena.alloc_slice_copy(arguments),
            temporaries: self.arena.alloc_slice_copy(temporaries),
            statements: self.arena.alloc_slice_copy(statements),
            scope: Cell::new(0),
        }))
    }

    // Statements and expressions

    fn is_at_closer(&self) -> bool {
        matches!(self.token, Token::End | Token::Punctuation(')' | ']' | '}'))
    }

    fn statements(&mut self, within: Within) -> Result<Vec<Node<'a>>> {
        let mut statements = Vec::new();
        loop {
            while self.skip('.')? {}
            match self.token {
                Token::End => return Ok(statements),
                Token::Binary(_) if within == Within::Script && self.is_at_operator('|') => {
                    return Ok(statements);
                }
                Token::Punctuation(closer) if within == (Within::Brackets { closer }) => {
                    return Ok(statements);
                }
                Token::Punctuation(stray @ (')' | ']' | '}')) => {
                    let error = match within {
                        Within::Brackets { closer } => self.expected(&format!("`{closer}`")),
                        _ => self.error(format!("this `{stray}` closes nothing")),
                    };
                    self.reject(Fault::StrayCloser, error)?;
                }
                _ => statements.push(self.statement()?),
            }
        }
    }

    fn statement(&mut self) -> Result<Node<'a>> {
        let (start, first) = (self.start(), self.span);
        let returns = self.skip('^')?;
        let mut node = self.expression()?;
        if returns {
            self.wrap(start, PartKind::Return);
            node = self.node(first, Kind::Return(self.arena.alloc(node)));
        }
        if !self.is_at_closer() && !self.is_at('.') {
            self.miss(Fault::NoPeriod, self.expected("a message or a period"))?;
        }
        Ok(node)
    }

    /// A node that runs from `start` to the last token taken.
    fn node(&self, start: Span, kind: Kind<'a>) -> Node<'a> {
        Node { span: start.through(self.previous), kind }
    }

    fn expression(&mut self) -> Result<Node<'a>> {
        if self.depth >= MAX_NESTING {
            return Err(
                self.error(format!("this expression is nested too deeply: the limit is {MAX_NESTING}"))
            );
        }
        self.depth += 1;
        let node = match self.token {
            Token::Name(name) if self.lexer.is_before_assignment() => self.assignment(name),
            Token::Assign => self.assignment(""),
            _ => self.cascade(),
        };
        self.depth -= 1;
        node
    }

    /// The name is empty if there is none.
    fn assignment(&mut self, name: &'a str) -> Result<Node<'a>> {
        if RESERVED.contains(&name) {
            self.report(self.error(format!("cannot assign to `{name}`")))?;
        }
        let (start, target) = (self.start(), self.reference(name));
        match name {
            "" => self.miss(Fault::NoTarget, self.expected("an expression"))?,
            _ => self.take_variable()?,
        }
        self.advance()?;
        let value = self.expression()?;
        self.wrap(start, PartKind::Assignment);
        Ok(self.node(target.name.span, Kind::Assign(target, self.arena.alloc(value))))
    }

    fn reference(&self, text: &'a str) -> &'a Reference<'a> {
        let name = Name { text, span: self.span };
        self.arena.alloc(Reference { name, meaning: Cell::new(Meaning::Binding) })
    }

    fn cascade(&mut self) -> Result<Node<'a>> {
        let (start, first) = (self.start(), self.span);
        let primary = self.primary()?;
        let mut messages = self.messages(start)?;
        if !self.is_at(';') {
            return Ok(self.sends(primary, &messages));
        }
        let mut runs: Vec<&[Message]> = Vec::new();
        match messages.pop() {
            Some(last) => runs.push(self.arena.alloc([last])),
            None => self.miss(Fault::NoFirstMessage, self.expected("a message before a cascade"))?,
        }
        let receiver = self.sends(primary, &messages);
        while self.skip(';')? {
            let run = if self.is_at_selector() { self.messages(self.start())? } else { Vec::new() };
            if run.is_empty() {
                self.miss(Fault::NoMessage, self.expected("a message"))?;
            }
            runs.push(self.arena.alloc_slice_copy(&run));
        }
        self.wrap(start, PartKind::Cascade);
        Ok(self.node(first, Kind::Cascade(self.arena.alloc(receiver), self.arena.alloc_slice_copy(&runs))))
    }

    fn is_at_selector(&self) -> bool {
        matches!(self.token, Token::Name(_) | Token::Binary(_) | Token::Keyword(_))
    }

    /// Only the first of a run of messages can have a block as its receiver, and only the last can be
    /// a keyword message, so no other can be inlined.
    fn sends(&self, receiver: Node<'a>, messages: &[Message<'a>]) -> Node<'a> {
        let inlined = |receiver: Node<'a>, message: &Message<'a>| {
            let control = self.arena.alloc(inlining::control(receiver, message, &self.constants)?);
            Some(Node {
                span: receiver.span.through(message.span),
                kind: Kind::Control(control, message.span),
            })
        };
        let sent = |receiver: Node<'a>, messages: &[Message<'a>]| match messages.last() {
            None => receiver,
            Some(last) => Node {
                span: receiver.span.through(last.span),
                kind: Kind::Sends(self.arena.alloc(receiver), self.arena.alloc_slice_copy(messages)),
            },
        };
        let (receiver, messages) = match messages.first().and_then(|first| inlined(receiver, first)) {
            Some(node) => (node, &messages[1..]),
            None => (receiver, messages),
        };
        let last = messages.split_last().and_then(|(last, before)| inlined(sent(receiver, before), last));
        last.unwrap_or_else(|| sent(receiver, messages))
    }

    /// Unary messages, then binary ones, then at most one keyword message. Their receiver began at `start`.
    fn messages(&mut self, start: Start) -> Result<Vec<Message<'a>>> {
        let mut messages = self.binary_messages(start)?;
        if let Token::Keyword(_) = self.token {
            let first = self.span;
            let (selector, arguments) = self.keywords(|parser| parser.operand(Self::binary_messages))?;
            self.wrap(start, PartKind::Message);
            messages.push(self.message(first, selector, &arguments));
        }
        Ok(messages)
    }

    fn binary_messages(&mut self, start: Start) -> Result<Vec<Message<'a>>> {
        let mut messages = self.unary_messages(start)?;
        while let Token::Binary(selector) = self.token {
            let first = self.span;
            self.take_selector()?;
            let argument = self.operand(Self::unary_messages)?;
            self.wrap(start, PartKind::Message);
            messages.push(self.message(first, selector, &[argument]));
        }
        Ok(messages)
    }

    fn unary_messages(&mut self, start: Start) -> Result<Vec<Message<'a>>> {
        let mut messages = Vec::new();
        loop {
            match self.token {
                Token::Name(name) if self.lexer.is_before_assignment() => {
                    self.report(self.error(format!("expected a period before the assignment to `{name}`")))?;
                    return Ok(messages);
                }
                Token::Name(selector) => {
                    self.take_selector()?;
                    self.wrap(start, PartKind::Message);
                    messages.push(self.message(self.previous, selector, &[]));
                }
                Token::PatternBlockStart => {
                    self.block('}')?;
                    self.wrap(start, PartKind::Guard);
                }
                _ => return Ok(messages),
            }
        }
    }

    fn message(&self, start: Span, selector: &'a str, arguments: &[Node<'a>]) -> Message<'a> {
        Message {
            selector,
            arguments: self.arena.alloc_slice_copy(arguments),
            span: start.through(self.previous),
        }
    }

    fn operand(&mut self, messages: fn(&mut Self, Start) -> Result<Vec<Message<'a>>>) -> Result<Node<'a>> {
        let start = self.start();
        let primary = self.primary()?;
        let messages = messages(self, start)?;
        Ok(self.sends(primary, &messages))
    }

    fn primary(&mut self) -> Result<Node<'a>> {
        let (start, first) = (self.start(), self.span);
        if let Some(literal) = self.literal()? {
            self.constants.push(literal);
            return Ok(self.node(first, Kind::Constant(self.constants.len() - 1)));
        }
        let kind = match self.token {
            Token::Name(name) => {
                let kind = match name {
                    "self" => Kind::Receiver,
                    "super" => Kind::Super,
                    "thisContext" => Kind::Context,
                    _ => Kind::Read(self.reference(name)),
                };
                self.take_variable().map(|()| kind)?
            }
            Token::Punctuation('[') => Kind::Block(self.block(']')?),
            Token::PatternBlockStart => Kind::Block(self.block('}')?),
            Token::Punctuation('(') => {
                self.advance()?;
                let inner = self.expression()?;
                self.close(')', first)?;
                self.wrap(start, PartKind::Parentheses);
                inner.kind
            }
            Token::Punctuation('{') => {
                self.advance()?;
                let elements = self.statements(Within::Brackets { closer: '}' })?;
                self.close('}', first)?;
                self.wrap(start, PartKind::Brace);
                Kind::Brace(self.arena.alloc_slice_copy(&elements))
            }
            _ => self.no_expression().map(|()| Kind::Receiver)?,
        };
        Ok(self.node(first, kind))
    }

    /// Any other token starts a message or ends an expression, so some rule will take it.
    #[cold]
    fn no_expression(&mut self) -> Result<()> {
        let error = self.expected("an expression");
        if self.is_at(':') {
            self.reject(Fault::StrayColon, error)
        } else {
            self.miss(Fault::NoExpression, error)
        }
    }

    fn block(&mut self, closer: char) -> Result<&'a Block<'a>> {
        let (start, opener) = (self.start(), self.span);
        self.advance()?;
        let arguments = self.parameters()?;
        let temporaries = self.temporaries()?;
        let statements = self.statements(Within::Brackets { closer })?;
        self.close(closer, opener)?;
        self.wrap(start, PartKind::Block);
        self.new_block(opener.through(self.previous), &arguments, &temporaries, &statements)
    }

    fn parameters(&mut self) -> Result<Vec<Name<'a>>> {
        let (start, mut names) = (self.start(), Vec::new());
        while self.skip(':')? {
            // In `[:a:b | ]` the first name has swallowed the next colon.
            if let Token::Keyword(keyword) = self.token {
                self.token = Token::Name(&keyword[..keyword.len() - 1]);
                self.lexer.position -= 1;
            }
            names.push(self.declared_name()?);
        }
        if !names.is_empty() && !self.skip_operator('|')? && !self.is_at_closer() {
            self.miss(Fault::NoBar, self.expected("`|` after the arguments of a block"))?;
        }
        self.wrap(start, PartKind::Parameters);
        Ok(names)
    }
}
