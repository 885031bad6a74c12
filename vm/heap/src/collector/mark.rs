//! Marking old space, a slice at a time. One thread marks at a time, so the bits need no atomic operations.
//!
//! An object that has been reached has the bit of its first word set. Once it is scanned, every word has. Marking waits
//! mostly for memory, so what a slot leads to is not looked at until it and its bit have had time to be fetched.

use super::ephemerons::Waiting;
use super::evacuate::Sparse;
use crate::bitmap::{Bitmap, SPAN};
use crate::header::{AWAITED, PINNED};
use crate::memory::{BlankWords, prefetch};
use crate::raw::{RawObject, RawSlot};
use crate::{ClassKey, Kind, Object, Slot, Value, known};
use rustc_hash::FxHashSet;
use std::collections::VecDeque;
use std::ops::Range;

/// A longer object is scanned in pieces, so that neither a slice nor the stack grows with it.
const PIECE: usize = 512;
/// How many objects are being fetched at once.
const IN_FLIGHT: usize = 32;

/// What young collections hand to the marker.
#[derive(Default)]
pub(super) struct Inbox {
    /// Runs of promoted objects. They live until the next cycle.
    pub(super) promoted: Vec<Range<usize>>,
    /// Addresses of slots that have been stored into.
    pub(super) stored: Vec<Vec<usize>>,
}

pub struct Marker {
    pub(super) marks: Bitmap<BlankWords>,
    /// Reached, and not scanned.
    pending: Vec<Object>,
    /// Found in slots, and perhaps marked already: those that wait, and those that are being fetched.
    found: Vec<Object>,
    in_flight: VecDeque<Object>,
    /// Objects with the index of the first reference that is still to be scanned.
    unfinished: Vec<(Object, usize)>,
    inbox: Inbox,
    pub(super) weak: Vec<Object>,
    pub(super) waiting: Waiting,
    pub(super) pinned: Vec<Object>,
    pub(super) sparse: Sparse,
    /// A bit for each class id that is in use.
    ids: Vec<u64>,
    attachments: FxHashSet<usize>,
    attachment: fn(Object) -> Option<usize>,
    /// The bytes of the objects that were reached, and of those that were promoted meanwhile.
    pub(super) traced: usize,
    pub(super) newcomers: usize,
}

impl Marker {
    pub(super) fn new(old: Range<usize>, attachment: fn(Object) -> Option<usize>) -> Option<Marker> {
        let (pending, unfinished, inbox, weak, waiting, pinned, attachments) = Default::default();
        Some(Marker {
            sparse: Sparse::new(old.start),
            marks: Bitmap { bits: BlankWords::reserve(old.len() / SPAN + 1)?, range: old },
            ids: vec![0; ClassKey::MAX_CLASSES / 64],
            found: Vec::new(),
            in_flight: VecDeque::with_capacity(IN_FLIGHT),
            traced: 0,
            newcomers: 0,
            pending,
            unfinished,
            inbox,
            weak,
            waiting,
            pinned,
            attachments,
            attachment,
        })
    }

    /// Forgets all but the marks.
    pub(super) fn forget(&mut self) {
        (self.pending, self.unfinished, self.inbox, self.weak, self.waiting) = Default::default();
        (self.pinned, self.attachments, self.traced, self.newcomers) = Default::default();
        self.sparse = Sparse::new(self.marks.range.start);
        self.found = Vec::new();
        self.in_flight.clear();
        self.ids.fill(0);
    }

    /// Keeps `value` alive. It may be any word.
    #[inline(always)]
    pub fn reach(&mut self, value: Value) {
        if let Some(object) = self.as_old(value)
            && self.marks.claim(object.address())
        {
            self.pending.push(object);
        }
    }

    /// Whether `value` has been reached, or is no old object.
    #[inline]
    pub fn is_alive(&self, value: Value) -> bool {
        self.as_old(value).is_none_or(|object| self.marks.is_marked(object.address()))
    }

    #[inline(always)]
    pub fn use_class_id(&mut self, id: usize) {
        self.ids[id / 64] |= 1 << (id % 64);
    }

    /// Whether a scanned object has a key with this id, or the host has said that it is in use.
    #[inline]
    pub fn uses_class_id(&self, id: usize) -> bool {
        self.ids[id / 64] >> (id % 64) & 1 != 0
    }

    /// What the scanned objects keep alive outside the heap.
    pub fn attachments(&self) -> impl Iterator<Item = usize> {
        self.attachments.iter().copied()
    }

    #[inline(always)]
    fn as_old(&self, value: Value) -> Option<Object> {
        value.as_object().filter(|object| self.marks.range.contains(&object.address()))
    }

    /// `slot` is one of an old object.
    #[inline(always)]
    pub(super) fn visit(&mut self, slot: &Slot) {
        if let Some(object) = self.as_old(slot.get()) {
            self.sparse.note(slot, object);
            self.found.push(object);
        }
    }

