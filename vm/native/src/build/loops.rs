//! Loops. What holds at a head is guessed, and checked at the back edge.

use super::Builder;
use super::state::{Fact, Word};
use super::types::Type;
use crate::ir::{BlockId, End, Inst, Operand, Repr, Var};
use rustc_hash::FxHashMap;
use weft_compiler::Op;
use weft_runtime::code::Reason;

/// What earlier walks have found out about one word of the stack at a loop's head.
#[derive(Clone, Copy, Default)]
struct Hint {
    /// It may have another value on the next turn.
    varies: bool,
    /// It may not be in memory on the next turn.
    is_unstored: bool,
    /// The types that it has come back with.
    seen: Option<Type>,
    /// The type that every turn checks or gives it, which is therefore checked before the first.
    wanted: Option<Type>,
}

#[derive(Default)]
pub(super) struct Hints {
    words: FxHashMap<usize, Hint>,
    /// Some turn makes a real send, so the state is best written out before the loop.
    sends: bool,
}

pub(super) struct OpenLoop {
    op: u32,
    /// The operation that jumps back.
    last: u32,
    block: BlockId,
    /// Each word at the head, with its type and whether the next turn may give it another value.
    words: Vec<(Word, Type, bool)>,
    parameters: Vec<(usize, Var)>,
    sends: bool,
}

