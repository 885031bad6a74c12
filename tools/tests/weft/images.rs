//! The image file: old ones open, bad ones are refused, and saving loses none.
//!
//! `images/version1.image.gz` is never made again. If a test of it fails, mend the VM; `docs/image-format.md`
//! has the rules.

use crate::command::{Scratch, repository};
use std::collections::BTreeSet;
use std::fs::{self, File, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

const RESUMED: &str = include_str!("images/version1.txt");

fn with_version_1() -> Scratch {
    let scratch = Scratch::with(&[]);
    let mut unpack = Command::new("gzip");
    unpack.arg("-dc").arg(repository().join("tools/tests/weft/images/version1.image.gz"));
    assert!(unpack.stdout(File::create(scratch.path("old")).unwrap()).status().unwrap().success());
    scratch
}

#[test]
fn an_image_of_version_1_goes_on_in_every_mode() {
    let scratch = with_version_1();
    assert_eq!(fs::read(scratch.path("old")).unwrap()[8..12], [1, 0, 0, 0]);
    for mode in ["auto", "native", "threaded", "bytecode"] {
        scratch.weft(&["--mode", mode, "old"]).prints(RESUMED);
    }
}

#[test]
fn an_image_of_version_1_can_be_saved_again_and_loaded_into() {
    let scratch = with_version_1();
    scratch.weft(&["old", "new"]).prints(&format!("{RESUMED}false\n"));
    scratch.weft(&["new"]).prints("true\n");
    let source = "Class { #name : 'Savings', #superclass : 'Account' } Savings new depositor value: 3";
    scratch.weft(&["eval", "--image", "old", source]).prints("3\n");
}

/// The old image runs few of its primitives, so the rest are looked for in the library of today.
/// One that the library stops using must stay in the VM, with a test of its own, and be left out here.
#[test]
fn the_primitives_of_version_1_are_still_in_use() {
    let scratch = with_version_1();
    let primitives = |options: &[&str]| -> BTreeSet<String> {
        let source = "CompiledMethod allInstances do: [ :method |
            (method instVarNamed: 'primitive') ifNotNil: [ :name | { name. method numArgs } printNl ] ]";
        let listing = scratch.weft(&[&["eval"], options, &[source]].concat()).stdout;
        listing.lines().filter(|line| line.starts_with("#(")).map(String::from).collect()
    };
    let (old, new) = (primitives(&["--image", "old"]), primitives(&[]));
    assert!(old.len() > 100, "{old:?}");
    let retired = ["#(#clockLocalOffset 0)", "#(#fileCopy 2)", "#(#foreignCall 5)"];
    let lost: Vec<_> = old.difference(&new).filter(|it| !retired.contains(&it.as_str())).collect();
    assert_eq!(lost, [""; 0]);
}

#[test]
fn an_image_of_version_1_calls_c_and_knows_its_zone() {
    let scratch = with_version_1();
    let source = "exponent := ByteArray new: 4.
        { self ffiCall: #(double frexp(double 48, int *exponent)) library: 'libm.so.6'. exponent first.
        self ffiCall: #(char *strchr('a=b', int $=)). DateAndTime localOffset hours }";
    let outcome = scratch.finish(scratch.command(&["eval", "--image", "old", source]).env("TZ", "JST-9"));
    outcome.prints("#(0.75 6 '=b' 9)\n");
}

#[test]
fn a_bad_image_is_refused_with_its_cause() {
    let scratch = with_version_1();
    let good = fs::read(scratch.path("old")).unwrap();
    let flipped = |index: usize| [&good[..index], &[good[index] ^ 2], &good[index + 1..]].concat();
    let mut rootless = good[24..].as_chunks().0.iter().copied().map(u64::from_le_bytes).collect::<Vec<_>>();
    rootless[0] = 0;
    for (name, bytes, cause) in [
        ("a.image", Vec::new(), "cut short"),
        ("a", good[..3].to_vec(), "cut short"),
        ("a", good[..20].to_vec(), "cut short"),
        ("a", good[..good.len() - 1].to_vec(), "cut short"),
        ("a", flipped(0), "magic number"),
        ("a", [&good[..5], &good[6..]].concat(), "transfer as text"),
        ("a", flipped(9), "format version 513, and needs a newer Weft"),
        ("a", flipped(12), "checksum"),
        ("a", flipped(22), "its length"),
        ("a", flipped(good.len() / 2), "checksum"),
        ("a", [&good[..], b"\n"].concat(), "its length"),
        ("Pharo.image", [68021u32.to_le_bytes(), [128, 0, 0, 0]].concat(), "not a Weft image"),
        ("a", weft_image::file::seal(weft_image::file::MAGIC, &rootless), "it has no root"),
    ] {
        fs::write(scratch.path(name), bytes).unwrap();
        scratch.weft(&[name]).complains(2, &["cannot start from", cause]);
        scratch.weft(&["eval", "--image", name, "1"]).complains(2, &["cannot start from", cause]);
    }
}

#[test]
fn saving_follows_links_and_keeps_permissions() {
    let scratch = Scratch::with(&[("kept/empty", "")]);
    let build = |main| scratch.weft(&["build", "-o", "link", "--main", main]);
    let (long, mode) = ("é".repeat(127), |mode| Permissions::from_mode(mode));
    let target = scratch.path("kept").join(&long);
    symlink("kept/link", scratch.path("link")).unwrap();
    symlink(&long, scratch.path("kept/link")).unwrap();
    build("1 printNl").prints("");
    fs::set_permissions(&target, mode(0o640)).unwrap();
    build("2 printNl").prints("");
    assert_eq!(target.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    fs::set_permissions(&target, mode(0o440)).unwrap();
    build("3 printNl").complains(2, &["cannot write link: the file is read-only"]);
    scratch.weft(&[&format!("kept/{long}")]).prints("2\n");
    assert_eq!(scratch.path("kept").read_dir().unwrap().count(), 3);
}
