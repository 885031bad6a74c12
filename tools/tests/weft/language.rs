//! Runs each program under `language/` in every mode and under every stress setting.
//!
//! A program says what it should do in comments:
//!
//! | comment | meaning |
//! | --- | --- |
//! | `"=> text"` | the next line of standard output |
//! | `"stderr: text"` | standard error has this text; with no such comment it is empty |
//! | `"exit: 1"` | the exit code, if it is not 0 |
//! | `"options: --cores 1"` | more options for `weft` |
//! | `"unstressed: collect"` | the program is too long to run under this stress setting |
//!
//! `WEFT_PROGRAM=closures cargo test language` runs only the programs with `closures` in their path.

use crate::command::{Outcome, entries, repository, weft};

struct Program(String);

impl Program {
    fn notes(&self, label: &str) -> Vec<&str> {
        let opener = format!("\"{label} ");
        self.0.lines().filter_map(|line| line.split_once(&opener)?.1.strip_suffix('"')).collect()
    }

    fn accepts(&self, outcome: &Outcome) -> bool {
        let code = self.notes("exit:").first().map_or(0, |code| code.parse().unwrap());
        let complaints = self.notes("stderr:");
        outcome.code == Some(code)
            && outcome.stdout.lines().eq(self.notes("=>"))
            && outcome.stderr.is_empty() == complaints.is_empty()
            && complaints.iter().all(|part| outcome.stderr.contains(part))
    }

    fn describe(&self, outcome: &Outcome) -> String {
        let mut printed = outcome.stdout.lines();
        let mut pairs = self.notes("=>").into_iter().map(|line| (Some(line), printed.next()));
        let difference = pairs.find(|(expected, found)| expected != found);
        let (expected, found) = difference.unwrap_or_else(|| (None, printed.next()));
        format!("expected {expected:?}, found {found:?}; exit code {:?}\n{}", outcome.code, outcome.stderr)
    }
}

fn check(mode: &str, stress: &[&str]) {
    let wanted = std::env::var("WEFT_PROGRAM").unwrap_or_default();
    let areas = entries(&repository().join("tools/tests/weft/language"));
    let mut paths: Vec<_> = areas.iter().flat_map(|area| entries(area)).collect();
    paths.retain(|path| path.to_string_lossy().contains(&wanted));
    assert!(!paths.is_empty(), "no program was found");
    let mut failures = Vec::new();
    for path in paths {
        let program = Program(std::fs::read_to_string(&path).unwrap());
        assert!(program.notes("=>").len() + program.notes("stderr:").len() > 0, "{path:?} expects nothing");
        // Marking all the time also collects often.
        let is_set =
            |setting: &&str| stress.contains(setting) || *setting == "collect" && stress.contains(&"mark");
        if program.notes("unstressed:").iter().any(is_set) {
            continue;
        }
        let mut arguments = vec!["--mode", mode];
        arguments.extend(stress.iter().flat_map(|setting| ["--stress", setting]));
        arguments.extend(program.notes("options:").iter().flat_map(|options| options.split(' ')));
        arguments.push(path.to_str().unwrap());
        let outcome = weft(&arguments);
        if !program.accepts(&outcome) {
            failures.push(format!("weft {}\n{}", arguments.join(" "), program.describe(&outcome)));
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

macro_rules! settings {
    ($($name:ident: $mode:literal $stress:expr;)*) => {
        $(#[test] fn $name() { check($mode, &$stress) })*
    };
}

settings! {
    auto: "auto" [];
    native: "native" [];
    threaded: "threaded" [];
    bytecode: "bytecode" [];
    bytecode_collecting_on_a_tiny_stack: "bytecode" ["collect", "stack"];
    threaded_collecting_often: "threaded" ["collect"];
    threaded_on_a_tiny_stack: "threaded" ["stack"];
    threaded_marking_always: "threaded" ["mark"];
    bytecode_marking_on_a_tiny_stack: "bytecode" ["mark", "stack"];
    optimized_marking_always: "auto" ["mark", "optimize"];
    native_marking_always: "native" ["mark"];
    native_collecting_often: "native" ["collect"];
    native_on_a_tiny_stack: "native" ["stack"];
    native_dropping_at_every_poll: "native" ["drop"];
    optimized_early: "auto" ["optimize"];
    optimized_with_failing_guards: "auto" ["optimize", "guards"];
    optimized_collecting_on_a_tiny_stack: "auto" ["optimize", "collect", "stack"];
}

#[test]
fn a_wrong_outcome_is_not_accepted() {
    let program = Program("1 printNl. \"=> 1\"\n\"exit: 3\"".into());
    let outcome =
        |code, stdout: &str, stderr: &str| Outcome { code, stdout: stdout.into(), stderr: stderr.into() };
    assert!(program.accepts(&outcome(Some(3), "1\n", "")));
    for wrong in [outcome(Some(0), "1\n", ""), outcome(Some(3), "1\n2\n", ""), outcome(Some(3), "1\n", "!")] {
        assert!(!program.accepts(&wrong), "{wrong:?}");
    }
}
