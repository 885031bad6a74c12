//! The classes, slots and selectors that the VM knows. All are part of the image format.

pub use weft_heap::known::*;

pub mod behavior {
    pub const SUPERCLASS: usize = 0;
    pub const METHODS: usize = 1;
    pub const LAYOUT: usize = 2;
    pub const INST_VAR_NAMES: usize = 3;
    /// A class's name, or a metaclass's class. Only listings read it.
    pub const NAME: usize = 7;
}

pub mod compiled_code {
    pub const CODE: usize = 0;
    pub const LITERALS: usize = 1;
    pub const OWNER: usize = 2;
    pub const SELECTOR: usize = 3;
    pub const PRIMITIVE: usize = 4;
    pub const SOURCE_MAP: usize = 5;
    /// Only in a method.
    pub const SYNTAX: usize = 13;
}

pub mod smalltalk {
    /// Older images lack it.
    pub const SHIELD: usize = 4;
}

pub mod binding {
    pub const KEY: usize = 0;
    pub const VALUE: usize = 1;
    pub const IS_DEFINED: usize = 2;
}

/// A closure's elements. The captured values follow.
pub mod closure {
    pub const CODE: usize = 0;
    pub const RECEIVER: usize = 1;
    pub const CAPTURED: usize = 2;
}

/// The elements of the shared vector that stands for a home activation.
pub mod home {
    pub const TRAP_NUMBER: usize = 0;
    /// While it is on a stack: the words from it up to its Context.
    pub const DISTANCE: usize = 1;
    pub const LENGTH: usize = 2;
}

pub mod context {
    pub const FRAME: usize = 0;
    pub const IS_LIVE: usize = 1;
}

pub mod process {
    /// The Frame to go on in; true before the start, and false after the end.
    pub const FRAME: usize = 0;
    /// The value to go on with; before the start, an Array of receiver, selector and arguments.
    pub const RESUMPTION: usize = 1;
    pub const ID: usize = 2;
    pub const PRIORITY: usize = 3;
    pub const COROUTINE: usize = 4;
    pub const INTERRUPTIONS: usize = 5;
    pub const TRAPS: usize = 6;
}

pub mod semaphore {
    pub const SIGNALS: usize = 0;
    pub const FIRST_WAITER: usize = 1;
}

pub mod coroutine {
    /// The number of a stack, a Frame, or true before the start. Anything else cannot be resumed.
    pub const SUSPENSION: usize = 0;
}

macro_rules! selectors {
    ($($variant:ident $name:literal,)*) => {
        /// The messages that the VM sends.
        #[derive(Clone, Copy, Debug)]
        pub(crate) enum Selector { $($variant,)* }
        pub(crate) const SELECTORS: &[&str] = &[$($name),*];
    };
}

selectors! {
    DoesNotUnderstand "doesNotUnderstand:",
    MustBeBoolean "mustBeBoolean",
    AttemptToAssign "attemptToAssign:withIndex:",
    CannotReturn "cannotReturn:",
    CannotRun "cannotRunMethod:",
    UndefinedRead "undefinedRead",
    Return "return:",
    StackOverflow "signalStackOverflow",
    HopelessOverflow "abandonOverflowedStack",
    OutOfMemory "signalOutOfMemory",
    StartWith "startWith:",
    Interrupt "runInterruptions",
    Event "handleEvent:",
    Trap "handleTrap:",
    Relay "execute:on:with:",
    Unanswerable "receiver:cannotHandle:",
    CannotInterpret "cannotInterpret:",
}
