//! What a VM counts.

use std::fmt;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

#[derive(Debug, Default)]
pub struct Counter(AtomicU64);

impl Counter {
    pub(crate) fn add(&self, n: u64) -> u64 {
        self.0.fetch_add(n, Ordering::Relaxed)
    }

    pub fn get(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }
}

/// Pause times, in buckets that are 1/8 of a power of two wide.
#[derive(Debug)]
pub struct Pauses {
    buckets: [Counter; 256],
    microseconds: Counter,
}

impl Default for Pauses {
    fn default() -> Pauses {
        Pauses { buckets: std::array::from_fn(|_| Counter::default()), microseconds: Counter::default() }
    }
}

impl Pauses {
    pub(crate) fn record(&self, pause: Duration) {
        let microseconds = pause.as_micros() as u64;
        self.microseconds.add(microseconds);
        self.buckets[(((microseconds.max(1) as f64).log2() * 8.0).ceil() as usize).min(255)].add(1);
    }

    pub fn count(&self) -> u64 {
        self.buckets.iter().map(Counter::get).sum()
    }

    /// Milliseconds that `fraction` of the pauses did not exceed.
    pub fn quantile(&self, fraction: f64) -> f64 {
        let wanted = (self.count() as f64 * fraction).ceil() as u64;
        let mut seen = 0;
        let bucket = self.buckets.iter().position(|count| {
            seen += count.get();
            seen >= wanted.max(1)
        });
        bucket.map_or(0.0, |bucket| (bucket as f64 / 8.0).exp2() / 1000.0)
    }
}

impl fmt::Display for Pauses {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let total = self.microseconds.get() as f64 / 1000.0;
        let (median, high, longest) = (self.quantile(0.5), self.quantile(0.99), self.quantile(1.0));
        write!(
            f,
            "{} in {total:.1} ms; pauses: median {median:.2}, p99 {high:.2}, max {longest:.2} ms",
            self.count()
        )
    }
}

/// Displays as the lines of `--stats`.
#[derive(Debug, Default)]
pub struct Stats {
    pub threaded_methods: Counter,
    pub native_methods: Counter,
    pub native_loops: Counter,
    pub native_bytes: Counter,
    pub freed_native_bytes: Counter,
    pub compile_microseconds: Counter,
    pub drops: Counter,
    pub spills: Counter,
    pub young: Pauses,
    /// Young collections that also did some marking of old space, and the markings that were ended.
    pub marking: Pauses,
    pub cycles: Counter,
    pub full: Pauses,
}

impl fmt::Display for Stats {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "threaded methods: {}", self.threaded_methods.get())?;
        writeln!(f, "native methods: {}", self.native_methods.get())?;
        writeln!(f, "native loops: {}", self.native_loops.get())?;
        let (made, freed) = (self.native_bytes.get(), self.freed_native_bytes.get());
        let time = self.compile_microseconds.get() as f64 / 1000.0;
        writeln!(f, "native code: {made} bytes in {time:.1} ms; {freed} bytes freed")?;
        writeln!(f, "drops to threaded: {}", self.drops.get())?;
        writeln!(f, "stack overflows: {}", self.spills.get())?;
        writeln!(f, "young collections: {}", self.young)?;
        writeln!(f, "full collections: {}", self.full)?;
        writeln!(f, "concurrent cycles: {}", self.cycles.get())?;
        writeln!(f, "collections that marked: {}", self.marking)
    }
}
