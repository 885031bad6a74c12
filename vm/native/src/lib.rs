//! The native compiler.

/// The compiler for this machine, if there is one.
pub fn backend() -> Option<Box<dyn weft_runtime::Backend>> {
    None
}
