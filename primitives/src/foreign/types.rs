//! The types of C as the library names them to primitives, and the conversion of their values to and from bytes.

use super::abi::{Scalar, Shape, WORD, word_of};
use crate::integer::{integer, new_integer};
use std::ffi::{CStr, OsStr};
use std::os::unix::ffi::OsStrExt;
use weft_runtime::{Value, Worker, known};

/// A structure by value is copied to the hardware stack, of which a thread has only a few megabytes.
const LARGEST_STRUCTURE: usize = 1 << 16;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Void,
    Bool,
    Signed(u32),
    Unsigned(u32),
    Float,
    Double,
    /// A pointer, which coming from C is read as text up to a zero.
    String,
    Pointer,
    /// Its value is a ByteArray of this size.
    Structure(usize),
}

impl Kind {
    pub(super) fn named(symbol: Value) -> Option<Kind> {
        let width = |digits: &[u8]| match digits {
            b"8" => Some(8),
            b"16" => Some(16),
            b"32" => Some(32),
            b"64" => Some(64),
            _ => None,
        };
        match symbol.as_object()?.bytes()? {
            b"void" => Some(Kind::Void),
            b"bool" => Some(Kind::Bool),
            b"float" => Some(Kind::Float),
            b"double" => Some(Kind::Double),
            b"string" => Some(Kind::String),
            b"pointer" => Some(Kind::Pointer),
            [b'u', name @ ..] => width(name.strip_prefix(b"int")?).map(Kind::Unsigned),
            name => width(name.strip_prefix(b"int")?).map(Kind::Signed),
        }
    }

    pub(super) fn is_pointer(self) -> bool {
        matches!(self, Kind::String | Kind::Pointer)
    }

    pub(super) fn size(self) -> usize {
        match self {
            Kind::Void => 0,
            Kind::Bool => 1,
            Kind::Signed(bits) | Kind::Unsigned(bits) => bits as usize / 8,
            Kind::Float => 4,
            Kind::Double | Kind::String | Kind::Pointer => WORD,
            Kind::Structure(size) => size,
        }
    }

    fn scalar_at(self, offset: usize) -> Scalar {
        Scalar { offset, size: self.size(), is_float: matches!(self, Kind::Float | Kind::Double) }
    }

    /// A word for a scalar. The error says what the value should have been.
    pub(super) fn bytes_of(self, value: Value) -> Result<Vec<u8>, String> {
        let within = |low: i128, high: i128| {
            let number = value.as_int().map(i128::from).or_else(|| i128::try_from(integer(value)?).ok());
            let fitting = number.filter(|n| (low..=high).contains(n));
            fitting.map(|n| n as u64).ok_or_else(|| format!("an Integer from {low} to {high}"))
        };
        let float = || value.as_float().ok_or("a Number");
        let bits = match self {
            Kind::Void => return Err("of a type other than void".into()),
            Kind::Bool => value.as_bool().ok_or("a Boolean")?.into(),
            Kind::Signed(bits) => within(-1 << (bits - 1), (1 << (bits - 1)) - 1)?,
            Kind::Unsigned(bits) => within(0, (1 << bits) - 1)?,
            Kind::Float => (float()? as f32).to_bits().into(),
            Kind::Double => float()?.to_bits(),
            Kind::String | Kind::Pointer if value.is_nil() => 0,
            Kind::String | Kind::Pointer => {
                within(0, u64::MAX.into()).map_err(|_| "a String, a ByteArray, an ExternalAddress or nil")?
            }
            Kind::Structure(size) => {
                let bytes = value.as_instance(known::BYTE_ARRAY).and_then(|it| it.bytes());
                let bytes = bytes.filter(|it| it.len() == size);
                return bytes.map(<[u8]>::to_vec).ok_or_else(|| format!("a structure of {size} bytes"));
            }
        };
        Ok(bits.to_le_bytes().to_vec())
    }

    /// # Safety
    /// If this is `String`, the bytes must be null or the address of text that ends in a zero.
    pub(super) unsafe fn read(self, bytes: Vec<u8>) -> Reading {
        let address = word_of(&bytes) as usize;
        if self != Kind::String || address == 0 {
            return Reading::Bytes(self, bytes);
        }
        // SAFETY: the caller's.
        let text = unsafe { CStr::from_ptr(std::ptr::with_exposed_provenance(address)) };
        // Text that is not UTF-8 may be a file's name, which must go back to the system as it came.
        let raw = || crate::os_text::decode(OsStr::from_bytes(text.to_bytes()));
        Reading::Text(text.to_str().map_or_else(|_| raw(), String::from))
    }

    pub(super) fn object_of(self, worker: &Worker, bytes: &[u8]) -> Option<Value> {
        let bits = word_of(bytes);
        let number =
            |n: i128| i64::try_from(n).ok().and_then(Value::int).or_else(|| new_integer(worker, n.into()));
        match self {
            Kind::Void | Kind::String => Some(Value::NIL),
            Kind::Bool => Some((bits as u8 != 0).into()),
            Kind::Signed(width) => number(((bits as i64) << (64 - width) >> (64 - width)).into()),
            Kind::Unsigned(width) => number((bits << (64 - width) >> (64 - width)).into()),
            Kind::Float => Some(worker.new_float(f32::from_bits(bits as u32).into())),
            Kind::Double => Some(worker.new_float(f64::from_bits(bits))),
            Kind::Pointer => number(bits.into()),
            Kind::Structure(_) => Some(worker.new_bytes(known::BYTE_ARRAY, bytes)),
        }
    }
}

/// A value from C that no longer depends on C's memory.
pub(super) enum Reading {
    Bytes(Kind, Vec<u8>),
    Text(String),
}

impl Reading {
    pub(super) fn to_object(&self, worker: &Worker) -> Option<Value> {
        match self {
            Reading::Bytes(kind, bytes) => kind.object_of(worker, bytes),
            Reading::Text(text) => Some(worker.new_string(text)),
        }
    }
}

pub(super) struct Type {
    pub(super) kind: Kind,
    pub(super) shape: Shape,
}

impl Type {
    /// A scalar is a Symbol. A structure is an Array of its size, and then the offset and Symbol of each scalar.
    fn described(description: Value) -> Option<Type> {
        let Some(parts) = description.array_values() else {
            let kind = Kind::named(description)?;
            let shape = Shape { size: WORD, scalars: vec![kind.scalar_at(0)] };
            return Some(Type { kind, shape: if kind == Kind::Void { Shape::default() } else { shape } });
        };
        let (size, fields) = parts.split_first()?;
        let size = size.as_size().filter(|size| (1..=LARGEST_STRUCTURE).contains(size))?;
        let scalar = |field: &[Value]| {
            let scalar = Kind::named(*field.get(1)?)?.scalar_at(field[0].as_size()?);
            (scalar.size > 0 && scalar.offset + scalar.size <= size).then_some(scalar)
        };
        let scalars = fields.chunks(2).map(scalar).collect::<Option<_>>()?;
        Some(Type { kind: Kind::Structure(size), shape: Shape { size, scalars } })
    }
}

pub(super) struct Signature {
    pub(super) result: Type,
    pub(super) parameters: Vec<Type>,
}

impl Signature {
    /// From an Array of types, with the result's first.
    pub(super) fn described(types: Value) -> Option<Signature> {
        let mut types = types.as_instance(known::ARRAY)?.values().map(Type::described);
        Some(Signature { result: types.next()??, parameters: types.collect::<Option<_>>()? })
    }

    pub(super) fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.parameters.iter().map(|it| &it.shape)
    }
}
