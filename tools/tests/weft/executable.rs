//! `weft build --exe`.

use crate::command::Scratch;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::Command;

const APP: &str = "Class { #name : 'App', #superclass : 'Object' }
App class >> run [ Smalltalk arguments printNl. Smalltalk arguments ifEmpty: [ self error: 'No arguments' ] ]";

fn built() -> Scratch {
    let scratch = Scratch::with(&[("src/App.class.st", APP), ("bin/.keep", "")]);
    scratch.weft(&["build", "src", "-o", "bin/app", "--exe", "--main", "App run"]).prints("");
    fs::remove_dir_all(scratch.path("src")).unwrap();
    scratch
}

#[test]
fn it_runs_alone_from_a_read_only_folder_and_takes_every_argument() {
    let scratch = built();
    let folder = scratch.path("bin");
    fs::set_permissions(&folder, PermissionsExt::from_mode(0o555)).unwrap();
    let run = |arguments: &[&str]| {
        scratch.finish(Command::new(folder.join("app")).args(arguments).env_clear().current_dir(&folder))
    };
    run(&["--help", "eval", "--mode", "é"]).prints("#('--help' 'eval' '--mode' 'é')\n");
    run(&[]).complains(1, &["No arguments", "App class>>run (src/App.class.st:2)"]);
    assert_eq!(crate::command::entries(&folder).len(), 2);
    fs::set_permissions(&folder, PermissionsExt::from_mode(0o755)).unwrap();
}

#[test]
fn damage_to_its_program_is_reported() {
    let scratch = built();
    let mut bytes = fs::read(scratch.path("bin/app")).unwrap();
    let place = bytes.len() - 100;
    bytes[place] ^= 1;
    // Another process writes the file. If this one did, a child that another test forks could keep it busy.
    fs::write(scratch.path("damaged"), bytes).unwrap();
    scratch.finish(Command::new("cp").args([scratch.path("damaged"), scratch.path("bin/app")])).prints("");
    scratch.finish(&mut Command::new(scratch.path("bin/app"))).complains(2, &["checksum"]);
}

#[test]
fn it_needs_something_to_run() {
    let scratch = Scratch::with(&[("App.class.st", APP)]);
    scratch.weft(&["build", "App.class.st", "-o", "app", "--exe"]).complains(2, &["--main"]);
    assert!(!scratch.path("app").exists());
}
