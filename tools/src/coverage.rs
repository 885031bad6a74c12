//! `weft test --coverage`: which lines of the user's own code ran.

use crate::failure::Result;
use crate::files::save_image;
use crate::output::warn;
use crate::session::Session;
use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;
use weft_image::loader::Probes;
use weft_projects::is_test_package;

/// By file and line, whether a statement that starts there has run.
type Lines = BTreeMap<String, BTreeMap<u32, bool>>;

/// Before the code is loaded.
pub fn watch(session: &Session) {
    let packages = session.own.iter().flat_map(|own| {
        let is_wanted =
            |name: &str| !is_test_package(name) && own.ci.as_ref().is_none_or(|ci| ci.covers(name));
        own.packages.iter().filter(move |(name, _)| is_wanted(name)).map(|(_, folder)| folder)
    });
    Probes::watch(session.worker.vm(), packages.chain(&session.plain_paths).cloned().collect());
}

/// Writes LCOV to `path`, and a summary on standard error.
pub fn report(session: &Session, path: &Path) -> Result<()> {
    let mut files = Lines::new();
    for (file, line, has_run) in session.with_loader(|loader| Ok(loader.probed_lines()))? {
        files.entry(file).or_default().insert(line, has_run);
    }
    warn(summary(&files));
    save_image(lcov(&files).as_bytes(), path)
}

fn counts(lines: &BTreeMap<u32, bool>) -> (usize, usize) {
    (lines.values().filter(|&&has_run| has_run).count(), lines.len())
}

fn lcov(files: &Lines) -> String {
    let mut text = String::new();
    for (file, lines) in files {
        let _ = writeln!(text, "SF:{}", file.trim_start_matches("./"));
        lines.iter().for_each(|(line, &has_run)| _ = writeln!(text, "DA:{line},{}", u8::from(has_run)));
        let (run, all) = counts(lines);
        let _ = writeln!(text, "LF:{all}\nLH:{run}\nend_of_record");
    }
    text
}

/// A line for each package, and one for all.
fn summary(files: &Lines) -> String {
    let mut packages: BTreeMap<String, (usize, usize)> = BTreeMap::new();
    for (file, lines) in files {
        let mut folders = Path::new(file).ancestors().skip(1).filter_map(|it| it.file_name()?.to_str());
        let package =
            folders.clone().find_map(|name| name.strip_suffix(".package")).or_else(|| folders.next());
        let (sum, (run, all)) = (packages.entry(package.unwrap_or(".").into()).or_default(), counts(lines));
        *sum = (sum.0 + run, sum.1 + all);
    }
    // Rounded down, so that 100% means every line.
    let share = |(run, all): (usize, usize)| ((run * 1000).checked_div(all).unwrap_or(0) as f64) / 10.0;
    let total = packages.values().fold((0, 0), |sum, each| (sum.0 + each.0, sum.1 + each.1));
    let rows =
        packages.iter().map(|(name, &it)| format!("{:>7.1}% {:>6} of {:<6} {name}\n", share(it), it.0, it.1));
    format!("\n{}coverage: {:.1}%, {} of {} lines", rows.collect::<String>(), share(total), total.0, total.1)
}
