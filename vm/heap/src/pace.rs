//! When to collect, and how much: the arithmetic alone.

/// Eden starts small enough to stay in the last-level cache, and grows while some of it survives.
pub(crate) const SMALLEST_EDEN: usize = 4 << 20;
pub(crate) const LARGEST_EDEN: usize = 32 << 20;
/// Copying this much takes a few milliseconds. Eden shrinks when more survives.
const MOST_SURVIVING: usize = 6 << 20;
/// Old space may always grow by this much between two cycles.
const SMALLEST_ROOM: usize = 32 << 20;
/// So much of old space may double between two cycles. The rest grows by less, since memory is dearer there than time.
const DOUBLING: usize = 256 << 20;
/// While what survives once also survives twice, so many collections promote at once before that is tried again.
const PROMOTING_STREAK: usize = 15;

pub(crate) struct YoungPace {
    pub(crate) eden: usize,
    /// How many more collections are to skip the survivor space.
    pub(crate) streak: usize,
    /// What the last collection copied.
    pub(crate) survived: usize,
}

impl YoungPace {
    /// `aged` bytes were in the survivor space before the collection, and `kept` are after it.
    pub(crate) fn note(&mut self, aged: usize, kept: usize, promoted: usize) {
        self.survived = kept + promoted;
        // A larger eden gives objects longer to die. A smaller one stays in the cache, and its pause is short.
        if self.survived > MOST_SURVIVING || self.survived < self.eden / 256 {
            self.eden = (self.eden / 2).max(SMALLEST_EDEN);
        } else if self.survived > self.eden / 32 && self.survived <= MOST_SURVIVING / 2 {
            self.eden = (self.eden * 2).min(LARGEST_EDEN);
        }
        let all_live_on = aged > SMALLEST_EDEN / 4 && promoted >= aged / 8 * 7;
        self.streak = if all_live_on { PROMOTING_STREAK } else { self.streak.saturating_sub(1) };
    }
}

/// In bytes of old space.
#[derive(Clone, Copy)]
pub(crate) struct OldPace {
    /// Marking starts here.
    pub(crate) trigger: usize,
    /// Marking should be over here.
    pub(crate) goal: usize,
    /// Here the program stops for a full collection.
    pub(crate) ceiling: usize,
    /// What was in use when marking started.
    pub(crate) start: usize,
}

impl OldPace {
    /// After a marking that found `live` bytes, of which `newcomers` came while it ran.
    pub(crate) fn after(live: usize, newcomers: usize, limit: usize) -> OldPace {
        let ceiling = limit.max(live + limit / 16);
        // Newcomers count as alive unseen, and many have only replaced what was counted.
        let lasting = live - newcomers / 2;
        let growth = lasting.min(DOUBLING) + lasting.saturating_sub(DOUBLING) / 8 * 5;
        let goal = (live + growth.max(SMALLEST_ROOM)).min(ceiling);
        let room = goal - live;
        let runway = (newcomers + newcomers / 4).clamp(room / 4, room - room / 8);
        OldPace { trigger: goal - runway, goal, ceiling, start: live }
    }

    /// How much should have been traced by the time that `used` is in use, were all of it alive at the start.
    pub(crate) fn due(&self, used: usize) -> usize {
        if used >= self.goal {
            return usize::MAX;
        }
        let share = used.saturating_sub(self.start) as f64 / (self.goal - self.start.min(used)) as f64;
        (self.start as f64 * share * share) as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    const MB: usize = 1 << 20;

    #[test]
    fn eden_grows_only_while_the_pause_stays_short() {
        let settle = |survival: f64| {
            let mut pace = YoungPace { eden: SMALLEST_EDEN, streak: 0, survived: 0 };
            (0..20).for_each(|_| pace.note(0, (pace.eden as f64 * survival) as usize, 0));
            pace.eden / MB
        };
        assert_eq!([0.0, 0.05, 0.3, 1.0].map(settle), [4, 32, 16, 4]);
    }

    #[test]
    fn marking_starts_sooner_after_a_slow_one() {
        let (quick, slow) =
            (OldPace::after(1000 * MB, 0, 1 << 40), OldPace::after(1400 * MB, 400 * MB, 1 << 40));
        assert_eq!((quick.goal / MB, quick.trigger / MB), (1721, 1540));
        assert_eq!((slow.goal / MB, slow.trigger / MB), (2246, 1746));
        assert_eq!(OldPace::after(1000 * MB, 0, 1200 * MB).goal, 1200 * MB);
    }
}
