//! `weft test`. The tests are found, run and reported by `TestCommand`, in the library.

use crate::command_line::Test;
use crate::coverage;
use crate::failure::Result;
use crate::files::{check_is_no_source, read_paths};
use crate::output::warn;
use crate::projects::{self, Purpose};
use crate::session::Session;
use crate::vm::Image;
use std::collections::BTreeSet;
use std::io::{self, IsTerminal};
use weft_image::definition::Definitions;
use weft_primitives::os_text;
use weft_runtime::{Ending, Value};

pub fn execute(mut command: Test) -> Result<i32> {
    if command.paths.is_empty() {
        command.paths.push(projects::around_here()?);
    }
    let Test { paths, junit, coverage, settings, .. } = &command;
    for report in junit.iter().chain(coverage) {
        check_is_no_source(report, paths.iter().chain(&settings.load).chain(&settings.image))?;
    }
    Session::start_on(paths, Purpose::Testing, settings, Image::BUILT_IN, Vec::new(), |session| {
        let reading = read_paths(&session.plain_paths);
        let defined = reading.definitions.classes.iter().map(|class| &class.name);
        let extended = reading.definitions.methods.iter().map(|method| &method.class);
        let mut class_names: BTreeSet<String> = defined.chain(extended).cloned().collect();
        if coverage.is_some() {
            coverage::watch(session);
        }
        session.load(reading)?;
        class_names.extend(session.own_test_classes());
        match session.run_pending()? {
            0 => {}
            code => return Ok(code),
        }
        let code = run_tests(session, &class_names, &command);
        if let Some(path) = coverage {
            coverage::report(session, path)?;
        }
        let specs = session.own.iter().filter_map(|own| own.ci.as_ref());
        let do_its: Vec<_> = specs.flat_map(|ci| ci.scripts("postTesting")).collect();
        if !do_its.is_empty() {
            session.install(&Definitions { do_its, ..Definitions::default() })?;
            session.run_pending()?;
        }
        Ok(code)
    })
}

fn run_tests(session: &Session, class_names: &BTreeSet<String>, command: &Test) -> i32 {
    let worker = session.worker;
    let timeout = command.timeout.or_else(|| session.own.iter().find_map(|own| own.ci.as_ref()?.timeout()));
    let text = |text: Option<&str>| text.map_or(Value::NIL, |text| worker.new_string(text));
    let arguments = [
        worker.new_array(&class_names.iter().map(|name| worker.intern(name)).collect::<Vec<_>>()),
        text(command.filter.as_deref()),
        text(command.junit.as_ref().map(os_text::decode).as_deref()),
        timeout.map_or(Value::NIL, |limit| u32::try_from(limit.as_millis()).unwrap_or(u32::MAX).into()),
        io::stderr().is_terminal().into(),
    ];
    match worker.run(worker.root(), "runTestsOf:filter:report:timeout:progress:", &arguments) {
        Ending::Returned(code) => code.as_int().map_or(1, |code| code as i32),
        Ending::Exited(code) => {
            warn(format!("weft: the program ended, with code {code}, before the tests had all run"));
            code.max(1)
        }
    }
}
