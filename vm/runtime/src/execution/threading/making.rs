//! From a method on the heap to its `Code`. Nothing about the method is trusted.

use super::threader::{Threaded, Threader};
use crate::code::essential::Essential;
use crate::code::kinds::{Kinds, LocalKind};
use crate::code::layout;
use crate::code::{Code, CodeData, Heat, SharedWord};
use crate::execution::words::entry::{self, Check, OfAny, OfInteger, OfObject};
use crate::execution::words::{fast, named, named_slow, sends};
use crate::known::{self, closure, compiled_code};
use crate::names::shield::is_library_method;
use crate::stack::{NamedWord, Pc, Word};
use crate::{ClassKey, Kind, Object, Slot, Value, Worker};
use std::sync::atomic::Ordering::Relaxed;
use weft_compiler::{Body, LiteralKind, Mark, Op};
use weft_heap::memory;
use weft_heap::raw::{RawSlot, RawValue};

/// What the compiler accepts, with the method itself, so that only a forged, cyclic method exceeds these.
const MOST_BLOCKS: usize = weft_compiler::MAX_BLOCKS + 1;
const DEEPEST_BLOCK: usize = weft_compiler::MAX_NESTING as usize;

pub(crate) fn body_of(method: Value) -> Option<Body> {
    Body::decode(method.slot(compiled_code::CODE)?.as_object()?.bytes()?).ok()
}

pub(crate) fn arity(selector: Value) -> u32 {
    weft_compiler::selector_arity(&selector.as_text().unwrap_or_default())
}

pub(crate) fn literal_kinds(body: &Body, literals: &[Slot]) -> Option<Vec<LiteralKind>> {
    let mut kinds = vec![LiteralKind::Constant; literals.len()];
    for (op, index) in body.ops.iter().filter_map(|&op| Some((op, op.literal()? as usize))) {
        let literal = literals.get(index)?.get();
        kinds[index] = match op {
            Op::PushLiteral { .. } => continue,
            Op::PushGlobal { .. } | Op::StoreGlobal { .. } => {
                literal.as_instance(known::BINDING).map(|_| LiteralKind::Binding)?
            }
            Op::MakeBlock { .. } | Op::MakeStackBlock { .. } | Op::PushCleanBlock { .. } => {
                LiteralKind::Block { captures: body_of(literal)?.captures }
            }
            _ => LiteralKind::Symbol { arguments: literal.is_symbol().then(|| arity(literal))? },
        };
    }
    Some(kinds)
}

impl CodeData {
    /// Code with no body, whose first word is all there is.
    fn bare(word: NamedWord, key: ClassKey, method: Value) -> CodeData {
        CodeData {
            first_word: SharedWord::default(),
            selector: 0,
            is_for_programs: Default::default(),
            arguments: 0,
            reserved: 0,
            start: Pc(0),
            heat: Heat::default(),
            shortcut: 0,
            primitive: None,
            essential: None,
            is_leaf: false,
            prelude: Some(word),
            threaded_word: word.word,
            dispatch_word: sends::dispatch_word(),
            chunk: SharedWord::default(),
            body: Body::default(),
            depths: Vec::new(),
            kinds: Kinds::default(),
            stack_objects: Vec::new(),
            literals: Box::default(),
            blocks: Vec::new(),
            parent: Default::default(),
            method: Slot::new(method),
            method_key: method.key(),
            above: Slot::new(Value::NIL),
            compact: Vec::new(),
            cells: Box::default(),
            words: Vec::new(),
            constants: Vec::new(),
            sites: Vec::new(),
            detours: Default::default(),
            natives: Default::default(),
            setbacks: Default::default(),
            captures: Default::default(),
            has_had_baseline: Default::default(),
            is_retired: Default::default(),
            is_trapped: Default::default(),
            is_marked: Default::default(),
            key,
        }
    }

    fn publish(self) -> Code {
        let code = Code(Box::into_raw(Box::new(self)) as usize);
        code.blocks.iter().for_each(|(_, block)| _ = block.parent.set(code));
        code.choose_first_word();
        code
    }

