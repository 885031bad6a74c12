//! The primitives that call C, and that answer its callbacks.
//!
//! The receiver of most is an `FFICaller`, whose first variable is a number that stands for its process. They answer
//! an event: an Array of a result and `errno`; an Array of a thunk, its arguments and the depth of the callback, which
//! `answer` must then be given; or a String that says why there was no call.

use super::buffers::{Buffers, Kept};
use super::libraries::{Libraries, function};
use super::memory::address_of;
use super::request::{Outcome, Request};
use super::threads::{Link, Order, Report, Threads};
use super::thunks::Thunks;
use super::types::Signature;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::sync::Arc;
use weft_runtime::{Call, Value};

#[derive(Default)]
struct Callers(Mutex<FxHashMap<usize, Caller>>);

#[derive(Default)]
struct Caller {
    /// To the thread on which its calls are under way.
    link: Option<Link>,
    /// The calls that are in a callback, with the innermost last.
    waiting: Vec<Waiting>,
    kept: Kept,
}

struct Waiting {
    buffers: Buffers,
    callback: Arc<Signature>,
}

impl Drop for Caller {
    /// C may still be using the buffers of a call that will never be answered.
    fn drop(&mut self) {
        self.waiting.drain(..).for_each(|waiting| std::mem::forget(waiting.buffers));
    }
}

/// The caller is out of the table during `work`, so that no lock is held while that blocks.
fn with_caller(call: &mut Call, work: impl FnOnce(&mut Call, &mut Caller) -> Option<Value>) -> Option<Value> {
    let (number, callers) = (call.receiver().slot(0)?.as_size()?, call.vm().extension::<Callers>());
    let mut caller = callers.0.lock().remove(&number).unwrap_or_default();
    let result = work(call, &mut caller);
    callers.0.lock().insert(number, caller);
    result
}

fn event_of(call: &Call, outcome: Result<Outcome, &str>, buffers: &Buffers, values: Value) -> Option<Value> {
    Some(match outcome.and_then(|outcome| buffers.copy_back(values).map(|()| outcome)) {
        Ok(Outcome { result, errno }) => call.new_array(&[result.to_object(call)?, errno.into()]),
        Err(reason) => call.new_string(reason),
    })
}

impl Caller {
    /// The values of the call are the primitive's first argument.
    fn finish(&mut self, call: &Call, outcome: Result<Outcome, &str>, buffers: Buffers) -> Option<Value> {
        let event = event_of(call, outcome, &buffers, call.argument(0));
        self.kept.add(buffers);
        event
    }

    /// Waits for what the linked thread does next, in the call that has these buffers.
    fn next_event(&mut self, call: &mut Call, buffers: Buffers) -> Option<Value> {
        let link = self.link.as_ref()?;
        match call.blocking(|| link.report()) {
            Some(Report::Returned(outcome)) => {
                if let Some(link) = self.link.take_if(|_| self.waiting.is_empty()) {
                    call.vm().extension::<Threads>().give_back(link);
                }
                self.finish(call, outcome, buffers)
            }
            Some(Report::Callback { thunk, signature, arguments }) => {
                self.waiting.push(Waiting { buffers, callback: signature });
                let arguments: Vec<_> =
                    arguments.iter().map(|it| it.to_object(call)).collect::<Option<_>>()?;
                let depth = Value::size(self.waiting.len());
                Some(call.new_array(&[Value::size(thunk), call.new_array(&arguments), depth]))
            }
            None => {
                self.link = None;
                Some(call.new_array(&[Value::NIL, 0.into()]))
            }
        }
    }

    fn start(&mut self, call: &mut Call, function: usize) -> Result<Option<Value>, String> {
        let (request, buffers) = Request::new(call.argument(1), call.argument(0), call.argument(2))?;
        if self.link.is_none() && call.vm().extension::<Thunks>().any_in_use() {
            self.link = Some(call.vm().extension::<Threads>().borrow()?);
        }
        let Some(link) = &self.link else {
            let outcome = call.blocking(|| request.perform(function));
            return Ok(self.finish(call, outcome, buffers));
        };
        link.order(Order::Call(function, request));
        Ok(self.next_event(call, buffers))
    }
}

