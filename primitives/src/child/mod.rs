//! Other programs, started by this one. Nothing here waits for a child: `childWatch` gives a channel to wait on.
//!
//! A child goes by a handle that no other run has, so a resumed image cannot signal a stranger.

#[allow(unsafe_code)]
mod system;

use crate::file::{answer, path};
use crate::os_text::encode;
use crate::{channel, entropy};
use nix::fcntl::{FcntlArg, OFlag, fcntl};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::ffi::OsString;
use std::io;
use std::os::fd::OwnedFd;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, Stdio};
use weft_runtime::{Call, Primitive, Value, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] =
    &[("childStart", start), ("childStatus", status), ("childSignal", signal), ("childWatch", watch)];

const SIGNALS: &[(&str, i32)] = &[
    ("ABRT", libc::SIGABRT),
    ("ALRM", libc::SIGALRM),
    ("CHLD", libc::SIGCHLD),
    ("CONT", libc::SIGCONT),
    ("HUP", libc::SIGHUP),
    ("INT", libc::SIGINT),
    ("KILL", libc::SIGKILL),
    ("PIPE", libc::SIGPIPE),
    ("QUIT", libc::SIGQUIT),
    ("STOP", libc::SIGSTOP),
    ("TERM", libc::SIGTERM),
    ("USR1", libc::SIGUSR1),
    ("USR2", libc::SIGUSR2),
];

struct Table {
    running: FxHashMap<usize, Child>,
    /// The status of each child that has ended, until it is asked for.
    ended: FxHashMap<usize, io::Result<i32>>,
    next_handle: usize,
}

struct Children(Mutex<Table>);

impl Default for Children {
    fn default() -> Children {
        let (running, ended) = Default::default();
        Children(Mutex::new(Table { running, ended, next_handle: entropy::serial_number() }))
    }
}

impl Table {
    fn collect(&mut self, handle: usize) {
        if let Some(status) = self.running.get_mut(&handle).and_then(|child| child.try_wait().transpose()) {
            self.running.remove(&handle);
            self.ended.insert(handle, status.map(ExitStatusExt::into_raw));
        }
    }

    /// Also collects the others, so that children that nobody waits for do not pile up in the system.
    fn add(&mut self, child: Child) -> usize {
        self.running.keys().copied().collect::<Vec<_>>().into_iter().for_each(|handle| self.collect(handle));
        self.next_handle += 1;
        self.running.insert(self.next_handle, child);
        self.next_handle
    }
}

fn no_such_child() -> io::Error {
    io::Error::from_raw_os_error(libc::ECHILD)
}

fn elements(array: Value) -> Option<impl Iterator<Item = Value>> {
    Some(array.as_object().filter(|array| array.key() == known::ARRAY)?.values())
}

fn texts(array: Value) -> Option<Vec<OsString>> {
    elements(array)?.map(|each| each.as_text().map(|text| encode(&text))).collect()
}

/// Programs expect their standard streams to block.
fn for_child(descriptor: OwnedFd) -> io::Result<Stdio> {
    let flags = OFlag::from_bits_retain(fcntl(&descriptor, FcntlArg::F_GETFL)?);
    fcntl(&descriptor, FcntlArg::F_SETFL(flags - OFlag::O_NONBLOCK))?;
    Ok(descriptor.into())
}

/// Takes the program's path; its name and arguments; names and values of the whole environment, in turn; a directory or
/// nil; and a channel or nil for each standard stream. Answers the child's handle and its process id.
fn start(call: &mut Call) -> Option<Value> {
    let mut command = Command::new(path(call, 0)?);
    let (words, variables) = (texts(call.argument(1))?, texts(call.argument(2))?);
    command.arg0(words.first()?).args(&words[1..]);
    command.env_clear().envs(variables.as_chunks().0.iter().map(|[name, value]| (name, value)));
    if !call.argument(3).is_nil() {
        command.current_dir(path(call, 3)?);
    }
    for (index, connect) in
        [Command::stdin::<Stdio>, Command::stdout, Command::stderr].into_iter().enumerate()
    {
        let handle = elements(call.argument(4))?.nth(index)?;
        if !handle.is_nil() {
            match channel::duplicate(call, handle).and_then(for_child) {
                Ok(stream) => connect(&mut command, stream),
                Err(error) => return answer(Err(error), |()| Value::NIL),
            };
        }
    }
    answer(call.blocking(move || command.spawn()), |child| {
        let id = child.id();
        let handle = call.vm().extension::<Children>().0.lock().add(child);
        call.new_array(&[Value::size(handle), id.into()])
    })
}

/// Answers nil while the child runs, and then, once, the status that `wait` gave.
fn status(call: &mut Call) -> Option<Value> {
    let (handle, children) = (call.argument(0).as_size()?, call.vm().extension::<Children>());
    let mut table = children.0.lock();
    table.collect(handle);
    match table.running.contains_key(&handle) {
        true => Some(Value::NIL),
        false => answer(table.ended.remove(&handle).unwrap_or_else(|| Err(no_such_child())), Value::from),
    }
}

/// Takes a signal's name without `SIG`. Does nothing to a child that has ended.
fn signal(call: &mut Call) -> Option<Value> {
    let (handle, name) = (call.argument(0).as_size()?, call.argument(1).as_text()?);
    let &(_, number) = SIGNALS.iter().find(|(each, _)| *each == name)?;
    let children = call.vm().extension::<Children>();
    let sent = children.0.lock().running.get(&handle).map_or(Ok(()), |child| system::signal(child, number));
    answer(sent, |()| Value::NIL)
}

/// Answers a new channel that becomes readable when the child ends.
fn watch(call: &mut Call) -> Option<Value> {
    let (handle, children) = (call.argument(0).as_size()?, call.vm().extension::<Children>());
    let descriptor = children.0.lock().running.get(&handle).ok_or_else(no_such_child).and_then(system::watch);
    answer(descriptor, |descriptor| channel::adopt(call.vm(), descriptor, false))
}
