//! What a VM is started with.

use std::path::Path;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// Compiles what is hot, in the background.
    #[default]
    Auto,
    /// Compiles every method at its first call, and again when it is hot.
    Native,
    Threaded,
    /// Interprets the compact code.
    Bytecode,
}

/// Settings that make rare events common. None changes what a program answers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stress {
    /// Collect every few kilobytes, and verify the heap.
    pub collect: bool,
    /// Mark old space all the time, move what can be moved, and verify each marking.
    pub mark: bool,
    /// Let only a few Contexts stay on the stack.
    pub stack: bool,
    /// Drop native activations to threaded code at every poll.
    pub drop: bool,
    /// Optimise after a few calls, and wait for the compiler.
    pub optimize: bool,
    /// Make the optimiser's guards fail at random.
    pub guards: bool,
    /// Give workers a hardware stack that only jumps between words can live in.
    pub hardware: bool,
}

#[derive(Clone, Debug)]
pub struct Options {
    pub mode: Mode,
    /// How many processes may run at once.
    pub cores: usize,
    /// Bytes of live objects beyond which `OutOfMemory` is signalled.
    pub max_heap: usize,
    /// Bytes of one process's Contexts beyond which `StackOverflow` is signalled.
    pub max_stack: usize,
    pub stress: Stress,
    /// What `Smalltalk arguments` answers.
    pub arguments: Vec<String>,
    /// Name native code for Linux `perf`, in the file where that looks.
    pub perf_map: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            mode: Mode::Auto,
            cores: std::thread::available_parallelism().map_or(1, usize::from),
            max_heap: available_memory() / 4 * 3,
            max_stack: 160 << 20,
            stress: Stress::default(),
            arguments: Vec::new(),
            perf_map: false,
        }
    }
}

/// The machine's memory, or the container's if that is less.
fn available_memory() -> usize {
    let groups = std::fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
    group_limit(&groups, |path| std::fs::read_to_string(path).ok()).min(weft_heap::memory::physical_bytes())
}

/// The least limit of the control groups that the process is in, and of those above them. A container may see
/// its own group as the root, whatever path is listed.
fn group_limit(groups: &str, read: impl Fn(&Path) -> Option<String>) -> usize {
    let files = groups.lines().filter_map(|line| match line.splitn(3, ':').collect::<Vec<_>>()[..] {
        [_, "", group] => Some(("/sys/fs/cgroup", group, "memory.max")),
        [_, controllers, group] if controllers.split(',').any(|it| it == "memory") => {
            Some(("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes"))
        }
        _ => None,
    });
    let paths = files.flat_map(|(root, group, file)| {
        Path::new(group.trim_start_matches('/'))
            .ancestors()
            .map(move |it| Path::new(root).join(it).join(file))
    });
    paths.filter_map(|path| read(&path)?.trim().parse().ok()).min().unwrap_or(usize::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn limit(groups: &str, files: &[(&str, &str)]) -> usize {
        group_limit(groups, |path| {
            files.iter().find(|(name, _)| path == *name).map(|(_, text)| text.to_string())
        })
    }

    #[test]
    fn the_least_limit_of_the_enclosing_groups_counts() {
        let files = [("/sys/fs/cgroup/a/b/memory.max", "max\n"), ("/sys/fs/cgroup/a/memory.max", "700\n")];
        assert_eq!(limit("0::/a/b\n", &files), 700);
        assert_eq!(limit("0::/c\n", &files), usize::MAX);
    }

    #[test]
    fn a_container_may_see_its_group_as_the_root() {
        assert_eq!(limit("0::/\n", &[("/sys/fs/cgroup/memory.max", "5\n")]), 5);
        let files = [("/sys/fs/cgroup/memory/memory.limit_in_bytes", "9\n")];
        assert_eq!(limit("3:cpu:/x\n4:memory:/docker/1f\n", &files), 9);
    }
}
