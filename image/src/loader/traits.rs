//! Traits, which are flattened: each user has its own compiled copy of their methods.

use super::layout::{class, method};
use super::methods::{MethodTable, pattern_of};
use super::{Behavior, Loader, elements, pairs, slot};
use rustc_hash::FxHashMap;
use weft_compiler::selector_arity;
use weft_runtime::{Value, known};

/// What a trait's method sends when it only says that users must have one.
const REQUIREMENTS: [&str; 2] = ["explicitRequirement", "requirement"];

/// The traits that one side of a class uses.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Composition(pub(super) Vec<Term>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Term {
    /// Always the instance side.
    pub source: Behavior,
    pub exclusions: Vec<Value>,
    /// Each new selector, with the old one.
    pub aliases: Vec<(Value, Value)>,
}

impl Composition {
    pub(super) fn traits(&self) -> impl Iterator<Item = Behavior> {
        self.0.iter().map(|term| term.source)
    }
}

fn text(symbol: Value) -> String {
    symbol.as_text().unwrap_or_default()
}

/// The method as it was written, of which `method` may be a copy.
fn original(method: Value) -> Value {
    Some(slot(method, method::TRAIT_METHOD)).filter(|found| !found.is_nil()).unwrap_or(method)
}

/// Whether `method` does nothing but send one of `selectors`.
fn only_sends(method: Value, selectors: &[&str]) -> bool {
    let mut literals = elements(slot(method, method::LITERALS));
    let first = literals.next().filter(|literal| literal.is_symbol());
    first.is_some_and(|symbol| selectors.contains(&text(symbol).as_str())) && literals.next().is_none()
}

