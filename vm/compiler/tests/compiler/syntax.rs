//! The record of a text, with and without errors.

use weft_compiler::syntax::{Goal, PartKind, Syntax, read, tokens};
use weft_compiler::{Dialect, Span};

/// Constructs as `Kind(…)`, tokens as their text, and errors as `Fault<text>`.
fn shape(text: &str, goal: Goal, dialect: Dialect) -> String {
    let mut shown: Vec<String> = Vec::new();
    for part in read(text, goal, dialect).unwrap().parts {
        let children = shown.split_off(shown.len() - part.children as usize).join(" ");
        shown.push(match part.kind {
            PartKind::Error(fault, _) => format!("{fault:?}<{}>", &text[part.span.range()]),
            _ if children.is_empty() => text[part.span.range()].into(),
            kind => format!("{kind:?}({children})"),
        });
    }
    shown.join(" ")
}

fn script(text: &str) -> String {
    shape(text, Goal::Script, Dialect::Pharo)
}

#[test]
fn the_record_keeps_what_compiling_drops() {
    assert_eq!(
        shape("at: i <p: -1> |t| ^ (a) ifNil: [:x||y|]; b c", Goal::Method, Dialect::Pharo),
        "Method(Signature(at: i) Pragma(< p: -1 >) Temporaries(| t |) Return(^ Cascade(Message(Parentheses(( a )) \
         ifNil: Block([ Parameters(: x |) Temporaries(| y |) ])) ; Message(Message(b) c))))"
    );
    assert_eq!(script("#(a (1) #[2]).."), "Script(Array(#( a Array(( 1 )) ByteArray(#[ 2 ]) )) . .)");
}

#[test]
fn reading_goes_on_after_an_error() {
    assert_eq!(script("1 + . 2"), "Script(Message(1 + NoExpression<>) . 2)");
    assert_eq!(script("a b\nc := 1"), "Script(Message(a b) NoPeriod<> Assignment(c := 1))");
    assert_eq!(script("{ 1 ) 2"), "Script(Brace({ 1 StrayCloser<)> 2 NoCloser<>))");
    assert_eq!(script("#[1 x] , 'a"), "Script(Message(ByteArray(#[ 1 BadByte<x> ]) , UnclosedString<'a>))");
    let messages = |text| read(text, Goal::Script, Dialect::Pharo).unwrap().errors.len();
    assert_eq!(messages("1 +. self := 2. (3"), 3);
}

#[test]
fn backquotes_belong_to_patterns_only() {
    assert_eq!(
        shape("``@a `k: `#b `{}", Goal::Script, Dialect::Patterns),
        "Script(Message(``@a `k: Guard(`#b Block(`{  }))))"
    );
    assert_eq!(script("`"), "Script(UnknownCharacter<`>)");
}

#[test]
fn comments_are_found_everywhere() {
    let text = r#""a" #( "b""c" 1 ) size "λ""#;
    let comments = read(text, Goal::Script, Dialect::Pharo).unwrap().comments;
    let comments: Vec<_> = comments.iter().map(|span| &text[span.range()]).collect();
    assert_eq!(comments, [r#""a""#, r#""b""c""#, r#""λ""#]);
    let all: Vec<_> = tokens("a: -1 \"b\" ¿", Dialect::Pharo).iter().map(|part| part.span.range()).collect();
    assert_eq!(all, [0..2, 3..5, 6..9, 10..12]);
}

#[test]
fn nesting_is_limited_here_too() {
    for opener in ["(", "[", "{", "#(", ":= ", "`{"] {
        let error = read(&opener.repeat(100_000), Goal::Script, Dialect::Patterns).unwrap_err();
        assert!(error.message.contains("nested too deeply"), "{opener}");
    }
}

fn is_all_recorded(text: &str, syntax: &Syntax) -> bool {
    let tokens = syntax.parts.iter().filter(|part| part.children == 0).map(|part| part.span);
    let mut spans: Vec<Span> = tokens.chain(syntax.comments.iter().copied()).collect();
    spans.sort_by_key(|span| span.start);
    let recorded: String = spans.iter().map(|span| &text[span.range()]).collect();
    recorded.replace(' ', "") == text.replace(' ', "")
}

#[test]
fn any_text_is_recorded_whole_and_starts_with_the_compilers_error() {
    let tokens: Vec<_> =
        "[ ] ( ) { } . ; ^ | || : :a a b := k: < > - self nil 1 -1 2r2 $a 'λ' ' #( #[ # #s \"c\" \" ¿"
            .split(' ')
            .collect();
    for text in crate::soups(&tokens).take(30_000) {
        for (goal, compiled) in [(Goal::Method, crate::method(&text)), (Goal::Script, crate::script(&text))] {
            let syntax = read(&text, goal, Dialect::Pharo).unwrap();
            assert!(is_all_recorded(&text, &syntax), "{text}");
            match syntax.errors.first() {
                Some(first) => assert_eq!(compiled.as_ref().err(), Some(first), "{text}"),
                None => assert!(
                    !syntax.parts.iter().any(|part| matches!(part.kind, PartKind::Error(..))),
                    "{text}"
                ),
            }
        }
    }
}
