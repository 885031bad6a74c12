//! A compiled program. One pass forwards finds where the match ends, one backwards where it starts, and a slower
//! one over the match alone finds its groups.

use super::program::{Alphabet, Mode, Program};
use parking_lot::Mutex;
use regex_automata::hybrid::dfa::{self, DFA};
use regex_automata::nfa::thompson::backtrack::{self, BoundedBacktracker};
use regex_automata::nfa::thompson::pikevm::{self, PikeVM};
use regex_automata::nfa::thompson::{Compiler, Config, NFA, WhichCaptures};
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::{Hir, Look};

/// In bytes. A count such as `{1000}` is written out, so a short expression can ask for any size.
const LARGEST_NFA: usize = 4 << 20;
/// States times groups, for each of which finding the groups may need a place.
const MOST_SLOTS: usize = 1 << 21;

pub(super) struct Automaton {
    pub alphabet: Alphabet,
    pub states: usize,
    group_count: usize,
    forward: DFA,
    /// Only for a search.
    backward: Option<DFA>,
    /// The first is quicker, and visits a state once at each place, so it has room for short matches only.
    groups: Option<(BoundedBacktracker, PikeVM)>,
    /// As many as have been in use at once.
    #[expect(clippy::vec_box, reason = "each match takes one out and puts it back, and they are large")]
    spare: Mutex<Vec<Box<Scratch>>>,
}

#[derive(Default)]
struct Scratch {
    forward: Option<dfa::Cache>,
    backward: Option<dfa::Cache>,
    short: Option<backtrack::Cache>,
    long: Option<pikevm::Cache>,
}

pub(super) enum Outcome {
    /// Where each group starts and ends.
    Match(Vec<Option<usize>>),
    NoMatch,
    /// What follows the window could change the answer.
    Undecided,
}

fn nfa(expression: &Hir, config: Config) -> Option<NFA> {
    let config = config.utf8(false).nfa_size_limit(Some(LARGEST_NFA));
    Compiler::new().configure(config).build_from_hir(expression).ok()
}

fn dfa(expression: &Hir, is_backward: bool) -> Option<DFA> {
    let nfa = nfa(expression, Config::new().reverse(is_backward).which_captures(WhichCaptures::None))?;
    let kind = if is_backward { MatchKind::All } else { MatchKind::LeftmostFirst };
    let config = DFA::config().match_kind(kind).skip_cache_capacity_check(true);
    DFA::builder().configure(config).build_from_nfa(nfa).ok()
}

impl Automaton {
    /// `None` if the program is malformed or too large.
    pub(super) fn new(words: &[u32], mode: Mode) -> Option<Automaton> {
        let Program { groups: group_count, alphabet, mut expression } = Program::read(words)?;
        if mode == Mode::Whole {
            expression = Hir::concat(vec![expression, Hir::look(Look::End)]);
        }
        let (forward, backward) = match mode {
            Mode::Search => {
                let backward = dfa(&expression, true)?;
                (dfa(&Hir::concat(vec![alphabet.skip(), expression.clone()]), false)?, Some(backward))
            }
            _ => (dfa(&expression, false)?, None),
        };
        let states = forward.get_nfa().states().len();
        let mut groups = None;
        if group_count > 1 {
            let nfa = nfa(&expression, Config::new())
                .filter(|nfa| nfa.states().len() * group_count <= MOST_SLOTS)?;
            groups =
                Some((BoundedBacktracker::new_from_nfa(nfa.clone()).ok()?, PikeVM::new_from_nfa(nfa).ok()?));
        }
        Some(Automaton { alphabet, states, group_count, forward, backward, groups, spare: Mutex::default() })
    }

    /// Matches from `start` in a window on the text. `is_last` says that the text ends with it.
    pub(super) fn run(&self, window: &[u8], start: usize, is_last: bool) -> Option<Outcome> {
        let mut scratch = self.spare.lock().pop().unwrap_or_default();
        let outcome =
            self.run_with(&mut scratch, Input::new(window).range(start..).anchored(Anchored::Yes), is_last);
        self.spare.lock().push(scratch);
        outcome
    }

    /// The crate's own search takes the end of its bytes for the end of the text, so this steps the DFA itself.
    fn run_with(&self, scratch: &mut Scratch, mut input: Input, is_last: bool) -> Option<Outcome> {
        let cache = scratch.forward.get_or_insert_with(|| self.forward.create_cache());
        let (mut state, mut end) = (self.forward.start_state_forward(cache, &input).ok()?, None);
        for (offset, &byte) in input.haystack().iter().enumerate().skip(input.start()) {
            state = self.forward.next_state(cache, state, byte).ok()?;
            // A state tells of a match one byte late, when the anchors have seen what follows.
            if state.is_match() {
                end = Some(offset);
            } else if state.is_dead() {
                break;
            }
        }
        if !state.is_dead() && !is_last {
            return Some(Outcome::Undecided);
        }
        if !state.is_dead() && self.forward.next_eoi_state(cache, state).ok()?.is_match() {
            end = Some(input.end());
        }
        let Some(end) = end else { return Some(Outcome::NoMatch) };
        input.set_end(end);
        if let Some(backward) = &self.backward {
            let cache = scratch.backward.get_or_insert_with(|| backward.create_cache());
            input.set_start(backward.try_search_rev(cache, &input).ok()??.offset());
        }
        self.groups_of(scratch, &input).map(Outcome::Match)
    }

    fn groups_of(&self, scratch: &mut Scratch, found: &Input) -> Option<Vec<Option<usize>>> {
        let Some((short, long)) = &self.groups else {
            return Some(vec![Some(found.start()), Some(found.end())]);
        };
        let mut slots = vec![None; self.group_count * 2];
        let cache = scratch.short.get_or_insert_with(|| short.create_cache());
        if short.try_search_slots(cache, found, &mut slots).is_err() {
            long.search_slots(scratch.long.get_or_insert_with(|| long.create_cache()), found, &mut slots);
        }
        Some(slots.into_iter().map(|slot| slot.map(|offset| offset.get())).collect())
    }
}
