//! The queues of ready processes.
//!
//! With several cores, a process of the usual priority goes on the deque of the worker that readied it, where
//! its data is warm, and idle workers steal from there. All others go on a common queue for their priority.

use super::table::Id;
use crate::execution::attention::Attention;
use crossbeam::deque::{Stealer, Worker as Deque};
use std::collections::VecDeque;

pub(super) const USUAL_PRIORITY: u8 = 40;
/// Above the priorities that programs may use, so that an event is always heard.
pub(super) const EVENT_PRIORITY: u8 = 110;
pub(super) const PRIORITIES: usize = 128;

/// A process's place in a queue. It is stale once the entry has another number.
#[derive(Clone, Copy)]
pub(super) struct Ticket {
    pub(super) id: Id,
    pub(super) number: u64,
}

pub(super) struct Ready {
    common: [VecDeque<Ticket>; PRIORITIES],
    pub(super) stealers: Vec<(Attention, Stealer<Ticket>)>,
    counts: [usize; PRIORITIES],
    /// A bit for each priority with a count above zero.
    present: u128,
}

pub(super) enum Place<'a> {
    Front,
    Back,
    Own(&'a Deque<Ticket>),
}

fn steal(stealer: &Stealer<Ticket>) -> Option<Ticket> {
    std::iter::repeat_with(|| stealer.steal()).find(|attempt| !attempt.is_retry())?.success()
}

impl Ready {
    pub(super) fn new() -> Ready {
        Ready {
            common: std::array::from_fn(|_| VecDeque::new()),
            stealers: Vec::new(),
            counts: [0; PRIORITIES],
            present: 0,
        }
    }

    pub(super) fn highest(&self) -> Option<u8> {
        self.present.checked_ilog2().map(|priority| priority as u8)
    }

    pub(super) fn push(&mut self, ticket: Ticket, priority: u8, place: Place) {
        self.counts[usize::from(priority)] += 1;
        self.present |= 1 << priority;
        match place {
            Place::Own(deque) if priority == USUAL_PRIORITY => deque.push(ticket),
            Place::Front => self.common[usize::from(priority)].push_front(ticket),
            _ => self.common[usize::from(priority)].push_back(ticket),
        }
    }

    /// A process of this priority is ready no more. Its ticket may stay behind.
    pub(super) fn forget(&mut self, priority: u8) {
        self.counts[usize::from(priority)] -= 1;
        if self.counts[usize::from(priority)] == 0 {
            self.present &= !(1 << priority);
            self.common[usize::from(priority)].clear();
        }
    }

    /// The next ticket of this priority, which may be stale.
    pub(super) fn pop(&mut self, priority: u8, own: &Deque<Ticket>) -> Option<Ticket> {
        let elsewhere = || own.pop().or_else(|| self.stealers.iter().find_map(|(_, stealer)| steal(stealer)));
        self.common[usize::from(priority)]
            .pop_front()
            .or_else(|| (priority == USUAL_PRIORITY).then(elsewhere)?)
    }

    pub(super) fn share_all_deques(&mut self) {
        for (_, stealer) in &self.stealers {
            self.common[usize::from(USUAL_PRIORITY)].extend(std::iter::from_fn(|| steal(stealer)));
        }
    }

    /// Moves a worker's deque to the common queue, where nothing waits behind that worker.
    pub(super) fn share_deque_of(&mut self, worker: Attention) {
        for (_, stealer) in self.stealers.iter().filter(|&&(owner, _)| owner == worker) {
            self.common[usize::from(USUAL_PRIORITY)].extend(std::iter::from_fn(|| steal(stealer)));
        }
    }
}
