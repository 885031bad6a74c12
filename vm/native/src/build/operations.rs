//! What each operation does to the state.

use super::Builder;
use super::state::{FALSE, NIL, TRUE};
use super::types::Type;
use crate::ir::{End, Inst, Operand, Relation, Width};
use weft_compiler::{Mark, Op};
use weft_runtime::code::Reason;
use weft_runtime::known::{self, binding};
use weft_runtime::{Value, Worker};

impl Builder<'_> {
    fn local(&self, local: u32) -> Operand {
        self.path.read(self.frame().local(local as usize))
    }

    fn set_local(&mut self, local: u32, value: Operand) {
        let index = self.frame().local(local as usize);
        self.path.words[index].set(value);
    }

    fn literal(&self, literal: u32) -> Value {
        self.frame().code.literals[literal as usize].get()
    }

    pub(super) fn operation(&mut self, op: Op) {
        let (level, index) = (self.frames.len() - 1, self.frame().op);
        let result = match op {
            Op::PushLocal { local } => self.local(local),
            Op::PushLiteral { literal } | Op::PushCleanBlock { literal } => {
                self.constant(self.literal(literal))
            }
            Op::PushField { field } => self.field(self.local(0), field as usize),
            Op::PushGlobal { literal } => self.global(self.literal(literal)),
            Op::PushShared { local, index } => self.shared(self.local(local), index as usize),
            Op::Dup {} => self.path.peek(0),
            Op::MakeBlock { .. } | Op::MakeStackBlock { .. } => self.make_block(),
            Op::MakeArray { count } => {
                let values: Vec<Operand> =
                    (0..count as usize).rev().map(|depth| self.settled(self.path.peek(depth))).collect();
                self.path.drop_top(values.len());
                self.new_indexed(known::ARRAY, &values)
            }
            Op::Pop {} => return self.path.drop_top(1),
            Op::StoreLocal { local } => {
                let value = self.path.pop();
                return self.set_local(local, value);
            }
            Op::StoreField { field } => {
                self.set_field(self.local(0), field as usize, self.path.peek(0));
                return self.path.drop_top(1);
            }
            Op::StoreGlobal { literal } => return self.set_global(self.literal(literal)),
            Op::StoreShared { local, index } => {
                self.set_shared(self.local(local), index as usize, self.path.peek(0));
                return self.path.drop_top(1);
            }
            Op::MakeShared { local, count } => {
                let vector = self.make_vector(&vec![NIL; count as usize]);
                return self.set_local(local, vector);
            }
            Op::MakeHome { local } => {
                let traps = self.emit(Inst::Load(Width::Word, Operand::Worker, Worker::TRAPS), Type::INTEGER);
                let distance = self.own_place().map_or(0, |first| first - self.frame().context);
                let token = self.make_vector(&[traps, Operand::Bits(Value::size(distance).bits())]);
                return self.set_local(local, token);
            }
            Op::PushContext {} => return self.leave(Reason::Expected),
            Op::Send { .. } | Op::SuperSend { .. } | Op::TailSend { .. } | Op::TailSuperSend { .. } => {
                return self.send();
            }
            Op::Jump { .. } => return self.go_to(index),
            Op::JumpIfTrue { target } => return self.jump_if(target, index + 1),
            Op::JumpIfFalse { target } => return self.jump_if(index + 1, target),
            Op::JumpIfNil { target } => return self.branch_on(level, index, target, NIL),
            Op::JumpIfNotNil { target } => {
                let value = self.path.pop();
                let is_nil = self.identical(value, NIL);
                return self.branch(level, is_nil, index + 1, target);
            }
            Op::LoopHead {} if self.retreat() => return,
            Op::LoopHead {} => return self.open_loop(),
            Op::Return {} => return self.return_from(level),
            Op::ReturnFromHome { local } => return self.return_from_home(self.local(local)),
        };
        self.path.push(result);
    }

    fn jump_if(&mut self, yes: u32, no: u32) {
        let (level, value) = (self.frames.len() - 1, self.path.peek(0));
        let (is_true, when) = self.identical(value, TRUE);
        let other = self.fork(is_true, when);
        self.path.drop_top(1);
        self.go_to_level(level, yes);
        let Some(other) = other else { return };
        self.path = other;
        if !self.type_of(value).is_within(Type::Boolean) {
            let (is_false, when) = self.identical(value, FALSE);
            self.check(is_false, when);
        }
        self.path.drop_top(1);
        self.go_to_level(level, no);
    }

    fn global(&mut self, variable: Value) -> Operand {
        let root = self.constant(variable);
        if let Some(value) = variable.as_object().and_then(weft_runtime::constant_value) {
            let constant = self.constant(value);
            let index = |it: &mut Self, value: Value| {
                it.constants.iter().position(|&known| known == value).unwrap_or_else(|| {
                    it.constants.push(value);
                    it.constants.len() - 1
                })
            };
            let pair = (index(self, variable), index(self, value));
            self.bindings.push(pair);
            return constant;
        }
        let is_defined = self.field(root, binding::IS_DEFINED);
        let is_defined = self.compare(Relation::Equal, is_defined, TRUE);
        self.leave_unless(is_defined, true);
        self.field(root, binding::VALUE)
    }

    fn set_global(&mut self, variable: Value) {
        if !variable.as_object().is_some_and(weft_runtime::varies) {
            return self.leave(Reason::Guess);
        }
        let (root, value) = (self.constant(variable), self.path.peek(0));
        self.write_field(root, binding::VALUE, value);
        self.path.drop_top(1);
    }

    fn return_from_home(&mut self, token: Operand) {
        if self.retreat() {
            return;
        }
        let is_cleanup = |level: &usize| self.frames[*level].code.body.mark == Mark::Cleanup;
        let is_home = |level: &usize| {
            let frame = &self.frames[*level];
            frame.code.home_local().is_some_and(|local| self.path.read(frame.local(local)) == token)
        };
        let home = self.chain(self.frames.len() - 1).take_while(|level| !is_cleanup(level)).find(is_home);
        if let Some(level) = home {
            return self.return_from(level);
        }
        // The threaded word is quick, and this is not rare enough for an exit.
        self.flush();
        let pc = self.frame().code.pc_at(self.frame().op).expect("a return from home starts a word");
        let (sp, context) =
            (self.address_of(self.path.words.len() - 1), self.address_of(self.frame().context));
        self.end(End::Continue(
            Operand::Address(pc.word() as usize),
            [Operand::Address(pc.address()), sp, context, NIL],
        ));
    }
}
