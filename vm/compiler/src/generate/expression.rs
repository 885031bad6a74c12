//! Statements, assignments, sends, cascades and brace arrays.

use super::{Generator, Slot, Want};
use crate::error::Result;
use crate::tree::{Block, Kind, Meaning, Message, Node, Reference};
use crate::{Literal, Op, Span};

/// A longer brace array is filled one element at a time, to keep the operand stack shallow.
const MAX_STACKED_ELEMENTS: usize = 64;

impl Generator<'_> {
    pub(super) fn statements(&mut self, block: &Block, want: Want) -> Result<()> {
        let Some((last, before)) = block.statements.split_last() else {
            self.constant(Literal::Nil, want, block.span);
            return Ok(());
        };
        self.effects(before)?;
        self.probe(last);
        self.node(last, want)
    }

    pub(super) fn effects(&mut self, statements: &[Node]) -> Result<()> {
        statements.iter().try_for_each(|statement| {
            self.probe(statement);
            self.node(statement, Want::Effect)
        })
    }

    pub(super) fn probe(&mut self, statement: &Node) {
        if self.unit.has_probes && self.code.is_reachable() {
            self.push_literal(Literal::Boolean(true), statement.span);
            let literal = self.code.literal(Literal::Binding(crate::names::probe_name(statement.span.start)));
            self.code.emit(Op::StoreGlobal { literal }, statement.span);
        }
    }

    pub(super) fn node(&mut self, node: &Node, want: Want) -> Result<()> {
        if !self.code.is_reachable() || (want == Want::Effect && has_no_effect(node)) {
            return Ok(());
        }
        match node.kind {
            Kind::Constant(id) => self.push_literal(self.unit.constants[id].clone(), node.span),
            Kind::Receiver | Kind::Super => self.code.emit(Op::PushLocal { local: 0 }, node.span),
            Kind::Context => self.code.emit(Op::PushContext {}, node.span),
            Kind::Read(reference) => self.read(reference),
            Kind::Block(block) => self.closure(block, false)?,
            Kind::Brace(elements) => self.brace(elements, node.span)?,
            Kind::Sends(receiver, messages) => self.sends(receiver, messages, want)?,
            Kind::Cascade(receiver, runs) => self.cascade(receiver, runs, want)?,
            Kind::Assign(target, value) => return self.assign(target, value, want, node.span),
            Kind::Return(value) => return self.caret(value, node.span),
            Kind::Control(control, span) => return self.control(control, want, span),
        }
        self.deliver(want, node.span);
        Ok(())
    }

    /// Deals with the value on top of the stack.
    pub(super) fn deliver(&mut self, want: Want, span: Span) {
        match want {
            Want::Value => {}
            Want::Effect => self.code.emit(Op::Pop {}, span),
            Want::Return => self.code.emit(Op::Return {}, span),
        }
    }

    pub(super) fn constant(&mut self, literal: Literal, want: Want, span: Span) {
        if want != Want::Effect {
            self.push_literal(literal, span);
            self.deliver(want, span);
        }
    }

    fn caret(&mut self, value: &Node, span: Span) -> Result<()> {
        if !self.is_block {
            return self.node(value, Want::Return);
        }
        self.node(value, Want::Value)?;
        self.code.emit(Op::ReturnFromHome { local: self.locals[&Slot::Home] }, span);
        self.code.emit(Op::Return {}, span);
        Ok(())
    }

    fn assign(&mut self, target: &Reference, value: &Node, want: Want, span: Span) -> Result<()> {
        if target.meaning.get() == Meaning::CustomSlot {
            self.push_slot_and_receiver(target);
            self.node(value, Want::Value)?;
            self.send("writeSlotOf:value:", 2, span);
            self.deliver(want, span);
            return Ok(());
        }
        let is_local = self.local_of(target).is_some();
        match value.kind {
            Kind::Block(block) => self.closure(block, is_local && self.loop_depth == 0)?,
            _ => self.node(value, Want::Value)?,
        }
        if want == Want::Effect {
            self.store(target, span);
            return Ok(());
        }
        if is_local {
            // Reading it back lets the runtime fuse the push with what follows.
            self.store(target, span);
            self.read(target);
        } else {
            self.code.emit(Op::Dup {}, span);
            self.store(target, span);
        }
        self.deliver(want, span);
        Ok(())
    }

    /// Pushes the receiver or an argument of a send.
    fn operand(&mut self, node: &Node) -> Result<()> {
        match node.kind {
            Kind::Block(block) if self.code.is_reachable() => self.closure(block, true),
            _ => self.node(node, Want::Value),
        }
    }

    /// Leaves the last answer on the stack. `want` only tells whether that send is in return position.
    pub(super) fn sends(&mut self, receiver: &Node, messages: &[Message], want: Want) -> Result<()> {
        self.operand(receiver)?;
        self.messages(matches!(receiver.kind, Kind::Super), messages, want)
    }

    fn cascade(&mut self, receiver: &Node, runs: &[&[Message]], want: Want) -> Result<()> {
        let Some((last, before)) = runs.split_last() else { return self.operand(receiver) };
        let is_super = matches!(receiver.kind, Kind::Super);
        self.operand(receiver)?;
        for run in before {
            self.code.emit(Op::Dup {}, run[0].span);
            self.messages(is_super, run, Want::Effect)?;
            self.code.emit(Op::Pop {}, run[0].span);
        }
        self.messages(is_super, last, want)
    }

    fn messages(&mut self, to_super: bool, messages: &[Message], want: Want) -> Result<()> {
        for (index, message) in messages.iter().enumerate() {
            message.arguments.iter().try_for_each(|argument| self.operand(argument))?;
            let literal = self.code.literal(Literal::Symbol(message.selector.into()));
            let arguments = message.arguments.len() as u32;
            let is_tail = self.makes_tail_sends && want == Want::Return && index + 1 == messages.len();
            let op = match (is_tail, to_super && index == 0) {
                (false, false) => Op::Send { literal, arguments },
                (false, true) => Op::SuperSend { literal, arguments },
                (true, false) => Op::TailSend { literal, arguments },
                (true, true) => Op::TailSuperSend { literal, arguments },
            };
            self.code.emit(op, message.span);
        }
        Ok(())
    }

    /// Emits a send that the text only implies.
    pub(super) fn send(&mut self, selector: &str, arguments: u32, span: Span) {
        let literal = self.code.literal(Literal::Symbol(selector.into()));
        self.code.emit(Op::Send { literal, arguments }, span);
    }

    fn brace(&mut self, elements: &[Node], span: Span) -> Result<()> {
        if elements.len() <= MAX_STACKED_ELEMENTS {
            elements.iter().try_for_each(|element| self.node(element, Want::Value))?;
            self.code.emit(Op::MakeArray { count: elements.len() as u32 }, span);
            return Ok(());
        }
        // The class comes from a literal, because the name `Array` may mean something else here.
        self.push_literal(Literal::Array(Vec::new()), span);
        self.send("class", 0, span);
        self.push_literal(Literal::Integer(elements.len().into()), span);
        self.send("basicNew:", 1, span);
        for (index, element) in elements.iter().enumerate() {
            self.code.emit(Op::Dup {}, element.span);
            self.push_literal(Literal::Integer((index + 1).into()), element.span);
            self.node(element, Want::Value)?;
            self.send("at:put:", 2, element.span);
            self.code.emit(Op::Pop {}, element.span);
        }
        Ok(())
    }
}

fn has_no_effect(node: &Node) -> bool {
    match node.kind {
        Kind::Constant(_) | Kind::Receiver | Kind::Super | Kind::Context | Kind::Block(_) => true,
        // Reading a global that is not defined is an error, and a custom slot may do anything.
        Kind::Read(reference) => !matches!(reference.meaning.get(), Meaning::Binding | Meaning::CustomSlot),
        _ => false,
    }
}
