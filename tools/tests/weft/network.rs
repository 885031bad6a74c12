//! A server seen from outside: by other clients, by the system, and across signals and snapshots. All on loopback.

use crate::command::{Outcome, PATIENCE, Scratch, repository, weft};
use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Lines, Read, Write};
use std::net::TcpStream;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

const CERTIFICATES: &str = "key='-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2'
    openssl req -x509 $key -subj /CN=root -keyout root.key -out root.pem &&
    openssl req -x509 $key -subj /CN=localhost -keyout own.key -out own.pem -CA root.pem -CAkey root.key \
        -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE && cat own.pem own.key >server.pem";

fn script(name: &str) -> String {
    repository().join("tools/tests/weft/network").join(name).to_str().unwrap().into()
}

fn eventually(mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < PATIENCE);
        std::thread::sleep(Duration::from_millis(10));
    }
}

struct Server {
    scratch: Scratch,
    child: Child,
    lines: Lines<BufReader<ChildStdout>>,
    url: String,
}

impl Server {
    fn start() -> Server {
        Server::after("", "")
    }

    /// `preparation` is for the shell, and ends in `&&`.
    fn after(preparation: &str, arguments: &str) -> Server {
        let scratch = Scratch::with(&[("site/a.txt", "public"), ("secret.txt", "secret")]);
        let line = format!("{preparation} exec \"$0\" --cores 2 '{}' {arguments}", script("server.st"));
        Server::run(scratch.shell(&line), scratch)
    }

    fn run(mut command: Command, scratch: Scratch) -> Server {
        let log = File::create(scratch.path("log")).unwrap();
        let mut child = command.stdout(Stdio::piped()).stderr(log).spawn().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        let url =
            lines.next().unwrap_or_else(|| panic!("{:?}", fs::read_to_string(scratch.path("log")))).unwrap();
        Server { scratch, child, lines, url }
    }

    fn curl(&self, options: &str, path: &str) -> Outcome {
        self.scratch
            .finish(&mut self.scratch.shell(&format!("curl -sS --noproxy '*' {options} {}{path}", self.url)))
    }

    fn connect(&self) -> std::io::Result<TcpStream> {
        let port: u16 = self.url.trim_end_matches('/').rsplit(':').next().unwrap().parse().unwrap();
        TcpStream::connect(("127.0.0.1", port))
            .inspect(|stream| stream.set_read_timeout(Some(PATIENCE)).unwrap())
    }

    fn ask(&self, path: &str) -> TcpStream {
        let mut stream = self.connect().unwrap();
        write!(stream, "GET /{path} HTTP/1.1\r\nHost: a\r\n\r\n").unwrap();
        stream
    }

    fn count(&self, folder: &str) -> usize {
        fs::read_dir(format!("/proc/{}/{folder}", self.child.id())).unwrap().count()
    }

    /// Changes whenever any of its threads has run.
    fn activity(&self) -> Vec<String> {
        let tasks = fs::read_dir(format!("/proc/{}/task", self.child.id())).unwrap();
        let statuses = tasks.map(|task| fs::read_to_string(task.unwrap().path().join("status")).unwrap());
        let is_telling = |line: &&str| line.contains("ctxt_switches") || line.starts_with("State:");
        statuses.map(|status| status.lines().filter(is_telling).collect()).collect()
    }

    fn await_rest(&self) {
        eventually(|| {
            let before = self.activity();
            std::thread::sleep(Duration::from_millis(300));
            before == self.activity() && before.iter().all(|thread| thread.contains("sleeping"))
        });
    }

