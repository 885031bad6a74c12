//! Objects that hold their other slots only for as long as something else holds their key.
//!
//! There are two sorts. An *ephemeron* has its key in its first slot. When nothing else has the key, it becomes a
//! mourner, and keeps all that it has. A weak object with the flag `KEYED` has its key in its first element, and its
//! named slots are then cleared like that element.
//!
//! A key that is waited for has a flag, so a chain of them costs one lookup for each link.

use super::Marker;
use crate::header::{AWAITED, KEYED, MOURNED};
use crate::raw::RawObject;
use crate::{Kind, Object, Slot, Value};
use rustc_hash::FxHashMap;

/// By their keys.
pub(super) type Waiting = FxHashMap<Object, Vec<Object>>;

pub(super) fn key_of(object: Object) -> Option<Value> {
    match object.key().kind() {
        Kind::Ephemeron if object.header() & MOURNED == 0 => object.slot(0),
        Kind::Weak if object.header() & KEYED != 0 => object.element(0),
        _ => None,
    }
}

impl Marker {
    /// Answers whether `object` has a key that is not known to be alive. It is scanned if that changes.
    pub(super) fn wait_for_key_of(&mut self, object: Object) -> bool {
        let key = key_of(object).filter(|&key| !self.is_alive(key)).and_then(Value::as_object);
        if let Some(key) = key {
            key.set_flag(AWAITED, true);
            self.waiting.entry(key).or_default().push(object);
        }
        key.is_some()
    }

    pub(super) fn release_waiters_of(&mut self, key: Object) {
        key.set_flag(AWAITED, false);
        self.waiting.remove(&key).into_iter().flatten().for_each(|waiter| self.release(waiter));
    }

    fn release(&mut self, waiter: Object) {
        match waiter.key().kind() {
            Kind::Weak => waiter.slots().iter().for_each(|slot| self.visit(slot)),
            _ => _ = self.scan_from(waiter, 0),
        }
    }

    /// A mourner that the program has not taken yet is not to be found again.
    pub(super) fn keep_key_of(&mut self, mourner: Value) {
        mourner.as_object().and_then(key_of).into_iter().for_each(|key| self.reach(key));
    }

    /// With nothing else left to mark. Answers whether that has given the marker more to do.
    pub(super) fn settle_ephemerons(&mut self, mourners: &mut Vec<Slot>) -> bool {
        // The program may have given one another key since it began to wait.
        let mut due = self.take_waiters(|marker, it| key_of(it).is_none_or(|key| marker.is_alive(key)));
        if due.is_empty() {
            due = self.take_waiters(|_, it| it.key().kind() == Kind::Ephemeron);
            due.sort_unstable_by_key(|it| std::cmp::Reverse(it.address()));
            due.dedup();
            mourners.extend(due.iter().map(|it| Slot::new(it.value())));
        }
        due.iter().for_each(|&waiter| self.release(waiter));
        !due.is_empty()
    }

    fn take_waiters(&mut self, is_due: impl Fn(&Marker, Object) -> bool) -> Vec<Object> {
        let (mut waiting, mut due) = (std::mem::take(&mut self.waiting), Vec::new());
        waiting.values_mut().for_each(|waiters| due.extend(waiters.extract_if(.., |it| is_due(self, *it))));
        self.waiting = waiting;
        due
    }
}
