//! Samples as text.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::time::Duration;
use weft_runtime::{DEEPEST_SAMPLE, Sample, Tier};

/// Stands under a stack whose oldest activations were not sampled.
const OLDER: &str = "(older activations)";

/// A method or block, and how it was running.
pub type Activation = (String, Option<Tier>);
/// How often each stack was seen. The oldest activation is first.
pub type Stacks = BTreeMap<Vec<Activation>, u64>;

pub fn stacks(samples: Vec<(Sample, u64)>) -> Stacks {
    let mut stacks = Stacks::new();
    for (sample, count) in samples.into_iter().filter(|(sample, _)| !sample.is_empty()) {
        let cut = (sample.len() == DEEPEST_SAMPLE).then(|| (OLDER.into(), None));
        let seen = sample.into_iter().rev().map(|(name, tier)| (name, Some(tier)));
        *stacks.entry(cut.into_iter().chain(seen).collect()).or_default() += count;
    }
    stacks
}

fn mode(tier: Option<Tier>) -> String {
    tier.map(|tier| format!("{tier:?}").to_lowercase()).unwrap_or_default()
}

pub fn label((name, tier): &Activation) -> String {
    if tier.is_some() { format!("{name} [{}]", mode(*tier)) } else { name.clone() }
}

pub fn collapsed(stacks: &Stacks) -> String {
    let part = |activation| label(activation).replace([';', '\n'], "_");
    stacks.iter().fold(String::new(), |mut text, (stack, count)| {
        let _ = writeln!(text, "{} {count}", stack.iter().map(part).collect::<Vec<_>>().join(";"));
        text
    })
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Counts {
    own: u64,
    /// A method that recurs counts once in a sample.
    total: u64,
}

/// `interval` is the time that one sample stands for.
pub fn table(stacks: &Stacks, interval: Duration, top: usize) -> String {
    let all: u64 = stacks.values().sum();
    if all == 0 {
        return "no samples: the program was too short, or only waited".into();
    }
    let (mut methods, mut modes) = (BTreeMap::<&Activation, Counts>::new(), BTreeMap::<_, u64>::new());
    for (stack, &count) in stacks {
        for each in stack.iter().collect::<BTreeSet<_>>() {
            methods.entry(each).or_default().total += count;
        }
        if let Some(youngest) = stack.last() {
            methods.entry(youngest).or_default().own += count;
            *modes.entry(youngest.1).or_default() += count;
        }
    }
    let percent = |count: u64| count as f64 * 100.0 / all as f64;
    let milliseconds = |count: u64| count as f64 * interval.as_secs_f64() * 1000.0;
    let modes: Vec<_> =
        modes.iter().map(|(&tier, &count)| format!("{} {:.1}%", mode(tier), percent(count))).collect();
    let mut text = format!("{all} samples, {:.0} ms of running: {}\n", milliseconds(all), modes.join(", "));
    let _ = writeln!(text, "{:>7} {:>9} {:>7} {:>9}  {:9} method", "self", "ms", "total", "ms", "mode");
    let mut methods: Vec<_> = methods.into_iter().filter(|((_, tier), _)| tier.is_some()).collect();
    methods.sort_by_key(|&(_, counts)| std::cmp::Reverse(counts));
    for ((name, tier), Counts { own, total }) in methods.iter().take(top) {
        let [own, total] =
            [*own, *total].map(|count| format!("{:6.1}% {:9.1}", percent(count), milliseconds(count)));
        let _ = writeln!(text, "{own} {total}  {:9} {name}", mode(*tier));
    }
    if methods.len() > top {
        let _ = writeln!(text, "... and {} more; see --top", methods.len() - top);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn recursion_counts_once_towards_a_total() {
        let sample = |names: &[&str]| names.iter().map(|&name| (name.into(), Tier::Native)).collect();
        let stacks = stacks(vec![(sample(&["f", "f", "main"]), 3), (sample(&["main"]), 1)]);
        let text = table(&stacks, Duration::from_millis(2), 10);
        let rows: Vec<String> =
            text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
        assert_eq!(rows[2..], ["75.0% 6.0 75.0% 6.0 native f", "25.0% 2.0 100.0% 8.0 native main"]);
        assert_eq!(collapsed(&stacks), "main [native] 1\nmain [native];f [native];f [native] 3\n");
    }
}
