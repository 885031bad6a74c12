//! Errors in source text, and how they are shown.

use crate::Span;
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub message: String,
    pub span: Span,
}

pub(crate) type Result<T> = std::result::Result<T, SyntaxError>;

/// How much of a line is shown on each side of an error, in bytes. Generated code can have huge lines.
const SHOWN: usize = 100;

impl SyntaxError {
    pub fn new(message: impl Into<String>, span: Span) -> SyntaxError {
        SyntaxError { message: message.into(), span }
    }

    /// The message under `file:line:column`, then the line with the spot marked, with no final newline.
    /// `source` is the compiled text, whose first character is at `line` and `column` of `file`.
    pub fn render(&self, source: &str, file: &str, line: u32, column: u32) -> String {
        let start = source.floor_char_boundary(self.span.start as usize);
        let before = &source[..start];
        let line_start = before.rfind(['\n', '\r']).map_or(0, |index| index + 1);
        let line_end = source[start..].find(['\n', '\r']).map_or(source.len(), |index| start + index);
        let breaks = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let line = line as usize + breaks;
        let column = if breaks == 0 { column as usize } else { 1 } + before[line_start..].chars().count();

        let from = source.floor_char_boundary(start.saturating_sub(SHOWN)).max(line_start);
        let to = source.floor_char_boundary(start + SHOWN).min(line_end);
        let end = source.floor_char_boundary(self.span.end as usize).clamp(start, to);
        let snippet = Snippet::source(&source[from..to])
            .line_start(line)
            .annotation(AnnotationKind::Primary.span(start - from..end - from));
        let level = format!("{file}:{line}:{column}: syntax error");
        let report = [Level::ERROR.with_name(&level).primary_title(&self.message).element(snippet)];
        Renderer::plain().render(&report)
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for SyntaxError {}
