//! The debugger and the REPL, with their commands from a file.

use crate::command::{Outcome, Scratch, repository};
use std::fs::File;

const ACCOUNT: &str = "\
Class { #name : 'Account', #superclass : 'Object', #instVars : [ 'balance' ] }
Account >> deposit: amount [
  balance := (balance ifNil: [ 0 ]) + amount.
  ^ balance ]
account := Account new.
#(1 2 3) do: [ :each |
  account deposit: each ].
(account deposit: 0) printNl";

/// Between them: non-local returns, cleanups, exceptions, continuations, coroutines and processes.
const PROGRAMS: [&str; 6] = [
    "language/closures/returns.st",
    "language/closures/variables.st",
    "language/control/continuations.st",
    "language/control/exceptions.st",
    "language/processes/synchronisation.st",
    "debugging/tail_calls.st",
];

fn fed(arguments: &[&str], program: &str, input: &str) -> Outcome {
    let scratch = Scratch::with(&[("a.st", program), ("input", input)]);
    scratch.finish(scratch.command(arguments).stdin(File::open(scratch.path("input")).unwrap()))
}

/// Each line is a command, then ` => ` and what the debugger's answer to it must contain.
/// Answers the outcome with optimised code.
#[track_caller]
fn converse(program: &str, dialogue: &[&str]) -> Outcome {
    let turns: Vec<_> = dialogue.iter().map(|line| line.split_once(" => ").unwrap_or((line, ""))).collect();
    let input: String = turns.iter().map(|(command, _)| format!("{command}\n")).collect();
    let settings = ["--mode=threaded", "--mode=native", "--stress=optimize"];
    let outcomes = settings.map(|setting| fed(&["debug", setting, "a.st"], program, &input));
    for outcome in &outcomes {
        let mut answers = outcome.stdout.split("(weft) ").skip(1);
        for (command, expected) in &turns {
            let is_right = answers.next().is_some_and(|answer| answer.contains(expected));
            assert!(
                is_right,
                "`{command}` did not answer {expected:?}:\n{}{}",
                outcome.stdout, outcome.stderr
            );
        }
    }
    let [threaded, native, optimized] = outcomes;
    assert_eq!([threaded.code, native.code], [optimized.code; 2]);
    optimized
}

fn fixture(name: &str) -> String {
    repository().join("tools/tests/weft").join(name).to_str().unwrap().into()
}

/// Gives `command` at every stop, checks that the program prints what it does undisturbed, and counts the stops.
fn disturb(program: &str, options: &[&str], command: &str) -> usize {
    let (aside, program) = (fixture("debugging/aside.st"), fixture(program));
    let expected = fed(&["--load", &aside, &program], "", "");
    assert!(expected.code == Some(0) && !expected.stderr.is_empty(), "{expected:?}");
    let arguments = [&["debug", "--load", &aside], options, &[&program]].concat();
    let outcome = fed(&arguments, "", &format!("{command}\n").repeat(200_000));
    assert_eq!((outcome.code, outcome.stderr), (Some(0), expected.stderr), "{command} with {arguments:?}");
    outcome.stdout.matches("(weft) ").count()
}

#[test]
fn programs_that_are_stepped_from_start_to_end_print_the_same() {
    for program in PROGRAMS {
        let stops = ["next", "through", "step", "stepi"].map(|command| disturb(program, &[], command));
        assert!(1 < stops[0] && stops[0] < stops[2] && stops[2] < stops[3], "{program}: {stops:?}");
        disturb(program, &["--mode", "native"], "through");
        disturb(program, &["--stress", "stack,collect"], "through");
        disturb(program, &["--stress", "mark"], "through");
    }
}

#[test]
fn programs_that_are_interrupted_at_random_print_the_same() {
    let interrupter = fixture("debugging/interrupter.st");
    // The first polls for another process, which a step would keep still for ever.
    let programs = ["language/processes/termination.st", "debugging/busy.st"].into_iter().chain(PROGRAMS);
    for mode in ["threaded", "native", "auto"] {
        let options = ["--mode", mode, "--load", &interrupter];
        let interruptions: usize =
            programs.clone().map(|program| disturb(program, &options, "continue") - 1).sum();
        assert!(interruptions >= 50, "only {interruptions} in {mode}");
    }
}

#[test]
fn a_stop_shows_the_place_and_marks_the_next_send() {
    let outcome = fed(&["debug", "a.st"], ACCOUNT, "");
    let expected = "a.st:5 in UndefinedObject>>DoIt\n    5  account := Account new.\n                          ^^^\n(weft) \n";
    outcome.prints(expected);
}