impl Loader<'_> {
    /// Reads an Array with `{trait. exclusions. aliases}` for each trait.
    pub fn read_composition(&self, uses: Value) -> Option<Composition> {
        let term = |term: Value| {
            let [source, exclusions, aliases] = elements(term).collect::<Vec<_>>().try_into().ok()?;
            elements(exclusions).chain(elements(aliases)).all(Value::is_symbol).then_some(())?;
            let (exclusions, aliases) = (elements(exclusions).collect(), pairs(aliases).collect());
            Some(Term { source: self.class(source)?, exclusions, aliases })
        };
        uses.as_instance(known::ARRAY)?.values().map(term).collect::<Option<_>>().map(Composition)
    }

    pub(super) fn composition(&self, behavior: Behavior) -> Composition {
        self.read_composition(behavior.get(class::TRAIT_USES)).unwrap_or_default()
    }

    pub(super) fn set_composition(&self, behavior: Behavior, composition: &Composition) {
        let term = |term: &Term| {
            let aliases = term.aliases.iter().flat_map(|&(new, old)| [new, old]);
            self.array([
                term.source.value(),
                self.array(term.exclusions.iter().copied()),
                self.array(aliases),
            ])
        };
        self.set(behavior, class::TRAIT_USES, self.array(composition.0.iter().map(term)));
    }

    /// A metaclass also uses the class side of each trait of its class.
    pub(super) fn effective_composition(&self, behavior: Behavior) -> Composition {
        let mut own = self.composition(behavior).0;
        if !behavior.is_meta() {
            return Composition(own);
        }
        let term = |source| match own.iter().position(|term| term.source == source) {
            Some(index) => own.remove(index),
            None => Term { source, exclusions: Vec::new(), aliases: Vec::new() },
        };
        let mut terms: Vec<Term> = self.composition(behavior.instance_side()).traits().map(term).collect();
        terms.append(&mut own);
        Composition(terms)
    }

    /// The traits that either side of `class` names.
    pub(super) fn traits_of(&self, class: Behavior) -> Vec<Behavior> {
        self.effective_composition(class.class_side()).traits().collect()
    }

    pub(super) fn check_composition(&self, composition: &Composition) -> Result<(), String> {
        for term in &composition.0 {
            if !self.is_trait(term.source) {
                return Err(format!("{} is not a trait", term.source.name()));
            }
            for (new, old) in term.aliases.iter().map(|&(new, old)| (text(new), text(old))) {
                if selector_arity(&new) != selector_arity(&old) {
                    return Err(format!("the alias #{new} must take as many arguments as #{old}"));
                }
            }
        }
        Ok(())
    }

    /// Renews the trait methods of `classes`, and of all that depends on them.
    pub(super) fn flatten_dependents(&self, classes: Vec<Behavior>) {
        let order = self.suppliers_first(&self.with_dependents(classes));
        let users = order.into_iter().filter(|&class| !self.traits_of(class).is_empty());
        users.flat_map(Behavior::sides).for_each(|side| self.flatten_traits(side));
    }

    /// Gives `behavior` a copy of each method of its traits that it does not define itself.
    pub(super) fn flatten_traits(&self, behavior: Behavior) {
        let offers = self.offers_to(behavior);
        let before = MethodTable::of(behavior);
        let mut table = before.written_here();
        if offers.is_empty() {
            return self.set_methods(behavior, &table);
        }
        let scope = self.scope(behavior);
        for (selector, candidates) in offers {
            if table.get(selector).is_some() {
                continue;
            }
            let copy = |from: Value| {
                let is_current = |&old: &Value| {
                    original(old) == original(from) && slot(old, method::SOURCE) == slot(from, method::SOURCE)
                };
                before.get(selector).filter(is_current).or_else(|| self.relink(from, selector, &scope))
            };
            let is_abstract =
                |each| only_sends(each, &REQUIREMENTS) || only_sends(each, &["subclassResponsibility"]);
            let concrete: Vec<Value> =
                candidates.iter().copied().filter(|&each| !is_abstract(each)).collect();
            let chosen = concrete.first().copied().unwrap_or(candidates[0]);
            let method = if concrete.iter().any(|&each| original(each) != original(chosen)) {
                let source = pattern_of(&text(selector)) + "^ self traitConflict";
                self.compile_in(&scope, &source, self.world.intern("conflicts")).ok()
            } else if only_sends(chosen, &REQUIREMENTS) && self.inherits(behavior, selector) {
                None
            } else {
                copy(chosen)
            };
            if let Some(method) = method.and_then(Value::as_object) {
                self.world.set_slot(method, method::TRAIT_METHOD, original(chosen));
                table.insert(selector, method.into());
            }
        }
        self.set_methods(behavior, &table);
    }

    fn inherits(&self, behavior: Behavior, selector: Value) -> bool {
        let kernel = self.class(self.kernel_class(super::Kernel::Class)).filter(|_| behavior.is_meta());
        let mut ancestors =
            self.ancestry(behavior).skip(1).chain(kernel.into_iter().flat_map(|top| self.ancestry(top)));
        !self.is_trait(behavior)
            && ancestors.any(|each| pairs(each.get(class::METHODS)).any(|pair| pair.0 == selector))
    }

    /// Each selector that the traits of `behavior` provide, with the methods that they have for it.
    fn offers_to(&self, behavior: Behavior) -> Vec<(Value, Vec<Value>)> {
        let mut offers: Vec<(Value, Vec<Value>)> = Vec::new();
        let mut indexes = FxHashMap::default();
        for term in self.effective_composition(behavior).0 {
            let mut table = MethodTable::of(term.source.on_side_of(behavior));
            let aliased: Vec<_> =
                term.aliases.iter().filter_map(|&(new, old)| Some((new, table.get(old)?))).collect();
            aliased.into_iter().for_each(|(selector, method)| table.insert(selector, method));
            for (selector, method) in
                table.entries().filter(|(selector, _)| !term.exclusions.contains(selector))
            {
                let index = *indexes.entry(selector).or_insert(offers.len());
                if index == offers.len() {
                    offers.push((selector, Vec::new()));
                }
                offers[index].1.push(method);
            }
        }
        offers
    }
}
