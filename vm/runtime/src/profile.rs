//! Samples of what the workers are running, taken at their polls.

use crate::stack::Frame;
use crate::worker::Request;
use crate::{Vm, Worker};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;

/// A sample holds the youngest activations, so that its cost does not grow with the depth.
const DEEPEST_SAMPLE: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Tier {
    Threaded,
    Native,
    /// Part of its sender's native code.
    Inlined,
}

/// The activations of one sample, the youngest first: the name of each one's code, and how it was running.
pub type Sample = Vec<(String, Tier)>;

#[derive(Default)]
struct Samples(Mutex<FxHashMap<Sample, u64>>);

impl Vm {
    /// Has every worker that is running a process take a sample at its next poll.
    pub fn request_samples(&self) {
        self.scheduler.each_busy_worker(|worker| worker.request(Request::SAMPLE));
    }

    /// The samples so far, with how often each was taken.
    pub fn take_samples(&self) -> Vec<(Sample, u64)> {
        self.extension::<Samples>().0.lock().drain().collect()
    }
}

impl Worker {
    /// The registers are saved.
    pub(crate) fn take_sample(&self) {
        let (stack, methods) = (self.stack.get(), &self.vm().methods);
        let on_stack = stack.contexts().enumerate().map(|(index, context)| {
            let code = context.code();
            // A failed poll at a method's start is served by threaded code, whatever would have run.
            let starts_natively =
                index == 0 && code.position(context.threaded_pc()).0 == 0 && code.has_native_code();
            let polling = stack.polling_inlined_in.get().filter(|_| index == 0);
            (
                code,
                polling.or(methods.inlined_in(context.native_pc() as usize)).or(starts_natively.then_some(0)),
            )
        });
        let on_heap =
            Frame::chain(Frame::from_value(stack.rest.get())).map(|frame| (frame.code(), frame.inlined_in()));
        let mut inlined = 0;
        let describe = |(code, inlined_in): (crate::code::Code, Option<usize>)| {
            inlined = inlined_in.map_or(inlined, |senders| senders + 1);
            let tier = [Tier::Threaded, Tier::Native, Tier::Inlined][inlined.min(2)];
            inlined = inlined.saturating_sub(1);
            (self.name_of(code), tier)
        };
        let sample = on_stack.chain(on_heap).take(DEEPEST_SAMPLE).map(describe).collect();
        *self.vm().extension::<Samples>().0.lock().entry(sample).or_default() += 1;
    }
}
