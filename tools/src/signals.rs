//! Passes Ctrl-C and requests to terminate on to the program, which can then run its cleanups.

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use std::sync::Arc;
use std::time::Duration;
use std::{process, thread};
use weft_runtime::{Event, Vm};

/// How long cleanups may take after SIGTERM, since whoever sent it may never send anything stronger.
const GRACE: Duration = Duration::from_secs(5);

/// A second Ctrl-C ends the program at once, in case the first found it in a long primitive.
/// If no thread or handler can be had, the signals keep their usual effect.
pub fn forward_to(vm: Arc<Vm>) {
    let _ = thread::Builder::new().name("signals".into()).spawn(move || {
        let Ok(mut signals) = Signals::new([SIGINT, SIGTERM]) else { return };
        let mut was_interrupted = false;
        for signal in signals.forever() {
            if signal == SIGTERM {
                vm.post(Event::Terminate);
                thread::sleep(GRACE);
            } else if !std::mem::replace(&mut was_interrupted, true) {
                vm.post(Event::Interrupt);
                continue;
            }
            process::exit(128 + signal);
        }
    });
}
