//! From operations and feedback to a graph, by running them on abstract values.
//!
//! Inlining, check removal and unboxing all happen in this one walk. A loop is entered with optimistic
//! assumptions; if its back edge breaks one, that is noted and the whole walk is done again.

mod arithmetic;
mod emit;
mod exits;
mod flow;
mod inlining;
mod liveness;
mod loops;
mod objects;
mod operations;
mod ranges;
mod sends;
mod state;
mod trial;
mod types;

use crate::ir::{Block, BlockId, End, Entry, Graph, Inst, IntOp, Operand, Register, Relation, Width};
use liveness::Liveness;
use loops::{Hints, OpenLoop};
use rustc_hash::FxHashMap;
use state::{Path, Word};
use std::collections::BTreeMap;
use std::rc::Rc;
use types::Type;
use weft_compiler::Op;
use weft_runtime::code::{Code, Exit, Facts, LocalKind, Reason};
use weft_runtime::stack::Context;
use weft_runtime::{ClassKey, Job, Slot, Value, Worker};

/// Assumptions only ever weaken, so the walks end; this bounds their cost.
const MOST_WALKS: usize = 40;
/// After this many setbacks, code is compiled to handle what it has not seen, and not to leave.
const MOST_SETBACKS: u32 = 8;

/// An activation: the outermost, or one that is inlined.
struct Frame {
    code: Code,
    liveness: Rc<Liveness>,
    /// The index of the word that its Context points at.
    context: usize,
    /// The level of the activation that it returns to, unless that is outside this code. A tail send leaves
    /// its own activation among the frames, but not among the senders.
    sender: Option<usize>,
    /// The operation being translated.
    op: u32,
    /// The first operation of the current threaded word, and how many words of stack there were then.
    checkpoint: (u32, usize),
    /// The paths that have come to operations which are yet to be translated.
    arrivals: BTreeMap<u32, Vec<Path>>,
    loops: Vec<OpenLoop>,
    /// Tells this inlining from every other, in every walk.
    identity: u64,
}

impl Frame {
    /// The index of the word at `offset` from the Context.
    fn index(&self, offset: isize) -> usize {
        self.context.wrapping_add_signed(-offset)
    }

    fn local(&self, local: usize) -> usize {
        self.index(self.code.offset_of(local))
    }
}

/// What lasts from one walk to the next.
#[derive(Default)]
struct Memory {
    hints: FxHashMap<(u64, u32), Hints>,
    liveness: FxHashMap<Code, Rc<Liveness>>,
    /// The outermost method sends to itself, and so has an entry that skips the check of the receiver.
    is_recursive: bool,
    shuns_trials: bool,
}

struct Builder<'a> {
    worker: &'a Worker,
    job: Job,
    memory: &'a mut Memory,
    graph: Graph,
    /// The type of each variable where it is defined.
    types: Vec<Type>,
    path: Path,
    frames: Vec<Frame>,
    /// While this is some, a failed check is a path that goes here, and not an exit.
    failures: Option<Vec<Path>>,
    /// While this is some, it is the reason for a failed check's exit.
    hoisting: Option<Reason>,
    /// Whether what has not been seen is assumed not to happen.
    speculates: bool,
    inlined_ops: usize,
    /// What the operations so far will cost to compile.
    weight: usize,
    unchecked_entry: Option<BlockId>,
    trial: Option<trial::Trial>,
    replaces_activation: bool,
    /// This walk has found one of its assumptions to be wrong.
    is_void: bool,
    constants: Vec<Value>,
    lookups: Vec<Code>,
    mentioned: Vec<Code>,
    bindings: Vec<(usize, usize)>,
    writable: Vec<ClassKey>,
    exits: Vec<Exit>,
}

pub(crate) fn build(worker: &Worker, job: Job) -> Option<(Graph, Facts)> {
    let mut memory = Memory::default();
    (0..MOST_WALKS).find_map(|walk| {
        let mut builder = Builder {
            worker,
            job,
            memory: &mut memory,
            graph: Graph::default(),
            types: Vec::new(),
            path: Path::default(),
            frames: Vec::new(),
            failures: None,
            hoisting: None,
            speculates: !job.is_baseline && job.code.setbacks() < MOST_SETBACKS,
            inlined_ops: if job.is_baseline || walk >= MOST_WALKS / 2 { usize::MAX / 2 } else { 0 },
            weight: 0,
            unchecked_entry: None,
            trial: None,
            replaces_activation: false,
            is_void: false,
            constants: Vec::new(),
            lookups: Vec::new(),
            mentioned: Vec::new(),
            bindings: Vec::new(),
            writable: Vec::new(),
            exits: Vec::new(),
        };
        match job.head {
            Some((op, context)) => builder.start_at_loop(op, context),
            None => builder.start(),
        }
        (!builder.is_void).then(|| builder.finish())
    })
}

