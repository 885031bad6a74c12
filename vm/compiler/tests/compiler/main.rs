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
