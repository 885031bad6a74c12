//! The standard streams and open files, as seen from outside the program.

use crate::command::{Scratch, weft};
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

#[test]
fn standard_input_is_utf8_with_any_line_ending() {
    let scratch = Scratch::with(&[]);
    fs::write(scratch.path("input"), b"\xC3\xA9\r\nx\xFFy\nrest").unwrap();
    let mut command = scratch.command(&["eval", "(1 to: 4) collect: [ :each | Stdio stdin nextLine ]"]);
    command.stdin(File::open(scratch.path("input")).unwrap());
    scratch.finish(&mut command).prints("#('é' 'x\u{FFFD}y' 'rest' nil)\n");
}

#[test]
fn a_prompt_is_written_before_input_is_awaited() {
    let scratch = Scratch::with(&[]);
    let source = "'name?' displayNl. Stdio stdin nextLine";
    let mut child =
        scratch.command(&["eval", source]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    assert_eq!(lines.next().unwrap(), "name?");
    child.stdin.take().unwrap().write_all(b"me\n").unwrap();
    assert_eq!(lines.next().unwrap(), "'me'");
    assert!(child.wait().unwrap().success());
}

#[test]
fn output_and_errors_keep_their_order() {
    let scratch = Scratch::with(&[]);
    let both = File::create(scratch.path("both")).unwrap();
    let mut command = scratch.command(&["eval", "Transcript show: 1. Stdio stderr print: 2. 3"]);
    assert!(command.stdout(both.try_clone().unwrap()).stderr(both).status().unwrap().success());
    assert_eq!(fs::read_to_string(scratch.path("both")).unwrap(), "123\n");
}

#[test]
fn processes_do_not_tear_each_others_lines() {
    let source = "done := Semaphore new.
        'abc' do: [ :each | [ 5000 timesRepeat: [ (each asString repeat: 30) displayNl ]. done signal ] fork ].
        3 timesRepeat: [ done wait ]. Smalltalk exit: 0";
    let output = weft(&["eval", "--cores", "3", source]).stdout;
    for letter in ["a", "b", "c"] {
        assert_eq!(output.lines().filter(|line| *line == letter.repeat(30)).count(), 5000);
    }
}

#[test]
fn a_file_left_open_is_flushed_at_exit() {
    let scratch = Scratch::with(&[]);
    scratch.weft(&["eval", "'kept' asFileReference writeStream nextPutAll: 'λ'"]).prints("'λ'\n");
    assert_eq!(fs::read_to_string(scratch.path("kept")).unwrap(), "λ");
}

#[test]
#[cfg(target_os = "linux")]
fn output_that_cannot_be_written_fails_the_program() {
    let full = File::options().write(true).open("/dev/full").unwrap();
    let output = Scratch::with(&[]).command(&["eval", "1"]).stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("No space left"));
}

#[test]
fn files_are_closed_in_a_resumed_image() {
    let scratch = Scratch::with(&[("data", "abc")]);
    let source = "old := 'data' asFileReference readStream.
        (Smalltalk snapshotTo: 'saved') ifTrue: [ new := 'data' asFileReference readStream ]. old next";
    scratch.weft(&["eval", source]).prints("$a\n");
    scratch.weft(&["saved"]).complains(1, &["The stream on data is closed"]);
}
