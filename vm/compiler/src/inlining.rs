//! Which messages are compiled to jumps: the usual conditionals and loops, when their blocks are
//! written in place and take the right number of arguments.

use crate::Literal;
use crate::tree::{Block, Control, Kind, Message, Node};
use dashu_int::IBig;
use std::cmp::Ordering;

/// How a number compares with zero. Other literals answer `None`.
pub fn sign(literal: &Literal) -> Option<Ordering> {
    match literal {
        Literal::Integer(numerator)
        | Literal::Fraction { numerator, .. }
        | Literal::ScaledDecimal { numerator, .. } => Some(numerator.cmp(&IBig::ZERO)),
        Literal::Float(value) => value.partial_cmp(&0.0),
        _ => None,
    }
}

fn block<'a>(node: &Node<'a>, arity: usize) -> Option<&'a Block<'a>> {
    match node.kind {
        Kind::Block(block) if block.arguments.len() == arity => Some(block),
        _ => None,
    }
}

pub fn control<'a>(receiver: Node<'a>, message: &Message<'a>, constants: &[Literal]) -> Option<Control<'a>> {
    if matches!(receiver.kind, Kind::Super) {
        return None;
    }
    let plain = |index: usize| block(&message.arguments[index], 0);
    let culled = |index: usize| plain(index).or_else(|| block(&message.arguments[index], 1));
    let branch = |when, second| Some(Control::If { condition: receiver, when, first: plain(0)?, second });
    let logic = |goes_on_when| Some(Control::Logic { left: receiver, goes_on_when, right: plain(0)? });
    let nil_test = |if_nil, if_not_nil| Some(Control::IfNil { subject: receiver, if_nil, if_not_nil });
    let repeat_while = |goes_on_when, body| {
        Some(Control::While { condition: Some(block(&receiver, 0)?), goes_on_when, body })
    };
    // A literal such as `$a` has its own idea of counting.
    let may_be_number = !matches!(receiver.kind, Kind::Constant(id) if sign(&constants[id]).is_none());
    let count = |step| {
        let body = block(message.arguments.last()?, 1)?;
        Some(Control::Count { start: Some(receiver), limit: message.arguments[0], step, body })
    };
    match message.selector {
        "ifTrue:" => branch(true, None),
        "ifFalse:" => branch(false, None),
        "ifTrue:ifFalse:" => branch(true, Some(plain(1)?)),
        "ifFalse:ifTrue:" => branch(false, Some(plain(1)?)),
        "and:" => logic(true),
        "or:" => logic(false),
        "ifNil:" => nil_test(Some(plain(0)?), None),
        "ifNotNil:" => nil_test(None, Some(culled(0)?)),
        "ifNil:ifNotNil:" => nil_test(Some(plain(0)?), Some(culled(1)?)),
        "ifNotNil:ifNil:" => nil_test(Some(plain(1)?), Some(culled(0)?)),
        "whileTrue:" => repeat_while(true, Some(plain(0)?)),
        "whileFalse:" => repeat_while(false, Some(plain(0)?)),
        "whileTrue" => repeat_while(true, None),
        "whileFalse" => repeat_while(false, None),
        "repeat" => {
            Some(Control::While { condition: None, goes_on_when: true, body: Some(block(&receiver, 0)?) })
        }
        "to:do:" if may_be_number => count(None),
        "to:by:do:" if may_be_number => match message.arguments[1].kind {
            Kind::Constant(step) if sign(&constants[step])?.is_ne() => count(Some(step)),
            _ => None,
        },
        "timesRepeat:" if may_be_number => {
            Some(Control::Count { start: None, limit: receiver, step: None, body: plain(0)? })
        }
        _ => None,
    }
}
