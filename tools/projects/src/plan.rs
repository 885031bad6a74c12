//! What to load, in order.

use crate::baseline::Mention;
use crate::built_in;
use crate::cache::digest;
use crate::folder::{BASELINE, stamp};
use crate::graph::{GRAPHICAL, Graph, Project};
use crate::order::{self, Event};
use crate::registry::{Registration, quoted};
use crate::source::{Provenance, absolute};
use std::collections::{BTreeSet, HashSet, VecDeque};
use std::path::PathBuf;
use weft_image::definition::{DoIt, Origin};

pub struct Package {
    pub name: String,
    pub folder: PathBuf,
    /// Changes whenever its files do.
    pub stamp: String,
    /// The name of its project.
    pub project: String,
}

pub enum Step {
    Package(Package),
    DoIt(DoIt),
}

#[derive(Default)]
pub struct Plan {
    /// The packages of dependencies that wait for no do-it. They load first, and are the same from run to run.
    pub(crate) settled: Vec<Package>,
    pub(crate) steps: VecDeque<Step>,
    pub(crate) registrations: Vec<Registration>,
    /// The names of projects that need a user interface.
    pub(crate) graphical: BTreeSet<String>,
    /// A message for each project that could not be had.
    pub unavailable: Vec<String>,
    /// What else is missing from the plan, and why.
    pub errors: Vec<String>,
}

impl Plan {
    pub(crate) fn of(graph: &Graph, loaded: &[Registration]) -> Plan {
        let (events, cycles) = order::sort(graph);
        let graphical = graph.unneeded.iter().filter(|each| each.2 == GRAPHICAL).map(|each| each.1.clone());
        let mut plan = Plan { graphical: graphical.collect(), errors: cycles, ..Plan::default() };
        plan.registrations = graph.projects.iter().map(|project| registration(project, loaded)).collect();
        let mut steps = Vec::new();
        for event in events {
            let (project, step) = match event {
                Event::Baseline { project } if graph.projects[project].is_bare => continue,
                Event::Baseline { project } => {
                    let name = Mention::bare(&format!("{BASELINE}{}", graph.projects[project].name));
                    (project, plan.package(&graph.projects[project], project, &name))
                }
                Event::Package { node } if graph.nodes[node].target.is_some() => continue,
                Event::Package { node } => {
                    let (project, member) = (graph.nodes[node].project, &graph.nodes[node].member);
                    let is_here = graph.projects[project].source.folder.package(&member.name.name).is_some();
                    // One from another repository that could not be had has been reported.
                    if member.repository.is_some() && !is_here {
                        continue;
                    }
                    (project, plan.package(&graph.projects[project], project, &member.name))
                }
                Event::DoIt { project, selector, subject } => {
                    (project, Some(Step::DoIt(do_it(&graph.projects[project], &selector, &subject))))
                }
            };
            steps.extend(step.map(|step| (project, step)));
        }
        // A project that brings nothing new has had its do-its.
        let busy: HashSet<usize> =
            steps.iter().filter(|it| matches!(it.1, Step::Package(_))).map(|it| it.0).collect();
        steps.retain(|(project, _)| busy.contains(project));
        plan.distribute(graph, steps);
        plan
    }

    /// None if it needs no loading, or is missing.
    fn package(&mut self, project: &Project, index: usize, name: &Mention) -> Option<Step> {
        let Project { source, is_root, .. } = project;
        let loaded = &mut self.registrations[index].packages;
        let earlier = loaded.iter().position(|(each, _)| *each == name.name);
        if !is_root && (earlier.is_some() || built_in::has_package(&name.name)) {
            return None;
        }
        let Some(folder) = source.folder.package(&name.name) else {
            let (baseline, folder) = (&project.name, source.folder.packages.display());
            let message =
                format!("{BASELINE}{baseline} has the package {}, which is not in {folder}", name.name);
            self.errors.push(name.says(message));
            return None;
        };
        let stamp = match &source.provenance {
            Provenance::Fetched { commit } => digest([commit]),
            _ => stamp(&folder),
        };
        if earlier.is_some_and(|earlier| loaded.remove(earlier).1 == stamp) {
            loaded.push((name.name.clone(), stamp));
            return None;
        }
        loaded.push((name.name.clone(), stamp.clone()));
        Some(Step::Package(Package { name: name.name.clone(), folder, stamp, project: project.name.clone() }))
    }

    /// Moves to the front each package that no earlier step of its project, or of one that it needs, holds back.
    fn distribute(&mut self, graph: &Graph, steps: Vec<(usize, Step)>) {
        let mut is_held: Vec<bool> = graph.projects.iter().map(|project| project.is_root).collect();
        for (project, step) in steps {
            while let Some(node) = graph
                .nodes
                .iter()
                .find(|node| !is_held[node.project] && node.target.is_some_and(|target| is_held[target]))
            {
                is_held[node.project] = true;
            }
            // The do-it of a reference is meant to precede the project referred to.
            let precedes =
                |node: &&crate::graph::Node| node.project == project && node.member.do_its.before.is_some();
            match step {
                Step::Package(package) if !is_held[project] => self.settled.push(package),
                step => {
                    is_held[project] = true;
                    graph
                        .nodes
                        .iter()
                        .filter(precedes)
                        .filter_map(|node| node.target)
                        .for_each(|it| is_held[it] = true);
                    self.steps.push_back(step);
                }
            }
        }
    }

    /// Each package of these roots, with its folder.
    pub fn packages_of(&self, projects: &[String]) -> Vec<(String, PathBuf)> {
        let package = |step: &Step| match step {
            Step::Package(it) if projects.contains(&it.project) => Some((it.name.clone(), it.folder.clone())),
            _ => None,
        };
        self.steps.iter().filter_map(package).collect()
    }

    /// Adds a package that the baseline of `project` does not name.
    pub fn add_package(&mut self, project: &str, name: String, folder: PathBuf) {
        self.steps.push_back(Step::Package(Package {
            name,
            folder,
            stamp: String::new(),
            project: project.into(),
        }));
    }

    /// Has `do_it` run before the packages of the roots, or after all.
    pub fn add_do_it(&mut self, do_it: DoIt, is_first: bool) {
        if is_first {
            self.steps.push_front(Step::DoIt(do_it))
        } else {
            self.steps.push_back(Step::DoIt(do_it))
        }
    }
}

/// With the packages that the image has from the same folder.
fn registration(project: &Project, loaded: &[Registration]) -> Registration {
    let folder = Some(absolute(&project.source.folder.packages));
    let earlier = loaded.iter().find(|each| each.name == project.name && each.folder == folder);
    Registration {
        name: project.name.clone(),
        address: project.source.address.clone(),
        version: project.source.version.clone(),
        folder,
        packages: earlier.map(|each| each.packages.clone()).unwrap_or_default(),
    }
}

/// A statement that stands where the baseline named the selector, for the sake of traces.
fn do_it(project: &Project, selector: &Mention, subject: &str) -> DoIt {
    let (file, line) = selector.place.rsplit_once(':').unwrap_or_default();
    let folder = absolute(&project.source.folder.packages);
    let [selector, subject, folder] = [&*selector.name, subject, &folder.to_string_lossy()].map(quoted);
    DoIt {
        source: format!("{BASELINE}{} runDoIt: {selector} for: {subject} in: {folder}", project.name),
        origin: Origin { line: line.parse().unwrap_or(1), ..Origin::start_of(file) },
    }
}
