//! Matching regular expressions in linear time.
//!
//! The library parses an expression and decides what its sets and cases mean. It sorts the characters that it has met
//! into *classes*, whose members the expression cannot tell apart, and writes the expression as a program over those.
//! So the automata are small, and agree with the library's backtracking matcher on every character.

mod automaton;
mod program;

use crate::text::Text;
use automaton::{Automaton, Outcome};
use parking_lot::RwLock;
use program::{Alphabet, Mode};
use rustc_hash::FxHashMap;
use std::sync::Arc;
use weft_runtime::{Call, Primitive, Value, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[("regexFind", find)];

/// In characters. A search reads windows that grow by `GROWTH`, so that its cost follows how far it must look and
/// not how long the text is.
const FIRST_WINDOW: usize = 64;
const GROWTH: usize = 8;
/// Bytes times states. A search that could cost more lets the collector run beside it.
const BRIEF: usize = 1 << 20;
const MOST_KEPT: usize = 128;
/// All codes beyond Unicode are of the class of this one.
const BEYOND_UNICODE: u32 = 0x11_0000;

/// For each mode, the programs compiled lately, with `None` for one that is too large.
#[derive(Default)]
struct Automata([RwLock<Compiled>; 3]);
type Compiled = FxHashMap<Box<[u32]>, Option<Arc<Automaton>>>;

impl Automata {
    fn get(&self, program: &[u32], mode: Mode) -> Option<Arc<Automaton>> {
        let kept = &self.0[mode as usize];
        if let Some(found) = kept.read().get(program) {
            return found.clone();
        }
        let program: Box<[u32]> = program.into();
        let made = Automaton::new(&program, mode).map(Arc::new);
        let mut kept = kept.write();
        if kept.len() == MOST_KEPT {
            kept.clear();
        }
        kept.insert(program, made.clone());
        made
    }
}

/// Takes a program, the pages of classes, a String, the index to start at and a mode. Answers the index at which each
/// group starts and the one after its end, false if nothing matches, or nil on meeting a character that has no class.
fn find(call: &mut Call) -> Option<Value> {
    let mode = *[Mode::Whole, Mode::Prefix, Mode::Search].get(call.argument(4).as_size()?)?;
    let automaton = call.vm().extension::<Automata>().get(call.argument(0).as_object()?.words()?, mode)?;
    let from = call.argument(3).as_size()?.checked_sub(1)?;
    // The character before the start decides the anchors there.
    let first = from.saturating_sub(1);
    let (alphabet, mut window, mut reach) = (&automaton.alphabet, Vec::new(), FIRST_WINDOW);
    let width = alphabet.width();
    loop {
        let text = Text::of(call.argument(2)).filter(|text| from <= text.len())?;
        let (read, end) = (first + window.len() / width, text.len().min(from + reach));
        call.has_room_for((end - first) * width).then_some(())?;
        if encode(text.part(read, end.checked_sub(read)?)?, call.argument(1), alphabet, &mut window).is_none()
        {
            return Some(Value::NIL);
        }
        let is_last = end == text.len();
        let run = || automaton.run(&window, (from - first) * width, is_last);
        match if window.len() * automaton.states > BRIEF { call.blocking(run) } else { run() }? {
            Outcome::Undecided => reach *= GROWTH,
            Outcome::NoMatch => return Some(Value::FALSE),
            Outcome::Match(offsets) => {
                let index = |offset: usize| Value::size(first + offset / width + 1);
                let marks: Vec<Value> =
                    offsets.into_iter().map(|each| each.map_or(Value::NIL, index)).collect();
                return Some(call.new_array(&marks));
            }
        }
    }
}

/// A page holds the classes of 256 codes, counted from one. `None` if some character has none.
fn encode(text: Text<'_>, pages: Value, alphabet: &Alphabet, window: &mut Vec<u8>) -> Option<()> {
    let pages = pages.as_instance(known::ARRAY)?;
    let mut page: (u32, &[u32]) = (u32::MAX, &[]);
    window.reserve(text.len() * alphabet.width());
    for code in text.iter().map(|code| code.min(BEYOND_UNICODE)) {
        if page.0 != code >> 8 {
            page = (code >> 8, pages.element(code as usize >> 8)?.as_object()?.words()?);
        }
        alphabet.write(page.1.get(code as usize & 255)?.checked_sub(1)?, window)?;
    }
    Some(())
}
