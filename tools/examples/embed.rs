//! Pricing rules in Smalltalk, called from Rust: `cargo run --example embed`

use std::io::{self, Write};
use weft::{Error, Vm};

const RULES: &str = include_str!("pricing.st");

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn main() -> Outcome {
    quote(&mut io::stdout())
}

pub fn quote(output: &mut impl Write) -> Outcome {
    // Each shop has a VM of its own, so a change to one's rules leaves the other's alone.
    let (mut north, mut south) = (Vm::new()?, Vm::new()?);
    north.load_source("pricing.st", RULES)?;
    south.load_source("pricing.st", RULES)?;
    south.eval("Pricing class >> bulkDiscount [ ^ 25 ]")?;

    let total = "[ :cents :count | Pricing totalFor: count at: cents ]";
    for (name, shop) in [("north", &mut north), ("south", &mut south)] {
        let cents: i64 = shop.call(total, [250.into(), 12.into()])?.try_into()?;
        writeln!(output, "{name}: {cents}")?;
    }
    match north.call(total, [250.into(), (-1).into()]) {
        Err(Error::Exception { message, .. }) => writeln!(output, "refused: {message}")?,
        other => writeln!(output, "accepted: {:?}", other?)?,
    }
    Ok(())
}
