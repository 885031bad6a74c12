//! Sweeping: finds the holes in the marks, and clears those. It touches no object.

use super::Marker;
use crate::Heap;
use crate::holes::SMALLEST_HOLE;
use std::ops::Range;
use std::sync::atomic::Ordering::Relaxed;

/// Old space is judged, and its holes are handed out, in stretches of at least this size.
const STRETCH: usize = 256 << 10;
const STRESSED_STRETCH: usize = 8 << 10;
const STRETCHES_IN_SLICE: usize = 8;

#[derive(Default)]
pub(super) struct Sweep {
    /// It starts between two objects.
    rest: Range<usize>,
    /// How many more bytes of holes the program will fill before the next sweep. Others go back to the system.
    wanted: usize,
    /// Gaps that cannot be used take memory too, so up to this much of them brings the next cycle nearer.
    chargeable: usize,
}

/// What a stretch has in it.
#[derive(Default)]
struct Survey {
    holes: Vec<Range<usize>>,
    live: usize,
    /// The bytes of gaps that are too small to use.
    wasted: usize,
}

impl Sweep {
    pub(super) fn new(rest: Range<usize>, wanted: usize) -> Sweep {
        Sweep { rest, wanted, chargeable: wanted / 2 }
    }

    /// Answers whether it has ended.
    pub(super) fn advance(&mut self, heap: &Heap, marker: &mut Marker) -> bool {
        let size = if heap.settings.marks_always { STRESSED_STRETCH } else { STRETCH };
        for _ in 0..STRETCHES_IN_SLICE {
            let start = self.rest.start;
            let survey = self.survey(marker, size);
            let stretch = start..self.rest.start;
            heap.charge(survey.wasted.min(self.chargeable));
            self.chargeable = self.chargeable.saturating_sub(survey.wasted);
            // Moving objects pays where the holes would not be filled: they are too small, or nobody needs them.
            let unusable = if self.wanted == 0 { stretch.len() - survey.live } else { survey.wasted };
            let is_sparse = survey.live > 0
                && stretch.len() <= 4 * size
                && unusable >= if heap.settings.marks_always { 8 } else { stretch.len() / 2 };
            if !(is_sparse && marker.sparse.add(stretch, survey.live)) {
                if is_sparse {
                    heap.hurry_for_fragments();
                }
                survey.holes.into_iter().for_each(|hole| self.hand_out(heap, hole));
            }
        }
        self.rest.is_empty()
    }

    fn survey(&mut self, marker: &mut Marker, size: usize) -> Survey {
        let (mut survey, end) = (Survey::default(), self.rest.end.min(self.rest.start + size));
        while self.rest.start < end {
            let gap = self.rest.start..marker.marks.find(self.rest.clone(), true);
            let run = gap.end..marker.marks.find(gap.end..self.rest.end, false);
            marker.marks.set(run.clone(), false);
            (self.rest.start, survey.live) = (run.end, survey.live + run.len());
            if gap.len() >= SMALLEST_HOLE { survey.holes.push(gap) } else { survey.wasted += gap.len() }
        }
        survey
    }

    fn hand_out(&mut self, heap: &Heap, hole: Range<usize>) {
        if heap.settings.is_stressed() {
            heap.poison(hole.start..hole.end.min(hole.start + STRETCH));
        }
        let middle = hole.end.min(hole.start + self.wanted.next_multiple_of(8));
        self.wanted = self.wanted.saturating_sub(middle - hole.start);
        // Before it can be taken: afterwards the system would wipe new objects.
        heap.region.release(middle, hole.end);
        let mut free = heap.old.free.lock();
        free.resident.add(hole.start..middle);
        if heap.old.space.take_back(&(middle..hole.end)) {
            heap.old.space.mapped.fetch_min(middle, Relaxed);
        } else {
            free.released.add(middle..hole.end);
        }
    }
}

impl Heap {
    /// There is more to move than one pause may, so cycles follow each other more closely.
    fn hurry_for_fragments(&self) {
        let mut pace = self.old_pace.lock();
        pace.trigger = pace.trigger.min(pace.start + (pace.goal - pace.start) / 8);
    }
}
