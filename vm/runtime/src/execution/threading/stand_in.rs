//! The method from which a `Code` can be made again, as a saved block or Context needs.
//!
//! A program may overwrite a method that is running. The `Code` goes on as it was made, so what is saved for it
//! is a stand-in with the old operations and literals.

use super::making::{body_of, literal_kinds};
use crate::code::Code;
use crate::known::{self, compiled_code};
use crate::{Object, Slot, Value, Worker};
use weft_compiler::{Body, Op};

impl Code {
    /// The literals that it was made from, with `method_of` each block's code.
    pub(crate) fn literals_as_made(self, mut method_of: impl FnMut(Code) -> Value) -> Vec<Value> {
        let mut literals: Vec<Value> = self.literals.iter().map(Slot::get).collect();
        for &(op, block) in &self.blocks {
            let index = self.body.ops[op as usize].literal().expect("a block is a literal");
            literals[index as usize] = method_of(block);
        }
        literals
    }

    fn is_as_made(self) -> bool {
        let literals =
            self.method().slot(compiled_code::LITERALS).and_then(|it| it.as_instance(known::ARRAY));
        let Some(literals) = literals else { return false };
        body_of(self.method()).is_some_and(|body| body == self.body)
            && literals.values().eq(self.literals_as_made(Code::method))
            && self.blocks.iter().all(|(_, block)| block.is_as_made())
            && literal_kinds(&self.body, literals.elements())
                .is_some_and(|kinds| weft_compiler::verify(&self.body, &kinds).is_ok())
    }

    /// Its own method, unless that has been overwritten.
    pub(crate) fn method_to_save(self, worker: &Worker) -> Value {
        if self.is_as_made() {
            return self.method();
        }
        let body = Body { ops: self.reachable_ops().collect(), ..self.body.clone() };
        self.stand_in(worker, &body, &self.literals_as_made(|block| block.method_to_save(worker))).into()
    }

    /// Blocks that cannot be reached have no code to stand in for, so their operations go.
    pub(crate) fn reachable_ops(&self) -> impl Iterator<Item = Op> {
        let keep = |(&op, depth): (&Op, &Option<u32>)| if depth.is_some() { op } else { Op::Return {} };
        self.body.ops.iter().zip(&self.depths).map(keep)
    }

    /// A copy of its method, with other operations and literals.
    pub(crate) fn stand_in(self, worker: &Worker, body: &Body, literals: &[Value]) -> Object {
        let own = self.method().as_instance(self.method_key);
        let stand_in = own.map_or_else(|| worker.new_object(self.method_key, 0), |own| worker.copy_of(own));
        worker.set_slot(stand_in, compiled_code::CODE, worker.new_bytes(known::BYTE_ARRAY, &body.encode()));
        worker.set_slot(stand_in, compiled_code::LITERALS, worker.new_array(literals));
        stand_in
    }
}
