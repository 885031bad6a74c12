//! Each instruction in Cranelift's terms.

use super::function::{Lowering, TRUSTED, WORD};
use super::signature;
use crate::ir::{Conversion, ExitId, FloatOp, Inst, IntOp, Operand, Relation, Var, Width};
use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{Block, InstBuilder, MemFlagsData, Type, Value, types};
use cranelift_codegen::isa::CallConv;
use weft_runtime::{Worker, known, routines, tag};

const HEADER: i32 = -(tag::OBJECT as i32);

fn conditions(relation: Relation) -> (IntCC, FloatCC) {
    match relation {
        Relation::Equal => (IntCC::Equal, FloatCC::Equal),
        Relation::Unequal => (IntCC::NotEqual, FloatCC::NotEqual),
        Relation::Less => (IntCC::SignedLessThan, FloatCC::LessThan),
        Relation::Greater => (IntCC::SignedGreaterThan, FloatCC::GreaterThan),
        Relation::LessOrEqual => (IntCC::SignedLessThanOrEqual, FloatCC::LessThanOrEqual),
        Relation::GreaterOrEqual => (IntCC::SignedGreaterThanOrEqual, FloatCC::GreaterThanOrEqual),
        Relation::Below => (IntCC::UnsignedLessThan, FloatCC::LessThan),
    }
}

