//! Smalltalk text to method code and source maps. Knows nothing of the heap.
#![forbid(unsafe_code)]

mod body;
mod op;
mod output;

pub use body::{Body, MAX_FRAME_WORDS, Mark};
pub use op::Op;
pub use output::{Compiled, Literal, Method, Place, Pragma, Primitive, SourceMap, Span, Variable};
