//! Lists of texts as words. Each list and each text starts with its length, in four bytes.

pub(super) type Record = Vec<String>;

pub(super) fn encode(records: &[Record]) -> Vec<u64> {
    let mut bytes = Vec::new();
    for record in records {
        bytes.extend((record.len() as u32).to_le_bytes());
        for text in record {
            bytes.extend((text.len() as u32).to_le_bytes());
            bytes.extend(text.bytes());
        }
    }
    let length = bytes.len();
    bytes.resize(length.next_multiple_of(8), 0);
    let words = bytes.as_chunks().0.iter().copied().map(u64::from_le_bytes);
    [length as u64].into_iter().chain(words).collect()
}

/// The records, and the bytes after them.
pub(super) fn decode(bytes: &[u8]) -> Option<(Vec<Vec<&str>>, &[u8])> {
    let (length, bytes) = bytes.split_first_chunk()?;
    let length = usize::try_from(u64::from_le_bytes(*length)).ok()?;
    let (mut unread, rest) = (bytes.get(..length)?, bytes.get(length.checked_next_multiple_of(8)?..)?);
    let mut records = Vec::new();
    while !unread.is_empty() {
        let texts = (0..take_length(&mut unread)?).map(|_| {
            let length = take_length(&mut unread)?;
            str::from_utf8(unread.split_off(..length)?).ok()
        });
        records.push(texts.collect::<Option<_>>()?);
    }
    Some((records, rest))
}

fn take_length(unread: &mut &[u8]) -> Option<usize> {
    Some(u32::from_le_bytes(unread.split_off(..4)?.try_into().ok()?) as usize)
}
