//! The `weft` command.

fn main() {
    std::process::exit(weft::main(std::env::args_os().collect()));
}
