//! Why a command could not start its work, and how the command itself writes.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use weft_image::loader::LoadError;
use weft_image::source::SourceError;

/// A message for standard error. The exit code is 2.
pub struct Failure(pub String);

pub type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    pub fn new(message: impl Display) -> Failure {
        Failure(format!("weft: {message}"))
    }

    /// From messages that start with their own file and line.
    pub fn listing(messages: impl IntoIterator<Item = String>) -> Failure {
        Failure(messages.into_iter().collect::<Vec<_>>().join("\n"))
    }

    pub fn message(&self) -> &str {
        self.0.strip_prefix("weft: ").unwrap_or(&self.0)
    }

    pub fn report(self) -> i32 {
        warn(self.0);
        2
    }
}

impl From<SourceError> for Failure {
    fn from(error: SourceError) -> Failure {
        Failure(error.0)
    }
}

impl From<LoadError> for Failure {
    fn from(error: LoadError) -> Failure {
        Failure(error.0)
    }
}

/// Unlike `eprintln!`, this does not panic if standard error is closed.
pub fn warn(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// A reader that has left, as `head` does, is no failure.
pub fn print(bytes: &[u8]) -> Result<()> {
    match io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::new(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}
