//! The user's own `git`, so that its credentials, proxies and `insteadOf` settings hold.

use crate::Result;
use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::Path;
use std::process::{Command, Stdio};

/// Set when Weft runs from a git hook, and about the user's own repository.
const OWN_REPOSITORY: [&str; 7] = [
    "GIT_DIR",
    "GIT_WORK_TREE",
    "GIT_INDEX_FILE",
    "GIT_OBJECT_DIRECTORY",
    "GIT_ALTERNATE_OBJECT_DIRECTORIES",
    "GIT_COMMON_DIR",
    "GIT_NAMESPACE",
];

/// A link in a fetched tree could lead out of the cache, and the rest would make trees differ between users.
const SETTINGS: [&str; 6] = [
    "core.symlinks=false",
    "core.autocrlf=false",
    "core.hooksPath=/dev/null",
    "core.sparseCheckout=false",
    "gc.auto=0",
    "maintenance.auto=false",
];

fn git(folder: &Path, arguments: &[&str]) -> Result<String> {
    let mut command = Command::new("git");
    command.args(SETTINGS.iter().flat_map(|setting| ["-c", setting])).args(arguments);
    command.current_dir(folder).stdin(Stdio::null());
    OWN_REPOSITORY.iter().for_each(|name| _ = command.env_remove(name));
    // Several run at once, and a host asks for a password when a name is merely misspelt.
    if std::env::var_os("GIT_TERMINAL_PROMPT").is_none() {
        command.env("GIT_TERMINAL_PROMPT", "0");
    }
    let output = command.output().map_err(|error| match error.kind() {
        ErrorKind::NotFound => "`git` is not installed, or not on the PATH".into(),
        _ => format!("cannot run `git`: {error}"),
    })?;
    if output.status.success() {
        return Ok(String::from_utf8_lossy(&output.stdout).into_owned());
    }
    let said = String::from_utf8_lossy(&output.stderr);
    let lines: Vec<&str> = said.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    Err(match lines[..] {
        [] => format!("git ended with {}", output.status),
        _ => format!("git says\n    {}", lines.join("\n    ")),
    })
}

pub fn is_commit(text: &str) -> bool {
    matches!(text.len(), 40 | 64) && is_hexadecimal(text)
}

pub fn is_abbreviation(text: &str) -> bool {
    (4..64).contains(&text.len()) && is_hexadecimal(text)
}

fn is_hexadecimal(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f'))
}

/// The text that [`Refs::parse`] reads.
pub fn list_refs(url: &str, folder: &Path) -> Result<String> {
    git(folder, &["ls-remote", "--", url, "HEAD", "refs/heads/*", "refs/tags/*"])
}

/// The commit of each branch and tag.
pub struct Refs(BTreeMap<String, String>);

impl Refs {
    pub fn parse(listing: &str) -> Refs {
        let entries =
            listing.lines().filter_map(|line| line.split_once('\t')).filter(|entry| is_commit(entry.0));
        // The commit of an annotated tag is listed after the tag's own object, and replaces it.
        Refs(entries.map(|(commit, name)| (name.trim_end_matches("^{}").into(), commit.into())).collect())
    }

    pub fn head(&self) -> Option<&String> {
        self.0.get("HEAD").or_else(|| self.branch("main")).or_else(|| self.branch("master"))
    }

    pub fn branch(&self, name: &str) -> Option<&String> {
        self.0.get(&format!("refs/heads/{name}"))
    }

    pub fn tag(&self, name: &str) -> Option<&String> {
        self.0.get(&format!("refs/tags/{name}"))
    }

    pub fn names(&self, kind: &str) -> impl Iterator<Item = &str> {
        let prefix = format!("refs/{kind}/");
        self.0.keys().filter_map(move |name| name.strip_prefix(&prefix))
    }
}

/// Writes the files of `commit`, which may be abbreviated, into `tree` under the empty folder `scratch`.
/// Answers the whole commit, or none if the repository has no such one.
pub fn export(url: &str, commit: &str, scratch: &Path) -> Result<Option<String>> {
    let format = if commit.len() == 64 { &["--object-format=sha256"][..] } else { &[] };
    git(scratch, &[&["init", "--quiet", "--bare", "--template="], format, &["repository"]].concat())?;
    let run = |arguments: &[&str]| git(scratch, &[&["--git-dir=repository"], arguments].concat());
    let fetch = |arguments: &[&str]| run(&[&["fetch", "--quiet", "--no-tags"], arguments].concat());
    // Not every server hands out a single commit.
    if !is_commit(commit) || fetch(&["--depth=1", "--", url, commit]).is_err() {
        fetch(&["--", url, "+refs/heads/*:refs/heads/*", "+refs/tags/*:refs/tags/*"])?;
    }
    let Ok(found) = run(&["rev-parse", "--verify", "--quiet", &format!("{commit}^{{commit}}")]) else {
        return Ok(None);
    };
    std::fs::create_dir(scratch.join("tree")).map_err(|error| format!("cannot write the cache: {error}"))?;
    run(&["--work-tree=tree", "read-tree", "--reset", "-u", found.trim()])?;
    Ok(Some(found.trim().into()))
}
