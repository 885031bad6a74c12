//! Line coverage. Before each statement, a probed method stores `true` into a Binding that stands for its line.
//!
//! The Bindings are in an Array that an undefined global holds, so they outlast a method that is compiled again, and
//! no program meets them among its globals.

use super::layout::binding;
use super::{Behavior, Loader, elements, slot};
use crate::definition::Origin;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock, PoisonError};
use weft_compiler::{Compiled, Literal, probe_offset};
use weft_runtime::{Value, Vm, known};

const HOLDER: &str = "probed lines";
/// What only serves to test or to load the code is not counted with it.
const UNPROBED: [&str; 3] = ["TestAsserter", "TestResource", "ConfigurationOf"];

#[derive(Default)]
pub struct Probes {
    watched: OnceLock<Vec<PathBuf>>,
    /// The index of the Binding of each file and line.
    lines: Mutex<FxHashMap<(String, u32), usize>>,
}

impl Probes {
    /// From here on, the methods of the files in and below `paths` are compiled with probes.
    pub fn watch(vm: &Vm, paths: Vec<PathBuf>) {
        let _ = vm.extension::<Probes>().watched.set(paths);
    }

    fn lines(&self) -> std::sync::MutexGuard<'_, FxHashMap<(String, u32), usize>> {
        self.lines.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Loader<'_> {
    pub(super) fn wants_probes(&self, owner: Behavior, file: Value) -> bool {
        let probes = self.world.vm().extension::<Probes>();
        let Some((watched, file)) = probes.watched.get().and_then(|paths| Some((paths, file.as_text()?)))
        else {
            return false;
        };
        watched.iter().any(|path| Path::new(&file).starts_with(path))
            && !self
                .ancestry(owner.instance_side())
                .any(|each| each.is_library() && UNPROBED.contains(&&*each.name()))
    }

    /// Adds to `bindings` those of the probes in `code`, whose `source` starts at `start`.
    pub(super) fn bind_probes(
        &self,
        code: &Compiled,
        source: &str,
        start: &Origin,
        bindings: &mut FxHashMap<Value, Value>,
    ) {
        for literal in &code.literals {
            match literal {
                Literal::Block(inner) => self.bind_probes(inner, source, start, bindings),
                Literal::Binding(name) => {
                    let origin = probe_offset(name).map(|offset| start.advanced(source, offset));
                    bindings.extend(
                        origin.and_then(|origin| Some((self.world.intern(name), self.probe(&origin)?))),
                    );
                }
                _ => {}
            }
        }
    }

    fn probe(&self, origin: &Origin) -> Option<Value> {
        let probes = self.world.vm().extension::<Probes>();
        let mut lines = probes.lines();
        let count = lines.len();
        let index = *lines.entry((origin.file.to_string(), origin.line)).or_insert(count);
        let holder = self.declare_global(self.world.intern(HOLDER)).as_object()?;
        let old = slot(holder.into(), binding::VALUE);
        if let Some(found) = old.as_object().and_then(|all| all.element(index)) {
            return Some(found);
        }
        let all = self.world.new_object(known::ARRAY, 2 * index + 256);
        let fresh = std::iter::repeat_with(|| self.new_binding(self.world.intern(HOLDER), Some(Value::NIL)));
        all.elements()
            .iter()
            .zip(elements(old).chain(fresh))
            .for_each(|(place, each)| self.world.store(place, each));
        self.world.set_slot(holder, binding::VALUE, all.into());
        all.element(index)
    }

    /// The file and line of each probe, and whether it has run.
    pub fn probed_lines(&self) -> Vec<(String, u32, bool)> {
        let all = slot(self.declare_global(self.world.intern(HOLDER)), binding::VALUE);
        let have_run: Vec<bool> =
            elements(all).map(|each| slot(each, binding::VALUE) == Value::TRUE).collect();
        let probes = self.world.vm().extension::<Probes>();
        let lines = probes.lines();
        lines
            .iter()
            .map(|((file, line), &index)| (file.clone(), *line, have_run.get(index) == Some(&true)))
            .collect()
    }
}
