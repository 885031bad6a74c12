//! Text that is refused, and how that is shown.

use crate::{method, script, soups};
use insta::assert_snapshot;

#[test]
fn messages() {
    let sources = [
        "",
        "at: ^ 1",
        "a ^ 3 +",
        "a ^ (3 + 4",
        "a ^ [ 3 )",
        "a 3 ]",
        "a ^ 'open",
        "a \"open",
        "a ^ #(1 2",
        "a ^ #[256]",
        "a ^ # 3",
        "a ^ $",
        "a ^ 3 4",
        "a ^ 2r102",
        "a ^ 37r1",
        "a ^ 1e999999999",
        "a ^ 3; b",
        "a ^ `b`",
        "a | t t |",
        "a | self |",
        "a: b b := 1",
        "a nil := 1",
        "a left := 1\n\tright := 2",
        "a [ :x x ]",
        "a <primitive: 1> <primitive: 2>",
        "a <primitive: -1>",
        "a <b: 1",
    ];
    let shown = sources.map(|source| method(source).unwrap_err().render(source, "a.st", 1, 1));
    assert_snapshot!(shown.join("\n\n"));
}

#[test]
fn positions_count_characters_from_where_the_text_starts_in_its_file() {
    let position = |source| {
        let shown = script(source).unwrap_err().render(source, "f.st", 10, 5);
        shown.split(": ").next().unwrap().to_owned()
    };
    assert_eq!(position("'é😀' )"), "f.st:10:10");
    assert_eq!(position("1.\n2.\n )"), "f.st:12:2");
    assert_eq!(position("1.\r\n2.\r )"), "f.st:12:2");
}

#[test]
fn deep_nesting_is_an_error_of_modest_size() {
    for opener in ["(", "[", "{", "#(", "x := ", "a ifTrue: [", "1 + (", "[ :a | a b; c: "] {
        let source = opener.repeat(1_000_000);
        let shown = script(&source).unwrap_err().render(&source, "f.st", 1, 1);
        assert!(shown.contains("nested too deeply") && shown.len() < 1000, "{opener}: {shown}");
    }
}

#[test]
fn nesting_up_to_the_limit_compiles() {
    for (opener, closer) in [("(", ")"), ("[", "]"), ("{", "}"), ("#(", ")"), ("A and: [", "]")] {
        let nested = |depth| format!("{}1{}", opener.repeat(depth), closer.repeat(depth));
        assert!(script(&nested(199)).is_ok(), "{opener}");
        assert!(script(&nested(201)).is_err(), "{opener}");
    }
}

#[test]
fn length_is_not_nesting() {
    for (start, part, end) in [
        ("1", " + 1", ""),
        ("1", " a", ""),
        ("1 a", "; a", ""),
        ("", "A do: [ self ]. ", ""),
        ("{", "1. ", "}"),
        ("#(", "1 ", ")"),
    ] {
        assert!(script(&[start, &part.repeat(20_000), end].concat()).is_ok(), "{part}");
    }
}

#[test]
fn an_activation_must_fit_on_the_stack() {
    let names: String = (0..5000).map(|index| format!("t{index} ")).collect();
    assert_eq!(
        script(&format!("| {names} |")).unwrap_err().message,
        "there are too many variables: the limit is 4096"
    );
    let keywords = format!("A{}", " with: 1".repeat(5000));
    assert!(script(&keywords).unwrap_err().message.contains("too many values"));
}

#[test]
fn numbers_and_blocks_are_refused_just_beyond_their_limits() {
    type Text = fn(usize) -> String;
    let texts: [(Text, _, _); 5] = [
        (|n| format!("1e{n}"), 10_000, "this exponent is too large"),
        (|n| format!("2r1.0e-{n}"), 10_000, "this exponent is too large"),
        (|n| format!("1s{n}"), 10_000, "this scale is too large"),
        (|n| "7".repeat(n), 100_000, "this number has too many digits"),
        (|n| "a := [ ]. ".repeat(n), 65_535, "this code has too many blocks"),
    ];
    for (text, limit, fault) in texts {
        assert!(script(&text(limit)).is_ok(), "{fault}");
        assert_eq!(script(&text(limit + 1)).unwrap_err().message, format!("{fault}: the limit is {limit}"));
    }
}

/// Most soups are refused, and none may trip the verifier.
#[test]
fn token_soup_is_compiled_or_refused() {
    let tokens: Vec<_> =
        "[ [ ] ] ( ) { } . . ; ^ | :a a a b := left self super nil true 1 -1 1.5 $a 'λ' #( #s + \
                          ifTrue: ifFalse: and: or: ifNil: ifNotNil: whileTrue: repeat to: do: isNil \""
            .split(' ')
            .collect();
    let mut compiled = 0;
    for source in soups(&tokens).take(50_000) {
        match script(&source) {
            Ok(_) => compiled += 1,
            Err(error) => {
                assert!(!error.render(&source, "f", 1, 1).contains("the compiler made"), "{source}")
            }
        }
    }
    assert!(compiled > 1000);
}
