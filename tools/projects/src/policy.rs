//! What a VM's loads have in common.

use crate::headless::is_graphical;
use parking_lot::Mutex;
use std::collections::HashSet;
use std::path::PathBuf;
use weft_runtime::Vm;

/// What the command line says of loading.
#[derive(Clone, Default)]
pub struct Policy {
    pub checkouts: Vec<PathBuf>,
    pub is_offline: bool,
    pub keeps_going: bool,
}

impl Policy {
    pub fn set(self, vm: &Vm) {
        *vm.extension::<Mutex<Policy>>().lock() = self;
    }

    pub(crate) fn of(vm: &Vm) -> Policy {
        vm.extension::<Mutex<Policy>>().lock().clone()
    }
}

/// The classes that projects have gone without. None until a project is loaded.
#[derive(Default)]
struct Omitted(Mutex<Option<HashSet<String>>>);

pub fn note_left_out(vm: &Vm, classes: impl Iterator<Item = String>) {
    vm.extension::<Omitted>().0.lock().get_or_insert_default().extend(classes);
}

/// Whether the undefined global `name` is missing only for want of Pharo's user interface and tools.
pub fn leaves_out(vm: &Vm, name: &str) -> bool {
    vm.extension::<Omitted>()
        .0
        .lock()
        .as_ref()
        .is_some_and(|classes| classes.contains(name) || is_graphical(name))
}
