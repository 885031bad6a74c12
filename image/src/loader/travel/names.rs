//! The parts of a program as records, and back.
//!
//! | record | stands for |
//! | --- | --- |
//! | `shared` index | an object that both programs supply |
//! | `symbol` text, or `codes` number… | a Symbol |
//! | `class` name side origin | a class, a trait or a metaclass |
//! | `global` name | the binding of a global |
//! | `variable` name CLASS | the binding of a class variable |
//! | `method` selector digest CLASS | an installed method |
//! | `main` digest | the script that the program runs |
//! | `block` literal CODE | a block of a method, script or block |
//! | `key` bits shape CLASS | a class key |

use super::malformed;
use super::records::Record;
use crate::loader::layout::{Kernel, binding, block, class, method};
use crate::loader::shape::Shape;
use crate::loader::{Behavior, Loader, elements, find_global, main_method, pairs, slot, with_owners};
use rustc_hash::FxHashMap;
use std::cell::OnceCell;
use weft_runtime::portable::Arrival;
use weft_runtime::{ClassKey, Kind, Value, known};

pub(super) const KEY: &str = "key";
/// Two texts for each block, and seven for their method.
const LONGEST_CODE_RECORD: usize = 2 * weft_compiler::MAX_NESTING as usize + 7;
/// Ends the digest of literals that a program has made cyclic.
const MOST_LITERALS: usize = 1 << 20;

/// How shapes of the library began before a variable got another name, and how they begin now.
const RENAMED: [(&str, &str); 1] = [("(fileSystem path", "(filesystem path")];

fn record<const N: usize>(first: [&str; N], rest: Record) -> Record {
    first.into_iter().map(String::from).chain(rest).collect()
}

fn shape_text(shape: &Shape) -> String {
    let elements = if shape.kind == Kind::Fixed { String::new() } else { format!(" and {:?}", shape.kind) };
    format!("({}){}", shape.names.join(" "), elements.to_lowercase())
}

/// Where the slots of `shape` are in an object of the `written` shape. A later release may add variables to
/// the library's classes, or move them, so long as nothing that was written is lost. A program's may not change.
fn sources(shape: &Shape, written: &str) -> Option<Vec<Option<usize>>> {
    let (names, _) = written.strip_prefix('(')?.split_once(')')?;
    let old = Shape::with_names(shape.kind, names.split_whitespace().map(String::from).collect());
    let own = &shape.names[shape.private..];
    let library = Shape::with_names(shape.kind, old.names.strip_suffix(own)?.to_vec());
    let mut sources =
        Shape::with_names(shape.kind, shape.names[..shape.private].to_vec()).sources_in(&library);
    sources.extend((library.names.len()..old.names.len()).map(Some));
    (shape_text(&old) == written && sources.iter().flatten().count() == old.names.len()).then_some(sources)
}

impl Loader<'_> {
    /// Changes with a method's operations and literals, but not with its comments, layout or names of temporaries.
    fn digest(&self, method: Value) -> String {
        let (mut hasher, mut waiting) = (crc32fast::Hasher::new(), vec![method]);
        for _ in 0..MOST_LITERALS {
            let Some(value) = waiting.pop() else { break };
            let Some(object) = value.as_object() else {
                hasher.update(&value.bits().to_le_bytes());
                continue;
            };
            let key = object.key();
            let built_in = if key.id() < known::FIRST_FREE_ID { key.id() } else { 0 };
            [built_in, object.len()].iter().for_each(|number| hasher.update(&number.to_le_bytes()));
            hasher.update(object.bytes().unwrap_or_default());
            object.words().unwrap_or_default().iter().for_each(|word| hasher.update(&word.to_le_bytes()));
            let slots: &[usize] = match key {
                known::BINDING => &[binding::KEY],
                _ if self.is_code(value) => &[block::CODE, block::LITERALS, block::PRIMITIVE],
                _ if key == self.key(Kernel::Fraction) || key == self.key(Kernel::ScaledDecimal) => {
                    &[0, 1, 2]
                }
                _ => &[],
            };
            waiting.extend(slots.iter().map(|&index| slot(value, index)));
            waiting.extend(object.values().take(if key == known::ARRAY {
                MOST_LITERALS.saturating_sub(waiting.len())
            } else {
                0
            }));
        }
        format!("{:08x}", hasher.finalize())
    }

    fn is_code(&self, value: Value) -> bool {
        [Kernel::CompiledMethod, Kernel::CompiledBlock].map(|class| self.key(class)).contains(&value.key())
    }

    /// A program's class may hide one of the library's, so a name alone is not enough.
    fn find_class(&self, name: &str, is_library: bool) -> Option<Behavior> {
        let fits = |class: &Behavior| class.is_library() == is_library && class.name() == name;
        let hidden = || is_library.then(|| self.all_classes().into_iter().find(fits)).flatten();
        self.class_named(name).filter(fits).or_else(hidden)
    }
}

