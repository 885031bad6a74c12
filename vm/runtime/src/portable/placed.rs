//! An image that is part of the executable. It is checked, and laid out for the heap's usual address, when the
//! executable is built. Opening it then costs next to nothing, however large it is.
//!
//! ```text
//! [ objects … ][ code … ][ closures and Frames … ][ read-only keys … ][ summary ]
//! ```
//!
//! This is no file format: only the build that wrote it can read it.

use super::checks::{Sections, require};
use super::read_image::{Census, Reader};
use crate::{ClassKey, Object, Value, Worker};
use weft_heap::HOME;
use weft_heap::memory;
use weft_heap::raw::{RawObject, RawValue};

/// The root; the lengths of the first three parts; the count of Symbols; the highest class id.
const SUMMARY: usize = 6;

fn number(word: [u8; 8]) -> usize {
    u64::from_le_bytes(word) as usize
}

/// The word that stands for `bits`, which is a value in an image, once that is at home.
fn at_home(bits: u64) -> usize {
    bits as usize + if Value::from_bits(bits).as_object().is_some() { HOME } else { 0 }
}

impl Worker {
    /// Lays out the image `bytes`, with no header. The machine is of no further use.
    pub fn place_image(&self, bytes: &[u8]) -> Result<Vec<u8>, &'static str> {
        let Sections { root, objects, codes } = Sections::of(bytes, self)?;
        let start = self.allocate_old(objects.len() * 8);
        let Census { running, read_only, symbols, highest_id } =
            Reader::run(self, objects, start, (0, HOME))?.census;
        let words = (0..objects.len())
            // SAFETY: the reader has filled so many words.
            .map(|index| unsafe { memory::read::<usize>(start + index * 8) })
            .chain(codes.iter().map(|&word| at_home(u64::from_le_bytes(word))))
            .chain(running.iter().map(|object| object.address() - start + HOME))
            .chain(read_only.iter().map(|key| key.bits() as usize))
            .chain([at_home(root), objects.len(), codes.len(), running.len(), symbols, highest_id]);
        Ok(words.flat_map(usize::to_le_bytes).collect())
    }

    /// Like [`Worker::load_image`]. Away from home the objects are relocated, as a file's are.
    ///
    /// Contract: `bytes` are what [`Worker::place_image`] answered, and are constant data of this executable.
    /// They are shared, and not copied, if they start a page.
    pub fn load_placed_image(&self, bytes: &'static [u8]) -> Result<(), &'static str> {
        let (words, summary) =
            bytes.as_chunks::<8>().0.split_last_chunk::<SUMMARY>().ok_or("it is cut short")?;
        let [root, objects, codes, running, symbols, highest_id] = summary.map(number);
        let (objects, words) = words.split_at(objects);
        let (codes, words) = words.split_at(codes);
        let (running, read_only) = words.split_at(running);
        let sections = Sections { root: root as u64, objects, codes };
        require(self.has_room_for(objects.len() * 8), "it is larger than the heap may be")?;
        let start = self.allocate_old(objects.len() * 8);
        if start != HOME {
            return self.load_sections(&sections, start, HOME);
        }
        self.vm().heap.take_over(start, objects);
        let running = running.iter().map(|&word| Object::from_address(number(word))).collect();
        let read_only = read_only.iter().map(|&word| ClassKey::from_header(number(word) as u32)).collect();
        let census = Census { running, read_only, symbols, highest_id };
        self.adopt_image(&sections, &census, |bits| Ok(Value::from_bits(bits)))
    }
}
