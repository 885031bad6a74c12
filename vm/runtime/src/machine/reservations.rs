//! How much address space a machine takes for each purpose. It costs nothing, unless `ulimit -v` counts it.

use weft_heap::Heap;

const MB: usize = 1 << 20;
const SMALLEST_HEAP: usize = 32 * MB;

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Reservations {
    /// The most that live objects may take.
    pub(crate) heap_limit: usize,
    pub(crate) stacks: usize,
    /// Of each of its two views.
    pub(crate) native_code: usize,
}

impl Reservations {
    /// A quarter is left for threads, the allocator and C libraries.
    pub(crate) fn within(address_space: Option<usize>) -> Result<Reservations, String> {
        let all = address_space.unwrap_or(usize::MAX);
        let heap_limit = |all: usize| Heap::limit_within(all / 8 * 5);
        if heap_limit(all) < SMALLEST_HEAP {
            let needed = (1..).find(|megabytes| heap_limit(megabytes * MB) >= SMALLEST_HEAP).unwrap_or(0);
            return Err(format!(
                "{needed} MB of address space are needed, and `ulimit -v` allows {}",
                all / MB
            ));
        }
        Ok(Reservations {
            heap_limit: heap_limit(all),
            stacks: all / 16,
            native_code: (all / 32 / MB).min(512) * MB,
        })
    }
}
