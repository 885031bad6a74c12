//! The native compiler.