#[test]
fn each_step_goes_as_far_as_it_should() {
    converse(
        ACCOUNT,
        &[
            "next => a.st:6 in UndefinedObject>>DoIt",
            "through => a.st:7 in [] in UndefinedObject>>DoIt",
            "step => a.st:3 in Account>>deposit:",
            "backtrace => * #0  Account>>deposit: (a.st:3) threaded\n  #1  [] in",
            "stepi => => ",
            "words => Send #+",
            "list => 4    ^ balance ]",
            "finish => a.st:7 in [] in",
            "next => a.st:7 in [] in",
            "print each => 2",
            "finish => a.st:8 in UndefinedObject>>DoIt",
            "next => a.st:8",
            "next => 6\n",
        ],
    );
}

#[test]
fn breakpoints_have_conditions_and_reach_blocks_and_the_library() {
    let outcome = converse(
        ACCOUNT,
        &[
            "break Account>>deposit: if amount = 2 => Breakpoint 1 at a.st:3",
            "break a.st:7 if each > 2 => Breakpoint 2 at a.st:7",
            "break Object>>printNl => Breakpoint 3",
            "continue => Breakpoint 1",
            "locals => self = an Account\n  balance = 1\namount = 2\n",
            "print balance := 10. amount := 20 => 20",
            "continue => Breakpoint 2",
            "inspect account => balance = 30",
            "break Account>>deposit: if amount zork",
            "continue => Breakpoint 4: its condition failed",
            "delete 4",
            "continue => in Object>>printNl",
            "up => a.st:8",
            "continue => 33\n",
        ],
    );
    assert_eq!(outcome.code, Some(0));
}

#[test]
fn stepping_over_a_return_runs_its_cleanup_once_and_a_resumed_send_answers() {
    let program = "Object >> seven [ [ ^ 7 ] ensure: [ 'cleanup' displayNl ] ]
        nil seven printNl.
        ([ 3 zork + 1 ] on: MessageNotUnderstood do: [ :e | e resume: 9 ]) printNl";
    let dialogue = ["step", "through => [] in Object>>seven", "finish => cleanup\na.st:2", "next => 7\n"];
    let outcome =
        converse(program, &[&dialogue[..], &["through", "next", "next", "next", "next => 10\n"]].concat());
    assert_eq!(outcome.stdout.matches("cleanup\n").count(), 1);
}

#[test]
fn an_outer_native_activation_can_be_read_changed_and_stepped() {
    let program = "Integer >> sum [ | own | own := self * 10.
          self = 0 ifTrue: [ self halt. ^ 0 ].
          ^ (self - 1) sum + own ]
        [ 1000 timesRepeat: [ 3 sum ] ] on: Halt do: [ :halt | halt resume ].
        3 sum printNl";
    let dialogue =
        ["continue => Halt", "backtrace", "frame 2 => a.st:3", "locals => self = 2\nown = 20", "next"];
    let outcome = converse(
        program,
        &[&dialogue[..], &["print self => 2", "up", "print own := 1000", "continue => 1030"]].concat(),
    );
    assert!(outcome.stdout.contains("Integer>>sum (a.st:3) native"), "{outcome:#?}");
}

#[test]
fn a_failing_program_can_be_mended() {
    let program = "Object >> half: n [ [ ^ n / 0 ] ensure: [ 'left' displayNl ] ]
        (3 double + (nil half: 8) + (nil half: 2)) printNl";
    let outcome = converse(
        program,
        &[
            "continue => did not understand #double",
            "next => cannot be stepped past",
            "define Integer >> double [\n ^ self * 2 ] => Going on will send #double again",
            "continue => ZeroDivide\na.st:1 in [] in Object>>half:",
            "return n * 100 => left\na.st:1 in Object>>half:",
            "return 40 => a.st:2",
            "continue => ZeroDivide",
            "define Object >> half: n [ ^ n // 2 ]",
            "up",
            "up",
            "up => a.st:1 in Object>>half:",
            "restart => left\n<define>:1 in Object>>half:",
            "continue => 47\n",
        ],
    );
    assert_eq!(outcome.code, Some(0));
}

#[test]
fn going_on_from_an_error_ends_the_program_and_quitting_runs_its_cleanups() {
    let program = "[ nil zork ] ensure: [ 'cleanup' displayNl ]";
    converse(program, &["continue", "continue => cleanup"]).complains(1, &["a.st:1:7: MessageNotUnderstood"]);
    assert_eq!(converse(program, &["continue", "quit => cleanup"]).code, Some(1));
}

#[test]
fn bad_commands_and_endless_code_do_not_lose_the_program() {
    let program = "Class { #name : 'Endless', #superclass : 'Object' }
        Endless >> printOn: stream [ [ true ] whileTrue ]
        odd := Endless new. #end printNl";
    converse(
        program,
        &[
            "next",
            "locals => odd = <printing failed: No answer",
            "print [ true ] whileTrue => No answer",
            "print 1 / 0 => ZeroDivide",
            "print 3 + ) => syntax error",
            "print Processor terminateActive => ended its own process",
            "zork => no command zork",
            "frame 9 => from 0 to 0",
            "break Nothing>>here => no code",
            "break a.st:3 if ] => syntax error",
            "delete 8 => no breakpoint 8",
            "process 5 => no process 5",
            "define 3 + 4 => not a definition",
            "continue => #end",
        ],
    );
}

