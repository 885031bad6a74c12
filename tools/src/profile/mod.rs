//! `weft profile`: a thread asks the running workers for their stacks at a steady rate.

mod flame;
mod report;

use crate::command_line::Run;
use crate::failure::{Failure, Result, warn};
use clap::Args;
use std::fs::OpenOptions;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};
use weft_runtime::Vm;

pub const EXAMPLES: &str = "\
Examples:
  weft profile main.st input.txt
  weft profile --flame main.svg --load src main.st
  weft profile --collapsed main.folded app.image";

#[derive(Args)]
#[command(override_usage = "weft profile [OPTIONS] <FILE> [ARG]...")]
pub struct Profile {
    /// Also write a flame graph, as SVG
    #[arg(long, value_name = "OUT", visible_alias = "flamegraph")]
    flame: Option<PathBuf>,
    /// Also write the stacks, one on each line, as flame graph tools read them
    #[arg(long, value_name = "OUT")]
    collapsed: Option<PathBuf>,
    /// Samples in a second
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = clap::value_parser!(u32).range(1..=20_000))]
    rate: u32,
    /// How many methods to list
    #[arg(long, value_name = "N", default_value_t = 25)]
    top: usize,
    #[command(flatten)]
    run: Run,
}

/// How a session tells the sampling thread of its VM.
#[derive(Clone, Default)]
pub struct Sampler(Arc<OnceLock<Arc<Vm>>>);

impl Sampler {
    pub fn watch(&self, vm: &Arc<Vm>) {
        self.0.get_or_init(|| vm.clone());
    }

    /// Answers the time that passed between two requests, on average.
    fn sample_until(&self, is_over: &AtomicBool, interval: Duration) -> Duration {
        let (start, mut requests) = (Instant::now(), 0);
        while !is_over.load(Relaxed) {
            std::thread::park_timeout(interval);
            self.0.get().inspect(|vm| vm.request_samples());
            requests += 1;
        }
        start.elapsed() / requests.max(1)
    }
}

fn cannot_write(path: &Path, error: std::io::Error) -> Failure {
    Failure::new(format!("cannot write {}: {error}", path.display()))
}

impl Profile {
    /// The exit code is the program's, which is profiled however it ends.
    pub fn execute(mut self, run: impl FnOnce(Run) -> Result<i32>) -> Result<i32> {
        // Better to find this out before a long run than after it.
        for path in self.flame.iter().chain(&self.collapsed) {
            OpenOptions::new()
                .append(true)
                .create(true)
                .open(path)
                .map_err(|error| cannot_write(path, error))?;
        }
        let title = self.run.words[0].to_string_lossy().into_owned();
        let (sampler, is_over) = (Sampler::default(), AtomicBool::new(false));
        self.run.settings.sampler = Some(sampler.clone());
        let (outcome, interval) = std::thread::scope(|scope| {
            let thread = scope.spawn(|| sampler.sample_until(&is_over, Duration::from_secs(1) / self.rate));
            let outcome = run(self.run);
            is_over.store(true, Relaxed);
            thread.thread().unpark();
            (outcome, thread.join().expect("the sampler does not panic"))
        });
        let code = outcome?;
        let stacks = report::stacks(sampler.0.get().map(|vm| vm.take_samples()).unwrap_or_default());
        warn(report::table(&stacks, interval, self.top).trim_end());
        let write = |path: &PathBuf, text: String| {
            std::fs::write(path, text).map_err(|error| cannot_write(path, error))
        };
        self.flame.iter().try_for_each(|path| write(path, flame::svg(&stacks, &title)))?;
        self.collapsed.iter().try_for_each(|path| write(path, report::collapsed(&stacks)))?;
        Ok(code)
    }
}
