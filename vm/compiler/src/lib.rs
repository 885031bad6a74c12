//! Smalltalk text to method code and source maps. Knows nothing of the heap.
//!
//! Text passes through `lexer` and `parser` to a `tree`, in which `inlining` has already turned the usual
//! conditionals and loops into nodes of their own. `scopes` decides where each variable lives, `generate`
//! walks the tree, `assembler` collects the operations, and `verify` checks the result.
//! For tools, the same parser records the text as it was written: see [`syntax`].
#![forbid(unsafe_code)]

mod assembler;
mod body;
mod compile;
mod encoding;
mod error;
mod generate;
mod inlining;
mod leb128;
mod lexer;
mod limits;
mod listing;
mod names;
mod number;
mod op;
mod output;
mod parser;
mod scopes;
pub mod syntax;
mod tree;
mod verify;

pub use body::{Body, Mark};
pub use compile::{
    CUSTOM_SLOT, Undeclared, compile_method, compile_method_with_probes, compile_script, compile_som_method,
    method_selector,
};
pub use error::SyntaxError;
pub use leb128::DecodeError;
pub use lexer::Dialect;
pub use limits::{MAX_BLOCKS, MAX_FRAME_WORDS, MAX_NESTING};
pub use names::{continues_name, is_operator, probe_offset, selector_arity, starts_name};
pub use number::nearest_float;
pub use op::Op;
pub use output::{Compiled, Literal, Method, Place, Pragma, Primitive, SourceMap, Span, Variable};
pub use verify::{Fault, LiteralKind, VerifyError, verify};
