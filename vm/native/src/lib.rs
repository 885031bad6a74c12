//! The native compiler: operations and feedback to chunks in continuation-passing style.
//!
//! `build` makes a graph on the worker that found the code hot, since that reads the heap. `lower` gives the
//! graph to Cranelift, which takes most of the time, and usually does so on a thread of its own.
#![forbid(unsafe_code)]

mod build;
mod ir;
mod lower;
mod prune;
mod verify;

use crossbeam::channel::{self, Sender};
use ir::Graph;
use lower::{Addresses, Assembler};
use std::io::Write;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};
use weft_runtime::code::{Code, Native};
use weft_runtime::{Backend, Job, Vm, Worker};

/// Cranelift recurses over some expressions.
const HARDWARE_STACK_BYTES: usize = 16 << 20;

#[derive(Default)]
struct Compiler {
    /// With the address of its trampoline. Made at the first compilation, which most scripts never reach.
    assembler: OnceLock<Option<(Arc<Assembler>, usize)>>,
    queue: OnceLock<Option<Sender<Task>>>,
}

struct Task {
    vm: Arc<Vm>,
    assembler: Arc<Assembler>,
    graph: Graph,
    native: Arc<Native>,
    addresses: Addresses,
    name: Option<String>,
    time_so_far: Duration,
}

/// The compiler for this machine, if its calling conventions have been matched with the words'.
pub fn backend() -> Option<Box<dyn Backend>> {
    cfg!(all(target_arch = "x86_64", target_os = "linux"))
        .then(|| Box::new(Compiler::default()) as Box<dyn Backend>)
}

impl Task {
    fn run(self) {
        let start = Instant::now();
        let code = self.assembler.assemble(&self.graph, self.addresses, None);
        debug_assert!(code.is_ok(), "{:?}\n{}", code.as_ref().err(), self.graph);
        // Code that cannot be compiled stays threaded.
        let Ok(code) = code else { return };
        let address = self.vm.install(&self.native, &code, self.time_so_far + start.elapsed());
        if let Some((address, name)) = address.zip(self.name) {
            let map = std::fs::File::options()
                .create(true)
                .append(true)
                .open(format!("/tmp/perf-{}.map", std::process::id()));
            let _ = map.and_then(|mut map| writeln!(map, "{address:x} {:x} {name}", code.bytes.len()));
        }
    }
}

impl Compiler {
    fn assembler(&self, vm: &Vm) -> Option<&(Arc<Assembler>, usize)> {
        let make = || {
            let assembler = Assembler::for_this_machine()?;
            let trampoline = vm.install_routine(&assembler.trampoline().ok()?)?;
            Some((Arc::new(assembler), trampoline))
        };
        self.assembler.get_or_init(make).as_ref()
    }

    fn queue(&self) -> Option<&Sender<Task>> {
        let start = || {
            let (sender, tasks) = channel::unbounded::<Task>();
            let thread =
                std::thread::Builder::new().name("weft-compiler".into()).stack_size(HARDWARE_STACK_BYTES);
            thread.spawn(move || tasks.into_iter().for_each(Task::run)).ok().map(|_| sender)
        };
        self.queue.get_or_init(start).as_ref()
    }
}

impl Backend for Compiler {
    fn compile(&self, worker: &Worker, job: Job) {
        let (vm, start) = (worker.vm(), Instant::now());
        let Some((assembler, trampoline)) = self.assembler(vm) else { return };
        let Some((graph, facts)) = build::build(worker, job) else { return };
        let stress = vm.options().stress;
        if cfg!(debug_assertions) || stress.optimize || stress.guards {
            verify::verify(&graph).unwrap_or_else(|fault| panic!("{}: {fault}\n{graph}", job.code.name()));
        }
        let name = || {
            format!(
                "{}{}",
                worker.name_of(job.code),
                job.head.map_or(String::new(), |(op, _)| format!(" (loop at {op})"))
            )
        };
        let Some(native) = worker.register(facts) else { return };
        let task = Task {
            addresses: Addresses {
                native: native.address(),
                constants: native.facts.constants.as_ptr() as usize,
                trampoline: *trampoline,
            },
            name: vm.options().perf_map.then(name),
            vm: worker.shared_vm().clone(),
            assembler: assembler.clone(),
            time_so_far: start.elapsed(),
            graph,
            native,
        };
        match (!job.is_urgent).then(|| self.queue()).flatten() {
            Some(queue) => _ = queue.send(task),
            None => task.run(),
        }
    }

    fn listing(&self, worker: &Worker, code: Code) -> String {
        let job = Job { code, head: None, is_baseline: !code.is_warm(worker.vm()), is_urgent: true };
        let (Some((graph, _)), Some((assembler, _))) =
            (build::build(worker, job), self.assembler(worker.vm()))
        else {
            return "It cannot be compiled.\n".into();
        };
        let mut text = format!("{graph}\n");
        let summary = assembler
            .assemble(&graph, Addresses::default(), Some(&mut text))
            .map(|code| format!("{} bytes", code.bytes.len()));
        text + &summary.unwrap_or_else(|fault| fault) + "\n"
    }
}
