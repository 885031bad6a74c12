//! Checksums and digests. What has been summed so far is a value in the image, so long input goes a piece at a time.

use crate::text::{LONGEST_NAME, short_text};
use sha2::Digest;
use sha2::digest::common::hazmat::{SerializableState, SerializedState};
use weft_runtime::{Call, Primitive, Value, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] =
    &[("crc32", crc32), ("adler32", adler32), ("digest", digest)];

/// The sum so far, and the bytes to add to it.
fn sum_and_bytes<'a>(call: &'a Call) -> Option<(u32, &'a [u8])> {
    Some((call.argument(0).as_size()?.try_into().ok()?, call.argument(1).as_object()?.bytes()?))
}

fn crc32(call: &mut Call) -> Option<Value> {
    let (sum, bytes) = sum_and_bytes(call)?;
    let mut hasher = crc32fast::Hasher::new_with_initial(sum);
    hasher.update(bytes);
    Value::int(hasher.finalize().into())
}

fn adler32(call: &mut Call) -> Option<Value> {
    let (sum, bytes) = sum_and_bytes(call)?;
    let mut hasher = adler2::Adler32::from_checksum(sum);
    hasher.write_slice(bytes);
    Value::int(hasher.checksum().into())
}

/// Takes an algorithm's name, a state or nil, bytes, and whether they are the last. Answers the digest if they are,
/// and otherwise the next state.
fn digest(call: &mut Call) -> Option<Value> {
    let step = match short_text(call.argument(0), LONGEST_NAME)?.as_str() {
        "md5" => step::<md5::Md5>,
        "sha1" => step::<sha1::Sha1>,
        "sha224" => step::<sha2::Sha224>,
        "sha256" => step::<sha2::Sha256>,
        "sha384" => step::<sha2::Sha384>,
        "sha512" => step::<sha2::Sha512>,
        _ => return None,
    };
    let state = if call.argument(1).is_nil() { None } else { Some(call.argument(1).as_object()?.bytes()?) };
    let answer = step(state, call.argument(2).as_object()?.bytes()?, call.argument(3).as_bool()?)?;
    Some(call.new_bytes(known::BYTE_ARRAY, &answer))
}

fn step<D: Digest + SerializableState>(state: Option<&[u8]>, bytes: &[u8], is_last: bool) -> Option<Vec<u8>> {
    let mut hasher = match state {
        // A copy, since another process may store into the state after it has been checked.
        Some(state) => D::deserialize(&SerializedState::<D>::try_from(state).ok()?).ok()?,
        None => D::new(),
    };
    hasher.update(bytes);
    Some(if is_last { hasher.finalize().to_vec() } else { hasher.serialize().to_vec() })
}
