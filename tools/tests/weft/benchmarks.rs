//! The control benchmarks check their own answers, so they are tests too.

use crate::command::{entries, repository, weft};

#[test]
fn the_control_benchmarks_give_their_answers() {
    let folder = repository().join("benches/control");
    let harness = folder.join("Harness.class.st");
    let mut programs = entries(&folder);
    programs.retain(|path| path.extension().is_some_and(|it| it == "st") && *path != harness);
    assert!(!programs.is_empty());
    for program in programs {
        let outcome = weft(&["--load", harness.to_str().unwrap(), program.to_str().unwrap()]);
        assert!(outcome.code == Some(0) && outcome.stdout.starts_with("run: "), "{program:?}: {outcome:?}");
    }
}
