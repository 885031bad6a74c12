//! Class keys: the half of an object's header that says what it is.
//!
//! ```text
//! 31          13 12  10 9      0
//! [   class id  | kind | named  ]
//! ```
//!
//! A key names one class in one shape. Reshaping a class gives it a new key, so an object always
//! describes itself, and one comparison checks both its class and its size.

/// What follows an object's named slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Fixed,
    Pointers,
    /// Pointers that do not keep their objects alive.
    Weak,
    Bytes,
    /// Unsigned 32-bit integers.
    Words,
    /// The class has no instances on the heap.
    Immediate,
    /// Laid out like `Pointers`, as a rule with no elements. It does not keep its first named slot alive.
    Ephemeron,
}

impl Kind {
    #[inline(always)]
    pub const fn has_pointer_elements(self) -> bool {
        matches!(self, Kind::Pointers | Kind::Weak | Kind::Ephemeron)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(transparent)]
pub struct ClassKey(u32);

impl ClassKey {
    pub const MAX_NAMED: usize = (1 << 10) - 1;
    pub const MAX_CLASSES: usize = 1 << 19;
    /// The key of no class.
    pub const NONE: ClassKey = ClassKey(0);

    pub const fn new(id: usize, kind: Kind, named: usize) -> ClassKey {
        ClassKey((id << 13 | (kind as usize) << 10 | named) as u32)
    }

    #[inline(always)]
    pub const fn from_header(bits: u32) -> ClassKey {
        ClassKey(bits)
    }

    /// The key with these bits, if they describe a possible shape.
    #[inline]
    pub fn from_bits(bits: u32) -> Option<ClassKey> {
        let key = ClassKey(bits);
        let has_slots = key.kind() == Kind::Fixed || key.kind().has_pointer_elements();
        (key.id() != 0 && bits >> 10 & 7 <= Kind::Ephemeron as u32 && (has_slots || key.named() == 0))
            .then_some(key)
    }

    #[inline(always)]
    pub const fn bits(self) -> u32 {
        self.0
    }

    #[inline(always)]
    pub const fn id(self) -> usize {
        (self.0 >> 13) as usize
    }

    #[inline(always)]
    pub const fn kind(self) -> Kind {
        match self.0 >> 10 & 7 {
            0 => Kind::Fixed,
            1 => Kind::Pointers,
            2 => Kind::Weak,
            3 => Kind::Bytes,
            4 => Kind::Words,
            6 => Kind::Ephemeron,
            _ => Kind::Immediate,
        }
    }

    /// The number of named slots.
    #[inline(always)]
    pub const fn named(self) -> usize {
        self.0 as usize & ClassKey::MAX_NAMED
    }

    /// The words in an instance with `length` elements, its header included.
    #[inline(always)]
    pub const fn words(self, length: usize) -> usize {
        match self.kind() {
            Kind::Fixed | Kind::Immediate => 1 + self.named(),
            Kind::Pointers | Kind::Weak | Kind::Ephemeron => 2 + self.named() + length,
            Kind::Bytes => 2 + length.div_ceil(8),
            Kind::Words => 2 + length.div_ceil(2),
        }
    }
}
