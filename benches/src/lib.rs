//! The microbenchmarks, for `weft bench` and criterion to share.
#![forbid(unsafe_code)]

/// Defines `Integer>>fibonacci`.
pub const FIBONACCI: &str = include_str!("fibonacci.st");

/// Loaded before any of the [`PROGRAMS`], it keeps the block that they give to `Harness time:expecting:`.
/// `Harness run` then evaluates that once, checks the answer, and answers the nanoseconds.
pub const HARNESS: &str = include_str!("harness.st");

macro_rules! programs {
    ($($name:literal)*) => { &[$(($name, include_str!(concat!("../control/", $name, ".st")))),*] };
}

/// Each with its name.
pub const PROGRAMS: &[(&str, &str)] = programs! {
    "fib35" "tak" "nqueens12" "oddeven" "ctak" "contfib30" "btsearch2000" "threads10"
    "capture-k" "invoke-k" "coroutine" "same-fringe" "exceptions"
};

/// The right answer, found another way.
pub fn iterated_fibonacci(n: u32) -> i64 {
    (0..n).fold((0, 1), |(this, next), _| (next, this + next)).0
}

#[inline(never)]
pub fn plain_fibonacci(n: i64) -> i64 {
    if n <= 2 { 1 } else { plain_fibonacci(n - 1) + plain_fibonacci(n - 2) }
}

/// A word that is a SmallInteger if its three low bits are zero, as in Weft.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tagged(i64);

impl Tagged {
    const SHIFT: u32 = 3;

    pub const fn new(n: i64) -> Tagged {
        Tagged(n << Tagged::SHIFT)
    }

    pub fn untagged(self) -> i64 {
        self.bits() >> Tagged::SHIFT
    }

    fn bits(self) -> i64 {
        if self.0 & ((1 << Tagged::SHIFT) - 1) == 0 { self.0 } else { fail() }
    }

    fn plus(self, other: Tagged) -> Tagged {
        Tagged(self.bits().checked_add(other.bits()).unwrap_or_else(|| fail()))
    }

    fn minus(self, other: Tagged) -> Tagged {
        Tagged(self.bits().checked_sub(other.bits()).unwrap_or_else(|| fail()))
    }
}

/// Where Smalltalk would send a message.
#[cold]
#[inline(never)]
fn fail() -> ! {
    panic!("a value is no SmallInteger")
}

/// With the checks of tags and overflow that Smalltalk needs, but with hardware calls and no dispatch.
#[inline(never)]
pub fn tagged_fibonacci(n: Tagged) -> Tagged {
    const ONE: Tagged = Tagged::new(1);
    const TWO: Tagged = Tagged::new(2);
    if n.bits() <= TWO.bits() {
        ONE
    } else {
        tagged_fibonacci(n.minus(ONE)).plus(tagged_fibonacci(n.minus(TWO)))
    }
}
