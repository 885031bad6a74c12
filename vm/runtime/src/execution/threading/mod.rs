//! The life of threaded code: making it, finding it, changing it and freeing it.

mod freeing;
mod linking;
pub(crate) mod listing;
pub(crate) mod making;
pub(crate) mod refit;
mod stand_in;
mod threader;
mod traps;
