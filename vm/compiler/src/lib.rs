//! Smalltalk text to method code and source maps. Knows nothing of the heap.
#![forbid(unsafe_code)]

mod body;
mod encoding;
mod op;
mod output;
mod verify;

pub use body::{Body, MAX_FRAME_WORDS, Mark};
pub use encoding::DecodeError;
pub use op::Op;
pub use output::{Compiled, Literal, Method, Place, Pragma, Primitive, SourceMap, Span, Variable};
pub use verify::{Fault, LiteralKind, VerifyError, selector_arity, verify};
