//! Words must jump to one another, not call. Run with `--release` too: only there do they end in tail calls.

use crate::command::{repository, weft};

/// Each statement runs 100,000 times, so one word that kept even eight bytes would overflow the stack.
#[test]
fn every_word_runs_in_constant_hardware_stack() {
    let program = repository().join("tools/tests/weft/samples/every_word.st");
    let modes: &[&str] =
        if cfg!(debug_assertions) { &["threaded"] } else { &["threaded", "bytecode", "auto"] };
    for mode in modes {
        weft(&["--mode", mode, "--stress", "hardware", program.to_str().unwrap()]).prints("1188\n");
    }
}
