//! From a graph to machine code, through Cranelift.
//!
//! Each chunk is a function, and so is each block at which chunks meet; they are joined by tail calls. But
//! chunks that meet in a loop share one function, so that a loop which seldom makes a real send keeps its
//! variables in registers. A short stub for each such chunk tells the function where to go on.

mod function;
mod instructions;
mod partition;

use crate::ir::{BlockId, Graph};
use cranelift_codegen::binemit::Reloc;
use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::{AbiParam, ExternalName, Function, InstBuilder, Signature, UserFuncName, types};
use cranelift_codegen::isa::{CallConv, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use cranelift_codegen::{Context, FinalizedRelocTarget};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use rustc_hash::FxHashMap;
use weft_runtime::code::MachineCode;

const FUNCTION_ALIGNMENT: usize = 32;
/// The arguments of the trampoline: the routine, and then its own.
const ROUTINE_ARGUMENTS: usize = 4;

/// The addresses that machine code is made with.
#[derive(Clone, Copy, Default)]
pub(crate) struct Addresses {
    pub(crate) native: usize,
    pub(crate) constants: usize,
    /// Calls a routine and keeps every register, so that a rare call costs the usual path nothing.
    pub(crate) trampoline: usize,
}

pub(crate) struct Assembler {
    isa: OwnedTargetIsa,
}

fn signature(convention: CallConv, parameters: usize, results: usize) -> Signature {
    let words = |count| vec![AbiParam::new(types::I64); count];
    Signature { params: words(parameters), returns: words(results), call_conv: convention }
}

/// `mov r9d, number`, which is the sixth argument.
fn select_chunk(bytes: &mut Vec<u8>, number: usize) {
    bytes.extend([0x41, 0xb9].into_iter().chain((number as u32).to_le_bytes()));
}

fn pad(bytes: &mut Vec<u8>, alignment: usize, ahead: usize) {
    const BREAKPOINT: u8 = 0xcc;
    bytes.resize((bytes.len() + ahead).next_multiple_of(alignment) - ahead, BREAKPOINT);
}

impl Assembler {
    /// None where the calling conventions have not been matched with the words'.
    pub(crate) fn for_this_machine() -> Option<Assembler> {
        cfg!(all(target_arch = "x86_64", target_os = "linux")).then_some(())?;
        let mut flags = settings::builder();
        let level = std::env::var("WEFT_OPT").unwrap_or("speed".into());
        let verifies = if cfg!(debug_assertions) { "true" } else { "false" };
        let settings = [
            ("opt_level", level.as_str()),
            ("preserve_frame_pointers", "true"),
            ("enable_verifier", verifies),
            ("unwind_info", "false"),
        ];
        settings.into_iter().try_for_each(|(name, value)| flags.set(name, value)).ok()?;
        Some(Assembler { isa: cranelift_native::builder().ok()?.finish(settings::Flags::new(flags)).ok()? })
    }

    pub(crate) fn trampoline(&self) -> Result<Vec<u8>, String> {
        let own = signature(CallConv::PreserveAll, ROUTINE_ARGUMENTS + 1, 0);
        let mut context = Context::for_function(Function::with_name_signature(UserFuncName::default(), own));
        let mut scratch = FunctionBuilderContext::new();
        let mut builder = FunctionBuilder::new(&mut context.func, &mut scratch);
        let block = builder.create_block();
        builder.append_block_params_for_function_params(block);
        builder.switch_to_block(block);
        let (callee, arguments) = (
            builder.import_signature(signature(CallConv::SystemV, ROUTINE_ARGUMENTS, 0)),
            builder.block_params(block).to_vec(),
        );
        builder.ins().call_indirect(callee, arguments[ROUTINE_ARGUMENTS], &arguments[..ROUTINE_ARGUMENTS]);
        builder.ins().return_(&[]);
        builder.seal_all_blocks();
        builder.finalize(self.isa.frontend_config());
        let code = context
            .compile(&*self.isa, &mut ControlPlane::default())
            .map_err(|error| format!("{:?}", error.inner))?;
        Ok(code.code_buffer().to_vec())
    }

    /// With `listing`, adds the assembly code to it.
    pub(crate) fn assemble(
        &self,
        graph: &Graph,
        addresses: Addresses,
        mut listing: Option<&mut String>,
    ) -> Result<MachineCode, String> {
        let (mut bytes, mut entries, mut references) = (Vec::new(), FxHashMap::default(), Vec::new());
        let (mut context, mut scratch) = (Context::new(), FunctionBuilderContext::new());
        for blocks in partition::functions(graph) {
            let chunks: Vec<_> =
                blocks.iter().filter_map(|&id| Some((id, graph.blocks[id].entry?))).collect();
            context.clear();
            context.set_disasm(listing.is_some());
            function::lower(
                graph,
                &blocks,
                addresses,
                FunctionBuilder::new(&mut context.func, &mut scratch),
                self.isa.frontend_config(),
            );
            context
                .compile(&*self.isa, &mut ControlPlane::default())
                .map_err(|error| format!("{:?}", error.inner))?;
            let code = context.compiled_code().ok_or("there is no code")?;

            // The first chunk's stub, if it needs one, runs on into the function.
            pad(&mut bytes, FUNCTION_ALIGNMENT, if chunks.len() > 1 { 16 } else { 8 });
            bytes.extend(chunks.first().map_or(0, |(_, entry)| entry.resumption).to_le_bytes());
            entries.insert(blocks[0], bytes.len());
            if chunks.len() > 1 {
                select_chunk(&mut bytes, 0);
                bytes.extend([0x66, 0x90]);
            }
            let start = bytes.len();
            bytes.extend(code.code_buffer());
            for (number, &(id, entry)) in chunks.iter().enumerate().skip(1) {
                pad(&mut bytes, 16, 8);
                bytes.extend(entry.resumption.to_le_bytes());
                entries.insert(id, bytes.len());
                select_chunk(&mut bytes, number);
                let distance = start as i32 - (bytes.len() as i32 + 5);
                bytes.extend([0xe9].into_iter().chain(distance.to_le_bytes()));
            }
            for relocation in code.buffer.relocs() {
                let (
                    FinalizedRelocTarget::ExternalName(ExternalName::User(name)),
                    Reloc::X86CallPCRel4 | Reloc::X86PCRel4,
                ) = (&relocation.target, relocation.kind)
                else {
                    return Err(format!("an unexpected relocation: {relocation:?}"));
                };
                references.push((
                    start + relocation.offset as usize,
                    context.func.params.user_named_funcs()[*name].index as BlockId,
                    relocation.addend,
                ));
            }
            listing.iter_mut().for_each(|text| text.push_str(code.vcode.as_deref().unwrap_or_default()));
        }
        for (place, block, addend) in references {
            let distance = entries[&block] as i64 + addend - place as i64;
            bytes[place..place + 4].copy_from_slice(&(distance as i32).to_le_bytes());
        }
        Ok(MachineCode { bytes, entry: entries[&0] })
    }
}
