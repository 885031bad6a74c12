//! Primitives, a file for each family. Those that reach into stacks or the scheduler are the runtime's own.

mod channel;
mod clock;
mod file;
mod float;
mod integer;
mod object;
mod pieces;
mod reflection;
mod snapshot;
mod string;
mod unicode;

pub use channel::flush;
use weft_runtime::PrimitiveTable;

pub fn table() -> PrimitiveTable {
    let mut table = PrimitiveTable::default();
    table.add(channel::PRIMITIVES);
    table.add(clock::PRIMITIVES);
    table.add(file::PRIMITIVES);
    table.add(float::PRIMITIVES);
    table.add(integer::PRIMITIVES);
    table.add(object::PRIMITIVES);
    table.add(reflection::PRIMITIVES);
    table.add(snapshot::PRIMITIVES);
    table.add(pieces::PRIMITIVES);
    table.add(string::PRIMITIVES);
    table.add(unicode::PRIMITIVES);
    table
}
