//! One bit for each word of a range of the heap.

use std::ops::{DerefMut, Range};

/// The bytes of heap that one word of bits stands for.
pub(crate) const SPAN: usize = 512;

pub(crate) struct Bitmap<Words> {
    pub(crate) range: Range<usize>,
    pub(crate) bits: Words,
}

impl<Words: DerefMut<Target = [u64]>> Bitmap<Words> {
    /// The index into `bits`, and the bit there.
    #[inline(always)]
    pub(crate) fn position(&self, address: usize) -> (usize, usize) {
        let word = (address - self.range.start) / 8;
        (word / 64, word % 64)
    }

    #[inline(always)]
    pub(crate) fn is_marked(&self, address: usize) -> bool {
        let (index, bit) = self.position(address);
        self.bits[index] >> bit & 1 != 0
    }

    #[inline(always)]
    pub(crate) fn address_of_bit(&self, address: usize) -> usize {
        self.bits.as_ptr() as usize + self.position(address).0 * 8
    }

    /// Marks one word, and answers whether it was unmarked.
    #[inline(always)]
    pub(crate) fn claim(&mut self, address: usize) -> bool {
        let (index, bit) = self.position(address);
        let former = self.bits[index];
        self.bits[index] = former | 1 << bit;
        former >> bit & 1 == 0
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, stretch: Range<usize>, on: bool) {
        let ((mut index, mut bit), mut words) = (self.position(stretch.start), stretch.len() / 8);
        while words > 0 {
            let count = words.min(64 - bit);
            let mask = u64::MAX >> (64 - count) << bit;
            self.bits[index] = if on { self.bits[index] | mask } else { self.bits[index] & !mask };
            (index, bit, words) = (index + 1, 0, words - count);
        }
    }

    /// The first address in `stretch` whose bit is as asked for, or else its end.
    #[inline(always)]
    pub(crate) fn find(&self, stretch: Range<usize>, on: bool) -> usize {
        let ((mut index, bit), last) = (self.position(stretch.start), self.position(stretch.end).0);
        let flip = if on { 0 } else { u64::MAX };
        let mut bits = (self.bits[index] ^ flip) & u64::MAX << bit;
        while bits == 0 && index < last {
            index += 1;
            bits = self.bits[index] ^ flip;
        }
        stretch.end.min(self.range.start + (index * 64 + bits.trailing_zeros() as usize) * 8)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_are_found_across_words_of_bits() {
        let mut marks = Bitmap { range: 8000..12_096, bits: vec![0; 9] };
        marks.set(8496..9600, true);
        marks.set(9000..9008, false);
        assert_eq!(marks.find(8000..12_096, true), 8496);
        assert_eq!(marks.find(8496..12_096, false), 9000);
        assert_eq!(marks.find(9008..12_096, false), 9600);
        assert_eq!(marks.find(9008..9400, false), 9400);
        assert_eq!(marks.find(9600..12_096, true), 12_096);
    }
}
