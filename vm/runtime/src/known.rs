//! The classes, slots and selectors that the VM knows. All are part of the image format.

use crate::{ClassKey, Kind};

macro_rules! classes {
    ($($id:literal $constant:ident $name:literal $kind:ident $named:literal;)*) => {
        $(pub const $constant: ClassKey = ClassKey::new($id, Kind::$kind, $named);)*
        /// The classes whose key, and so whose shape, is fixed.
        pub const CLASSES: &[(&str, ClassKey)] = &[$(($name, $constant)),*];
    };
}

classes! {
    1 UNDEFINED_OBJECT "UndefinedObject" Immediate 0;
    2 TRUE "True" Immediate 0;
    3 FALSE "False" Immediate 0;
    4 SMALL_INTEGER "SmallInteger" Immediate 0;
    5 SMALL_FLOAT "SmallFloat64" Immediate 0;
    6 CHARACTER "Character" Immediate 0;
    7 BOXED_FLOAT "BoxedFloat64" Bytes 0;
    8 LARGE_POSITIVE_INTEGER "LargePositiveInteger" Bytes 0;
    9 LARGE_NEGATIVE_INTEGER "LargeNegativeInteger" Bytes 0;
    10 ARRAY "Array" Pointers 0;
    11 BYTE_ARRAY "ByteArray" Bytes 0;
    12 BYTE_STRING "ByteString" Bytes 0;
    13 WIDE_STRING "WideString" Words 0;
    14 MESSAGE "Message" Fixed 2;
    15 CONTEXT "Context" Fixed 2;
    16 BYTE_SYMBOL "ByteSymbol" Bytes 0;
    17 WIDE_SYMBOL "WideSymbol" Words 0;
    18 BLOCK_CLOSURE "BlockClosure" Pointers 0;
    19 SHARED_VARIABLES "SharedVariables" Pointers 0;
    20 FRAME "Frame" Pointers 6;
    21 PROCESS "Process" Fixed 11;
    22 BINDING "Binding" Fixed 3;
}

/// Ids below this are kept for classes that the VM knows.
pub const FIRST_FREE_ID: usize = 64;

/// The fixed key of the class called `name`, if it has one.
pub fn key_of(name: &str) -> Option<ClassKey> {
    CLASSES.iter().find(|(known, _)| *known == name).map(|&(_, key)| key)
}

/// Whether `key` has the id of a class that the VM knows, but another shape.
#[inline(always)]
pub fn is_misshapen(key: ClassKey) -> bool {
    key.id() < FIRST_FREE_ID && CLASSES.get(key.id().wrapping_sub(1)).is_none_or(|&(_, known)| known != key)
}

/// Whether instances hold machine addresses or frames, and so are closed to Smalltalk's reflection.
#[inline(always)]
pub fn is_opaque(key: ClassKey) -> bool {
    (BLOCK_CLOSURE.id()..=FRAME.id()).contains(&key.id())
}

/// Whether only the VM may make instances.
#[inline(always)]
pub fn is_made_by_vm(key: ClassKey) -> bool {
    (BYTE_SYMBOL.id()..=FRAME.id()).contains(&key.id()) || key.kind() == Kind::Immediate
}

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
