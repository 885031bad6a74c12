//! The free stretches between the objects of old space.

use std::ops::Range;

/// A smaller gap is not worth a buffer's refill. It waits for its neighbours to die or move.
pub(crate) const SMALLEST_HOLE: usize = 256;
const BINS: usize = usize::BITS as usize;

/// Bin `n` has the holes of at least 2^n bytes, and less than twice that.
pub(crate) struct Holes {
    bins: [Vec<Range<usize>>; BINS],
    /// A bit for each bin that is not empty.
    present: usize,
    bytes: usize,
}

impl Default for Holes {
    fn default() -> Holes {
        Holes { bins: std::array::from_fn(|_| Vec::new()), present: 0, bytes: 0 }
    }
}

impl Holes {
    pub(crate) fn bytes(&self) -> usize {
        self.bytes
    }

    pub(crate) fn add(&mut self, hole: Range<usize>) {
        if hole.len() >= SMALLEST_HOLE {
            let bin = hole.len().ilog2();
            self.present |= 1 << bin;
            self.bytes += hole.len();
            self.bins[bin as usize].push(hole);
        }
    }

    /// The bin and place of a hole with room for `least` bytes. Small holes go first, so that large ones stay whole.
    fn find(&self, least: usize) -> Option<(usize, usize)> {
        let sure = least.next_power_of_two().ilog2();
        let bin = (self.present >> sure << sure).trailing_zeros() as usize;
        if bin < BINS {
            return Some((bin, self.bins[bin].len() - 1));
        }
        // Only the latest few are tried, or a bin of many near misses would be searched for every object.
        let bin = least.ilog2() as usize;
        let mut latest = self.bins[bin].iter().enumerate().rev().take(32);
        latest.find(|(_, hole)| hole.len() >= least).map(|(place, _)| (bin, place))
    }

    pub(crate) fn has_room_for(&self, bytes: usize) -> bool {
        self.find(bytes).is_some()
    }

    /// At least `least` bytes, and up to `wanted`, which is no less.
    pub(crate) fn take(&mut self, least: usize, wanted: usize) -> Option<Range<usize>> {
        let (bin, place) = self.find(least)?;
        let hole = self.bins[bin].swap_remove(place);
        self.present &= !(usize::from(self.bins[bin].is_empty()) << bin);
        self.bytes -= hole.len();
        let end = hole.end.min(hole.start + wanted);
        self.add(end..hole.end);
        Some(hole.start..end)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_smallest_hole_that_fits_is_split() {
        let mut holes = Holes::default();
        [0..100, 1000..1600, 4096..20_000].into_iter().for_each(|hole| holes.add(hole));
        assert_eq!(holes.bytes(), 600 + 15_904);
        assert_eq!(holes.take(16, 200), Some(1000..1200));
        assert_eq!(holes.take(16, 1000), Some(1200..1600));
        assert_eq!(holes.take(16_000, 16_000), None);
        assert_eq!(holes.take(15_000, 15_000), Some(4096..19_096));
        assert_eq!(holes.bytes(), 904);
    }
}
