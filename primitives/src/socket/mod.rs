//! The table of open sockets. None of them ever blocks: an operation that cannot go on answers nil, and the library
//! then waits with `socketWait`.
//!
//! A failure is answered as a Message, whose selector gives its kind and whose argument its text.

mod address;
mod options;
mod tls;

use crate::entropy;
use nix::sys::resource::{Resource::RLIMIT_NOFILE, getrlimit, setrlimit};
use parking_lot::{Mutex, RwLock};
use rustc_hash::FxHashMap;
use socket2::{Socket, Type};
use std::io::{self, ErrorKind, Read};
use std::mem::MaybeUninit;
use std::net::Shutdown;
use std::os::fd::AsFd;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::Duration;
use weft_runtime::{Call, Direction, Primitive, Value, Watch, Worker, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("socketOpen", open),
    ("socketClose", close),
    ("socketIsOpen", |call| Some(Entry::of(call).is_ok().into())),
    ("socketBind", |call| at_address(call, Socket::bind)),
    ("socketConnect", |call| at_address(call, Socket::connect)),
    ("socketFinishConnecting", |call| act(call, Entry::finish_connecting)),
    ("socketListen", listen),
    ("socketAccept", accept),
    ("socketShutDown", |call| act(call, Entry::shut_down)),
    ("socketWait", wait),
    ("socketPeek", |call| answer(call, Entry::of(call).and_then(|entry| entry.has_more()), Value::from)),
    ("socketReceive", receive),
    ("socketReceiveFrom", receive_from),
    ("socketSend", send),
    ("socketSendTo", send_to),
    ("socketLocalAddress", |call| locate(call, Socket::local_addr)),
    ("socketRemoteAddress", |call| locate(call, Socket::peer_addr)),
    ("socketOption", options::get),
    ("socketSetOption", options::set),
    ("socketAddressesOfName", address::look_up_name),
    ("socketNameOfAddress", address::look_up_address),
    ("socketHostName", address::host_name),
    ("socketParseAddress", address::parse),
    ("socketPrintAddress", address::print),
    ("tlsBegin", tls::begin),
    ("tlsCheckIdentity", tls::check_identity),
    ("tlsHandshake", tls::handshake),
    ("tlsFlush", tls::flush),
    ("tlsPeerCertificate", tls::peer_certificate),
    ("tlsRandomBytes", tls::random_bytes),
];

/// Bounds the time for which one transfer keeps a collection waiting.
const LARGEST_TRANSFER: usize = 256 << 10;
/// A read of no more than this needs no buffer but the hardware stack.
const SMALL_READ: usize = 4096;
const LARGEST_DATAGRAM: usize = 1 << 16;

struct Entry {
    socket: Socket,
    watch: Watch,
    /// Once it is set, all transfers go through it.
    tls: OnceLock<Box<Mutex<rustls::Connection>>>,
}

struct Table {
    entries: RwLock<FxHashMap<usize, Arc<Entry>>>,
    /// Starts at random, so that the handles in a saved image mean nothing to the run that resumes it.
    next_handle: AtomicUsize,
}

impl Default for Table {
    fn default() -> Table {
        Table { entries: RwLock::default(), next_handle: entropy::serial_number().into() }
    }
}

impl Entry {
    /// Answers the handle.
    fn add(worker: &Worker, socket: Socket) -> io::Result<usize> {
        let (table, watch) = (worker.vm().extension::<Table>(), worker.watch(socket.as_fd())?);
        let handle = table.next_handle.fetch_add(1, Relaxed);
        table.entries.write().insert(handle, Arc::new(Entry { socket, watch, tls: OnceLock::new() }));
        Ok(handle)
    }

    /// The entry whose handle is the first argument.
    fn of(call: &Call) -> io::Result<Arc<Entry>> {
        let table = call.vm().extension::<Table>();
        let entry = call.argument(0).as_size().and_then(|handle| table.entries.read().get(&handle).cloned());
        entry.ok_or_else(|| io::Error::new(ErrorKind::NotConnected, "The socket is closed"))
    }

