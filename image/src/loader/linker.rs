//! The compiler's output to CompiledMethods and CompiledBlocks, with their variables bound.

use super::layout::{Kernel, binding, block, class, method};
use super::methods::pattern_of;
use super::slots::custom_variable;
use super::{Behavior, Loader, elements, pairs, slot};
use crate::definition::{Dialect, Origin};
use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;
use rustc_hash::{FxHashMap, FxHashSet};
use std::borrow::Cow;
use weft_compiler::{Compiled, Literal, Method, Op, Primitive, SyntaxError, Undeclared, selector_arity};
use weft_runtime::{LIBRARY_SYNTAX, Object, Value, known};

/// What stack traces give as the file of code that a program compiled.
const NO_FILE: &str = "<compiled>";

/// The variable through which a method reaches the object that it stands for.
const STAND_IN: &str = "TheObjectAsMethod";

/// What the names in the methods of one side of a class mean.
pub(super) struct Scope {
    owner: Behavior,
    fields: Vec<String>,
    /// Bindings by key. Any other name is a global.
    variables: FxHashMap<Value, Value>,
}

/// A method's text and where it came from, as the objects that the method will hold.
pub(super) struct Text {
    source: Value,
    file: Value,
    line: Value,
    column: Value,
    protocol: Value,
    syntax: Value,
}

impl Text {
    fn origin(&self) -> Option<Origin> {
        let line = u32::try_from(self.line.as_size()?).ok()?;
        Some(Origin { line, ..Origin::start_of(&self.file.as_text()?) })
    }
}

/// The bindings that one method is linked against.
struct Names<'a> {
    scope: &'a Scope,
    /// Consulted before the globals.
    kept: &'a FxHashMap<Value, Value>,
}

/// The module and the function in a method's `<primitive: 'function' module: 'module'>`.
pub fn plugin_named_by(method: Value) -> Option<(String, String)> {
    pairs(slot(method, method::PRAGMAS)).find_map(|(selector, arguments)| {
        let selector = selector.as_text().filter(|selector| selector.starts_with("primitive:"))?;
        let text = |index| elements(arguments).nth(index)?.as_text();
        Some((text(selector.split(':').position(|keyword| keyword == "module")?)?, text(0)?))
    })
}