    fn take_threaded(&mut self, threaded: Threaded) {
        self.cells = threaded.cells.iter().map(|&bits| Slot::new(Value::from_bits(bits))).collect();
        self.start = Pc(self.cells.as_ptr() as usize);
        for cell in threaded.jumps {
            let index = threaded.words.binary_search_by_key(&threaded.cells[cell], |word| word.op.into());
            let word = &threaded.words[index.expect("a jump's target starts a word")];
            let target = self.start.plus(word.cell as usize);
            // SAFETY: the cell is among `cells`, which no other worker has yet.
            unsafe { memory::write(self.start.plus(cell).0, target) };
        }
        for (op, cell, site) in threaded.sites {
            // SAFETY: likewise, and the threader has left room for a site.
            unsafe { memory::write(self.start.plus(cell as usize).0, site) };
            self.sites.push((op, cell));
        }
        (self.words, self.constants, self.compact) = (threaded.words, threaded.constants, threaded.compact);
        (self.stack_objects, self.reserved) = (threaded.stack_objects, threaded.reserved);
    }

    fn find_prelude(&mut self, worker: &Worker) {
        let primitive = self.method.get().slot(compiled_code::PRIMITIVE).unwrap_or(Value::NIL);
        let name = primitive.as_int().map(|number| number.to_string()).or_else(|| primitive.as_text());
        let mirror = primitive
            .as_int()
            .and_then(|number| crate::execution::primitives::mirror_name(number, self.arguments));
        let name = mirror.map(String::from).or(name);
        self.primitive = name.as_ref().and_then(|name| worker.vm().primitives.get(name));
        self.is_leaf = name.is_some_and(|name| worker.vm().primitives.is_leaf(&name));
        self.essential =
            primitive.as_int().and_then(|number| Essential::find(number, self.key, self.arguments));
        let own = Op::PushLocal { local: 0 };
        let (word, shortcut) = match (self.essential, &self.body.ops[..]) {
            (Some(essential), _) => (essential.first_word(), 0),
            _ if self.primitive.is_some() => (named_slow(entry::primitive), 0),
            (_, &[first, Op::Return {}]) if first == own && self.key != known::BLOCK_CLOSURE => {
                (named(entry::answer_self), 0)
            }
            (_, &[Op::PushLiteral { literal }, Op::Return {}]) => (named(entry::answer_constant), literal),
            (_, &[Op::PushField { field }, Op::Return {}]) => (named(entry::answer_field), field),
            (_, &[Op::PushLocal { local: 1 }, Op::StoreField { field }, third, Op::Return {}])
                if third == own && self.arguments == 1 =>
            {
                (named(entry::assign_field), field)
            }
            _ => return,
        };
        (self.prelude, self.shortcut) = (Some(word), shortcut as usize);
    }
}

fn method_word<C: Check, const COUNTS: bool>(body: &Body, reserved: usize) -> Word {
    match (reserved, body.arguments) {
        (0, 0) => fast(entry::bare_method::<C, COUNTS, 0>),
        (0, 1) => fast(entry::bare_method::<C, COUNTS, 1>),
        (0, 2) => fast(entry::bare_method::<C, COUNTS, 2>),
        _ => fast(entry::method::<C, COUNTS>),
    }
}

fn threaded_word<const COUNTS: bool>(body: &Body, key: ClassKey, reserved: usize) -> Word {
    match key {
        _ if body.is_block => fast(entry::block::<COUNTS>),
        _ if body.mark == Mark::Cleanup => fast(entry::cleanup::<COUNTS>),
        known::SMALL_INTEGER => method_word::<OfInteger, COUNTS>(body, reserved),
        _ if key.kind() == Kind::Immediate || key == known::BLOCK_CLOSURE => {
            fast(entry::method::<OfAny, COUNTS>)
        }
        _ => method_word::<OfObject, COUNTS>(body, reserved),
    }
}

struct Maker<'a> {
    worker: &'a Worker,
    owner: Value,
    is_in_library: bool,
    blocks: usize,
}

