//! The tree that `weft deps` prints.

use crate::resolver::{Choice, Resolver};
use crate::source::{Provenance, Request, Source};
use std::collections::HashSet;

impl Resolver {
    /// A line for each request, under the project that made it. A project's own requests are shown once.
    pub fn tree(&self) -> String {
        let (mut text, mut shown) = (String::new(), HashSet::new());
        for root in self.graph.projects.iter().filter(|project| self.is_root(&project.name)) {
            text += &format!("{}\n", root.name);
            self.branches(&root.name, "", &mut shown, &mut text);
        }
        text
    }

    fn branches<'a>(&'a self, asker: &'a str, indent: &str, shown: &mut HashSet<&'a str>, text: &mut String) {
        if !shown.insert(asker) {
            return;
        }
        let mut lines: Vec<(&str, String)> = Vec::new();
        for request in self.graph.requests.iter().filter(|request| request.asker.as_deref() == Some(asker)) {
            let line =
                (request.name.as_str(), format!("{}  {}", request.address.name, self.outcome(request)));
            if !lines.contains(&line) {
                lines.push(line);
            }
        }
        let unneeded = self.graph.unneeded.iter().filter(|each| each.0 == asker);
        lines.extend(unneeded.map(|(_, name, reason)| (name.as_str(), format!("({reason})"))));
        for (index, (name, line)) in lines.iter().enumerate() {
            let (branch, below) =
                if index + 1 == lines.len() { ("└── ", "    ") } else { ("├── ", "│   ") };
            *text += &format!("{indent}{branch}{name}  {line}\n");
            self.branches(name, &format!("{indent}{below}"), shown, text);
        }
    }

    fn outcome(&self, request: &Request) -> String {
        let Some(Choice { source: Ok(source), request: chosen, .. }) = self.choices.get(&request.name) else {
            return "(missing)".into();
        };
        match chosen {
            Some(Request { repository, asker: Some(asker), address, .. })
                if *repository != request.repository
                    && !matches!(source.provenance, Provenance::Checkouts | Provenance::Image) =>
            {
                format!("-> {}, as {asker} asks at {}", describe(source), short(&address.place))
            }
            _ => describe(source),
        }
    }
}

/// Without the folders, which for a dependency are those of the cache.
fn short(place: &str) -> &str {
    place.rsplit('/').next().unwrap_or(place)
}

fn describe(source: &Source) -> String {
    match &source.provenance {
        Provenance::Fetched { commit } => format!("{} {commit:.10}", source.version).trim_start().into(),
        Provenance::Local | Provenance::Checkouts => format!("({})", source.folder.top.display()),
        Provenance::Image => format!("(in the image, from {})", source.address),
    }
}