    fn finish_connecting(&self) -> io::Result<()> {
        self.watch.attempt(Direction::Write, || match (self.socket.peer_addr(), self.socket.take_error()?) {
            (_, Some(error)) => Err(error),
            (Ok(_), None) => Ok(()),
            (Err(_), None) => Err(ErrorKind::WouldBlock.into()),
        })
    }

    fn shut_down(&self) -> io::Result<()> {
        tls::say_goodbye(self);
        self.socket.shutdown(Shutdown::Write)
    }

    /// False at the end of the stream.
    fn has_more(&self) -> io::Result<bool> {
        self.watch.attempt(Direction::Read, || match self.tls.get() {
            Some(session) => tls::fill(&mut session.lock(), &self.socket),
            None if self.socket.r#type()? == Type::DGRAM => self.socket.peek_sender().map(|_| true),
            None => self.socket.peek(&mut [MaybeUninit::uninit()]).map(|count| count > 0),
        })
    }

    fn read(&self, room: &mut [u8]) -> io::Result<usize> {
        match self.tls.get() {
            Some(session) => {
                self.watch.attempt(Direction::Read, || tls::read(&mut session.lock(), &self.socket, room))
            }
            None => self.watch.attempt_read(room.len(), || (&self.socket).read(room)),
        }
    }

    fn write(&self, bytes: &[u8]) -> io::Result<usize> {
        self.watch.attempt(Direction::Write, || match self.tls.get() {
            Some(session) => tls::write(&mut session.lock(), &self.socket, bytes),
            None => self.socket.send_with_flags(bytes, libc::MSG_NOSIGNAL),
        })
    }
}

fn kind_of(error: &io::Error) -> &'static str {
    use ErrorKind::*;
    match (error.kind(), error.raw_os_error()) {
        (BrokenPipe | ConnectionReset | ConnectionAborted | NotConnected | UnexpectedEof, _) => "closed",
        (ConnectionRefused, _) => "refused",
        (TimedOut, _) => "timedOut",
        (PermissionDenied, _) => "denied",
        (InvalidData, _) => "insecure",
        (_, Some(libc::EMFILE | libc::ENFILE | libc::ENOBUFS | libc::ENOMEM)) => "exhausted",
        _ => "failed",
    }
}

fn answer<T>(worker: &Worker, result: io::Result<T>, value: impl FnOnce(T) -> Value) -> Option<Value> {
    match result {
        Ok(result) => Some(value(result)),
        Err(error) if error.kind() == ErrorKind::WouldBlock => Some(Value::NIL),
        Err(error) => {
            let (failure, text) = (worker.new_object(known::MESSAGE, 0), error.to_string());
            let text = worker.new_string(text.split(" (os error").next()?);
            worker.set_slot(failure, 0, worker.intern(kind_of(&error)))?;
            worker.set_slot(failure, 1, worker.new_array(&[text]))?;
            Some(failure.value())
        }
    }
}

/// Answers true when it is done.
fn act(call: &Call, work: impl FnOnce(&Entry) -> io::Result<()>) -> Option<Value> {
    answer(call, Entry::of(call).and_then(|entry| work(&entry)), |()| Value::TRUE)
}

/// Takes any address of the family, and whether the socket is for datagrams.
fn open(call: &mut Call) -> Option<Value> {
    let domain = address::decode(call.argument(0), Value::from(0))?.domain();
    let kind = if call.argument(1).as_bool()? { Type::DGRAM } else { Type::STREAM };
    let opened = Socket::new(domain, kind.nonblocking(), None);
    answer(call, opened.and_then(|socket| Entry::add(call, socket)), Value::size)
}

/// Closing what is not open does nothing.
fn close(call: &mut Call) -> Option<Value> {
    let table = call.vm().extension::<Table>();
    if let Some(entry) = call.argument(0).as_size().and_then(|handle| table.entries.write().remove(&handle)) {
        tls::say_goodbye(&entry);
        call.unwatch(&entry.watch);
    }
    Some(Value::NIL)
}

fn at_address(call: &Call, work: fn(&Socket, &socket2::SockAddr) -> io::Result<()>) -> Option<Value> {
    let address = address::decode(call.argument(1), call.argument(2))?;
    act(call, |entry| match work(&entry.socket, &address) {
        Err(error) if error.raw_os_error() == Some(libc::EINPROGRESS) => Ok(()),
        result => result,
    })
}

