//! TLS on an open connection, by rustls. Certificates and keys come as the bytes of PEM files.

use super::{Entry, act, answer};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::crypto::{self, CryptoProvider, WebPkiSupportedAlgorithms};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, UnixTime};
use rustls::{
    ClientConfig, ClientConnection, Connection, DigitallySignedStruct, RootCertStore, ServerConfig,
    ServerConnection, SignatureScheme,
};
use socket2::Socket;
use std::io::{self, ErrorKind, Read, Write};
use std::sync::Arc;
use weft_runtime::{Call, Direction, Value, known};

const MOST_CONFIGURATIONS: usize = 64;
const MOST_RANDOM_BYTES: usize = 1 << 16;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Settings {
    Server {
        identity: Vec<u8>,
    },
    /// With no `roots`, nothing is checked. Those that are given add to the system's.
    Client {
        identity: Vec<u8>,
        roots: Option<Vec<u8>>,
    },
}

#[derive(Clone)]
enum Configuration {
    Server(Arc<ServerConfig>),
    Client(Arc<ClientConfig>),
}

/// Reading roots and keys is slow, and a configuration remembers sessions that can be resumed.
#[derive(Default)]
struct Configurations(Mutex<FxHashMap<Settings, Configuration>>);

#[allow(deprecated, reason = "ring has no post-quantum key exchange, but it builds with a C compiler alone")]
fn provider() -> CryptoProvider {
    crypto::ring::default_provider()
}

fn insecure(error: impl ToString) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, error.to_string())
}

fn certificates(pem: &[u8]) -> io::Result<Vec<CertificateDer<'static>>> {
    let found: Vec<_> = CertificateDer::pem_slice_iter(pem).collect::<Result<_, _>>().map_err(insecure)?;
    if found.is_empty() { Err(insecure("the PEM text has no certificate")) } else { Ok(found) }
}

fn key(pem: &[u8]) -> io::Result<PrivateKeyDer<'static>> {
    PrivateKeyDer::from_pem_slice(pem).map_err(|_| insecure("the PEM text has no private key"))
}

fn trusted(extra: &[u8]) -> io::Result<RootCertStore> {
    let mut store = RootCertStore::empty();
    store.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    if !extra.is_empty() {
        certificates(extra)?.into_iter().try_for_each(|root| store.add(root)).map_err(insecure)?;
    }
    Ok(store)
}

impl Settings {
    fn configure(&self) -> io::Result<Configuration> {
        let provider = Arc::new(provider());
        match self {
            Settings::Server { identity } => {
                let builder =
                    ServerConfig::builder_with_provider(provider).with_safe_default_protocol_versions();
                let builder = builder.map_err(insecure)?.with_no_client_auth();
                let config = builder.with_single_cert(certificates(identity)?, key(identity)?);
                Ok(Configuration::Server(Arc::new(config.map_err(insecure)?)))
            }
            Settings::Client { identity, roots } => {
                let anybody = Arc::new(Anybody(provider.signature_verification_algorithms));
                let builder =
                    ClientConfig::builder_with_provider(provider).with_safe_default_protocol_versions();
                let builder = builder.map_err(insecure)?;
                let builder = match roots {
                    Some(roots) => builder.with_root_certificates(trusted(roots)?),
                    None => builder.dangerous().with_custom_certificate_verifier(anybody),
                };
                let config = if identity.is_empty() {
                    builder.with_no_client_auth()
                } else {
                    builder
                        .with_client_auth_cert(certificates(identity)?, key(identity)?)
                        .map_err(insecure)?
                };
                Ok(Configuration::Client(Arc::new(config)))
            }
        }
    }

    /// Objects may move.
    fn configuration(self, call: &mut Call) -> io::Result<Configuration> {
        let known = call.vm().extension::<Configurations>();
        if let Some(configuration) = known.0.lock().get(&self) {
            return Ok(configuration.clone());
        }
        let configuration = call.blocking(|| self.configure())?;
        let mut known = known.0.lock();
        if known.len() >= MOST_CONFIGURATIONS {
            known.clear();
        }
        known.insert(self, configuration.clone());
        Ok(configuration)
    }
}

/// Takes any certificate. The peer must still hold its key.
#[derive(Debug)]
struct Anybody(WebPkiSupportedAlgorithms);

impl ServerCertVerifier for Anybody {
    fn verify_server_cert(
        &self,
        _: &CertificateDer,
        _: &[CertificateDer],
        _: &ServerName,
        _: &[u8],
        _: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        crypto::verify_tls12_signature(message, certificate, signature, &self.0)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        crypto::verify_tls13_signature(message, certificate, signature, &self.0)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.0.supported_schemes()
    }
}

fn bytes(call: &Call, index: usize) -> Option<Vec<u8>> {
    Some(call.argument(index).as_object()?.bytes()?.to_vec())
}

