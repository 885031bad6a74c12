//! The runtime's side of native code: when it is made, how it is installed, and how it is left.

pub(crate) mod bindings;
pub(crate) mod installing;
pub(crate) mod leaving;
pub(crate) mod tiers;