#[test]
fn one_process_steps_while_the_others_stay_still() {
    let program = "Object >> count: box [ [ box at: 1 put: (box at: 1) + 1 ] repeat ]
        Counts := { Array with: 0. Array with: 0 }. Counts do: [ :box | [ nil count: box ] fork ].
        [ Counts allSatisfy: [ :box | box first > 0 ] ] whileFalse: [ 1 milliSeconds wait ]. self halt.
        20 milliSeconds wait.
        [ Processor activePriority ] future value printNl";
    let steps = ["next"; 9];
    let before = [
        "continue => Halt",
        "print was := Counts deepCopy",
        "processes => 3  process 3",
        "process 2 => count:",
    ];
    let after = [
        "process 1 => a.st:3",
        "next",
        "next",
        "next => a.st:5",
        "print (Counts with: was collect: [ :a :b | a = b ]) count: [ :each | each ] => 1\n",
        "next",
        "next",
        "next => 40\n",
    ];
    converse(program, &[&before[..], &steps, &after].concat());
}

#[test]
fn an_assignment_reaches_the_copies_that_blocks_hold() {
    let program = "k := 1. block := [ k ].\nself halt.\nblock value printNl";
    converse(program, &["continue", "print k := 5", "continue => 5\n"]);
}

#[test]
fn an_image_and_a_snapshot_can_be_debugged() {
    let saver = "x := 6. (Smalltalk snapshotTo: 'saved.image') ifTrue: [ (x * 7) printNl ]";
    let scratch = Scratch::with(&[("a.st", saver), ("input", "print x := 2\ncontinue\n")]);
    scratch.weft(&["a.st"]).prints("");
    scratch.weft(&["build", "-o", "built.image", "--main", "x printNl. x := 1"]).prints("");
    let debug = |image| {
        scratch.finish(scratch.command(&["debug", image]).stdin(File::open(scratch.path("input")).unwrap()))
    };
    assert!(debug("saved.image").stdout.ends_with("(weft) 2\n(weft) 14\n"));
    assert!(debug("built.image").stdout.starts_with("<main>:1 in"));
}

#[test]
fn with_no_terminal_a_halt_waits_for_nothing() {
    fed(&["a.st"], "self halt. 1 printNl", "continue\n").complains(1, &["a.st:1:6: Halt"]);
}

#[test]
fn the_repl_reads_a_pipe_and_goes_on_after_errors() {
    let input = "x := 6\n| y |\ny\nInteger >> more [\n ^ self + 1 ]\nx more *\n x\nit + 1\n'a\nb' size\n#at:put:\n$[\n";
    fed(&[], "", input).prints("6\nnil\n42\n43\n3\n#at:put:\n$[\n");
    let outcome = fed(&[], "", "x := 1\nnil zork\n3 + )\nx\n");
    outcome.complains(1, &["<repl>:1:5: MessageNotUnderstood", "<repl>:1:5: syntax error"]);
    assert_eq!(outcome.stdout, "1\n1\n");
}

#[test]
fn a_snapshot_from_the_prompt_goes_on_where_the_program_stood() {
    let program = "x := 6. turn := Semaphore new. other := [ turn wait. x * 7 ] future.
        [ turn signal.
        other value printNl. x zork ] ensure: [ #cleaned printNl ]";
    let scratch = Scratch::with(&[("a.st", program)]);
    let fed = |arguments: &[&str], input: &str| {
        std::fs::write(scratch.path("input"), input).unwrap();
        scratch.finish(scratch.command(arguments).stdin(File::open(scratch.path("input")).unwrap()))
    };
    let save = "print Smalltalk snapshotTo: 'saved.image'\n";
    for (before, output) in [
        ("continue\n", "#cleaned\n"),
        ("", "42\n#cleaned\n"),
        ("step\nstep\nstepi\n", "42\n#cleaned\n"),
        ("break 2\nbreak 3\ncontinue\n", "42\n#cleaned\n"),
    ] {
        assert!(fed(&["debug", "a.st"], &format!("{before}{save}")).stdout.contains("(weft) false\n"));
        let resumed = scratch.weft(&["saved.image"]);
        resumed.complains(1, &["#zork"]);
        assert_eq!(resumed.stdout, output, "{before}");
    }
    let again = fed(&["debug", "saved.image"], "backtrace 1\nnext\n").stdout;
    assert!(
        again.contains("* #0  [] in UndefinedObject>>DoIt (a.st:2)") && again.contains("(weft) a.st:3"),
        "{again}"
    );
}

#[test]
fn a_process_that_has_not_started_can_be_evaluated_in() {
    converse(
        "other := [ 1 ] newProcess.\nother resume. self halt",
        &["break 2", "continue", "next", "process 2 => no activations", "print { self. 3 + 4 } => #(nil 7)"],
    );
}
