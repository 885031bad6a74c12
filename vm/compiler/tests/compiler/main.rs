//! The compiler, from outside. After a deliberate change, rewrite the snapshots with
//! `INSTA_UPDATE=always cargo test -p weft-compiler`, and read their diff.

mod errors;
mod listings;
mod literals;
mod method_code;
mod syntax;

use weft_compiler::{Method, SyntaxError, Undeclared};

/// Compiles for a class with the instance variables `left` and `right`.
fn method(source: &str) -> Result<Method, SyntaxError> {
    weft_compiler::compile_method(source, &["left", "right"])
}

fn script(source: &str) -> Result<Method, SyntaxError> {
    weft_compiler::compile_script(source, &[""; 0], Undeclared::Temporaries)
}

/// Short strings of tokens in a seeded random order.
fn soups(tokens: &[&str]) -> impl Iterator<Item = String> {
    let mut seed = 1u64;
    let mut next = move |bound: usize| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (seed >> 33) as usize % bound
    };
    std::iter::repeat_with(move || {
        (0..next(10)).map(|_| tokens[next(tokens.len())]).collect::<Vec<_>>().join(" ")
    })
}
