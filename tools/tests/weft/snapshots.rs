//! Saving a running program, and going on with it.

use crate::command::{Outcome, Scratch};
use std::fs;
use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::time::Duration;

const SETTINGS: [&[&str]; 7] = [
    &["--mode", "auto", "--cores", "2"],
    &["--mode", "native", "--cores", "8"],
    &["--mode", "threaded", "--cores", "1"],
    &["--mode", "threaded", "--cores", "8", "--stress", "collect,stack"],
    &["--mode", "native", "--cores", "2", "--stress", "mark"],
    &["--mode", "native", "--cores", "1", "--stress", "drop"],
    &["--mode", "auto", "--cores", "2", "--stress", "optimize"],
];

fn run(scratch: &Scratch, options: &[&str], file: &str) -> Outcome {
    scratch.weft(&[options, &[file]].concat())
}

/// Under each setting, `program` saves app.image and prints `false` and then `rest`.
/// Under each setting again, the image prints `true` and then the same.
fn check_every_pair(program: &str, rest: &str) {
    let scratch = Scratch::with(&[("app.st", program)]);
    for saving in SETTINGS {
        run(&scratch, saving, "app.st").prints(&format!("false\n{rest}"));
        for resuming in SETTINGS {
            println!("saved with {saving:?}, resumed with {resuming:?}");
            run(&scratch, resuming, "app.image").prints(&format!("true\n{rest}"));
        }
    }
}

#[test]
fn fifty_thousand_native_activations_go_on() {
    check_every_pair(include_str!("snapshots/deep.st"), "#(1250025000 2500050000 50)\n");
}

#[test]
fn processes_timers_continuations_and_coroutines_go_on() {
    let rest =
        "#(#woken #resumed #locked #next #next)\n#(2 3)\n#(10 20)\n#(1 2 3)\n#timer\n#late\n#cleaned\n";
    check_every_pair(include_str!("snapshots/running.st"), rest);
}

#[test]
fn a_block_of_an_overwritten_method_goes_on_as_it_was_made() {
    let program = "Object compile: 'adder: n ^ [ :x | [ x + n + 100 ] value ]'.
        block := nil adder: 20.
        { block method. block compiledBlock } do: [ :code |
            code beWritableObject; instVarAt: 1 put: #[ 255 ]; instVarAt: 2 put: nil ].
        (Smalltalk snapshotTo: 'app.image') printNl.
        (block value: 3) printNl";
    let scratch = Scratch::with(&[("app.st", program)]);
    scratch.weft(&["app.st"]).prints("false\n123\n");
    scratch.weft(&["app.image"]).prints("true\n123\n");
}

#[test]
fn a_resumed_program_can_save_again_and_has_new_arguments() {
    let program = "count := 0.
        [ Smalltalk snapshotTo: 'app.image' ] whileTrue: [ { count := count + 1. Smalltalk arguments } printNl ]";
    let scratch = Scratch::with(&[("app.st", program)]);
    scratch.weft(&["app.st", "old"]).prints("");
    scratch.weft(&["app.image", "one"]).prints("#(1 #('one'))\n");
    scratch.weft(&["app.image", "two"]).prints("#(2 #('two'))\n");
}

#[test]
fn files_come_back_closed() {
    let scratch = Scratch::with(&[("app.st", include_str!("snapshots/files.st")), ("in.txt", "abc")]);
    scratch.weft(&["app.st"]).prints("");
    scratch.weft(&["app.image"]).prints("#(true true)\n#(true true)\n'abc'\n");
    assert_eq!(fs::read_to_string(scratch.path("out.txt")).unwrap(), "before");
}

const SAVE_OR_REPORT: &str =
    "([ Smalltalk snapshotTo: Smalltalk arguments first ] on: Error do: [ :e | e messageText ]) displayNl";

#[test]
fn a_failed_save_is_an_error_and_leaves_the_old_image() {
    let scratch = Scratch::with(&[("app.st", SAVE_OR_REPORT)]);
    scratch.weft(&["app.st", "app.image"]).prints("false\n");
    let old = fs::read(scratch.path("app.image")).unwrap();
    let refuses = |outcome: Outcome, cause: &str| {
        assert!(outcome.stdout.starts_with("Cannot save") && outcome.stdout.contains(cause), "{outcome:?}");
    };
    refuses(scratch.weft(&["app.st", "absent/app.image"]), "No such file");

    // A limit on the size of files fails the write half way, as a full disk does.
    refuses(scratch.finish(&mut scratch.shell("ulimit -f 64; exec \"$0\" app.st app.image")), "too large");
    assert!(fs::read(scratch.path("app.image")).unwrap() == old);
    let names: Vec<_> =
        scratch.path("").read_dir().unwrap().map(|entry| entry.unwrap().file_name()).collect();
    assert!(names.iter().all(|name| !name.to_string_lossy().ends_with(".tmp")), "{names:?}");
}

#[test]
fn a_kill_during_a_save_leaves_a_whole_image() {
    let program = "ballast := (1 to: 20000) collect: [ :each | each printString ].
        [ Smalltalk snapshotTo: 'app.image' ] whileFalse: [ #saved printNl. Stdio stdout flush ].
        (ballast sum: [ :each | each asNumber ]) printNl";
    let scratch = Scratch::with(&[("app.st", program)]);
    // The program does nothing but save, so each of these scattered moments is within one.
    for moment in (0..40).map(|turn| Duration::from_micros(turn * 7919 % 40_000)) {
        let mut child = scratch.command(&["app.st"]).stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        assert_eq!(lines.next().unwrap().unwrap(), "#saved");
        std::thread::sleep(moment);
        child.kill().unwrap();
        child.wait().unwrap();
        scratch.weft(&["app.image"]).prints("200010000\n");
    }
}
