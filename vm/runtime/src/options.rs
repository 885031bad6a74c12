//! What a VM is started with, and what it counts.

use std::fmt;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// Compiles what is hot, in the background.
    #[default]
    Auto,
    /// Compiles every method at its first call, and again when it is hot.
    Native,
    Threaded,
    /// Interprets the compact code.
    Bytecode,
}

/// Settings that make rare events common. None changes what a program answers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stress {
    /// Collect every few kilobytes, and verify the heap.
    pub collect: bool,
    /// Let only a few Contexts stay on the stack.
    pub stack: bool,
    /// Drop native activations to threaded code at every poll.
    pub drop: bool,
    /// Optimise after a few calls, and wait for the compiler.
    pub optimize: bool,
    /// Make the optimiser's guards fail at random.
    pub guards: bool,
    /// Give workers a hardware stack that only jumps between words can live in.
    pub hardware: bool,
}

#[derive(Clone, Debug)]
pub struct Options {
    pub mode: Mode,
    /// How many processes may run at once.
    pub cores: usize,
    /// Bytes of live objects beyond which `OutOfMemory` is signalled.
    pub max_heap: usize,
    /// Bytes of one process's Contexts beyond which `StackOverflow` is signalled.
    pub max_stack: usize,
    pub stress: Stress,
    /// What `Smalltalk arguments` answers.
    pub arguments: Vec<String>,
    /// Name native code for Linux `perf`, in the file where that looks.
    pub perf_map: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            mode: Mode::Auto,
            cores: std::thread::available_parallelism().map_or(1, usize::from),
            max_heap: available_memory() / 4 * 3,
            max_stack: 160 << 20,
            stress: Stress::default(),
            arguments: Vec::new(),
            perf_map: false,
        }
    }
}

/// The machine's memory, or the container's if that is less.
fn available_memory() -> usize {
    // SAFETY: `sysconf` only reads a setting.
    let (pages, size) = unsafe { (libc::sysconf(libc::_SC_PHYS_PAGES), libc::sysconf(libc::_SC_PAGESIZE)) };
    let physical = usize::try_from(pages.saturating_mul(size)).unwrap_or(4 << 30);
    ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"]
        .iter()
        .filter_map(|path| std::fs::read_to_string(path).ok()?.trim().parse().ok())
        .fold(physical, usize::min)
}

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
        writeln!(f, "full collections: {}", self.full)
    }
}
