//! Runs the examples in the docs. Each `smalltalk` block is a script, and says what it prints in `"=> …"` comments.

use crate::command::{Scratch, repository};

fn check(page: &str) {
    let text = std::fs::read_to_string(repository().join("docs").join(page)).unwrap();
    let examples: Vec<_> =
        text.split("```smalltalk\n").skip(1).filter_map(|rest| rest.split("```").next()).collect();
    assert!(!examples.is_empty(), "{page} has no examples");
    for example in examples {
        let lines = example.lines().filter_map(|line| line.split_once("\"=> ")?.1.strip_suffix('"'));
        let expected: String = lines.flat_map(|line| [line, "\n"]).collect();
        assert!(!expected.is_empty(), "this example expects nothing:\n{example}");
        println!("{example}");
        for mode in ["auto", "native", "threaded"] {
            let scratch = Scratch::with(&[("example.st", example)]);
            scratch.weft(&["--mode", mode, "example.st"]).prints(&expected);
        }
    }
}

#[test]
fn extending() {
    check("extending.md");
}

#[test]
fn announcements() {
    check("announcements.md");
}

#[test]
fn reflection() {
    ["slots.md", "proxies.md"].into_iter().for_each(check);
}

#[test]
fn control() {
    check("control.md");
}

#[test]
fn files() {
    ["files.md", "subprocesses.md"].into_iter().for_each(check);
}

#[test]
fn network() {
    ["network.md", "http.md"].into_iter().for_each(check);
}

#[test]
fn processes() {
    check("processes.md");
}

#[test]
fn library() {
    ["collections.md", "files-and-text.md", "limits.md", "reflection.md"].into_iter().for_each(check);
}

#[test]
fn syntax() {
    ["regex.md", "syntax-trees.md"].into_iter().for_each(check);
}

#[test]
fn foreign() {
    check("foreign.md");
}

#[test]
fn time() {
    check("time.md");
}

#[test]
fn data_formats() {
    check("data-formats.md");
}