impl Lowering<'_> {
    pub(super) fn instruction(&mut self, var: Var, inst: &Inst) -> Option<Value> {
        match *inst {
            Inst::Overflowed(Operand::Var(sum)) => return Some(self.overflows[&sum]),
            Inst::Convert(Conversion::BitsToFloat, Operand::Bits(bits)) => {
                return Some(self.b.ins().f64const(f64::from_bits(bits)));
            }
            _ => {}
        }
        let v: Vec<Value> = inst.operands().into_iter().map(|operand| self.value(operand)).collect();
        Some(match *inst {
            Inst::Register(register) => self.register(register),
            Inst::Load(Width::Byte, _, offset) => self.b.ins().uload8(WORD, TRUSTED, v[0], offset),
            Inst::Load(Width::Half, _, offset) => self.b.ins().uload32(TRUSTED, v[0], offset),
            Inst::Load(Width::Word, _, offset) => self.b.ins().load(WORD, TRUSTED, v[0], offset),
            Inst::Int(op, ..) => self.int(op, v[0], v[1]),
            Inst::Checked(op, ..) => {
                let (result, overflowed) = match op {
                    IntOp::Add => self.b.ins().sadd_overflow(v[0], v[1]),
                    IntOp::Subtract => self.b.ins().ssub_overflow(v[0], v[1]),
                    _ => self.b.ins().smul_overflow(v[0], v[1]),
                };
                self.overflows.insert(var, overflowed);
                result
            }
            Inst::Compare(relation, ..) => self.b.ins().icmp(conditions(relation).0, v[0], v[1]),
            Inst::CompareFloats(relation, ..) => self.b.ins().fcmp(conditions(relation).1, v[0], v[1]),
            Inst::Float(FloatOp::Add, ..) => self.b.ins().fadd(v[0], v[1]),
            Inst::Float(FloatOp::Subtract, ..) => self.b.ins().fsub(v[0], v[1]),
            Inst::Float(FloatOp::Multiply, ..) => self.b.ins().fmul(v[0], v[1]),
            Inst::Float(FloatOp::Divide, ..) => self.b.ins().fdiv(v[0], v[1]),
            Inst::Convert(Conversion::IntToFloat, _) => self.b.ins().fcvt_from_sint(types::F64, v[0]),
            Inst::Convert(Conversion::FloatToInt, _) => self.b.ins().fcvt_to_sint_sat(WORD, v[0]),
            Inst::Convert(Conversion::BitsToFloat, _) => {
                self.b.ins().bitcast(types::F64, MemFlagsData::new(), v[0])
            }
            Inst::Convert(Conversion::SquareRoot, _) => self.b.ins().sqrt(v[0]),
            Inst::Convert(Conversion::Magnitude, _) => self.b.ins().fabs(v[0]),
            Inst::Select(..) => self.b.ins().select(v[0], v[1], v[2]),
            Inst::Tag(_) => self.tag(v[0]),
            Inst::Untag(_, exit) => self.untag(v[0], exit),
            Inst::Allocate(_) => self.allocate(v[0]),
            Inst::Call(routine, _) => {
                let (kind, routine) = (
                    self.b.import_signature(signature(CallConv::SystemV, v.len() + 1, 1)),
                    self.constant(routine),
                );
                let arguments = [&[self.worker()], &v[..]].concat();
                let call = self.b.ins().call_indirect(kind, routine, &arguments);
                self.b.inst_results(call)[0]
            }
            _ => {
                self.effect(inst, &v);
                return None;
            }
        })
    }

    fn effect(&mut self, inst: &Inst, v: &[Value]) {
        match *inst {
            Inst::Store { width: Width::Byte, offset, .. } => {
                _ = self.b.ins().istore8(TRUSTED, v[1], v[0], offset)
            }
            Inst::Store { width: Width::Half, offset, .. } => {
                _ = self.b.ins().istore32(TRUSTED, v[1], v[0], offset)
            }
            Inst::Store { width: Width::Word, offset, .. } => {
                _ = self.b.ins().store(TRUSTED, v[1], v[0], offset)
            }
            Inst::Fill { from, .. } => self.fill(v[0], from, v[1], v[2]),
            Inst::Barrier { offset, .. } => self.barrier(v[0], v[1], offset, v[2]),
            Inst::Guard(_, expected, exit) => {
                let exit = self.exit_block(exit);
                self.unless(v[0], expected, exit, false);
            }
            Inst::Poll(exit, ref reloads) => self.poll(exit, reloads),
            _ => unreachable!("{inst} has a result"),
        }
    }

    fn int(&mut self, op: IntOp, a: Value, b: Value) -> Value {
        let ins = self.b.ins();
        match op {
            IntOp::Add => ins.iadd(a, b),
            IntOp::Subtract => ins.isub(a, b),
            IntOp::Multiply => ins.imul(a, b),
            IntOp::Divide => ins.sdiv(a, b),
            IntOp::Remainder => ins.srem(a, b),
            IntOp::And => ins.band(a, b),
            IntOp::Or => ins.bor(a, b),
            IntOp::Xor => ins.bxor(a, b),
            IntOp::ShiftLeft => ins.ishl(a, b),
            IntOp::ShiftRight => ins.sshr(a, b),
            IntOp::ShiftRightUnsigned => ins.ushr(a, b),
            IntOp::RotateRight => ins.rotr(a, b),
        }
    }

    /// Goes to `otherwise` unless `flag` is as `expected`, and on in a new block if it is.
    fn unless(&mut self, flag: Value, expected: bool, otherwise: Block, is_cold: bool) {
        let next = if is_cold { self.cold_block() } else { self.b.create_block() };
        let (yes, no) = if expected { (next, otherwise) } else { (otherwise, next) };
        self.b.ins().brif(flag, yes, &[], no, &[]);
        self.b.seal_block(next);
        self.b.switch_to_block(next);
    }

    fn joining_block(&mut self, kind: Type) -> (Block, Value) {
        let block = self.b.create_block();
        (block, self.b.append_block_param(block, kind))
    }

    /// Not zero unless the low bits of `value` under `mask` are `tag`.
    fn tag_difference(&mut self, value: Value, mask: u64, tag: u64) -> Value {
        let shifted = self.b.ins().iadd_imm_s(value, -(tag as i64));
        self.b.ins().band_imm_s(shifted, mask as i64)
    }

    fn load_from_worker(&mut self, offset: i32) -> Value {
        let worker = self.worker();
        self.b.ins().load(WORD, TRUSTED, worker, offset)
    }

    fn tag(&mut self, raw: Value) -> Value {
        let bits = self.b.ins().bitcast(WORD, MemFlagsData::new(), raw);
        let biased = self.b.ins().iadd_imm_s(bits, tag::FLOAT_BIAS as i64);
        let small = self.b.ins().rotl_imm_s(biased, i64::from(tag::FLOAT_ROTATION));
        let (difference, boxing) =
            (self.tag_difference(small, tag::FLOAT_MASK, tag::FLOAT), self.cold_block());
        let (done, result) = self.joining_block(WORD);
        self.b.ins().brif(difference, boxing, &[], done, &[small.into()]);
        self.b.switch_to_block(boxing);
        self.call_rarely(routines::box_float as *const () as usize, &[small]);
        let boxed = self.load_from_worker(Worker::LEAF_RESULT);
        self.b.ins().jump(done, &[boxed.into()]);
        self.b.switch_to_block(done);
        result
    }

    fn untag(&mut self, value: Value, exit: Option<ExitId>) -> Value {
        let (difference, boxed) =
            (self.tag_difference(value, tag::FLOAT_MASK, tag::FLOAT), self.cold_block());
        let (done, result) = self.joining_block(types::F64);
        self.unless(difference, false, boxed, false);
        let rotated = self.b.ins().rotr_imm_s(value, i64::from(tag::FLOAT_ROTATION));
        let bits = self.b.ins().iadd_imm_s(rotated, tag::FLOAT_BIAS.wrapping_neg() as i64);
        let raw = self.b.ins().bitcast(types::F64, MemFlagsData::new(), bits);
        self.b.ins().jump(done, &[raw.into()]);
        self.b.switch_to_block(boxed);
        if let Some(exit) = exit.map(|exit| self.exit_block(exit)) {
            let difference = self.tag_difference(value, tag::MASK, tag::OBJECT);
            self.unless(difference, false, exit, true);
            let key = self.b.ins().uload32(TRUSTED, value, HEADER + 4);
            let is_float = self.b.ins().icmp_imm_s(IntCC::Equal, key, i64::from(known::BOXED_FLOAT.bits()));
            self.unless(is_float, true, exit, true);
            let length = self.b.ins().load(WORD, TRUSTED, value, HEADER + 8);
            let is_whole =
                self.b.ins().icmp_imm_s(IntCC::Equal, length, weft_runtime::Value::size(8).bits() as i64);
            self.unless(is_whole, true, exit, true);
        }
        let raw = self.b.ins().load(types::F64, TRUSTED, value, HEADER + 16);
        self.b.ins().jump(done, &[raw.into()]);
        self.b.switch_to_block(done);
        result
    }

    fn allocate(&mut self, bytes: Value) -> Value {
        let (top, end) =
            (self.load_from_worker(Worker::BUFFER_TOP), self.load_from_worker(Worker::BUFFER_END));
        let new_top = self.b.ins().iadd(top, bytes);
        let (is_full, refilling) =
            (self.b.ins().icmp(IntCC::UnsignedGreaterThan, new_top, end), self.cold_block());
        let (done, after) = self.joining_block(WORD);
        self.b.ins().brif(is_full, refilling, &[], done, &[new_top.into()]);
        self.b.switch_to_block(refilling);
        self.call_rarely(routines::refill as *const () as usize, &[bytes]);
        let top = self.load_from_worker(Worker::BUFFER_TOP);
        let new_top = self.b.ins().iadd(top, bytes);
        self.b.ins().jump(done, &[new_top.into()]);
        self.b.switch_to_block(done);
        let worker = self.worker();
        self.b.ins().store(TRUSTED, after, worker, Worker::BUFFER_TOP);
        let start = self.b.ins().isub(after, bytes);
        self.b.ins().iadd_imm_s(start, tag::OBJECT as i64)
    }

    fn fill(&mut self, object: Value, from: i32, to: Value, value: Value) {
        let ((head, offset), done) = (self.joining_block(WORD), self.b.create_block());
        let first = self.constant(from as usize);
        self.b.ins().jump(head, &[first.into()]);
        self.b.switch_to_block(head);
        let is_inside = self.b.ins().icmp(IntCC::UnsignedLessThan, offset, to);
        self.unless(is_inside, true, done, false);
        let address = self.b.ins().iadd(object, offset);
        self.b.ins().store(TRUSTED, value, address, HEADER);
        let next = self.b.ins().iadd_imm_s(offset, 8);
        self.b.ins().jump(head, &[next.into()]);
        self.b.switch_to_block(done);
    }

    /// An old slot is remembered when it comes to hold an object from the floor up, unless it holds a young one.
    fn barrier(&mut self, object: Value, base: Value, offset: i32, value: Value) {
        let (done, remembering) = (self.b.create_block(), self.cold_block());
        let young = self.load_from_worker(Worker::YOUNG_START);
        let is_old = self.b.ins().icmp(IntCC::UnsignedLessThan, object, young);
        self.unless(is_old, true, done, false);
        let floor = self.load_from_worker(Worker::BARRIER_FLOOR);
        let is_below = self.b.ins().icmp(IntCC::UnsignedLessThan, value, floor);
        self.unless(is_below, false, done, true);
        for tagged in [value, object] {
            let difference = self.tag_difference(tagged, tag::MASK, tag::OBJECT);
            self.unless(difference, false, done, true);
        }
        let former = self.b.ins().load(WORD, TRUSTED, base, offset);
        let difference = self.tag_difference(former, tag::MASK, tag::OBJECT);
        self.unless(difference, false, remembering, true);
        let is_old = self.b.ins().icmp(IntCC::UnsignedLessThan, former, young);
        self.b.ins().brif(is_old, remembering, &[], done, &[]);
        self.b.switch_to_block(remembering);
        let slot = self.b.ins().iadd_imm_s(base, i64::from(offset));
        self.call_rarely(routines::remember as *const () as usize, &[slot]);
        self.b.ins().jump(done, &[]);
        self.b.switch_to_block(done);
    }

    fn poll(&mut self, exit: ExitId, reloads: &[(Var, isize)]) {
        let (base, limit) = (self.value(Operand::Base(0)), self.load_from_worker(Worker::LIMIT));
        let (done, disturbed) = (self.b.create_block(), self.cold_block());
        let is_asked = self.b.ins().icmp(IntCC::UnsignedLessThan, base, limit);
        self.unless(is_asked, true, done, true);
        self.store_for_exit(exit);
        let (native, number) = (self.constant(self.addresses.native), self.constant(exit));
        self.call_rarely(routines::poll as *const () as usize, &[native, number, base]);
        let native_pc = self.b.ins().load(WORD, TRUSTED, base, self.graph.exits[exit].context as i32 * 8);
        let is_undisturbed =
            self.b.ins().icmp_imm_s(IntCC::Equal, native_pc, routines::undisturbed() as usize as i64);
        self.unless(is_undisturbed, true, disturbed, true);
        for &(var, offset) in reloads {
            let value = self.b.ins().load(WORD, TRUSTED, base, offset as i32 * 8);
            self.define(var, value);
        }
        self.b.ins().jump(done, &[]);
        self.b.switch_to_block(disturbed);
        let word = self.constant(routines::finish_poll() as usize);
        self.jump_to_word(word, [base; 4]);
        self.b.switch_to_block(done);
    }
}
