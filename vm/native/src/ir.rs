//! The intermediate form: blocks of machine-like instructions in SSA, with block parameters.
//!
//! A graph has several entries: the start, and one after each real send. No variable lives across a send,
//! since by then everything is on the tagged stack. The builder has already made every check explicit and
//! left out those that it could prove.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Var(pub(crate) u32);

pub(crate) type BlockId = usize;
pub(crate) type ExitId = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Repr {
    /// A tagged value, an address or a raw integer.
    Word,
    Float,
    Flag,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operand {
    Var(Var),
    /// An immediate value or a raw integer. As a flag, zero or one.
    Bits(u64),
    /// The address of something of the runtime's.
    Address(usize),
    /// One of the code's constant objects.
    Root(u32),
    /// The address of the outermost Context, plus so many bytes.
    Base(isize),
    Worker,
    /// For a register that the next word does not read.
    Unread,
    /// The address at which an entry block is entered.
    Entry(BlockId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Register {
    Sp,
    Context,
    Extra,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Width {
    Byte,
    Half,
    Word,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum IntOp {
    Add,
    Subtract,
    Multiply,
    /// The divisor is neither zero nor minus one.
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    RotateRight,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FloatOp {
    Add,
    Subtract,
    Multiply,
    Divide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    Unequal,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    /// Less, as unsigned integers.
    Below,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Conversion {
    IntToFloat,
    FloatToInt,
    BitsToFloat,
    SquareRoot,
    Magnitude,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Inst {
    /// Only in an entry block.
    Register(Register),
    Load(Width, Operand, i32),
    Store {
        width: Width,
        base: Operand,
        offset: i32,
        value: Operand,
    },
    Int(IntOp, Operand, Operand),
    /// An addition, subtraction or multiplication whose overflow may be asked for.
    Checked(IntOp, Operand, Operand),
    Overflowed(Operand),
    Compare(Relation, Operand, Operand),
    Float(FloatOp, Operand, Operand),
    CompareFloats(Relation, Operand, Operand),
    Convert(Conversion, Operand),
    Select(Operand, Operand, Operand),
    /// A raw Float as a value, boxed if need be.
    Tag(Operand),
    /// The raw form of a Float of either kind. Anything else takes the exit.
    Untag(Operand, Option<ExitId>),
    /// A young object of so many bytes, which are to be filled in before the next poll.
    Allocate(Operand),
    /// Stores a value into each word of an object from one byte offset up to another.
    Fill {
        object: Operand,
        from: i32,
        to: Operand,
        value: Operand,
    },
    /// The write barrier, before `value` is stored at `base + offset`, which is in `object`.
    Barrier {
        object: Operand,
        base: Operand,
        offset: i32,
        value: Operand,
    },
    /// Takes the exit unless the flag is as expected.
    Guard(Operand, bool, ExitId),
    /// Lets the collector run if it wants to, and then reads these variables again from their words of stack.
    Poll(ExitId, Vec<(Var, isize)>),
    /// Calls a routine of the runtime that moves no object, with the worker and these.
    Call(usize, Vec<Operand>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum End {
    #[default]
    Unfinished,
    Jump(BlockId, Vec<Operand>),
    Branch(Operand, BlockId, BlockId),
    Exit(ExitId),
    /// Jumps to a word, with the registers `pc`, `sp`, `context` and `extra`.
    Continue(Operand, [Operand; 4]),
    /// The same, for a send that will come back to this entry block.
    Send(Operand, [Operand; 4], BlockId),
}

/// How an entry block is come to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    /// The outermost Context is at this register plus so many bytes.
    pub(crate) base: (Register, isize),
    /// See `MachineCode::resumption_byte`.
    pub(crate) resumption: u8,
}

#[derive(Default)]
pub(crate) struct Block {
    pub(crate) entry: Option<Entry>,
    pub(crate) parameters: Vec<Var>,
    pub(crate) insts: Vec<(Var, Inst)>,
    pub(crate) end: End,
    pub(crate) is_cold: bool,
}

/// What native code stores before it leaves. The runtime's exit of the same number does the rest.
pub(crate) struct Exit {
    /// By offset in words from the outermost Context.
    pub(crate) stores: Vec<(isize, Operand)>,
    /// The offset of the innermost Context.
    pub(crate) context: isize,
    pub(crate) op: u32,
}

/// Block zero is the start.
#[derive(Default)]
pub(crate) struct Graph {
    pub(crate) blocks: Vec<Block>,
    pub(crate) reprs: Vec<Repr>,
    pub(crate) exits: Vec<Exit>,
}

impl Inst {
    /// Not counting those of its exit, or what a poll reads again.
    pub(crate) fn operands(&self) -> Vec<Operand> {
        match *self {
            Inst::Register(_) | Inst::Poll(..) => vec![],
            Inst::Load(_, a, _) | Inst::Overflowed(a) | Inst::Convert(_, a) | Inst::Tag(a) => vec![a],
            Inst::Untag(a, _) | Inst::Allocate(a) | Inst::Guard(a, ..) => vec![a],
            Inst::Store { base: a, value: b, .. } | Inst::Int(_, a, b) | Inst::Checked(_, a, b) => vec![a, b],
            Inst::Compare(_, a, b) | Inst::Float(_, a, b) | Inst::CompareFloats(_, a, b) => vec![a, b],
            Inst::Select(a, b, c) | Inst::Fill { object: a, to: b, value: c, .. } => vec![a, b, c],
            Inst::Barrier { object, base, value, .. } => vec![object, base, value],
            Inst::Call(_, ref arguments) => arguments.clone(),
        }
    }

    pub(crate) fn exit(&self) -> Option<ExitId> {
        match *self {
            Inst::Untag(_, exit) => exit,
            Inst::Guard(_, _, exit) | Inst::Poll(exit, _) => Some(exit),
            _ => None,
        }
    }

    /// None if it has no result.
    pub(crate) fn repr(&self) -> Option<Repr> {
        match self {
            Inst::Store { .. }
            | Inst::Fill { .. }
            | Inst::Barrier { .. }
            | Inst::Guard(..)
            | Inst::Poll(..) => None,
            Inst::Overflowed(_) | Inst::Compare(..) | Inst::CompareFloats(..) => Some(Repr::Flag),
            Inst::Convert(Conversion::FloatToInt, _) => Some(Repr::Word),
            Inst::Float(..) | Inst::Convert(..) | Inst::Untag(..) => Some(Repr::Float),
            _ => Some(Repr::Word),
        }
    }
}

impl End {
    pub(crate) fn successors(&self) -> Vec<BlockId> {
        match *self {
            End::Jump(target, _) => vec![target],
            End::Branch(_, yes, no) => vec![yes, no],
            _ => vec![],
        }
    }

    /// Not counting a jump's arguments, or those of an exit.
    pub(crate) fn operands(&self) -> Vec<Operand> {
        match *self {
            End::Branch(flag, ..) => vec![flag],
            End::Continue(word, registers) | End::Send(word, registers, _) => {
                [&[word], &registers[..]].concat()
            }

            _ => vec![],
        }
    }
}

impl Graph {
    pub(crate) fn repr(&self, operand: Operand) -> Repr {
        match operand {
            Operand::Var(var) => self.reprs[var.0 as usize],
            _ => Repr::Word,
        }
    }

    /// The blocks that can be reached, each after all that dominate it.
    pub(crate) fn order(&self) -> Vec<BlockId> {
        let mut is_reached = vec![false; self.blocks.len()];
        let mut pending = vec![0];
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut is_reached[id], true) {
                pending.extend(self.blocks[id].end.successors());
                if let End::Continue(Operand::Entry(next), _) | End::Send(.., next) = self.blocks[id].end {
                    pending.push(next);
                }
            }
        }
        // The builder makes a block only from one that it has made before.
        (0..self.blocks.len()).filter(|&id| is_reached[id]).collect()
    }
}

impl fmt::Display for Operand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Operand::Var(var) => write!(f, "v{}", var.0),
            Operand::Bits(bits) if (bits as i64).unsigned_abs() < 1 << 20 => write!(f, "{}", bits as i64),
            Operand::Bits(bits) => write!(f, "{bits:#x}"),
            Operand::Address(_) => write!(f, "@"),
            Operand::Root(index) => write!(f, "root{index}"),
            Operand::Base(bytes) => write!(f, "base{bytes:+}"),
            Operand::Worker => write!(f, "worker"),
            Operand::Unread => write!(f, "_"),
            Operand::Entry(block) => write!(f, "&b{block}"),
        }
    }
}

fn list(operands: impl IntoIterator<Item = Operand>) -> String {
    operands.into_iter().map(|operand| operand.to_string()).collect::<Vec<_>>().join(", ")
}

impl fmt::Display for Inst {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = match self {
            Inst::Register(register) => return write!(f, "{register:?}"),
            Inst::Load(width, base, offset) => return write!(f, "{width:?}[{base}, {offset}]"),
            Inst::Store { width, base, offset, value } => {
                return write!(f, "{width:?}[{base}, {offset}] := {value}");
            }
            Inst::Int(op, ..) => format!("{op:?}"),
            Inst::Checked(op, ..) => format!("Checked{op:?}"),
            Inst::Compare(relation, ..) => format!("{relation:?}"),
            Inst::Float(op, ..) => format!("Float{op:?}"),
            Inst::CompareFloats(relation, ..) => format!("Float{relation:?}"),
            Inst::Convert(conversion, _) => format!("{conversion:?}"),
            Inst::Guard(_, false, _) => "GuardNot".into(),
            other => format!("{other:?}").chars().take_while(char::is_ascii_alphabetic).collect(),
        };
        write!(f, "{}", format!("{name} {}", list(self.operands())).trim_end())?;
        self.exit().map_or(Ok(()), |exit| write!(f, " else exit{exit}"))
    }
}

impl fmt::Display for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut exits = std::collections::BTreeSet::new();
        for (id, block) in self.order().into_iter().map(|id| (id, &self.blocks[id])) {
            let parameters = list(block.parameters.iter().map(|&var| Operand::Var(var)));
            writeln!(f, "{}b{id}({parameters}):", if block.entry.is_some() { "chunk " } else { "" })?;
            for (var, inst) in &block.insts {
                exits.extend(inst.exit());
                writeln!(f, "    {}{inst}", inst.repr().map_or(String::new(), |_| format!("v{} = ", var.0)))?;
            }
            match &block.end {
                End::Unfinished => writeln!(f, "    Unfinished"),
                End::Jump(target, arguments) => {
                    writeln!(f, "    Jump b{target}({})", list(arguments.iter().copied()))
                }
                End::Branch(flag, yes, no) => writeln!(f, "    Branch {flag} ? b{yes} : b{no}"),
                End::Exit(exit) => {
                    exits.insert(*exit);
                    writeln!(f, "    Exit exit{exit}")
                }
                End::Send(word, registers, next) => {
                    writeln!(f, "    Send {word}({}) then b{next}", list(*registers))
                }

                End::Continue(word, registers) => writeln!(f, "    Continue {word}({})", list(*registers)),
            }?;
        }
        exits.into_iter().try_for_each(|id| {
            let stores = list(self.exits[id].stores.iter().map(|&(_, value)| value));
            writeln!(f, "exit{id}: to operation {} with ({stores})", self.exits[id].op)
        })
    }
}
