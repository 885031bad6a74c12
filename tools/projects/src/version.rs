//! Release numbers in the names of tags, and the patterns that choose among them.

/// As in `v1.2.0`. A wildcard, as in the moving tag `v1.2.x`, stands above every number.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Release(Vec<u64>);

const ANY: u64 = u64::MAX;

impl Release {
    pub fn parse(name: &str) -> Option<Release> {
        let number = |part: &str| if is_wildcard(part) { Some(ANY) } else { number(part) };
        let mut numbers: Vec<u64> =
            name.trim_start_matches('v').split('.').map(number).collect::<Option<_>>()?;
        // A commit may be all digits.
        if numbers.len() == 1 && name.len() >= 7 {
            return None;
        }
        while numbers.last() == Some(&0) {
            numbers.pop();
        }
        Some(Release(numbers))
    }
}

fn number(text: &str) -> Option<u64> {
    text.parse().ok().filter(|_| text.bytes().all(|byte| byte.is_ascii_digit()))
}

fn is_wildcard(part: &str) -> bool {
    matches!(part, "?" | "*" | "#" | "x")
}

/// The highest of the `tags` that `pattern` matches. A wildcard stands for a number, and a last one for several.
pub fn highest_match<'a>(pattern: &str, tags: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let start = pattern.find(|c: char| c.is_ascii_digit() || "?*#".contains(c))?;
    let (prefix, wanted) = pattern.split_at(start);
    let wanted: Vec<&str> = wanted.split('.').collect();
    let is_open = wanted.last().is_some_and(|last| is_wildcard(last));
    let numbers = |tag: &str| {
        let parts: Vec<&str> = tag.strip_prefix(prefix)?.split('.').collect();
        let fits = (parts.len() == wanted.len() || (is_open && parts.len() > wanted.len()))
            && wanted.iter().zip(&parts).all(|(wanted, part)| is_wildcard(wanted) || wanted == part);
        parts.into_iter().map(number).collect::<Option<Vec<u64>>>().filter(|_| fits)
    };
    tags.filter_map(|tag| Some((numbers(tag)?, tag))).max().map(|(_, tag)| tag)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn releases_compare_by_number() {
        let releases = ["v1.2", "1.2.1", "v1.2.x", "v1.10.0", "v2"].map(|it| Release::parse(it).unwrap());
        assert!(releases.is_sorted_by(|a, b| a < b));
        assert_eq!(Release::parse("v1.2.0"), Release::parse("1.2"));
        assert_eq!(["main", "", "v1.0-beta", "1234567", "+1"].map(Release::parse), [const { None }; 5]);
    }

    #[test]
    fn a_pattern_takes_the_highest_release() {
        let tags = ["v1.2.9", "v1.2.10", "v1.3.0", "v1.4.0-beta", "v2.0.0", "3.0"];
        let best = |pattern| highest_match(pattern, tags.into_iter());
        assert_eq!(best("v1.2.?"), Some("v1.2.10"));
        assert_eq!(best("v1.?"), Some("v1.3.0"));
        assert_eq!(best("v1.x.x"), Some("v1.3.0"));
        assert_eq!(best("v#.#.0"), Some("v2.0.0"));
        assert_eq!(best("v*"), Some("v2.0.0"));
        assert_eq!([best("v3.?"), best("v1.2"), best("main")], [None; 3]);
    }
}
