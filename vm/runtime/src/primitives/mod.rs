//! The primitives that reach into stacks or the scheduler. The rest are in `weft-primitives`.

mod contexts;
mod control;
mod debugging;
mod mirrors;
mod processes;

pub(crate) use mirrors::mirror_name;

pub(crate) fn add_to(table: &mut crate::PrimitiveTable) {
    [
        contexts::PRIMITIVES,
        control::PRIMITIVES,
        debugging::PRIMITIVES,
        mirrors::PRIMITIVES,
        processes::PRIMITIVES,
    ]
    .into_iter()
    .for_each(|family| table.add(family));
}
