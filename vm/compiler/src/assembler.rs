//! Collects the operations, literals and locals of one method or block.
//!
//! It drops whatever is emitted where control cannot reach, so the generator need not care whether
//! a branch has returned.

use crate::{Literal, Op, Span};
use std::collections::HashMap;

/// A place ahead, with the jumps that wait for it.
#[derive(Default)]
#[must_use]
pub struct Label(Vec<usize>);

#[derive(Default)]
pub struct Assembler {
    pub ops: Vec<Op>,
    pub spans: Vec<Span>,
    pub literals: Vec<Literal>,
    /// Keyed by printed form, which unlike `==` tells `0.0` from `-0.0`.
    literal_indices: HashMap<String, u32>,
    is_unreachable: bool,
    /// Locals are taken and given back in stack order.
    pub live_locals: u32,
    pub most_locals: u32,
}

impl Assembler {
    pub fn position(&self) -> u32 {
        self.ops.len() as u32
    }

    pub fn is_reachable(&self) -> bool {
        !self.is_unreachable
    }

    pub fn emit(&mut self, op: Op, span: Span) {
        if self.is_reachable() {
            self.ops.push(op);
            self.spans.push(span);
            self.is_unreachable = !op.falls_through();
        }
    }

    /// Emits a jump whose target is filled in when `label` is placed.
    pub fn jump(&mut self, op: Op, label: &mut Label, span: Span) {
        if self.is_reachable() {
            label.0.push(self.ops.len());
            self.emit(op, span);
        }
    }

    pub fn place(&mut self, label: Label) {
        for jump in label.0 {
            self.retarget(jump, self.position());
            self.is_unreachable = false;
        }
    }

    fn retarget(&mut self, jump: usize, destination: u32) {
        if let Op::Jump { target }
        | Op::JumpIfTrue { target }
        | Op::JumpIfFalse { target }
        | Op::JumpIfNil { target }
        | Op::JumpIfNotNil { target } = &mut self.ops[jump]
        {
            *target = destination;
        }
    }

    /// Makes each jump to a forward `Jump` go straight to where that leads.
    pub fn shorten_jumps(&mut self) {
        for jump in (0..self.ops.len()).rev() {
            if let Some(first) = self.ops[jump].target()
                && let Op::Jump { target } = self.ops[first as usize]
                && target > first
            {
                self.retarget(jump, target);
            }
        }
    }

    pub fn literal(&mut self, literal: Literal) -> u32 {
        let next = self.literals.len() as u32;
        let index = match &literal {
            Literal::Block(_) => next,
            _ => *self.literal_indices.entry(literal.to_string()).or_insert(next),
        };
        if index == next {
            self.literals.push(literal);
        }
        index
    }

    pub fn new_local(&mut self) -> u32 {
        self.live_locals += 1;
        self.most_locals = self.most_locals.max(self.live_locals);
        self.live_locals - 1
    }
}
