//! Fetching, choosing versions, the lock file and the cache.

use super::world::{World, needing, passed};
use crate::command::entries;

#[test]
fn branches_tags_commits_and_patterns_name_versions() {
    let world = World::new();
    let first = world.release("Lib", "v1.2.9", "");
    world.release("Lib", "v1.2.10", "");
    world.git(&World::repository("Lib"), "branch fix/it");
    world.release("Lib", "v2.0.0", "");
    for (version, expected) in [
        ("", "v2.0.0"),
        (":main/src", "v2.0.0"),
        (":v1.2.9/src", "v1.2.9"),
        (":v1.?/src", "v1.2.10"),
        (":v1.2.x", "v1.2.10"),
        (":fix/it/src", "v1.2.10"),
        (&format!(":{:.8}/src", first), "v1.2.9"),
        (&format!(":{first}/src"), "v1.2.9"),
    ] {
        world.app(&[("Lib", &format!("github://o/Lib{version}"))]);
        world.eval("Lib version").prints(&format!("'{expected}'\n"));
    }
}

#[test]
fn other_hosts_and_local_folders_serve_too() {
    let world = World::new();
    for (name, folder) in
        [("A", "hosts/gitlab.com/o/a.git"), ("B", "hosts/bitbucket.org/o/b.git"), ("C", "c"), ("D", "d")]
    {
        world.baseline(folder, name, &format!("spec package: '{name}'"));
        world.package(folder, name, &[]);
        world.commit(folder, "v1");
    }
    world.remove("d/src");
    world.app(&[
        ("A", "gitlab://o/a:v1/src"),
        ("B", "bitbucket://o/b"),
        ("C", "tonel://../c/src"),
        ("D", "gitlocal://../d:v1/src"),
    ]);
    world.eval("{ A. B. C. D } size").prints("4\n");
}

