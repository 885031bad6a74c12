//! The System V convention of x86-64.
//!
//! A value of up to two words goes in registers: a word that holds only floats in a float register, any other in an
//! integer register. One that is larger, is misaligned, or does not fit in the registers left goes whole on the
//! stack. A result of the first two sorts is written to memory whose address is a hidden first argument.

use super::{Handler, Shape, THUNK_SIZE, WORD, word_of};
use std::arch::{asm, naked_asm};

const INTEGER_REGISTERS: usize = 6;
const FLOAT_REGISTERS: usize = 8;

/// The integer registers and then the float ones, in the order in which arguments fill them. A result's registers
/// take the first two places of each sort.
type Registers = [u64; INTEGER_REGISTERS + FLOAT_REGISTERS];

/// How many registers of each sort have been given out.
#[derive(Clone, Copy, Default)]
struct Allocator {
    integers: usize,
    floats: usize,
}

impl Allocator {
    fn for_arguments(result: &Shape) -> Allocator {
        Allocator { integers: Allocator::default().take(result).is_none().into(), floats: 0 }
    }

    /// The place in `Registers` of each word of a value, or None if the value goes in memory.
    fn take(&mut self, shape: &Shape) -> Option<Vec<usize>> {
        if shape.size > 2 * WORD || shape.scalars.iter().any(|it| !it.offset.is_multiple_of(it.size)) {
            return None;
        }
        let mut after = *self;
        let place = |word| {
            let is_float = shape.scalars.iter().filter(|it| it.offset / WORD == word).all(|it| it.is_float);
            let (used, first, count) = match is_float {
                true => (&mut after.floats, INTEGER_REGISTERS, FLOAT_REGISTERS),
                false => (&mut after.integers, 0, INTEGER_REGISTERS),
            };
            *used += 1;
            (*used <= count).then_some(first + *used - 1)
        };
        let places = (0..shape.size.div_ceil(WORD)).map(place).collect::<Option<_>>()?;
        *self = after;
        Some(places)
    }
}

fn scatter(bytes: &[u8], places: &[usize], registers: &mut Registers) {
    for (word, &place) in bytes.chunks(WORD).zip(places) {
        registers[place] = word_of(word);
    }
}

fn gather(size: usize, places: &[usize], registers: &Registers) -> Vec<u8> {
    places.iter().flat_map(|&place| registers[place].to_le_bytes()).take(size).collect()
}

/// Variadic functions take their arguments as others do.
///
/// # Safety
/// `function` must have such arguments and such a result, and calling it with these must be sound.
pub(in crate::foreign) unsafe fn call<'a>(
    function: usize,
    arguments: impl Iterator<Item = (&'a Shape, &'a [u8])>,
    result: &Shape,
) -> Result<Vec<u8>, &'static str> {
    let (mut registers, mut stack) = (Registers::default(), Vec::new());
    let result_places = Allocator::default().take(result);
    let mut memory = Vec::new();
    if result_places.is_none() {
        memory.resize(result.size.div_ceil(size_of::<u128>()), 0u128);
        registers[0] = memory.as_mut_ptr().expose_provenance() as u64;
    }
    let mut allocator = Allocator::for_arguments(result);
    for (shape, bytes) in arguments {
        match allocator.take(shape) {
            Some(places) => scatter(bytes, &places, &mut registers),
            None => stack.extend(bytes.chunks(WORD).map(word_of)),
        }
    }
    // SAFETY: the caller's.
    unsafe { jump(function, &mut registers, stack) };
    Ok(match result_places {
        Some(places) => gather(result.size, &places, &registers),
        None => memory.iter().flat_map(|it| it.to_le_bytes()).take(result.size).collect(),
    })
}

