//! `weft new`. The files beside this one are the templates, in which `NAME` stands for the project's name.

use crate::failure::{Failure, Result};
use crate::output::print;
use crate::session::Session;
use crate::settings::Settings;
use crate::vm::Image;
use std::fs;
use std::path::Path;

const FILES: [(&str, &str); 10] = [
    (".project", "{\n\t'srcDirectory' : 'src'\n}\n"),
    ("README.md", include_str!("readme.template")),
    ("main.st", include_str!("main.template")),
    ("src/.properties", "{\n\t#format : #tonel\n}\n"),
    ("src/BaselineOfNAME/package.st", "Package { #name : 'BaselineOfNAME' }\n"),
    ("src/BaselineOfNAME/BaselineOfNAME.class.st", include_str!("baseline.template")),
    ("src/NAME/package.st", "Package { #name : 'NAME' }\n"),
    ("src/NAME/CLASS.class.st", include_str!("class.template")),
    ("src/NAME-Tests/package.st", "Package { #name : 'NAME-Tests' }\n"),
    ("src/NAME-Tests/CLASSTest.class.st", include_str!("test.template")),
];

pub fn make(folder: &Path) -> Result<i32> {
    let given =
        std::path::absolute(folder).ok().and_then(|path| Some(path.file_name()?.to_str()?.to_owned()));
    let Some(name) = given.as_deref().and_then(class_name) else {
        let rule = "a name starts with a letter, and has only ASCII letters, digits, `-`, `_` and `.`";
        return Err(Failure::new(format!("`{}` cannot name a project: {rule}", folder.display())));
    };
    let is_vacant =
        |mut entries: fs::ReadDir| entries.all(|entry| entry.is_ok_and(|it| it.file_name() == ".git"));
    if folder.symlink_metadata().is_ok() && !folder.read_dir().is_ok_and(is_vacant) {
        return Err(Failure::new(format!("{} exists already, and is not an empty folder", folder.display())));
    }
    // In Pharo, a class named like one of the system's would replace it.
    let is_taken = Session::start(&Settings::default(), Image::BUILT_IN, Vec::new(), |session| {
        Ok(session.with_loader(|loader| Ok(loader.class_named(&name).is_some()))?.into())
    })?;
    let class = if is_taken == 1 || name == "Smalltalk" { format!("{name}App") } else { name.clone() };
    let fill = |text: &str| {
        text.split("NAME").map(|part| part.replace("CLASS", &class)).collect::<Vec<_>>().join(&name)
    };
    for (path, text) in FILES {
        let path = folder.join(fill(path));
        let made =
            path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&path, fill(text)));
        made.map_err(|error| Failure::cannot("write", &path, error))?;
    }
    print(
        format!("Made the project {name}. Try `weft test {0}` and `weft run {0}`.\n", folder.display())
            .as_bytes(),
    )?;
    Ok(0)
}

/// `my-app` gives `MyApp`.
fn class_name(given: &str) -> Option<String> {
    let words = given.split(['-', '_', '.']).filter_map(|word| word.split_at_checked(1));
    let is_sound = given.starts_with(|c: char| c.is_ascii_alphabetic())
        && given.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c));
    is_sound.then(|| words.map(|(first, rest)| first.to_ascii_uppercase() + rest).collect())
}
