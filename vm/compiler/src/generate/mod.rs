//! A tree to operations. This file has activations, scopes and variables.

mod control;
mod expression;

use crate::assembler::Assembler;
use crate::error::Result;
use crate::scopes::Analysis;
use crate::tree::{Block, Meaning, Reference, ScopeId, VariableId};
use crate::{
    Body, Compiled, Fault, Literal, MAX_FRAME_WORDS, Op, Place, SourceMap, Span, SyntaxError, Variable,
    verify,
};
use std::collections::HashMap;

/// The words that one activation may set aside for closures; further ones go on the heap.
/// A long script has hundreds of blocks, and must still fit in `MAX_FRAME_WORDS`.
const STACK_BLOCK_WORDS: u32 = 512;

/// What holds for a method and all of its blocks.
pub struct Unit<'u> {
    pub analysis: &'u Analysis<'u>,
    pub constants: &'u [Literal],
    pub tail_calls: bool,
    pub has_probes: bool,
}

/// What becomes of an expression's value.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Want {
    Value,
    Effect,
    /// It is returned from this activation.
    Return,
}

/// What a local can hold, and a closure can copy.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Slot {
    Variable(VariableId),
    Vector(ScopeId),
    Home,
}

/// What to restore when an inlined block ends.
struct Entered {
    live_locals: u32,
    open_variables: usize,
}

/// Generates one method or real block.
struct Generator<'u> {
    unit: &'u Unit<'u>,
    code: Assembler,
    locals: HashMap<Slot, u32>,
    /// The variables in scope, each with the operation from which its place holds its value.
    open_variables: Vec<(VariableId, Option<u32>)>,
    variables: Vec<Variable>,
    is_block: bool,
    makes_tail_sends: bool,
    loop_depth: u32,
    stack_block_words: u32,
}

impl Unit<'_> {
    /// A script answers its last statement, where a method answers `self`.
    pub fn generate(&self, body: &Block, is_script: bool) -> Result<Compiled> {
        let mut generator = Generator::new(self, body);
        if self.analysis.scopes[body.scope.get()].uses_home {
            let local = generator.new_local(Slot::Home);
            generator.code.emit(Op::MakeHome { local }, Span::default());
        } else {
            generator.makes_tail_sends = self.tail_calls;
        }
        generator.declare(body, false);
        if is_script {
            generator.statements(body, Want::Return)?;
        } else {
            generator.statements(body, Want::Effect)?;
            generator.code.emit(Op::PushLocal { local: 0 }, body.end());
            generator.code.emit(Op::Return {}, body.end());
        }
        generator.finish(body, Vec::new())
    }

    fn slot(&self, id: VariableId) -> Slot {
        let variable = &self.analysis.variables[id];
        if variable.shared.is_some() { Slot::Vector(variable.scope) } else { Slot::Variable(id) }
    }
}

