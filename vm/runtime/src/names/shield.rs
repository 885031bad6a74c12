//! Keeping the library's own methods apart from a program's methods of the same names.
//!
//! `Smalltalk` holds a table of triples, in the order of their selectors' numbers: a selector, a class, and the
//! library's method there. From that class down, the library's sends find that method, whatever a program has
//! defined or removed. Nil in the method's place ends the shield for a subclass. Programs may write to the table,
//! so it is not trusted. An image that has none shields nothing.

use crate::known::{compiled_code, smalltalk};
use crate::names::classes::{own_method, searched};
use crate::{Slot, Value};

/// Added to a selector's number, it stands for that selector as the library sends it.
pub(crate) const FROM_LIBRARY: u32 = 1 << 31;

/// The syntax of the methods that the library was built from, and of their copies.
pub const LIBRARY_SYNTAX: &str = "library";

pub(crate) fn is_library_method(method: Value) -> bool {
    let syntax = method.slot(compiled_code::SYNTAX).filter(|syntax| syntax.is_symbol());
    syntax.and_then(|syntax| syntax.as_object()?.bytes()) == Some(LIBRARY_SYNTAX.as_bytes())
}

/// The triples of one selector.
struct Entries<'a>(&'a [[Slot; 3]]);

impl Entries<'_> {
    fn at(&self, class: Value) -> Option<Value> {
        self.0.iter().find(|[_, holder, _]| holder.get() == class).map(|[.., method]| method.get())
    }
}

/// The table of `Smalltalk`.
pub(crate) struct Shield(pub(crate) Value);

impl Shield {
    fn entries(&self, selector: Value) -> Entries<'_> {
        let table = self.0.slot(smalltalk::SHIELD).and_then(Value::as_object);
        let (triples, _) = table.map_or(&[][..], |table| table.elements()).as_chunks::<3>();
        let rest =
            &triples[triples.partition_point(|[it, ..]| it.get().as_selector() < selector.as_selector())..];
        Entries(&rest[..rest.iter().take_while(|[it, ..]| it.get() == selector).count()])
    }

    pub(crate) fn is_shielded(&self, selector: Value) -> bool {
        !self.entries(selector).0.is_empty()
    }

    /// The method that a program's send of `selector` to an instance of `class` runs. One of the library's own
    /// gives way to a program's in a superclass, which was written for a system where nothing overrides it.
    pub(crate) fn lookup(&self, class: Value, selector: Value) -> Option<Value> {
        let (entries, mut own, mut is_open) = (self.entries(selector), None, false);
        for class in searched(class) {
            let entry = entries.at(class);
            match own_method(class, selector) {
                // Pharo has such a method in the open class, where an extension of this one would not reach it.
                Some(_) if is_open && entry.is_some_and(|it| !it.is_nil()) => return own.or(entry),
                Some(method) if entry == Some(method) => own = own.or(entry),
                Some(method) if is_library_method(method) => return own.or(Some(method)),
                Some(method) => return Some(method),
                None => is_open |= entry.is_some_and(Value::is_nil),
            }
        }
        own
    }

    /// The method that the library's send runs.
    pub(crate) fn lookup_for_library(&self, class: Value, selector: Value) -> Option<Value> {
        let (entries, mut nearest) = (self.entries(selector), None);
        for class in searched(class) {
            nearest = nearest.or_else(|| own_method(class, selector));
            match entries.at(class) {
                Some(own) if !own.is_nil() => return Some(own),
                Some(_) if nearest.is_some() => break,
                _ => {}
            }
        }
        nearest
    }
}
