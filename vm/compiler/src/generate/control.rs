//! Inlined conditionals and loops.

use super::{Generator, Want};
use crate::assembler::Label;
use crate::error::Result;
use crate::inlining::sign;
use crate::tree::{Block, ConstantId, Control, Kind, Meaning, Message, Node};
use crate::{Literal, Op, Span};
use std::cmp::Ordering;

const JUMP: Op = Op::Jump { target: 0 };

fn jump_if(value: bool) -> Op {
    if value { Op::JumpIfTrue { target: 0 } } else { Op::JumpIfFalse { target: 0 } }
}

fn jump_if_nil(is_nil: bool) -> Op {
    if is_nil { Op::JumpIfNil { target: 0 } } else { Op::JumpIfNotNil { target: 0 } }
}

impl Generator<'_> {
    pub(super) fn control(&mut self, control: &Control, want: Want, span: Span) -> Result<()> {
        let live_locals = self.code.live_locals;
        match control {
            Control::If { condition, when, first, second } => {
                let mut otherwise = Label::default();
                self.branch(condition, !when, &mut otherwise, span)?;
                self.arms(first, otherwise, *second, Literal::Nil, want, span)?;
            }
            Control::Logic { left, goes_on_when, right } => {
                let mut decided = Label::default();
                self.branch(left, !goes_on_when, &mut decided, span)?;
                self.arms(right, decided, None, Literal::Boolean(!goes_on_when), want, span)?;
            }
            Control::IfNil { subject, if_nil, if_not_nil: Some(if_not_nil) } => {
                self.if_not_nil(subject, if_not_nil, *if_nil, want, span)?;
            }
            Control::IfNil { subject, if_nil: Some(if_nil), .. } => {
                self.if_nil(subject, if_nil, want, span)?
            }
            Control::IfNil { subject, .. } => self.node(subject, want)?,
            Control::While { condition, goes_on_when, body } => {
                self.repeat(span, |this, exit| {
                    if let Some(condition) = condition {
                        this.branch_on_block(condition, !goes_on_when, exit, span)?;
                    }
                    body.map_or(Ok(()), |body| this.inlined(body, Want::Effect))
                })?;
                self.constant(Literal::Nil, want, span);
            }
            Control::Count { start, limit, step, body } => {
                self.count(start.as_ref(), limit, *step, body, want, span)?;
            }
        }
        self.code.live_locals = live_locals;
        Ok(())
    }

    fn inlined(&mut self, block: &Block, want: Want) -> Result<()> {
        let entered = self.enter(block);
        self.statements(block, want)?;
        self.leave(entered);
        Ok(())
    }

    /// The two ways on from a test that has just been emitted. `default` stands for a missing `second`.
    fn arms(
        &mut self,
        first: &Block,
        otherwise: Label,
        second: Option<&Block>,
        default: Literal,
        want: Want,
        span: Span,
    ) -> Result<()> {
        let second = second.filter(|block| !block.statements.is_empty());
        let mut end = Label::default();
        self.inlined(first, want)?;
        if second.is_some() || want != Want::Effect {
            self.code.jump(JUMP, &mut end, span);
        }
        self.code.place(otherwise);
        match second {
            Some(second) => self.inlined(second, want)?,
            None => self.constant(default, want, span),
        }
        self.code.place(end);
        Ok(())
    }

    // Conditions

    /// Jumps to `label` if the condition is `when`, and otherwise goes on.
    fn branch(&mut self, condition: &Node, when: bool, label: &mut Label, span: Span) -> Result<()> {
        match condition.kind {
            Kind::Constant(id) if matches!(self.unit.constants[id], Literal::Boolean(_)) => {
                if self.unit.constants[id] == Literal::Boolean(when) {
                    self.code.jump(JUMP, label, span);
                }
                return Ok(());
            }
            Kind::Control(Control::Logic { left, goes_on_when, right }, inner) => {
                let mut decided = Label::default();
                let shortcut = if *goes_on_when == when { &mut decided } else { &mut *label };
                self.branch(left, !goes_on_when, shortcut, inner)?;
                self.branch_on_block(right, when, label, span)?;
                self.code.place(decided);
                return Ok(());
            }
            Kind::Sends(receiver, [before @ .., last]) if !matches!(receiver.kind, Kind::Super) => {
                if let Some(true_of_nil) = self.nil_test(last) {
                    self.sends(receiver, before, Want::Value)?;
                    self.code.jump(jump_if_nil(true_of_nil == when), label, span);
                    return Ok(());
                }
            }
            _ => {}
        }
        self.node(condition, Want::Value)?;
        self.code.jump(jump_if(when), label, span);
        Ok(())
    }

    /// What the message answers for nil, if all it does is tell nil from the rest.
    fn nil_test(&self, message: &Message) -> Option<bool> {
        let is_nil =
            |node: &Node| matches!(node.kind, Kind::Constant(id) if self.unit.constants[id] == Literal::Nil);
        match (message.selector, message.arguments) {
            ("isNil", _) => Some(true),
            ("notNil", _) => Some(false),
            ("==", [other]) if is_nil(other) => Some(true),
            ("~~", [other]) if is_nil(other) => Some(false),
            _ => None,
        }
    }

    fn branch_on_block(&mut self, block: &Block, when: bool, label: &mut Label, span: Span) -> Result<()> {
        let entered = self.enter(block);
        if let Some((last, before)) = block.statements.split_last() {
            self.effects(before)?;
            self.probe(last);
            self.branch(last, when, label, span)?;
        } else {
            self.push_literal(Literal::Nil, block.span);
            self.code.jump(jump_if(when), label, span);
        }
        self.leave(entered);
        Ok(())
    }

    // Tests for nil

    fn if_not_nil(
        &mut self,
        subject: &Node,
        if_not_nil: &Block,
        if_nil: Option<&Block>,
        want: Want,
        span: Span,
    ) -> Result<()> {
        self.node(subject, Want::Value)?;
        if let [argument] = if_not_nil.arguments {
            let local = self.code.new_local();
            self.bind_argument(if_not_nil, local);
            self.code.emit(Op::StoreLocal { local }, argument.span);
            self.code.emit(Op::PushLocal { local }, argument.span);
        }
        let mut otherwise = Label::default();
        self.code.jump(jump_if_nil(true), &mut otherwise, span);
        self.arms(if_not_nil, otherwise, if_nil, Literal::Nil, want, span)
    }

    /// A lone `ifNil:`, which answers its receiver unless that is nil.
    fn if_nil(&mut self, subject: &Node, block: &Block, want: Want, span: Span) -> Result<()> {
        let mut end = Label::default();
        self.node(subject, Want::Value)?;
        if want != Want::Effect {
            self.code.emit(Op::Dup {}, span);
        }
        self.code.jump(jump_if_nil(false), &mut end, span);
        if want != Want::Effect {
            self.code.emit(Op::Pop {}, span);
        }
        self.inlined(block, want)?;
        self.code.place(end);
        if want == Want::Return {
            self.code.emit(Op::Return {}, span);
        }
        Ok(())
    }

    // Loops

    fn repeat(&mut self, span: Span, turn: impl FnOnce(&mut Self, &mut Label) -> Result<()>) -> Result<()> {
        let head = self.code.position();
        let mut exit = Label::default();
        self.code.emit(Op::LoopHead {}, span);
        self.loop_depth += 1;
        turn(self, &mut exit)?;
        self.loop_depth -= 1;
        self.code.emit(Op::Jump { target: head }, span);
        self.code.place(exit);
        Ok(())
    }

    /// Evaluates the node now, and answers an operation that pushes that value at any later time.
    fn pinned(&mut self, node: &Node) -> Result<Op> {
        let is_argument = |meaning| matches!(meaning, Meaning::Variable(id) if self.unit.analysis.variables[id].is_argument);
        match node.kind {
            Kind::Constant(id) => {
                return Ok(Op::PushLiteral { literal: self.code.literal(self.unit.constants[id].clone()) });
            }
            Kind::Receiver => return Ok(Op::PushLocal { local: 0 }),
            Kind::Read(reference) if is_argument(reference.meaning.get()) => {
                if let Some(local) = self.local_of(reference) {
                    return Ok(Op::PushLocal { local });
                }
            }
            _ => {}
        }
        self.node(node, Want::Value)?;
        let local = self.code.new_local();
        self.code.emit(Op::StoreLocal { local }, node.span);
        Ok(Op::PushLocal { local })
    }

    fn count(
        &mut self,
        start: Option<&Node>,
        limit: &Node,
        step: Option<ConstantId>,
        body: &Block,
        want: Want,
        span: Span,
    ) -> Result<()> {
        let one = Literal::Integer(1.into());
        let mut push_start = None;
        match start {
            None => self.push_literal(one.clone(), span),
            Some(start) if want == Want::Effect => self.node(start, Want::Value)?,
            Some(start) => {
                let push = *push_start.insert(self.pinned(start)?);
                self.code.emit(push, start.span);
            }
        }
        let local = self.code.new_local();
        self.bind_argument(body, local);
        self.code.emit(Op::StoreLocal { local }, span);
        let push_limit = self.pinned(limit)?;
        let step = step.map_or(one, |id| self.unit.constants[id].clone());
        self.repeat(span, |this, exit| {
            this.code.emit(Op::PushLocal { local }, span);
            this.code.emit(push_limit, span);
            this.send(if sign(&step) == Some(Ordering::Less) { ">=" } else { "<=" }, 1, span);
            this.code.jump(jump_if(false), exit, span);
            this.inlined(body, Want::Effect)?;
            this.code.emit(Op::PushLocal { local }, span);
            this.push_literal(step, span);
            this.send("+", 1, span);
            this.code.emit(Op::StoreLocal { local }, span);
            Ok(())
        })?;
        if want != Want::Effect {
            // Either way this is the receiver: `timesRepeat:` is sent to its limit.
            self.code.emit(push_start.unwrap_or(push_limit), span);
            self.deliver(want, span);
        }
        Ok(())
    }
}
