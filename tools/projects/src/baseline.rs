//! What a baseline says for this platform, as the library's `MetacelloVersionSpec>>description` reports it.

use weft_primitives::Datum;

/// A name that a baseline wrote, and where.
#[derive(Clone, Debug, Default)]
pub struct Mention {
    pub name: String,
    /// `file:line`, or empty for the command line.
    pub place: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Package,
    /// Its members are what it `requires`.
    Group,
    Project,
}

#[derive(Clone, Debug, Default)]
pub struct DoIts {
    pub before: Option<Mention>,
    pub after: Option<Mention>,
}

#[derive(Clone, Debug, Default)]
pub struct Member {
    pub kind: Kind,
    pub name: Mention,
    pub requires: Vec<Mention>,
    pub includes: Vec<Mention>,
    pub loads: Vec<Mention>,
    pub repository: Option<Mention>,
    /// Of a project: `BaselineOf…` or `ConfigurationOf…`.
    pub class: String,
    pub do_its: DoIts,
}

#[derive(Clone, Debug, Default)]
pub struct Baseline {
    pub members: Vec<Member>,
    /// Each imported project, with the names that it provides. With none it provides all.
    pub imports: Vec<(Mention, Vec<Mention>)>,
    pub do_its: DoIts,
}

impl Mention {
    pub fn bare(name: &str) -> Mention {
        Mention { name: name.into(), place: String::new() }
    }

    /// A message about this place.
    pub fn says(&self, message: impl std::fmt::Display) -> String {
        format!("{}: {message}", if self.place.is_empty() { "weft" } else { &self.place })
    }
}

impl Baseline {
    pub fn member(&self, name: &str) -> Option<&Member> {
        self.members.iter().find(|member| member.name.name == name)
    }

    /// For a package that comes from a repository with no baseline.
    pub fn of_package(name: &Mention) -> Baseline {
        Baseline { members: vec![Member { name: name.clone(), ..Member::default() }], ..Baseline::default() }
    }

    pub fn from_datum(datum: &Datum) -> Option<Baseline> {
        let [members, imports, before, after] = array(datum)? else { return None };
        let import = |datum| match array(datum)? {
            [name, provides] => Some((mention(name)?, list(provides, mention)?)),
            _ => None,
        };
        Some(Baseline {
            members: list(members, member)?,
            imports: list(imports, import)?,
            do_its: do_its(before, after),
        })
    }
}

fn member(datum: &Datum) -> Option<Member> {
    let [kind, name, requires, includes, loads, repository, class, before, after] = array(datum)? else {
        return None;
    };
    Some(Member {
        kind: match text(kind)?.as_str() {
            "package" => Kind::Package,
            "group" => Kind::Group,
            _ => Kind::Project,
        },
        name: mention(name)?,
        requires: list(requires, mention)?,
        includes: list(includes, mention)?,
        loads: list(loads, mention)?,
        repository: mention(repository),
        class: text(class).unwrap_or_default(),
        do_its: do_its(before, after),
    })
}

fn do_its(before: &Datum, after: &Datum) -> DoIts {
    DoIts { before: mention(before), after: mention(after) }
}

pub fn mention(datum: &Datum) -> Option<Mention> {
    let [name, place] = array(datum)? else { return None };
    Some(Mention { name: text(name)?, place: text(place)? })
}

pub fn text(datum: &Datum) -> Option<String> {
    if let Datum::String(text) = datum { Some(text.clone()) } else { None }
}

pub fn array(datum: &Datum) -> Option<&[Datum]> {
    if let Datum::Array(elements) = datum { Some(elements) } else { None }
}

pub fn list<'a, T>(datum: &'a Datum, read: impl Fn(&'a Datum) -> Option<T>) -> Option<Vec<T>> {
    array(datum)?.iter().map(read).collect()
}
