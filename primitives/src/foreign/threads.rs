//! How C and a process take turns when there are callbacks.
//!
//! Rust never calls Smalltalk and waits. So while a callback exists, C runs on a thread of its own, and the process
//! talks to it over a `Link`: it orders a call, and is told either the result or that C wants a callback run. The
//! thread then waits for the answer, and meanwhile makes the calls that the callback orders, so that they see the
//! locks and thread-local state of the call that they are inside.
//!
//! A thread that calls back without having been ordered to call anything is a visitor. It makes a link, and leaves
//! it for any process to take.

use super::request::{Outcome, Request};
use super::types::{Reading, Signature};
use parking_lot::{Condvar, Mutex};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Weak};

/// What the main thread of a C program has.
const STACK_SIZE: usize = 8 << 20;
const MOST_IDLE_THREADS: usize = 8;

pub(super) enum Order {
    Call(usize, Request),
    Answer(Vec<u8>),
}

pub(super) enum Report {
    Returned(Result<Outcome, &'static str>),
    Callback { thunk: usize, signature: Arc<Signature>, arguments: Vec<Reading> },
}

/// The process's end. When it is dropped, the thread's callbacks answer zero, and a thread of ours ends.
pub(super) struct Link {
    orders: Sender<Order>,
    reports: Receiver<Report>,
}

impl Link {
    pub(super) fn order(&self, order: Order) {
        _ = self.orders.send(order);
    }

    /// Blocks. None once a visitor has left.
    pub(super) fn report(&self) -> Option<Report> {
        self.reports.recv().ok()
    }
}

/// The thread's end.
struct Service {
    orders: Receiver<Order>,
    reports: Sender<Report>,
    owner: Weak<Threads>,
}

thread_local! {
    static SERVICE: RefCell<Option<Rc<Service>>> = const { RefCell::new(None) };
}

impl Service {
    fn new(owner: &Weak<Threads>) -> (Service, Link) {
        let ((order, orders), (report, reports)) = (channel(), channel());
        (Service { orders, reports: report, owner: owner.clone() }, Link { orders: order, reports })
    }

    /// Runs `work` with this as the thread's service.
    fn during<T>(self, work: impl FnOnce(&Service) -> T) -> T {
        let service = Rc::new(self);
        // A thread that is ending may call back after its thread-local state has gone.
        let outer = SERVICE.try_with(|it| it.replace(Some(service.clone())));
        let result = work(&service);
        _ = SERVICE.try_with(|it| it.replace(outer.ok().flatten()));
        result
    }

    /// Makes calls until an answer comes.
    fn serve(&self) -> Option<Vec<u8>> {
        loop {
            match self.orders.recv().ok()? {
                Order::Call(function, request) => {
                    self.reports.send(Report::Returned(request.perform(function))).ok()?
                }
                Order::Answer(bytes) => return Some(bytes),
            }
        }
    }

    fn ask(&self, callback: Report) -> Option<Vec<u8>> {
        self.reports.send(callback).ok()?;
        self.serve()
    }
}

/// Has a process of the VM that owns `threads` run a callback, and waits for the answer.
pub(super) fn ask(threads: &Weak<Threads>, callback: Report) -> Option<Vec<u8>> {
    let current = SERVICE.try_with(|it| it.borrow().clone()).ok().flatten();
    if let Some(service) = current.filter(|it| it.owner.ptr_eq(threads)) {
        return service.ask(callback);
    }
    let (service, link) = Service::new(threads);
    threads.upgrade()?.announce(link);
    service.during(|service| service.ask(callback))
}

#[derive(Default)]
pub(super) struct Threads {
    idle: Mutex<Vec<Link>>,
    visitors: Mutex<VecDeque<Link>>,
    arrival: Condvar,
}

impl Threads {
    pub(super) fn borrow(self: &Arc<Threads>) -> Result<Link, String> {
        if let Some(link) = self.idle.lock().pop() {
            return Ok(link);
        }
        let (service, link) = Service::new(&Arc::downgrade(self));
        let thread = std::thread::Builder::new().name("weft-c".into()).stack_size(STACK_SIZE);
        let started = thread.spawn(|| service.during(Service::serve));
        started.map(|_| link).map_err(|error| format!("cannot start a thread: {error}"))
    }

    pub(super) fn give_back(&self, link: Link) {
        let mut idle = self.idle.lock();
        if idle.len() < MOST_IDLE_THREADS {
            idle.push(link);
        }
    }

    fn announce(&self, link: Link) {
        self.visitors.lock().push_back(link);
        self.arrival.notify_all();
    }

    /// Blocks. It leaves the visitor there, since the process may have been terminated meanwhile.
    pub(super) fn await_visitor(&self) {
        self.arrival.wait_while(&mut self.visitors.lock(), |visitors| visitors.is_empty());
    }

    pub(super) fn take_visitor(&self) -> Option<Link> {
        self.visitors.lock().pop_front()
    }
}
