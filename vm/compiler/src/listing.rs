//! Literals and method code as text.

use crate::{Compiled, Literal};
use std::fmt;

fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}

fn spaced<T: ToString>(items: &[T]) -> String {
    items.iter().map(T::to_string).collect::<Vec<_>>().join(" ")
}

/// Two literals other than blocks print alike only if they are the same.
impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Literal::Nil => write!(f, "nil"),
            Literal::Boolean(value) => write!(f, "{value}"),
            Literal::Integer(value) => write!(f, "{value}"),
            Literal::Float(value) => write!(f, "{value:?}"),
            Literal::Fraction { numerator, denominator } => write!(f, "{numerator}/{denominator}"),
            Literal::ScaledDecimal { numerator, denominator, scale } => {
                write!(f, "{numerator}/{denominator}s{scale}")
            }
            Literal::Character(value) => write!(f, "${value}"),
            Literal::String(text) => f.write_str(&quoted(text)),
            Literal::Symbol(name) if name.is_empty() || name.contains([' ', '\'', '(', ')', '[']) => {
                write!(f, "#{}", quoted(name))
            }
            Literal::Symbol(name) => write!(f, "#{name}"),
            Literal::ByteArray(bytes) => write!(f, "#[{}]", spaced(bytes)),
            Literal::Array(elements) => write!(f, "#({})", spaced(elements)),
            Literal::Binding(name) => write!(f, "<{name}>"),
            Literal::Block(block) => write!(f, "[{}]", spaced(&block.body.captures)),
        }
    }
}

/// One operation a line, with literals in place of their indices. A block is shown as the locals that
/// it captures, and its own code follows, indented.
impl fmt::Display for Compiled {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (index, op) in self.body.ops.iter().enumerate() {
            match op.literal().and_then(|literal| self.literals.get(literal as usize)) {
                None => writeln!(f, "{index} {op}")?,
                Some(literal) => {
                    writeln!(f, "{index} {} {literal}", op.name())?;
                    if let Literal::Block(block) = literal {
                        block.to_string().lines().try_for_each(|line| writeln!(f, "    {line}"))?;
                    }
                }
            }
        }
        Ok(())
    }
}
