//! Every form of literal, against its value as `Literal` prints it.

use crate::script;
use weft_compiler::compile_som_method;

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    for (source, printed) in cases {
        let listing = script(source).unwrap_or_else(|error| panic!("{source}: {error}")).code.to_string();
        assert_eq!(listing, format!("0 PushLiteral {printed}\n1 Return\n"), "{source}");
    }
}

#[test]
fn integers() {
    check(&[
        ("007", "7"),
        ("-12", "-12"),
        ("123456789012345678901234567890", "123456789012345678901234567890"),
        ("16rFF", "255"),
        ("16rff", "255"),
        ("-16r10", "-16"),
        ("16r-10", "-16"),
        ("36rZZ", "1295"),
        ("1e3", "1000"),
        ("2r101e2", "20"),
        ("100e-2", "1"),
    ]);
}

#[test]
fn fractions_and_scaled_decimals() {
    check(&[("25e-2", "1/4"), ("1.25s", "5/4s2"), ("3s", "3/1s0"), ("-0.5s4", "-1/2s4")]);
}

#[test]
fn floats() {
    check(&[
        ("0.1", "0.1"),
        ("-0.0", "-0.0"),
        ("1.5e2", "150.0"),
        ("1.5d-2", "0.015"),
        ("2r1.1", "1.5"),
        ("16r0.C", "0.75"),
        ("2r1.0e-1074", "5e-324"),
        ("2r1.0e-1075", "0.0"),
        ("2r1.1e-1075", "5e-324"),
        ("2r1.0e1024", "inf"),
        ("1.7976931348623157e308", "1.7976931348623157e308"),
    ]);
}

#[test]
fn characters_strings_and_symbols() {
    check(&[
        ("$a", "$a"),
        ("$'", "$'"),
        ("$ ", "$ "),
        ("$😀", "$😀"),
        ("''", "''"),
        ("'it''s \"λ\" \\n'", "'it''s \"λ\" \\n'"),
        ("#at:put:", "#at:put:"),
        ("#->", "#->"),
        ("#'two words'", "#'two words'"),
        ("##élan", "#élan"),
    ]);
}

#[test]
fn arrays() {
    check(&[
        ("#()", "#()"),
        ("#(nil true false #nil)", "#(nil true false #nil)"),
        ("#(a b: c:d: + -1 - 1)", "#(#a #b: #c:d: #+ -1 #- 1)"),
        ("#((1) #(2) #[3] $) ')' \"(\")", "#(#(1) #(2) #[3] $) ')')"),
        ("#(. ; ^ := {)", "#(#. #; #^ #:= #{)"),
        ("#[0 16rFF]", "#[0 255]"),
    ]);
}

#[test]
fn a_number_ends_where_a_message_or_statement_starts() {
    let literals = |source| {
        let literals = script(source).unwrap().code.literals;
        literals.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(literals("3-2"), "3 2 #-");
    assert_eq!(literals("3--2"), "3 -2 #-");
    assert_eq!(literals("1@-2"), "1 -2 #@");
    assert_eq!(literals("2raisedTo:3"), "2 3 #raisedTo:");
    assert_eq!(literals("2even"), "2 #even");
    assert_eq!(literals("2sqrt"), "2 #sqrt");
    assert_eq!(literals("X := 1.Y"), "1 <X> <Y>");
    assert_eq!(literals("0.0 = -0.0"), "0.0 -0.0 #=");
}

#[test]
fn som_strings_have_escapes() {
    let method = compile_som_method(r"text ^ 'a\tb\\\''", &[""; 0]).unwrap();
    assert_eq!(method.code.literals[0].to_string(), "'a\tb\\'''");
}
