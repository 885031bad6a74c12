//! The addresses that baselines give. They come from strangers, so each part is checked before git or the file
//! system sees it.

use crate::Result;
use std::path::{Component, Path, PathBuf};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Repository {
    Git(Remote),
    Local(PathBuf),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Remote {
    /// What git is given.
    pub url: String,
    /// Each way to read the rest of the address, as a version and a folder: a branch's name may have slashes.
    /// The version is empty for the default branch.
    pub readings: Vec<(String, String)>,
}

const HOSTS: [(&str, &str); 3] =
    [("github", "github.com"), ("gitlab", "gitlab.com"), ("bitbucket", "bitbucket.org")];
const LOCAL_SCHEMES: [&str; 7] = ["tonel", "filetree", "gitlocal", "gitfiletree", "cypress", "file", "local"];

impl Repository {
    /// A relative path starts at `base`.
    pub fn parse(address: &str, base: &Path) -> Result<Repository> {
        let address = address.trim();
        let (scheme, rest) = address.split_once("://").unwrap_or(("", address));
        let host = HOSTS.iter().find(|(name, _)| *name == scheme).map(|(_, host)| *host);
        let remote = match (scheme, split_after_dot_git(address)) {
            _ if host.is_some() || scheme == "git" => hosted(rest, host),
            ("https" | "http" | "ssh", Some((url, tail))) => plain(url, tail),
            ("", Some((url, tail))) if url.starts_with("git@") => plain(url, tail),
            ("http" | "https" | "ftp" | "smalltalkhub", _) => {
                return Err(format!(
                    "{address} is a Monticello server, and Weft loads only from git and from folders"
                ));
            }
            _ if scheme.is_empty() || LOCAL_SCHEMES.contains(&scheme) => return local(rest, base),
            _ => None,
        };
        remote.map(Repository::Git).ok_or_else(|| {
            format!("`{address}` is no address of a repository, such as github://owner/name:version/folder")
        })
    }
}

impl Remote {
    /// The repository's own name, without its owner.
    pub fn name(&self) -> &str {
        name_in(&self.url)
    }
}

pub fn name_in(url: &str) -> &str {
    let last = url.rsplit(['/', ':']).next().unwrap_or_default();
    last.strip_suffix(".git").unwrap_or(last)
}

/// Whether `path` stays under the folder that it is joined to.
pub fn stays_inside(path: &str) -> bool {
    Path::new(path).components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir))
}

fn is_plain_word(word: &str) -> bool {
    !word.is_empty()
        && !word.starts_with('-')
        && !word.bytes().all(|byte| byte == b'.')
        && word.chars().all(|c| c.is_ascii_alphanumeric() || "-_.~".contains(c))
}

fn split_after_dot_git(address: &str) -> Option<(&str, &str)> {
    let mut ends = address.match_indices(".git").map(|(index, found)| index + found.len());
    ends.find(|&end| matches!(address[end..].chars().next(), None | Some('/' | ':')))
        .map(|end| address.split_at(end))
}

/// `[host[:port]:]owner/name[:version][/folder]`
fn hosted(rest: &str, default_host: Option<&str>) -> Option<Remote> {
    let first = rest.split('/').next()?;
    let (host, rest) = match (first.rsplit_once(':'), default_host) {
        (Some((host, _)), _) => (host, &rest[host.len() + 1..]),
        (None, Some(host)) => (host, rest),
        (None, None) => rest.split_once('/')?,
    };
    // Only GitLab has groups within groups, and only a version or `.git` shows where their names end.
    let second_slash = rest.match_indices('/').nth(1).map(|(index, _)| index);
    let marked = split_after_dot_git(rest).map(|(name, _)| name.len()).or(rest.find(':'));
    let end = match default_host {
        Some("github.com" | "bitbucket.org") => marked.into_iter().chain(second_slash).min(),
        _ => marked.or(second_slash),
    };
    let (name, tail) = rest.split_at(end.unwrap_or(rest.len()));
    let name = name.strip_suffix(".git").unwrap_or(name);
    let is_sound = name.contains('/') && name.split('/').chain(host.split(':')).all(is_plain_word);
    is_sound.then_some(Remote { url: format!("https://{host}/{name}.git"), readings: readings(tail)? })
}

