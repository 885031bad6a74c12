//! The values that pass between Rust and Smalltalk.

use super::Error;
use weft_primitives::Datum;

/// A copy of a Smalltalk object. It holds no reference into a VM, so it may outlive one or go to another.
///
/// `From` makes one of a Rust value, and `TryFrom` goes back.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// `nil`.
    Nil,
    /// `true` or `false`.
    Boolean(bool),
    /// An Integer that fits.
    Integer(i64),
    /// A Float.
    Float(f64),
    /// A String. A Symbol or a Character comes out as one too.
    String(String),
    /// A ByteArray.
    Bytes(Vec<u8>),
    /// An Array.
    Array(Vec<Value>),
    /// Any other object, by the name of its class. It cannot be passed back.
    Other(String),
}

macro_rules! same_variants {
    ($name:ident: $from:ident => $to:ident) => {
        impl Value {
            pub(super) fn $name(value: $from) -> $to {
                match value {
                    $from::Nil => $to::Nil,
                    $from::Boolean(truth) => $to::Boolean(truth),
                    $from::Integer(n) => $to::Integer(n),
                    $from::Float(x) => $to::Float(x),
                    $from::String(text) => $to::String(text),
                    $from::Bytes(bytes) => $to::Bytes(bytes),
                    $from::Array(elements) => $to::Array(elements.into_iter().map(Value::$name).collect()),
                    $from::Other(class) => $to::Other(class),
                }
            }
        }
    };
}

same_variants!(of_datum: Datum => Value);
same_variants!(into_datum: Value => Datum);

macro_rules! into_value {
    ($($type:ty => $variant:ident),*) => {$(
        impl From<$type> for Value {
            fn from(value: $type) -> Value {
                Value::$variant(value.into())
            }
        }
    )*};
}

into_value!(bool => Boolean, i32 => Integer, u32 => Integer, i64 => Integer, f64 => Float);
into_value!(&str => String, String => String, &[u8] => Bytes);

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(elements: Vec<T>) -> Value {
        Value::Array(elements.into_iter().map(T::into).collect())
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Value {
        value.map_or(Value::Nil, T::into)
    }
}

fn mismatch(wanted: &str, found: &Value) -> Error {
    let found = match found {
        Value::Array(_) => "Array".into(),
        Value::Bytes(_) => "Bytes".into(),
        other => format!("{other:?}"),
    };
    Error::Conversion(format!("expected {wanted}, found {found}"))
}

macro_rules! from_value {
    ($($variant:ident => $type:ty),*) => {$(
        impl TryFrom<Value> for $type {
            type Error = Error;

            fn try_from(value: Value) -> Result<$type, Error> {
                match value {
                    Value::$variant(inner) => Ok(inner),
                    other => Err(mismatch(stringify!($variant), &other)),
                }
            }
        }
    )*};
}

from_value!(Boolean => bool, Integer => i64, Float => f64, String => String);

impl<T: TryFrom<Value, Error = Error>> TryFrom<Value> for Vec<T> {
    type Error = Error;

    fn try_from(value: Value) -> Result<Vec<T>, Error> {
        match value {
            Value::Array(elements) => elements.into_iter().map(T::try_from).collect(),
            other => Err(mismatch("Array", &other)),
        }
    }
}
