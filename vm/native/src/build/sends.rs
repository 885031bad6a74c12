//! Sends: choosing targets from what is known and what has been seen, and inlining or calling them.

use super::Builder;
use super::state::{Fact, NIL, Path, Word, stack_object};
use super::types::Type;
use crate::ir::{End, Entry, Inst, Operand, Register, Relation, Width};
use rustc_hash::FxHashMap;
use weft_compiler::Op;
use weft_runtime::code::essential::Essential;
use weft_runtime::code::{Code, MachineCode, Reason, Seen, Site};
use weft_runtime::known::{self, closure};
use weft_runtime::stack::Context;
use weft_runtime::{ClassKey, Kind, Value, routines};

/// A method or block that a send may run, and what the receiver must be for that.
#[derive(Clone, Copy, PartialEq)]
struct Target {
    code: Code,
    kind: Type,
}

/// How a real send finds its callee.
#[derive(Clone, Copy)]
enum Callee {
    Code(Operand),
    BySite,
}

impl Builder<'_> {
    fn site<'s>(&self) -> Option<&'s Site> {
        self.frame().code.site_at(self.frame().op)
    }

    fn is_tail_send(&self) -> bool {
        matches!(
            self.frame().code.body.ops[self.frame().op as usize],
            Op::TailSend { .. } | Op::TailSuperSend { .. }
        )
    }

    /// Goes on after the current send, which had so many `arguments`, with its result.
    pub(super) fn answer(&mut self, arguments: usize, result: Operand) {
        self.path.drop_top(arguments + 1);
        self.path.push(result);
        self.go_to(self.frame().op + 1);
    }

    fn target(&mut self, site: &Site, key: ClassKey) -> Target {
        let find = |key| self.worker.find_code(key, site.selector(), site.above());
        let is_float = matches!(key, known::SMALL_FLOAT | known::BOXED_FLOAT);
        let mut target = Target { code: find(key), kind: Type::of_receiver(key) };
        if is_float && find(known::SMALL_FLOAT).method() == find(known::BOXED_FLOAT).method() {
            // Neither class has variables, so the code of one serves both.
            self.lookups.push(find(known::BOXED_FLOAT));
            target = Target { code: find(known::SMALL_FLOAT), kind: Type::Float };
        }
        if !self.lookups.contains(&target.code) {
            self.lookups.push(target.code);
        }
        target
    }

    /// The likely targets, and whether any other is a wrong guess.
    fn targets(&mut self, site: &Site, receiver: Operand) -> (Vec<Target>, bool) {
        let kind = self.type_of(receiver);
        let evaluates = self.frame().code.evaluates_at(self.frame().op);
        if let Some(code) =
            self.known_code(receiver).filter(|code| evaluates && code.arguments == site.arguments())
        {
            return (vec![Target { code, kind: Type::Closure }], true);
        }
        let is_many = site.has(Seen::MANY_CLASSES) || site.has(Seen::MANY_BLOCKS);
        let (keys, is_closed) = match (kind.key(), kind) {
            (Some(key), _) if !(evaluates && key == known::BLOCK_CLOSURE) => (vec![key], true),
            (_, Type::Float) => (vec![known::SMALL_FLOAT, known::BOXED_FLOAT], true),
            (_, Type::Boolean) => (vec![known::TRUE, known::FALSE], true),
            _ if is_many => (Vec::new(), false),
            _ => (
                site.codes().filter(|code| !code.body.is_block).map(|code| code.key).collect(),
                self.speculates,
            ),
        };
        let guess =
            site.embedded().filter(|_| keys.is_empty() && !self.speculates).map(
                |primitive| match primitive {
                    Essential::At | Essential::AtPut | Essential::Size => known::ARRAY,
                    _ => known::SMALL_INTEGER,
                },
            );
        let mut targets: Vec<Target> = Vec::new();
        for key in keys.into_iter().chain(guess) {
            let target = self.target(site, key);
            if !targets.contains(&target) && !kind.excludes(target.kind) {
                targets.push(target);
            }
        }
        let blocks =
            site.codes().filter(|code| code.body.is_block && !is_many && !kind.excludes(Type::Closure));
        targets.extend(blocks.map(|code| Target { code, kind: Type::Closure }));
        // Those that take no load to tell come first, and Floats last of them since they may be boxed.
        targets.sort_by_key(|target| {
            (
                target.code.key.kind() != Kind::Immediate || target.code.body.is_block,
                target.kind == Type::Float,
            )
        });
        (targets, is_closed)
    }

    pub(super) fn send(&mut self) {
        let Some(site) = self.site() else { return self.unsent() };
        let (receiver, has_run) =
            (self.path.peek(site.arguments()), site.codes().next().is_some() || site.has(Seen::MANY_CLASSES));
        if !has_run && self.speculates {
            return self.leave(Reason::Guess);
        }
        if self.is_tail_send() {
            let on_stack = |depth: &usize| self.type_of(self.path.peek(*depth)).may_be_on_stack();
            for depth in (0..=site.arguments()).filter(on_stack).collect::<Vec<_>>() {
                self.settled(self.path.peek(depth));
            }
        }
        let (targets, is_closed) = self.targets(site, receiver);
        let is_simple = targets.len() <= 1
            && !targets.iter().any(|target| target.code.body.is_block || self.can_expand(target.code));
        if targets.is_empty() && is_closed {
            return self.leave(Reason::Guess);
        }
        if is_simple {
            // The callee's first word checks the receiver.
            let known = targets.first().map(|target| Callee::Code(Operand::Address(target.code.address())));
            return self.call(site, known.unwrap_or(Callee::BySite));
        }
        let (mut unknown, mut calls) = (Vec::new(), Vec::new());
        for (index, target) in targets.iter().enumerate() {
            let is_heap_class = |target: &Target| target.kind.is_within(Type::Object);
            if is_closed && targets[index..].iter().all(is_heap_class) {
                self.require(receiver, Type::Object);
            }
            let mut others = Vec::new();
            if is_closed && index + 1 == targets.len() {
                self.require_target(receiver, *target);
            } else {
                others = self.attempt(|it| it.require_target(receiver, *target));
            }
            if self.can_expand(target.code) {
                calls.extend(self.expand(site, target.code).into_iter().map(|path| (path, target.code)));
            } else if !self.path.is_dead {
                calls.push((self.take_path(), target.code));
            }
            if index + 1 == targets.len() {
                unknown.extend(others);
            } else if !self.take_up(others) {
                break;
            } else if target.kind == Type::Float {
                // A boxed Float fails the test of the tag, and is no wrong guess.
                let others = self.attempt(|it| it.require(receiver, Type::Exactly(known::BOXED_FLOAT)));
                unknown.extend(Some(self.take_path()).filter(|path| !path.is_dead));
                if !self.take_up(others) {
                    break;
                }
            }
        }
        self.call_each(site, calls);
        if self.take_up(unknown) {
            self.call(site, Callee::BySite);
        }
    }

    /// `==`, `~~`, `isNil` or `notNil`.
    fn unsent(&mut self) {
        let code = self.frame().code;
        let Op::Send { literal, arguments } = code.body.ops[self.frame().op as usize] else {
            unreachable!("only plain sends lack a site")
        };
        let name = code.literals[literal as usize].get().as_text().unwrap_or_default();
        let (a, b) = (self.path.peek(0), if arguments == 0 { NIL } else { self.path.peek(1) });
        let result = self.identity_test(a, b, name == "==" || name == "isNil");
        self.answer(arguments as usize, result);
    }

    fn require_target(&mut self, receiver: Operand, target: Target) {
        self.require(receiver, target.kind);
        if target.code.body.is_block {
            self.mentioned.push(target.code);
            let (found, wanted) =
                (self.captured(receiver, closure::CODE), Operand::Address(target.code.address()));
            let is_same = self.compare(Relation::Equal, found, wanted);
            self.check(is_same, true);
            if stack_object(receiver).is_none() {
                self.path.learn(Fact::Captured(receiver, closure::CODE), wanted);
            }
        }
    }

    fn can_expand(&self, code: Code) -> bool {
        match code.essential {
            Some(primitive) => self.can_inline_primitive(primitive, code),
            None => code.is_leaf() || code.is_plain() && self.should_inline(code),
        }
    }

    /// Inlines a method, block or primitive. Answers the paths on which it must be called after all.
    fn expand(&mut self, site: &Site, code: Code) -> Vec<Path> {
        if self.path.is_dead {
            return Vec::new();
        }
        if code.is_plain() {
            self.inline(code, self.is_tail_send());
            return Vec::new();
        }
        if let Some(block) =
            (code.essential == Some(Essential::Capture)).then(|| self.block_for_trial()).flatten()
        {
            return self.try_without_capture(block);
        }
        let run = |it: &mut Self| match code.essential {
            Some(primitive) => it.primitive(primitive, code, site.has(Seen::MIXED)),
            None => it.call_leaf(code),
        };
        if self.speculates && !site.has(Seen::FAILED) {
            run(self);
            return Vec::new();
        }
        self.attempt(run)
    }

    pub(super) fn inline(&mut self, code: Code, replaces_sender: bool) {
        let level = self.frames.len() - 1;
        self.inlined_ops += code.body.ops.len();
        if replaces_sender {
            let previous = self.remove_activation(code.arguments);
            self.replaces_activation |= self.frame().sender.is_none();
            return self.activate(code, previous, self.frame().sender);
        }
        self.wait_after_send(level, None);
        self.activate(code, self.address_of(self.frame().context), Some(level));
    }

    /// Moves a tail send's receiver and arguments into its activation's place. Answers the previous Context.
    fn remove_activation(&mut self, arguments: usize) -> Operand {
        let (receiver, previous) =
            (self.frame().local(0), self.path.read(self.frame().index(Context::PREVIOUS)));
        for index in 0..=arguments {
            let value = self.path.peek(arguments - index);
            self.path.words[receiver + index].set(value);
        }
        self.path.words.truncate(receiver + arguments + 1);
        previous
    }

    /// A primitive that moves no object needs nothing written out but its arguments.
    fn call_leaf(&mut self, code: Code) {
        self.retreat();
        let values: Vec<Operand> =
            (0..=code.arguments).map(|depth| self.settled(self.path.peek(depth))).collect();
        for (depth, value) in values.into_iter().enumerate() {
            self.store(Operand::Worker, weft_runtime::Worker::LEAF_ARGUMENTS + 8 * depth as i32, value);
        }
        let result = self.emit(
            Inst::Call(routines::leaf as *const () as usize, vec![Operand::Address(code.address())]),
            Type::Settled,
        );
        let has_failed = self.compare(Relation::Equal, result, Operand::Bits(routines::FAILURE));
        self.check(has_failed, false);
        self.path.exit = None;
        self.answer(code.arguments, result);
    }

    /// Makes one real send serve all the paths, each with its own callee.
    fn call_each(&mut self, site: &Site, calls: Vec<(Path, Code)>) {
        let with_callee = |(mut path, code): (Path, Code)| {
            path.push(Operand::Address(code.address()));
            path
        };
        if self.take_up(calls.into_iter().map(with_callee).collect()) {
            let callee = self.path.pop();
            self.call(site, Callee::Code(callee));
        }
    }

    /// Sets the PCs of the activation at `level`, which is making a send.
    fn wait_after_send(&mut self, level: usize, native_pc: Option<Operand>) {
        let frame = &self.frames[level];
        let pc = frame.code.pc_at(frame.op + 1).expect("a word starts after each send");
        self.path.words[frame.index(Context::THREADED_PC)].set(Operand::Address(pc.address()));
        self.path.words[frame.index(Context::NATIVE_PC)]
            .set(native_pc.unwrap_or(Operand::Address(pc.word() as usize)));
    }

    /// The word to jump to, and its `pc` and `extra`.
    fn callee(&mut self, site: &Site, callee: Callee) -> (Operand, Operand, Operand) {
        let (own, extra) = (self.job.code, Operand::Address(site.address()));
        let through =
            |word: weft_runtime::stack::Word| (Operand::Address(word as usize), Operand::Unread, extra);
        let code = match callee {
            Callee::Code(code) => code,
            _ if self.frame().code.evaluates_at(self.frame().op) => {
                return through(weft_runtime::evaluate_word());
            }
            _ if site.has(Seen::MANY_CLASSES) => return through(weft_runtime::dispatch_word()),
            Callee::BySite => self.emit(Inst::Load(Width::Word, extra, 0), Type::Any),
        };
        let is_checked = self.type_of(self.path.peek(site.arguments())) == Type::Exactly(own.key);
        if code == Operand::Address(own.address())
            && is_checked
            && own.is_plain()
            && !own.body.is_block
            && self.job.head.is_none()
        {
            self.is_void |= !std::mem::replace(&mut self.memory.is_recursive, true);
            return (self.unchecked_entry.map_or(NIL, Operand::Entry), Operand::Unread, Operand::Unread);
        }
        (self.emit(Inst::Load(Width::Word, code, Code::FIRST_WORD), Type::Any), code, extra)
    }

    fn call(&mut self, site: &Site, callee: Callee) {
        if self.retreat() || self.path.is_dead {
            return;
        }
        if !self.is_tail_send() {
            return self.call_from(self.frames.len() - 1, site, callee);
        }
        let previous = self.remove_activation(site.arguments());
        if let Some(sender) = self.frame().sender {
            return self.call_from(sender, site, callee);
        }
        let (word, pc, extra) = self.callee(site, callee);
        self.flush();
        self.end(End::Continue(word, [pc, self.address_of(site.arguments()), previous, extra]));
    }

    /// A real send, for the activation at `level`: it ends the chunk, and starts the next.
    fn call_from(&mut self, level: usize, site: &Site, callee: Callee) {
        self.note_send();
        self.sweep(level, self.frames[level].op + 1);
        let (word, pc, extra) = self.callee(site, callee);
        self.wait_after_send(level, Some(Operand::Entry(self.graph.blocks.len() + 1)));
        self.flush();
        let (top, context) = (self.path.words.len() - 1, self.frames[level].context);
        let shares_variables =
            self.reachable_words((0..=site.arguments()).map(|depth| self.path.peek(depth)).collect());
        let sender = self.take_path();
        let registers = [pc, self.address_of(top), self.address_of(context), extra];
        self.graph.blocks[sender.block].end = End::Send(word, registers, self.graph.blocks.len());

        let words = &sender.words[..top - site.arguments()];
        let is_movable = !words.iter().any(|word| word.value.and_then(stack_object).is_some());
        self.path = Path::default();
        self.start_chunk(Entry {
            base: (Register::Context, -8 * self.offset(context)),
            resumption: MachineCode::resumption_byte(self.chain(level).count() - 1, is_movable),
        });
        let result = self.emit(Inst::Register(Register::Extra), Type::Settled);
        let mut reloaded = FxHashMap::default();
        for (index, word) in words.iter().enumerate() {
            let value = word.value.map(|value| match value {
                _ if shares_variables.contains(&index) => self.load_word(index, Type::Settled),
                Operand::Var(_) => *reloaded
                    .entry(value)
                    .or_insert_with(|| self.load_word(index, self.type_on(&sender, value))),
                _ => value,
            });
            if let Some((new, old)) = value.zip(word.value).filter(|_| !shares_variables.contains(&index)) {
                self.path.bound(new, sender.range(old));
            }
            self.path.words.push(Word { value, ..*word });
        }
        self.path.words.push(Word::stored(result));
        self.resume_level(level);
    }

    /// The shared variables in the state that a callee could assign through `values`.
    fn reachable_words(&self, mut values: Vec<Operand>) -> Vec<usize> {
        let (mut seen, mut variables) = (Vec::new(), Vec::new());
        while let Some(value) = values.pop() {
            let Some(first) =
                stack_object(value).map(|offset| self.index_at(offset)).filter(|first| !seen.contains(first))
            else {
                continue;
            };
            seen.push(first);
            let length = self.as_constant(self.path.read(first - 1)).and_then(Value::as_size).unwrap_or(0);
            let elements = first - 1 - length..first - 1;
            if self.path.read(first) == super::objects::header(known::SHARED_VARIABLES) {
                variables.extend(elements);
            } else {
                values.extend(elements.map(|index| self.path.read(index)));
            }
        }
        variables
    }
}