impl Maker<'_> {
    /// `captured` is what a block's closure holds, and is none for a method.
    fn make(
        &mut self,
        method: Value,
        key: ClassKey,
        captured: Option<&[LocalKind]>,
        depth: usize,
    ) -> Option<CodeData> {
        let mut code = CodeData::bare(named(sends::miss), key, method);
        let body = body_of(method).filter(|body| body.is_block == captured.is_some())?;
        code.literals = method
            .slot(compiled_code::LITERALS)?
            .as_instance(known::ARRAY)?
            .values()
            .map(Slot::new)
            .collect();
        let kinds = literal_kinds(&body, &code.literals)?;
        code.depths = weft_compiler::verify(&body, &kinds).ok()?;
        let captures = |op: Op| match op.literal().map(|literal| &kinds[literal as usize]) {
            Some(LiteralKind::Block { captures }) => &captures[..],
            _ => &[],
        };
        code.kinds = Kinds::infer(&body, captured.unwrap_or_default())?;
        self.blocks += 1;
        let is_sound = layout::fields_used(&body) <= if known::is_opaque(key) { 0 } else { key.named() }
            && body.captures.len() == captured.map_or(0, <[_]>::len)
            && self.blocks <= MOST_BLOCKS
            && depth <= DEEPEST_BLOCK;
        is_sound.then_some(())?;
        for (&op, index) in
            body.ops.iter().zip(0..).filter(|&(_, index)| code.depths[index as usize].is_some())
        {
            let (Op::MakeBlock { literal } | Op::MakeStackBlock { literal } | Op::PushCleanBlock { literal }) =
                op
            else {
                continue;
            };
            let is_clean = matches!(op, Op::PushCleanBlock { .. });
            let captured: Vec<_> =
                captures(op).iter().map(|&local| code.kinds.of(local as usize, index)).collect();
            let literal = &code.literals[literal as usize];
            let block = self.make(
                literal.get(),
                if is_clean { known::UNDEFINED_OBJECT } else { key },
                Some(&captured),
                depth + 1,
            );
            let Some(block) =
                block.filter(|block| block.body.captures == captures(op)).map(CodeData::publish)
            else {
                code.blocks.iter().for_each(|(_, block)| block.free());
                return None;
            };
            code.blocks.push((index, block));
            if is_clean {
                let closure = self.worker.new_object(known::BLOCK_CLOSURE, closure::CAPTURED);
                closure.elements()[closure::CODE].set(Value::from_bits(block.address() as u64));
                literal.set(closure.into());
            }
        }
        let (worker, out) = (self.worker, Threaded::default());
        let threader = Threader {
            worker,
            body: &body,
            literals: &code.literals,
            blocks: &code.blocks,
            owner: self.owner,
            is_in_library: self.is_in_library,
            out,
        };
        code.take_threaded(threader.run(&code.depths));
        let counts = worker.vm().backend.is_some();
        code.threaded_word =
            if counts { threaded_word::<true> } else { threaded_word::<false> }(&body, key, code.reserved);
        (code.arguments, code.prelude, code.body) = (body.arguments as usize, None, body);
        code.heat = Heat::of_code(worker.vm());
        Some(code)
    }
}

impl Code {
    /// What a site holds before its first send: code that always misses.
    pub(crate) fn unlinked() -> Code {
        let code = CodeData::bare(named(sends::miss), ClassKey::NONE, Value::NIL).publish();
        code.is_retired.store(true, Relaxed);
        code
    }

    /// Code that runs `method`, which is nil if there is none, for sends with so many `arguments`.
    pub(crate) fn new(
        worker: &Worker,
        key: ClassKey,
        method: Value,
        selector: u32,
        arguments: usize,
        above: Value,
    ) -> Code {
        let owner = method.slot(compiled_code::OWNER).unwrap_or(Value::NIL);
        let made = Maker { worker, owner, is_in_library: is_library_method(method), blocks: 0 }
            .make(method, key, None, 0);
        let mut code = match made {
            Some(mut code) if code.arguments == arguments => {
                code.find_prelude(worker);
                worker.vm().stats().threaded_methods.add(1);
                code
            }
            _ if method.is_nil() => CodeData::bare(named_slow(entry::not_understood), key, method),
            wrong => {
                wrong.into_iter().for_each(|code| code.publish().free());
                CodeData::bare(named_slow(entry::unfit), key, method)
            }
        };
        (code.selector, code.arguments, code.above) = (selector, arguments, Slot::new(above));
        code.publish()
    }

    /// How many arguments a CompiledMethod takes.
    pub(crate) fn arguments_of(method: Object) -> Option<usize> {
        body_of(method.value()).map(|body| body.arguments as usize)
    }
}