/// Takes a handle, the server's name or nil to be the server, this end's certificates and key, and the further roots
/// or nil to check nothing.
pub(super) fn begin(call: &mut Call) -> Option<Value> {
    let identity = bytes(call, 2)?;
    let (name, settings) = if call.argument(1).is_nil() {
        (Vec::new(), Settings::Server { identity })
    } else {
        let roots = if call.argument(3).is_nil() { None } else { Some(bytes(call, 3)?) };
        (bytes(call, 1)?, Settings::Client { identity, roots })
    };
    let configuration = settings.configuration(call);
    act(call, |entry| {
        let session = match configuration? {
            Configuration::Server(config) => ServerConnection::new(config).map(Connection::from),
            Configuration::Client(config) => {
                let name = ServerName::try_from(&name[..]).map_err(insecure)?.to_owned();
                ClientConnection::new(config, name).map(Connection::from)
            }
        };
        let session = Box::new(Mutex::new(session.map_err(insecure)?));
        entry.tls.set(session).map_err(|_| insecure("the connection already has TLS"))
    })
}

/// Whether a server could use these certificates and this key.
pub(super) fn check_identity(call: &mut Call) -> Option<Value> {
    let configuration = Settings::Server { identity: bytes(call, 0)? }.configuration(call);
    answer(call, configuration, |_| Value::TRUE)
}

fn in_session<T>(entry: &Entry, work: impl FnOnce(&mut Connection) -> io::Result<T>) -> io::Result<T> {
    work(&mut entry.tls.get().ok_or_else(|| insecure("the connection has no TLS"))?.lock())
}

/// Answers true when it is over, false if there is something to flush, and nil if it needs the peer's answer.
pub(super) fn handshake(call: &mut Call) -> Option<Value> {
    let step = |entry: &Entry, session: &mut Connection| {
        while session.is_handshaking() && !session.wants_write() {
            if entry.watch.attempt(Direction::Read, || take_records(session, &entry.socket))? == 0 {
                return Err(io::Error::new(
                    ErrorKind::UnexpectedEof,
                    "The peer left during the TLS handshake",
                ));
            }
        }
        Ok(!session.wants_write())
    };
    answer(call, Entry::of(call).and_then(|entry| in_session(&entry, |it| step(&entry, it))), Value::from)
}

pub(super) fn flush(call: &mut Call) -> Option<Value> {
    act(call, |entry| {
        in_session(entry, |session| {
            entry.watch.attempt(Direction::Write, || send_records(session, &entry.socket))
        })
    })
}

/// In DER, or nil.
pub(super) fn peer_certificate(call: &mut Call) -> Option<Value> {
    let first = |session: &mut Connection| Ok(session.peer_certificates().and_then(<[_]>::first).cloned());
    answer(call, Entry::of(call).and_then(|entry| in_session(&entry, first)), |certificate| {
        certificate.map_or(Value::NIL, |it| call.new_bytes(known::BYTE_ARRAY, &it))
    })
}

/// Fit for secrets.
pub(super) fn random_bytes(call: &mut Call) -> Option<Value> {
    let mut bytes = vec![0; call.argument(0).as_size().filter(|&count| count <= MOST_RANDOM_BYTES)?];
    provider().secure_random.fill(&mut bytes).ok()?;
    Some(call.new_bytes(known::BYTE_ARRAY, &bytes))
}

/// Writes with no SIGPIPE, which a program that embeds Weft may not ignore.
struct Quiet<'a>(&'a Socket);

impl Write for Quiet<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.send_with_flags(bytes, libc::MSG_NOSIGNAL)
    }

    fn write_vectored(&mut self, pieces: &[io::IoSlice]) -> io::Result<usize> {
        self.0.send_vectored_with_flags(pieces, libc::MSG_NOSIGNAL)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn send_records(session: &mut Connection, socket: &Socket) -> io::Result<()> {
    while session.wants_write() {
        session.write_tls(&mut Quiet(socket))?;
    }
    Ok(())
}

fn take_records(session: &mut Connection, mut socket: &Socket) -> io::Result<usize> {
    let count = session.read_tls(&mut socket)?;
    session.process_new_packets().map(|_| count).map_err(|error| {
        // The alert that tells the peer why.
        let _ = send_records(session, socket);
        insecure(error)
    })
}

/// Reads until there is plain text, and answers false at the end. Many peers end with no notice, so that is no error:
/// a protocol must know its own lengths. A peer that sends only empty records is cut off by rustls.
pub(super) fn fill(session: &mut Connection, socket: &Socket) -> io::Result<bool> {
    loop {
        let state = session.process_new_packets().map_err(insecure)?;
        if state.plaintext_bytes_to_read() > 0 {
            return Ok(true);
        }
        if state.peer_has_closed() || take_records(session, socket)? == 0 {
            return Ok(false);
        }
    }
}

pub(super) fn read(session: &mut Connection, socket: &Socket, room: &mut [u8]) -> io::Result<usize> {
    if fill(session, socket)? { session.reader().read(room) } else { Ok(0) }
}

/// What it takes may stay in the session until `flush`.
pub(super) fn write(session: &mut Connection, socket: &Socket, bytes: &[u8]) -> io::Result<usize> {
    send_records(session, socket)?;
    session.writer().write(bytes)
}

/// Tells the peer that nothing was cut off, if there is room to.
pub(super) fn say_goodbye(entry: &Entry) {
    if let Some(session) = entry.tls.get() {
        let mut session = session.lock();
        session.send_close_notify();
        let _ = send_records(&mut session, &entry.socket);
    }
}
