//! One Cranelift function: its entries, its blocks and its exits.

use super::link::Target;
use super::{Addresses, ROUTINE_ARGUMENTS, signature};
use crate::ir::{self, BlockId, End, ExitId, Graph, Inst, Operand, Register, Repr, Var};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{
    AbiParam, Block, BlockArg, ExtFuncData, ExternalName, FuncRef, InstBuilder, MemFlagsData, SigRef,
    Signature, TrapCode, Type, Value, types,
};
use cranelift_codegen::isa::{CallConv, TargetFrontendConfig};
use cranelift_frontend::{FunctionBuilder, Variable};
use rustc_hash::FxHashMap;
use weft_runtime::routines;

pub(super) const TRUSTED: MemFlagsData = MemFlagsData::new().with_notrap();
pub(super) const WORD: Type = types::I64;
const WORD_ARGUMENTS: usize = 5;

pub(super) struct Lowering<'a> {
    pub(super) graph: &'a Graph,
    pub(super) b: FunctionBuilder<'a>,
    pub(super) addresses: Addresses,
    /// `pc`, `sp`, the worker, `context` and `extra`, as they came in.
    registers: Vec<Value>,
    base: Variable,
    values: FxHashMap<Var, Value>,
    /// The variables that a poll may give new values.
    reloaded: FxHashMap<Var, Variable>,
    pub(super) overflows: FxHashMap<Var, Value>,
    blocks: FxHashMap<BlockId, Block>,
    exits: Vec<(ExitId, Block)>,
    /// Where every exit ends: its number and the outermost Context are the parameters.
    leaving: Option<Block>,
    word_signature: SigRef,
}

/// Of a function that starts where chunks meet: two spare words, the worker, the outermost Context, and the
/// block's parameters. The worker and the Context so stay in the registers that they come to a chunk in.
fn meeting_signature(graph: &Graph, id: BlockId) -> Signature {
    let mut kinds: Vec<Type> = graph.blocks[id].parameters.iter().map(|&var| kind_of(graph, var)).collect();
    let spare = spare_places(&kinds);
    kinds =
        kinds.iter().enumerate().filter(|(index, _)| !spare.contains(index)).map(|(_, &kind)| kind).collect();
    let mut signature = signature(CallConv::Tail, 4, 0);
    signature.params.extend(kinds.into_iter().map(AbiParam::new));
    signature
}

fn kind_of(graph: &Graph, var: Var) -> Type {
    if graph.repr(Operand::Var(var)) == Repr::Float { types::F64 } else { WORD }
}

/// The parameters that go in the two spare words.
fn spare_places(kinds: &[Type]) -> Vec<usize> {
    (0..kinds.len()).filter(|&index| kinds[index] == WORD).take(2).collect()
}

pub(super) fn lower(
    graph: &Graph,
    ids: &[BlockId],
    addresses: Addresses,
    mut b: FunctionBuilder,
    config: TargetFrontendConfig,
) {
    let entries: Vec<BlockId> = ids.iter().copied().filter(|&id| graph.blocks[id].entry.is_some()).collect();
    b.func.signature = match entries.len() {
        0 => meeting_signature(graph, ids[0]),
        count => signature(CallConv::Tail, WORD_ARGUMENTS + usize::from(count > 1), 0),
    };
    let start = b.create_block();
    b.append_block_params_for_function_params(start);
    b.switch_to_block(start);
    let mut lowering = Lowering {
        graph,
        addresses,
        registers: b.block_params(start).to_vec(),
        base: b.declare_var(WORD),
        values: FxHashMap::default(),
        reloaded: FxHashMap::default(),
        overflows: FxHashMap::default(),
        blocks: ids.iter().map(|&id| (id, b.create_block())).collect(),
        exits: Vec::new(),
        leaving: None,
        word_signature: b.import_signature(signature(CallConv::Tail, WORD_ARGUMENTS, 0)),
        b,
    };
    ids.iter().for_each(|&id| lowering.declare(id));
    if entries.is_empty() {
        lowering.meet(ids[0]);
    } else {
        lowering.dispatch(&entries, 0);
    }
    ids.iter().for_each(|&id| lowering.block(id));
    lowering.finish_exits();
    lowering.b.seal_all_blocks();
    lowering.b.finalize(config);
}