fn own_method(class: Behavior, selector: Value) -> Option<Value> {
    pairs(class.get(class::METHODS)).find(|&(each, _)| each == selector).map(|(_, method)| method)
}

pub(super) struct Namer<'a> {
    loader: &'a Loader<'a>,
    shared: FxHashMap<Value, usize>,
    /// The class of each class variable's binding.
    holders: OnceCell<FxHashMap<Value, Behavior>>,
}

impl<'a> Namer<'a> {
    pub(super) fn new(loader: &'a Loader<'a>, shared: &[Value]) -> Namer<'a> {
        let shared = shared.iter().enumerate().rev().map(|(index, &value)| (value, index)).collect();
        Namer { loader, shared, holders: OnceCell::new() }
    }

    /// Whether `value` is not to be copied. [`Namer::name`] refuses it if it cannot be named either.
    pub(super) fn is_outside(&self, value: Value) -> bool {
        self.shared.contains_key(&value)
            || match value.key() {
                known::BYTE_SYMBOL | known::WIDE_SYMBOL => true,
                known::PROCESS => slot(value, known::process::FRAME) != Value::FALSE,
                known::BINDING => self.is_global(value) || self.holder_of(value).is_some(),
                _ if self.loader.is_code(value) => self.is_installed(value),
                _ => self.loader.behavior(value).is_some(),
            }
    }

    fn is_global(&self, binding: Value) -> bool {
        find_global(self.loader.world, slot(binding, binding::KEY)) == Some(binding)
    }

    fn holder_of(&self, binding: Value) -> Option<Behavior> {
        let bindings = |class: Behavior| elements(class.get(class::BINDINGS)).map(move |each| (each, class));
        let holders =
            self.holders.get_or_init(|| self.loader.all_classes().into_iter().flat_map(bindings).collect());
        holders.get(&binding).copied()
    }

    /// Other code, such as what was evaluated or has been replaced, is copied.
    fn is_installed(&self, code: Value) -> bool {
        with_owners(code).find(|code| code.key() != self.loader.key(Kernel::CompiledBlock)).is_some_and(
            |home| {
                let owner = self.loader.behavior(slot(home, method::OWNER));
                home == main_method(self.loader.world)
                    || owner.and_then(|owner| own_method(owner, slot(home, method::SELECTOR))) == Some(home)
            },
        )
    }

    pub(super) fn name(&self, value: Value) -> Result<Record, String> {
        if let Some(index) = self.shared.get(&value) {
            return Ok(record(["shared", &index.to_string()], vec![]));
        }
        let text = |index| slot(value, index).as_text().unwrap_or_default();
        match value.key() {
            known::BYTE_SYMBOL => Ok(record(["symbol", &value.as_text().unwrap_or_default()], vec![])),
            known::WIDE_SYMBOL => {
                let codes = value.as_object().and_then(|symbol| symbol.words()).unwrap_or_default();
                Ok(record(["codes"], codes.iter().map(u32::to_string).collect()))
            }
            known::PROCESS => Err("it reaches another Process, which has not ended".into()),
            known::BINDING => match self.holder_of(value) {
                Some(holder) => {
                    Ok(record(["variable", &text(binding::KEY)], self.name_class(holder.value())?))
                }
                None => Ok(record(["global", &text(binding::KEY)], vec![])),
            },
            _ if self.loader.is_code(value) => self.name_code(value),
            _ => self.name_class(value),
        }
    }

    fn name_code(&self, code: Value) -> Result<Record, String> {
        let owner = slot(code, block::OWNER);
        if code.key() == self.loader.key(Kernel::CompiledBlock) {
            let literal = elements(slot(owner, block::LITERALS)).position(|each| each == code);
            let literal = literal.ok_or("it reaches a block that its method does not hold")?;
            return Ok(record(["block", &literal.to_string()], self.name_code(owner)?));
        }
        let (selector, digest) = (slot(code, method::SELECTOR).as_text(), self.loader.digest(code));
        if code == main_method(self.loader.world) {
            return Ok(record(["main", &digest], vec![]));
        }
        Ok(record(["method", &selector.unwrap_or_default(), &digest], self.name_class(owner)?))
    }

    fn name_class(&self, value: Value) -> Result<Record, String> {
        let class = self.loader.behavior(value).ok_or("it reaches an object whose class is damaged")?;
        let name = class.instance_side().name();
        if self.loader.find_class(&name, class.is_library()) != Some(class.instance_side()) {
            return Err(format!("it reaches the class {name}, which is anonymous or has been removed"));
        }
        let side = if class.is_meta() { "class" } else { "instance" };
        Ok(record(["class", &name, side, if class.is_library() { "library" } else { "program" }], vec![]))
    }

    pub(super) fn name_key(&self, key: ClassKey) -> Result<Record, String> {
        let class =
            self.loader.behavior(self.loader.world.class_for(key)).filter(|class| class.key() == Some(key));
        let class = class.ok_or("it reaches an object or block from before its class was reshaped")?;
        let shape = shape_text(&self.loader.shape(class));
        Ok(record([KEY, &key.bits().to_string(), &shape], self.name_class(class.value())?))
    }
}

