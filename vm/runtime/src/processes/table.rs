//! The scheduled processes: those that are ready, running or waiting. A suspended one is not here, and is
//! collected like any other object.

use crate::known::{process, semaphore};
use crate::{Object, Slot, Value, Worker};
use std::ops::{Index, IndexMut};
use std::time::Instant;
use weft_heap::raw::RawSlot;

pub(super) type Id = usize;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Status {
    Ready,
    Running,
    Waiting,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Read = 0,
    Write = 1,
}

#[derive(Clone, Copy)]
pub(super) struct Awaited {
    pub(super) token: usize,
    pub(super) direction: Direction,
}

pub(super) struct Entry {
    /// Nil in a free entry.
    pub(super) process: Slot,
    pub(super) semaphore: Slot,
    /// What it waits for, if that is no semaphore.
    pub(super) awaited: Option<Awaited>,
    pub(super) status: Status,
    /// New at each change of status, so that a queue can tell a stale ticket, and order is kept in a snapshot.
    pub(super) ticket: u64,
    pub(super) priority: u8,
    /// It is running, and is to be suspended at its next poll.
    pub(super) is_suspending: bool,
    pub(super) deadline: Option<Instant>,
    /// For how long it has kept an equal waiting, since it last waited or gave way itself.
    pub(super) ticks: u32,
    /// The ring of the semaphore's waiters.
    earlier: Id,
    later: Id,
}

#[derive(Default)]
pub(super) struct Table {
    pub(super) entries: Vec<Entry>,
    free: Vec<Id>,
}

impl Index<Id> for Table {
    type Output = Entry;

    fn index(&self, id: Id) -> &Entry {
        &self.entries[id]
    }
}

impl IndexMut<Id> for Table {
    fn index_mut(&mut self, id: Id) -> &mut Entry {
        &mut self.entries[id]
    }
}

impl Table {
    /// The slots that name an entry can be written by any program, so the entry has the last word.
    pub(super) fn id_of(&self, process: Value) -> Option<Id> {
        let id = process.slot(process::ID)?.as_size()?;
        (self.entries.get(id)?.process.get() == process).then_some(id)
    }

    pub(super) fn add(&mut self, worker: &Worker, process: Object, priority: u8) -> Id {
        let entry = Entry {
            process: Slot::new(process.value()),
            semaphore: Slot::new(Value::NIL),
            awaited: None,
            status: Status::Running,
            ticket: 0,
            is_suspending: false,
            deadline: None,
            ticks: 0,
            earlier: 0,
            later: 0,
            priority,
        };
        let id = self.free.pop().unwrap_or(self.entries.len());
        match self.entries.get_mut(id) {
            Some(free) => *free = entry,
            None => self.entries.push(entry),
        }
        worker.set_slot(process, process::ID, Value::size(id));
        id
    }

    pub(super) fn remove(&mut self, id: Id) {
        self[id].process.set(Value::NIL);
        self[id].ticket = 0;
        self.free.push(id);
    }

    pub(super) fn first_waiter(&self, semaphore: Object) -> Option<Id> {
        let id = semaphore.slot(semaphore::FIRST_WAITER)?.as_size()?;
        (self.entries.get(id)?.semaphore.get() == semaphore.value()).then_some(id)
    }

    pub(super) fn join_waiters(&mut self, worker: &Worker, id: Id, semaphore: Object) {
        let first = self.first_waiter(semaphore).unwrap_or(id);
        let last = if first == id { id } else { self[first].earlier };
        (self[id].earlier, self[id].later) = (last, first);
        (self[last].later, self[first].earlier) = (id, id);
        self[id].semaphore.set(semaphore.value());
        worker.set_slot(semaphore, semaphore::FIRST_WAITER, Value::size(first));
    }

    pub(super) fn leave_waiters(&mut self, worker: &Worker, id: Id) {
        let Some(semaphore) = self[id].semaphore.get().as_object() else { return };
        let (earlier, later) = (self[id].earlier, self[id].later);
        if self.first_waiter(semaphore) == Some(id) {
            worker.set_slot(
                semaphore,
                semaphore::FIRST_WAITER,
                if later == id { Value::NIL } else { Value::size(later) },
            );
        }
        (self[earlier].later, self[later].earlier) = (later, earlier);
        self[id].semaphore.set(Value::NIL);
    }
}