impl Lowering<'_> {
    fn declare(&mut self, id: BlockId) {
        let block = &self.graph.blocks[id];
        for &var in &block.parameters {
            self.b.append_block_param(self.blocks[&id], kind_of(self.graph, var));
        }
        for (_, inst) in &block.insts {
            if let Inst::Poll(_, reloads) = inst {
                reloads.iter().for_each(|&(var, _)| {
                    _ = self.reloaded.entry(var).or_insert_with(|| self.b.declare_var(WORD))
                });
            }
        }
        if block.is_cold {
            self.b.set_cold_block(self.blocks[&id]);
        }
    }

    /// Where each of a block's parameters is among the arguments of the function that starts with it.
    fn places(&self, id: BlockId) -> Vec<usize> {
        let kinds: Vec<Type> =
            self.graph.blocks[id].parameters.iter().map(|&var| kind_of(self.graph, var)).collect();
        let (spare, mut others) = (spare_places(&kinds), 4..);
        (0..kinds.len())
            .filter_map(|index| spare.iter().position(|&it| it == index).or_else(|| others.next()))
            .collect()
    }

    fn meet(&mut self, id: BlockId) {
        self.b.def_var(self.base, self.registers[3]);
        let arguments: Vec<BlockArg> =
            self.places(id).into_iter().map(|place| self.registers[place].into()).collect();
        self.b.ins().jump(self.blocks[&id], &arguments);
    }

    fn jump_to_stub(&mut self, target: Target, mut values: Vec<Value>) {
        values.insert(2, self.worker());
        let signature = self.b.import_signature(signature(CallConv::Tail, values.len(), 0));
        let stub = self.function(target, signature);
        self.b.ins().return_call(stub, &values);
    }

    fn function(&mut self, target: Target, signature: SigRef) -> FuncRef {
        let name = ExternalName::user(self.b.func.declare_imported_user_function(target.name()));
        self.b.import_function(ExtFuncData { name, signature, colocated: true, patchable: false })
    }

    fn jump_to_function(&mut self, target: BlockId, arguments: &[Operand]) {
        let signature = meeting_signature(self.graph, target);
        let mut values = vec![self.registers[0], self.registers[1], self.worker()];
        values.resize(signature.params.len(), self.b.use_var(self.base));
        self.places(target)
            .into_iter()
            .zip(arguments)
            .for_each(|(place, &it)| values[place] = self.value(it));
        let signature = self.b.import_signature(signature);
        let function = self.function(Target::Block(target), signature);
        self.b.ins().return_call(function, &values);
    }

    /// Goes to the entry whose number came in, by halving. `first` is the number of the first.
    fn dispatch(&mut self, entries: &[BlockId], first: usize) {
        if let [only] = entries {
            self.b.ins().jump(self.blocks[only], &[]);
            return;
        }
        let (half, low, high) = (entries.len() / 2, self.b.create_block(), self.b.create_block());
        let is_low = self.b.ins().icmp_imm_s(
            IntCC::UnsignedLessThan,
            self.registers[WORD_ARGUMENTS],
            (first + half) as i64,
        );
        self.b.ins().brif(is_low, low, &[], high, &[]);
        self.b.switch_to_block(low);
        self.dispatch(&entries[..half], first);
        self.b.switch_to_block(high);
        self.dispatch(&entries[half..], first + half);
    }

    pub(super) fn register(&self, register: Register) -> Value {
        self.registers[[1, 3, 4][register as usize]]
    }

    pub(super) fn worker(&self) -> Value {
        self.registers[2]
    }

    pub(super) fn constant(&mut self, bits: usize) -> Value {
        self.b.ins().iconst(WORD, bits as i64)
    }

    pub(super) fn value(&mut self, operand: Operand) -> Value {
        match operand {
            Operand::Var(var) => self
                .reloaded
                .get(&var)
                .map_or_else(|| self.values[&var], |&variable| self.b.use_var(variable)),
            Operand::Bits(bits) => self.constant(bits as usize),
            Operand::Address(address) => self.constant(address),
            Operand::Root(index) => {
                let cell = self.constant(self.addresses.constants + index as usize * 8);
                self.b.ins().load(WORD, TRUSTED, cell, 0)
            }
            Operand::Base(0) => self.b.use_var(self.base),
            Operand::Base(bytes) => {
                let base = self.b.use_var(self.base);
                self.b.ins().iadd_imm_s(base, bytes as i64)
            }
            Operand::Worker => self.worker(),
            Operand::Unread => self.worker(),
            Operand::Entry(block) => {
                let entry = self.function(Target::Block(block), self.word_signature);
                self.b.ins().func_addr(WORD, entry)
            }
        }
    }

    pub(super) fn define(&mut self, var: Var, value: Value) {
        match self.reloaded.get(&var) {
            Some(&variable) => self.b.def_var(variable, value),
            None => _ = self.values.insert(var, value),
        }
    }

    fn block(&mut self, id: BlockId) {
        let (block, lowered) = (&self.graph.blocks[id], self.blocks[&id]);
        self.b.switch_to_block(lowered);
        block
            .parameters
            .iter()
            .enumerate()
            .for_each(|(index, &var)| self.define(var, self.b.block_params(lowered)[index]));
        if let Some(ir::Entry { base: (register, bytes), .. }) = block.entry {
            let from = self.register(register);
            let base = if bytes == 0 { from } else { self.b.ins().iadd_imm_s(from, bytes as i64) };
            self.b.def_var(self.base, base);
        }
        for (var, inst) in &block.insts {
            if let Some(value) = self.instruction(*var, inst) {
                self.define(*var, value);
            }
        }
        match block.end {
            End::Unfinished => _ = self.b.ins().trap(TrapCode::unwrap_user(1)),
            End::Jump(target, ref arguments) if !self.blocks.contains_key(&target) => {
                self.jump_to_function(target, arguments)
            }
            End::Jump(target, ref arguments) => {
                let arguments: Vec<BlockArg> = arguments.iter().map(|&it| self.value(it).into()).collect();
                self.b.ins().jump(self.blocks[&target], &arguments);
            }
            End::Branch(flag, yes, no) => {
                let flag = self.value(flag);
                self.b.ins().brif(flag, self.blocks[&yes], &[], self.blocks[&no], &[]);
            }
            End::Exit(exit) => {
                let exit = self.exit_block(exit);
                self.b.ins().jump(exit, &[]);
            }
            End::Continue(Operand::Entry(target), registers)
            | End::Send(Operand::Entry(target), registers, _) => {
                let values = registers.map(|it| self.value(it)).into();
                self.jump_to_stub(Target::Block(target), values);
            }
            End::Continue(word, registers) | End::Send(word, registers, _) => {
                let (word, registers) = (self.value(word), registers.map(|it| self.value(it)));
                self.jump_to_word(word, registers);
            }
        }
    }

    pub(super) fn jump_to_word(&mut self, word: Value, [pc, sp, context, extra]: [Value; 4]) {
        self.jump_to_stub(Target::Word, vec![pc, sp, context, extra, word]);
    }

    pub(super) fn cold_block(&mut self) -> Block {
        let block = self.b.create_block();
        self.b.set_cold_block(block);
        block
    }

    pub(super) fn exit_block(&mut self, exit: ExitId) -> Block {
        self.exits.iter().rfind(|&&(known, _)| known == exit).map(|&(_, block)| block).unwrap_or_else(|| {
            let block = self.cold_block();
            self.exits.push((exit, block));
            block
        })
    }

    /// Answers the outermost Context.
    pub(super) fn store_for_exit(&mut self, exit: ExitId) -> Value {
        let base = self.b.use_var(self.base);
        for &(offset, operand) in &self.graph.exits[exit].stores {
            let mut value = self.value(operand);
            if self.graph.repr(operand) == Repr::Flag {
                let [yes, no] = [true, false]
                    .map(|truth| self.constant(weft_runtime::Value::from(truth).bits() as usize));
                value = self.b.ins().select(value, yes, no);
            }
            self.b.ins().store(TRUSTED, value, base, offset as i32 * 8);
        }
        base
    }

    fn finish_exits(&mut self) {
        for (exit, block) in std::mem::take(&mut self.exits) {
            let leaving = self.leaving.unwrap_or_else(|| self.cold_block());
            if self.leaving.replace(leaving).is_none() {
                (0..2).for_each(|_| _ = self.b.append_block_param(leaving, WORD));
            }
            self.b.switch_to_block(block);
            let (base, number) = (self.store_for_exit(exit), self.constant(exit));
            self.b.ins().jump(leaving, &[number.into(), base.into()]);
        }
        if let Some(leaving) = self.leaving {
            self.b.switch_to_block(leaving);
            let (number, base) = (self.b.block_params(leaving)[0], self.b.block_params(leaving)[1]);
            let (word, native) =
                (self.constant(routines::leave() as usize), self.constant(self.addresses.native));
            self.jump_to_word(word, [native, base, base, number]);
        }
    }

    /// Calls a routine of the runtime with the worker and `arguments`, and keeps every register.
    pub(super) fn call_rarely(&mut self, routine: usize, arguments: &[Value]) {
        let mut all = [&[self.worker()], arguments].concat();
        all.resize(ROUTINE_ARGUMENTS, self.worker());
        all.push(self.constant(routine));
        let (kind, trampoline) = (
            self.b.import_signature(signature(CallConv::PreserveAll, all.len(), 0)),
            self.constant(self.addresses.trampoline),
        );
        self.b.ins().call_indirect(kind, trampoline, &all);
    }
}
