//! All that some roots need, as far as the baselines that are known so far can tell.

use crate::baseline::{Baseline, Kind, Member, Mention};
use crate::built_in;
use crate::folder::{BASELINE, is_baseline_name, is_test_package};
use crate::source::{Request, Source};
use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

/// What to load of a project that the user named.
#[derive(Clone, Debug)]
pub enum Selection {
    /// Groups and packages. With none, the default group.
    Names(Vec<String>),
    /// The default group, and the test packages.
    WithTests,
}

#[derive(Clone)]
pub struct Project {
    pub name: String,
    pub source: Source,
    pub baseline: Arc<Baseline>,
    pub is_bare: bool,
    /// Whether the user named it, or another baseline of the same folder.
    pub is_root: bool,
}

/// A member of a baseline that is needed. Edges are indexes of nodes.
pub struct Node {
    pub project: usize,
    pub member: Member,
    pub requires: Vec<(usize, Mention)>,
    pub includes: Vec<usize>,
    /// The project that this member stands for.
    pub target: Option<usize>,
}

/// What the resolver knows of a project that is asked for.
pub enum Known {
    Project(Project),
    /// The user loads its packages by hand.
    Supplied,
    Nothing,
}

#[derive(Default)]
pub struct Graph {
    pub projects: Vec<Project>,
    pub nodes: Vec<Node>,
    /// Nearest the roots first.
    pub requests: Vec<Request>,
    /// Each asker, with a project that needs no loading, and why.
    pub unneeded: BTreeSet<(String, String, &'static str)>,
    pub errors: Vec<String>,
    indexes: HashMap<(usize, String), usize>,
    expanded: usize,
}

pub const GRAPHICAL: &str = "left out: it needs Pharo's user interface";

impl Graph {
    pub fn enter(&mut self, project: Project) -> usize {
        self.projects.iter().position(|other| other.name == project.name).unwrap_or_else(|| {
            self.projects.push(project);
            self.projects.len() - 1
        })
    }

    pub fn select_root(&mut self, index: usize, selection: &Selection, place: &str) {
        let names = match selection {
            Selection::Names(names) if !names.is_empty() => names.clone(),
            Selection::Names(_) => vec!["default".into()],
            Selection::WithTests => {
                [vec!["default".into()], test_members(&self.projects[index].baseline)].concat()
            }
        };
        for name in names {
            self.select(index, &Mention { name, place: place.into() }, None);
        }
    }

    /// Follows all that has been selected.
    pub fn expand(&mut self, known: &dyn Fn(&str) -> Known) {
        while let Some(node) = self.nodes.get(self.expanded) {
            let (index, project, member) = (self.expanded, node.project, node.member.clone());
            self.expanded += 1;
            let select = |graph: &mut Graph, names: &[Mention], owner| -> Vec<(usize, Mention)> {
                names
                    .iter()
                    .filter_map(|name| Some((graph.select(owner, name, Some(project))?, name.clone())))
                    .collect()
            };
            let mut requires = select(self, &member.requires, project);
            let includes =
                select(self, &member.includes, project).into_iter().map(|(node, _)| node).collect();
            let target = self.request(project, &member, known);
            if let Some(target) = target {
                let whole = match member.kind {
                    Kind::Package => member.name.clone(),
                    _ => Mention { name: "default".into(), ..member.name.clone() },
                };
                let loads = if member.loads.is_empty() { vec![whole] } else { member.loads.clone() };
                requires.extend(select(self, &loads, target));
            }
            let node = &mut self.nodes[index];
            (node.requires, node.includes, node.target) = (requires, includes, target);
        }
    }

    fn select(&mut self, project: usize, name: &Mention, asker: Option<usize>) -> Option<usize> {
        let key = (project, name.name.clone());
        if let Some(&index) = self.indexes.get(&key) {
            return Some(index);
        }
        let Some(member) = member_named(&self.projects[project].baseline, name) else {
            self.errors.push(self.unknown_name(project, name, asker));
            return None;
        };
        self.nodes.push(Node { project, member, requires: Vec::new(), includes: Vec::new(), target: None });
        self.indexes.insert(key, self.nodes.len() - 1);
        Some(self.nodes.len() - 1)
    }

