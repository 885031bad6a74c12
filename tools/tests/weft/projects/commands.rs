//! `weft new`, `--coverage`, and the other commands on a project.

use super::world::{World, passed};

#[test]
fn a_new_project_is_tested_run_debugged_and_built() {
    let world = World::new();
    assert_eq!(world.weft(&["new", "my-app"]).code, Some(0));
    world.shell("cd my-app && $0 test").prints(&passed(1));
    world.weft(&["run", "my-app", "you"]).prints("Hello, you!\n");
    world
        .shell("cd my-app && $0 build . --exe -o ../app && cd .. && mv my-app gone && ./app")
        .prints("Hello, world!\n");
    let debugged =
        world.shell("printf 'break MyApp>>greet:\\ncontinue\\nprint aName\\n' | $0 debug gone there");
    assert!(debugged.stdout.contains("'there'"), "{debugged:?}");
}

#[test]
fn new_harms_nothing() {
    let world = World::new();
    world.write("taken/file", "mine");
    world.weft(&["new", "taken"]).complains(2, &["exists already"]);
    world.weft(&["new", "7up"]).complains(2, &["cannot name a project"]);
    assert_eq!(world.read("taken/file"), "mine");
    world.weft(&["new", "set"]);
    world
        .weft(&["eval", "--load", "set", "{ Set new size. SetApp new greet: 'x' }"])
        .prints("#(0 'Hello, x!')\n");
    world.write("new", "'a script' displayNl");
    world.weft(&["new"]).prints("a script\n");
}

/// The walk through `docs/projects.md`, with a repository in the place of its dependency.
#[test]
fn the_manuals_baseline_loads() {
    let page = std::fs::read_to_string(crate::command::repository().join("docs/projects.md")).unwrap();
    let method = page.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    let world = World::new();
    let json = "hosts/github.com/svenvc/NeoJSON.git";
    world.baseline(json, "NeoJSON", "spec package: 'Json'; group: 'core' with: 'Json'");
    world.package(json, "Json", &[]);
    world.commit(json, "v18");
    world.weft(&["new", "Shapes"]);
    let path = "Shapes/src/BaselineOfShapes/BaselineOfShapes.class.st";
    world.write(path, &(world.read(path) + method));
    world.weft(&["test", "Shapes"]).prints(&passed(1));
    world.weft(&["eval", "--load", "Shapes", "Json"]).prints("Json\n");
}

#[test]
fn coverage_counts_the_projects_own_lines() {
    let world = World::new();
    world.release("Lib", "v1", "");
    let body = "spec baseline: 'Lib' with: [ spec repository: 'github://o/Lib' ]; package: 'App'; package: 'App-Tests'";
    world.baseline("app", "App", body);
    let sign = "sign: n [\n n < 0 ifTrue: [\n ^ -1 ].\n #() do: [ :each |\n each foo ].\n ^ 1 ]";
    world.package("app", "App", &[sign, "one [\n ^ 1 ]", "unused [\n ^ 2 ]"]);
    // Adding a variable compiles the methods again.
    world.tests(
        "app",
        "App",
        "[ App one. App class addInstVarNamed: 'x'. Lib version. App sign: 5 ] value = 1",
    );
    let expected = "SF:app/src/App/App.class.st\nDA:3,1\nDA:4,0\nDA:5,1\nDA:6,0\nDA:7,1\nDA:9,1\nDA:11,0\nLF:7\nLH:4\nend_of_record\n";
    for mode in ["auto", "native", "threaded", "bytecode"] {
        let outcome = world.weft(&["test", "app", "--mode", mode, "--coverage", "lcov.info"]);
        outcome.complains(0, &["coverage: 57.1%, 4 of 7 lines"]);
        assert_eq!((outcome.stdout, world.read("lcov.info")), (passed(1), expected.into()));
    }
    world.weft(&[
        "test",
        "--load",
        "app",
        "--group",
        "Lib",
        "app/src/App",
        "app/src/App-Tests",
        "--coverage",
        "plain.info",
    ]);
    assert_eq!(world.read("plain.info"), expected);
}
