//! Raw DEFLATE data (RFC 1951), a piece at a time. The gzip, zlib and zip containers are the library's.
//!
//! No call takes or gives more than `PIECE` bytes, so a small input that stands for a huge output can be stopped.

use crate::entropy;
use miniz_oxide::deflate::core::{
    CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params,
};
use miniz_oxide::inflate::stream::{InflateState, inflate as inflate_some};
use miniz_oxide::{DataFormat, MZError, MZFlush, MZStatus};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use weft_runtime::{Call, Primitive, Value, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] =
    &[("deflate", deflate), ("inflaterOpen", open), ("inflaterClose", close), ("inflate", inflate)];

const PIECE: usize = 256 * 1024;

/// What one call inflates. A reader holds this much, so it is kept below `PIECE`.
const INFLATED_PIECE: usize = 64 * 1024;

struct Inflaters {
    /// An inflater is out of the table while it works.
    idle: Mutex<FxHashMap<usize, Box<InflateState>>>,
    /// Starts at random, so that the handles in a saved image mean nothing to the run that resumes it.
    next_handle: AtomicUsize,
}

impl Default for Inflaters {
    fn default() -> Inflaters {
        Inflaters { idle: Mutex::default(), next_handle: entropy::serial_number().into() }
    }
}

fn piece(value: Value) -> Option<Vec<u8>> {
    value.as_object()?.bytes().filter(|bytes| bytes.len() <= PIECE).map(<[u8]>::to_vec)
}

/// Takes the bytes, those that came just before them, the level, and whether they are the last. Each answer ends on
/// a byte's edge, so answers can be joined, and no state is kept between them.
fn deflate(call: &mut Call) -> Option<Value> {
    let (input, window) = (piece(call.argument(0))?, piece(call.argument(1))?);
    let level = call.argument(2).as_size().filter(|&level| level <= 9)? as i32;
    let flush = if call.argument(3).as_bool()? { TDEFLFlush::Finish } else { TDEFLFlush::Sync };
    let output = call.blocking(|| {
        let mut compressor = CompressorOxide::new(create_comp_flags_from_zip_params(level, 0, 0));
        if !window.is_empty() {
            // The reader has these bytes already: they are compressed only for matches to refer to.
            compress_to_output(&mut compressor, &window, TDEFLFlush::Sync, |_| true);
        }
        let mut output = Vec::new();
        compress_to_output(&mut compressor, &input, flush, |bytes| {
            output.extend_from_slice(bytes);
            true
        });
        output
    });
    Some(call.new_bytes(known::BYTE_ARRAY, &output))
}

fn open(call: &mut Call) -> Option<Value> {
    let inflaters = call.vm().extension::<Inflaters>();
    let handle = inflaters.next_handle.fetch_add(1, Relaxed);
    inflaters.idle.lock().insert(handle, InflateState::new_boxed(DataFormat::Raw));
    Some(Value::size(handle))
}

fn close(call: &mut Call) -> Option<Value> {
    call.vm().extension::<Inflaters>().idle.lock().remove(&call.argument(0).as_size()?);
    Some(Value::NIL)
}

/// Takes a handle, bytes, and how many of them to pass over. Answers the output, how many bytes it took and whether
/// the data has ended; or nil if the data is damaged. Either end closes the inflater.
fn inflate(call: &mut Call) -> Option<Value> {
    let handle = call.argument(0).as_size()?;
    let input = call.argument(1).as_object()?.bytes()?.get(call.argument(2).as_size()?..)?;
    let input = input[..input.len().min(INFLATED_PIECE)].to_vec();
    let inflaters = call.vm().extension::<Inflaters>();
    let mut state = inflaters.idle.lock().remove(&handle)?;
    let mut output = vec![0; INFLATED_PIECE];
    let result = inflate_some(&mut state, &input, &mut output, MZFlush::None);
    let has_ended = match result.status {
        Ok(MZStatus::StreamEnd) => true,
        Ok(MZStatus::Ok) | Err(MZError::Buf) => false,
        _ => return Some(Value::NIL),
    };
    if !has_ended {
        inflaters.idle.lock().insert(handle, state);
    }
    let output = call.new_bytes(known::BYTE_ARRAY, &output[..result.bytes_written]);
    Some(call.new_array(&[output, Value::size(result.bytes_consumed), has_ended.into()]))
}
