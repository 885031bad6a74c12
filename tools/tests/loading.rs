//! What loading makes of files that need one another, or that are at fault.

use std::fmt::Write;
use std::process::Command;
use std::{env, fs, process};

#[derive(Debug, PartialEq)]
struct Outcome {
    code: i32,
    output: String,
    errors: String,
}

/// Evaluates `source` after loading a folder, named for `test`, that holds `files`.
fn eval(test: &str, files: &[(&str, &str)], options: &[&str], source: &str) -> Outcome {
    let folder = env::temp_dir().join(format!("weft-loading-{test}-{}", process::id()));
    fs::create_dir_all(folder.join("src")).unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.join("src").join(name), text).unwrap());
    let mut command = Command::new(env!("CARGO_BIN_EXE_weft"));
    let done =
        command.current_dir(&folder).args(["eval", "--load", "src"]).args(options).arg(source).output();
    fs::remove_dir_all(folder).unwrap();
    let done = done.unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap().trim_end().to_owned();
    Outcome { code: done.status.code().unwrap(), output: text(done.stdout), errors: text(done.stderr) }
}

fn prints(output: &str) -> Outcome {
    Outcome { code: 0, output: output.into(), errors: String::new() }
}

#[test]
fn superclasses_traits_and_pools_come_first() {
    let user = "Class { #name : 'A', #superclass : 'B', #traits : 'TC', #pools : [ 'D' ] }
        A class >> initialize [ Log add: Limit ]
        A >> all [ ^ { self bump. self bump. Log asArray } ]";
    let parent = "Class { #name : 'B', #superclass : 'Object', #classVars : [ 'Log' ] }
        B class >> initialize [ Log := OrderedCollection with: 0 ]";
    let counter = "Trait { #name : 'TC', #instVars : [ 'count' ] }
        TC >> bump [ ^ count := (count ifNil: [ 0 ]) + 1 ]";
    let pool = "Class { #name : 'D', #superclass : 'SharedPool', #classVars : [ 'Limit' ] }
        D class >> initialize [ Limit := 9 ]";
    let files = [("A.class.st", user), ("B.class.st", parent), ("C.trait.st", counter), ("D.class.st", pool)];
    assert_eq!(eval("order", &files, &[], "A new all"), prints("#(1 2 #(0 9))"));
}

#[test]
fn what_is_missing_is_named_with_its_file() {
    let files = [
        ("A.class.st", "Class { #name : 'A', #superclass : 'Absent' }\nA >> lost [ ^ 1 ]"),
        ("B.class.st", "Class { #name : 'B', #superclass : 'Object', #pools : [ 'Dry' ] }"),
        ("C.class.st", "Class { #name : 'C', #superclass : 'A' }"),
        ("D.class.st", "Class { #name : 'D', #superclass : 'D' }"),
    ];
    let errors = "src/D.class.st:1:1: cannot define D: its superclasses, traits or pools form a cycle
src/A.class.st:1:1: cannot define A: its superclass Absent is missing
src/B.class.st:1:1: cannot define B: its pool Dry is missing
src/C.class.st:1:1: cannot define C: its superclass A could not be loaded";
    assert_eq!(
        eval("missing", &files, &[], "3"),
        Outcome { code: 2, output: "".into(), errors: errors.into() }
    );
}

#[test]
fn keep_going_loads_the_rest() {
    let files = [
        ("A.class.st", "Class { #name : 'A', #superclass : 'Object' }\nA >> bad [ 1 + ]\nA >> good [ ^ 1 ]"),
        ("Set.class.st", "Class { #name : 'Set', #superclass : 'Absent' }\nSet >> size [ ^ 99 ]"),
    ];
    let outcome = eval("rest", &files, &["--keep-going"], "{ A selectors. #() asSet size }");
    assert_eq!((outcome.code, outcome.output.as_str()), (0, "#(#(#good) 0)"));
    assert!(outcome.errors.contains("src/A.class.st:2:") && outcome.errors.contains("Absent"), "{outcome:?}");
}

#[test]
fn a_program_can_take_the_librarys_names() {
    let class = |name| format!("{name} = ( | mine | size = ( ^ #mine ) )\n");
    let names = ["Set", "Dictionary", "Array", "String", "Error", "WriteStream", "Processor", "Binding"];
    let source =
        "{ Set new size. #(1 1 2) asSet size. #(1 1) asBag size. [ 1 / 0 ] on: ZeroDivide do: [ 4 ] }";
    assert_eq!(
        eval("names", &[("All.som", &names.map(class).concat())], &[], source),
        prints("#(#mine 2 2 4)")
    );
}

#[test]
fn a_file_out_is_initialized_once() {
    let text = "Object subclass: #A instanceVariableNames: '' classVariableNames: 'Count' package: 'P'!
!A class methodsFor: 'set-up'!
initialize Count := (Count ifNil: [ 0 ]) + 1! !
A initialize!";
    assert_eq!(eval("once", &[("A.st", text)], &[], "A classVarNamed: #Count"), prints("1"));
}

#[test]
fn ten_thousand_classes_load_with_subclasses_first() {
    let mut text = String::new();
    for n in (1..=10_000).rev() {
        let parent = if n == 1 { "Object".into() } else { format!("C{}", n / 2) };
        writeln!(text, "Class {{ #name : 'C{n}', #superclass : '{parent}', #instVars : [ 'v{n}' ] }}")
            .unwrap();
        writeln!(text, "C{n} >> number [ ^ {n} ]").unwrap();
    }
    let source = "{ C1 allSubclasses size. C10000 new number. C10000 instSize }";
    assert_eq!(eval("many", &[("All.class.st", &text)], &[], source), prints("#(9999 10000 14)"));
}
