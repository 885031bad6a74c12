//! The collector with no VM around it: the roots are a row of slots.

mod cycles;
mod program;
mod random;
mod weakness;
