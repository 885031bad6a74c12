//! The function pointers that stand for callbacks.
//!
//! A thunk's code and its `Slot` are never freed, since C may keep the pointer. A thunk that is released is used
//! again, as late as possible.

use super::abi::{self, Incoming, THUNK_SIZE};
use super::threads::{self, Report, Threads};
use super::types::Signature;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::collections::VecDeque;
use std::sync::{Arc, Weak};
use weft_runtime::{Call, Value};

/// A whole number of pages, whatever their size.
const BLOCK_SIZE: usize = 1 << 16;

struct Slot {
    thunk: usize,
    threads: Weak<Threads>,
    signature: Mutex<Option<Arc<Signature>>>,
}

#[derive(Default)]
pub(super) struct Thunks(Mutex<Table>);

#[derive(Default)]
struct Table {
    free: VecDeque<&'static Slot>,
    used: FxHashMap<usize, &'static Slot>,
}

impl Thunks {
    pub(super) fn any_in_use(&self) -> bool {
        !self.0.lock().used.is_empty()
    }

    fn take(&self, signature: Signature, threads: &Arc<Threads>) -> Result<usize, &'static str> {
        let mut table = self.0.lock();
        if table.free.is_empty() {
            table.free = new_block(threads)?;
        }
        let slot = table.free.pop_front().ok_or("there is no thunk")?;
        *slot.signature.lock() = Some(Arc::new(signature));
        table.used.insert(slot.thunk, slot);
        Ok(slot.thunk)
    }
}

/// The code is written once, before any of it can run.
fn new_block(threads: &Arc<Threads>) -> Result<VecDeque<&'static Slot>, &'static str> {
    use libc::{MAP_ANONYMOUS, MAP_FAILED, MAP_PRIVATE, PROT_EXEC, PROT_READ, PROT_WRITE};
    // Fails before anything is mapped, on a processor that has no thunks.
    abi::thunk(handle, 0)?;
    let (anywhere, flags) = (std::ptr::null_mut(), MAP_PRIVATE | MAP_ANONYMOUS);
    // SAFETY: a new mapping, wherever the system likes.
    let block = unsafe { libc::mmap(anywhere, BLOCK_SIZE, PROT_READ | PROT_WRITE, flags, -1, 0) };
    if block == MAP_FAILED {
        return Err("there is no memory for its code");
    }
    // SAFETY: the mapping is this large, and nothing else knows of it.
    let code = unsafe { std::slice::from_raw_parts_mut(block.cast::<u8>(), BLOCK_SIZE) };
    let mut slots = VecDeque::new();
    for place in code.chunks_exact_mut(THUNK_SIZE) {
        let thunk = place.as_ptr().expose_provenance();
        let slot =
            &*Box::leak(Box::new(Slot { thunk, threads: Arc::downgrade(threads), signature: None.into() }));
        place.copy_from_slice(&abi::thunk(handle, std::ptr::from_ref(slot).expose_provenance())?);
        slots.push_back(slot);
    }
    // SAFETY: the same mapping, which is not written again.
    let status = unsafe { libc::mprotect(block, BLOCK_SIZE, PROT_READ | PROT_EXEC) };
    (status == 0).then_some(slots).ok_or("the system forbids new machine code")
}

/// # Safety
/// `slot` is the address of a `Slot`, and C has called its thunk as its signature says.
unsafe extern "C" fn handle(slot: usize, incoming: &mut Incoming) {
    // SAFETY: the caller's; slots are never freed.
    let slot = unsafe { &*std::ptr::with_exposed_provenance::<Slot>(slot) };
    let Some(signature) = slot.signature.lock().clone() else { return };
    let result = &signature.result.shape;
    // SAFETY: the caller's.
    let arguments = unsafe {
        let bytes = incoming.arguments(signature.shapes(), result);
        signature.parameters.iter().zip(bytes).map(|(parameter, bytes)| parameter.kind.read(bytes)).collect()
    };
    let callback = Report::Callback { thunk: slot.thunk, signature: signature.clone(), arguments };
    let mut answer = threads::ask(&slot.threads, callback).unwrap_or_default();
    answer.resize(result.size, 0);
    // SAFETY: the caller's.
    unsafe { incoming.answer(result, &answer) };
}

/// The argument is an Array of types. Answers an address, or a String that says why not.
pub(super) fn new(call: &mut Call) -> Option<Value> {
    let signature = Signature::described(call.argument(0))?;
    let thunk = call.vm().extension::<Thunks>().take(signature, &call.vm().extension());
    Some(thunk.map_or_else(|reason| call.new_string(reason), Value::size))
}

pub(super) fn release(call: &mut Call) -> Option<Value> {
    let thunks = call.vm().extension::<Thunks>();
    let mut table = thunks.0.lock();
    let slot = table.used.remove(&call.argument(0).as_size()?)?;
    table.free.push_back(slot);
    Some(call.receiver())
}
