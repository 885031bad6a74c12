//! The symbol table. A Symbol is old, and has its number in the table as its header's hash. The table does not keep
//! it alive, and the number of a dead one is used again.

use crate::known::{self, SELECTORS, Selector};
use crate::{Object, Slot, Value, Worker};
use parking_lot::RwLock;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;
use std::sync::OnceLock;
use weft_heap::header::{HASH_MASK, READ_ONLY};
use weft_heap::memory::copy_words;
use weft_heap::raw::{RawObject, RawSlot};
use weft_heap::{Marker, Roots};

/// After so many new Symbols a cycle is started, to find the numbers that can be used again.
const SYMBOLS_BETWEEN_CYCLES: usize = 1 << 19;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Spelling<'a> {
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
    selectors: OnceLock<Vec<u32>>,
}

impl Symbols {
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

fn with_spelling<T>(codes: &[u32], use_it: impl FnOnce(Spelling) -> T) -> T {
    match codes.iter().map(|&code| u8::try_from(code)).collect::<Result<Vec<u8>, _>>() {
        Ok(bytes) => use_it(Spelling::Bytes(&bytes)),
        Err(_) => use_it(Spelling::Wide(codes)),
    }
}

fn with_text<T>(text: &str, use_it: impl FnOnce(Spelling) -> T) -> T {
    if text.is_ascii() {
        use_it(Spelling::Bytes(text.as_bytes()))
    } else {
        with_spelling(&text.chars().map(u32::from).collect::<Vec<_>>(), use_it)
    }
}

impl Worker {
    pub fn intern(&self, text: &str) -> Value {
        with_text(text, |spelling| self.intern_spelling(spelling))
    }

    pub fn intern_codes(&self, codes: &[u32]) -> Value {
        with_spelling(codes, |spelling| self.intern_spelling(spelling))
    }

    pub fn find_symbol(&self, text: &str) -> Option<Value> {
        with_text(text, |spelling| self.vm().symbols.table.read().find(spelling).ok())
    }

    pub fn symbols(&self) -> Vec<Value> {
        self.vm().symbols.table.read().symbols.iter().map(Slot::get).filter(|it| !it.is_nil()).collect()
    }

    fn intern_spelling(&self, spelling: Spelling) -> Value {
        if let Ok(symbol) = self.vm().symbols.table.read().find(spelling) {
            return symbol;
        }
        // The copy cannot change under us, as the caller's string can.
        let copy = Object::from_value(match spelling {
            Spelling::Bytes(bytes) => self.new_bytes(known::BYTE_SYMBOL, bytes),
            Spelling::Wide(codes) => self.new_words(known::WIDE_SYMBOL, codes),
        });
        let mut table = self.vm().symbols.table.write();
        if table.filled * 2 >= table.buckets.len() {
            table.rehash();
        }
        table.find(Spelling::of(copy.value())).unwrap_or_else(|bucket| {
            let number = table.free.pop().unwrap_or_else(|| {
                table.symbols.push(Slot::new(Value::NIL));
                table.symbols.len() as u32
            });
            if number > HASH_MASK {
                self.vm().exhausted();
            }
            (table.filled, table.made) = (table.filled + 1, table.made + 1);
            if table.made.is_multiple_of(SYMBOLS_BETWEEN_CYCLES) {
                self.vm().heap.hasten();
            }
            let symbol = Object::from_address(self.allocate_old(copy.size() * 8));
            // SAFETY: the room is new, and of the size of the copy.
            unsafe { copy_words(copy.address(), symbol.address(), copy.size()) };
            symbol.offer_hash(number);
            symbol.set_flag(READ_ONLY, true);
            table.symbols[number as usize - 1].set(symbol.value());
            table.buckets[bucket] = number;
            symbol.value()
        })
    }

    /// The symbol with this number, or nil.
    pub fn symbol(&self, number: u32) -> Value {
        self.vm()
            .symbols
            .table
            .read()
            .symbols
            .get((number as usize).wrapping_sub(1))
            .map_or(Value::NIL, Slot::get)
    }

    pub(crate) fn selector(&self, selector: Selector) -> u32 {
        let number = |name: &&str| Object::from_value(self.intern(name)).stored_hash();
        self.vm().symbols.selectors.get_or_init(|| SELECTORS.iter().map(number).collect())[selector as usize]
    }
}
