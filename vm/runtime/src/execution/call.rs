//! What a primitive sees of the machine.

use crate::execution::words::{Next, Registers};
use crate::stack::{Context, Sp};
use crate::{Value, Worker, World};
use rustc_hash::FxHashMap;
use std::ops::Deref;

/// Answers the result of the send, or `None` to fail and run the method's Smalltalk code.
pub type Primitive = fn(&mut Call) -> Option<Value>;

/// Primitives by name. A numbered one is filed under its digits.
#[derive(Clone, Default)]
pub struct PrimitiveTable(FxHashMap<&'static str, (Primitive, bool)>);

impl PrimitiveTable {
    pub fn add(&mut self, family: &[(&'static str, Primitive)]) {
        self.insert(family, false);
    }

    /// For primitives that only compute: they do not block, stop the world, write to named slots or change
    /// anything before they fail. Native code calls them without ending its chunk.
    pub fn add_leaves(&mut self, family: &[(&'static str, Primitive)]) {
        self.insert(family, true);
    }

    fn insert(&mut self, family: &[(&'static str, Primitive)], are_leaves: bool) {
        for &(name, primitive) in family {
            assert!(
                self.0.insert(name, (primitive, are_leaves)).is_none(),
                "two primitives are named {name}"
            );
        }
    }

    pub fn get(&self, name: &str) -> Option<Primitive> {
        self.0.get(name).map(|&(primitive, _)| primitive)
    }

    pub(crate) fn is_leaf(&self, name: &str) -> bool {
        self.0.get(name).is_some_and(|&(_, is_leaf)| is_leaf)
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.0.keys().copied()
    }
}

/// A receiver and its arguments, on the stack, where the collector keeps them up to date.
#[derive(Clone, Copy)]
pub struct Arguments {
    sp: Sp,
    count: usize,
}

impl Arguments {
    #[inline]
    pub fn receiver(&self) -> Value {
        self.sp.get(self.count)
    }

    /// Counted from zero. Nil if there is no such argument.
    #[inline]
    pub fn argument(&self, index: usize) -> Value {
        if index < self.count { self.sp.get(self.count - 1 - index) } else { Value::NIL }
    }

    pub fn argument_count(&self) -> usize {
        self.count
    }
}

pub struct Call<'w> {
    worker: &'w Worker,
    arguments: Arguments,
    pub(crate) context: Context,
    /// Set by a primitive that goes on elsewhere than in its sender.
    pub(crate) next: Option<Next>,
}

impl Deref for Call<'_> {
    type Target = Worker;

    #[inline]
    fn deref(&self) -> &Worker {
        self.worker
    }
}

impl<'w> Call<'w> {
    pub(crate) fn new(r: Registers<'w>, count: usize) -> Call<'w> {
        Call { worker: r.worker, arguments: Arguments { sp: r.sp, count }, context: r.context, next: None }
    }

    #[inline]
    pub fn receiver(&self) -> Value {
        self.arguments.receiver()
    }

    /// Counted from zero. Nil if there is no such argument.
    #[inline]
    pub fn argument(&self, index: usize) -> Value {
        self.arguments.argument(index)
    }

    pub fn argument_count(&self) -> usize {
        self.arguments.count
    }

    /// False when native code calls a leaf primitive. One that needs to block then fails, and is sent again.
    pub fn may_block(&self) -> bool {
        self.context.0 != 0
    }

    /// The method whose primitive this is.
    pub fn method(&self) -> Value {
        self.stack.get().primitive().map_or(Value::NIL, |code| code.method())
    }

    /// A small number that no other process has, until this one is suspended or ends.
    pub fn process_number(&self) -> Option<usize> {
        self.stack.get().process.get().slot(crate::known::process::ID)?.as_size()
    }

    /// Runs `wait` without holding up other processes or the collector. Objects may move meanwhile:
    /// it must touch none, and values read before it are stale after it.
    pub fn blocking<T>(&mut self, wait: impl FnOnce() -> T) -> T {
        assert!(self.may_block(), "a leaf primitive may not block");
        self.worker.block(wait)
    }

    /// Runs `work` with every other worker stopped. Values read before it are stale.
    pub fn exclusively<T>(&mut self, work: impl FnOnce(&World, &Arguments) -> T) -> T {
        assert!(self.may_block(), "a leaf primitive may not stop the world");
        self.worker.stop_world(|world| work(world, &self.arguments))
    }

    /// Whether the heap may take so many more bytes, after a collection if need be. Values read before it are
    /// stale. Native code's call of a leaf does not collect: the leaf fails, and is sent again.
    pub fn make_room(&mut self, bytes: usize) -> bool {
        if !self.has_room_for(bytes) && self.may_block() {
            self.exclusively(|world, _| world.collect_garbage());
        }
        self.has_room_for(bytes)
    }

    /// This call, with its first argument for the receiver. A primitive that is given it must not pass control on.
    pub(crate) fn without_receiver(&self) -> Option<Call<'w>> {
        let arguments = Arguments { count: self.arguments.count.checked_sub(1)?, ..self.arguments };
        Some(Call { worker: self.worker, arguments, context: self.context, next: None })
    }

    /// The sender's registers, with the receiver and arguments popped.
    pub(crate) fn sender(&self) -> Registers<'w> {
        Registers::new(self.worker, self.arguments.sp.pop(self.arguments.count + 1), self.context)
    }

    pub(crate) fn go(&mut self, next: Next) -> Option<Value> {
        self.next = Some(next);
        Some(Value::NIL)
    }
}
