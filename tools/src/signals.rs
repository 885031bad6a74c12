//! Passes Ctrl-C and requests to terminate on to the program, which can then run its cleanups.

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;
use std::{io, process, thread};
use weft_runtime::{Event, Vm};

/// How long cleanups may take after SIGTERM, since whoever sent it may never send anything stronger.
const GRACE: Duration = Duration::from_secs(5);

/// Whether there has been a Ctrl-C that the debugger has not dealt with.
#[derive(Default)]
struct Unanswered(AtomicBool);

/// Makes the next Ctrl-C count as a first one.
pub fn acknowledge_interrupt(vm: &Vm) {
    vm.extension::<Unanswered>().0.store(false, Relaxed);
}

/// A second Ctrl-C ends the program at once, in case the first found it in a long primitive.
pub fn forward_to(vm: Arc<Vm>) -> io::Result<()> {
    let mut signals = Signals::new([SIGINT, SIGTERM])?;
    thread::Builder::new().name("signals".into()).spawn(move || {
        for signal in signals.forever() {
            if signal == SIGTERM {
                vm.post(Event::Terminate);
                thread::sleep(GRACE);
            } else if !vm.extension::<Unanswered>().0.swap(true, Relaxed) {
                vm.post(Event::Interrupt);
                continue;
            }
            process::exit(128 + signal);
        }
    })?;
    Ok(())
}