pub(super) struct Resolver<'a> {
    pub(super) loader: &'a Loader<'a>,
    pub(super) shared: &'a [Value],
}

fn number<T: std::str::FromStr>(text: &str) -> Result<T, String> {
    text.parse().map_err(|_| malformed("a name has no number where it needs one"))
}

impl Resolver<'_> {
    pub(super) fn object(&self, record: &[&str]) -> Result<Value, String> {
        let world = self.loader.world;
        match *record {
            ["shared", index] => (self.shared.get(number::<usize>(index)?).copied())
                .ok_or_else(|| "they were written with more shared objects than are given here".into()),
            ["symbol", text] => Ok(world.intern(text)),
            ["codes", ref codes @ ..] => {
                Ok(world.intern_codes(&codes.iter().map(|code| number(code)).collect::<Result<Vec<_>, _>>()?))
            }
            ["global", name] => Ok(self.loader.declare_global(world.intern(name))),
            ["variable", name, ref holder @ ..] => {
                let (holder, key) = (self.class(holder)?, world.intern(name));
                let found =
                    elements(holder.get(class::BINDINGS)).find(|&each| slot(each, binding::KEY) == key);
                found.ok_or_else(|| format!("{} has no class variable {name}", holder.name()))
            }
            ["class", ..] => self.class(record).map(Behavior::value),
            _ => self.code(record),
        }
    }

    fn code(&self, record: &[&str]) -> Result<Value, String> {
        let checked = |method: Value, digest: &str, name: &str| match self.loader.digest(method) == digest {
            true => Ok(method),
            false => Err(format!("{name} has changed since they were written")),
        };
        match *record {
            ["main", digest] => checked(main_method(self.loader.world), digest, "the main script"),
            ["method", selector, digest, ref class @ ..] => {
                let class = self.class(class)?;
                let name = format!("{}>>{selector}", class.name());
                let found = own_method(class, self.loader.world.intern(selector));
                checked(found.ok_or_else(|| format!("this program has no method {name}"))?, digest, &name)
            }
            ["block", literal, ref owner @ ..] if owner.len() <= LONGEST_CODE_RECORD => {
                let found = elements(slot(self.code(owner)?, block::LITERALS)).nth(number(literal)?);
                found
                    .filter(|&it| self.loader.is_code(it))
                    .ok_or_else(|| malformed("a name leads to no block"))
            }
            _ => Err(malformed("a name is of no known kind")),
        }
    }

    fn class(&self, record: &[&str]) -> Result<Behavior, String> {
        let ["class", name, side, origin] = *record else { return Err(malformed("a name has no class")) };
        let class = self.loader.find_class(name, origin == "library");
        let class = class.ok_or_else(|| format!("this program has no class {name}"))?;
        Ok(if side == "class" { class.class_side() } else { class })
    }

    /// The writer's key, and this program's.
    pub(super) fn key(&self, record: &[&str]) -> Result<(u32, Arrival), String> {
        let [_, bits, written, ref class @ ..] = *record else { return Err(malformed("a key has no class")) };
        let class = self.class(class)?;
        let shape = self.loader.shape(class);
        let renamed = |(old, new): &(&str, &str)| {
            let rest = written.strip_prefix(old).filter(|_| shape.private > 0)?;
            sources(&shape, &format!("{new}{rest}"))
        };
        let sources = sources(&shape, written).or_else(|| RENAMED.iter().find_map(renamed));
        let sources = sources.ok_or_else(|| {
            format!("the variables of {} were {written}, but are {} here", class.name(), shape_text(&shape))
        })?;
        // The slot that holds a key is open to Smalltalk code.
        let is_sound = |&key: &ClassKey| {
            self.loader.world.class_for(key) == class.value() && key.named() == sources.len()
        };
        let key =
            class.key().filter(is_sound).ok_or_else(|| format!("the class {} is damaged", class.name()))?;
        Ok((number(bits)?, Arrival { key, sources }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_librarys_variables_may_be_added_or_moved() {
        let mut shape = Shape::with_names(Kind::Fixed, ["b", "new", "a", "new"].map(String::from).into());
        shape.private = 3;
        assert_eq!(sources(&shape, "(a b new)"), Some(vec![Some(1), None, Some(0), Some(2)]));
        for refused in ["(a b)", "(a b gone new)", "(a b new) and weak", "a b new"] {
            assert_eq!(sources(&shape, refused), None, "{refused}");
        }
    }
}
