//! `weft.lock`: the commit that each version of each repository stood for. `docs/projects.md` has the format.

use crate::Result;
use crate::git::is_commit;
use std::collections::BTreeMap;
use std::fmt::Write;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use toml::{Table, Value};

const VERSION: i64 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pin {
    pub commit: String,
    /// The tag that a pattern chose.
    pub tag: Option<String>,
}

/// By URL and version.
type Pins = BTreeMap<(String, String), Pin>;

#[derive(Default)]
pub struct Lock {
    path: PathBuf,
    as_read: Pins,
    pub(crate) pins: Pins,
}

impl Lock {
    /// The lock file in `folder`, which need not exist yet.
    pub fn read(folder: &Path) -> Result<Lock> {
        let path = folder.join("weft.lock");
        let pins = match std::fs::read_to_string(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(Pins::new()),
            Err(error) => Err(error.to_string()),
            Ok(text) => parse(text.trim_start_matches('\u{feff}')),
        };
        let pins = pins.map_err(|reason| format!("cannot read {}: {reason}", path.display()))?;
        Ok(Lock { path, as_read: pins.clone(), pins })
    }

    /// Pins made from here on replace all that the file has.
    pub fn forget(&mut self) {
        self.pins.clear();
    }

    pub fn has_changed(&self) -> bool {
        self.pins != self.as_read
    }

    pub fn exists(&self) -> bool {
        self.path.exists()
    }

    pub fn write(&self) -> Result<()> {
        let mut text =
            format!("# Written by weft. Commit it; `weft deps --update` renews it.\nversion = {VERSION}\n");
        for ((url, version), Pin { commit, tag }) in &self.pins {
            text += "\n[[dependency]]\n";
            let version = Some(version).filter(|version| !version.is_empty());
            for (key, value) in
                [("git", Some(url)), ("ref", version), ("tag", tag.as_ref()), ("commit", Some(commit))]
            {
                // A JSON string is a TOML string too.
                value.inspect(|value| {
                    _ = writeln!(text, "{key} = {}", serde_json::Value::from(value.as_str()))
                });
            }
        }
        weft_image::file::save(text.as_bytes(), &self.path)
            .map_err(|error| format!("cannot write {}: {error}", self.path.display()))
    }
}

fn parse(text: &str) -> Result<Pins> {
    const ADVICE: &str = "mend it, or delete it to choose the commits anew";
    let table: Table = text.parse().map_err(|error| format!("{error}{ADVICE}"))?;
    match table.get("version").and_then(Value::as_integer) {
        Some(VERSION) => {}
        Some(version) if version > VERSION => {
            return Err(format!("it has format version {version}, and needs a newer Weft"));
        }
        _ => return Err(format!("it has no format version; {ADVICE}")),
    }
    let pin = |entry: &Value| {
        let text = |key| entry.get(key).and_then(Value::as_str).map(String::from);
        let pin = Pin { commit: text("commit").filter(|commit| is_commit(commit))?, tag: text("tag") };
        Some(((text("git")?, text("ref").unwrap_or_default()), pin))
    };
    let pins =
        table.get("dependency").map_or(Some(Pins::new()), |all| all.as_array()?.iter().map(pin).collect());
    pins.ok_or_else(|| format!("a dependency lacks its `git` or a whole `commit`; {ADVICE}"))
}
