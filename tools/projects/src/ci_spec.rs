//! `.smalltalk.ston`, in which a project tells smalltalkCI what to load and which tests to run.

use crate::Result;
use crate::installer::OwnClass;
use crate::registry::quoted;
use std::path::{Path, PathBuf};
use std::time::Duration;
use weft_image::definition::{DoIt, Origin};
use weft_image::source::{self, Ston};

pub struct CiSpec {
    top: PathBuf,
    spec: Ston,
}

fn is_for_weft(spec: &Ston) -> bool {
    spec.get("platforms")
        .is_none_or(|all| texts(Some(all)).any(|platform| matches!(platform, "pharo" | "weft")))
}

fn texts(value: Option<&Ston>) -> impl Iterator<Item = &str> {
    value.into_iter().flat_map(Ston::elements).filter_map(Ston::text)
}

/// A name, or a prefix with `*` or `.*`.
fn matches(pattern: &str, name: &str) -> bool {
    match pattern.strip_suffix('*') {
        Some(prefix) => name.starts_with(prefix.trim_end_matches('.')),
        None => pattern == name,
    }
}

/// None if `set` names nothing.
fn includes(set: &Ston, class: &OwnClass) -> Option<bool> {
    let baseline = format!("BaselineOf{}", class.project);
    let facts = [
        ("classes", &class.name),
        ("packages", &class.package),
        ("categories", &class.category),
        ("projects", &baseline),
    ];
    let verdicts =
        facts.into_iter().flat_map(|(key, fact)| texts(set.get(key)).map(|pattern| matches(pattern, fact)));
    verdicts.reduce(|a, b| a || b)
}

impl CiSpec {
    /// That of the checkout `top`, if it has one.
    pub fn read(top: &Path) -> Result<Option<CiSpec>> {
        let path = [".smalltalk.ston", "smalltalk.ston"]
            .map(|name| top.join(name))
            .into_iter()
            .find(|it| it.is_file());
        let spec = path.map(|path| Ston::read(&path)).transpose().map_err(|error| error.0)?;
        Ok(spec.map(|spec| CiSpec { top: top.into(), spec }))
    }

    /// The baselines that it loads from the checkout, each with its folder and groups.
    pub fn loads(&self) -> Vec<(String, Option<PathBuf>, Vec<String>)> {
        let specs =
            self.spec.get("loading").into_iter().flat_map(Ston::elements).filter(|spec| is_for_weft(spec));
        let load = |spec: &Ston| {
            let folder = spec.get("directory").and_then(Ston::text).map(|folder| self.top.join(folder));
            Some((
                spec.get("baseline")?.text()?.into(),
                folder,
                texts(spec.get("load")).map(String::from).collect(),
            ))
        };
        specs.filter_map(load).collect()
    }

    /// The scripts of a phase, such as `preTesting`. They are written for Pharo on a CI server, so one that fails is
    /// reported, and no more.
    pub fn scripts(&self, phase: &str) -> Vec<DoIt> {
        let scripts =
            self.spec.get(phase).into_iter().flat_map(Ston::elements).filter(|script| is_for_weft(script));
        let do_it = |script: &Ston| {
            let path = self.top.join(script.text().or_else(|| script.get("path")?.text())?);
            let (name, text) = (path.display().to_string(), source::read_file(&path));
            let text = text.map_or("nil".into(), |text| quoted(&text));
            let source = format!("Smalltalk runCiScript: {text} named: {}", quoted(&name));
            Some(DoIt { source, origin: Origin::start_of("<loading>") })
        };
        scripts.filter_map(do_it).collect()
    }

    pub fn runs(&self, class: &OwnClass) -> bool {
        let Some(testing) = self.spec.get("testing") else { return true };
        let listed = |key| testing.get(key).and_then(|set| includes(set, class)) == Some(true);
        (includes(testing, class).unwrap_or(true) || listed("include")) && !listed("exclude")
    }

    pub fn covers(&self, package: &str) -> bool {
        let coverage = self.spec.get("testing").and_then(|testing| testing.get("coverage")?.get("packages"));
        coverage.is_none() || texts(coverage).any(|pattern| matches(pattern, package))
    }

    pub fn timeout(&self) -> Option<Duration> {
        let seconds = self.spec.get("testing")?.get("defaultTimeout")?.text()?.parse().ok()?;
        Duration::try_from_secs_f64(seconds).ok().filter(|limit| limit.as_millis() > 0)
    }
}