    fn unknown_name(&self, project: usize, name: &Mention, asker: Option<usize>) -> String {
        let Project { name: owner, baseline, .. } = &self.projects[project];
        let groups = baseline.members.iter().filter(|member| member.kind == Kind::Group);
        let groups: Vec<&str> = groups.map(|member| member.name.name.as_str()).collect();
        let hint =
            if groups.is_empty() { String::new() } else { format!("; its groups are {}", groups.join(", ")) };
        let asker = asker.filter(|&asker| asker != project).map(|asker| &self.projects[asker].name);
        let asker = asker.map(|asker| format!(", which {BASELINE}{asker} loads")).unwrap_or_default();
        name.says(format!(
            "{BASELINE}{owner} has no package, group or project named `{}`{asker}{hint}",
            name.name
        ))
    }

    /// The project that `member` stands for, if it does and that is known.
    fn request(&mut self, project: usize, member: &Member, known: &dyn Fn(&str) -> Known) -> Option<usize> {
        let asker = self.projects[project].clone();
        let is_bare = member.kind == Kind::Package;
        let name = match member.kind {
            Kind::Group => return None,
            Kind::Package
                if member.repository.is_none()
                    || asker.source.folder.package(&member.name.name).is_some() =>
            {
                return None;
            }
            Kind::Package => &member.name.name,
            Kind::Project => member.class.trim_start_matches(BASELINE).trim_start_matches("ConfigurationOf"),
        };
        let found = known(name);
        let is_built_in = match is_bare {
            true => built_in::has_package(name),
            false => built_in::has_project(name, member.loads.iter().map(|each| each.name.as_str())),
        };
        let reason = match &found {
            Known::Project(found) if found.is_root => None,
            Known::Supplied => Some("loaded by hand"),
            _ if is_built_in => Some("built in"),
            _ => built_in::is_graphical(name).then_some(GRAPHICAL),
        };
        if let Some(reason) = reason {
            self.unneeded.insert((asker.name, name.into(), reason));
            return None;
        }
        self.requests.push(request_of(&asker, member, name));
        if let Known::Project(found) = found { Some(self.enter(found)) } else { None }
    }
}

fn request_of(asker: &Project, member: &Member, name: &str) -> Request {
    let beside = || Mention { name: asker.source.address.clone(), ..member.name.clone() };
    // Of several baselines in the user's checkout, each gets the others as they stand there.
    let is_beside = asker.is_root && asker.source.folder.package(&member.class).is_some();
    let address = member.repository.clone().filter(|_| !is_beside).unwrap_or_else(beside);
    let is_bare = member.kind == Kind::Package;
    let repository = if !is_bare && !member.class.starts_with(BASELINE) {
        Err(format!("{} is a configuration, and Weft loads only baselines", member.class))
    } else if !is_bare && !is_baseline_name(name) {
        Err(format!("`{name}` is no name of a baseline"))
    } else {
        asker.source.repository(&address.name)
    };
    Request {
        name: name.into(),
        is_bare,
        address,
        repository,
        asker: Some(asker.name.clone()),
        is_direct: asker.is_root,
    }
}

pub fn member_named(baseline: &Baseline, name: &Mention) -> Option<Member> {
    if let Some(member) = baseline.member(&name.name) {
        return Some(member.clone());
    }
    // What a script selects to get the baseline alone.
    if name.name.is_empty() {
        return Some(Member { kind: Kind::Group, name: name.clone(), ..Member::default() });
    }
    if matches!(name.name.as_str(), "default" | "ALL") {
        let all = baseline.members.iter().filter(|member| member.kind != Kind::Group);
        let requires = all.map(|member| member.name.clone()).collect();
        return Some(Member { kind: Kind::Group, name: name.clone(), requires, ..Member::default() });
    }
    let lists = |provides: &[Mention]| provides.iter().any(|each| each.name == name.name);
    let provider = baseline.imports.iter().find(|(_, provides)| lists(provides));
    let (project, _) =
        provider.or_else(|| baseline.imports.iter().find(|(_, provides)| provides.is_empty()))?;
    let project = baseline.member(&project.name).filter(|member| member.kind == Kind::Project)?;
    Some(Member { name: name.clone(), loads: vec![name.clone()], ..project.clone() })
}

fn test_members(baseline: &Baseline) -> Vec<String> {
    let holds_tests = |member: &&Member| match member.kind {
        Kind::Package => is_test_package(&member.name.name),
        Kind::Group => matches!(member.name.name.to_ascii_lowercase().as_str(), "test" | "tests"),
        Kind::Project => false,
    };
    baseline.members.iter().filter(holds_tests).map(|member| member.name.name.clone()).collect()
}
