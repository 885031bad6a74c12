//! The code that each construct compiles to.

use crate::{method, script};
use insta::assert_snapshot;
use weft_compiler::{Mark, Place, Primitive, Undeclared, compile_script, method_selector};

fn listings(sources: &[&str]) -> String {
    sources.iter().map(|source| format!("{source}\n{}\n", method(source).unwrap().code)).collect()
}

#[test]
fn sends_and_assignments() {
    assert_snapshot!(listings(&[
        "nothing",
        "precedence: a ^ self at: a + 1 negated * 2 put: Global",
        "statements | t | t := 1. left := t. Global := right. t. 3",
        "chain | t | ^ t := left := 1",
        "cascade ^ left add: 1; first size; yourself",
        "supers super one two; three",
        "brace ^ {1. left. thisContext}",
        "tail: n <tailCalls> ^ self tail: n - 1",
    ]));
}

#[test]
fn conditionals() {
    assert_snapshot!(listings(&[
        "effect left ifTrue: [ self run ]",
        "value ^ (left ifFalse: [ 1 ]) size",
        "returns ^ left ifTrue: [ 1 ] ifFalse: [ 2 ]",
        "logic: a (left and: [ right or: [ a ] ]) ifTrue: [ ^ 1 ]",
        "nilTest left isNil ifFalse: [ ^ 1 ]",
        "default ^ left ifNil: [ left := 0 ]",
        "present left ifNotNil: [ :it | it run ]",
        "notInlined: aBlock ^ left ifTrue: aBlock",
    ]));
}

#[test]
fn loops() {
    assert_snapshot!(listings(&[
        "while [ left < right ] whileTrue: [ left := left + 1 ]",
        "up: n 1 to: n do: [ :i | self at: i ]",
        "down left size to: 1 by: -2 do: [ :i | | t | t add: i ]",
        "times left timesRepeat: [ self run ]",
        "forever [ left ifTrue: [ ^ 1 ] ] repeat",
    ]));
}

#[test]
fn closures() {
    assert_snapshot!(listings(&[
        "clean ^ [ :a :b | a <= b ]",
        "copies: a left do: [ :e | e + a ]",
        "shares | n | n := 0. ^ [ n := n + 1 ]",
        "assignedBeforeCapture | n | n := 0. ^ [ n ]",
        "assignedOnALaterTurn | n | 1 to: 2 do: [ :i | n := i. left add: [ n ] ]",
        "home left do: [ :e | e do: [ :f | ^ f ] ]",
    ]));
}

#[test]
fn a_script_declares_the_lower_case_names_that_it_assigns() {
    let source = "x := 1. Y := x. z";
    assert_eq!(
        script(source).unwrap().code.to_string(),
        "0 PushLiteral 1\n1 StoreLocal 1\n2 PushLocal 1\n3 StoreGlobal <Y>\n4 PushGlobal <z>\n5 Return\n"
    );
    let kept = compile_script(source, &[""; 0], Undeclared::Bindings).unwrap();
    assert!(kept.code.to_string().contains("1 StoreGlobal <x>"));
}

#[test]
fn pragmas_set_the_primitive_and_the_mark() {
    assert_eq!(method("a <primitive: 60>").unwrap().primitive, Some(Primitive::Numbered(60)));
    assert_eq!(
        method("a | t | <primitive: 'open' module: 'Files' error: code> ^ code").unwrap().primitive,
        Some(Primitive::Named { name: "open".into(), module: Some("Files".into()) })
    );
    let marked = method("a <handler> <see: #b also: 2>").unwrap();
    assert_eq!(marked.code.body.mark, Mark::Handler);
    assert_eq!(marked.pragmas[1].selector, "see:also:");
    assert_eq!(marked.pragmas[1].arguments.iter().map(ToString::to_string).collect::<Vec<_>>(), ["#b", "2"]);
}

#[test]
fn selectors_come_from_the_pattern() {
    for (source, selector) in [("size ^ 0", "size"), ("<= b ^ 0", "<="), ("at: i put: v", "at:put:")] {
        assert_eq!(method_selector(source).unwrap(), selector);
    }
}

#[test]
fn the_source_map_places_operations_and_variables() {
    let source = "sum: a | t | left do: [ :e | t := e ]. ^ a max: t";
    let code = method(source).unwrap().code;
    let texts: Vec<_> = code.map.ops.iter().map(|span| &source[span.range()]).collect();
    assert_eq!(texts[1..4], ["left", "[ :e | t := e ]", "do: [ :e | t := e ]"]);
    assert_eq!(texts[5..8], ["a", "t", "max: t"]);
    let places: Vec<_> = code.map.variables.iter().map(|each| (each.name.as_str(), each.place)).collect();
    assert_eq!(places, [("a", Place::Local(1)), ("t", Place::Shared { local: 2, index: 0 })]);
}
