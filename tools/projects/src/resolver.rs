//! Choosing one version of each project that the roots need.
//!
//! Each round walks the baselines that are known, and then fetches, all at once, what they ask for. A choice changes
//! only to the user's own request or to a higher release, so the rounds end. The resolver runs no Smalltalk: it stops
//! with a [`Need`], and goes on once it has been told.

use crate::Result;
use crate::baseline::{Baseline, Mention};
use crate::folder::Folder;
use crate::graph::{Graph, Known, Project, Selection, member_named};
use crate::lock::Lock;
use crate::plan::Plan;
use crate::registry::Registration;
use crate::repository::Repository;
use crate::source::{Provenance, Request, Source, absolute};
use crate::store::Store;
use crate::version::Release;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

/// Hosts refuse a client that opens many more connections.
const FETCHES_AT_ONCE: usize = 8;

/// A project that the user named by its folder.
pub struct Root {
    pub name: String,
    pub folder: Folder,
    pub selection: Selection,
}

pub(crate) enum Need {
    /// To be answered with [`Resolver::describe`]. With `is_loaded`, the image has that very baseline.
    Description {
        name: String,
        folder: Folder,
        is_loaded: bool,
    },
    /// The image has another version. To be answered with [`Resolver::decide`].
    Verdict {
        loaded: Registration,
        request: Box<Request>,
        release: Option<Release>,
    },
    Nothing,
}

pub(crate) struct Choice {
    pub request: Option<Request>,
    pub source: Result<Source>,
    baseline: Option<Result<Arc<Baseline>>>,
}

#[derive(Default)]
pub struct Resolver {
    pub(crate) store: Store,
    /// Each with its place, for messages.
    roots: Vec<(String, Selection, String)>,
    /// Groups or packages that replace the selection of each root that has one of them.
    pub groups: Vec<String>,
    /// Projects whose packages the user loads by hand.
    pub supplied: HashSet<String>,
    pub(crate) loaded: Vec<Registration>,
    wanted: Vec<Request>,
    /// Whether a request replaces what the image has, by name and address.
    verdicts: HashMap<(String, String), bool>,
    pub(crate) choices: BTreeMap<String, Choice>,
    pub(crate) graph: Graph,
}

impl Resolver {
    pub fn new(store: Store, roots: Vec<Root>) -> Resolver {
        let mut resolver = Resolver { store, ..Resolver::default() };
        for Root { name, folder, selection } in roots {
            let choice = Choice { request: None, source: Ok(Source::local(folder)), baseline: None };
            resolver.choices.entry(name.clone()).or_insert(choice);
            resolver.roots.push((name, selection, String::new()));
        }
        resolver
    }

    /// Adds a root by its address, as a script names one.
    pub(crate) fn want(&mut self, name: String, address: Mention, loads: Vec<String>) {
        self.roots.push((name.clone(), Selection::Names(loads), address.place.clone()));
        let repository = Repository::parse(&address.name, "".as_ref());
        self.wanted.push(Request { name, is_bare: false, address, repository, asker: None, is_direct: true });
    }

    pub(crate) fn describe(&mut self, name: &str, baseline: Result<Baseline>) {
        self.choices.entry(name.into()).and_modify(|choice| choice.baseline = Some(baseline.map(Arc::new)));
    }

    pub(crate) fn decide(&mut self, request: &Request, replaces: bool) {
        self.verdicts.insert((request.name.clone(), request.address.name.clone()), replaces);
    }

    pub(crate) fn advance(&mut self) -> Need {
        loop {
            for (name, Choice { source, baseline, .. }) in &self.choices {
                if let (Ok(Source { folder, provenance, .. }), None) = (source, baseline) {
                    let is_loaded =
                        *provenance == Provenance::Image && !(self.is_root(name) && folder.packages.is_dir());
                    return Need::Description { name: name.clone(), folder: folder.clone(), is_loaded };
                }
            }
            self.walk();
            let changes = self.changes();
            if changes.is_empty() {
                return Need::Nothing;
            }
            if let Some(need) = changes.iter().find_map(|request| self.conflict(request)) {
                return need;
            }
            let sources = in_parallel(&changes, |request| self.locate(request));
            for (request, source) in changes.into_iter().zip(sources) {
                let baseline =
                    request.is_bare.then(|| Ok(Arc::new(Baseline::of_package(&bare_name(&request)))));
                self.choices
                    .insert(request.name.clone(), Choice { request: Some(request), source, baseline });
            }
        }
    }

