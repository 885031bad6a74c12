//! Removes what nothing needs: unused values, and objects that are written but never seen.

use crate::ir::{End, Graph, Inst, Operand, Var};

struct Pruner<'a> {
    graph: &'a Graph,
    /// What each variable needs, once it is needed itself.
    needs: Vec<Vec<Operand>>,
    is_needed: Vec<bool>,
    has_exit: Vec<bool>,
    pending: Vec<Operand>,
}

impl Pruner<'_> {
    fn need_exit(&mut self, exit: usize) {
        if !std::mem::replace(&mut self.has_exit[exit], true) {
            self.pending.extend(self.graph.exits[exit].stores.iter().map(|&(_, value)| value));
        }
    }
}

/// The new object that an instruction only helps to fill in.
fn filled(inst: &Inst, is_allocation: &[bool]) -> Option<Var> {
    match *inst {
        Inst::Store { base: Operand::Var(object), .. }
        | Inst::Fill { object: Operand::Var(object), .. }
        | Inst::Barrier { object: Operand::Var(object), .. } => {
            is_allocation[object.0 as usize].then_some(object)
        }
        _ => None,
    }
}

pub(crate) fn prune(graph: &mut Graph) {
    let (order, count) = (graph.order(), graph.reprs.len());
    let mut is_allocation = vec![false; count];
    let (needs, is_needed, has_exit) =
        (vec![Vec::new(); count], vec![false; count], vec![false; graph.exits.len()]);
    let mut pruner = Pruner { graph, needs, is_needed, has_exit, pending: Vec::new() };
    for block in order.iter().map(|&id| &graph.blocks[id]) {
        for (var, inst) in &block.insts {
            is_allocation[var.0 as usize] = matches!(inst, Inst::Allocate(_));
            pruner.needs[var.0 as usize].extend(inst.operands());
            inst.exit().into_iter().for_each(|exit| pruner.need_exit(exit));
            match filled(inst, &is_allocation) {
                Some(object) => pruner.needs[object.0 as usize].push(Operand::Var(*var)),
                None if inst.repr().is_none() || inst.exit().is_some() || matches!(inst, Inst::Call(..)) => {
                    pruner.pending.push(Operand::Var(*var));
                }
                None => {}
            }
        }
        pruner.pending.extend(block.end.operands());
        match &block.end {
            End::Jump(target, arguments) => {
                for (parameter, &argument) in graph.blocks[*target].parameters.iter().zip(arguments) {
                    pruner.needs[parameter.0 as usize].push(argument);
                }
            }
            &End::Exit(exit) => pruner.need_exit(exit),
            _ => {}
        }
    }
    while let Some(operand) = pruner.pending.pop() {
        if let Operand::Var(Var(var)) = operand
            && !std::mem::replace(&mut pruner.is_needed[var as usize], true)
        {
            pruner.pending.append(&mut pruner.needs[var as usize]);
        }
    }
    let is_needed = pruner.is_needed;
    let is_needed = |var: &Var| is_needed[var.0 as usize];
    for &id in &order {
        if let End::Jump(target, arguments) = graph.blocks[id].end.clone() {
            let kept = graph.blocks[target]
                .parameters
                .iter()
                .zip(arguments)
                .filter(|(parameter, _)| is_needed(parameter));
            graph.blocks[id].end = End::Jump(target, kept.map(|(_, argument)| argument).collect());
        }
    }
    for block in &mut graph.blocks {
        block.parameters.retain(is_needed);
        block.insts.retain(|(var, _)| is_needed(var));
        for (_, inst) in &mut block.insts {
            if let Inst::Poll(_, reloads) = inst {
                reloads.retain(|(var, _)| is_needed(var));
            }
        }
    }
}