    fn send(&self, signal: Signal) {
        kill(Pid::from_raw(self.child.id() as i32), signal).unwrap();
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn assert_answered(mut stream: &TcpStream) {
    let mut start = [0; 12];
    stream.read_exact(&mut start).unwrap();
    assert_eq!(&start, b"HTTP/1.1 200");
}

#[test]
#[ignore = "needs curl; .ci/run has it run"]
fn curl_is_served() {
    let server =
        Server::after("ln -s ../secret.txt site/link.txt && head -c 2000000 /dev/zero >big.bin &&", "");
    server.curl("--compressed", "").prints("hello");
    server.curl("--http1.0", "files/a.txt").prints("public");
    server.curl("-F file=@big.bin", "upload").prints("2000000");
    server.curl("-H 'Transfer-Encoding: chunked' -d a=b", "echo").prints("a=b");
    server.curl("--fail", "files/link.txt").complains(22, &["404"]);
}

#[test]
#[ignore = "needs Node.js; .ci/run has it run"]
fn node_is_served() {
    let server = Server::start();
    let mut node = Command::new("node");
    node.args(["--experimental-websocket", "--no-warnings", &script("client.mjs"), &server.url]);
    server
        .scratch
        .finish(&mut node)
        .prints("gzip true\n\"data: one\\n\\ndata: two\\n\\n\"\ntrue\n1000 true\n");
}

#[test]
#[ignore = "needs curl; .ci/run has it run"]
fn a_trace_goes_to_the_log_and_not_to_the_client() {
    let server = Server::start();
    assert!(!server.curl("", "fail").stdout.contains("server.st"));
    assert!(fs::read_to_string(server.scratch.path("log")).unwrap().contains("server.st"));
    server.curl("", "").prints("hello");
}

#[test]
#[ignore = "needs curl and openssl; .ci/run has it run"]
fn tls_checks_certificates_and_names() {
    let server = Server::after(&format!("{CERTIFICATES} &&"), "server.pem");
    server.curl("--cacert root.pem", "").prints("hello");
    server.curl("--cacert root.pem --tls-max 1.2", "").prints("hello");
    let client = server.scratch.weft(&[&script("secure.st"), &server.url]);
    client.prints("refused\nhello\nrefused\nhello\ntrue\nsealed\nupgraded\nrefused\nhello\n");
    server.scratch.weft(&[&script("tunnel.st")]).prints("true\nthrough\n");
    server
        .scratch
        .weft(&["eval", "(ZnSecureServer on: 0) certificate: 'own.pem'; start"])
        .complains(1, &["no private key"]);
}

#[test]
fn idle_connections_take_no_thread_and_no_processor() {
    let server = Server::start();
    assert_answered(&server.ask(""));
    let descriptors = server.count("fd");
    let streams: Vec<_> = (0..300).map(|_| server.ask("")).collect();
    streams.iter().for_each(assert_answered);
    assert!(server.count("task") <= 16);
    server.await_rest();
    drop(streams);
    eventually(|| server.count("fd") <= descriptors);
}

#[test]
fn a_server_rests_while_its_only_core_is_blocked() {
    let program = "ZnServer withOSAssignedPortDo: [ :server |
        Processor yield. Stdio stdout print: server localUrl; lf; flush. Stdio stdin next ]";
    let scratch = Scratch::with(&[]);
    let mut command = scratch.command(&["eval", "--cores", "1", program]);
    command.stdin(Stdio::piped());
    let server = Server::run(command, scratch);
    server.await_rest();
    assert_answered(&server.ask("small"));
}

#[test]
fn waiting_for_children_takes_no_threads() {
    let program = "| waiters | waiters := (1 to: 30) collect: [ :each | | child |
            child := OSSUnixSubprocess new command: 'cat'; createMissingStandardStreams: false; redirectStdin; redirectStdout; run; yourself.
            child -> [ child waitForExit ] fork ].
        waiters do: [ :each | [ each value isWaiting ] whileFalse: [ 1 milliSecond wait ] ].
        ('/proc/self/task' asFileReference childNames size < 25) printNl.
        waiters do: [ :each | each value terminate. each key terminate ]. #done";
    weft(&["eval", "--cores", "2", program]).prints("true\n#done\n");
}

#[test]
#[ignore = "needs curl; .ci/run has it run"]
fn running_out_of_descriptors_is_survived() {
    let server = Server::after("ulimit -n 40 &&", "");
    let streams: Vec<_> = (0..80).map(|_| server.ask("")).collect();
    // Counting would take in those above the limit that the server has inherited.
    eventually(|| fs::read_link(format!("/proc/{}/fd/39", server.child.id())).is_ok());
    streams.into_iter().for_each(|stream| assert_answered(&stream));
    server.curl("", "").prints("hello");
}

#[test]
fn sigterm_lets_a_request_finish() {
    let mut server = Server::start();
    let (idle, mut slow) = (server.ask(""), server.ask("slow"));
    assert_answered(&idle);
    assert_eq!(server.lines.next().unwrap().unwrap(), "#entered");
    server.send(Signal::SIGTERM);
    let mut answer = String::new();
    slow.read_to_string(&mut answer).unwrap();
    assert!(answer.contains("Connection: close") && answer.ends_with("finished"), "{answer}");
    assert!(server.connect().is_err());
    assert_eq!(server.child.wait().unwrap().code(), Some(143));
}

#[test]
fn ctrl_c_reaches_an_idle_server() {
    let mut server = Server::start();
    let idle = server.ask("");
    assert_answered(&idle);
    server.send(Signal::SIGINT);
    assert_eq!(server.child.wait().unwrap().code(), Some(130));
}

#[test]
fn a_deadlock_is_seen_once_no_socket_is_awaited() {
    let program =
        "ZnServer withOSAssignedPortDo: [ :server | ZnEasy get: server localUrl ]. Semaphore new wait";
    weft(&["eval", program]).complains(1, &["Deadlock"]);
}

#[test]
fn a_snapshot_has_closed_sockets_and_a_running_server() {
    let scratch = Scratch::with(&[]);
    scratch.weft(&[&script("snapshot.st")]).prints("#(true 'served')\n");
    scratch.weft(&["saved.image"]).prints("#closed\n#(false 'served')\n");
}

#[test]
#[ignore = "needs curl; .ci/run has it run"]
fn the_example_service_ships_as_one_file() {
    let (scratch, source) =
        (Scratch::with(&[]), fs::read_to_string(repository().join("examples/service.st")).unwrap());
    scratch.weft(&["build", "--exe", "-o", "service", "--main", &source]).prints("");
    let server = Server::run(scratch.shell("exec ./service 0"), scratch);
    server
        .curl("-X PUT -H 'Content-Type: text/plain' -d 'Buy wool'", "monday")
        .prints(r#"{"monday":"Buy wool"}"#);
}

#[test]
fn the_readers_bear_changed_input() {
    let outcome = weft(&[repository().join("fuzz/http.st").to_str().unwrap(), "2000"]);
    assert!(outcome.code == Some(0) && outcome.stdout.ends_with(" 0 faults\n"), "{outcome:#?}");
}
