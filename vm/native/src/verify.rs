//! Checks a graph: every variable is defined on every path to its uses, with no send between, and every
//! operand has the representation that its instruction expects.

use crate::ir::{BlockId, Conversion, End, Graph, Inst, Operand, Repr, Var};
use rustc_hash::FxHashSet;

fn expected(inst: &Inst, index: usize) -> Repr {
    match inst {
        Inst::Guard(..) => Repr::Flag,
        Inst::Select(..) if index == 0 => Repr::Flag,
        Inst::Convert(Conversion::IntToFloat | Conversion::BitsToFloat, _) => Repr::Word,
        Inst::Float(..) | Inst::CompareFloats(..) | Inst::Convert(..) | Inst::Tag(_) => Repr::Float,
        _ => Repr::Word,
    }
}

struct Scope<'a> {
    graph: &'a Graph,
    defined: FxHashSet<Var>,
}

impl Scope<'_> {
    fn check(&self, operand: Operand, repr: Option<Repr>) -> Result<(), String> {
        match operand {
            Operand::Var(var) if !self.defined.contains(&var) => {
                Err(format!("{operand} is not defined here"))
            }
            _ if repr.is_some_and(|repr| repr != self.graph.repr(operand)) => {
                Err(format!("{operand} is no {repr:?}"))
            }
            _ => Ok(()),
        }
    }

    fn check_exit(&self, exit: usize) -> Result<(), String> {
        self.graph.exits[exit].stores.iter().try_for_each(|&(_, value)| self.check(value, None))
    }

    fn check_block(&mut self, id: BlockId) -> Result<(), String> {
        let block = &self.graph.blocks[id];
        self.defined.extend(&block.parameters);
        for (var, inst) in &block.insts {
            if matches!(inst, Inst::Register(_)) && block.entry.is_none() {
                return Err("a register is read outside an entry".into());
            }
            inst.operands()
                .into_iter()
                .enumerate()
                .try_for_each(|(index, it)| self.check(it, Some(expected(inst, index))))?;
            inst.exit().map_or(Ok(()), |exit| self.check_exit(exit))?;
            self.defined.insert(*var);
        }
        match &block.end {
            End::Unfinished => Err("it has no end".into()),
            End::Branch(flag, ..) => self.check(*flag, Some(Repr::Flag)),
            End::Exit(exit) => self.check_exit(*exit),
            End::Continue(..) | End::Send(..) => {
                block.end.operands().into_iter().try_for_each(|it| self.check(it, Some(Repr::Word)))
            }
            End::Jump(target, arguments) => {
                let parameters = &self.graph.blocks[*target].parameters;
                if parameters.len() != arguments.len() {
                    return Err("a jump has the wrong number of arguments".into());
                }
                let repr = |&parameter: &Var| Some(self.graph.repr(Operand::Var(parameter)));
                parameters
                    .iter()
                    .zip(arguments)
                    .try_for_each(|(parameter, &it)| self.check(it, repr(parameter)))
            }
        }
    }
}

pub(crate) fn verify(graph: &Graph) -> Result<(), String> {
    let order = graph.order();
    let mut on_entry: Vec<Option<FxHashSet<Var>>> = vec![None; graph.blocks.len()];
    let mut is_unsettled = true;
    while std::mem::take(&mut is_unsettled) {
        for &id in &order {
            let mut scope = Scope { graph, defined: on_entry[id].clone().unwrap_or_default() };
            scope.check_block(id).map_err(|fault| format!("in b{id}, {fault}"))?;
            for next in graph.blocks[id].end.successors() {
                let known = on_entry[next].get_or_insert_with(|| scope.defined.clone());
                let before = known.len();
                known.retain(|var| scope.defined.contains(var));
                is_unsettled |= next <= id && known.len() < before;
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ir::{Block, Entry, Register};

    fn graph(later: Inst, is_entry: bool) -> Graph {
        let entry = Some(Entry { base: (Register::Sp, 0), resumption: 0 });
        let link = Inst::Store {
            width: crate::ir::Width::Word,
            base: Operand::Base(0),
            offset: 0,
            value: Operand::Entry(1),
        };
        let leave = End::Continue(Operand::Bits(0), [Operand::Bits(0); 4]);
        let end = if is_entry {
            End::Send(Operand::Bits(0), [Operand::Bits(0); 4], 1)
        } else {
            End::Jump(1, vec![])
        };
        let first = Block {
            entry,
            insts: vec![(Var(0), Inst::Register(Register::Extra)), (Var(1), link)],
            end,
            ..Block::default()
        };
        let second = Block {
            entry: entry.filter(|_| is_entry),
            insts: vec![(Var(2), later)],
            end: leave,
            ..Block::default()
        };
        Graph { blocks: vec![first, second], reprs: vec![Repr::Word; 3], exits: vec![] }
    }

    #[test]
    fn no_variable_lives_across_a_send() {
        let using = Inst::Allocate(Operand::Var(Var(0)));
        assert_eq!(verify(&graph(using.clone(), false)), Ok(()));
        assert_eq!(verify(&graph(using, true)), Err("in b1, v0 is not defined here".into()));
    }

    #[test]
    fn a_word_is_no_float() {
        assert!(verify(&graph(Inst::Tag(Operand::Var(Var(0))), false)).unwrap_err().contains("v0 is no"));
    }
}
