//! `Metacello new … load` in a running program.

use super::world::{World, needing};
use crate::command::Outcome;

fn with_library() -> World {
    let world = World::new();
    let folder = &World::repository("Lib");
    let old = "Class { #name : 'Old', #superclass : 'Object', #package : 'Lib' }\nInteger >> old [ ]";
    world.write(&format!("{folder}/src/Lib/Old.class.st"), old);
    world.release("Lib", "v1", "");
    world.remove(&format!("{folder}/src"));
    world.package(folder, "Extra", &[]);
    world.release("Lib", "v2", "spec package: 'Extra'; group: 'default' with: 'Lib'");
    world.release("Lib", "next", "");
    world.release("User", "v1", &needing(&[("Lib", "github://o/Lib:v2")]));
    world
}

fn run(world: &World, statements: &str) -> Outcome {
    let lib = "lib := [ :version | Metacello new baseline: 'Lib'; repository: 'github://o/Lib:' , version , '/src' ].";
    world.weft(&["eval", &format!("{lib}\n{statements}")])
}

#[test]
fn a_script_loads_projects_and_groups() {
    let world = with_library();
    let script = "Metacello new baseline: 'User'; repository: 'github://o/User'; load.
        before := Smalltalk includesKey: #Extra.
        Metacello new baseline: 'Lib'; load: 'Extra'.
        { User version. Lib version. before. Extra name }";
    run(&world, script).prints("#('v1' 'v2' false #Extra)\n");
    let typed = "Metacello new baseline: 'Lib'; repository: 'github://o/Lib:v1'; load; class.\nLib version\n";
    world.write("typed", typed);
    let outcome = world.shell("$0 < typed");
    assert!(outcome.stdout.contains("'v1'"), "{outcome:?}");
}

#[test]
fn an_upgrade_drops_what_the_new_version_lacks() {
    let script = "(lib value: 'v1') load. (lib value: 'v2') load. { Lib version. Smalltalk includesKey: #Old. 3 respondsTo: #old }";
    run(&with_library(), script).prints("#('v2' false false)\n");
}

#[test]
fn handlers_and_locks_choose_between_versions() {
    let world = with_library();
    let user = "Metacello new baseline: 'User'; repository: 'github://o/User'";
    for (statements, expected) in [
        ("(lib value: 'v2') load. (lib value: 'v1') load".to_string(), "v2"),
        ("(lib value: 'v2') load. (lib value: 'v1') onDowngradeUseIncoming; load".into(), "v1"),
        ("(lib value: 'v1') load. (lib value: 'v2') onUpgrade: [ :ex | ex useLoaded ]; load".into(), "v1"),
        (
            "(lib value: 'v1') load. (lib value: 'next') onConflict: [ :ex :old :new | ex allow ]; load"
                .into(),
            "next",
        ),
        ("(lib value: 'v1') load. (lib value: 'next') onConflictUseLoaded; load".into(), "v1"),
        (format!("(lib value: 'v1') lock. {user}; load"), "v1"),
        (format!("(lib value: 'v1') load; lock. {user}; onConflictUseIncoming; load"), "v1"),
        (format!("(lib value: 'v1') load; lock. {user}; onLockBreak; load"), "v2"),
        (format!("(lib value: 'v1') lock; unlock. {user}; load"), "v2"),
    ] {
        println!("{statements}");
        run(&world, &format!("{statements}. Lib version")).prints(&format!("'{expected}'\n"));
    }
    let conflict = run(&world, "(lib value: 'v1') load. (lib value: 'next') load");
    conflict.complains(1, &["github://o/Lib:v1/src", "github://o/Lib:next/src", "onConflictUseIncoming"]);
}

#[test]
fn a_failed_load_is_an_error_that_can_be_handled() {
    let script = "[ (lib value: 'v9') load ] on: Error do: [ :error | error messageText displayNl ]. (lib value: 'v1') load. Lib version";
    let outcome = run(&with_library(), script);
    assert!(
        outcome.stdout.starts_with("<eval>:2: cannot load Lib from github://o/Lib:v9/src"),
        "{outcome:?}"
    );
    assert!(outcome.stdout.ends_with("'v1'\n"), "{outcome:?}");
}

#[test]
fn a_folder_is_loaded_again_where_it_has_changed() {
    let world = World::new();
    world.baseline_with(
        "app",
        "App",
        "spec package: 'A'; package: 'B'; postLoadDoIt: #done",
        &["done [ '.' displayNl ]"],
    );
    world.package("app", "A", &["initialize [ 'a' displayNl ]"]);
    world.package("app", "B", &["value [ ^ 1 ]"]);
    let script = "load := [ Metacello new baseline: 'App'; repository: 'tonel://app/src'; load ].
        load value; value.
        'app/src/B/B.class.st' asFileReference appendStreamDo: [ :file | file << 'B class >> value [ ^ 2 ]' ].
        load value. B value";
    world.weft(&["eval", script]).prints("a\n.\n.\n2\n");
}