    pub(super) fn receive(&mut self, mut inbox: Inbox) {
        for run in &inbox.promoted {
            self.marks.set(run.clone(), true);
            self.newcomers += run.len();
        }
        self.inbox.promoted.append(&mut inbox.promoted);
        self.inbox.stored.append(&mut inbox.stored);
    }

    /// Scans a piece of the references of `object`, and answers its bytes.
    #[inline(always)]
    pub(super) fn scan_from(&mut self, object: Object, first: usize) -> usize {
        let rest = &object.references()[first..];
        if rest.len() > PIECE {
            self.unfinished.push((object, first + PIECE));
        }
        let piece = &rest[..rest.len().min(PIECE)];
        for slot in piece {
            self.visit(slot);
        }
        size_of_val(piece)
    }

    /// Answers the bytes that it has looked at.
    #[inline(always)]
    fn scan(&mut self, object: Object) -> usize {
        let key = object.key();
        self.use_class_id(key.id());
        let is_special = known::is_opaque(key)
            || matches!(key.kind(), Kind::Weak | Kind::Ephemeron)
            || object.header() & (AWAITED | PINNED) != 0;
        if is_special && !self.note_special(object) { 8 } else { 8 + self.scan_from(object, 0) }
    }

    /// Answers whether all its references are strong.
    #[inline(never)]
    fn note_special(&mut self, object: Object) -> bool {
        if object.header() & AWAITED != 0 {
            self.release_waiters_of(object);
        }
        self.pinned.extend((object.header() & PINNED != 0).then_some(object));
        self.attachments.extend((self.attachment)(object));
        let is_waiting = self.wait_for_key_of(object);
        if object.key().kind() == Kind::Weak {
            self.weak.push(object);
            if !is_waiting {
                object.slots().iter().for_each(|slot| self.visit(slot));
            }
            return false;
        }
        !is_waiting
    }

    #[inline(always)]
    fn mark_and_scan(&mut self, object: Object) -> usize {
        let extent = object.extent();
        self.traced += extent.len();
        self.marks.set(extent, true);
        self.scan(object)
    }

    /// Follows what has been found, until about `bytes` have been looked at. Answers how many were.
    fn follow(&mut self, bytes: usize) -> usize {
        let mut done = 0;
        while done < bytes {
            while self.in_flight.len() < IN_FLIGHT
                && let Some(object) = self.found.pop()
            {
                prefetch(object.address());
                prefetch(object.address() + 56);
                prefetch(self.marks.address_of_bit(object.address()));
                self.in_flight.push_back(object);
            }
            let Some(object) = self.in_flight.pop_front() else { break };
            done += if self.marks.is_marked(object.address()) { 8 } else { self.mark_and_scan(object) };
        }
        done
    }

    /// Looks at about `bytes`. Answers whether there is nothing left.
    pub(super) fn drain(&mut self, bytes: usize) -> bool {
        let mut done = 0;
        while done < bytes {
            if !self.found.is_empty() || !self.in_flight.is_empty() {
                done += self.follow(bytes - done);
            } else if let Some(object) = self.pending.pop() {
                done += self.mark_and_scan(object);
            } else if let Some((object, first)) = self.unfinished.pop() {
                done += self.scan_from(object, first);
            } else if let Some(mut run) = self.inbox.promoted.pop() {
                while !run.is_empty() && done < bytes {
                    let object = Object::from_address(run.start);
                    run.start = object.extent().end;
                    done += self.scan(object);
                }
                self.inbox.promoted.extend((!run.is_empty()).then_some(run));
                // Most of what they refer to came with them.
                self.found.retain(|object| !self.marks.is_marked(object.address()));
            } else if let Some(mut stored) = self.inbox.stored.pop() {
                let piece = stored.split_off(stored.len().saturating_sub(PIECE));
                self.inbox.stored.extend((!stored.is_empty()).then_some(stored));
                piece.iter().for_each(|&address| prefetch(address));
                // SAFETY: a remembered slot is one of an old object, and none is freed before marking ends.
                piece.iter().for_each(|&address| self.visit(unsafe { Slot::at(address) }));
                done += piece.len() * 16;
            } else {
                return true;
            }
        }
        self.is_drained()
    }

    pub(super) fn is_drained(&self) -> bool {
        self.pending.is_empty()
            && self.found.is_empty()
            && self.in_flight.is_empty()
            && self.unfinished.is_empty()
            && self.inbox.promoted.is_empty()
            && self.inbox.stored.is_empty()
    }

    /// Once marking is complete. The named slots are dead only where an association's key is.
    pub(super) fn clear_weak_slots(&mut self) {
        for slot in std::mem::take(&mut self.weak).into_iter().flat_map(Object::references) {
            match self.as_old(slot.get()) {
                Some(object) if self.marks.is_marked(object.address()) => self.sparse.note(slot, object),
                Some(_) => slot.set(Value::NIL),
                None => {}
            }
        }
    }
}
