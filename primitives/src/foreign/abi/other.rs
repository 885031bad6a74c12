//! A processor with no module of its own: on AArch64 Linux functions of scalars, and elsewhere nothing.
//!
//! There integers and floats fill two separate rows of eight registers, the rest take a word of stack each, and the
//! caller removes them. A function ignores what it does not expect. So one type that fills every register and some
//! stack can call any function of scalars, variadic or not.

use super::{Handler, Shape, THUNK_SIZE, WORD, word_of};

const REGISTERS: usize = 8;
const STACK_WORDS: usize = 12;

fn is_float(shape: &Shape) -> Result<bool, &'static str> {
    match shape.scalars[..] {
        [] => Ok(false),
        [only] if only.offset == 0 && shape.size <= WORD && only.size <= shape.size => Ok(only.is_float),
        _ => Err("structures by value need Linux on x86-64"),
    }
}

/// # Safety
/// `function` must have such arguments and such a result, and calling it with these must be sound.
pub(in crate::foreign) unsafe fn call<'a>(
    function: usize,
    arguments: impl Iterator<Item = (&'a Shape, &'a [u8])>,
    result: &Shape,
) -> Result<Vec<u8>, &'static str> {
    if !cfg!(all(target_os = "linux", target_arch = "aarch64")) {
        return Err("C calls need Linux on x86-64 or AArch64");
    }
    let (mut words, mut floats, mut stack) = (Vec::new(), Vec::new(), Vec::new());
    for (shape, bytes) in arguments {
        let row = if is_float(shape)? { &mut floats } else { &mut words };
        (if row.len() < REGISTERS { row } else { &mut stack }).push(word_of(bytes));
    }
    if stack.len() > STACK_WORDS {
        return Err("there are too many arguments");
    }
    words.resize(REGISTERS, 0);
    words.append(&mut stack);
    let w = std::array::from_fn(|index| words.get(index).copied().unwrap_or(0));
    let f = std::array::from_fn(|index| floats.get(index).copied().map_or(0.0, f64::from_bits));
    let answers_float = is_float(result)?;
    // SAFETY: the caller's.
    let bits =
        unsafe { if answers_float { jump::<f64>(function, w, f).to_bits() } else { jump(function, w, f) } };
    Ok(bits.to_le_bytes()[..result.size].to_vec())
}

/// # Safety
/// As for `call`, and `T` is `u64` or `f64`.
unsafe fn jump<T>(function: usize, w: [u64; REGISTERS + STACK_WORDS], f: [f64; REGISTERS]) -> T {
    // SAFETY: by the module's comment, and the contract of `call`.
    unsafe {
        let function = std::mem::transmute::<usize, unsafe extern "C" fn(u64, ...) -> T>(function);
        function(
            w[0], f[0], f[1], f[2], f[3], f[4], f[5], f[6], f[7], w[1], w[2], w[3], w[4], w[5], w[6], w[7],
            w[8], w[9], w[10], w[11], w[12], w[13], w[14], w[15], w[16], w[17], w[18], w[19],
        )
    }
}

/// There is no thunk, so no call comes in.
pub(in crate::foreign) enum Incoming {}

impl Incoming {
    pub(in crate::foreign) unsafe fn arguments<'a>(
        &self,
        _: impl Iterator<Item = &'a Shape>,
        _: &Shape,
    ) -> Vec<Vec<u8>> {
        match *self {}
    }

    pub(in crate::foreign) unsafe fn answer(&mut self, _: &Shape, _: &[u8]) {
        match *self {}
    }
}

pub(in crate::foreign) fn thunk(_: Handler, _: usize) -> Result<[u8; THUNK_SIZE], &'static str> {
    Err("callbacks need Linux on x86-64")
}