impl Builder<'_> {
    fn finish(mut self) -> (Graph, Facts) {
        crate::prune::prune(&mut self.graph);
        let facts = Facts {
            code: self.job.code,
            head: self.job.head.map(|(op, _)| op),
            is_baseline: self.job.is_baseline,
            replaces_activation: self.replaces_activation,
            lookups: self.lookups,
            mentioned: self.mentioned,
            constants: self.constants.into_iter().map(Slot::new).collect(),
            bindings: self.bindings,
            writable: self.writable,
            exits: self.exits,
        };
        (self.graph, facts)
    }

    fn frame(&self) -> &Frame {
        &self.frames[self.frames.len() - 1]
    }

    fn frame_mut(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("there is an outermost activation")
    }

    /// `level`, and the levels of its senders.
    fn chain(&self, level: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(level), |&level| self.frames[level].sender)
    }

    /// The offset from the outermost Context of the word with this index.
    fn offset(&self, index: usize) -> isize {
        (self.job.code.arguments + Context::HEADER_WORDS) as isize - index as isize
    }

    fn index_at(&self, offset: isize) -> usize {
        self.offset(offset as usize) as usize
    }

    fn address_of(&self, index: usize) -> Operand {
        Operand::Base(self.offset(index) * 8)
    }

    fn new_block(&mut self) -> BlockId {
        self.graph.blocks.push(Block::default());
        self.graph.blocks.len() - 1
    }

    fn start_chunk(&mut self, entry: Entry) {
        self.path.block = self.new_block();
        self.graph.blocks[self.path.block].entry = Some(entry);
    }

    /// The receiver, the arguments and the Context's header are on top.
    fn push_frame(&mut self, code: Code, sender: Option<usize>) {
        let liveness =
            self.memory.liveness.entry(code).or_insert_with(|| Rc::new(Liveness::of(code))).clone();
        let place =
            self.frames.last().map_or(0, |frame| frame.identity.rotate_left(17) ^ u64::from(frame.op));
        self.frames.push(Frame {
            context: self.path.words.len() - 1,
            op: 0,
            checkpoint: (0, 0),
            arrivals: BTreeMap::new(),
            loops: Vec::new(),
            identity: (place ^ code.address() as u64).wrapping_mul(weft_runtime::HASH_MULTIPLIER),
            code,
            liveness,
            sender,
        });
    }

    fn receiver_type(&self) -> Type {
        if self.job.code.key == weft_runtime::known::BLOCK_CLOSURE { Type::Any } else { Type::Settled }
    }

    /// Hands the send on to `word`, as it came, unless `attempt` passes its checks.
    fn or_pass_to(
        &mut self,
        word: weft_runtime::stack::Word,
        registers: [Operand; 4],
        attempt: impl FnOnce(&mut Self),
    ) {
        for failure in self.attempt(attempt) {
            self.graph.blocks[failure.block].is_cold = true;
            self.graph.blocks[failure.block].end = End::Continue(Operand::Address(word as usize), registers);
        }
    }

    /// Starts a chunk that a send comes to. Answers the registers that it came with.
    fn start_callee(&mut self) -> [Operand; 4] {
        let code = self.job.code;
        self.path = Path::default();
        self.start_chunk(Entry { base: (Register::Sp, -8 * Context::HEADER_WORDS as isize), resumption: 0 });
        let [context, extra] =
            [Register::Context, Register::Extra].map(|it| self.emit(Inst::Register(it), Type::INTEGER));
        for index in 0..=code.arguments {
            let value = self.load_word(index, Type::Any);
            self.path.words.push(Word::stored(value));
        }
        [Operand::Address(code.address()), self.address_of(code.arguments), context, extra]
    }

    fn start(&mut self) {
        let code = self.job.code;
        let kind = if code.body.is_block { Type::Closure } else { Type::of_receiver(code.key) };
        let mut registers = self.start_callee();
        if !code.body.is_block {
            self.or_pass_to(weft_runtime::dispatch_word(), registers, |it| it.require(it.path.read(0), kind));
        }
        if self.memory.is_recursive {
            self.unchecked_entry = Some(self.graph.blocks.len());
            self.graph.blocks[self.path.block].end =
                End::Continue(Operand::Entry(self.graph.blocks.len()), registers);
            registers = self.start_callee();
        }
        self.narrow(self.path.read(0), kind);
        let context = registers[2];
        // The receiver has been checked, so the site is not needed.
        registers[3] = Operand::Bits(0);
        self.or_pass_to(code.threaded_word, registers, |it| {
            let limit = it.emit(Inst::Load(Width::Word, Operand::Worker, Worker::LIMIT), Type::Any);
            let is_beyond = it.compare(Relation::Below, Operand::Base(0), limit);
            it.check(is_beyond, false);
            if it.job.is_baseline {
                let is_warm = it.count_down();
                it.check(is_warm, false);
            }
        });
        self.activate(code, context, None);
    }

    /// Takes one from the outermost code's heat, and answers whether it has run out.
    fn count_down(&mut self) -> Operand {
        let code = Operand::Address(self.job.code.address());
        let heat = self.emit(Inst::Load(Width::Half, code, Code::HEAT), Type::Any);
        let left = self.int(IntOp::Subtract, heat, Operand::Bits(1));
        self.emit(Inst::Store { width: Width::Half, base: code, offset: Code::HEAT, value: left }, Type::Any);
        self.compare(Relation::Below, Operand::Bits(i32::MAX as u64), left)
    }

    /// Starts in an activation that threaded code has built, and is at the head `op`.
    fn start_at_loop(&mut self, op: u32, context: Context) {
        let code = self.job.code;
        self.start_chunk(Entry { base: (Register::Context, 0), resumption: 0 });
        self.path.words = vec![Word::UNREAD; code.arguments + 1 + Context::HEADER_WORDS];
        self.push_frame(code, None);
        self.path.words.extend(vec![Word::UNREAD; code.reserved]);
        let (previous, own) = (self.frame().index(Context::PREVIOUS), self.frame().index(Context::CODE));
        self.path.words[previous] = Word::stored(self.load_word(previous, Type::INTEGER));
        self.path.words[own] = Word::stored(Operand::Address(code.address()));
        self.unset_pcs();
        for local in 0..code.locals() {
            let (index, kind) =
                (self.frame().local(local), if local == 0 { self.receiver_type() } else { Type::Any });
            self.path.words[index] = match code.kind_of(local, op) {
                LocalKind::Unusable => Word::NIL,
                _ => Word::stored(self.load_word(index, kind)),
            };
        }
        for _ in 0..code.depths[op as usize].unwrap_or(0) {
            let operand = self.load_word(self.path.words.len(), Type::Any);
            self.path.words.push(Word::stored(operand));
        }
        (self.frame_mut().op, self.frame_mut().checkpoint) = (op, (op, self.path.words.len()));
        self.adopt_vectors(op, context);
        self.go_to(op);
        self.translate();
    }

    /// Takes the activation's own shared vectors for words of the state, so that they can live in registers.
    /// That is safe only while no closure that shares them is out of sight.
    fn adopt_vectors(&mut self, op: u32, context: Context) {
        let code = self.job.code;
        let is_kept =
            |ops: &[Op]| matches!(ops, [Op::MakeStackBlock { .. }, Op::StoreLocal { .. } | Op::Dup {}]);
        let may_hide = code.depths[op as usize] != Some(0) || code.body.ops.windows(2).any(is_kept);
        if may_hide || !code.trusts_loop(op) {
            return;
        }
        self.hoisting = Some(Reason::Hoisted(code, op));
        for local in (0..code.locals())
            .filter(|&local| matches!(code.kind_of(local, op), LocalKind::Vector(_) | LocalKind::Home))
        {
            let Some(object) =
                code.stack_objects.iter().find(|object| context.refers(code.offset_of(local), object.offset))
            else {
                continue;
            };
            let (index, first) = (self.frame().local(local), self.frame().index(object.offset));
            let is_there = self.compare(Relation::Equal, self.path.read(index), self.reference_to(first));
            self.check(is_there, true);
            self.path.words[index] = Word::stored(self.reference_to(first));
            self.path.words[first] = Word::stored(objects::header(object.key()));
            self.path.words[first - 1] = Word::stored(Operand::Bits(Value::size(object.length).bits()));
            for index in (0..object.length).map(|element| first - 2 - element) {
                self.path.words[index] = Word::stored(self.load_word(index, Type::Settled));
            }
        }
        (self.hoisting, self.path.exit) = (None, None);
    }
}
