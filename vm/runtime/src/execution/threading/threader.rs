//! Operations to threaded words.
//!
//! Pushes of locals, fields and constants are fused into the word that uses them. A word never holds more
//! than one send, nor a jump's target anywhere but at its start, so every place where an activation can
//! wait is the start of a word.

use crate::code::essential::Essential::{self, *};
use crate::code::layout::{StackObject, offset_of};
use crate::code::{Code, Loop, Placed, Site};
use crate::execution::words::operand::{AnyArity, Constant, Field, Last, Local, Nullary, Stack, Unary};
use crate::execution::words::outlet::{Branch, Discard, Outlet, Push, Return, Send, Store};
use crate::execution::words::{blocks, embedded, flow, interpreter, named, named_slow, sends, variables};
use crate::known::home;
use crate::stack::NamedWord;
use crate::{Slot, Value, Worker};
use weft_compiler::{Body, Op};

#[derive(Clone, Copy)]
enum Source {
    Stack,
    Local(isize),
    Field(u64),
    Constant(Value),
}

/// How a selector is sent.
#[derive(Clone, Copy)]
enum Form {
    Plain,
    Embedded(Essential),
    Evaluate,
    Identical(bool),
    IsNil(bool),
}

/// Evaluates `$word` with `$a` standing for the type of a source.
macro_rules! for_one {
    ($source:expr, $a:ident => $word:expr) => {
        for_one!(@ $source, $a, $word, Stack Local Field Constant)
    };
    (@ $source:expr, $a:ident, $word:expr, $($kind:ident)*) => {
        match $source { $(Source::$kind { .. } => { type $a = $kind; named($word) })* }
    };
}

/// Evaluates `$word` with `$n` standing for the arity of a body with so many arguments.
macro_rules! for_arity {
    ($arguments:expr, $n:ident => $word:expr) => {
        match $arguments {
            0 => {
                type $n = Nullary;
                $word
            }
            1 => {
                type $n = Unary;
                $word
            }
            _ => {
                type $n = AnyArity;
                $word
            }
        }
    };
}

macro_rules! for_two {
    ($sources:expr, $a:ident $b:ident => $word:expr) => {
        for_two!(@ $sources, $a, $b, $word, Stack Stack, Stack Local, Stack Field, Stack Constant,
            Local Local, Local Field, Local Constant, Field Local, Field Field, Field Constant)
    };
    (@ $sources:expr, $a:ident, $b:ident, $word:expr, $($first:ident $second:ident),*) => {
        match $sources {
            $([Source::$first { .. }, Source::$second { .. }] => { type $a = $first; type $b = $second; named($word) })*
            _ => unreachable!("only the last of two fused operands is a constant"),
        }
    };
}

fn binary<const P: u8, O: Outlet>(sources: [Source; 2]) -> NamedWord {
    match sources {
        // Recursions and guards mostly count on this local, and then need not wait for its offset.
        [Source::Local(Last::OFFSET), Source::Constant(_)] => named(embedded::binary::<P, Last, Constant, O>),
        _ => for_two!(sources, A B => embedded::binary::<P, A, B, O>),
    }
}

fn computation<const P: u8>(sources: [Source; 2], next: Option<Op>) -> NamedWord {
    match next {
        Some(Op::StoreLocal { .. }) => binary::<P, Store>(sources),
        _ => binary::<P, Push>(sources),
    }
}

fn sum<const P: u8>(sources: [Source; 2], next: Option<Op>) -> NamedWord {
    match next {
        Some(Op::Send { .. }) => binary::<P, Send>(sources),
        _ => computation::<P>(sources, next),
    }
}

fn comparison<const P: u8>(sources: [Source; 2], next: Option<Op>) -> NamedWord {
    match next {
        Some(Op::JumpIfTrue { .. }) => binary::<P, Branch<true>>(sources),
        Some(Op::JumpIfFalse { .. }) => binary::<P, Branch<false>>(sources),
        _ => binary::<P, Push>(sources),
    }
}

