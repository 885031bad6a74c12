//! The life of a worker's thread: find a process, run it until it stops, find another.

use super::ready::{EVENT_PRIORITY, Place};
use super::table::{Id, Status};
use super::{Locked, activity};
use crate::execution::attention::Request;
use crate::execution::words::{Next, Registers};
use crate::known::process;
use crate::{Object, Value, Worker};
use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use weft_heap::raw::RawSlot;

/// Words use almost none of it. Primitives, the compilers and Cranelift do.
const HARDWARE_STACK_BYTES: usize = 16 << 20;
const STRESSED_HARDWARE_STACK_BYTES: usize = 256 << 10;
/// An idle thread looks for work for about 50 µs, which is what it would cost to wake it.
const IDLE_SPINS: usize = 2000;

impl Locked<'_> {
    /// Sets a thread to work on a free core, if there is one.
    pub(super) fn start_thread(&mut self) -> bool {
        let state = &mut *self.state;
        if state.cores_in_use >= self.scheduler.cores {
            return false;
        }
        if state.sleepers > state.wakeups {
            state.wakeups += 1;
            self.scheduler.work.notify_one();
        } else if state.watches.give_core_to_poller() {
            self.rouse_poller();
        } else {
            let vm = self.worker.shared_vm().clone();
            let stack_bytes = if vm.options().stress.hardware {
                STRESSED_HARDWARE_STACK_BYTES
            } else {
                HARDWARE_STACK_BYTES
            };
            let thread = std::thread::Builder::new().name("weft-worker".into()).stack_size(stack_bytes);
            // Each process that is blocked in a primitive has a thread. Beyond the most, the ready ones wait.
            if state.threads >= vm.stacks.most_threads()
                || thread.spawn(move || vm.enter(Worker::work)).is_err()
            {
                if state.threads == 0 {
                    self.fail("the system refused to start a thread");
                }
                return false;
            }
            state.threads += 1;
        }
        self.state.cores_in_use += 1;
        true
    }

    fn pick(&mut self) -> Option<Object> {
        let (priority, state) = (self.runnable()?, &mut *self.state);
        let tickets = std::iter::from_fn(|| state.ready.pop(priority, &self.worker.seat.deque));
        let id = { tickets }.find(|ticket| state.table[ticket.id].ticket == ticket.number)?.id;
        if priority < EVENT_PRIORITY {
            state.deadlocks = 0;
        }
        self.dequeue(id);
        self.set_status(id, Status::Running);
        self.state.running.push((self.worker.attention(), id));
        self.worker.seat.process.set(Some(id));
        self.state.table[id].process.get().as_object()
    }

    /// This worker's process has stopped running. Answers it, unless it has been suspended meanwhile.
    pub(super) fn vacate(&mut self) -> Option<Id> {
        let id = self.worker.seat.process.take()?;
        self.state.running.retain(|&(_, other)| other != id);
        self.worker.stack.get().process.set(Value::NIL);
        self.worker.take_requests(Request::PREEMPT | Request::END_SLICE | Request::INTERRUPT);
        if self.state.table[id].is_suspending {
            self.state.table.remove(id);
            return None;
        }
        Some(id)
    }

    /// Where the running process goes if it should give up its core now.
    fn place_if_preempted(&self) -> Option<Place<'static>> {
        let ends_slice = self.worker.is_asked(Request::END_SLICE);
        let entry = &self.state.table[self.worker.seat.process.get()?];
        let rival = self.runnable().unwrap_or(0);
        if entry.is_suspending || entry.priority < self.state.floor || rival > entry.priority {
            return Some(Place::Front);
        }
        (!self.worker.seat.has_core.get() || ends_slice && rival == entry.priority).then_some(Place::Back)
    }
}

impl Worker {
    fn work(&self) {
        self.seat.has_core.set(true);
        self.switch_to(self.vm().stacks.take(true).expect("there is a stack for every thread"));
        self.scheduler().state.ready.stealers.push((self.attention(), self.seat.deque.stealer()));
        while let Some(process) = self.next_process() {
            self.drive(self.start(process));
        }
        let mut scheduler = self.scheduler();
        scheduler.state.ready.share_deque_of(self.attention());
        scheduler.state.ready.stealers.retain(|&(owner, _)| owner != self.attention());
        scheduler.state.threads -= 1;
    }