fn listen(call: &mut Call) -> Option<Value> {
    let backlog = i32::try_from(call.argument(1).as_size()?).ok()?;
    // The usual soft limit of 1,024 is for programs that use `select`.
    let _ = getrlimit(RLIMIT_NOFILE).and_then(|(_, hard)| setrlimit(RLIMIT_NOFILE, hard, hard));
    act(call, |entry| entry.socket.listen(backlog))
}

fn accept(call: &mut Call) -> Option<Value> {
    let accepted = Entry::of(call).and_then(|entry| {
        entry
            .watch
            .attempt(Direction::Read, || entry.socket.accept4(libc::SOCK_NONBLOCK | libc::SOCK_CLOEXEC))
    });
    answer(call, accepted.and_then(|(socket, _)| Entry::add(call, socket)), Value::size)
}

/// Takes whether to wait for room to write, and nil or the most microseconds.
fn wait(call: &mut Call) -> Option<Value> {
    let direction = if call.argument(1).as_bool()? { Direction::Write } else { Direction::Read };
    let limit = call.argument(2);
    let limit =
        if limit.is_nil() { None } else { Some(Duration::from_micros(limit.as_int()?.max(0) as u64)) };
    let Ok(entry) = Entry::of(call) else { return Some(Value::TRUE) };
    call.wait_for(&entry.watch, direction, limit)
}

/// Answers a ByteArray, which is empty at the end. So a connection needs no buffer while it is idle.
fn receive(call: &mut Call) -> Option<Value> {
    let most = call.argument(1).as_size().filter(|&most| most > 0)?.min(LARGEST_TRANSFER);
    let (mut small, mut large) = ([0; SMALL_READ], Vec::new());
    let room = small.get_mut(..most).unwrap_or_else(|| {
        large = vec![0; most];
        &mut large
    });
    let count = Entry::of(call).and_then(|entry| entry.read(room));
    answer(call, count, |count| call.new_bytes(known::BYTE_ARRAY, &room[..count]))
}

/// Answers a datagram's bytes, its host and its port.
fn receive_from(call: &mut Call) -> Option<Value> {
    let mut room = vec![0; LARGEST_DATAGRAM];
    let received = Entry::of(call).and_then(|entry| {
        let socket = &entry.socket;
        // Nobody else may take the datagram between the two calls.
        let table = call.vm().extension::<Receiving>();
        let _turn = table.0.lock();
        entry.watch.attempt(Direction::Read, || Ok((socket.peek_sender()?, (&*socket).read(&mut room)?)))
    });
    answer(call, received, |(sender, count)| {
        let [host, port] = address::encode(call, &sender);
        call.new_array(&[call.new_bytes(known::BYTE_ARRAY, &room[..count]), host, port])
    })
}

#[derive(Default)]
struct Receiving(Mutex<()>);

/// Takes bytes, the first index and the last. Answers how many were sent.
fn send(call: &mut Call) -> Option<Value> {
    let (first, last) = (call.argument(2).as_size()?.checked_sub(1)?, call.argument(3).as_size()?);
    let bytes = call.argument(1).as_object()?.bytes()?.get(first..last)?;
    let sent = Entry::of(call).and_then(|entry| entry.write(&bytes[..bytes.len().min(LARGEST_TRANSFER)]));
    answer(call, sent, Value::size)
}

fn send_to(call: &mut Call) -> Option<Value> {
    let (bytes, address) =
        (call.argument(1).as_object()?.bytes()?, address::decode(call.argument(2), call.argument(3))?);
    let sent = Entry::of(call)
        .and_then(|entry| entry.watch.attempt(Direction::Write, || entry.socket.send_to(bytes, &address)));
    answer(call, sent, Value::size)
}

fn locate(call: &Call, end: fn(&Socket) -> io::Result<socket2::SockAddr>) -> Option<Value> {
    let address = Entry::of(call).and_then(|entry| end(&entry.socket));
    answer(call, address, |address| call.new_array(&address::encode(call, &address)))
}
