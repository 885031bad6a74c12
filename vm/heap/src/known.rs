//! The classes whose keys are fixed. They are part of the image format.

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
