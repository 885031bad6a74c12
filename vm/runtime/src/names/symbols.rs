//! The symbol table. A Symbol is old, and has its number in the table as its header's hash. The table does not keep
//! it alive, and the number of a dead one is used again.

use crate::{Object, Slot, Value};
use parking_lot::RwLock;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;
use std::sync::OnceLock;
use weft_heap::header::HASH_MASK;
use weft_heap::raw::{RawObject, RawSlot};
use weft_heap::{Heap, Marker, Roots};

/// After so many new Symbols a cycle is started, to find the numbers that can be used again.
const SYMBOLS_BETWEEN_CYCLES: usize = 1 << 19;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Spelling<'a> {
    Bytes(&'a [u8]),
    Wide(&'a [u32]),
}

impl Spelling<'_> {
    fn of(symbol: Value) -> Spelling<'static> {
        let object = Object::from_value(symbol);
        object.bytes().map_or_else(|| Spelling::Wide(object.words().unwrap_or_default()), Spelling::Bytes)
    }
}

#[derive(Default)]
struct Table {
    /// Symbol `n` is at index `n - 1`, or else nil is.
    symbols: Vec<Slot>,
    /// The numbers that no Symbol has.
    free: Vec<u32>,
    /// Numbers by spelling, with linear probing. One whose Symbol has died stays until the next rehash, and is passed
    /// over like any other that does not match.
    buckets: Vec<u32>,
    /// How many buckets are not zero: at most half.
    filled: usize,
    made: usize,
}

impl Table {
    /// The symbol, or else the bucket where it belongs.
    fn find(&self, spelling: Spelling) -> Result<Value, usize> {
        let mut bucket = FxBuildHasher.hash_one(spelling) as usize;
        loop {
            bucket &= self.buckets.len().wrapping_sub(1);
            let Some(&number @ 1..) = self.buckets.get(bucket) else { return Err(bucket) };
            let symbol = self.symbols[number as usize - 1].get();
            if !symbol.is_nil() && Spelling::of(symbol) == spelling {
                return Ok(symbol);
            }
            bucket += 1;
        }
    }

    /// Answers false if two symbols are spelled alike.
    fn rehash(&mut self) -> bool {
        self.filled = self.symbols.len() - self.free.len();
        self.buckets = vec![0; (self.filled * 3).next_power_of_two().max(1024)];
        (0..self.symbols.len()).all(|index| {
            if self.symbols[index].get().is_nil() {
                return true;
            }
            let bucket = self.find(Spelling::of(self.symbols[index].get())).err();
            bucket.map(|bucket| self.buckets[bucket] = index as u32 + 1).is_some()
        })
    }
}

#[derive(Default)]
pub(crate) struct Symbols {
    table: RwLock<Table>,
    /// The numbers of the selectors that the VM sends.
    pub(crate) selectors: OnceLock<Vec<u32>>,
}

impl Symbols {
    pub(crate) fn find(&self, spelling: Spelling) -> Option<Value> {
        self.table.read().find(spelling).ok()
    }

    pub(crate) fn numbered(&self, number: u32) -> Value {
        self.table.read().symbols.get((number as usize).wrapping_sub(1)).map_or(Value::NIL, Slot::get)
    }

    pub(crate) fn all(&self) -> Vec<Value> {
        self.table.read().symbols.iter().map(Slot::get).filter(|it| !it.is_nil()).collect()
    }

    /// The Symbol that is spelled like `text`. If there is none, `make` is given its number. Fails if none is free.
    pub(crate) fn add(&self, text: Object, heap: &Heap, make: impl FnOnce(u32) -> Object) -> Option<Value> {
        let table = &mut *self.table.write();
        if table.filled * 2 >= table.buckets.len() {
            table.rehash();
        }
        let bucket = match table.find(Spelling::of(text.value())) {
            Ok(symbol) => return Some(symbol),
            Err(bucket) => bucket,
        };
        let number =
            table.free.pop().or(Some(table.symbols.len() as u32 + 1)).filter(|&it| it <= HASH_MASK)?;
        let symbol = make(number).value();
        match table.symbols.get(number as usize - 1) {
            Some(slot) => slot.set(symbol),
            None => table.symbols.push(Slot::new(symbol)),
        }
        (table.buckets[bucket], table.filled, table.made) = (number, table.filled + 1, table.made + 1);
        if table.made.is_multiple_of(SYMBOLS_BETWEEN_CYCLES) {
            heap.hasten();
        }
        Some(symbol)
    }

    pub(crate) fn each_root(&self, which: Roots, visit: &mut dyn FnMut(&Slot)) {
        let table = self.table.read();
        match which {
            Roots::Young => {}
            Roots::Strong => {
                self.selectors
                    .get()
                    .into_iter()
                    .flatten()
                    .for_each(|&n| visit(&table.symbols[n as usize - 1]));
            }
            Roots::All => table.symbols.iter().for_each(visit),
        }
    }

    pub(crate) fn prune(&self, marker: &Marker) {
        let Table { symbols, free, .. } = &mut *self.table.write();
        for (slot, number) in symbols.iter().zip(1..).filter(|(slot, _)| !marker.is_alive(slot.get())) {
            slot.set(Value::NIL);
            free.push(number);
        }
    }

    /// Takes an image's symbols into an empty table. Answers whether their numbers rise and their spellings differ.
    pub(crate) fn adopt(&self, symbols: Vec<Object>) -> bool {
        let table = &mut *self.table.write();
        let was_empty = table.symbols.is_empty();
        for symbol in symbols {
            let (next, number) = (table.symbols.len() as u32 + 1, symbol.stored_hash());
            if !was_empty || number < next || !symbol.is_read_only() {
                return false;
            }
            table.free.extend(next..number);
            table.symbols.resize_with(number as usize - 1, || Slot::new(Value::NIL));
            table.symbols.push(Slot::new(symbol.value()));
        }
        table.rehash()
    }
}

pub(crate) fn with_spelling<T>(codes: &[u32], use_it: impl FnOnce(Spelling) -> T) -> T {
    match codes.iter().map(|&code| u8::try_from(code)).collect::<Result<Vec<u8>, _>>() {
        Ok(bytes) => use_it(Spelling::Bytes(&bytes)),
        Err(_) => use_it(Spelling::Wide(codes)),
    }
}

pub(crate) fn with_text<T>(text: &str, use_it: impl FnOnce(Spelling) -> T) -> T {
    if text.is_ascii() {
        use_it(Spelling::Bytes(text.as_bytes()))
    } else {
        with_spelling(&text.chars().map(u32::from).collect::<Vec<_>>(), use_it)
    }
}