/// # Safety
/// As for `call`.
unsafe fn jump(function: usize, registers: &mut Registers, mut stack: Vec<u64>) {
    // The stack must be aligned to two words at a call.
    stack.resize(stack.len().next_multiple_of(2), 0);
    let [rdi, rsi, rdx, rcx, r8, r9, xmm0, xmm1, xmm2, xmm3, xmm4, xmm5, xmm6, xmm7] = *registers;
    // SAFETY: the caller's. The function preserves r12, from which the stack pointer is restored.
    unsafe {
        asm!(
            "mov r12, rsp",
            "jmp 3f",
            "2:",
            "push qword ptr [r10 + r13 * 8]",
            "3:",
            "sub r13, 1",
            "jae 2b",
            "call r11",
            "mov rsp, r12",
            in("r11") function, in("r10") stack.as_ptr(), inout("r13") stack.len() => _, out("r12") _,
            // A variadic function is told how many float registers it may have to save.
            inout("rax") FLOAT_REGISTERS as u64 => registers[0],
            in("rdi") rdi, in("rsi") rsi, inout("rdx") rdx => registers[1], in("rcx") rcx, in("r8") r8, in("r9") r9,
            inout("xmm0") xmm0 => registers[INTEGER_REGISTERS],
            inout("xmm1") xmm1 => registers[INTEGER_REGISTERS + 1],
            in("xmm2") xmm2, in("xmm3") xmm3, in("xmm4") xmm4, in("xmm5") xmm5, in("xmm6") xmm6, in("xmm7") xmm7,
            clobber_abi("C"),
        );
    }
}

/// A call from C, as `enter` lays it out.
#[repr(C)]
pub(in crate::foreign) struct Incoming {
    registers: Registers,
    stack: *const u8,
}

impl Incoming {
    /// # Safety
    /// C must have passed such arguments, and expect such a result.
    pub(in crate::foreign) unsafe fn arguments<'a>(
        &self,
        shapes: impl Iterator<Item = &'a Shape>,
        result: &Shape,
    ) -> Vec<Vec<u8>> {
        let (mut allocator, mut stack) = (Allocator::for_arguments(result), self.stack);
        let read = |shape: &Shape| match allocator.take(shape) {
            Some(places) => gather(shape.size, &places, &self.registers),
            None => {
                let start = stack;
                stack = stack.wrapping_add(shape.size.next_multiple_of(WORD));
                // SAFETY: the caller's.
                unsafe { std::slice::from_raw_parts(start, shape.size) }.to_vec()
            }
        };
        shapes.map(read).collect()
    }

    /// # Safety
    /// C must expect a result of this shape, and `bytes` must be of its size.
    pub(in crate::foreign) unsafe fn answer(&mut self, shape: &Shape, bytes: &[u8]) {
        match Allocator::default().take(shape) {
            Some(places) => scatter(bytes, &places, &mut self.registers),
            None => {
                // The hidden argument stays in its place, since it is also the result.
                let memory = std::ptr::with_exposed_provenance_mut(self.registers[0] as usize);
                // SAFETY: the caller's.
                unsafe { std::ptr::copy_nonoverlapping(bytes.as_ptr(), memory, bytes.len()) };
            }
        }
    }
}

/// Code that works at any address.
pub(in crate::foreign) fn thunk(handler: Handler, data: usize) -> Result<[u8; THUNK_SIZE], &'static str> {
    let code = [
        &[0x49, 0xba][..], // mov r10, data
        &data.to_le_bytes(),
        &[0x49, 0xbb], // mov r11, handler
        &(handler as usize).to_le_bytes(),
        &[0x48, 0xb8], // mov rax, enter
        &(enter as *const () as usize).to_le_bytes(),
        &[0xff, 0xe0], // jmp rax
    ];
    code.concat().try_into().map_err(|_| "a thunk has the wrong size")
}

/// Builds an `Incoming`, gives it to the handler in r11 with the data in r10, and returns the result in it.
#[unsafe(naked)]
unsafe extern "C" fn enter() {
    // Fifteen words and the return address leave the stack aligned.
    naked_asm!(
        "sub rsp, 120",
        "mov [rsp], rdi",
        "mov [rsp + 8], rsi",
        "mov [rsp + 16], rdx",
        "mov [rsp + 24], rcx",
        "mov [rsp + 32], r8",
        "mov [rsp + 40], r9",
        ".irp n, 0, 1, 2, 3, 4, 5, 6, 7",
        "movq [rsp + 48 + 8 * \\n], xmm\\n",
        ".endr",
        "lea rax, [rsp + 128]",
        "mov [rsp + 112], rax",
        "mov rdi, r10",
        "mov rsi, rsp",
        "call r11",
        "mov rax, [rsp]",
        "mov rdx, [rsp + 8]",
        "movq xmm0, [rsp + 48]",
        "movq xmm1, [rsp + 56]",
        "add rsp, 120",
        "ret",
    )
}
