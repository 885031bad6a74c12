//! All that depends on how the processor passes arguments. Each processor's module has:
//!
//! - `call`, which calls a C function whose type is known only at run time;
//! - `thunk`, the machine code of a function that C can call, and `Incoming`, the registers of such a call.
//!
//! A value is its bytes, as C lays them out in memory. A scalar is widened to a word.

#[cfg_attr(all(target_os = "linux", target_arch = "x86_64"), path = "x86_64.rs")]
#[cfg_attr(not(all(target_os = "linux", target_arch = "x86_64")), path = "other.rs")]
mod processor;

pub(super) use processor::{Incoming, call, thunk};

pub(super) const WORD: usize = 8;
pub(super) const THUNK_SIZE: usize = 32;

/// What a thunk runs. It is given the thunk's `data`.
pub(super) type Handler = unsafe extern "C" fn(data: usize, incoming: &mut Incoming);

/// What a calling convention needs to know of a type. `void` has no bytes.
#[derive(Clone, Default)]
pub(super) struct Shape {
    pub(super) size: usize,
    /// Those of nested structures and arrays too. A union's overlap.
    pub(super) scalars: Vec<Scalar>,
}

#[derive(Clone, Copy)]
pub(super) struct Scalar {
    pub(super) offset: usize,
    pub(super) size: usize,
    pub(super) is_float: bool,
}

/// Up to a word of bytes, as the word that they begin.
pub(super) fn word_of(bytes: &[u8]) -> u64 {
    let (mut word, count) = ([0; WORD], bytes.len().min(WORD));
    word[..count].copy_from_slice(&bytes[..count]);
    u64::from_le_bytes(word)
}
