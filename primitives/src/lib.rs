//! Primitives, a file for each family. Those that reach into stacks or the scheduler are the runtime's own.
#![deny(unsafe_code)]

mod channel;
mod child;
mod clock;
mod datum;
mod deflate;
mod digest;
mod entropy;
mod environment;
mod file;
mod float;
#[allow(unsafe_code)]
mod foreign;
mod graph;
mod http;
mod integer;
mod object;
pub mod os_text;
mod pieces;
mod reflection;
mod regex;
mod snapshot;
mod socket;
pub mod stdio;
mod string;
mod syntax;
mod text;
mod unicode;
mod workspace;
mod zone;

pub use channel::flush;
pub use datum::Datum;
use weft_runtime::PrimitiveTable;

pub fn table() -> PrimitiveTable {
    let mut table = computing_table();
    table.add(channel::PRIMITIVES);
    table.add(channel::pipe::PRIMITIVES);
    table.add(child::PRIMITIVES);
    table.add(clock::PRIMITIVES);
    table.add(deflate::PRIMITIVES);
    table.add(digest::PRIMITIVES);
    table.add(entropy::PRIMITIVES);
    table.add(environment::PRIMITIVES);
    table.add(file::PRIMITIVES);
    table.add(foreign::PRIMITIVES);
    table.add(graph::PRIMITIVES);
    table.add_leaves(http::PRIMITIVES);
    table.add(regex::PRIMITIVES);
    table.add(snapshot::PRIMITIVES);
    table.add(socket::PRIMITIVES);
    table.add(syntax::PRIMITIVES);
    table.add(workspace::PRIMITIVES);
    table.add(zone::PRIMITIVES);
    table
}

/// The kernel's primitives, which see nothing outside the VM.
pub fn computing_table() -> PrimitiveTable {
    let mut table = PrimitiveTable::default();
    table.add_leaves(float::PRIMITIVES);
    table.add_leaves(integer::PRIMITIVES);
    table.add(object::PRIMITIVES);
    table.add_leaves(object::LEAVES);
    table.add(reflection::PRIMITIVES);
    table.add_leaves(pieces::PRIMITIVES);
    table.add_leaves(string::PRIMITIVES);
    table.add_leaves(unicode::PRIMITIVES);
    table
}