#[test]
fn loads_copies_and_imports_select_from_a_dependency() {
    let world = World::new();
    let folder = &World::repository("Lib");
    ["X", "Y", "Z"].iter().for_each(|name| world.package(folder, name, &[]));
    world.tests(folder, "Lib", "false");
    world.release(
        "Lib",
        "v1",
        "spec package: 'X'; package: 'Y'; package: 'Z'; package: 'Lib-Tests'; group: 'why' with: 'Y'",
    );
    let body =
        "spec baseline: 'Lib' with: [ spec repository: 'github://o/Lib'; loads: #( 'X' ) ]; import: 'Lib';
        project: 'LibTests' copyFrom: 'Lib' with: [ spec loads: 'Lib-Tests' ];
        package: 'App-Tests' with: [ spec requires: #( 'why' 'LibTests' ) ]";
    world.baseline("app", "App", body);
    world.tests(
        "app",
        "App",
        "(#(X Y Z Lib LibTest) select: [ :each | Smalltalk includesKey: each ]) = #(X Y LibTest)",
    );
    world.weft(&["test", "app"]).prints(&passed(1));
}

#[test]
fn the_lock_pins_commits_and_needs_no_network() {
    let world = World::new();
    let first = world.release("Lib", "v1.0", "");
    world.app(&[("Lib", "github://o/Lib:v1.?")]);
    world.weft(&["deps", "app"]).prints(&format!("App\n└── Lib  github://o/Lib:v1.?  v1.0 {first:.10}\n"));
    let lock = world.read("app/weft.lock");
    world.release("Lib", "v1.1", "");
    world.remove("cache");
    world.eval("Lib version").prints("'v1.0'\n");
    world.shell("PATH=/nowhere $0 eval --load app 'Lib version'").prints("'v1.0'\n");
    assert_eq!(world.read("app/weft.lock"), lock);
    assert_eq!(world.weft(&["deps", "app", "--update"]).code, Some(0));
    world.weft(&["eval", "--offline", "--load", "app", "Lib version"]).prints("'v1.1'\n");
    world.app(&[("Lib", "github://o/Lib:v1.0")]);
    assert_eq!(world.weft(&["deps", "app"]).code, Some(0));
    assert_eq!(world.read("app/weft.lock").matches("[[dependency]]").count(), 1);
}

/// Every later release must read this text.
#[test]
fn a_lock_of_version_1_is_read() {
    let world = World::new();
    let commit = world.release("Lib", "v1.0", "");
    world.release("Lib", "v1.1", "");
    world.app(&[("Lib", "github://o/Lib:v1.?")]);
    let lock = format!(
        "# Written by weft. Commit it; `weft deps --update` renews it.\nversion = 1\n\n[[dependency]]\n\
         git = \"https://github.com/o/Lib.git\"\nref = \"v1.?\"\ntag = \"v1.0\"\ncommit = \"{commit}\"\n"
    );
    world.write("app/weft.lock", &lock.replace('\n', "\r\n"));
    world.eval("Lib version").prints("'v1.0'\n");
    for (damaged, cause) in [
        (lock.replace("version = 1", "version = 2"), "needs a newer Weft"),
        (lock.replace(&commit, "../../x"), "a whole `commit`"),
        (format!("<<<<<<< HEAD\n{lock}"), "line 1"),
    ] {
        world.write("app/weft.lock", &damaged);
        world.eval("0").complains(2, &["weft.lock", cause]);
        assert_eq!(world.read("app/weft.lock"), damaged);
    }
}

#[test]
fn the_highest_release_wins_unless_the_project_itself_chooses() {
    let world = World::new();
    world.release("Lib", "v1.9", "");
    let high = world.release("Lib", "v1.10", "");
    world.release("Lib", "v2.0", "");
    world.release("A", "v1", &needing(&[("Lib", "github://o/Lib:v1.9")]));
    world.release("Mid", "v1", &needing(&[("Lib", "github://o/Lib:v1.10")]));
    world.release("B", "v1", &needing(&[("Mid", "github://o/Mid")]));
    world.release("C", "v1", &needing(&[("Lib", "github://o/Lib:main")]));
    let [a, b, c] = [("A", "github://o/A"), ("B", "github://o/B"), ("C", "github://o/C")];
    world.app(&[a, b]);
    world.eval("Lib version").prints("'v1.10'\n");
    let tree = world.weft(&["deps", "app"]).stdout;
    let line = format!(
        "│   └── Lib  github://o/Lib:v1.9  -> v1.10 {high:.10}, as Mid asks at BaselineOfMid.class.st:3\n"
    );
    assert!(tree.contains(&line), "{tree}");
    world.app(&[b, c]);
    world.eval("Lib version").prints("'v2.0'\n");
    world.app(&[b, ("Lib", "github://o/Lib:v1.9")]);
    world.eval("Lib version").prints("'v1.9'\n");
}

#[test]
fn projects_may_need_each_other_but_packages_may_not() {
    let world = World::new();
    let needs_app = "spec baseline: 'App' with: [ spec repository: 'github://o/App'; loads: 'App' ];
        package: 'Lib' with: [ spec requires: 'App' ]";
    world.release("Lib", "v1", needs_app);
    world.package("app", "App", &[]);
    world.tests("app", "App", "Lib version = 'v1'");
    let needs_lib = |package| {
        let lib = needing(&[("Lib", "github://o/Lib")]);
        world.baseline(
            "app",
            "App",
            &format!("{lib} spec package: 'App'; package: '{package}' with: [ spec requires: 'Lib' ]"),
        );
    };
    needs_lib("App-Tests");
    world.weft(&["test", "app"]).prints(&passed(1));
    needs_lib("App");
    world
        .eval("0")
        .complains(2, &["cycle", "App of BaselineOfApp requires Lib", "Lib of BaselineOfLib requires App"]);
}

#[test]
fn failures_name_the_baseline_and_the_line() {
    let world = World::new();
    world.release("Lib", "v1", "");
    world.release(
        "Nosy",
        "v1",
        &needing(&[("Lib", &format!("tonel://{}", world.0.path(&World::repository("Lib")).display()))]),
    );
    for (name, address, cause) in [
        ("Lib", "github://o/Lib:v7", "has no branch, tag or commit `v7`; it has v1, main"),
        ("Lib", "github://o/Lib:abcdef12", "has no branch, tag or commit `abcdef12`"),
        ("Lib", "github://o/Absent", "cannot fetch https://github.com/o/Absent.git"),
        ("Other", "github://o/Lib", "it has no package BaselineOfOther; it has BaselineOfLib"),
        ("Lib", "github://o/Lib:--upload-pack=touch made", "is no address"),
        ("Lib", "github://o/Lib/../../..", "is no address"),
        ("../Lib", "github://o/Lib", "is no name of a baseline"),
    ] {
        world.app(&[(name, address)]);
        world.eval("0").complains(
            2,
            &[&format!("BaselineOfApp.class.st:3: BaselineOfApp needs {name} from {address}"), cause],
        );
    }
    world.app(&[("Nosy", "github://o/Nosy")]);
    world.eval("0").complains(2, &["BaselineOfNosy.class.st:3: ", "outside its repository"]);
    world.baseline(
        "app",
        "App",
        "spec baseline: 'Lib' with: [ spec repository: 'github://o/Lib';\n loads: 'None' ]",
    );
    world.eval("0").complains(
        2,
        &["BaselineOfApp.class.st:4: BaselineOfLib has no package, group or project named `None`"],
    );
    world
        .shell("PATH=/nowhere $0 deps app")
        .complains(2, &["BaselineOfApp.class.st:3: ", "`git` is not installed"]);
    assert!(!world.0.path("app/weft.lock").exists());
}

#[test]
fn checkouts_stand_in_and_offline_never_fetches() {
    let world = World::new();
    world.release("Lib", "v1", "");
    world.app(&[("Lib", "github://o/Lib:v1/src")]);
    let offline = |options: &[&str], source| {
        world.weft(&[&["eval", "--offline", "--load", "app"], options, &[source]].concat())
    };
    offline(&[], "0").complains(2, &["needs Lib", "--offline"]);
    offline(&["--keep-going"], "App").complains(0, &["needs Lib", "--offline"]);
    world.baseline("mine/lib", "Lib", "spec package: 'Lib'");
    for version in ["mine", "edit"] {
        world.package("mine/lib", "Lib", &[&format!("version [ ^ #{version} ]")]);
        offline(&["--checkouts", "mine"], "Lib version").prints(&format!("#{version}\n"));
    }
    assert!(!world.0.path("app/weft.lock").exists());
}

#[test]
fn what_is_loaded_by_hand_or_is_in_the_image_is_not_fetched() {
    let world = World::new();
    world.app(&[("Lib", "github://o/Absent")]);
    world.baseline("vendor/lib", "Lib", "spec package: 'Lib'");
    world.package("vendor/lib", "Lib", &["version [ ^ 4 ]"]);
    for path in ["vendor", "vendor/lib", "vendor/lib/src/Lib"] {
        world.weft(&["eval", "--load", path, "--load", "app", "Lib version"]).prints("4\n");
    }
    for path in ["vendor", "vendor/lib"] {
        world.weft(&["build", path, "-o", "lib.image"]).prints("");
        world.weft(&["eval", "--image", "lib.image", "--load", "app", "Lib version"]).prints("4\n");
    }
}

#[test]
fn compiled_dependencies_are_kept_and_change_nothing() {
    let world = World::new();
    let folder = &World::repository("Lib");
    world.package(folder, "Loud", &["initialize [ 'up' displayNl ]"]);
    world.write(
        &format!("{folder}/src/Loud/V.class.st"),
        "Class { #name : 'V', #superclass : 'BorderedMorph' }",
    );
    let commit = world.release("Lib", "v1", "spec package: 'Loud'");
    world.app(&[("Lib", "github://o/Lib")]);
    world.write("app/src/App/W.class.st", "Class { #name : 'W', #superclass : 'V' }");
    let check = || {
        let outcome = world.eval("Lib version");
        outcome.complains(0, &["left out 2 classes"]);
        assert_eq!(outcome.stdout, "up\n'v1'\n");
    };
    check();
    let image = entries(&world.0.path("cache/compiled")).remove(0);
    std::fs::write(&image, &std::fs::read(&image).unwrap()[9..]).unwrap();
    check();
    // Only a run that compiles nothing gets past this.
    let tree = entries(&world.0.path("cache/git"))[0].join(commit);
    std::fs::write(tree.join("src/Lib/Lib.class.st"), "]").unwrap();
    check();
}

#[test]
fn several_runs_share_a_cache_and_a_killed_fetch_leaves_it_usable() {
    let world = World::new();
    world.release("Lib", "v1", "");
    world.app(&[("Lib", "github://o/Lib")]);
    let killer = "#!/bin/sh\nPATH=${PATH#*:}\ngit \"$@\"\ncase \"$*\" in *read-tree*) rm -r tree/src/Lib; kill -9 $PPID;; esac";
    world.write("bin/git", killer);
    assert_eq!(world.shell("chmod +x bin/git; PATH=$PWD/bin:$PATH $0 deps app; echo $?").stdout, "137\n");
    let outcome =
        world.shell("for n in 1 2 3 4; do $0 eval --load app 'Lib version' >out$n & done; wait; cat out?");
    outcome.prints(&"'v1'\n".repeat(4));
}
