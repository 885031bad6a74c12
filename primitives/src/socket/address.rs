//! Addresses and names. A host is four or sixteen bytes, or a String that is the path of a Unix socket.

use super::answer;
use crate::text::{LONGEST_NAME, Text};
use socket2::SockAddr;
use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use weft_runtime::{Call, Value, Worker, known};

fn name(value: Value) -> Option<String> {
    Text::of(value).filter(|text| text.len() <= LONGEST_NAME).and_then(|_| value.as_text())
}

fn ip_of(host: Value) -> Option<IpAddr> {
    let bytes = host.as_object()?.bytes()?;
    <[u8; 4]>::try_from(bytes)
        .map(IpAddr::from)
        .or_else(|_| <[u8; 16]>::try_from(bytes).map(IpAddr::from))
        .ok()
}

fn new_host(worker: &Worker, ip: IpAddr) -> Value {
    match ip {
        IpAddr::V4(ip) => worker.new_bytes(known::BYTE_ARRAY, &ip.octets()),
        IpAddr::V6(ip) => worker.new_bytes(known::BYTE_ARRAY, &ip.octets()),
    }
}

pub(super) fn decode(host: Value, port: Value) -> Option<SockAddr> {
    match Text::of(host) {
        Some(_) => SockAddr::unix(name(host)?).ok(),
        None => Some(SocketAddr::new(ip_of(host)?, port.as_int()?.try_into().ok()?).into()),
    }
}

/// The host and the port.
pub(super) fn encode(worker: &Worker, address: &SockAddr) -> [Value; 2] {
    match address.as_socket() {
        Some(address) => [new_host(worker, address.ip()), u32::from(address.port()).into()],
        None => {
            [worker.new_string(&address.as_pathname().unwrap_or("".as_ref()).to_string_lossy()), 0.into()]
        }
    }
}

pub(super) fn parse(call: &mut Call) -> Option<Value> {
    Some(new_host(call, name(call.argument(0))?.parse().ok()?))
}

pub(super) fn print(call: &mut Call) -> Option<Value> {
    Some(call.new_string(&ip_of(call.argument(0))?.to_string()))
}

pub(super) fn look_up_name(call: &mut Call) -> Option<Value> {
    let name = name(call.argument(0))?;
    let found = call.blocking(|| (name, 0).to_socket_addrs());
    answer(call, found, |found| call.new_array(&found.map(|it| new_host(call, it.ip())).collect::<Vec<_>>()))
}

pub(super) fn look_up_address(call: &mut Call) -> Option<Value> {
    let ip = ip_of(call.argument(0))?;
    let name = call.blocking(|| dns_lookup::lookup_addr(&ip));
    Some(name.map_or(Value::NIL, |name| call.new_string(&name)))
}

pub(super) fn host_name(call: &mut Call) -> Option<Value> {
    Some(call.new_string(&dns_lookup::get_hostname().ok()?))
}
