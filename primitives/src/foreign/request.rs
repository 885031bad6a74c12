//! One call of a C function, checked and copied out of the heap.

use super::abi;
use super::buffers::Buffers;
use super::types::{Reading, Signature};
use nix::errno::Errno;
use weft_runtime::{Value, known};

pub(super) struct Request {
    signature: Signature,
    arguments: Vec<Vec<u8>>,
}

pub(super) struct Outcome {
    pub(super) result: Reading,
    pub(super) errno: i32,
}

impl Request {
    /// From Arrays of the types, the values and their names. The buffers must outlive the request.
    pub(super) fn new(types: Value, values: Value, names: Value) -> Result<(Request, Buffers), String> {
        let signature =
            Signature::described(types).ok_or("a structure is empty, or too large to pass by value")?;
        let values = values.as_instance(known::ARRAY).filter(|it| it.len() == signature.parameters.len());
        let values = values.ok_or("the arguments do not match the parameters")?;
        let (mut buffers, mut arguments) = (Buffers::default(), Vec::new());
        for (index, (parameter, value)) in signature.parameters.iter().zip(values.values()).enumerate() {
            let address =
                if parameter.kind.is_pointer() { buffers.address_for(values, index) } else { Ok(None) };
            let bytes = address.map_err(String::from).and_then(|address| match address {
                Some(address) => Ok(address.to_le_bytes().to_vec()),
                None => parameter.kind.bytes_of(value),
            });
            let name = || names.as_instance(known::ARRAY)?.element(index)?.as_text();
            arguments
                .push(bytes.map_err(|wanted| format!("{} must be {wanted}", name().unwrap_or_default()))?);
        }
        Ok((Request { signature, arguments }, buffers))
    }

    /// May block.
    pub(super) fn perform(&self, function: usize) -> Result<Outcome, &'static str> {
        let (signature, result) = (&self.signature, &self.signature.result);
        let arguments = signature.shapes().zip(self.arguments.iter().map(Vec::as_slice));
        Errno::clear();
        // SAFETY: by the contract of `foreign`.
        let bytes = unsafe { abi::call(function, arguments, &result.shape) }?;
        let errno = Errno::last_raw();
        // SAFETY: by the contract of `foreign`. The buffers, into which the result may point, are still there.
        Ok(Outcome { result: unsafe { result.kind.read(bytes) }, errno })
    }
}