impl<'u> Generator<'u> {
    fn new(unit: &'u Unit<'u>, block: &Block) -> Generator<'u> {
        let mut generator = Generator {
            unit,
            code: Assembler::default(),
            locals: HashMap::new(),
            open_variables: Vec::new(),
            variables: Vec::new(),
            is_block: false,
            makes_tail_sends: false,
            loop_depth: 0,
            stack_block_words: 0,
        };
        let _receiver = generator.code.new_local();
        for &id in &unit.analysis.scopes[block.scope.get()].variables[..block.arguments.len()] {
            generator.new_local(Slot::Variable(id));
        }
        generator
    }

    fn finish(mut self, block: &Block, captures: Vec<u32>) -> Result<Compiled> {
        self.close_variables(0);
        self.variables.sort_by_key(|variable| variable.ops.start);
        self.code.shorten_jumps();
        let Assembler { ops, spans, literals, most_locals: locals, .. } = self.code;
        let arguments = block.arguments.len() as u32;
        let compiled = Compiled {
            body: Body { is_block: self.is_block, arguments, locals, captures, ops, ..Body::default() },
            literals,
            map: SourceMap { whole: block.span, ops: spans, variables: self.variables },
        };
        match verify(&compiled.body, &compiled.literal_kinds()) {
            Ok(_) => Ok(compiled),
            Err(error) if error.fault == Fault::FrameTooLarge => {
                let message =
                    format!("this code holds too many values at once: the limit is {MAX_FRAME_WORDS}");
                Err(SyntaxError::new(message, block.span))
            }
            Err(error) => Err(SyntaxError::new(format!("the compiler made {error}"), block.span)),
        }
    }

    /// Pushes a closure. `may_use_stack` promises that the last one made here is dead by then.
    fn closure(&mut self, block: &Block, may_use_stack: bool) -> Result<()> {
        let scope = &self.unit.analysis.scopes[block.scope.get()];
        let mut inner = Generator::new(self.unit, block);
        inner.is_block = true;
        let _closure = inner.code.new_local();
        let mut captures = Vec::new();
        let slots = scope.outer_variables.iter().map(|&id| self.unit.slot(id));
        for slot in slots.chain(scope.uses_home.then_some(Slot::Home)) {
            if !inner.locals.contains_key(&slot) {
                inner.new_local(slot);
                captures.push(self.locals[&slot]);
            }
        }
        inner.open_variables.extend(scope.outer_variables.iter().map(|&id| (id, Some(0))));
        inner.declare(block, false);
        inner.statements(block, Want::Return)?;

        let is_clean = captures.is_empty() && !scope.uses_receiver;
        let words = self.stack_block_words + captures.len() as u32 + 3;
        let literal = self.code.literal(Literal::Block(Box::new(inner.finish(block, captures)?)));
        let op = if is_clean {
            Op::PushCleanBlock { literal }
        } else if may_use_stack && !self.unit.tail_calls && words <= STACK_BLOCK_WORDS {
            self.stack_block_words = words;
            Op::MakeStackBlock { literal }
        } else {
            Op::MakeBlock { literal }
        };
        self.code.emit(op, block.span);
        Ok(())
    }

    // Scopes

    fn new_local(&mut self, slot: Slot) -> u32 {
        let local = self.code.new_local();
        self.locals.insert(slot, local);
        local
    }

    /// Gives the block's temporaries their places; its arguments have theirs already. The locals of an
    /// inlined block may hold what an earlier turn or an earlier block left there.
    fn declare(&mut self, block: &Block, is_inlined: bool) {
        let analysis = self.unit.analysis;
        let scope = &analysis.scopes[block.scope.get()];
        let span = Span { start: block.span.start, end: block.span.start };
        let mut stale = Vec::new();
        for &id in &scope.variables[block.arguments.len()..] {
            let variable = &analysis.variables[id];
            if variable.shared.is_none() {
                let is_fresh = self.loop_depth == 0 && self.code.live_locals == self.code.most_locals;
                let local = self.new_local(Slot::Variable(id));
                if is_inlined && !is_fresh && variable.starts_assigned {
                    stale.push(id);
                } else if is_inlined && !is_fresh {
                    self.push_literal(Literal::Nil, span);
                    self.code.emit(Op::StoreLocal { local }, span);
                }
            }
        }
        if scope.shared_count > 0 {
            let local = self.new_local(Slot::Vector(block.scope.get()));
            self.code.emit(Op::MakeShared { local, count: scope.shared_count }, span);
        }
        for &id in &scope.variables {
            let from_start = !is_inlined && analysis.variables[id].shared.is_none();
            let start = if from_start { 0 } else { self.code.position() };
            self.open_variables.push((id, (!stale.contains(&id)).then_some(start)));
        }
    }

    fn enter(&mut self, block: &Block) -> Entered {
        let entered =
            Entered { live_locals: self.code.live_locals, open_variables: self.open_variables.len() };
        self.declare(block, true);
        entered
    }

    fn leave(&mut self, entered: Entered) {
        self.close_variables(entered.open_variables);
        self.code.live_locals = entered.live_locals;
    }

    fn close_variables(&mut self, keep: usize) {
        let end = self.code.position();
        for (id, start) in self.open_variables.split_off(keep) {
            let name = self.unit.analysis.variables[id].name.into();
            self.variables.push(Variable { name, place: self.place(id), ops: start.unwrap_or(end)..end });
        }
    }

    /// Gives the one argument of an inlined block this local.
    fn bind_argument(&mut self, block: &Block, local: u32) {
        if !block.arguments.is_empty() {
            let id = self.unit.analysis.scopes[block.scope.get()].variables[0];
            self.locals.insert(Slot::Variable(id), local);
        }
    }

    // Variables

    fn place(&self, id: VariableId) -> Place {
        let local = self.locals[&self.unit.slot(id)];
        match self.unit.analysis.variables[id].shared {
            Some(index) => Place::Shared { local, index },
            None => Place::Local(local),
        }
    }

    /// The local that holds the variable itself, if one does.
    fn local_of(&self, reference: &Reference) -> Option<u32> {
        let Meaning::Variable(id) = reference.meaning.get() else { return None };
        self.locals.get(&Slot::Variable(id)).copied()
    }

    fn binding(&mut self, reference: &Reference) -> u32 {
        self.code.literal(Literal::Binding(reference.name.text.into()))
    }

    fn push_slot_and_receiver(&mut self, reference: &Reference) {
        self.push_literal(Literal::Symbol(reference.name.text.into()), reference.name.span);
        self.code.emit(Op::PushLocal { local: 0 }, reference.name.span);
    }

    fn read(&mut self, reference: &Reference) {
        let op = match reference.meaning.get() {
            Meaning::Field(field) => Op::PushField { field },
            Meaning::CustomSlot => {
                self.push_slot_and_receiver(reference);
                return self.send("readSlotOf:", 1, reference.name.span);
            }
            Meaning::Binding if reference.name.text == "thisProcess" => {
                let literal = self.code.literal(Literal::Binding("Processor".into()));
                self.code.emit(Op::PushGlobal { literal }, reference.name.span);
                return self.send("activeProcess", 0, reference.name.span);
            }
            Meaning::Binding => Op::PushGlobal { literal: self.binding(reference) },
            Meaning::Variable(id) => match self.place(id) {
                Place::Local(local) => Op::PushLocal { local },
                Place::Shared { local, index } => Op::PushShared { local, index },
            },
        };
        self.code.emit(op, reference.name.span);
    }

    fn store(&mut self, reference: &Reference, span: Span) {
        let op = match reference.meaning.get() {
            Meaning::Field(field) => Op::StoreField { field },
            Meaning::CustomSlot => unreachable!("an assignment to a custom slot is a send"),
            Meaning::Binding => Op::StoreGlobal { literal: self.binding(reference) },
            Meaning::Variable(id) => {
                if let Some((_, start)) = self.open_variables.iter_mut().rev().find(|(open, _)| *open == id) {
                    start.get_or_insert(self.code.position() + u32::from(self.code.is_reachable()));
                }
                match self.place(id) {
                    Place::Local(local) => Op::StoreLocal { local },
                    Place::Shared { local, index } => Op::StoreShared { local, index },
                }
            }
        };
        self.code.emit(op, span);
    }

    fn push_literal(&mut self, literal: Literal, span: Span) {
        if self.code.is_reachable() {
            let literal = self.code.literal(literal);
            self.code.emit(Op::PushLiteral { literal }, span);
        }
    }
}
