//! Object graphs as words that hold no machine address.
//!
//! ```text
//! [ root ][ words of objects ][ objects … ][ code: two words each … ]
//! ```
//!
//! Objects are laid out as on the heap, and a reference is the byte offset of its object, plus one. Where a
//! closure or Frame has its code, it has an index into the code table. An entry there is a method and the key
//! of its receivers, or the index of an earlier entry and the number of a block in it. A Frame's threaded PC
//! is twice the operation that is next, plus one if it discards the value that it is given.
//!
//! An image is such a graph with everything in it. A [`Graph`] leaves objects out: a reference with the bit
//! [`OUTSIDE`] counts in a list that its reader must supply, and its keys are those of the run that wrote it.

mod checks;
mod link;
mod placed;
mod read_graph;
mod read_image;
mod write;

pub use read_graph::Arrival;
pub use write::Graph;

const OUTSIDE: u64 = 1 << 62;

/// The words before the objects.
const PREAMBLE: usize = 2;

/// The elements of an image's root, which is an Array.
mod image {
    pub(super) const SMALLTALK: usize = 0;
    pub(super) const SYMBOLS: usize = 1;
    /// By id: the class, or nil.
    pub(super) const CLASSES: usize = 2;
}
