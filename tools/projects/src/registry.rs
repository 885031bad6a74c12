//! The projects that an image has already, which the library keeps as `MetacelloRegistration`s.

use crate::baseline::{array, list, text};
use std::path::PathBuf;
use weft_primitives::Datum;

#[derive(Clone, Debug)]
pub struct Registration {
    pub name: String,
    pub address: String,
    /// Its tag or branch.
    pub version: String,
    /// None for a project that is locked and not yet loaded.
    pub folder: Option<PathBuf>,
    /// Each with its stamp.
    pub packages: Vec<(String, String)>,
}

impl Registration {
    pub fn all_in(datum: &Datum) -> Option<Vec<Registration>> {
        list(datum, |datum| {
            let [name, address, version, folder, packages] = array(datum)? else { return None };
            let package = |datum| Some((text(array(datum)?.first()?)?, text(array(datum)?.get(1)?)?));
            Some(Registration {
                name: text(name)?,
                address: text(address)?,
                version: text(version)?,
                folder: text(folder).map(PathBuf::from),
                packages: list(packages, package)?,
            })
        })
    }

    /// As a literal Array, for `Smalltalk noteLoadedProjects:`.
    pub fn literal(&self) -> String {
        let folder = self.folder.as_ref().map(|folder| folder.to_string_lossy()).unwrap_or_default();
        let texts = [&*self.name, &self.address, &self.version, &folder].map(quoted).join(" ");
        let packages =
            self.packages.iter().map(|(name, stamp)| format!("({} {})", quoted(name), quoted(stamp)));
        format!("({texts} ({}))", packages.collect::<String>())
    }
}

pub fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}