impl Builder<'_> {
    fn hints(&mut self, level: usize, op: u32) -> &mut Hints {
        self.memory.hints.entry((self.frames[level].identity, op)).or_default()
    }

    /// A real send is being made, in whatever loops are open.
    pub(super) fn note_send(&mut self) {
        for level in 0..self.frames.len() {
            let frame = &self.frames[level];
            let open =
                frame.loops.iter().filter(|open| (open.op..=open.last).contains(&frame.op) && !open.sends);
            for op in open.map(|open| open.op).collect::<Vec<_>>() {
                self.hints(level, op).sends = true;
                self.is_void = true;
            }
        }
    }

    pub(super) fn open_loop(&mut self) {
        let (level, op, code) = (self.frames.len() - 1, self.frame().op, self.frame().code);
        let last = code
            .body
            .ops
            .iter()
            .rposition(|&it| it == Op::Jump { target: op })
            .map_or(op, |last| last as u32);
        let stored =
            code.body.ops[op as usize..last as usize].iter().filter(|it| matches!(it, Op::StoreLocal { .. }));
        let assigned: Vec<usize> =
            stored.filter_map(|it| it.local()).map(|local| self.frame().local(local as usize)).collect();
        let hints = self.hints(level, op);
        assigned.into_iter().for_each(|index| {
            hints
                .words
                .entry(index)
                .or_insert(Hint { varies: true, is_unstored: true, ..Hint::default() })
                .varies = true
        });
        let (hints, sends) = (hints.words.clone(), hints.sends);
        let hint = |index: usize| hints.get(&index).copied().unwrap_or_default();

        if self.speculates && code.trusts_loop(op) {
            (self.hoisting, self.path.exit) = (Some(Reason::Hoisted(code, op)), None);
            for index in 0..self.path.words.len() {
                if let (Some(value), Some(wanted)) = (self.path.words[index].value, hint(index).wanted)
                    && !self.type_of(value).excludes(wanted)
                {
                    self.require(value, wanted);
                    if wanted == Type::Float {
                        self.untag(value);
                    }
                }
            }
            self.hoisting = None;
        }
        if sends {
            self.flush();
        }
        let (block, mut words, mut parameters, mut arguments) =
            (self.new_block(), Vec::new(), Vec::new(), Vec::new());
        for index in 0..self.path.words.len() {
            let (word, hint) = (self.path.words[index], hint(index));
            let is_stored = word.is_stored && !hint.is_unstored;
            let Some(value) = word.value.filter(|_| self.matters_at_head(index, op)) else {
                words.push((
                    if word == Word::UNSET || is_stored { Word { value: None, ..word } } else { Word::NIL },
                    Type::Any,
                    false,
                ));
                continue;
            };
            let varies = hint.varies || sends && matches!(value, Operand::Var(_));
            let kind = hint.seen.map_or(self.type_of(value), |seen| seen.join(self.type_of(value)));
            if !varies {
                words.push((Word { is_stored, ..word }, self.type_of(value), false));
                continue;
            }
            self.give_up_on(value);
            let repr = if kind.is_within(Type::Float) && !is_stored { Repr::Float } else { Repr::Word };
            let var = self.new_var(repr, kind);
            if !is_stored {
                parameters.push((index, var));
                arguments.push(self.converted(value, repr));
            }
            words.push((
                Word { value: Some(Operand::Var(var)), is_stored },
                self.types[var.0 as usize],
                true,
            ));
        }
        self.graph.blocks[self.path.block].end = End::Jump(block, arguments);
        self.graph.blocks[block].parameters = parameters.iter().map(|&(_, var)| var).collect();
        (self.path.block, self.path.exit) = (block, None);
        self.path.words = words.iter().map(|&(word, ..)| word).collect();
        for (index, &(word, _, varies)) in words.iter().enumerate() {
            if let (Word { value: Some(Operand::Var(var)), is_stored: true }, true) = (word, varies) {
                let load =
                    Inst::Load(crate::ir::Width::Word, Operand::Base(0), self.offset(index) as i32 * 8);
                self.graph.blocks[block].insts.push((var, load));
            }
        }
        // The collector updates only what is in the state, and another process may write to any object.
        let kept = &self.path.words;
        let is_in_state = |value: Operand| {
            !matches!(value, Operand::Var(_)) || kept.iter().any(|word| word.value == Some(value))
        };
        self.path.facts.retain(|(fact, value)| match *fact {
            Fact::Untagged(origin) => !sends && is_in_state(origin),
            Fact::Result(Inst::Load(_, object, _)) => !sends && is_in_state(object) && is_in_state(*value),
            _ => false,
        });
        self.frame_mut().loops.push(OpenLoop { op, last, block, words, parameters, sends });
        self.poll();
    }

    fn matters_at_head(&self, index: usize, op: u32) -> bool {
        let frame = self.frame();
        let local =
            (frame.code.arguments + 1..frame.code.locals()).find(|&local| frame.local(local) == index);
        local.is_none_or(|local| {
            frame.liveness.matters(local, op)
                && frame.code.kind_of(local, op) != weft_runtime::code::LocalKind::Unusable
        })
    }

    fn poll(&mut self) {
        let mut reloads: Vec<(Var, isize)> = Vec::new();
        for (index, word) in self.path.words.iter().enumerate() {
            if let Some(value @ Operand::Var(var)) = word.value
                && self.graph.repr(value) == Repr::Word
                && self.type_of(value).may_be_object()
                && reloads.iter().all(|&(known, _)| known != var)
            {
                reloads.push((var, self.offset(index)));
            }
        }
        let exit = self.new_exit(Reason::Guess);
        self.emit(Inst::Poll(exit, reloads), Type::Any);
        self.path.exit = Some(exit);
        if self.job.is_baseline {
            let (is_warm, exit) = (self.count_down(), self.new_exit(Reason::Warm));
            self.guard(is_warm, false, exit);
        }
    }

    pub(super) fn close_loop(&mut self, level: usize, op: u32) {
        self.sweep(level, op);
        let position = self.frames[level].loops.iter().position(|open| open.op == op);
        let Some(position) = position.filter(|_| !self.worker.vm().options().stress.drop) else {
            // Unless it is for stress, this loop is around the one at which the code started.
            let reason = if position.is_some() { Reason::Stress } else { Reason::Expected };
            let exit = self.exit_from(level, (op, self.path.words.len()), reason);
            return self.end(End::Exit(exit));
        };
        for index in 0..self.path.words.len() {
            let (head, assumed, varies) = self.frames[level].loops[position].words[index];
            self.check_back_edge(level, op, index, (head, assumed, varies));
        }
        let (block, parameters) =
            (self.frames[level].loops[position].block, self.frames[level].loops[position].parameters.clone());
        let parameters = if self.is_void { Vec::new() } else { parameters };
        let convert = |&(index, var): &(usize, Var)| {
            self.converted(self.path.read(index), self.graph.repr(Operand::Var(var)))
        };
        let arguments = parameters.iter().map(convert).collect();
        self.end(End::Jump(block, arguments));
    }

    fn check_back_edge(
        &mut self,
        level: usize,
        op: u32,
        index: usize,
        (head, assumed, varies): (Word, Type, bool),
    ) {
        let back = self.path.words[index];
        let mut hint = self.hints(level, op).words.get(&index).copied().unwrap_or_default();
        let mut is_wrong = false;
        if head.is_stored && (!back.is_stored || head.value.is_some() && back.value.is_none()) {
            (hint.is_unstored, is_wrong) = (true, true);
        }
        if let (Some(before), Some(after)) = (head.value, back.value) {
            let kind = self.type_of(after);
            if before != after {
                [before, after].into_iter().for_each(|value| self.give_up_on(value));
                is_wrong |= !varies || !kind.is_within(assumed);
                // A variable that a send has only made us read again is not assigned.
                hint.varies |=
                    !varies && (!matches!(before, Operand::Var(_)) || !self.hints(level, op).sends);
                hint.seen = if kind.is_within(assumed) {
                    hint.seen
                } else {
                    Some(hint.seen.map_or(kind, |seen| seen.join(kind)))
                };
            }
            let is_number = kind == Type::INTEGER || kind.is_within(Type::Float);
            let is_worth_checking = is_number
                || !hint.varies
                    && matches!(kind, Type::Exactly(key) if key.kind() != weft_runtime::Kind::Immediate);
            let is_vague = matches!(assumed, Type::Any | Type::Settled | Type::Object);
            if is_worth_checking
                && is_vague
                && hint.wanted.is_none()
                && hint.seen.is_none()
                && self.speculates
            {
                (hint.wanted, is_wrong) =
                    (Some(if kind.is_within(Type::Float) { Type::Float } else { kind }), true);
            }
        }
        if is_wrong {
            self.is_void = true;
            self.hints(level, op).words.insert(index, hint);
        }
    }
}
