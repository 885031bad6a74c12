//! The programs in `examples`.

use crate::command::{Scratch, repository, weft};
use std::fs::{self, File};

fn example(name: &str) -> String {
    repository().join("examples").join(name).to_str().unwrap().into()
}

#[test]
fn words_are_counted_in_files_and_in_standard_input() {
    let (scratch, words) =
        (Scratch::with(&[("a.txt", "The warp, the weft;\nthe WEFT: été")]), example("words.st"));
    scratch.weft(&[&words, "-n", "3", "a.txt", "a.txt"]).prints("      6 the\n      4 weft\n      2 warp\n");
    let input = File::open(scratch.path("a.txt")).unwrap();
    scratch.finish(scratch.command(&[&words, "-n", "1"]).stdin(input)).prints("      3 the\n");
    scratch.weft(&[&words, "-n"]).complains(2, &["usage: words"]);
    scratch.weft(&[&words, "absent.txt"]).complains(1, &["absent.txt"]);

    scratch
        .weft(&["build", "--exe", "-o", "words", "--main", &fs::read_to_string(words).unwrap()])
        .prints("");
    let mut built = std::process::Command::new(scratch.path("words"));
    scratch.finish(built.args(["-n", "1"]).arg(scratch.path("a.txt"))).prints("      3 the\n");
}

#[test]
fn primes_are_counted_on_any_number_of_cores() {
    for cores in ["1", "3"] {
        weft(&["--cores", cores, &example("primes.st"), "1000000"]).prints("78498 primes up to 1000000\n");
    }
}

#[test]
fn queens_are_placed_by_backtracking() {
    weft(&[&example("queens.st"), "4"]).prints(". Q . .\n. . . Q\nQ . . .\n. . Q .\n2 solutions\n");
    weft(&[&example("queens.st"), "3"]).prints("0 solutions\n");
    assert!(weft(&[&example("queens.st")]).stdout.ends_with("\n92 solutions\n"));
}

#[test]
fn a_job_goes_on_from_its_checkpoint_in_any_mode() {
    let (scratch, job) = (Scratch::with(&[]), example("checkpoint.st"));
    scratch.weft(&[&job, "state", "100000", "2"]).prints("at 25000\nat 50000\nstopped\n");
    scratch.weft(&["--mode", "threaded", &job, "state", "100000", "1"]).prints("at 75000\nstopped\n");
    scratch.weft(&["--mode", "native", &job, "state", "100000"]).prints("at 100000\n77031 takes 350 steps\n");
    assert!(!scratch.path("state").exists());
}
