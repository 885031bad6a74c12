//! The count of a semaphore. While nobody waits, `wait` and `signal` each take one atomic step and no lock.
//!
//! Invariant: if a process is queued, the count is `WAITERS`; and only a holder of the lock changes the
//! count to or from that.

const WAITERS: i64 = -1;

pub(crate) trait Count {
    fn get(&self) -> i64;

    /// Answers whether the count was `old`, and so is now `new`.
    fn replace(&self, old: i64, new: i64) -> bool;

    /// Takes a signal if there is one.
    fn try_take(&self) -> bool {
        loop {
            match self.get() {
                ..=0 => return false,
                count if self.replace(count, count - 1) => return true,
                _ => {}
            }
        }
    }

    /// Under the lock. If it takes no signal, the caller must join the queue before it unlocks.
    fn take_or_announce(&self) -> bool {
        loop {
            match self.get() {
                1.. if self.try_take() => return true,
                0 if self.replace(0, WAITERS) => return false,
                ..0 => return false,
                _ => {}
            }
        }
    }

    /// Adds a signal unless somebody may be waiting.
    fn try_give(&self) -> bool {
        loop {
            match self.get() {
                ..0 => return false,
                count if self.replace(count, count + 1) => return true,
                _ => {}
            }
        }
    }

    /// Under the lock. `wake_first` hands the signal to the first in the queue, if there is one.
    fn give(&self, mut wake_first: impl FnMut() -> bool) {
        while !self.try_give() && !wake_first() {
            self.replace(self.get().min(WAITERS), 0);
        }
    }
}
