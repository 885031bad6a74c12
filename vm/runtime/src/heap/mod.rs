//! The machine's side of the heap: allocating through a worker, the roots, and replacing references.

mod allocate;
mod forward;
mod host;

use crate::code::Code;
use crate::{Options, Vm};
use std::time::Duration;
use weft_heap::{Scavenge, Settings};

pub(crate) fn settings(options: &Options) -> Settings {
    Settings {
        limit: options.max_heap,
        collects_often: options.stress.collect,
        marks_always: options.stress.mark,
        attachment: |object| Code::run_by(object).map(Code::address),
    }
}

impl Vm {
    pub(crate) fn help(&self, scavenge: &Scavenge) {
        scavenge.help(&self.heap, &|| self.exhausted());
    }

    /// The end of the road: the reserve behind the heap limit is gone too.
    #[cold]
    pub(crate) fn exhausted(&self) -> ! {
        if let Some(last_act) = self.last_act.get().cloned() {
            // This thread may hold a lock that it needs.
            let (sender, done) = std::sync::mpsc::channel();
            let _ = std::thread::Builder::new().spawn(move || {
                last_act();
                sender.send(())
            });
            let _ = done.recv_timeout(Duration::from_secs(5));
        }
        crate::complain("out of memory, with no room left to signal OutOfMemory");
        std::process::exit(1)
    }
}