fn plain(url: &str, tail: &str) -> Option<Remote> {
    let is_sound = url.split(['/', ':', '@']).all(|part| part.is_empty() || is_plain_word(part));
    is_sound.then_some(Remote { url: url.into(), readings: readings(tail)? })
}

/// A folder as it stands or, with `:version`, a commit of the git repository there.
fn local(rest: &str, base: &Path) -> Result<Repository> {
    let whole = base.join(rest);
    let versioned = || {
        let (path, tail) = rest.split_at(rest.find(':').filter(|_| !whole.exists())?);
        let url = format!("file://{}", base.join(path).canonicalize().ok()?.to_str()?);
        Some(Repository::Git(Remote { url, readings: readings(tail)? }))
    };
    Ok(versioned().unwrap_or(Repository::Local(whole)))
}

/// `[:version][/folder]`. In the version, `\/` is a slash.
fn readings(tail: &str) -> Option<Vec<(String, String)>> {
    let Some(tail) = tail.strip_prefix(':') else {
        let folder = tail.trim_matches('/');
        return stays_inside(folder).then(|| vec![(String::new(), folder.into())]);
    };
    let tail = tail.trim_end_matches('/');
    let slashes =
        tail.match_indices('/').map(|(index, _)| index).filter(|&index| !tail[..index].ends_with('\\'));
    let split =
        |end: usize| (tail[..end].replace("\\/", "/"), tail[end..].trim_start_matches('/').to_string());
    let readings: Vec<_> = slashes.chain([tail.len()]).map(split).collect();
    let is_sound = |(version, folder): &(String, String)| {
        !version.starts_with('-')
            && !version.contains("..")
            && !version.contains(char::is_control)
            && stays_inside(folder)
    };
    readings.iter().all(is_sound).then_some(readings)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parsed(address: &str) -> String {
        match Repository::parse(address, Path::new("/base")) {
            Ok(Repository::Git(Remote { url, readings })) => {
                format!("{url} {}|{}", readings[0].0, readings[0].1)
            }
            Ok(Repository::Local(path)) => path.display().to_string(),
            Err(_) => "refused".into(),
        }
    }

    #[test]
    fn the_usual_addresses_are_read() {
        for (address, expected) in [
            ("github://a/b", "https://github.com/a/b.git |"),
            ("github://a/b/", "https://github.com/a/b.git |"),
            ("github://a/b/src/more", "https://github.com/a/b.git |src/more"),
            ("github://a/b.git:v1.?/src", "https://github.com/a/b.git v1.?|src"),
            ("github://a/b:fix\\/it/src", "https://github.com/a/b.git fix/it|src"),
            ("bitbucket://a/b:main", "https://bitbucket.org/a/b.git main|"),
            ("gitlab://a/b/c:main/src", "https://gitlab.com/a/b/c.git main|src"),
            ("gitlab://git.example.org:8443:a/b:v1/src", "https://git.example.org:8443/a/b.git v1|src"),
            ("git://example.org/a/b.git:v1/src", "https://example.org/a/b.git v1|src"),
            ("git@example.org:a/b.git:v1/src", "git@example.org:a/b.git v1|src"),
            ("https://example.org/a/b.git/src", "https://example.org/a/b.git |src"),
            ("tonel://../other/src", "/base/../other/src"),
            ("gitlocal:///srv/other", "/srv/other"),
        ] {
            assert_eq!(parsed(address), expected, "{address}");
        }
    }

    #[test]
    fn options_and_ways_out_are_refused() {
        for address in [
            "github://a/b:--upload-pack=x/src",
            "github://-a/b",
            "github://../b",
            "github://a/..",
            "github://a/b/../../x",
            "github://a/b:v1/../x",
            "github://a",
            "ssh://-oProxyCommand=x/a.git",
            "ext://sh",
            "http://example.org/mc/a/main",
        ] {
            assert_eq!(parsed(address), "refused", "{address}");
        }
    }
}
