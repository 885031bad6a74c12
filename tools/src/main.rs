//! The `weft` command.

/// Made from `image/library` by `build.rs`.
static BASE_IMAGE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/base.image"));

fn main() {
    std::process::exit(weft::main(std::env::args_os().collect(), BASE_IMAGE));
}
