//! Starting the script or image that a command names.

use crate::failure::{Failure, Result};
use crate::files::{read_contents, read_stream};
use crate::session::Session;
use crate::settings::Run;
use crate::vm::Image;
use crate::{projects, terminal};
use std::io;
use std::path::{Path, PathBuf};
use weft_image::file::Contents;
use weft_image::source::{self, Format, Reading};
use weft_image::{file, loader};
use weft_primitives::os_text;
use weft_primitives::stdio::Patient;
use weft_projects::Folder;
use weft_runtime::Value;

/// Loads the program, and has `start` run its main method. For an image that is nil.
pub fn run(run: Run, start: impl FnOnce(&Session, Value) -> Result<i32>) -> Result<i32> {
    let Run { words, settings } = with_project_loaded(run)?;
    let start = |session: &Session, method: Value| {
        terminal::allow_debugger(session.worker.vm());
        start(session, method)
    };
    let arguments = words[1..].iter().map(os_text::decode).collect();
    let (name, bytes) = read(words[0].as_ref())?;
    if file::is_image(&name, &bytes) {
        if settings.image.is_some() {
            return Err(Failure::new(format!("{name} is an image itself, so it cannot be run with --image")));
        }
        return Session::start(&settings, Image { bytes: &bytes, name: &name }, arguments, |session| {
            if !session.has_program() {
                let advice = "build it with --main, or give it to --image";
                return Err(Failure::new(format!("{name} has nothing to run: {advice}")));
            }
            session.load(Reading::default())?;
            start(session, Value::NIL)
        });
    }
    let text = source::decode(&bytes, &name)?;
    Session::start(&settings, Image::BUILT_IN, arguments, |session| {
        if Format::of(&name, &text) == Format::Script {
            session.load_with_main(Reading::default(), source::read_script(&text, &name)?)?;
            start(session, loader::main_method(session.worker))
        } else {
            session.load(source::read_text(&text, &name))?;
            start(session, session.empty_method()?)
        }
    })
}

/// Where FILE is a project, its `main.st` runs, or else the script that is named next.
fn with_project_loaded(mut run: Run) -> Result<Run> {
    let project = PathBuf::from(&run.words[0]);
    if !project.is_dir() || Folder::at(&project).is_none() {
        return Ok(run);
    }
    match projects::main_script(&project, &run.settings) {
        Some(script) => run.words[0] = script.into(),
        None if run.words.get(1).is_some_and(|next| next == "-" || Path::new(next).is_file()) => {
            _ = run.words.remove(0)
        }
        None => {
            let name = project.display();
            return Err(Failure::new(format!(
                "{name} is a folder with no main.st: give it to --load, and name a script to run"
            )));
        }
    }
    run.settings.load.push(project);
    Ok(run)
}

/// Answers its name for messages, and its bytes.
fn read(path: &Path) -> Result<(String, Contents)> {
    if path == "-" {
        let bytes = read_stream(Patient(io::stdin()));
        let bytes = bytes.map_err(|error| Failure::new(format!("cannot read standard input: {error}")))?;
        return Ok(("<stdin>".into(), Contents::Read(bytes)));
    }
    let name = path.display().to_string();
    if path.is_dir() {
        return Err(Failure::new(format!("{name} is a folder: give it to --load, and name a script to run")));
    }
    if !path.exists() && name.chars().all(char::is_alphabetic) {
        return Err(Failure::new(format!("there is no command or file named `{name}`; see `weft --help`")));
    }
    Ok((name, read_contents(path)?))
}
