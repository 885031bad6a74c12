//! A program's methods leave the library's own alone.

use crate::command::{Outcome, Scratch, repository, weft};
use std::fs;

/// Each as `Point>>x` or `Point class>>x:y:`.
fn shielded() -> Vec<String> {
    let list = fs::read_to_string(repository().join("image/library/shielded.txt")).unwrap();
    let names = list.lines().filter(|line| !line.starts_with('#') && !line.ends_with(" open"));
    names.map(String::from).collect()
}

fn sample(name: &str) -> String {
    repository().join("tools/tests/weft/shield").join(name).to_str().unwrap().into()
}

fn override_in_turn(names: &[String]) -> Outcome {
    let (tour, script) = (sample("tour.st"), sample("in_turn.st"));
    let command = ["run", "--mode", "threaded", "--load", &tour, &script]
        .into_iter()
        .chain(names.iter().map(String::as_str));
    weft(&command.collect::<Vec<_>>())
}

/// A method for each shielded selector that ends the program, with the exit code 99.
fn intruders() -> String {
    let method = |name: &String| {
        let (side, selector) = name.split_once(">>").unwrap();
        let pattern: String = match selector.ends_with(':') || !selector.starts_with(char::is_alphabetic) {
            true => selector.split_inclusive(':').zip(1..).map(|(key, n)| format!("{key} a{n} ")).collect(),
            false => selector.into(),
        };
        format!("{side} >> {pattern} [ nil intrude: 99 ]\n")
    };
    shielded().iter().map(method).collect::<String>() + "Object >> intrude: code [ <primitive: 113> ]\n"
}

#[test]
fn each_shielded_method_is_overridden_in_turn() {
    let names = shielded();
    assert!(names.contains(&"Context>>localAt:".into()));
    override_in_turn(&names).prints("done\n");
}

#[test]
fn the_tour_notices_an_override_of_real_protocol() {
    override_in_turn(&["Point>>printOn:".into()]).prints("Point>>printOn:\ndone\n");
}

#[test]
fn commands_do_the_same_with_every_shielded_method_overridden() {
    let tests = "Class { #name : 'SomeTest', #superclass : 'TestCase' }
        SomeTest >> testFails [ self assert: 1 equals: 2 ]
        SomeTest >> testRaises [ nil frobnicate ]
        SomeTest >> testPasses [ self should: [ 1 / 0 ] raise: ZeroDivide ]";
    let scratch = Scratch::with(&[("intruders.st", &intruders()), ("none.st", ""), ("tests.st", tests)]);
    let tour = sample("tour.st");
    let commands: [&[&str]; 6] = [
        &["eval", "--load", &tour, "Tour report"],
        &["eval", "--mode", "native", "--load", &tour, "Tour report"],
        &["eval", "[ #(1) at: 2 ] ensure: [ Transcript show: 'cleaned' ]"],
        &["eval", "Semaphore new wait"],
        &[
            "eval",
            "Object >> forever [ ^ self forever + 1 ] [ nil forever ] on: Error do: [ :it | it class ]",
        ],
        &["test", "tests.st"],
    ];
    for command in commands {
        let [plain, overridden] = ["none.st", "intruders.st"].map(|file| {
            let outcome = scratch.weft(&[&command[..1], &["--load", file], &command[1..]].concat());
            (outcome.code, outcome.stdout, outcome.stderr)
        });
        assert!(matches!(plain.0, Some(0 | 1)), "{plain:#?}");
        assert_eq!(overridden, plain);
    }
    assert_eq!(scratch.weft(&["eval", "--load", "intruders.st", "thisContext localAt: 0"]).code, Some(99));
}