fn identical<const WHEN: bool>(sources: [Source; 2], next: Option<Op>) -> NamedWord {
    match next {
        Some(Op::JumpIfTrue { .. }) => {
            for_two!(sources, A B => embedded::identical::<WHEN, A, B, Branch<true>>)
        }
        Some(Op::JumpIfFalse { .. }) => {
            for_two!(sources, A B => embedded::identical::<WHEN, A, B, Branch<false>>)
        }
        _ => for_two!(sources, A B => embedded::identical::<WHEN, A, B, Push>),
    }
}

macro_rules! embedded_selectors {
    ($($selector:literal $primitive:ident $choose:ident,)*) => {
        fn embedded_binary(selector: &[u8]) -> Option<Essential> {
            match selector { $($selector => Some($primitive),)* _ => None }
        }

        fn embedded_word(primitive: Essential, sources: [Source; 2], next: Option<Op>, arguments: u32) -> NamedWord {
            match (primitive, next) {
                (Add, Some(Op::Return {})) => for_arity!(arguments, N => binary::<{ Add as u8 }, Return<N>>(sources)),
                (Subtract, Some(Op::Return {})) => {
                    for_arity!(arguments, N => binary::<{ Subtract as u8 }, Return<N>>(sources))
                }
                $(($primitive, _) => $choose::<{ $primitive as u8 }>(sources, next),)*
                (AtPut, Some(Op::Pop {})) => for_one!(sources[1], A => embedded::at_put::<A, Discard>),
                (AtPut, _) => for_one!(sources[1], A => embedded::at_put::<A, Push>),
                _ => for_one!(sources[1], A => embedded::size::<A>),
            }
        }
    };
}

embedded_selectors! {
    b"+" Add sum, b"-" Subtract sum, b"*" Multiply computation, b"/" Divide computation,
    b"\\\\" Modulo computation, b"//" FloorDivide computation, b"bitAnd:" BitAnd computation, b"at:" At computation,
    b"<" Less comparison, b">" Greater comparison, b"<=" LessOrEqual comparison, b">=" GreaterOrEqual comparison,
    b"=" Equal comparison, b"~=" Unequal comparison,
}

/// Whether a send of `selector` tries first to evaluate a closure.
pub(crate) fn evaluates(selector: &[u8]) -> bool {
    selector == b"value" || !selector.is_empty() && selector.chunks(6).all(|part| part == b"value:")
}

impl Code {
    /// Whether the send at `op` tries first to evaluate a closure.
    pub fn evaluates_at(self, op: u32) -> bool {
        let selector = match self.body.ops[op as usize] {
            Op::Send { literal, .. } => self.literals[literal as usize].get().as_object(),
            _ => None,
        };
        selector.and_then(crate::Object::bytes).is_some_and(evaluates)
    }
}

pub(crate) struct Threader<'a> {
    pub(crate) worker: &'a Worker,
    pub(crate) body: &'a Body,
    pub(crate) literals: &'a [Slot],
    pub(crate) blocks: &'a [(u32, Code)],
    /// The class that has the method.
    pub(crate) owner: Value,
    pub(crate) is_in_library: bool,
    pub(crate) out: Threaded,
}

#[derive(Default)]
pub(crate) struct Threaded {
    pub(crate) cells: Vec<u64>,
    pub(crate) words: Vec<Placed>,
    pub(crate) constants: Vec<u32>,
    /// Each with its operation and cell.
    pub(crate) sites: Vec<(u32, u32, Site)>,
    /// Cells that hold the index of an operation, and are to hold the address of its word.
    pub(crate) jumps: Vec<usize>,
    pub(crate) stack_objects: Vec<StackObject>,
    pub(crate) reserved: usize,
    pub(crate) compact: Vec<u8>,
}

