//! Processes, where a test needs the world outside: signals, pipes and the kernel's accounts.

use crate::command::Scratch;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

/// Starts a program, and gives the lines of its output. It is killed if the test fails first.
struct Running(Child, std::io::Lines<BufReader<std::process::ChildStdout>>);

impl Running {
    fn start(scratch: &Scratch, arguments: &[&str]) -> Running {
        let mut child =
            scratch.command(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        Running(child, lines)
    }

    fn line(&mut self) -> String {
        self.1.next().unwrap().unwrap()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
fn sigterm_cleans_up_every_process_and_flushes() {
    let program = "started := Semaphore new.
        [ [ started signal. [ ] repeat ] ensure: [ #busy printNl ] ] forkAt: 30.
        [ [ started signal. 1 hour wait ] ensure: [ 1 milliSeconds wait. #delayed printNl ] ] fork.
        2 timesRepeat: [ started wait ].
        [ #ready printNl. Stdio stdout flush. Semaphore new wait ] ensure: [ #main printNl ]";
    let scratch = Scratch::with(&[("a.st", program)]);
    for cores in ["1", "2", "8"] {
        let mut running = Running::start(&scratch, &["--cores", cores, "a.st"]);
        assert_eq!(running.line(), "#ready");
        Command::new("sh").args(["-c", &format!("kill -TERM {}", running.0.id())]).status().unwrap();
        let mut lines: Vec<_> = running.1.by_ref().map(Result::unwrap).collect();
        lines.sort();
        assert_eq!(lines, ["#busy", "#delayed", "#main"]);
        assert_eq!(running.0.wait().unwrap().code(), Some(143));
    }
}

#[test]
fn a_blocked_read_stalls_neither_processes_nor_the_collector() {
    let program = "reader := [ Stdio stdin nextLine displayNl ] future.
        5 milliSeconds wait.
        1000000 timesRepeat: [ last := Array new: 10 ].
        Smalltalk garbageCollect.
        #collected printNl. Stdio stdout flush.
        reader value";
    let scratch = Scratch::with(&[("a.st", program)]);
    for cores in ["1", "2"] {
        let mut running = Running::start(&scratch, &["--cores", cores, "a.st"]);
        assert_eq!(running.line(), "#collected");
        running.0.stdin.take().unwrap().write_all(b"at last\n").unwrap();
        assert_eq!(running.line(), "at last");
        assert_eq!(running.0.wait().unwrap().code(), Some(0));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_idle_program_comes_to_rest() {
    let program = "(1 to: 8) parallelDo: [ :each | ]. #idle printNl. Stdio stdout flush. 1 hour wait";
    let scratch = Scratch::with(&[("a.st", program)]);
    let mut running = Running::start(&scratch, &["--cores", "4", "a.st"]);
    assert_eq!(running.line(), "#idle");
    // A thread that spins is not asleep, and one that polls adds to its count of switches.
    let observe = || -> Vec<String> {
        let threads = crate::command::entries(format!("/proc/{}/task", running.0.id()).as_ref());
        let statuses =
            threads.iter().filter_map(|thread| std::fs::read_to_string(thread.join("status")).ok());
        let is_telling = |line: &&str| line.starts_with("State:") || line.contains("ctxt_switches");
        statuses
            .flat_map(|text| text.lines().filter(is_telling).map(String::from).collect::<Vec<_>>())
            .collect()
    };
    let is_at_rest = |_| {
        let before = observe();
        std::thread::sleep(std::time::Duration::from_millis(200));
        !before.is_empty() && before == observe() && !before.iter().any(|line| line.contains("running"))
    };
    assert!((0..50).any(is_at_rest), "{:#?}", observe());
}
