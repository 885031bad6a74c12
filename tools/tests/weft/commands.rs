//! `run`, `eval`, `build` and `disasm`, their options and their exit codes.

use crate::command::{Scratch, repository, weft};
use std::ffi::OsStr;
use std::fs::{self, File};
use std::os::unix::ffi::OsStrExt;

const GREETER: (&str, &str) = (
    "src/Greeter.class.st",
    "Class { #name : 'Greeter', #superclass : 'Speaker', #classVars : [ 'Word' ] }
Greeter class >> initialize [ Word := 'Hello' ]
Greeter >> greet: name [ self say: Word , ', ' , name ]",
);
const SPEAKER: (&str, &str) = (
    "src/deep er/Spéaker.class.st",
    "Class { #name : 'Speaker', #superclass : 'Object' }\nSpeaker >> say: text [ text displayNl ]",
);

#[test]
fn eval_prints_the_value() {
    weft(&["eval", "3 + 4"]).prints("7\n");
    weft(&["eval", "-3 abs printString"]).prints("'3'\n");
    weft(&["eval", ""]).prints("nil\n");
    weft(&["--mode", "threaded", "eval", "^ 1. 2"]).prints("1\n");
}

#[test]
fn the_example_runs() {
    let outcome = weft(&[repository().join("examples/fibonacci.st").to_str().unwrap(), "20"]);
    outcome.prints("fibonacci(20) = 6765\n");
}

#[test]
fn what_follows_the_file_is_for_the_script() {
    let scratch = Scratch::with(&[("a.st", "#!/usr/bin/env weft\nSmalltalk arguments printNl")]);
    scratch.weft(&["a.st"]).prints("#()\n");
    scratch.weft(&["a.st", "--help", "é", "-"]).prints("#('--help' 'é' '-')\n");
    scratch.weft(&["run", "--cores", "1", "a.st", "--mode", "x"]).prints("#('--mode' 'x')\n");
}

#[test]
fn a_dash_is_standard_input() {
    let scratch = Scratch::with(&[("a.st", "Smalltalk arguments printNl")]);
    let input = File::open(scratch.path("a.st")).unwrap();
    scratch.finish(scratch.command(&["-", "x"]).stdin(input)).prints("#('x')\n");
}

#[test]
fn a_file_out_runs_its_do_its() {
    let text = "!Integer methodsFor: 'a'!\ndouble ^ self * 2! !\n21 double printNl!\n";
    Scratch::with(&[("a.cs", text)]).weft(&["a.cs"]).prints("42\n");
}

#[test]
fn load_takes_folders_and_named_scripts() {
    let scratch = Scratch::with(&[GREETER, SPEAKER, ("src/a.st", "#a printNl"), ("b.st", "#b printNl")]);
    scratch.weft(&["eval", "--load", "src", "Greeter new greet: 'you'. 0"]).prints("Hello, you\n0\n");
    scratch.weft(&["--load", "b.st", "--load", "src/a.st", "b.st"]).prints("#b\n#a\n#b\n");
}

#[test]
fn exit_codes() {
    weft(&["eval", "Smalltalk exit: 42"]).complains(42, &[]);
    weft(&["eval", "nil foo"]).complains(1, &["foo", "<eval>:1"]);
    weft(&["missing.st"]).complains(2, &["cannot read missing.st"]);
    weft(&["evl", "1"]).complains(2, &["no command or file named `evl`"]);
    weft(&["."]).complains(2, &["is a folder"]);
    weft(&["eval", "--load", "missing", "1"]).complains(2, &["cannot read missing"]);
    weft(&["eval", "--mode", "fast", "1"]).complains(2, &["auto, native, threaded"]);
    weft(&["eval", "--max-heap", "lots", "1"]).complains(2, &["64M"]);
    weft(&["eval", "--cores", "0", "1"]).complains(2, &["--cores"]);
    weft(&["eval"]).complains(2, &["<SOURCE>"]);
}

#[test]
fn a_syntax_error_is_marked_and_nothing_runs() {
    let outcome = Scratch::with(&[("a.st", "1 printNl.\nx := (3 + ) * 2")]).weft(&["a.st"]);
    let shown = "a.st:2:11: syntax error: expected an expression, found `)`\n  |\n2 | x := (3 + ) * 2\n  |           ^\n";
    assert_eq!((outcome.code, &*outcome.stdout, &*outcome.stderr), (Some(2), "", shown));
}

#[test]
fn keep_going_loads_the_rest() {
    let broken = ("src/Integer.extension.st", "Integer >> bad [ ^ 1 + ]\nInteger >> good [ ^ #good ]");
    let scratch = Scratch::with(&[GREETER, broken]);
    let complaints = ["Greeter.class.st:1:1", "Speaker is missing", "Integer.extension.st:1:"];
    scratch.weft(&["eval", "--load", "src", "1 good"]).complains(2, &complaints);
    let outcome = scratch.weft(&["eval", "--keep-going", "--load", "src", "1 good"]);
    outcome.complains(0, &complaints);
    assert_eq!(outcome.stdout, "#good\n");
}

#[test]
fn a_built_image_runs_without_its_sources() {
    let scratch =
        Scratch::with(&[GREETER, SPEAKER, ("setup.st", "#building printNl. Smalltalk at: #Kept put: 5")]);
    let main = "Greeter new greet: Smalltalk arguments first";
    scratch.weft(&["build", "src", "setup.st", "-o", "app", "--main", main]).prints("#building\n");
    fs::remove_dir_all(scratch.path("src")).unwrap();
    for mode in ["auto", "native", "threaded"] {
        scratch.weft(&["--mode", mode, "app", "world"]).prints("Hello, world\n");
    }
    scratch.weft(&["eval", "--image", "app", "{ Greeter superclass name. Kept }"]).prints("#(#Speaker 5)\n");
    scratch.weft(&["--image", "app", "app"]).complains(2, &["an image itself"]);
}

