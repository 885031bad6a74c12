//! Running code: the words, how methods become them, polls, and the primitives that reach into stacks.

pub(crate) mod attention;
pub(crate) mod call;
pub(crate) mod moving;
pub(crate) mod native;
pub(crate) mod poll;
pub(crate) mod primitives;
pub(crate) mod threading;
pub(crate) mod words;