    pub(crate) fn is_root(&self, name: &str) -> bool {
        self.roots.iter().any(|(root, ..)| root == name)
    }

    fn is_beside_a_root(&self, source: &Source) -> bool {
        let mut roots =
            self.roots.iter().filter_map(|(name, ..)| self.choices.get(name)?.source.as_ref().ok());
        source.provenance == Provenance::Local && roots.any(|root| root.folder.is_same_as(&source.folder))
    }

    /// The baselines of `folder` that are loaded.
    pub fn loaded_from(&self, folder: &Folder) -> Vec<String> {
        let projects = self.graph.projects.iter().filter(|project| project.source.folder.is_same_as(folder));
        projects.map(|project| project.name.clone()).collect()
    }

    fn known(&self, name: &str) -> Known {
        match self.choices.get(name) {
            Some(Choice { source: Ok(source), baseline: Some(Ok(baseline)), request }) => {
                Known::Project(Project {
                    name: name.into(),
                    source: source.clone(),
                    baseline: baseline.clone(),
                    is_bare: request.as_ref().is_some_and(|request| request.is_bare),
                    is_root: self.is_root(name) || self.is_beside_a_root(source),
                })
            }
            _ if self.supplied.contains(name) => Known::Supplied,
            _ => Known::Nothing,
        }
    }

    fn walk(&mut self) {
        let mut graph = Graph::default();
        graph.requests.extend(self.wanted.clone());
        let has =
            |project: &Project, name: &str| member_named(&project.baseline, &Mention::bare(name)).is_some();
        let mut strays = self.groups.clone();
        for (name, selection, place) in &self.roots {
            let Known::Project(project) = self.known(name) else { continue };
            let groups: Vec<String> =
                self.groups.iter().filter(|group| has(&project, group)).cloned().collect();
            strays.retain(|group| !groups.contains(group));
            let index = graph.enter(project);
            let selection = if groups.is_empty() { selection.clone() } else { Selection::Names(groups) };
            graph.select_root(index, &selection, place);
        }
        if !strays.is_empty() && !graph.projects.is_empty() {
            graph.select_root(0, &Selection::Names(strays), "");
        }
        graph.expand(&|name| self.known(name));
        self.graph = graph;
    }

    /// For each project that has no choice yet, or a worse one, the request to follow.
    fn changes(&self) -> Vec<Request> {
        let mut best: Vec<&Request> = Vec::new();
        for request in &self.graph.requests {
            match best.iter_mut().find(|other| other.name == request.name) {
                Some(other) if self.prevails(request, other) => *other = request,
                Some(_) => {}
                None => best.push(request),
            }
        }
        best.retain(|request| match self.choices.get(&request.name) {
            Some(choice) => choice.request.as_ref().is_some_and(|chosen| self.prevails(request, chosen)),
            None => true,
        });
        best.into_iter().cloned().collect()
    }

    /// The rule of `docs/projects.md`. `earlier` is at least as near the roots.
    fn prevails(&self, request: &Request, earlier: &Request) -> bool {
        // A baseline from one asker serves another that names a configuration.
        if request.repository.is_err() || earlier.repository.is_err() {
            return request.repository.is_ok();
        }
        if earlier.is_direct || request.repository == earlier.repository {
            return false;
        }
        request.is_direct
            || request
                .release(&self.store)
                .zip(earlier.release(&self.store))
                .is_some_and(|(new, old)| new > old)
    }

    /// What the image has for the project, unless it is being replaced.
    fn kept(&self, request: &Request) -> Option<&Registration> {
        let is_replaced =
            self.verdicts.get(&(request.name.clone(), request.address.name.clone())) == Some(&true);
        self.loaded.iter().find(|loaded| loaded.name == request.name && !is_replaced)
    }