    fn next_process(&self) -> Option<Object> {
        let (shared, has_core) = (&self.vm().scheduler, &self.seat.has_core);
        let mut may_spin = shared.cores > 1 && !self.seat.expects_input.take();
        loop {
            let mut scheduler = self.scheduler();
            if !has_core.get() && scheduler.state.cores_in_use < shared.cores {
                scheduler.state.cores_in_use += 1;
                has_core.set(true);
            }
            if let Some(process) = has_core.get().then(|| scheduler.pick()).flatten() {
                if scheduler.state.watches.wants_poller() {
                    scheduler.start_ticking();
                }
                return Some(process);
            }
            if has_core.get() && scheduler.state.outcome.is_none() && std::mem::take(&mut may_spin) {
                shared.has_work.store(false, Relaxed);
                drop(scheduler);
                self.safely(|| {
                    (0..IDLE_SPINS)
                        .take_while(|_| !shared.has_work.load(Relaxed))
                        .for_each(|_| std::hint::spin_loop())
                });
                may_spin = shared.has_work.load(Relaxed);
                continue;
            }
            scheduler.state.cores_in_use -= usize::from(has_core.replace(false));
            let may_be_deadlock = scheduler.state.cores_in_use == 0 && !scheduler.state.watches.has_waiters();
            if may_be_deadlock || scheduler.state.outcome.is_some() {
                shared.monitor.notify_one();
            }
            if scheduler.state.outcome.is_some() {
                return None;
            }
            if scheduler.state.watches.wants_poller() {
                scheduler.sleep_in_poller();
                continue;
            }
            scheduler.state.sleepers += 1;
            drop(scheduler);
            self.safely(|| {
                let mut state = shared.state.lock();
                shared.work.wait_while(&mut state, |state| state.wakeups == 0 && state.outcome.is_none());
                has_core.set(state.wakeups > 0);
                state.wakeups -= usize::from(has_core.get());
                state.sleepers -= 1;
            });
            may_spin = shared.cores > 1;
        }
    }

    fn start(&self, process: Object) -> Next {
        let take = |index: usize| {
            let value = process.slot(index).unwrap_or(Value::NIL);
            self.set_slot(process, index, Value::NIL);
            value
        };
        let (frame, resumption) = (take(process::FRAME), take(process::RESUMPTION));
        self.stack.get().reset(Value::NIL);
        self.stack.get().process.set(process.value());
        if process.slot(process::INTERRUPTIONS) != Some(Value::NIL) {
            self.request(Request::INTERRUPT);
        }
        if frame != Value::TRUE {
            return self.resume(frame, resumption);
        }
        let message: Vec<Value> =
            resumption.as_object().map(|array| array.values().collect()).unwrap_or_default();
        let sent = message
            .split_at_checked(2)
            .and_then(|(head, rest)| Registers::at_base(self).try_own_send(head[0], head[1], rest));
        sent.unwrap_or_else(|| self.end_process(Value::NIL))
    }

    /// Moves the running process to the heap. Its youngest Context will be given `value`.
    pub(super) fn shelve(&self, r: Registers, value: Value) {
        let top = self.spill_from(r);
        if let Some(process) = self.stack.get().process.get().as_object() {
            self.set_slot(process, process::FRAME, top);
            self.set_slot(process, process::RESUMPTION, value);
        }
    }

    pub(crate) fn decline_needless_preemption(&self) -> bool {
        if self.is_asked(Request::PREEMPT) {
            // Requests are made under the lock, so none is lost here.
            let scheduler = self.scheduler();
            if scheduler.place_if_preempted().is_some() {
                return false;
            }
            self.take_requests(Request::PREEMPT | Request::END_SLICE);
        }
        true
    }

    /// Gives up the core if that has been asked for and is due. The top value is for the Context.
    pub(crate) fn preempt(&self, r: Registers) -> Option<Next> {
        if self.decline_needless_preemption() {
            return None;
        }
        self.shelve(r.pop(1), r.sp.get(0));
        let mut scheduler = self.scheduler();
        let place = scheduler.place_if_preempted().unwrap_or(Place::Front);
        scheduler.state.ready.share_deque_of(self.attention());
        if let Some(id) = scheduler.vacate() {
            if matches!(place, Place::Back) {
                scheduler.state.table[id].ticks = 0;
            }
            scheduler.enqueue(id, place);
            let priority = scheduler.state.table[id].priority;
            scheduler.find_core(priority);
        }
        Some(Next::halt())
    }

    /// The running process has come to its end with `value`.
    pub(crate) fn end_process(&self, value: Value) -> Next {
        let (stack, mut scheduler) = (self.stack.get(), self.scheduler());
        let process = stack.process.get();
        stack.reset(Value::NIL);
        process.as_object().and_then(|process| self.set_slot(process, process::FRAME, Value::FALSE));
        if let Some(id) = scheduler.vacate() {
            scheduler.state.table.remove(id);
        }
        if process == scheduler.state.main.get() {
            scheduler.state.result.set(value);
            scheduler.finish(None);
        }
        Next::halt()
    }

    /// Ends the run with `code`, and the running process with it.
    pub(crate) fn exit(&self, code: i32) -> Next {
        self.scheduler().finish(Some(code));
        self.end_process(Value::NIL)
    }

    /// Ends the run with a message, and the running process with it.
    pub(crate) fn fail(&self, message: &str) -> Next {
        self.scheduler().fail(message);
        self.end_process(Value::NIL)
    }

    pub(crate) fn block<T>(&self, wait: impl FnOnce() -> T) -> T {
        let activity = &self.attention().signals().activity;
        let has_core = self.seat.has_core.get();
        activity.store(if has_core { activity::BLOCKED } else { activity::BLOCKED_WITHOUT_CORE }, SeqCst);
        let result = self.safely(wait);
        if activity.swap(activity::RUNNING, SeqCst) == activity::BLOCKED_WITHOUT_CORE {
            self.seat.has_core.set(false);
            self.request(Request::PREEMPT);
        }
        result
    }
}
