//! Samples of what the workers are running, taken at their polls.

use crate::code::Code;
use crate::execution::attention::{Attention, Request};
use crate::stack::Frame;
use crate::{Vm, Worker};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;

/// A sample holds the youngest activations, so that its cost does not grow with the depth.
pub const DEEPEST_SAMPLE: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Tier {
    Bytecode,
    Threaded,
    Native,
    /// Part of its sender's native code.
    Inlined,
}

/// The activations of one sample, the youngest first: the name of each one's code, and how it was running.
pub type Sample = Vec<(String, Tier)>;

#[derive(Default)]
struct Samples {
    taken: Mutex<FxHashMap<Sample, u64>>,
    /// The requests that each worker has yet to answer. One sample stands for all that a long primitive kept waiting.
    owed: Mutex<Vec<(Attention, u64)>>,
}

impl Vm {
    /// Has every worker that is running a process take a sample at its next poll.
    pub fn request_samples(&self) {
        let samples = self.extension::<Samples>();
        self.scheduler.each_busy_worker(|worker| {
            let mut owed = samples.owed.lock();
            match owed.iter_mut().find(|(each, _)| *each == worker) {
                Some((_, count)) => *count += 1,
                None => owed.push((worker, 1)),
            }
            worker.request(Request::SAMPLE);
        });
    }

    /// The samples so far, with how often each was taken.
    pub fn take_samples(&self) -> Vec<(Sample, u64)> {
        self.extension::<Samples>().taken.lock().drain().collect()
    }
}

impl Worker {
    /// The registers are saved.
    pub(crate) fn take_sample(&self) {
        let samples = self.vm().extension::<Samples>();
        let owed = samples.owed.lock().extract_if(.., |(each, _)| *each == self.attention()).next();
        let Some((_, count)) = owed else { return };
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
        let usual =
            if self.vm().options().mode == crate::Mode::Bytecode { Tier::Bytecode } else { Tier::Threaded };
        let describe = |(code, inlined_in): (Code, Option<usize>)| {
            inlined = inlined_in.map_or(inlined, |senders| senders + 1);
            let tier = [usual, Tier::Native, Tier::Inlined][inlined.min(2)];
            inlined = inlined.saturating_sub(1);
            (code.full_name(), tier)
        };
        let sample = on_stack.chain(on_heap).take(DEEPEST_SAMPLE).map(describe).collect();
        *samples.taken.lock().entry(sample).or_default() += count;
    }
}
