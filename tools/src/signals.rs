//! Passes Ctrl-C and requests to terminate on to the program, which can then run its cleanups.
//!
//! The handlers only write to a pipe. Whatever is not safe in a handler is done by the thread that reads it.

use crate::exit;
use crate::failure::{Failure, Result};
use crate::threads::spawn;
use signal_hook::consts::{SIGHUP, SIGINT, SIGPIPE, SIGTERM, SIGXFSZ};
use signal_hook::iterator::Signals;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::Duration;
use std::{fs, thread};
use weft_runtime::{Event, Vm};

/// Whoever sent SIGTERM may never send anything stronger. The library gives up on cleanups a second sooner, and can
/// then still write out its files.
const GRACE: Duration = Duration::from_secs(6);

/// Whether there has been a Ctrl-C that the debugger has not dealt with.
static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);
/// The first signal that asked the process to terminate.
static TERMINATION: OnceLock<i32> = OnceLock::new();

/// What a shell reports for a program that the signal has ended.
fn code_for(signal: i32) -> i32 {
    128 + signal
}

/// Makes the next Ctrl-C count as a first one.
pub fn acknowledge_interrupt() {
    IS_INTERRUPTED.store(false, Relaxed);
}

/// The library takes every request to terminate for a SIGTERM.
pub fn correct_exit_code(code: i32) -> i32 {
    TERMINATION.get().copied().filter(|_| code == code_for(SIGTERM)).map_or(code, code_for)
}

/// For a command that outlives its program. Answers the exit code.
pub fn await_termination() -> i32 {
    code_for(*TERMINATION.wait())
}

/// A bit for each signal that the parent has had this process ignore, as `nohup` and a script's `&` do.
fn ignored_signals() -> Option<u64> {
    let status = fs::read("/proc/self/status").ok()?;
    let status = String::from_utf8_lossy(&status);
    u64::from_str_radix(status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?.trim(), 16).ok()
}

pub fn forward_to(vm: Arc<Vm>) -> Result<()> {
    weft_primitives::stdio::when_reader_leaves(|| exit::now(code_for(SIGPIPE)));
    let ignored = ignored_signals().unwrap_or(0);
    let wanted =
        [SIGINT, SIGTERM, SIGHUP, SIGXFSZ].into_iter().filter(|signal| ignored >> (signal - 1) & 1 == 0);
    // Rust ignores SIGPIPE, and the programs that this one starts would inherit that. They do not inherit a handler.
    let mut signals = Signals::new(wanted.chain([SIGPIPE]))
        .map_err(|error| Failure::new(format!("cannot handle signals: {error}")))?;
    spawn("signals", move || signals.forever().for_each(|signal| forward(signal, &vm)))
}

fn forward(signal: i32, vm: &Vm) {
    let is_ending = TERMINATION.get().is_some();
    match signal {
        // Since they are caught, a write beyond the limit on file size or to a closed pipe fails like any other.
        SIGXFSZ | SIGPIPE => {}
        // The first Ctrl-C may have found the program in a long primitive.
        SIGINT if is_ending || IS_INTERRUPTED.swap(true, Relaxed) => exit::now(code_for(SIGINT)),
        SIGINT => vm.post(Event::Interrupt),
        // These often come twice: to the process, and to its group.
        _ if is_ending => {}
        _ => {
            TERMINATION.get_or_init(|| signal);
            vm.post(Event::Terminate);
            let give_up = move || {
                thread::sleep(GRACE);
                exit::now(code_for(signal))
            };
            spawn("grace", give_up).unwrap_or_else(|_| give_up());
        }
    }
}
