//! `weft deps`.

use crate::command_line::Deps;
use crate::failure::{Failure, Result};
use crate::output::print;
use crate::projects::{self, Projects, Purpose};
use crate::vm::Image;

pub fn execute(Deps { path, update, settings }: Deps) -> Result<i32> {
    let paths = [path.map_or_else(projects::around_here, Ok)?];
    let projects = Projects::resolve(&paths, Purpose::Listing(update), &settings, Image::BUILT_IN)?;
    let Some(Projects { mut resolver, .. }) = projects.filter(|projects| !projects.own.is_empty()) else {
        return Err(Failure::new(format!(
            "{} is no project: it has no BaselineOf… package",
            paths[0].display()
        )));
    };
    resolver.prune_lock();
    let lock = resolver.lock();
    if lock.has_changed() || !lock.exists() {
        lock.write().map_err(Failure::new)?;
    }
    print(resolver.tree().as_bytes()).map(|()| 0)
}
