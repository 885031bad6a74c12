//! `weft test`.

use crate::command::{Outcome, Scratch};

const MIXED: (&str, &str) = ("MixedTest.class.st", include_str!("samples/MixedTest.class.st"));

fn class(name: &str, methods: &str) -> String {
    format!("Class {{ #name : '{name}', #superclass : 'TestCase' }}\n{methods}")
}

#[track_caller]
fn assert_ends(outcome: &Outcome, code: i32, summary: &str) {
    assert_eq!((outcome.code, outcome.stdout.lines().last()), (Some(code), Some(summary)), "{outcome:#?}");
}

#[test]
fn a_failure_shows_both_values_and_its_line() {
    let outcome = Scratch::with(&[MIXED]).weft(&["test", "."]);
    assert_ends(&outcome, 1, "2 passed, 4 failed, 1 skipped");
    for part in [
        "FAIL MixedTest>>testFailure\n  Expected 5 but got 4\n",
        "MixedTest.class.st:7",
        "ERROR MixedTest>>testError\n  ZeroDivide",
        "MixedTest>>divide",
        "FAIL MixedTest>>testUnexpectedPass",
    ] {
        assert!(outcome.stdout.contains(part), "{part}\n{}", outcome.stdout);
    }
    assert!(!outcome.stdout.contains("TestAsserter") && outcome.stderr.is_empty(), "{outcome:#?}");
}

#[test]
fn the_filter_is_matched_against_class_and_selector() {
    let scratch = Scratch::with(&[MIXED]);
    assert_ends(
        &scratch.weft(&["test", ".", "--filter", "^Mixed.*>>test(Pass|Skip)$"]),
        0,
        "1 passed, 0 failed, 1 skipped",
    );
    scratch.weft(&["test", ".", "--filter", "Absent"]).complains(1, &["no tests"]);
    scratch.weft(&["test", ".", "--filter", "("]).complains(2, &["--filter"]);
}

#[test]
fn only_the_tests_of_the_paths_run() {
    let own = class("OwnTest", "OwnTest >> testIt [ self assert: MixedTest isBehavior ]");
    let scratch = Scratch::with(&[MIXED, ("own.st", &own)]);
    assert_ends(&scratch.weft(&["test", "--load", MIXED.0, "own.st"]), 0, "1 passed, 0 failed, 0 skipped");
}

#[test]
fn a_script_may_make_its_test_class_as_it_runs() {
    let scratch =
        Scratch::with(&[("a.st", "(TestCase subclass: #MadeTest) compile: 'testIt self assert: true'")]);
    assert_ends(&scratch.weft(&["test", "a.st"]), 0, "1 passed, 0 failed, 0 skipped");
}

#[test]
fn the_report_is_well_formed_whatever_the_messages_hold() {
    let scratch = Scratch::with(&[MIXED, ("report.xml", &"stale".repeat(10_000))]);
    scratch.weft(&["test", ".", "--junit", "report.xml"]).complains(1, &[]);
    let text = std::fs::read_to_string(scratch.path("report.xml")).unwrap();
    let report = roxmltree::Document::parse(&text).unwrap();
    let totals =
        ["tests", "failures", "errors", "skipped"].map(|name| report.root_element().attribute(name).unwrap());
    assert_eq!(totals, ["7", "3", "1", "1"]);
    let hostile =
        report.descendants().find(|node| node.attribute("name") == Some("testHostileMessage")).unwrap();
    assert_eq!(
        hostile.first_element_child().unwrap().attribute("message"),
        Some("<a b=\"&\">]]>λ\n\u{fffd}")
    );
    scratch.weft(&["test", ".", "--junit", "no/report.xml"]).complains(2, &["cannot write no/report.xml"]);
}

#[test]
fn a_test_that_hangs_fails_and_the_rest_run() {
    let methods = "HangTest >> testBusy [ [ [ ] repeat ] on: Exception do: [ :e | e retry ] ]
HangTest >> testPatient [ self timeLimit: 100 seconds. 1200 milliSeconds wait. self assert: true ]
HangTest >> testTerminated [ Processor activeProcess terminate ]
HangTest >> testWaiting [ Semaphore new wait ]";
    let scratch = Scratch::with(&[("a.st", &class("HangTest", methods))]);
    for cores in ["1", "2"] {
        let outcome = scratch.weft(&["test", "--cores", cores, "--timeout", "1", "a.st"]);
        assert_ends(&outcome, 1, "1 passed, 3 failed, 0 skipped");
        for part in
            ["testBusy\n  TestTookTooMuchTime", "[] in HangTest>>testBusy (a.st:2)", "Semaphore>>wait"]
        {
            assert!(outcome.stdout.contains(part), "{part}\n{}", outcome.stdout);
        }
    }
}

#[test]
fn a_test_that_exits_does_not_pass_the_run() {
    let scratch = Scratch::with(&[("a.st", &class("ExitTest", "ExitTest >> testIt [ Smalltalk exit: 0 ]"))]);
    scratch.weft(&["test", "a.st"]).complains(1, &["before the tests had all run"]);
}

#[test]
fn a_suite_that_cannot_be_built_counts_as_a_failure() {
    let scratch = Scratch::with(&[("a.st", &class("OddTest", "OddTest class >> suite [ ^ 1 / 0 ]"))]);
    assert_ends(&scratch.weft(&["test", "a.st"]), 1, "0 passed, 1 failed, 0 skipped");
}

#[test]
fn what_no_handler_takes_fails_its_test() {
    let methods = "LooseTest >> testFork [ | p | p := [ 1 / 0 ] fork. [ p isTerminated ] whileFalse: [ Processor yield ] ]
LooseTest >> testHalt [ self halt ]
LooseTest >> testWarning [ Warning signal ]
LooseTest >> testWithAnUnfinishedLine [ Notification signal. Transcript show: 'text' ]";
    let outcome = Scratch::with(&[("a.st", &class("LooseTest", methods))]).weft(&["test", "a.st"]);
    assert_ends(&outcome, 1, "1 passed, 3 failed, 0 skipped");
}

#[test]
fn a_test_whose_error_cannot_be_reported_fails_and_the_rest_run() {
    for fault in
        ["printOn: stream [ Semaphore new wait ]", "sender [ [ true ] whileTrue ]", "receiver [ ^ 1 / 0 ]"]
    {
        let methods =
            format!("Context >> {fault} BadTest >> testA [ 1 / 0 ] BadTest >> testB [ self assert: true ]");
        let scratch = Scratch::with(&[("a.st", &class("BadTest", &methods))]);
        assert_ends(&scratch.weft(&["test", "--timeout", "1", "a.st"]), 1, "1 passed, 1 failed, 0 skipped");
    }
}