#[test]
fn a_failed_build_saves_nothing() {
    let scratch = Scratch::with(&[("bad.st", "1 / 0")]);
    scratch.weft(&["build", "bad.st", "-o", "app"]).complains(1, &["ZeroDivide"]);
    scratch.weft(&["build", "-o", "app", "--main", "1 +"]).complains(2, &["<main>:1:4"]);
    assert!(!scratch.path("app").exists());
    scratch.weft(&["build", "-o", "no/app", "--main", "1"]).complains(2, &["cannot write no/app"]);
}

#[test]
fn an_image_that_cannot_run_is_refused() {
    let scratch = Scratch::with(&[SPEAKER]);
    scratch.weft(&["build", "src", "-o", "app"]).prints("");
    scratch.weft(&["app"]).complains(2, &["--main"]);
    let bytes = fs::read(scratch.path("app")).unwrap();
    fs::write(scratch.path("cut"), &bytes[..bytes.len() / 2]).unwrap();
    scratch.weft(&["cut"]).complains(2, &["cannot start from cut"]);
    scratch.weft(&["eval", "--image", SPEAKER.0, "1"]).complains(2, &["cannot start from src/"]);
}

#[test]
fn disasm_finds_methods_on_either_side() {
    let scratch = Scratch::with(&[GREETER, SPEAKER]);
    for (method, part) in [("Greeter>>greet:", "say:"), ("Greeter class >> #initialize", "Hello")] {
        let outcome = scratch.weft(&["disasm", "--load", "src", method]);
        assert!(outcome.code == Some(0) && outcome.stdout.contains(part), "{outcome:#?}");
    }
    weft(&["disasm", "Nothing>>size"]).complains(2, &["no class named Nothing"]);
    weft(&["disasm", "Object>>zork"]).complains(2, &["Object has no method #zork"]);
    weft(&["disasm", "size"]).complains(2, &["Class>>selector"]);
}

#[test]
fn stats_go_to_standard_error() {
    let outcome = weft(&["eval", "--stats", "--mode", "threaded", "1"]);
    outcome.complains(0, &["threaded methods: ", "native methods: 0", "collections"]);
    assert_eq!(outcome.stdout, "1\n");
}

#[test]
fn help_has_examples_and_shells_have_completions() {
    let help = weft(&["help", "run"]).stdout;
    assert!(
        help.contains("Examples:") && help.contains("--max-heap") && !help.contains("--stress"),
        "{help}"
    );
    assert!(weft(&["completions", "bash"]).stdout.contains("--keep-going"));
}

#[test]
fn no_command_writes_over_its_source() {
    let scratch = Scratch::with(&[("a.st", "1 printNl")]);
    for arguments in [
        &["build", "a.st", "-o", "./a.st"][..],
        &["test", "a.st", "--junit", "a.st"],
        &["profile", "--flame", "a.st", "a.st"],
        &["profile", "--collapsed", "a.st", "--load", "a.st", "-"],
    ] {
        scratch.weft(arguments).complains(2, &["a.st is a source"]);
        assert_eq!(fs::read_to_string(scratch.path("a.st")).unwrap(), "1 printNl");
    }
}

#[test]
fn a_small_limit_on_the_stack_does_not_matter() {
    let scratch = Scratch::with(&[("a.st", &format!("{}1{} printNl", "{".repeat(60), "} first".repeat(60)))]);
    scratch.finish(&mut scratch.shell("ulimit -s 64; RUST_MIN_STACK=1 exec \"$0\" a.st")).prints("1\n");
}

#[test]
fn names_that_are_not_utf8_still_name_their_files() {
    let program = "file := Smalltalk arguments first asFileReference asAbsolute.
        { file contents. (OSEnvironment current at: 'NAME') asFileReference contents.
          file parent children count: #exists. file parent children includes: file } printNl.
        Smalltalk snapshotTo: file fullName";
    let scratch = Scratch::with(&[("in/other", "")]);
    let (script, data) = (OsStr::from_bytes(b"\xff.st"), OsStr::from_bytes(b"in/caf\xe9"));
    fs::write(scratch.path("").join(script), program).unwrap();
    fs::write(scratch.path("").join(data), "text").unwrap();
    scratch
        .finish(scratch.command(&[]).args([script, data]).env("NAME", data))
        .prints("#('text' 'text' 2 true)\n");
    scratch.finish(scratch.command(&[]).arg(data)).prints("");
    scratch.finish(scratch.command(&["eval"]).arg(script)).complains(2, &["UTF-8"]);
}

#[test]
fn a_limit_on_address_space_leaves_native_code_and_threads_or_is_reported() {
    let scratch =
        Scratch::with(&[("a.st", "((1 to: 4) parallelCollect: [ :n | (1 to: n * 1000) sum ]) last printNl")]);
    let under = |kilobytes: u32| {
        let line = format!("ulimit -v {kilobytes}; exec \"$0\" --mode native --cores 4 --stats a.st");
        scratch.finish(&mut scratch.shell(&line))
    };
    for outcome in [1_800_000, 2_400_000, 4_000_000, 8_000_000].map(under) {
        assert_eq!((outcome.code, &outcome.stdout[..]), (Some(0), "8002000\n"), "{}", outcome.stderr);
        let is_native =
            outcome.stderr.contains("native methods: ") && !outcome.stderr.contains("native methods: 0");
        assert!(is_native || cfg!(not(target_arch = "x86_64")), "{}", outcome.stderr);
    }
    let refused = under(1_000_000);
    assert!(refused.code != Some(0) && refused.stderr.contains("`ulimit -v` allows 976"), "{refused:?}");
}
