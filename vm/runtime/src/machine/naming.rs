//! A worker's way to Symbols, classes and methods.

use crate::known::{SELECTORS, Selector, behavior};
use crate::names::classes::{is_barrier, lineage};
use crate::names::shield::Shield;
use crate::names::symbols::{Spelling, with_spelling, with_text};
use crate::{ClassKey, Kind, Object, Slot, Value, Worker, known};
use weft_heap::header::READ_ONLY;
use weft_heap::memory::copy_words;
use weft_heap::raw::RawObject;

impl Worker {
    pub fn intern(&self, text: &str) -> Value {
        with_text(text, |spelling| self.intern_spelling(spelling))
    }

    pub fn intern_codes(&self, codes: &[u32]) -> Value {
        with_spelling(codes, |spelling| self.intern_spelling(spelling))
    }

    pub fn find_symbol(&self, text: &str) -> Option<Value> {
        with_text(text, |spelling| self.vm().symbols.find(spelling))
    }

    pub fn symbols(&self) -> Vec<Value> {
        self.vm().symbols.all()
    }

    fn intern_spelling(&self, spelling: Spelling) -> Value {
        if let Some(symbol) = self.vm().symbols.find(spelling) {
            return symbol;
        }
        // The copy cannot change under us, as the caller's string can.
        let copy = Object::from_value(match spelling {
            Spelling::Bytes(bytes) => self.new_bytes(known::BYTE_SYMBOL, bytes),
            Spelling::Wide(codes) => self.new_words(known::WIDE_SYMBOL, codes),
        });
        let make = |number: u32| {
            let symbol = Object::from_address(self.allocate_old(copy.size() * 8));
            // SAFETY: the room is new, and of the size of the copy.
            unsafe { copy_words(copy.address(), symbol.address(), copy.size()) };
            symbol.offer_hash(number);
            symbol.set_flag(READ_ONLY, true);
            symbol
        };
        self.vm().symbols.add(copy, &self.vm().heap, make).unwrap_or_else(|| self.vm().exhausted())
    }

    /// The symbol with this number, or nil.
    pub fn symbol(&self, number: u32) -> Value {
        self.vm().symbols.numbered(number)
    }

    pub(crate) fn selector(&self, selector: Selector) -> u32 {
        let number = |name: &&str| Object::from_value(self.intern(name)).stored_hash();
        self.vm().symbols.selectors.get_or_init(|| SELECTORS.iter().map(number).collect())[selector as usize]
    }

    /// A key that no class or object has, unless there are too many classes or slots.
    pub fn new_key(&self, kind: Kind, named: usize) -> Option<ClassKey> {
        self.vm().classes.new_key(&self.vm().heap, kind, named)
    }

    pub fn bind_key(&self, key: ClassKey, class: Value) {
        self.vm().classes.bind(&self.vm().heap, key, class);
    }

    /// The class that `key` is bound to, or nil.
    #[inline(always)]
    pub fn class_for(&self, key: ClassKey) -> Value {
        self.vm().classes.class_for(key)
    }

    #[inline(always)]
    pub fn class_of(&self, value: Value) -> Value {
        self.class_for(value.key())
    }

    /// The key of the instances that `class` makes now.
    #[inline(always)]
    pub fn key_of_instances(&self, class: Value) -> Option<ClassKey> {
        let key = ClassKey::from_bits(u32::try_from(class.slot(behavior::LAYOUT)?.as_int()?).ok()?)?;
        (self.class_for(key) == class && !known::is_misshapen(key)).then_some(key)
    }

    /// The class at which lookups from `class` end, if one above it has a `cannotInterpret:` to be told of that.
    pub(crate) fn barrier_above(&self, class: Value) -> Option<Value> {
        let barrier = lineage(class).find(|&class| is_barrier(class))?;
        let selector = self.symbol(self.selector(known::Selector::CannotInterpret));
        self.lookup(barrier.slot(behavior::SUPERCLASS)?, selector).map(|_| barrier)
    }

    /// Whatever is the class of some key.
    pub fn bound_classes(&self) -> impl Iterator<Item = Value> {
        self.vm().classes.all().map(Slot::get).filter(|class| !class.is_int())
    }

    /// `selector` is the number of a Symbol. No argument may be on a stack.
    pub(crate) fn new_message(&self, selector: u32, arguments: &[Value]) -> Value {
        let message = self.new_object(known::MESSAGE, 0);
        self.set_slot(message, 0, self.symbol(selector));
        self.set_slot(message, 1, self.new_array(arguments));
        message.into()
    }

    pub(crate) fn shield(&self) -> Shield {
        Shield(self.root())
    }

    /// The method that a program's send of `selector` to an instance of `class` runs.
    pub fn lookup(&self, class: Value, selector: Value) -> Option<Value> {
        self.shield().lookup(class, selector)
    }
}
