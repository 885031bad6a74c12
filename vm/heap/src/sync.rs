//! What the handshake is built from. The model checker supplies its own in their place.

pub(crate) use std::sync::atomic::AtomicUsize;
pub(crate) use std::sync::{Condvar, Mutex, MutexGuard};

/// Most stops are shorter than a sleep and a wake-up, so a thread first spins for about 100 µs.
pub(crate) const SPINS: usize = 4000;
