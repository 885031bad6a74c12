//! Plugins, and what the SUnit tests of C calls cannot show.

use crate::command::{Scratch, repository, weft};
use std::path::Path;
use std::process::Command;

fn build_plugin(scratch: &Scratch, source: &Path, name: &str) {
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args(["--edition", "2024", "--crate-type", "cdylib", "--crate-name", name, "--out-dir"]);
    scratch.finish(rustc.arg(scratch.path("plugins")).arg(source)).complains(0, &[]);
}

fn run(scratch: &Scratch, arguments: &[&str]) -> crate::command::Outcome {
    scratch.finish(scratch.command(arguments).env("WEFT_PLUGIN_PATH", "absent:plugins"))
}

#[test]
fn the_example_plugin_is_built_and_called() {
    let (scratch, folder) = (Scratch::with(&[]), repository().join("examples/plugin"));
    let script = folder.join("sample.st");
    let script = script.to_str().unwrap();
    run(&scratch, &[script]).complains(1, &["No checksum: cannot load the plugin sample", "libsample"]);
    build_plugin(&scratch, &folder.join("src/lib.rs"), "sample");
    let expected = "300286872\n#(-1.5 8.0)\nSTRASSE\nNo checksum: expected a String or a ByteArray\n";
    for mode in ["threaded", "native"] {
        run(&scratch, &["--mode", mode, script]).prints(expected);
    }

    // Every process must get its own answers and reasons, while the collector moves the arguments.
    let racing = "((1 to: 4) collect: [ :n | [ (1 to: 500) allSatisfy: [ :i |
        { i. n negated } bounds = { n negated. i } and: [
            n odd ifTrue: [ ([ Checksum of: i ] on: Error do: #messageText) endsWith: 'ByteArray' ]
                ifFalse: [ ([ #() bounds ] on: Error do: #messageText) endsWith: 'at least one' ] ] ] ] future ])
        collect: #value";
    let outcome = run(&scratch, &["eval", "--load", script, "--cores", "2", "--stress", "collect", racing]);
    outcome.prints(&format!("{expected}#(true true true true)\n"));
    let cyclic = "a := Array new: 1. a at: 1 put: a. a bounds";
    run(&scratch, &["eval", "--load", script, cyclic])
        .complains(1, &["Array>>bounds failed: the Arrays are nested too deeply"]);
}

#[test]
fn a_plugin_that_cannot_be_used_gives_the_reason() {
    let version =
        |n: u32| format!("#[unsafe(no_mangle)] extern \"C\" fn weft_plugin_version() -> u32 {{ {n} }}");
    let scratch = Scratch::with(&[("empty.rs", &version(1)), ("future.rs", &version(2))]);
    for name in ["empty", "future"] {
        build_plugin(&scratch, &scratch.path(&format!("{name}.rs")), name);
    }
    for (module, reason) in [
        ("absent", "cannot load the plugin absent"),
        ("libc.so.6", "libc.so.6 is no plugin: it has no weft_plugin_version"),
        ("plugins/libempty.so", "the plugin plugins/libempty.so has no function work"),
        ("future", "the plugin future is for version 2 of the interface, and this is 1"),
    ] {
        let script = format!(
            "Object >> work [ <primitive: 'work' module: '{module}'> ^ self primitiveFailed ] 3 work"
        );
        run(&scratch, &["eval", &script]).complains(1, &["PrimitiveFailed", reason]);
    }
}

/// The read ends only if the main process gets to collect and then to write, on the one core.
#[test]
fn a_c_call_that_waits_stalls_neither_processes_nor_the_collector() {
    let script = "
        Object >> read: bytes from: file [ ^ self ffiCall: #(ssize_t read(int file, void *bytes, size_t 2)) ]
        ends := ByteArray new: 8.
        self ffiCall: #(int pipe(int *ends)).
        output := ends longAt: 5 bigEndian: false.
        received := ByteArray new: 2.
        reader := [ nil read: received from: (ends longAt: 1 bigEndian: false) ] future.
        (Delay forMilliseconds: 50) wait.
        Smalltalk garbageCollect.
        self ffiCall: #(ssize_t write(int output, String 'ok', size_t 2)).
        { reader value. received asString }";
    weft(&["eval", "--cores", "1", script]).prints("#(2 'ok')\n");
}

#[test]
fn a_snapshot_opens_its_libraries_again_and_forgets_its_addresses() {
    let script = "
        Number >> cubeRoot [ ^ self ffiCall: #(double cbrt(double self)) library: 'libm.so.6' ]
        8 cubeRoot printNl.
        text := ExternalAddress fromString: 'kept'.
        Smalltalk snapshotTo: 'saved.image'.
        64 cubeRoot printNl.
        ([ text readString ] on: Error do: #messageText) displayNl";
    let scratch = Scratch::with(&[("a.st", script)]);
    scratch.weft(&["a.st"]).prints("2.0\n4.0\nkept\n");
    scratch.weft(&["saved.image"]).prints("4.0\nThis address is from another run\n");
}

#[test]
fn a_callback_works_again_in_a_snapshot() {
    let script = "
        twice := FFICallback signature: #(int (int)) block: [ :n | n * 2 ].
        (twice invokeAsFunctionWithArguments: #(1)) printNl.
        Smalltalk snapshotTo: 'saved.image'.
        thread := ByteArray new: 8.
        self ffiCall: #(int pthread_create(void *thread, NULL, FFICallback twice, int 21)).
        thread := thread platformUnsignedLongAt: 1.
        result := ExternalAddress null.
        self ffiCall: #(int pthread_join(ulong thread, void **result)).
        result asInteger printNl";
    let scratch = Scratch::with(&[("a.st", script)]);
    scratch.weft(&["a.st"]).prints("2\n42\n");
    scratch.weft(&["saved.image"]).prints("42\n");
}

/// The other side of each call is compiled by rustc, which knows the convention without our help.
#[test]
fn structures_go_by_value_to_functions_and_callbacks() {
    let (scratch, folder) = (Scratch::with(&[]), repository().join("tools/tests/weft/foreign"));
    build_plugin(&scratch, &folder.join("shapes.rs"), "shapes");
    scratch.weft(&["--stress", "collect", folder.join("shapes.st").to_str().unwrap()]).prints(
        "Tiny(a: 2, b: 4, c: 6) true\n\
         Words(a: 2, b: 4) true\n\
         Floats(a: 2.0, b: 4.0, c: 6.0) true\n\
         Blended(a: 2.0, b: 4, c: 6.0) true\n\
         Mixed(a: 2.0, b: 4) true\n\
         Large(a: 2, b: 4.0, c: 6) true\n\
         Packed(a: 2, b: 4) true\n",
    );
}

#[test]
fn c_is_given_the_bytes_of_a_name_that_is_not_utf8() {
    use std::os::unix::ffi::OsStrExt;
    let scratch = Scratch::with(&[]);
    std::fs::write(scratch.path("").join(std::ffi::OsStr::from_bytes(b"caf\xe9.odd")), "").unwrap();
    let script = "
        name := ('.' asFileReference children detect: [ :each | each extension = 'odd' ]) fullName.
        self ffiCall: #(int access(String name, int 0))";
    scratch.weft(&["eval", script]).prints("0\n");
}
