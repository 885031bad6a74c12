//! `weft profile`, and names for `perf`.

use crate::command::Scratch;
use std::fs;

/// Runs by the clock, so that there are samples on any machine.
const SPIN: &str = "
Integer >> leaf [ | sum | sum := 0. 1 to: self do: [ :i | sum := sum + (i \\\\ 7) ]. ^ sum ]
Integer >> <& n [ ^ n leaf ]
end := Processor clock + 300000.
[ Processor clock < end ] whileTrue: [ 1 to: 1000 do: [ :i | i <& 200 ] ].
Smalltalk arguments printNl.
Smalltalk exit: 3";

#[test]
fn the_report_the_stacks_and_the_flame_graph_agree() {
    let scratch = Scratch::with(&[("spin.st", SPIN)]);
    let outcome = scratch.weft(&[
        "profile",
        "--mode",
        "threaded",
        "--flame",
        "f.svg",
        "--collapsed",
        "stacks",
        "spin.st",
        "-x",
    ]);
    assert_eq!((outcome.code, &*outcome.stdout), (Some(3), "#('-x')\n"));
    let lines: Vec<&str> = outcome.stderr.lines().collect();
    assert!(
        lines[0].ends_with("threaded 100.0%") && lines[2].ends_with("threaded  Integer>>leaf"),
        "{lines:#?}"
    );

    let stacks = fs::read_to_string(scratch.path("stacks")).unwrap();
    assert!(stacks.contains("DoIt [threaded];Integer>><& [threaded];Integer>>leaf [threaded] "), "{stacks}");
    let samples: u64 =
        stacks.lines().map(|line| line.rsplit_once(' ').unwrap().1.parse::<u64>().unwrap()).sum();
    assert!(lines[0].starts_with(&format!("{samples} samples")));

    let svg = fs::read_to_string(scratch.path("f.svg")).unwrap();
    let svg = roxmltree::Document::parse(&svg).unwrap();
    let has_text =
        |start: &str| svg.descendants().any(|node| node.text().is_some_and(|text| text.starts_with(start)));
    assert!(has_text("Integer>><& [threaded]: ") && has_text(&format!("spin.st: {samples} samples")));
}

#[test]
#[cfg(target_arch = "x86_64")]
fn inlined_methods_are_reported() {
    let outcome = Scratch::with(&[("spin.st", SPIN)]).weft(&["profile", "--stress", "optimize", "spin.st"]);
    outcome.complains(3, &["inlined   Integer>>leaf"]);
}

#[test]
fn a_report_that_cannot_be_written_stops_the_run() {
    let outcome =
        Scratch::with(&[("spin.st", SPIN)]).weft(&["profile", "--flame", "absent/f.svg", "spin.st"]);
    outcome.complains(2, &["cannot write absent/f.svg"]);
    assert_eq!(outcome.stdout, "");
}

#[test]
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
fn native_code_is_named_for_perf_on_request() {
    let script = "Integer >> twice [ ^ self + self ] 3 twice. self ffiCall: #(int getpid())";
    let outcome = crate::command::weft(&["eval", "--perf-map", "--mode", "native", script]);
    let path = format!("/tmp/perf-{}.map", outcome.stdout.trim());
    let map = fs::read_to_string(&path).unwrap();
    fs::remove_file(path).unwrap();
    let line = map.lines().find(|line| line.contains(">>twice")).unwrap();
    assert!(line.split(' ').take(2).all(|number| u64::from_str_radix(number, 16).unwrap() > 0), "{line}");
}
