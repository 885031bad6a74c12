//! What the models share.

use loom::sync::{Condvar, Mutex};
use std::rc::Rc;

/// Runs `threads` on a fresh state and then `check`, under every schedule with so many preemptions.
pub fn explore<T: Default + 'static>(preemptions: usize, threads: &'static [fn(&T)], check: fn(&T)) {
    let mut model = loom::model::Builder::new();
    model.preemption_bound = Some(preemptions);
    model.check(move || {
        // Loom's threads take turns on one real thread.
        let state = Rc::new(T::default());
        let start = |&thread: &fn(&T)| {
            let state = state.clone();
            loom::thread::spawn(move || thread(&state))
        };
        let others: Vec<_> = threads[1..].iter().map(start).collect();
        threads[0](&state);
        others.into_iter().for_each(|other| other.join().unwrap());
        check(&state);
    });
}

#[derive(Default)]
pub struct Flag(Mutex<bool>, Condvar);

impl Flag {
    pub fn raise(&self) {
        *self.0.lock().unwrap() = true;
        self.1.notify_all();
    }

    pub fn await_raised(&self) {
        let mut is_raised = self.0.lock().unwrap();
        while !*is_raised {
            is_raised = self.1.wait(is_raised).unwrap();
        }
    }
}
