//! A baseline's request for another project, and the files that answer it.

use crate::Result;
use crate::baseline::Mention;
use crate::folder::{BASELINE, Folder};
use crate::repository::Repository;
use crate::store::Store;
use crate::version::Release;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug)]
pub struct Request {
    /// Of the baseline, without `BaselineOf`, or of the package if it is bare.
    pub name: String,
    /// Whether a single package is wanted, from a repository that need have no baseline.
    pub is_bare: bool,
    pub address: Mention,
    pub repository: Result<Repository>,
    /// The name of the baseline that asks. None for a script or the command line.
    pub asker: Option<String>,
    /// Whether the user's own baseline or script asks.
    pub is_direct: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Provenance {
    /// A folder that the user or a baseline named.
    Local,
    Checkouts,
    Fetched {
        commit: String,
    },
    /// Loaded before.
    Image,
}

#[derive(Clone, Debug)]
pub struct Source {
    pub folder: Folder,
    pub provenance: Provenance,
    pub address: String,
    /// Its tag or branch, if it has one.
    pub version: String,
}

impl Source {
    pub fn local(folder: Folder) -> Source {
        let address = format!("tonel://{}", absolute(&folder.packages).display());
        Source { folder, provenance: Provenance::Local, address, version: String::new() }
    }

    /// The repository that this source's baseline means by `address`. A fetched one may not reach outside itself.
    pub fn repository(&self, address: &str) -> Result<Repository> {
        let repository = Repository::parse(address, &self.folder.top)?;
        let leaves = match &repository {
            Repository::Local(path) => {
                !absolute(path).starts_with(absolute(&self.folder.top)) || !path.exists()
            }
            Repository::Git(remote) => remote.url.starts_with("file:"),
        };
        if leaves && matches!(self.provenance, Provenance::Fetched { .. }) {
            return Err(format!(
                "{address} is outside its repository, where a fetched baseline may not reach"
            ));
        }
        Ok(repository)
    }
}

pub fn absolute(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.into())
}

impl Request {
    /// The package that must be there.
    fn package(&self) -> String {
        if self.is_bare { self.name.clone() } else { format!("{BASELINE}{}", self.name) }
    }

    /// A message that names the baseline and its line.
    pub fn failure(&self, reason: &str) -> String {
        self.address.says(match &self.asker {
            Some(asker) => {
                format!("{BASELINE}{asker} needs {} from {}: {reason}", self.name, self.address.name)
            }
            None => format!("cannot load {} from {}: {reason}", self.name, self.address.name),
        })
    }

    pub fn release(&self, store: &Store) -> Option<Release> {
        match &self.repository {
            Ok(Repository::Git(remote)) if store.checkout_of(remote).is_none() => {
                store.pin(remote).ok()?.release()
            }
            _ => None,
        }
    }

    pub fn locate(&self, store: &Store) -> Result<Source> {
        let (top, hint, provenance, version) = match self.repository.clone()? {
            Repository::Local(path) if !path.is_dir() => {
                return Err(format!("there is no folder {}", path.display()));
            }
            Repository::Local(path) => (absolute(&path), String::new(), Provenance::Local, String::new()),
            Repository::Git(remote) => match store.checkout_of(&remote) {
                Some(top) => {
                    (absolute(&top), remote.readings[0].1.clone(), Provenance::Checkouts, String::new())
                }
                None => {
                    let pinned = store.pin(&remote)?;
                    let (version, commit) = (pinned.label().into(), pinned.pin.commit);
                    (
                        store.tree(&remote.url, &commit)?,
                        pinned.folder,
                        Provenance::Fetched { commit },
                        version,
                    )
                }
            },
        };
        let Some(mut folder) = Folder::holding(&self.package(), &top, &hint) else {
            let others = Folder::at(&top).map(|folder| folder.baselines()).unwrap_or_default();
            let others: String = others.iter().map(|name| format!("; it has {BASELINE}{name}")).collect();
            return Err(format!("it has no package {}{others}", self.package()));
        };
        if provenance == Provenance::Local {
            folder.top = Folder::at(&top).map_or(top, |project| project.top);
        }
        Ok(Source { folder, provenance, address: self.address.name.clone(), version })
    }
}
