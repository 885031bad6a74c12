//! Writing to the editor, on what was standard output.
//!
//! The three standard streams are given to the program. Its input is empty, and what it writes, by whatever
//! means, comes back here through pipes and goes on as `output` events.

use super::requests::Request;
use nix::fcntl::{FcntlArg, OFlag, fcntl};
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::unistd::{dup2_stderr, dup2_stdin, dup2_stdout};
use parking_lot::Mutex;
use serde_json::{Value as Json, json};
use std::fs::File;
use std::io::{self, BufRead, BufReader, PipeReader, Read, Write};
use std::os::fd::AsFd;
use weft_primitives::stdio::Patient;

/// All that a pipe holds, so one read takes whatever was written before a message.
const PIPE_BYTES: usize = 64 << 10;

pub enum Refusal {
    Because(String),
    /// The editor may ask again at the next stop.
    NotStopped,
}

impl From<&str> for Refusal {
    fn from(reason: &str) -> Refusal {
        Refusal::Because(reason.into())
    }
}

pub struct Connection {
    pipes: [(&'static str, PipeReader); 2],
    outlet: Mutex<Outlet>,
}

struct Outlet {
    file: Patient<File>,
    sent: u64,
    /// For each pipe, the first bytes of a character whose rest has not come yet.
    unfinished: [Vec<u8>; 2],
}

impl Outlet {
    /// If the editor has left, the reader of requests finds out.
    fn write(&mut self, mut message: Json) {
        self.sent += 1;
        message["seq"] = self.sent.into();
        let text = message.to_string();
        let _ = self.file.write_all(format!("Content-Length: {}\r\n\r\n{text}", text.len()).as_bytes());
    }
}

fn event(name: &str, body: Json) -> Json {
    json!({ "type": "event", "event": name, "body": body })
}

impl Connection {
    /// Also answers the stream of requests.
    pub fn take_standard_streams() -> io::Result<(Connection, impl BufRead + Send)> {
        let requests = BufReader::new(Patient(File::from(io::stdin().as_fd().try_clone_to_owned()?)));
        let file = Patient(File::from(io::stdout().as_fd().try_clone_to_owned()?));
        let ((output, output_end), (errors, errors_end)) = (io::pipe()?, io::pipe()?);
        for pipe in [&output, &errors] {
            fcntl(pipe, FcntlArg::F_SETFL(OFlag::O_NONBLOCK))?;
        }
        dup2_stdin(File::open("/dev/null")?)?;
        dup2_stdout(output_end)?;
        dup2_stderr(errors_end)?;
        let outlet = Mutex::new(Outlet { file, sent: 0, unfinished: Default::default() });
        Ok((Connection { pipes: [("stdout", output), ("stderr", errors)], outlet }, requests))
    }

    /// Sends an object, after what the program has written so far.
    fn send(&self, message: Json) {
        self.pass_output_on();
        self.outlet.lock().write(message);
    }

    pub fn announce(&self, name: &str, body: Json) {
        self.send(event(name, body));
    }

    pub fn respond(&self, request: &Request, outcome: Result<Json, Refusal>) {
        let mut response = json!({
            "type": "response", "request_seq": request.seq, "command": request.command, "success": outcome.is_ok(),
        });
        response["body"] = outcome.unwrap_or_else(|refusal| {
            let (id, message, reason) = match &refusal {
                Refusal::Because(reason) => (1, reason.as_str(), reason.as_str()),
                Refusal::NotStopped => (2, "notStopped", "The program is not stopped"),
            };
            response["message"] = message.into();
            // Braces in a format name variables, so the reason cannot be the format itself.
            let error = json!({ "id": id, "format": "{reason}", "variables": { "reason": reason } });
            json!({ "error": error })
        });
        self.send(response);
    }

    pub fn forward_output(&self) -> ! {
        loop {
            let mut pipes =
                self.pipes.each_ref().map(|(_, pipe)| PollFd::new(pipe.as_fd(), PollFlags::POLLIN));
            let _ = poll(&mut pipes, PollTimeout::NONE);
            self.pass_output_on();
        }
    }

    fn pass_output_on(&self) {
        let (mut outlet, mut block) = (self.outlet.lock(), vec![0; PIPE_BYTES]);
        for (index, (category, pipe)) in self.pipes.iter().enumerate() {
            let Ok(count) = (&*pipe).read(&mut block) else { continue };
            outlet.unfinished[index].extend(&block[..count]);
            let output = take_text(&mut outlet.unfinished[index]);
            if !output.is_empty() {
                outlet.write(event("output", json!({ "category": category, "output": output })));
            }
        }
    }
}

/// Leaves only a character that is cut short at the end.
fn take_text(bytes: &mut Vec<u8>) -> String {
    let tail = bytes.utf8_chunks().last().map_or(&[][..], |chunk| chunk.invalid());
    let is_cut_short = str::from_utf8(tail).is_err_and(|error| error.error_len().is_none());
    let rest = bytes.split_off(bytes.len() - if is_cut_short { tail.len() } else { 0 });
    String::from_utf8_lossy(&std::mem::replace(bytes, rest)).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_character_that_is_cut_in_two_waits_for_its_rest() {
        let mut bytes = b"a\xff\xe2\x82".to_vec();
        assert_eq!(take_text(&mut bytes), "a\u{fffd}");
        bytes.push(0xac);
        assert_eq!((take_text(&mut bytes), bytes), ("€".into(), vec![]));
    }
}
