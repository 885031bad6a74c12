//! Checks the heap's protocols with loom, which runs them under every schedule of a few threads. It fails on a
//! broken assertion, a deadlock, or accesses to a `Cell` that nothing orders.

mod explore;
#[path = "../../src/handshake.rs"]
mod handshake;
mod marking;
mod stopping;

mod sync {
    pub(crate) use loom::sync::atomic::AtomicUsize;
    pub(crate) use loom::sync::{Condvar, Mutex, MutexGuard};

    /// One turn reaches both ends of the spin.
    pub(crate) const SPINS: usize = 1;
}