/// The arguments are Arrays of the values, of the types with the result's first, and of the values' names; and the
/// function's ExternalAddress.
pub(super) fn invoke(call: &mut Call) -> Option<Value> {
    let function = address_of(call, call.argument(3))?;
    with_caller(call, |call, caller| {
        caller.start(call, function).unwrap_or_else(|reason| Some(call.new_string(&reason)))
    })
}

/// The arguments are the values of the call, and the depth and the result of its callback; nil is zero. A String
/// here says why the callback is still waiting.
pub(super) fn answer(call: &mut Call) -> Option<Value> {
    with_caller(call, |call, caller| {
        let depth = call.argument(1).as_size().filter(|&depth| depth == caller.waiting.len());
        let (kind, result) = (depth.and(caller.waiting.last())?.callback.result.kind, call.argument(2));
        let bytes = match if result.is_nil() { Ok(Vec::new()) } else { kind.bytes_of(result) } {
            Ok(bytes) => bytes,
            Err(wanted) => {
                return Some(call.new_string(&format!("the result of a callback must be {wanted}")));
            }
        };
        caller.link.as_ref()?.order(Order::Answer(bytes));
        let buffers = caller.waiting.pop()?.buffers;
        caller.next_event(call, buffers)
    })
}

/// Waits until some thread of C's own has called back.
pub(super) fn await_visitor(call: &mut Call) -> Option<Value> {
    let threads = call.vm().extension::<Threads>();
    call.blocking(|| threads.await_visitor());
    Some(true.into())
}

/// Takes on the callback of such a thread, if one is there.
pub(super) fn receive_visitor(call: &mut Call) -> Option<Value> {
    with_caller(call, |call, caller| {
        caller.link.is_none().then_some(())?;
        caller.link = call.vm().extension::<Threads>().take_visitor();
        caller.next_event(call, Buffers::default())
    })
}

/// The argument is the number of a caller that has died.
pub(super) fn forget_caller(call: &mut Call) -> Option<Value> {
    let number = call.argument(0).as_size()?;
    call.vm().extension::<Callers>().0.lock().remove(&number);
    Some(call.receiver())
}

fn look_up(libraries: &Libraries, library: &str, name: &str) -> Result<usize, String> {
    let place = if library.is_empty() { "the executable" } else { library };
    let function = function(libraries.open(library)?, name);
    function.map(|it| it.pointer().expose_provenance()).ok_or_else(|| format!("{place} has no such function"))
}

/// The arguments are a library and a name in it. Answers an address, or a String that says why not.
pub(super) fn symbol(call: &mut Call) -> Option<Value> {
    let (library, name) = (call.argument(0).as_text()?, call.argument(1).as_text()?);
    let libraries = call.vm().extension::<Libraries>();
    let address = call.blocking(|| look_up(&libraries, &library, &name));
    Some(address.map_or_else(|reason| call.new_string(&reason), Value::size))
}

/// A look-up and a call in one, with no callbacks, for the images whose library uses it. The arguments are the
/// library, the function's name, and the Arrays of types, values and names.
pub(super) fn call_by_name(call: &mut Call) -> Option<Value> {
    let (library, name) = (call.argument(0).as_text()?, call.argument(1).as_text()?);
    let (request, buffers) = match Request::new(call.argument(2), call.argument(3), call.argument(4)) {
        Ok(prepared) => prepared,
        Err(reason) => return Some(call.new_string(&reason)),
    };
    let libraries = call.vm().extension::<Libraries>();
    match call.blocking(|| look_up(&libraries, &library, &name).map(|function| request.perform(function))) {
        Ok(outcome) => event_of(call, outcome, &buffers, call.argument(3)),
        Err(reason) => Some(call.new_string(&reason)),
    }
}
