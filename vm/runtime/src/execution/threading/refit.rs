//! Making activations and closures follow their variables when their receiver's class changes shape.
//!
//! Each gets new code, made from a copy of its method in which only the operations on fields differ. So the
//! locals, the operands and the numbers of the operations all stay as they were.

use crate::code::Code;
use crate::known::{self, closure, compiled_code};
use crate::stack::{Context, Frame, Pc, anywhere, element};
use crate::{ClassKey, Object, Value, World};
use rustc_hash::FxHashMap;
use weft_compiler::{Body, Op};
use weft_heap::raw::{RawObject, RawSlot, RawValue};

/// What becomes of one named slot.
#[derive(Clone, Copy)]
pub enum Fate {
    MovesTo(u32),
    /// It is removed, and this Binding stands in for it.
    Becomes(Value),
}

/// The new key of a class's instances, and the fate of each of their old slots.
pub struct Reshaping {
    pub key: ClassKey,
    pub fates: Vec<Fate>,
}

struct Refitter<'a> {
    world: &'a World<'a>,
    /// By the old key.
    reshapings: &'a FxHashMap<ClassKey, Reshaping>,
    /// By the old code and the old key of its receiver.
    made: FxHashMap<(Code, ClassKey), Option<Code>>,
}

impl Refitter<'_> {
    /// The code that takes over from `code` for `receiver`, if that is being reshaped.
    fn successor(&mut self, code: Code, receiver: Value) -> Option<Code> {
        let key = receiver.as_object()?.key();
        let reshaping = self.reshapings.get(&key)?;
        if let Some(&known) = self.made.get(&(code, key)) {
            return known;
        }
        let new = match code.parent.get() {
            Some(&parent) => {
                let &(op, _) = parent.blocks.iter().find(|&&(_, block)| block == code)?;
                self.successor(parent, receiver)?.block_at(op)
            }
            None => self.world.code_for(self.rewritten(code, &reshaping.fates)?, reshaping.key),
        };
        let new =
            new.filter(|new| new.body.ops.len() == code.body.ops.len() && new.reserved == code.reserved);
        self.made.insert((code, key), new);
        new
    }

    /// A method or block like that of `code`, for the new shape.
    fn rewritten(&self, code: Code, fates: &[Fate]) -> Option<Object> {
        if code.fields_used() == 0 {
            return code.method_to_save(self.world).as_object();
        }
        let mut literals =
            code.literals_as_made(|block| self.rewritten(block, fates).map_or(Value::NIL, Value::from));
        let mut add = |binding: Value| {
            literals.push(binding);
            literals.len() as u32 - 1
        };
        let rewrite = |op: Op| match op {
            Op::PushField { field } => Some(match *fates.get(field as usize)? {
                Fate::MovesTo(field) => Op::PushField { field },
                Fate::Becomes(binding) => Op::PushGlobal { literal: add(binding) },
            }),
            Op::StoreField { field } => Some(match *fates.get(field as usize)? {
                Fate::MovesTo(field) => Op::StoreField { field },
                Fate::Becomes(binding) => Op::StoreGlobal { literal: add(binding) },
            }),
            _ => Some(op),
        };
        let ops = code.reachable_ops().map(rewrite).collect::<Option<_>>()?;
        let method = code.stand_in(self.world, &Body { ops, ..code.body.clone() }, &literals);
        for &(op, _) in code.blocks.iter().filter(|(_, block)| block.fields_used() > 0) {
            let block = literals[code.body.ops[op as usize].literal()? as usize].as_object()?;
            self.world.set_slot(block, compiled_code::OWNER, method.into());
        }
        Some(method)
    }

    /// The new code of an activation that waits at `pc`, and where it waits in that.
    fn place(&mut self, code: Code, receiver: Value, pc: Pc) -> Option<(Code, Pc)> {
        let (new, (op, is_detour)) = (self.successor(code, receiver)?, code.position(pc));
        let start = new.pc_at(op)?;
        Some((
            new,
            if is_detour { new.detour(start, pc == code.detour(code.pc_at(op)?, true)) } else { start },
        ))
    }

    fn refit_context(&mut self, context: Context) -> Option<()> {
        let old = context.code();
        let (new, pc) = self.place(old, context.get(old.offset_of(0)), context.threaded_pc())?;
        context.set(Context::CODE, address_of(new));
        context.wait_at(pc);
        for object in &old.stack_objects {
            let place = context.reference(object.offset);
            // A place that holds no closure yet has no code in it.
            if object.block.is_some_and(|block| element(place, closure::CODE).get() == address_of(block)) {
                anywhere(place).word(2 + closure::CODE).set(address_of(new.block_at(object.op)?));
            }
        }
        Some(())
    }

    fn refit_object(&mut self, object: Object) -> Option<()> {
        let old = Code::run_by(object)?;
        if object.key() == known::BLOCK_CLOSURE {
            let new = self.successor(old, object.element(closure::RECEIVER)?)?;
            object.elements()[closure::CODE].set(address_of(new));
        } else {
            let frame = Frame(object);
            let (new, pc) = self.place(old, frame.local(0).get(), frame.threaded_pc())?;
            frame.set_address(Frame::CODE, new.address());
            frame.set_address(Frame::THREADED_PC, pc.0);
        }
        Some(())
    }
}

fn address_of(code: Code) -> Value {
    Value::from_bits(code.address() as u64)
}

impl World<'_> {
    /// Gives new code to the Contexts on the stacks, and to the closures and Frames in `running`, whose receivers
    /// have a key in `reshapings`. The caller must [forward](Self::forward) those receivers before the world
    /// starts again.
    pub fn refit(&self, reshapings: &FxHashMap<ClassKey, Reshaping>, running: &[Object]) {
        self.drop_all_activations();
        self.vm().heap.abandon_marking();
        let mut refitter = Refitter { world: self, reshapings, made: FxHashMap::default() };
        let contexts: Vec<Context> = self.vm().stacks.all().flat_map(|stack| stack.contexts()).collect();
        contexts.into_iter().for_each(|context| _ = refitter.refit_context(context));
        running.iter().for_each(|&object| _ = refitter.refit_object(object));
    }
}