impl Threader<'_> {
    pub(crate) fn run(mut self, depths: &[Option<u32>]) -> Threaded {
        let ops = &self.body.ops;
        self.out.reserved = (self.body.locals - self.body.arguments - 1) as usize;
        if self.interprets() {
            return self.run_for_interpreter(depths);
        }
        let mut is_target = vec![false; ops.len()];
        ops.iter().filter_map(|op| op.target()).for_each(|target| is_target[target as usize] = true);
        let mut index = 0;
        while index < ops.len() {
            if depths[index].is_none() {
                index += 1;
                continue;
            }
            let mut sources = Vec::with_capacity(4);
            let may_join = |at: usize| at == index || !is_target[at];
            while let Some(source) = self
                .source(ops[index + sources.len()])
                .filter(|_| may_join(index + sources.len()) && sources.len() < 4)
            {
                sources.push(source);
            }
            let user = index + sources.len();
            let room = if may_join(user) { self.room_in(ops[user]) } else { 0 };
            let starts_with_constant = matches!(sources.first(), Some(Source::Constant(_)));
            let spare = sources
                .len()
                .saturating_sub(room)
                .max(usize::from(starts_with_constant && sources.len() > 1));
            index += match spare {
                0 => self.operation(index as u32, user as u32, &sources),
                _ if spare == 1 || starts_with_constant => self.pushes(index as u32, &sources[..1]),
                _ => self.pushes(index as u32, &sources[..2]),
            };
        }
        self.out
    }

    fn interprets(&self) -> bool {
        self.worker.vm().options().mode == crate::Mode::Bytecode
    }

    /// Gives each operation the interpreter for its word, and fuses nothing.
    fn run_for_interpreter(mut self, depths: &[Option<u32>]) -> Threaded {
        for (&op, index) in
            self.body.ops.iter().zip(0..).filter(|&(_, index)| depths[index as usize].is_some())
        {
            self.word(index, named_slow(interpreter::interpret), &[]);
            self.cell(self.out.compact.len() as isize);
            op.encode(&mut self.out.compact);
            if !interpreter::only_moves_values(op) {
                self.operation(index, index, &[]);
                self.out.words.pop();
            }
        }
        self.out
    }

    fn offset(&self, local: u32) -> isize {
        offset_of(local as usize, self.body.arguments as usize)
    }

    fn source(&self, op: Op) -> Option<Source> {
        match op {
            Op::PushLocal { local } => Some(Source::Local(self.offset(local))),
            Op::PushField { field } => Some(Source::Field(Field::encode(self.offset(0), field))),
            Op::PushLiteral { literal } | Op::PushCleanBlock { literal } => {
                Some(Source::Constant(self.literal(literal)))
            }
            _ => None,
        }
    }

    fn literal(&self, index: u32) -> Value {
        self.literals[index as usize].get()
    }

    fn form(&self, selector: u32) -> Form {
        match self.literal(selector).as_object().and_then(crate::Object::bytes).unwrap_or_default() {
            b"==" => Form::Identical(true),
            b"~~" => Form::Identical(false),
            name @ (b"isNil" | b"notNil") if self.worker.has_plain_nil_tests() => {
                Form::IsNil(name == b"isNil")
            }
            b"at:put:" => Form::Embedded(AtPut),
            b"size" => Form::Embedded(Size),
            name if evaluates(name) => Form::Evaluate,
            name => embedded_binary(name).map_or(Form::Plain, Form::Embedded),
        }
    }

    /// How many pushes the word for `op` can take in.
    fn room_in(&self, op: Op) -> usize {
        match op {
            Op::Send { literal, arguments } => match self.form(literal) {
                Form::Embedded(AtPut) | Form::IsNil(_) => 1,
                _ => (arguments as usize + 1).min(2),
            },
            Op::SuperSend { arguments, .. } => (arguments as usize + 1).min(2),
            Op::StoreLocal { .. } | Op::StoreField { .. } | Op::Return {} => 1,
            Op::JumpIfNil { .. } | Op::JumpIfNotNil { .. } => 1,
            _ => 0,
        }
    }

    fn word(&mut self, op: u32, word: NamedWord, sources: &[Source]) {
        self.out.words.push(Placed { cell: self.out.cells.len() as u32, op, word, stepwise: word.word });
        self.cell(word.word as usize as isize);
        for &source in sources {
            match source {
                Source::Stack => {}
                Source::Local(offset) => self.cell(offset),
                Source::Field(bits) => self.out.cells.push(bits),
                Source::Constant(value) => self.constant(value),
            }
        }
    }

    fn cell(&mut self, content: isize) {
        self.out.cells.push(content as u64);
    }

    fn constant(&mut self, value: Value) {
        self.out.constants.extend(value.as_object().map(|_| self.out.cells.len() as u32));
        self.out.cells.push(value.bits());
    }

    fn target(&mut self, target: u32) {
        self.out.jumps.push(self.out.cells.len());
        self.cell(target as isize);
    }

    fn site(&mut self, op: u32, selector: u32, arguments: u32, embedded: Option<Essential>, is_super: bool) {
        let (cell, unlinked) = (self.out.cells.len() as u32, self.worker.vm().methods.unlinked);
        let selector = self.literal(selector).as_selector().unwrap_or(0);
        self.out.sites.push((
            op,
            cell,
            Site::new(
                unlinked,
                selector,
                arguments,
                embedded,
                is_super.then_some(self.owner),
                self.is_in_library,
            ),
        ));
        self.out.constants.extend(is_super.then_some(cell + Site::CELLS as u32 - 1));
        self.out.cells.extend([0; Site::CELLS]);
    }

    fn place(&mut self, op: u32, length: usize, block: Option<Code>) {
        self.out.reserved += 2 + length;
        let offset = -(self.out.reserved as isize);
        self.out.stack_objects.push(StackObject { op, offset, length, block, cell: self.out.cells.len() });
        self.cell(offset);
    }

    /// Answers how many operations the word stands for.
    fn pushes(&mut self, first: u32, sources: &[Source]) -> usize {
        let word = match (sources, self.body.ops[first as usize + 1]) {
            (&[a, b], _) => for_two!([a, b], A B => variables::push::<A, B>),
            (_, Op::JumpIfTrue { .. }) => for_one!(sources[0], A => flow::test::<A, true>),
            (_, Op::JumpIfFalse { .. }) => for_one!(sources[0], A => flow::test::<A, false>),
            _ => for_one!(sources[0], A => variables::push::<A, Stack>),
        };
        self.word(first, word, sources);
        sources.len()
    }

    fn send(&mut self, first: u32, index: u32, mut two: [Source; 2], form: Form) {
        let (op, next) = (self.body.ops[index as usize], self.body.ops.get(index as usize + 1).copied());
        if let Form::IsNil(_) = form {
            if let Source::Constant(_) = two[1] {
                // No word takes a constant first.
                self.pushes(first, &two[1..]);
                return self.send(index, index, [Source::Stack; 2], form);
            }
            two = [two[1], Source::Constant(Value::NIL)];
        }
        let next = next.filter(|_| !self.interprets()).filter(
            |&next| !matches!(next, Op::Send { literal, .. } if !matches!(self.form(literal), Form::Plain)),
        );
        let arguments = self.body.arguments;
        let word = |next| match form {
            Form::Plain => for_two!(two, A B => sends::send::<A, B>),
            Form::Evaluate => for_two!(two, A B => sends::send_value::<A, B>),
            Form::Embedded(primitive) => embedded_word(primitive, two, next, arguments),
            Form::Identical(true) | Form::IsNil(true) => identical::<true>(two, next),
            Form::Identical(false) | Form::IsNil(false) => identical::<false>(two, next),
        };
        self.word(first, word(next), &two);
        self.out.words.last_mut().into_iter().for_each(|placed| placed.stepwise = word(None).word);
        match (op, form) {
            (_, Form::Identical(_) | Form::IsNil(_)) => {}
            (Op::Send { literal, arguments }, Form::Embedded(primitive)) => {
                self.site(index, literal, arguments, Some(primitive), false);
            }
            (Op::Send { literal, arguments } | Op::SuperSend { literal, arguments }, _) => {
                self.site(index, literal, arguments, None, matches!(op, Op::SuperSend { .. }));
            }
            _ => unreachable!("only sends have a form"),
        }
    }

    fn block(&mut self, index: u32, is_on_stack: bool) {
        let block = crate::code::block_at(self.blocks, index).expect("every block has its code");
        self.word(index, named(blocks::make_block), &[]);
        if is_on_stack {
            self.place(index, StackObject::closure_length(block), Some(block));
        } else {
            self.cell(0);
        }
        self.cell(block.address() as isize);
        self.cell(1 + block.body.captures.len() as isize);
        [0].iter().chain(&block.body.captures).for_each(|&local| self.cell(self.offset(local)));
    }

    /// The word for operation `index`, with the pushes from `first` on. Answers how many it stands for.
    fn operation(&mut self, first: u32, index: u32, sources: &[Source]) -> usize {
        let last = sources.last().copied().unwrap_or(Source::Stack);
        let two = [if sources.len() == 2 { sources[0] } else { Source::Stack }, last];
        let counts = self.worker.vm().backend.is_some();
        let op = self.body.ops[index as usize];
        let word = match op {
            Op::Send { literal, .. } => {
                return self.finish(sources, |it| it.send(first, index, two, it.form(literal)));
            }
            Op::SuperSend { .. } => {
                return self.finish(sources, |it| it.send(first, index, two, Form::Plain));
            }
            Op::MakeBlock { .. } => return self.finish(sources, |it| it.block(index, false)),
            Op::MakeStackBlock { .. } => return self.finish(sources, |it| it.block(index, true)),
            Op::PushLocal { .. }
            | Op::PushField { .. }
            | Op::PushLiteral { .. }
            | Op::PushCleanBlock { .. } => {
                unreachable!("pushes are sources")
            }
            Op::StoreLocal { .. } => for_one!(last, A => variables::store_local::<A>),
            Op::StoreField { .. } => for_one!(last, A => variables::store_field::<A>),
            Op::PushGlobal { .. } => named(variables::push_global),
            Op::StoreGlobal { .. } => named(variables::store_global),
            Op::MakeShared { .. } => named(blocks::make_shared),
            Op::PushShared { .. } => named(variables::push_shared),
            Op::StoreShared { .. } => named(variables::store_shared),
            Op::MakeHome { .. } => named(blocks::make_home),
            Op::MakeArray { .. } => named(variables::make_array),
            Op::PushContext {} => named_slow(variables::push_context),
            Op::Pop {} => named(variables::pop),
            Op::Dup {} => named(variables::dup),
            Op::TailSend { .. } | Op::TailSuperSend { .. } => named(sends::tail_send),
            Op::Jump { target } if target > index || self.interprets() => named(flow::jump),
            Op::Jump { .. } if counts => named(flow::loop_again::<true>),
            Op::Jump { .. } => named(flow::loop_again::<false>),
            Op::JumpIfTrue { .. } => named(flow::jump_if::<true>),
            Op::JumpIfFalse { .. } => named(flow::jump_if::<false>),
            Op::JumpIfNil { .. } => for_one!(last, A => flow::jump_if_nil::<A, true>),
            Op::JumpIfNotNil { .. } => for_one!(last, A => flow::jump_if_nil::<A, false>),
            Op::LoopHead {} if counts => named(flow::loop_head::<true>),
            Op::LoopHead {} => named(flow::loop_head::<false>),
            Op::Return {} => {
                for_arity!(self.body.arguments, N => for_one!(last, A => flow::return_value::<A, N>))
            }
            Op::ReturnFromHome { .. } => named(blocks::return_from_home),
        };
        self.word(first, word, sources);
        self.operands(index, op);
        sources.len() + 1
    }

    fn finish(&mut self, sources: &[Source], emit: impl FnOnce(&mut Self)) -> usize {
        emit(self);
        sources.len() + 1
    }

    fn operands(&mut self, index: u32, op: Op) {
        match op {
            Op::MakeShared { count, .. } => self.place(index, count as usize, None),
            Op::MakeHome { .. } => self.place(index, home::LENGTH, None),
            _ => {}
        }
        op.local().into_iter().for_each(|local| self.cell(self.offset(local)));
        op.target().into_iter().for_each(|target| self.target(target));
        match op {
            Op::StoreField { field } => self.out.cells.push(Field::encode(self.offset(0), field)),
            Op::PushGlobal { literal } | Op::StoreGlobal { literal } => self.constant(self.literal(literal)),
            Op::MakeShared { count, .. } | Op::MakeArray { count } => self.cell(count as isize),
            Op::PushShared { index, .. } | Op::StoreShared { index, .. } => self.cell(index as isize),
            Op::LoopHead {} => self.out.cells.extend(Loop::cells(self.worker.vm())),
            Op::Return {} => self.cell(self.body.arguments as isize),
            Op::TailSend { literal, arguments } | Op::TailSuperSend { literal, arguments } => {
                self.site(index, literal, arguments, None, matches!(op, Op::TailSuperSend { .. }));
                self.cell(self.body.arguments as isize);
            }
            _ => {}
        }
    }
}
