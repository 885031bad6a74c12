//! Running a program: its main process, its timers, and events from outside.

use super::ready::{EVENT_PRIORITY, USUAL_PRIORITY};
use super::{Locked, activity};
use crate::execution::attention::Request;
use crate::known::{self, Selector, process};
use crate::{Object, Value, Vm, Worker};
use std::sync::atomic::Ordering::SeqCst;
use std::time::{Duration, Instant};
use weft_heap::raw::RawSlot;

/// Short enough that a blocked thread's core is not missed for long.
const TICK: Duration = Duration::from_millis(2);
/// A preempted loop loses its native speed for a moment, so slices are longer than ticks.
const TICKS_IN_SLICE: u32 = 5;
/// One core has no time slices, but a process that starves its equals for a second gives way all the same.
const TICKS_OF_STARVATION: u32 = 500;
/// So many deadlocks, with no process of the program run between them, mean that nothing handles them.
const MOST_DEADLOCKS: u32 = 100;

#[derive(Clone, Copy, Debug)]
pub enum Ending {
    /// The main process answered this.
    Returned(Value),
    Exited(i32),
}

/// A new process sends `Smalltalk handleEvent:` with one of these numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Interrupt = 1,
    Terminate = 2,
    Deadlock = 3,
    /// Some ephemerons have lost their keys.
    Mourn = 4,
}

impl Vm {
    /// May be called from any thread, but not from a signal handler.
    pub fn post(&self, event: Event) {
        self.scheduler.state.lock().events.push(event);
        self.scheduler.monitor.notify_one();
    }
}

impl Locked<'_> {
    fn spawn(&mut self, message: &[Value], priority: u8) -> Object {
        let process = self.worker.new_object(known::PROCESS, 0);
        self.worker.set_slot(process, process::FRAME, Value::TRUE);
        self.worker.set_slot(process, process::RESUMPTION, self.worker.new_array(message));
        self.worker.set_slot(process, process::PRIORITY, Value::from(u32::from(priority)));
        self.schedule(process);
        process
    }

    fn tick(&mut self) {
        let slice = if self.scheduler.cores > 1 { TICKS_IN_SLICE } else { TICKS_OF_STARVATION };
        self.poll_for_busy_workers();
        // Polling is less urgent than any process, but it may have the core of a thread that is blocked.
        let polling = (self.state.watches.wants_poller() && self.state.outcome.is_none()).then_some(0);
        let rival = self.runnable().or(polling);
        self.state.is_ticking = rival.is_some();
        let Some(rival) = rival else { return };
        for (worker, id) in self.state.running.clone() {
            let advance =
                |from, to| worker.signals().activity.compare_exchange(from, to, SeqCst, SeqCst).is_ok();
            if advance(activity::BLOCKED_FOR_A_TICK, activity::BLOCKED_WITHOUT_CORE) {
                self.state.cores_in_use -= 1;
                self.state.ready.share_deque_of(worker);
            } else if !advance(activity::BLOCKED, activity::BLOCKED_FOR_A_TICK) {
                let entry = &mut self.state.table[id];
                let priority = entry.priority;
                entry.ticks += u32::from(priority == rival);
                if entry.ticks >= slice && priority == rival {
                    entry.ticks = 0;
                    worker.request(Request::PREEMPT | Request::END_SLICE);
                } else if priority < rival {
                    worker.request(Request::PREEMPT);
                }
            }
        }
        self.start_thread();
    }

    fn is_deadlocked(&self) -> bool {
        let state = &self.state;
        state.cores_in_use == 0
            && state.running.is_empty()
            && state.timers.is_empty()
            && !state.watches.has_waiters()
            && self.runnable().is_none()
    }

    fn has_stopped(&self) -> bool {
        let is_blocked = |&(worker, _): &(super::Attention, _)| {
            worker.signals().activity.load(SeqCst) != activity::RUNNING
        };
        self.state.running.iter().all(is_blocked)
    }

    fn fire_timers(&mut self, now: Instant) {
        while let Some(&(_, id)) = self.state.timers.first().filter(|&&(deadline, _)| deadline <= now) {
            self.wake(id, false);
        }
    }

    fn handle_events(&mut self) {
        let deadlock = (self.state.events.is_empty() && self.is_deadlocked()).then_some(Event::Deadlock);
        self.state.deadlocks += u32::from(deadlock.is_some());
        if self.state.deadlocks > MOST_DEADLOCKS {
            return self.fail("every process waits for ever");
        }
        for event in std::mem::take(&mut self.state.events).into_iter().chain(deadlock) {
            let selector = self.worker.symbol(self.worker.selector(Selector::Event));
            self.spawn(&[self.worker.root(), selector, Value::from(event as i32)], EVENT_PRIORITY);
        }
    }
}

impl Worker {
    /// Sends a message as the main process, and waits until that ends or the program exits.
    /// Not for primitives. Objects may move meanwhile.
    pub fn run(&self, receiver: Value, selector: &str, arguments: &[Value]) -> Ending {
        let message = [&[receiver, self.intern(selector)], arguments].concat();
        let mut scheduler = self.scheduler();
        (scheduler.state.outcome, scheduler.state.floor) = (None, 0);
        let main = scheduler.spawn(&message, USUAL_PRIORITY);
        scheduler.state.main.set(main.value());
        scheduler.state.is_ticking = scheduler.state.table.entries.len() > 1;
        drop(scheduler);
        let mut next_tick = Instant::now();
        loop {
            let (mut scheduler, now) = (self.scheduler(), Instant::now());
            match scheduler.state.outcome {
                Some(Some(code)) if scheduler.has_stopped() => return Ending::Exited(code),
                Some(None) if scheduler.has_stopped() => {
                    return Ending::Returned(scheduler.state.result.get());
                }
                Some(_) => {}
                None => {
                    scheduler.fire_timers(now);
                    scheduler.handle_events();
                }
            }
            if now >= next_tick {
                next_tick = now + TICK;
                scheduler.tick();
            }
            // Becoming safe never waits, so the lock may be held until the sleep begins.
            self.become_safe();
            let state = &mut scheduler.state;
            let timer =
                state.timers.first().map(|&(deadline, _)| deadline).filter(|_| state.outcome.is_none());
            let tick = (state.is_ticking || state.outcome.is_some()).then_some(next_tick);
            state.alarm = timer.into_iter().chain(tick).min();
            match state.alarm {
                Some(deadline) => _ = self.vm().scheduler.monitor.wait_until(state, deadline),
                None => self.vm().scheduler.monitor.wait(state),
            }
            drop(scheduler);
            self.become_running();
        }
    }
}
