//! Random changes to a graph while it is marked, checked against a copy of the graph in plain numbers.

use crate::program::Program;
use std::collections::HashSet;
use weft_heap::{Effort, Object, Pause, Value, known};

const EDGES: usize = 3;
const ROOTS: usize = 8;

struct Trial {
    program: Program,
    /// By a node's number, the numbers of those that it refers to.
    edges: Vec<[usize; EDGES]>,
    seed: u64,
}

fn number_of(node: Object) -> usize {
    node.element(EDGES).unwrap().as_size().unwrap()
}

fn follow(node: Object, edge: usize) -> Object {
    node.element(edge).unwrap().as_object().unwrap()
}

impl Trial {
    fn below(&mut self, bound: usize) -> usize {
        self.seed ^= self.seed << 13;
        self.seed ^= self.seed >> 7;
        self.seed ^= self.seed << 17;
        self.seed as usize % bound
    }

    /// It refers to itself. A few are large enough to be born old.
    fn new_node(&mut self) -> Object {
        let padding = if self.below(3000) == 0 { 9000 } else { self.below(40) };
        let (node, number) = (self.program.make(known::ARRAY, EDGES + 1 + padding), self.edges.len());
        node.elements()[..EDGES].iter().for_each(|slot| self.program.store(slot, node));
        self.program.store(&node.elements()[EDGES], Value::size(number));
        self.edges.push([number; EDGES]);
        node
    }

    fn some_node(&mut self) -> Object {
        let root = self.below(ROOTS);
        (0..self.below(30)).fold(self.program.root(root), |node, _| follow(node, self.below(EDGES)))
    }

    fn link(&mut self, from: Object, edge: usize, to: Object) {
        self.program.store(&from.elements()[edge], to);
        self.edges[number_of(from)][edge] = number_of(to);
    }

    fn change(&mut self) {
        let (node, other, edge, root) =
            (self.some_node(), self.some_node(), self.below(EDGES), self.below(ROOTS));
        let child = follow(node, edge);
        match self.below(8) {
            0 => self.program.set_root(root, child),
            // Each may move to where the marker has been from where it has not.
            1..4 => {
                self.link(node, edge, follow(other, 0));
                self.link(other, 0, child);
            }
            _ => {
                let new = self.new_node();
                (0..EDGES).for_each(|it| self.link(new, it, if it == edge { child } else { other }));
                self.link(node, edge, new);
            }
        }
    }

    /// Answers how many nodes are alive.
    fn check(&self) -> usize {
        let (mut pending, mut seen): (Vec<_>, _) =
            ((0..ROOTS).map(|it| self.program.root(it)).collect(), HashSet::new());
        while let Some(node) = pending.pop() {
            if seen.insert(node) {
                let children = [0, 1, 2].map(|edge| follow(node, edge));
                assert_eq!(children.map(number_of), self.edges[number_of(node)]);
                pending.extend(children);
            }
        }
        seen.len()
    }
}

#[test]
fn a_graph_that_changes_while_it_is_marked_stays_whole() {
    for seed in 1..=4u64 {
        let mut trial = Trial {
            program: Program::new(true),
            edges: Vec::new(),
            seed: seed.wrapping_mul(0x9e37_79b9_7f4a_7c15),
        };
        for root in 0..ROOTS {
            let node = trial.new_node();
            trial.program.set_root(root, node);
        }
        let (mut cycles, mut most) = (0, 0);
        for step in 1..=40_000 {
            trial.change();
            if step % 15_000 == 0 {
                trial.program.collect(Effort::Full);
            } else if trial.program.poll() == Some(Pause::Marked) {
                (cycles, most) = (cycles + 1, most.max(trial.check()));
            }
        }
        assert!(cycles >= 5 && most > 1000, "{cycles} cycles over {most} nodes");
    }
}
