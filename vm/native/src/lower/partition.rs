//! Which blocks go into which function.

use crate::ir::{BlockId, Graph};
use std::collections::BTreeMap;

/// For each block, the first of those that jumps and branches connect it with.
fn components(graph: &Graph, order: &[BlockId]) -> Vec<BlockId> {
    fn root(parents: &mut [BlockId], mut id: BlockId) -> BlockId {
        while parents[id] != id {
            parents[id] = parents[parents[id]];
            id = parents[id];
        }
        id
    }
    let mut parents: Vec<BlockId> = (0..graph.blocks.len()).collect();
    for &id in order {
        for next in graph.blocks[id].end.successors() {
            let (a, b) = (root(&mut parents, id), root(&mut parents, next));
            parents[a.max(b)] = a.min(b);
        }
    }
    (0..parents.len()).map(|id| root(&mut parents, id)).collect()
}

/// Each function's blocks, in order. The first is an entry, or a block whose parameters are all that it needs.
pub(super) fn functions(graph: &Graph) -> Vec<Vec<BlockId>> {
    let order = graph.order();
    let components = components(graph, &order);
    // A block is its own head unless all the ways to it come from one.
    let mut heads: Vec<Option<BlockId>> = vec![None; graph.blocks.len()];
    let mut is_whole = vec![false; graph.blocks.len()];
    for &id in &order {
        let head = *heads[id].get_or_insert(id);
        for next in graph.blocks[id].end.successors() {
            if *heads[next].get_or_insert(head) != head {
                is_whole[components[id]] |= next <= id;
                heads[next] = Some(next);
            }
        }
    }
    let mut functions = BTreeMap::<BlockId, Vec<BlockId>>::new();
    for id in order {
        let head = if is_whole[components[id]] { components[id] } else { heads[id].unwrap_or(id) };
        functions.entry(head).or_default().push(id);
    }
    functions.into_values().collect()
}