impl Loader<'_> {
    pub(super) fn scope(&self, owner: Behavior) -> Scope {
        let mut variables = FxHashMap::default();
        for ancestor in self.ancestry(owner.instance_side()) {
            let pools = self.pools(ancestor).flat_map(|pool| self.ancestry(pool));
            for each in
                [ancestor].into_iter().chain(pools).flat_map(|holder| elements(holder.get(class::BINDINGS)))
            {
                variables.entry(slot(each, binding::KEY)).or_insert(each);
            }
        }
        let mut fields = self.shape(owner).visible_names();
        let shared = variables
            .iter()
            .filter(|&(_, &each)| custom_variable(each).is_some())
            .filter_map(|(key, _)| key.as_text());
        let unstored: Vec<String> =
            shared.chain(self.emulated_variables(owner)).filter(|name| !fields.contains(name)).collect();
        let custom = self.custom_slots(owner).into_iter().map(|slot| slot.name).chain(unstored);
        fields.extend(custom.map(|name| name + weft_compiler::CUSTOM_SLOT));
        Scope { owner, fields, variables }
    }

    /// `file` is the String for `origin.file`, which the methods of a file share.
    pub(super) fn text(
        &self,
        source: &str,
        file: Value,
        origin: &Origin,
        protocol: Value,
        dialect: Dialect,
    ) -> Text {
        let syntax = match dialect {
            Dialect::Som => self.world.intern("som"),
            Dialect::Pharo if self.is_bootstrapping => self.world.intern(LIBRARY_SYNTAX),
            Dialect::Pharo => Value::NIL,
        };
        let (line, column) = (origin.line.into(), origin.column.into());
        Text { source: self.string(source), file, line, column, protocol, syntax }
    }

    /// A method for `owner`, not yet installed.
    pub fn compile_method(
        &self,
        owner: Behavior,
        source: &str,
        protocol: Value,
    ) -> Result<Value, SyntaxError> {
        self.compile_in(&self.scope(owner), source, protocol)
    }

    pub(super) fn compile_in(
        &self,
        scope: &Scope,
        source: &str,
        protocol: Value,
    ) -> Result<Value, SyntaxError> {
        let text =
            self.text(source, self.string(NO_FILE), &Origin::start_of(NO_FILE), protocol, Dialect::Pharo);
        self.compile_text(scope, source, &text, &FxHashMap::default())
    }

    /// A method that runs `source` for an instance of `owner` and answers the value of its last statement.
    ///
    /// The Bindings in `extra` hide other variables of their names. With [`Undeclared::Bindings`], a
    /// lower-case name that is only assigned is a global, or private to the method if there are extras.
    /// With no `origin`, the text is in no file.
    pub fn compile_statements(
        &self,
        owner: Behavior,
        source: &str,
        origin: Option<&Origin>,
        extra: &[Value],
        undeclared: Undeclared,
    ) -> Result<Value, SyntaxError> {
        let mut scope = self.scope(owner);
        scope.variables.extend(extra.iter().map(|&each| (slot(each, binding::KEY), each)));
        let compiled = weft_compiler::compile_script(source, &scope.fields, undeclared)?;
        if !extra.is_empty() {
            self.declare_assigned(&compiled.code, &mut scope);
        }
        let origin = origin.cloned().unwrap_or_else(|| Origin::start_of(NO_FILE));
        let text = self.text(
            source,
            self.string(&origin.file),
            &origin,
            self.world.intern("do-its"),
            Dialect::Pharo,
        );
        let text = Text { syntax: self.world.intern("script"), ..text };
        Ok(self.link(&compiled, &text, &Names { scope: &scope, kept: &FxHashMap::default() }))
    }

    /// Gives `scope` a variable of its own for each unknown lower-case name that `code` assigns.
    fn declare_assigned(&self, code: &Compiled, scope: &mut Scope) {
        for op in &code.body.ops {
            match (op, op.literal().and_then(|index| code.literals.get(index as usize))) {
                (_, Some(Literal::Block(inner))) => self.declare_assigned(inner, scope),
                (Op::StoreGlobal { .. }, Some(Literal::Binding(name)))
                    if !name.starts_with(char::is_uppercase) =>
                {
                    let key = self.world.intern(name);
                    scope.variables.entry(key).or_insert_with(|| self.new_binding(key, Some(Value::NIL)));
                }
                _ => {}
            }
        }
    }

    pub(super) fn compile_text(
        &self,
        scope: &Scope,
        source: &str,
        text: &Text,
        kept: &FxHashMap<Value, Value>,
    ) -> Result<Value, SyntaxError> {
        let has_probes = self.wants_probes(scope.owner, text.file);
        let compiled = match text.syntax.as_text().as_deref() {
            Some("som") => weft_compiler::compile_som_method(source, &scope.fields),
            Some("script") => weft_compiler::compile_script(source, &scope.fields, Undeclared::Temporaries),
            _ if has_probes => weft_compiler::compile_method_with_probes(source, &scope.fields),
            _ => weft_compiler::compile_method(source, &scope.fields),
        }?;
        let mut kept = Cow::Borrowed(kept);
        if let Some(start) = has_probes.then(|| text.origin()).flatten() {
            self.bind_probes(&compiled.code, source, &start, kept.to_mut());
        }
        Ok(self.link(&compiled, text, &Names { scope, kept: &kept }))
    }

    /// Compiles the source of `old` for another scope or selector.
    pub(super) fn relink(&self, old: Value, selector: Value, scope: &Scope) -> Option<Value> {
        let [source, file, line, column, protocol, syntax] =
            [method::SOURCE, method::FILE, method::LINE, method::COLUMN, method::PROTOCOL, method::SYNTAX]
                .map(|index| slot(old, index));
        let text = Text { source, file, line, column, protocol, syntax };
        let mut kept = self.library_bindings_in(old);
        kept.extend(self.stand_in_binding(old).map(|each| (slot(each, binding::KEY), each)));
        let new = self.compile_text(scope, &source.as_text()?, &text, &kept).ok()?;
        self.world.set_slot(new.as_object()?, method::SELECTOR, selector);
        Some(new)
    }

    /// A method that sends `run:with:in:` to `object`, which a program has put in the place of a method.
    pub fn method_that_runs(
        &self,
        owner: Behavior,
        selector: Value,
        object: Value,
        protocol: Value,
    ) -> Option<Value> {
        let name = selector.as_text()?;
        let arguments: String = (1..=selector_arity(&name)).map(|n| format!("argument{n}. ")).collect();
        let source =
            format!("{}^ {STAND_IN} run: #'{name}' with: {{ {arguments}}} in: self", pattern_of(&name));
        let text =
            self.text(&source, self.string(NO_FILE), &Origin::start_of(NO_FILE), protocol, Dialect::Pharo);
        let text = Text { syntax: self.world.intern("object"), ..text };
        let key = self.world.intern(STAND_IN);
        let kept = FxHashMap::from_iter([(key, self.new_binding(key, Some(object)))]);
        self.compile_text(&self.scope(owner), &source, &text, &kept).ok()
    }

    /// The Binding with the object that `method` stands for, if it stands for one.
    fn stand_in_binding(&self, method: Value) -> Option<Value> {
        let is_stand_in = slot(method, method::SYNTAX).as_text()? == "object";
        elements(slot(method, block::LITERALS)).next().filter(|_| is_stand_in)
    }

    /// The bindings through which `method` names classes of the library, which may be the private ones.
    fn library_bindings_in(&self, method: Value) -> FxHashMap<Value, Value> {
        let (mut found, mut seen, mut waiting) = (FxHashMap::default(), FxHashSet::default(), vec![method]);
        while let Some(code) = waiting.pop() {
            for literal in elements(slot(code, block::LITERALS)) {
                if literal.key() == self.key(Kernel::CompiledBlock) && seen.insert(literal) {
                    waiting.push(literal);
                } else if literal.key() == self.key(Kernel::Binding) {
                    let (key, class) =
                        (slot(literal, binding::KEY), self.class(slot(literal, binding::VALUE)));
                    if class.is_some_and(|class| class.is_library() && class.get(class::NAME) == key) {
                        found.insert(key, literal);
                    }
                }
            }
        }
        found
    }

    fn link(&self, compiled: &Method, text: &Text, names: &Names) -> Value {
        let object = self.code(Kernel::CompiledMethod, &compiled.code, names.scope.owner.value(), names);
        let primitive = match &compiled.primitive {
            None => Value::NIL,
            Some(Primitive::Numbered(number)) => (*number).into(),
            Some(Primitive::Named { name, module: None }) => self.world.intern(name),
            Some(Primitive::Named { module: Some(_), .. }) => self.world.intern("pluginCall"),
        };
        let pragmas = compiled.pragmas.iter().flat_map(|pragma| {
            let arguments = pragma.arguments.iter().map(|each| self.literal(each, object.into(), names));
            [self.world.intern(&pragma.selector), self.array(arguments)]
        });
        for (index, value) in [
            (method::SELECTOR, self.world.intern(&compiled.selector)),
            (method::PRIMITIVE, primitive),
            (method::SOURCE, text.source),
            (method::FILE, text.file),
            (method::LINE, text.line),
            (method::COLUMN, text.column),
            (method::PROTOCOL, text.protocol),
            (method::PRAGMAS, self.array(pragmas)),
            (method::SYNTAX, text.syntax),
        ] {
            self.world.set_slot(object, index, value);
        }
        object.into()
    }

    fn code(&self, class: Kernel, compiled: &Compiled, owner: Value, names: &Names) -> Object {
        let object = self.instance(class, &[self.bytes(&compiled.body.encode()), Value::NIL, owner]);
        let literals = compiled.literals.iter().map(|each| self.literal(each, object.into(), names));
        self.world.set_slot(object, block::LITERALS, self.array(literals));
        self.world.set_slot(object, block::SOURCE_MAP, self.bytes(&compiled.map.encode()));
        object
    }

    /// `code` is the method or block that has the literal.
    fn literal(&self, literal: &Literal, code: Value, names: &Names) -> Value {
        match literal {
            Literal::Nil => Value::NIL,
            Literal::Boolean(truth) => (*truth).into(),
            Literal::Integer(n) => self.integer(n),
            Literal::Float(x) => self.read_only(self.world.new_float(*x)),
            Literal::Fraction { numerator, denominator } => {
                let parts = [self.integer(numerator), self.integer(&denominator.clone().into())];
                self.instance(Kernel::Fraction, &parts).into()
            }
            Literal::ScaledDecimal { numerator, denominator, scale } => {
                let parts =
                    [self.integer(numerator), self.integer(&denominator.clone().into()), (*scale).into()];
                self.instance(Kernel::ScaledDecimal, &parts).into()
            }
            Literal::Character(character) => Value::character(u32::from(*character)),
            Literal::String(text) => self.string(text),
            Literal::Symbol(text) => self.world.intern(text),
            Literal::ByteArray(bytes) => self.bytes(bytes),
            Literal::Array(values) => {
                // Not the shared empty Array: a program may make its own literal writable, or `become:` it.
                let values: Vec<Value> = values.iter().map(|each| self.literal(each, code, names)).collect();
                self.read_only(self.world.new_array(&values))
            }
            Literal::Binding(name) => {
                let key = self.world.intern(name);
                let nearer = names.scope.variables.get(&key).or_else(|| names.kept.get(&key));
                nearer.copied().unwrap_or_else(|| self.declare_global(key))
            }
            Literal::Block(compiled) => self.code(Kernel::CompiledBlock, compiled, code, names).into(),
        }
    }

    fn bytes(&self, bytes: &[u8]) -> Value {
        self.read_only(self.world.new_bytes(known::BYTE_ARRAY, bytes))
    }

    fn integer(&self, n: &IBig) -> Value {
        i64::try_from(n).ok().and_then(Value::int).unwrap_or_else(|| {
            let key =
                if *n < IBig::ZERO { known::LARGE_NEGATIVE_INTEGER } else { known::LARGE_POSITIVE_INTEGER };
            self.read_only(self.world.new_bytes(key, &n.unsigned_abs().to_le_bytes()))
        })
    }
}
