//! Socket options, by their names in C. A value is an Integer, and a flag is 0 or 1. Another name fails.

use super::{Entry, act, answer};
use socket2::Socket;
use std::io;
use std::time::Duration;
use weft_runtime::{Call, Value};

type Get = fn(&Socket) -> io::Result<usize>;
type Set = fn(&Socket, u32) -> io::Result<()>;

macro_rules! flag {
    ($get:ident, $set:ident) => {
        (|socket| socket.$get().map(usize::from), |socket, value| socket.$set(value != 0))
    };
}

macro_rules! number {
    ($get:ident, $set:ident) => {
        (|socket| socket.$get().map(|value| value as _), |socket, value| socket.$set(value as _))
    };
}

fn named(name: Value) -> Option<(Get, Set)> {
    Some(match name.as_object()?.bytes()? {
        b"SO_BROADCAST" => flag!(broadcast, set_broadcast),
        b"SO_KEEPALIVE" => flag!(keepalive, set_keepalive),
        b"SO_REUSEADDR" => flag!(reuse_address, set_reuse_address),
        b"SO_REUSEPORT" => flag!(reuse_port, set_reuse_port),
        b"TCP_NODELAY" => flag!(tcp_nodelay, set_tcp_nodelay),
        b"IPV6_V6ONLY" => flag!(only_v6, set_only_v6),
        b"IP_MULTICAST_LOOP" => flag!(multicast_loop_v4, set_multicast_loop_v4),
        b"IP_MULTICAST_TTL" => number!(multicast_ttl_v4, set_multicast_ttl_v4),
        b"IP_TTL" => number!(ttl_v4, set_ttl_v4),
        b"SO_RCVBUF" => number!(recv_buffer_size, set_recv_buffer_size),
        b"SO_SNDBUF" => number!(send_buffer_size, set_send_buffer_size),
        // Any time but zero would make closing block, and the system delivers what is left in any case.
        b"SO_LINGER" => (
            |socket| socket.linger().map(|time| usize::from(time.is_none())),
            |socket, seconds| socket.set_linger((seconds == 0).then_some(Duration::ZERO)),
        ),
        _ => return None,
    })
}

pub(super) fn get(call: &mut Call) -> Option<Value> {
    let (get, _) = named(call.argument(1))?;
    answer(call, Entry::of(call).and_then(|entry| get(&entry.socket)), Value::size)
}

pub(super) fn set(call: &mut Call) -> Option<Value> {
    let ((_, set), value) = (named(call.argument(1))?, call.argument(2).as_int()?.try_into().ok()?);
    act(call, |entry| set(&entry.socket, value))
}
