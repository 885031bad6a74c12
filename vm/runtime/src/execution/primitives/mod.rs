//! The primitives that reach into stacks. Most others are in `weft-primitives`.

mod arguments;
mod contexts;
mod control;
mod debugging;
mod mirrors;

pub(crate) use mirrors::mirror_name;

pub(crate) fn add_to(table: &mut crate::PrimitiveTable) {
    [contexts::PRIMITIVES, control::PRIMITIVES, debugging::PRIMITIVES, mirrors::PRIMITIVES]
        .into_iter()
        .for_each(|family| table.add(family));
}
