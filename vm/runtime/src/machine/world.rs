//! The right to touch everything, held while all other workers are stopped.

use crate::Worker;
use crate::execution::attention::Request;
use std::ops::Deref;

pub struct World<'w> {
    worker: &'w Worker,
    /// Whether other threads were running, and so have nothing to do now.
    pub(crate) has_helpers: bool,
}

impl Deref for World<'_> {
    type Target = Worker;

    fn deref(&self) -> &Worker {
        self.worker
    }
}

impl Worker {
    /// Stops the other workers at their polls while `work` runs. Objects may move before it starts.
    pub fn stop_world<T>(&self, work: impl FnOnce(&World) -> T) -> T {
        let vm = self.vm();
        let alert = || {
            let workers = vm.workers.lock();
            workers
                .iter()
                .filter(|&&other| other != self.attention())
                .for_each(|it| it.request(Request::STOP));
        };
        self.become_safe();
        let has_helpers = vm.handshake.stop(alert, |scavenge| vm.help(&scavenge));
        self.mutator.catch_up(&vm.heap);
        let result = work(&World { worker: self, has_helpers });
        vm.handshake.start();
        result
    }
}
