//! Decides whether words may end in tail calls.
//!
//! Stable Rust promises none. LLVM does emit them for our one signature in fully optimised builds, which
//! the `hardware_stack` test checks. Every other build returns to the driver loop after each word.

use std::env;

fn main() {
    println!("cargo::rustc-check-cfg=cfg(tail_calls)");
    let is = |name: &str, values: &[&str]| env::var(name).is_ok_and(|value| values.contains(&value.as_str()));
    let checked = env::var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_some();
    if is("OPT_LEVEL", &["2", "3"]) && is("CARGO_CFG_TARGET_ARCH", &["x86_64"]) && !checked {
        println!("cargo::rustc-cfg=tail_calls");
    }
}