    fn conflict(&self, request: &Request) -> Option<Need> {
        let loaded = self.kept(request).filter(|_| self.asks_for_verdicts() && request.repository.is_ok())?;
        let is_same = match (Repository::parse(&loaded.address, "".as_ref()), &request.repository) {
            (Ok(Repository::Git(old)), Ok(Repository::Git(new))) => {
                old.url.eq_ignore_ascii_case(&new.url) && old.readings[0].0 == new.readings[0].0
            }
            (_, Ok(Repository::Local(path))) => {
                Folder::at(path).is_some_and(|folder| Some(absolute(&folder.packages)) == loaded.folder)
            }
            _ => false,
        };
        let is_decided = self.verdicts.contains_key(&(request.name.clone(), request.address.name.clone()));
        (!is_same && !is_decided && loaded.address != request.address.name).then(|| Need::Verdict {
            loaded: loaded.clone(),
            request: Box::new(request.clone()),
            release: request.release(&self.store),
        })
    }

    /// Only a script can replace what the image has.
    fn asks_for_verdicts(&self) -> bool {
        !self.wanted.is_empty()
    }

    fn locate(&self, request: &Request) -> Result<Source> {
        let found = match self.kept(request) {
            Some(Registration { folder: Some(packages), address, version, .. }) => Ok(Source {
                folder: Folder {
                    top: Folder::at(packages).map_or(packages.clone(), |it| it.top),
                    packages: packages.clone(),
                },
                provenance: Provenance::Image,
                address: address.clone(),
                version: version.clone(),
            }),
            Some(Registration { address, .. }) => {
                let repository = Repository::parse(address, "".as_ref());
                let address = Mention { name: address.clone(), ..request.address.clone() };
                Request { address, repository, ..request.clone() }.locate(&self.store)
            }
            None => request.locate(&self.store),
        };
        found.map_err(|reason| request.failure(&reason))
    }

    /// Once nothing more is needed.
    pub fn plan(&self) -> Plan {
        let mut plan = Plan::of(&self.graph, &self.loaded);
        let is_needed =
            |name: &String| self.is_root(name) || self.graph.requests.iter().any(|it| it.name == *name);
        let needed = || self.choices.iter().filter(|(name, _)| is_needed(name)).map(|(_, choice)| choice);
        plan.unavailable = needed().filter_map(|choice| choice.source.clone().err()).collect();
        let failures = needed().filter_map(|choice| choice.baseline.clone()?.err());
        plan.errors = failures.chain(self.graph.errors.clone()).chain(plan.errors).collect();
        let mut seen = HashSet::new();
        plan.errors.retain(|error| seen.insert(error.clone()));
        plan
    }

    /// Drops the pins of versions that no baseline in use names, whether or not its group was loaded.
    pub fn prune_lock(&mut self) {
        let members = self.graph.projects.iter().flat_map(|project| &project.baseline.members);
        let declared =
            members.filter_map(|it| Repository::parse(&it.repository.as_ref()?.name, &PathBuf::new()).ok());
        let asked =
            self.graph.requests.iter().chain(self.choices.values().filter_map(|it| it.request.as_ref()));
        let mut named = HashSet::new();
        for repository in declared.chain(asked.filter_map(|request| request.repository.clone().ok())) {
            if let Repository::Git(remote) = repository {
                named.extend(remote.readings.into_iter().map(|(version, _)| (remote.url.clone(), version)));
            }
        }
        // Other repositories may be needed by the dependencies of a group that is not loaded now.
        let is_superseded =
            |key: &(String, String)| !named.contains(key) && named.iter().any(|(url, _)| *url == key.0);
        self.store.lock.get_mut().pins.retain(|key, _| !is_superseded(key));
    }

    pub fn lock(&mut self) -> &Lock {
        self.store.lock.get_mut()
    }
}

fn bare_name(request: &Request) -> Mention {
    Mention { name: request.name.clone(), ..request.address.clone() }
}

fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let next = parking_lot::Mutex::new(items.iter().enumerate());
    let done = parking_lot::Mutex::new(BTreeMap::new());
    let take = || next.lock().next();
    let serve = || {
        std::iter::from_fn(take).for_each(|(index, item)| {
            let result = work(item);
            done.lock().insert(index, result);
        })
    };
    std::thread::scope(|scope| {
        // If a thread cannot be had, the others do its share.
        (1..items.len().min(FETCHES_AT_ONCE))
            .for_each(|_| _ = std::thread::Builder::new().spawn_scoped(scope, serve));
        serve();
    });
    done.into_inner().into_values().collect()
}
