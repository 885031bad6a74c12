//! The sizes of this executable's own functions, from its ELF symbol table.

const SYMBOL_TABLE: usize = 2;
const FUNCTION: u8 = 2;
const SECTION_BYTES: usize = 64;
const SYMBOL_BYTES: usize = 24;

fn number(bytes: &[u8], at: usize, width: usize) -> Option<usize> {
    Some(bytes.get(at..)?.get(..width)?.iter().rfold(0, |sum, &byte| sum << 8 | usize::from(byte)))
}

/// Of the function that has `name` in its mangled name. None if the executable is stripped, or no 64-bit ELF.
pub fn size_of_function(name: &str) -> Option<usize> {
    let file = std::fs::read(std::env::current_exe().ok()?)
        .ok()
        .filter(|file| file.starts_with(b"\x7fELF\x02\x01"))?;
    let headers = file.get(number(&file, 0x28, 8)?..)?.chunks_exact(SECTION_BYTES);
    let sections: Vec<&[u8]> = headers.take(number(&file, 0x3c, 2)?).collect();
    let contents = |section: &[u8]| file.get(number(section, 0x18, 8)?..)?.get(..number(section, 0x20, 8)?);
    let table = sections.iter().find(|section| number(section, 4, 4) == Some(SYMBOL_TABLE))?;
    let names = contents(sections.get(number(table, 0x28, 4)?)?)?;
    contents(table)?.chunks_exact(SYMBOL_BYTES).filter(|symbol| symbol[4] & 15 == FUNCTION).find_map(
        |symbol| {
            let mangled = std::ffi::CStr::from_bytes_until_nul(names.get(number(symbol, 0, 4)?..)?).ok()?;
            mangled.to_str().ok()?.contains(name).then(|| number(symbol, 16, 8))?
        },
    )
}
