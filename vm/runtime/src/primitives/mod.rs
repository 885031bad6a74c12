//! The primitives that reach into stacks or the scheduler. The rest are in `weft-primitives`.

mod contexts;
mod control;
mod debugging;
mod processes;

pub(crate) fn add_to(table: &mut crate::PrimitiveTable) {
    [contexts::PRIMITIVES, control::PRIMITIVES, debugging::PRIMITIVES, processes::PRIMITIVES]
        .into_iter()
        .for_each(|family| table.add(family));
}
