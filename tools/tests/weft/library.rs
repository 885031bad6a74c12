//! The class library's own SUnit tests: the packages in `image/library` that are named `*-Tests`.

use crate::command::{entries, repository, weft};

fn check(mode: &str) {
    let packages = entries(&repository().join("image/library"));
    let packages = packages.iter().map(|path| path.to_str().unwrap()).filter(|path| path.ends_with("-Tests"));
    let outcome = weft(&["test", "--mode", mode].into_iter().chain(packages).collect::<Vec<_>>());
    assert_eq!(outcome.code, Some(0), "\n{}{}", outcome.stdout, outcome.stderr);
}

#[test]
fn threaded() {
    check("threaded");
}

#[test]
fn native() {
    check("native");
}
