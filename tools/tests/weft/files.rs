//! Files that are not plain, and the programs that a program starts, as seen from outside.

use crate::command::{Outcome, Scratch, repository, weft};
use nix::fcntl::{FcntlArg, OFlag, fcntl};
use std::fs;
use std::io::{self, Write};
use std::os::unix::fs::{FileTypeExt, MetadataExt};
use std::path::Path;
use std::time::Duration;

fn shell(scratch: &Scratch, line: &str) -> Outcome {
    scratch.finish(&mut scratch.shell(line))
}

#[test]
fn standard_output_by_name_is_standard_output() {
    let open = "'/dev/stdout' asFileReference writeStreamDo:";
    let scratch = Scratch::with(&[
        ("many.st", &format!("{open} [ :s | 100000 timesRepeat: [ s << 'hello'; lf ] ]")),
        ("mixed.st", &format!("1 printNl. {open} [ :s | s truncate; print: 2; lf ]. 3 printNl")),
    ]);
    shell(&scratch, "(\"$0\" many.st; echo $? >code) | head -1; cat code").prints("hello\n141\n");
    scratch.weft(&["mixed.st"]).prints("1\n2\n3\n");
}

#[test]
fn a_named_pipe_waits_for_its_reader_and_notices_when_it_leaves() {
    let write = "'pipe' asFileReference writeStreamDo: [ :s | Smalltalk arguments first asInteger timesRepeat: [ s << 'ab' ] ]";
    let scratch = Scratch::with(&[("write.st", write)]);
    shell(&scratch, "mkfifo pipe; \"$0\" write.st 1 & sleep 0.3; timeout 60 cat pipe; wait").prints("ab");
    shell(&scratch, "head -c 1 pipe & \"$0\" write.st 500000").complains(1, &["Broken pipe"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_move_to_another_device_keeps_what_mv_keeps() {
    let (scratch, other) = (Scratch::with(&[("a/file", "x")]), tempfile::tempdir_in("/dev/shm").unwrap());
    let status = |path: &Path| fs::symlink_metadata(path).unwrap();
    assert_ne!(status(&scratch.path("a")).dev(), status(other.path()).dev(), "this needs two devices");
    let prepare = "cd a; ln file twin; ln -s nowhere link; mkfifo pipe; chmod 604 file; chmod 700 .";
    shell(&scratch, &format!("{prepare}; touch -h -d @1000000 . file link")).prints("");
    let source = format!("'a' asFileReference moveTo: '{}'; basename", other.path().display());
    scratch.weft(&["eval", &source]).prints("'a'\n");
    let [moved, file, twin, link, pipe] =
        ["a", "a/file", "a/twin", "a/link", "a/pipe"].map(|name| status(&other.path().join(name)));
    assert_eq!((moved.mode() & 0o777, file.mode() & 0o777, file.len()), (0o700, 0o604, 1));
    assert_eq!([moved.mtime(), file.mtime(), link.mtime()], [1_000_000; 3]);
    assert!(link.is_symlink() && pipe.file_type().is_fifo() && twin.ino() == file.ino());
    assert!(!scratch.path("a").exists());
}

#[test]
fn a_script_and_an_editor_are_awaited_on_a_pipe_that_does_not_block() {
    let request = r#"{"seq":1,"type":"request","command":"initialize","arguments":{}}"#;
    let request = format!("Content-Length: {}\r\n\r\n{request}", request.len());
    for (command, input, expected) in [("-", "42 printNl", "42"), ("dap", &request, r#""success":true"#)] {
        let (scratch, (reader, mut writer)) = (Scratch::with(&[]), io::pipe().unwrap());
        fcntl(&reader, FcntlArg::F_SETFL(OFlag::O_NONBLOCK)).unwrap();
        let outcome = std::thread::scope(|scope| {
            scope.spawn(move || {
                std::thread::sleep(Duration::from_millis(300));
                writer.write_all(input.as_bytes()).unwrap();
            });
            scratch.finish(scratch.command(&[command]).stdin(reader))
        });
        assert!(outcome.code == Some(0) && outcome.stdout.contains(expected), "{outcome:#?}");
    }
}

#[test]
fn children_do_not_inherit_an_ignored_sigpipe() {
    let source = "Object >> inC: line [ ^ self ffiCall: #(int system(String line)) library: LibC ]
        { nil inC: 'kill -PIPE $$'. LibC runCommand: 'kill -PIPE $$' } printNl";
    Scratch::with(&[("a.st", source)]).weft(&["a.st"]).prints("#(13 13)\n");
}

#[test]
fn a_childs_output_comes_in_its_turn() {
    weft(&["eval", "1 printNl. LibC runCommand: 'echo 2'. 3"]).prints("1\n2\n3\n");
}

#[test]
fn a_child_can_be_ended_with_the_program() {
    let source = "OSSUnixSubprocess new command: 'sleep'; arguments: #('600'); terminateOnShutdown; run";
    // `cat` ends only when the child has closed the pipe too.
    shell(&Scratch::with(&[("a.st", source)]), "\"$0\" a.st | timeout 60 cat").prints("");
}

#[test]
fn streams_that_are_dropped_do_not_use_up_the_descriptors() {
    let source = "((1 to: 500) count: [ :each | 'a.st' asFileReference readStream next = $( ]) printNl";
    shell(&Scratch::with(&[("a.st", source)]), "ulimit -n 64; \"$0\" a.st").prints("500\n");
}

#[test]
fn the_first_argument_chooses_a_handler() {
    let source = "Class { #name : 'Greet', #superclass : 'CommandLineHandler' }
        Greet class >> commandName [ ^ 'greet' ]
        Greet >> activate [ [ 20 milliSeconds wait. self stdout << (self optionAt: 'name'); cr. self exitSuccess ] fork ]
        BasicCommandLineHandler new activate";
    let scratch = Scratch::with(&[("a.st", source)]);
    scratch.weft(&["a.st", "greet", "--name=you"]).prints("you\n");
    assert!(scratch.weft(&["a.st", "--list"]).stdout.starts_with("greet"));
    scratch.weft(&["a.st", "wave"]).complains(1, &["no subcommand 'wave'"]);
}

#[test]
fn files_in_an_older_object_graph_open_whole() {
    let graph = repository().join("tools/tests/weft/images/files.graph");
    let source = "all := ObjectGraph load: Smalltalk arguments first.
        { all first exists. all second modificationTime year > 2020. all third upToEnd. all last closed } printNl";
    Scratch::with(&[("a.st", source)])
        .weft(&["a.st", graph.to_str().unwrap()])
        .prints("#(true true 'kept' true)\n");
}
