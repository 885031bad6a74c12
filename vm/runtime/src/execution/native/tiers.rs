//! When code is compiled.

use crate::code::{Code, Heat, Loop};
use crate::execution::words::{Next, Registers};
use crate::{Job, Mode, Vm};
use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

/// Compiling a method costs about as much as running it threaded some thousands of times, but a second core
/// does most of that, and what is called this often is usually called much more.
const CALLS: i32 = 600;
const TURNS: i32 = 1500;
/// How long baseline code runs before it is optimised, and how long it is then watched in threaded mode.
const BASELINE_CALLS: i32 = 2000;
const WATCHED_CALLS: i32 = 100;
const STRESSED_CALLS: i32 = 4;

impl Heat {
    fn usual(vm: &Vm, in_auto_mode: i32) -> i32 {
        match vm.options().mode {
            _ if vm.options().stress.optimize => STRESSED_CALLS,
            Mode::Native => WATCHED_CALLS,
            _ => in_auto_mode,
        }
    }

    pub(crate) fn of_code(vm: &Vm) -> Heat {
        let at_once = vm.options().mode == Mode::Native && !vm.options().stress.optimize;
        Heat(AtomicI32::new(if at_once { 0 } else { Heat::usual(vm, CALLS) }))
    }
}

impl Loop {
    pub(crate) fn cells(vm: &Vm) -> [u64; Loop::CELLS] {
        let [a, b, c, d] = Heat::usual(vm, TURNS).to_ne_bytes();
        [0, u64::from_ne_bytes([a, b, c, d, 0, 0, 0, 0])]
    }
}

impl Code {
    /// Whether it has run often enough to have feedback, and to be worth inlining.
    pub fn is_warm(self, vm: &Vm) -> bool {
        let (left, usual) = (self.heat.0.load(Relaxed), Heat::usual(vm, CALLS));
        self.has_had_baseline.load(Relaxed)
            || left > usual
            || left < usual - usual / 32 && vm.options().mode != Mode::Native
            || vm.options().stress.optimize
    }

    /// Starts the count again, for the method or one of its loops. Each setback doubles it.
    pub(crate) fn cool(self, head: Option<u32>, vm: &Vm) {
        let (heat, usual) = head.map_or((&self.heat, CALLS), |op| (&self.loop_at(op).heat, TURNS));
        heat.0.store(Heat::usual(vm, usual / 4) << self.setbacks().min(16), Relaxed);
    }
}

fn is_urgent(vm: &Vm) -> bool {
    vm.options().mode == Mode::Native || vm.options().stress.optimize
}

/// The Context has been built, and `pc` is the first word.
pub(crate) fn hot_code(r: Registers) -> Next {
    let (vm, code) = (r.worker.vm(), r.context.code());
    let Some(backend) = vm.backend.as_ref().filter(|_| code.heat.claim()) else { return r.next(0) };
    if code.is_trapped() {
        code.cool(None, vm);
        return r.next(0);
    }
    if code.chunk.get().is_some() {
        let _table = vm.methods.table.lock();
        code.natives
            .lock()
            .iter()
            .filter(|native| native.facts.is_baseline)
            .for_each(|native| _ = native.discard(vm));
        return r.next(0);
    }
    let wants_baseline = vm.options().mode == Mode::Native && !vm.options().stress.optimize;
    let is_baseline = wants_baseline && !code.has_had_baseline.swap(true, Relaxed);
    backend.compile(r.worker, Job { code, head: None, is_baseline, is_urgent: is_urgent(vm) });
    let Some(chunk) = code.chunk.get().filter(|_| is_urgent(vm)) else { return r.next(0) };
    if is_baseline {
        code.heat.0.store(BASELINE_CALLS, Relaxed);
    }
    // Take the Context down again, and start over natively.
    let sp = r.context.sender_sp(code.arguments);
    if code.body.is_block {
        let _ = sp.push(r.context.get(-1));
    }
    let sp = crate::stack::Sp(sp.0 - (code.arguments + 1) * 8);
    Registers { pc: crate::stack::Pc(code.address()), ..Registers::new(r.worker, sp, r.context.previous()) }
        .jump(chunk)
}

/// `pc` is the loop's head.
pub(crate) fn hot_loop(r: Registers) -> Next {
    let (vm, code, this) = (r.worker.vm(), r.context.code(), r.pc.shared::<Loop>(1));
    if let Some(backend) = vm.backend.as_ref().filter(|_| this.heat.claim()) {
        let op = code.position(r.pc).0;
        if code.is_trapped() {
            code.cool(Some(op), vm);
        } else {
            backend.compile(
                r.worker,
                Job { code, head: Some((op, r.context)), is_baseline: false, is_urgent: is_urgent(vm) },
            );
        }
    }
    r.next(1 + Loop::CELLS)
}
