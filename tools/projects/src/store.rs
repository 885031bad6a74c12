//! From a version of a repository to its files on this machine. Any number of threads may ask at once.

use crate::Result;
use crate::cache::Cache;
use crate::git::{self, Refs};
use crate::lock::{Lock, Pin};
use crate::repository::Remote;
use crate::version::{Release, highest_match};
use parking_lot::Mutex;
use std::collections::HashMap;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

const NOT_AT_HAND: &str = "it is not in the cache, and --offline was given";

type Listing = Arc<OnceLock<Result<Arc<Refs>>>>;

#[derive(Default)]
pub struct Store {
    /// Folders of repositories that stand in for every version.
    checkouts: Vec<PathBuf>,
    is_offline: bool,
    pub(crate) lock: Mutex<Lock>,
    listings: Mutex<HashMap<String, Listing>>,
}

/// One of a [`Remote`]'s readings, with its commit.
#[derive(Clone, Debug)]
pub struct Pinned {
    pub version: String,
    pub folder: String,
    pub pin: Pin,
}

impl Pinned {
    /// The tag, or else the version as it was asked for.
    pub fn label(&self) -> &str {
        self.pin.tag.as_ref().unwrap_or(&self.version)
    }

    pub fn release(&self) -> Option<Release> {
        Release::parse(self.label())
    }
}

fn progress(verb: &str, what: &str) {
    if io::stderr().is_terminal() {
        let _ = io::stderr().write_all(format!("{verb:>10} {what}\n").as_bytes());
    }
}

impl Store {
    pub fn new(checkouts: Vec<PathBuf>, is_offline: bool, lock: Lock) -> Store {
        Store { checkouts, is_offline, lock: Mutex::new(lock), listings: Mutex::default() }
    }

    /// Hosts do not tell the cases of a name apart, so baselines are careless of them.
    pub(crate) fn checkout_of(&self, remote: &Remote) -> Option<PathBuf> {
        let exact = self.checkouts.iter().map(|folder| folder.join(remote.name()));
        let entries =
            self.checkouts.iter().flat_map(|folder| folder.read_dir().into_iter().flatten().flatten());
        let similar = entries.filter(|entry| entry.file_name().eq_ignore_ascii_case(remote.name()));
        exact.chain(similar.map(|entry| entry.path())).find(|path| path.is_dir())
    }

    pub(crate) fn pin(&self, remote: &Remote) -> Result<Pinned> {
        let key = |version: &String| (remote.url.clone(), version.clone());
        let first = |find: &dyn Fn(&String) -> Option<Pin>| {
            remote.readings.iter().find_map(|(version, folder)| {
                Some(Pinned { pin: find(version)?, version: version.clone(), folder: folder.clone() })
            })
        };
        let locked = first(&|version| self.lock.lock().pins.get(&key(version)).cloned());
        let whole =
            |version: &String| git::is_commit(version).then(|| Pin { commit: version.clone(), tag: None });
        let pinned = match locked.or_else(|| first(&whole)) {
            Some(pinned) => pinned,
            None => {
                let refs = self.refs(&remote.url)?;
                match first(&|version| named(&refs, version)) {
                    Some(pinned) => pinned,
                    None => self.abbreviated(remote)?.ok_or_else(|| no_such_version(remote, &refs))?,
                }
            }
        };
        self.lock.lock().pins.insert(key(&pinned.version), pinned.pin.clone());
        Ok(pinned)
    }

    fn abbreviated(&self, remote: &Remote) -> Result<Option<Pinned>> {
        let (version, folder) = remote.readings[0].clone();
        if !git::is_abbreviation(&version) {
            return Ok(None);
        }
        let entries = Cache::find()?.repository(&remote.url).read_dir().into_iter().flatten().flatten();
        let mut commits = entries.filter_map(|entry| entry.file_name().into_string().ok());
        let commit = match commits.find(|name| name.starts_with(&version)) {
            None => self.fetch(&remote.url, &version)?,
            cached => cached,
        };
        Ok(commit.map(|commit| Pinned { version, folder, pin: Pin { commit, tag: None } }))
    }

    /// Asks each server once in a run.
    fn refs(&self, url: &str) -> Result<Arc<Refs>> {
        let list = || {
            let cache = Cache::find()?;
            let kept = cache.repository(url).join("refs");
            if self.is_offline {
                return std::fs::read_to_string(kept).map_err(|_| NOT_AT_HAND.to_string());
            }
            progress("Listing", url);
            let listing = git::list_refs(url, cache.scratch()?.path());
            let listing = listing.map_err(|reason| format!("cannot fetch {url}: {reason}"))?;
            cache.write(&kept, listing.as_bytes()).map(|()| listing)
        };
        let listing = self.listings.lock().entry(url.into()).or_default().clone();
        listing.get_or_init(|| list().map(|text| Arc::new(Refs::parse(&text)))).clone()
    }

    /// The folder with the files of `commit`.
    pub(crate) fn tree(&self, url: &str, commit: &str) -> Result<PathBuf> {
        let tree = Cache::find()?.repository(url).join(commit);
        if !tree.is_dir() && self.fetch(url, commit)?.as_deref() != Some(commit) {
            return Err(format!(
                "{url} has no commit {commit}; if weft.lock names it, run `weft deps --update`"
            ));
        }
        Ok(tree)
    }

    fn fetch(&self, url: &str, commit: &str) -> Result<Option<String>> {
        if self.is_offline {
            return Err(NOT_AT_HAND.into());
        }
        progress("Fetching", &format!("{url} at {commit:.7}"));
        let cache = Cache::find()?;
        let scratch = cache.scratch()?;
        let found = git::export(url, commit, scratch.path());
        let found = found.map_err(|reason| format!("cannot fetch {url}: {reason}"))?;
        if let Some(commit) = &found {
            cache.publish(&scratch.path().join("tree"), &cache.repository(url).join(commit))?;
        }
        Ok(found)
    }
}

fn named(refs: &Refs, version: &str) -> Option<Pin> {
    let exact = match version {
        "" => refs.head(),
        // Many a default branch has been renamed since its users were written.
        "master" => refs.tag(version).or(refs.branch(version)).or(refs.branch("main")),
        _ => refs.tag(version).or(refs.branch(version)),
    };
    exact.map(|commit| Pin { commit: commit.clone(), tag: None }).or_else(|| {
        let tag = highest_match(version, refs.names("tags"))?;
        Some(Pin { commit: refs.tag(tag)?.clone(), tag: Some(tag.into()) })
    })
}

fn no_such_version(remote: &Remote, refs: &Refs) -> String {
    const MOST_NAMES: usize = 8;
    let mut tags: Vec<&str> = refs.names("tags").collect();
    tags.sort_by_key(|tag| std::cmp::Reverse(Release::parse(tag)));
    let others: Vec<&str> =
        tags.into_iter().take(MOST_NAMES).chain(refs.names("heads").take(MOST_NAMES)).collect();
    match (remote.readings[0].0.as_str(), others.join(", ")) {
        (_, others) if others.is_empty() => format!("{} is empty", remote.url),
        ("", others) => format!("{} has no default branch; it has {others}", remote.url),
        (version, others) => {
            format!("{} has no branch, tag or commit `{version}`; it has {others}", remote.url)
        }
    }
}
