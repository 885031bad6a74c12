//! The heads of HTTP/1 messages. Header fields are an Array of names and values in turn, in Latin-1.

use httparse::{EMPTY_HEADER, Error, Header, Status};
use weft_runtime::{Call, Primitive, Value, Worker, known};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("httpParseRequest", |call| parse(call, request)),
    ("httpParseResponse", |call| parse(call, response)),
    ("httpFindField", find_field),
    ("httpFormatHead", format_head),
    ("httpNormalizeName", |call| Some(new_name(call, call.argument(0).as_object()?.bytes()?))),
];

/// Room for this many is tried first.
const USUAL_FIELDS: usize = 24;
const MOST_FIELDS: usize = 256;

type Parsed = Result<Option<Value>, Error>;
type Parser = for<'b> fn(&Worker, &'b [u8], &mut [Header<'b>]) -> Parsed;

/// Takes bytes, and how many to skip. Answers nil if the head is not all there, a String that says what is wrong
/// with it, or an Array: its size, its fields, and the parts of its first line.
fn parse(call: &Call, parser: Parser) -> Option<Value> {
    let bytes = call.argument(0).as_object()?.bytes()?.get(call.argument(1).as_size()?..)?;
    let parsed = match parser(call, bytes, &mut [EMPTY_HEADER; USUAL_FIELDS]) {
        Err(Error::TooManyHeaders) => parser(call, bytes, &mut [EMPTY_HEADER; MOST_FIELDS]),
        parsed => parsed,
    };
    Some(parsed.map_or_else(|error| call.new_string(&error.to_string()), |head| head.unwrap_or(Value::NIL)))
}

fn request<'b>(worker: &Worker, bytes: &'b [u8], room: &mut [Header<'b>]) -> Parsed {
    let mut head = httparse::Request::new(room);
    let Status::Complete(size) = head.parse(bytes)? else { return Ok(None) };
    let text = |part: Option<&str>| new_text(worker, part.unwrap_or("").as_bytes());
    let (fields, minor) = (new_fields(worker, head.headers), u32::from(head.version.unwrap_or(1)));
    Ok(Some(worker.new_array(&[Value::size(size), fields, minor.into(), text(head.method), text(head.path)])))
}

fn response<'b>(worker: &Worker, bytes: &'b [u8], room: &mut [Header<'b>]) -> Parsed {
    let mut head = httparse::Response::new(room);
    let Status::Complete(size) = head.parse(bytes)? else { return Ok(None) };
    let (fields, minor) = (new_fields(worker, head.headers), u32::from(head.version.unwrap_or(1)));
    let (code, reason) =
        (u32::from(head.code.unwrap_or(0)), new_text(worker, head.reason.unwrap_or("").as_bytes()));
    Ok(Some(worker.new_array(&[Value::size(size), fields, minor.into(), code.into(), reason])))
}

fn new_text(worker: &Worker, bytes: &[u8]) -> Value {
    worker.new_bytes(known::BYTE_STRING, bytes)
}

/// With a capital at the start of each word, and none elsewhere.
fn new_name(worker: &Worker, name: &[u8]) -> Value {
    let normal = |(index, byte): (usize, &u8)| {
        if index == 0 || name[index - 1] == b'-' {
            byte.to_ascii_uppercase()
        } else {
            byte.to_ascii_lowercase()
        }
    };
    if name.iter().enumerate().map(normal).eq(name.iter().copied()) {
        return new_text(worker, name);
    }
    new_text(worker, &name.iter().enumerate().map(normal).collect::<Vec<_>>())
}

fn new_fields(worker: &Worker, fields: &[Header]) -> Value {
    let array = worker.new_object(known::ARRAY, 2 * fields.len());
    for (index, field) in fields.iter().enumerate() {
        worker.set_element(array, 2 * index, new_name(worker, field.name.as_bytes()));
        worker.set_element(array, 2 * index + 1, new_text(worker, field.value));
    }
    array.value()
}

/// Takes a name in any case, fields, and an index. Answers the index of the next value for that name, or 0.
fn find_field(call: &mut Call) -> Option<Value> {
    let (name, fields) =
        (call.argument(0).as_object()?.bytes()?, call.argument(1).as_instance(known::ARRAY)?);
    let is_named = |&index: &usize| {
        let other = fields.element(index).and_then(Value::as_object).and_then(|other| other.bytes());
        other.is_some_and(|other| other.eq_ignore_ascii_case(name))
    };
    let found = (call.argument(2).as_size()?..fields.len()).step_by(2).find(is_named);
    Some(Value::size(found.map_or(0, |index| index + 2)))
}

fn is_token(name: &[u8]) -> bool {
    !name.is_empty()
        && name.iter().all(|byte| byte.is_ascii_alphanumeric() || b"!#$%&'*+-.^_`|~".contains(byte))
}

/// Fails on a line break or another control character, so that no text can start a line of its own.
fn append(head: &mut Vec<u8>, value: Value) -> Option<()> {
    if let Some(number) = value.as_int() {
        return std::io::Write::write_fmt(head, format_args!("{number}")).ok();
    }
    let text = value.as_object()?.bytes()?;
    text.iter().all(|&byte| byte == b'\t' || !byte.is_ascii_control()).then(|| head.extend_from_slice(text))
}

/// Takes the parts of the first line, and fields, which may end with nils. Values may be SmallIntegers too.
fn format_head(call: &mut Call) -> Option<Value> {
    let (line, fields) =
        (call.argument(0).as_instance(known::ARRAY)?, call.argument(1).as_instance(known::ARRAY)?);
    let mut head = Vec::with_capacity(512);
    for (index, part) in line.values().enumerate() {
        append(&mut head, part)?;
        head.extend_from_slice(if index + 1 < line.len() { b" " } else { b"\r\n" });
    }
    let mut fields = fields.values();
    while let Some(name) = fields.next().and_then(Value::as_object) {
        head.extend_from_slice(name.bytes().filter(|name| is_token(name))?);
        head.extend_from_slice(b": ");
        append(&mut head, fields.next()?)?;
        head.extend_from_slice(b"\r\n");
        call.has_room_for(head.len()).then_some(())?;
    }
    head.extend_from_slice(b"\r\n");
    Some(call.new_bytes(known::BYTE_ARRAY, &head))
}
