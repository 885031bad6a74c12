//! The table of the library's own methods, by which the runtime keeps them apart from a program's.
//!
//! It is made from a list with a line for each method, `Point>>x` or `Point class>>x:y:`. The word `open` after
//! a line ends the shield of an inherited method at that class. A line that names no method is passed over.

use super::layout::image;
use super::linker::Scope;
use super::methods::MethodTable;
use super::{Behavior, Loader, slot};
use rustc_hash::FxHashMap;
use weft_runtime::Value;

impl Loader<'_> {
    /// A line's selector and class, and whether it is open.
    fn read_line(&self, line: &str) -> Option<((Value, Behavior), bool)> {
        let (side, rest) = line.split_once(">>")?;
        let class = match side.strip_suffix(" class") {
            Some(name) => self.class_named(name)?.class_side(),
            None => self.class_named(side)?,
        };
        let open = rest.strip_suffix(" open");
        Some(((self.world.find_symbol(open.unwrap_or(rest))?, class), open.is_some()))
    }

    pub(super) fn raise_shield(&self, list: &str) {
        let listed: FxHashMap<(Value, Behavior), bool> =
            list.lines().filter_map(|line| self.read_line(line)).collect();
        let mut selectors: FxHashMap<Value, FxHashMap<Behavior, Value>> = FxHashMap::default();
        for (&(selector, class), &is_open) in &listed {
            selectors.entry(selector).or_default().extend(is_open.then_some((class, Value::NIL)));
        }
        // A method that is not listed is open, even below one that is.
        let sides: Vec<Behavior> = self.all_classes().into_iter().flat_map(Behavior::sides).collect();
        for &side in &sides {
            for (selector, method) in MethodTable::of(side).entries() {
                let own = if listed.get(&(selector, side)) == Some(&false) { method } else { Value::NIL };
                selectors.get_mut(&selector).into_iter().for_each(|entries| _ = entries.insert(side, own));
            }
        }
        let order: FxHashMap<Behavior, usize> = sides.into_iter().zip(0..).collect();
        let mut triples: Vec<(Value, Behavior, Value)> = selectors
            .into_iter()
            .flat_map(|(selector, entries)| entries.into_iter().map(move |(side, own)| (selector, side, own)))
            .collect();
        triples.sort_by_key(|(selector, side, _)| (selector.as_selector(), order.get(side)));
        let table = triples.into_iter().flat_map(|(selector, side, own)| [selector, side.value(), own]);
        self.world.set_slot(self.smalltalk, image::SHIELD, self.array(table));
    }

    /// Follows `behavior`, whose methods were `before` and have been compiled again. Those that a program has
    /// displaced are compiled here.
    pub(super) fn renew_shield(&self, behavior: Behavior, before: &MethodTable, scope: &Scope) {
        let Some(table) = slot(self.smalltalk.into(), image::SHIELD).as_object() else { return };
        let now = MethodTable::of(behavior);
        let triples = table.elements().as_chunks().0.iter();
        for [selector, _, own] in
            triples.filter(|[_, side, own]| side.get() == behavior.value() && !own.get().is_nil())
        {
            let (selector, old) = (selector.get(), own.get());
            let is_installed = before.get(selector) == Some(old);
            let new = if is_installed { now.get(selector) } else { self.relink(old, selector, scope) };
            self.world.store(own, new.unwrap_or(old));
            self.world.method_changed(selector);
        }
    }
}
