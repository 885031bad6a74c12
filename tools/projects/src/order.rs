//! The order in which a graph's packages load and its do-its run.
//!
//! What a member requires must come first, and a cycle of that among packages is an error. Beyond that, a project's
//! dependencies come before it and whole, and what a package includes comes right after it, wherever that makes no cycle.

use crate::baseline::{Kind, Mention};
use crate::folder::BASELINE;
use crate::graph::Graph;

pub enum Event {
    /// The first of a project.
    Baseline {
        project: usize,
    },
    Package {
        node: usize,
    },
    DoIt {
        project: usize,
        selector: Mention,
        subject: String,
    },
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    New,
    Open,
    Done,
}

struct Sorter<'a> {
    graph: &'a Graph,
    states: Vec<State>,
    /// The open nodes, each with the requirement that led to it. None where it is only preferred.
    path: Vec<(usize, Option<&'a Mention>)>,
    /// The nodes of each project.
    members: Vec<Vec<usize>>,
    unfinished: Vec<usize>,
    has_begun: Vec<bool>,
    events: Vec<Event>,
    errors: Vec<String>,
}

/// Answers the events, and an error for each cycle.
pub fn sort(graph: &Graph) -> (Vec<Event>, Vec<String>) {
    let mut members = vec![Vec::new(); graph.projects.len()];
    graph.nodes.iter().enumerate().for_each(|(index, node)| members[node.project].push(index));
    let mut sorter = Sorter {
        graph,
        states: vec![State::New; graph.nodes.len()],
        path: Vec::new(),
        unfinished: members.iter().map(Vec::len).collect(),
        has_begun: vec![false; members.len()],
        members,
        events: Vec::new(),
        errors: Vec::new(),
    };
    for node in 0..graph.nodes.len() {
        sorter.visit(node, None);
    }
    (sorter.events, sorter.errors)
}

impl<'a> Sorter<'a> {
    /// False if `index` must wait for an open node that only prefers it.
    fn visit(&mut self, index: usize, cause: Option<&'a Mention>) -> bool {
        match self.states[index] {
            State::Done => return true,
            State::Open => return cause.is_some_and(|cause| self.close_cycle(index, cause)),
            State::New => {}
        }
        let node = &self.graph.nodes[index];
        self.states[index] = State::Open;
        self.path.push((index, cause));
        let is_reference = node.member.kind == Kind::Project;
        let is_own = |(other, _): &&(usize, Mention)| {
            !is_reference || self.graph.nodes[*other].project == node.project
        };
        let (own, foreign): (Vec<_>, Vec<_>) = node.requires.iter().partition(is_own);
        let mut is_ready = own.into_iter().all(|(other, cause)| self.visit(*other, Some(cause)));
        if is_ready && is_reference {
            self.do_it(node.project, &node.member.do_its.before, &node.member.name.name);
        }
        is_ready = is_ready && foreign.into_iter().all(|(other, cause)| self.visit(*other, Some(cause)));
        if is_ready {
            self.preferred_before(index).into_iter().for_each(|other| _ = self.visit(other, None));
        }
        self.path.pop();
        self.states[index] = if is_ready { State::Done } else { State::New };
        if is_ready {
            self.finish(index);
        }
        is_ready
    }

    fn preferred_before(&self, index: usize) -> Vec<usize> {
        let node = &self.graph.nodes[index];
        let is_reference = |other: &usize| self.graph.nodes[*other].target.is_some();
        match (node.target, node.member.kind) {
            (Some(target), _) => self.members[target].clone(),
            (None, Kind::Package) => {
                self.members[node.project].iter().copied().filter(is_reference).collect()
            }
            _ => Vec::new(),
        }
    }

    fn finish(&mut self, index: usize) {
        let node = &self.graph.nodes[index];
        let (project, name) = (&self.graph.projects[node.project], &node.member.name.name);
        self.unfinished[node.project] -= 1;
        let is_last = self.unfinished[node.project] == 0;
        if node.member.kind == Kind::Package || is_last {
            self.begin(node.project);
        }
        if node.member.kind == Kind::Package {
            self.do_it(node.project, &node.member.do_its.before, name);
            self.events.push(Event::Package { node: index });
        }
        self.do_it(node.project, &node.member.do_its.after, name);
        if is_last {
            self.do_it(node.project, &project.baseline.do_its.after, &project.name);
        }
        self.path.push((index, None));
        node.includes.iter().for_each(|&other| _ = self.visit(other, None));
        self.path.pop();
    }

    fn begin(&mut self, index: usize) {
        if !std::mem::replace(&mut self.has_begun[index], true) {
            let project = &self.graph.projects[index];
            self.events.push(Event::Baseline { project: index });
            self.do_it(index, &project.baseline.do_its.before, &project.name);
        }
    }

    fn do_it(&mut self, project: usize, selector: &Option<Mention>, subject: &str) {
        let Some(selector) = selector else { return };
        self.begin(project);
        let is_same = |event: &Event| {
            matches!(event, Event::DoIt { selector: other, subject: about, .. }
                if (&other.place, &other.name, about.as_str()) == (&selector.place, &selector.name, subject))
        };
        // A visit that had to wait is made again.
        if !self.events.iter().any(is_same) {
            self.events.push(Event::DoIt { project, selector: selector.clone(), subject: subject.into() });
        }
    }

    /// Whether the walk may go on as if the open node `index` were done.
    fn close_cycle(&mut self, index: usize, cause: &Mention) -> bool {
        let start = self.path.iter().rposition(|&(node, _)| node == index).unwrap_or(0);
        let cycle = &self.path[start..];
        if cycle[1..].iter().any(|(_, cause)| cause.is_none()) {
            return false;
        }
        let nodes = || cycle.iter().map(|&(node, _)| &self.graph.nodes[node]);
        // A package may well require a group that it is in.
        if nodes().filter(|node| node.member.kind == Kind::Package).count() > 1 {
            let causes = cycle[1..].iter().filter_map(|&(_, cause)| cause).chain([cause]);
            let steps = nodes().zip(causes).map(|(node, cause)| {
                let baseline = &self.graph.projects[node.project].name;
                format!(
                    "\n    {} of {BASELINE}{baseline} requires {} ({})",
                    node.member.name.name, cause.name, cause.place
                )
            });
            let error = cause.says(format!("these form a cycle:{}", steps.collect::<String>()));
            if !self.errors.contains(&error) {
                self.errors.push(error);
            }
        }
        true
    }
}
