//! Which code is alive, for the collector.

use crate::World;
use crate::code::Code;
use crate::names::shield::FROM_LIBRARY;
use rustc_hash::FxHashMap;
use std::sync::atomic::Ordering::Relaxed;
use weft_heap::Marker;

impl World<'_> {
    /// Marks the code that is alive by what `marker` has found so far, and reaches what that refers to.
    pub(crate) fn trace_code(&self, marker: &mut Marker, is_first: bool) {
        let mut codes: Vec<Code> = marker.attachments().map(Code::at).collect();
        if is_first {
            self.free_discarded_natives_if_many();
        }
        let table = self.vm().methods.table.lock();
        if is_first {
            table.each_code(&mut |code| code.is_marked.store(false, Relaxed));
            for stack in self.vm().stacks.all() {
                codes.extend(stack.contexts().map(|context| context.code()).chain(stack.primitive()));
            }
            codes.extend(
                table.natives.iter().filter(|it| it.facts.replaces_activation).map(|it| it.facts.code),
            );
        }
        for (&selector, by_key) in &table.current {
            if marker.is_alive(self.symbol(selector & !FROM_LIBRARY)) {
                let findable = by_key.iter().filter(|((key, _), _)| marker.uses_class_id(key.id()));
                codes.extend(findable.flat_map(|(_, bucket)| bucket));
            }
        }
        while let Some(code) = codes.pop() {
            if code.mark() {
                code.each_root(&mut |slot| marker.reach(slot.get()));
                marker.reach(self.symbol(code.selector & !FROM_LIBRARY));
                [code.key, code.method_key].iter().for_each(|key| marker.use_class_id(key.id()));
                codes.extend(code.relatives());
            }
        }
    }

    pub(crate) fn free_unmarked_code(&self) {
        let methods = &self.vm().methods;
        let table = &mut *methods.table.lock();
        let is_dead = |code: Code| !code.is_marked.load(Relaxed) && code != methods.unlinked;
        let dead: Vec<Code> = table.all.extract_if(.., |code| is_dead(*code)).collect();
        if !dead.is_empty() {
            table.each_code(&mut |code| {
                code.all_sites().for_each(|site| site.forget(methods.unlinked, is_dead))
            });
            table.young.retain(|&code| !is_dead(code));
            table
                .natives
                .extract_if(.., |it| is_dead(it.facts.code))
                .for_each(|it| it.count_as_freed(self.vm()));
            let sift = |by_key: &mut FxHashMap<_, Vec<Code>>| {
                by_key.retain(|_, codes| {
                    codes.retain(|&code| !is_dead(code));
                    !codes.is_empty()
                });
                !by_key.is_empty()
            };
            sift(&mut table.anonymous);
            table.current.retain(|_, by_key| sift(by_key));
            dead.iter().for_each(|&code| methods.retire(code));
        }
        dead.into_iter().for_each(Code::free);
    }
}
