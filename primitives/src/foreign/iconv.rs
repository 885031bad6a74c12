//! The C library's converter, for the encodings that Weft has no table of.

use crate::text::{LONGEST_NAME, short_text};
use std::ffi::{CStr, CString};
use std::{io, ptr};
use weft_runtime::{Call, Value, known};

/// Why a conversion stopped, as the library numbers it.
#[derive(Clone, Copy)]
enum End {
    Done = 0,
    Malformed = 1,
    CutShort = 2,
}

struct Converter(libc::iconv_t);

impl Converter {
    fn open(from: &CStr, to: &CStr) -> Option<Converter> {
        // SAFETY: both names end in a zero byte.
        let handle = unsafe { libc::iconv_open(to.as_ptr(), from.as_ptr()) };
        (handle as isize != -1).then(|| Converter(handle))
    }

    /// Converts as much of `input` as it can, and leaves it the rest. With none, returns to the first shift state.
    fn convert(&mut self, mut input: Option<&mut &[u8]>, output: &mut Vec<u8>) -> End {
        const ROOM: usize = 4096;
        // Some versions of glibc write an escape sequence a few bytes past the room that they are given.
        let mut buffer = [0u8; ROOM + 16];
        loop {
            let (mut from, mut left) = input
                .as_ref()
                .map_or((ptr::null_mut(), 0), |input| (input.as_ptr().cast_mut().cast(), input.len()));
            let (mut to, mut room) = (buffer.as_mut_ptr().cast(), ROOM);
            // SAFETY: the handle is open, each pointer goes with its slice's length, and the input is only read.
            let result = unsafe { libc::iconv(self.0, &mut from, &mut left, &mut to, &mut room) };
            let error = io::Error::last_os_error().raw_os_error().filter(|_| result == usize::MAX);
            output.extend_from_slice(&buffer[..ROOM - room]);
            if let Some(input) = &mut input {
                **input = &input[input.len() - left..];
            }
            match error {
                Some(libc::E2BIG) => {}
                Some(libc::EINVAL) => return End::CutShort,
                Some(_) => return End::Malformed,
                None => return End::Done,
            }
        }
    }
}

impl Drop for Converter {
    fn drop(&mut self) {
        // SAFETY: the handle is open, and is not used again.
        unsafe { libc::iconv_close(self.0) };
    }
}

/// Names come from strangers' documents. A slash would pass options, and an empty name means the locale's encoding.
fn name(value: Value) -> Option<CString> {
    let is_plain = |name: &String| {
        name.starts_with(|first: char| first.is_ascii_alphanumeric())
            && name.chars().all(|each| each.is_ascii_alphanumeric() || "-_.:".contains(each))
    };
    CString::new(short_text(value, LONGEST_NAME).filter(is_plain)?).ok()
}

/// Takes bytes, how many of them to pass over, their encoding and the one wanted. Answers the output, how many bytes it
/// took, and an [`End`]. Fails if the system lacks either encoding.
pub(super) fn convert(call: &mut Call) -> Option<Value> {
    let input = call.argument(0).as_object()?.bytes()?.get(call.argument(1).as_size()?..)?;
    let input = call.has_room_for(input.len()).then(|| input.to_vec())?;
    let (from, to) = (name(call.argument(2))?, name(call.argument(3))?);
    let (output, taken, end) = call.blocking(|| {
        let (mut converter, mut rest, mut output) = (Converter::open(&from, &to)?, &input[..], Vec::new());
        let end = converter.convert(Some(&mut rest), &mut output);
        converter.convert(None, &mut output);
        Some((output, input.len() - rest.len(), end))
    })?;
    let output = call.make_room(output.len()).then(|| call.new_bytes(known::BYTE_ARRAY, &output))?;
    Some(call.new_array(&[output, Value::size(taken), Value::size(end as usize)]))
}
