//! The words in which the library writes an expression, and the bytes in which an automaton reads a text.
//!
//! ```text
//! [ groups ][ classes ][ the sort of each class … ][ steps … ]
//!
//! 0 n class…             one character of these classes, counted from zero
//! 1 anchor               ^ $ \b \B \< \>
//! 2 n                    the last n parts, one after another
//! 3 n                    the first of the last n parts that fits
//! 4 least most greedy    the last part, repeated; a most of 2^32 - 1 is none
//! 5 number               the last part, as a group
//! ```

use regex_syntax::hir::{Capture, Class, ClassBytes, ClassBytesRange, Hir, Look, Repetition};

/// The crates compile by recursion, on a worker's hardware stack.
const DEEPEST: u32 = 100;
const ANCHORS: [Look; 6] = [
    Look::StartCRLF,
    Look::EndCRLF,
    Look::WordAscii,
    Look::WordAsciiNegate,
    Look::WordStartAscii,
    Look::WordEndAscii,
];
/// What an anchor sees of an ordinary character, of one in a word, of a line feed and of a carriage return.
const SORTS: [u8; 4] = *b" w\n\r";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    Whole,
    Prefix,
    Search,
}

/// Every character takes the same number of bytes: its class, in one or two. If the expression has anchors, the sort
/// of the class stands before and after it, since that is where the crates look.
pub(super) struct Alphabet {
    sorts: Vec<u8>,
    has_anchors: bool,
}

impl Alphabet {
    fn is_large(&self) -> bool {
        self.sorts.len() > 256
    }

    pub(super) fn width(&self) -> usize {
        1 + usize::from(self.is_large()) + 2 * usize::from(self.has_anchors)
    }

    #[inline]
    pub(super) fn write(&self, class: u32, bytes: &mut Vec<u8>) -> Option<()> {
        let sort = *self.sorts.get(class as usize)?;
        if self.has_anchors {
            bytes.push(sort);
        }
        if self.is_large() {
            bytes.push((class >> 8) as u8);
        }
        bytes.push(class as u8);
        if self.has_anchors {
            bytes.push(sort);
        }
        Some(())
    }

    fn one_of(&self, classes: &[u32]) -> Hir {
        let low = |classes: &[u32]| {
            let ranges = classes.iter().map(|&class| ClassBytesRange::new(class as u8, class as u8));
            Hir::class(Class::Bytes(ClassBytes::new(ranges)))
        };
        let pair = |run: &[u32]| Hir::concat(vec![Hir::literal([(run[0] >> 8) as u8]), low(run)]);
        let class = match self.is_large() {
            true => Hir::alternation(classes.chunk_by(|a, b| a >> 8 == b >> 8).map(pair).collect()),
            false => low(classes),
        };
        if self.has_anchors { Hir::concat(vec![any_byte(), class, any_byte()]) } else { class }
    }

    /// As few characters as will do.
    pub(super) fn skip(&self) -> Hir {
        let sub = Box::new(Hir::concat(vec![any_byte(); self.width()]));
        Hir::repetition(Repetition { min: 0, max: None, greedy: false, sub })
    }
}

fn any_byte() -> Hir {
    Hir::class(Class::Bytes(ClassBytes::new([ClassBytesRange::new(0, 255)])))
}

pub(super) struct Program {
    /// The whole match is one of them.
    pub groups: usize,
    pub alphabet: Alphabet,
    pub expression: Hir,
}

enum Step<'a> {
    Set(&'a [u32]),
    Anchor(Look),
    Sequence(usize),
    Choice(usize),
    Repeat { min: u32, max: Option<u32>, greedy: bool },
    Group(u32),
}

impl Program {
    pub(super) fn read(mut words: &[u32]) -> Option<Program> {
        let most_groups = words.len();
        let groups = Some(word(&mut words)? as usize).filter(|groups| (1..most_groups).contains(groups))?;
        let sorts = counted(&mut words).filter(|sorts| sorts.len() <= 1 << 16)?;
        let sorts = sorts.iter().map(|&sort| SORTS.get(sort as usize).copied()).collect::<Option<_>>()?;
        let mut steps = Vec::new();
        while !words.is_empty() {
            steps.push(step(&mut words, groups)?);
        }
        let alphabet =
            Alphabet { sorts, has_anchors: steps.iter().any(|step| matches!(step, Step::Anchor(_))) };
        Some(Program { groups, expression: expression(steps, &alphabet)?, alphabet })
    }
}

fn word(words: &mut &[u32]) -> Option<u32> {
    words.split_off_first().copied()
}

fn counted<'a>(words: &mut &'a [u32]) -> Option<&'a [u32]> {
    let count = word(words)? as usize;
    words.split_off(..count)
}

fn step<'a>(words: &mut &'a [u32], groups: usize) -> Option<Step<'a>> {
    Some(match word(words)? {
        0 => Step::Set(counted(words)?),
        1 => Step::Anchor(*ANCHORS.get(word(words)? as usize)?),
        2 => Step::Sequence(word(words)? as usize),
        3 => Step::Choice(word(words)? as usize),
        4 => {
            let (min, max, greedy) = (word(words)?, word(words)?, word(words)? != 0);
            (min <= max).then_some(Step::Repeat { min, max: (max < u32::MAX).then_some(max), greedy })?
        }
        5 => Step::Group(word(words).filter(|&number| (1..groups).contains(&(number as usize)))?),
        _ => return None,
    })
}

fn expression(steps: Vec<Step>, alphabet: &Alphabet) -> Option<Hir> {
    let (mut parts, mut depths) = (Vec::new(), Vec::new());
    for step in steps {
        let count = match step {
            Step::Set(_) | Step::Anchor(_) => 0,
            Step::Repeat { .. } | Step::Group(_) => 1,
            Step::Sequence(count) | Step::Choice(count) => count,
        };
        let first = parts.len().checked_sub(count)?;
        let (mut subs, depth) = (parts.split_off(first), depths.drain(first..).max().unwrap_or(0) + 1);
        depths.push((depth <= DEEPEST).then_some(depth)?);
        parts.push(match step {
            Step::Set(classes) => alphabet.one_of(classes),
            Step::Anchor(look) => Hir::look(look),
            Step::Sequence(_) => Hir::concat(subs),
            Step::Choice(_) => Hir::alternation(subs),
            Step::Repeat { min, max, greedy } => {
                Hir::repetition(Repetition { min, max, greedy, sub: Box::new(subs.pop()?) })
            }
            Step::Group(index) => Hir::capture(Capture { index, name: None, sub: Box::new(subs.pop()?) }),
        });
    }
    parts.pop().filter(|_| parts.is_empty())
}
