//! What the threads of one virtual machine share.

use crate::code::{Code, Methods};
use crate::execution::attention::Attention;
use crate::execution::moving::spill::underflow;
use crate::execution::words::slow;
use crate::machine::reservations::Reservations;
use crate::names::classes::Classes;
use crate::names::symbols::Symbols;
use crate::processes::Scheduler;
use crate::stack::Stacks;
use crate::{Backend, Options, PrimitiveTable, Slot, Stats, Value, Worker};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::any::{Any, TypeId};
use std::sync::{Arc, OnceLock};
use std::time::Duration;
use weft_heap::raw::RawSlot;
use weft_heap::{Handshake, Settings};
use weft_heap::{Heap, Scavenge};

pub struct Vm {
    pub(crate) heap: Arc<Heap>,
    pub(crate) stacks: Stacks,
    pub(crate) symbols: Symbols,
    pub(crate) classes: Classes,
    pub(crate) methods: Methods,
    pub(crate) scheduler: Scheduler,
    pub(crate) handshake: Handshake<Arc<Scavenge>>,
    pub(crate) workers: Mutex<Vec<Attention>>,
    pub(crate) primitives: PrimitiveTable,
    pub(crate) backend: Option<Box<dyn Backend>>,
    pub(crate) root: Slot,
    pub(crate) last_act: OnceLock<Arc<dyn Fn() + Send + Sync>>,
    options: Options,
    stats: Stats,
    extensions: Mutex<FxHashMap<TypeId, Arc<dyn Any + Send + Sync>>>,
}

fn heap_settings(options: &Options) -> Settings {
    Settings {
        limit: options.max_heap,
        collects_often: options.stress.collect,
        marks_always: options.stress.mark,
        attachment: |object| Code::run_by(object).map(Code::address),
    }
}

impl Vm {
    /// A machine with an empty heap. With no `backend` it runs threaded, whatever the mode.
    pub fn new(
        mut options: Options,
        mut primitives: PrimitiveTable,
        backend: Option<Box<dyn Backend>>,
    ) -> Result<Arc<Vm>, String> {
        const NO_ROOM: &str = "the system refused to reserve address space";
        let room = Reservations::within(weft_heap::memory::address_space_limit())?;
        options.max_heap = options.max_heap.min(room.heap_limit);
        crate::execution::primitives::add_to(&mut primitives);
        primitives.add(crate::processes::primitives::PRIMITIVES);
        Ok(Arc::new(Vm {
            stacks: Stacks::new(room.stacks, options.stress.stack, slow(underflow)).ok_or(NO_ROOM)?,
            classes: Classes::new().ok_or(NO_ROOM)?,
            heap: Arc::new(Heap::new(heap_settings(&options)).ok_or(NO_ROOM)?),
            last_act: OnceLock::new(),
            symbols: Symbols::default(),
            methods: Methods::new(Code::unlinked(), room.native_code),
            scheduler: Scheduler::new(options.cores),
            handshake: Handshake::default(),
            workers: Mutex::default(),
            backend: backend.filter(|_| matches!(options.mode, crate::Mode::Auto | crate::Mode::Native)),
            root: Slot::new(Value::NIL),
            stats: Stats::default(),
            extensions: Mutex::default(),
            primitives,
            options,
        }))
    }

    /// Lets this thread use the heap while `work` runs. Calls must not nest.
    pub fn enter<T>(self: &Arc<Vm>, work: impl FnOnce(&Worker) -> T) -> T {
        work(&Worker::new(self.clone()))
    }

    /// Has `act` run if the program must end on the spot for want of memory. It may not touch the heap.
    pub fn before_exhaustion(self: &Arc<Vm>, act: fn(&Vm)) {
        let vm = Arc::downgrade(self);
        let _ = self.last_act.set(Arc::new(move || vm.upgrade().iter().for_each(|vm| act(vm))));
    }

    pub(crate) fn help(&self, scavenge: &Scavenge) {
        scavenge.help(&self.heap, &|| self.exhausted());
    }

    /// The end of the road: the reserve behind the heap limit is gone too.
    #[cold]
    pub(crate) fn exhausted(&self) -> ! {
        if let Some(last_act) = self.last_act.get().cloned() {
            // This thread may hold a lock that it needs.
            let (sender, done) = std::sync::mpsc::channel();
            let _ = std::thread::Builder::new().spawn(move || {
                last_act();
                sender.send(())
            });
            let _ = done.recv_timeout(Duration::from_secs(5));
        }
        crate::complain("out of memory, with no room left to signal OutOfMemory");
        std::process::exit(1)
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    pub fn stats(&self) -> &Stats {
        &self.stats
    }

    /// This machine's one `T`, in which a family of primitives keeps its state.
    pub fn extension<T: Default + Send + Sync + 'static>(&self) -> Arc<T> {
        let mut extensions = self.extensions.lock();
        let extension = extensions.entry(TypeId::of::<T>()).or_insert_with(|| Arc::new(T::default()));
        extension.clone().downcast().expect("extensions are filed by type")
    }

    /// After roots have been changed behind their tables' backs.
    pub(crate) fn assume_young_roots(&self) {
        self.classes.freshness.touch(self.heap.epoch());
        self.scheduler.freshness.touch(self.heap.epoch());
        self.methods.assume_young_roots();
    }
}

impl Worker {
    /// The object from which an image is reached: `Smalltalk`.
    pub fn root(&self) -> Value {
        self.vm().root.get()
    }

    pub fn set_root(&self, root: Value) {
        self.vm().root.set(root);
    }
}
