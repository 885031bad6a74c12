//! Threaded code for people to read.

use crate::code::Code;
use crate::code::essential::Essential;
use crate::known::{behavior, binding, compiled_code};
use crate::stack::NamedWord;
use crate::{ClassKey, Value, Worker};
use std::fmt::Write;
use weft_compiler::Op;

/// A word's function, without the paths and with its primitive by name.
fn short_name(word: NamedWord) -> String {
    let last_segment = |part: &str| {
        let part = part.rsplit("::").next().unwrap_or(part);
        let digits = part.trim_end_matches([',', '>']);
        match digits.parse().ok().and_then(Essential::numbered) {
            Some(primitive) => format!("{primitive:?}{}", &part[digits.len()..]),
            None => part.to_owned(),
        }
    };
    word.name.split_inclusive(['<', ',', ' ']).map(last_segment).collect()
}

fn describe(literal: Value) -> String {
    match literal.as_text() {
        Some(text) if literal.is_symbol() => format!("#{text}"),
        Some(text) => format!("'{}'", text.replace('\'', "''")),
        None if literal.as_object().is_none() => format!("{literal:?}"),
        None if literal.key() == crate::known::BINDING => {
            literal.slot(binding::KEY).and_then(Value::as_text).unwrap_or_default()
        }
        None => literal.as_float().map_or("an object".into(), |x| format!("{x:?}")),
    }
}

fn class_name(class: Value) -> String {
    let name = |class: Value| class.slot(behavior::NAME)?.as_text();
    name(class).or_else(|| Some(name(class.slot(behavior::NAME)?)? + " class")).unwrap_or_default()
}

impl Code {
    /// The selector of the method, with `[] in` for each level of block.
    pub fn name(self) -> String {
        self.name_after("")
    }

    /// `Class>>selector`, by the class that defines the method.
    pub(crate) fn full_name(self) -> String {
        let home =
            std::iter::successors(Some(self), |code| code.parent.get().copied()).last().unwrap_or(self);
        self.name_after(&format!(
            "{}>>",
            home.method().slot(compiled_code::OWNER).map(class_name).unwrap_or_default()
        ))
    }

    fn name_after(self, prefix: &str) -> String {
        let selector = || self.method().slot(compiled_code::SELECTOR).and_then(Value::as_text);
        match self.parent.get() {
            Some(parent) => format!("[] in {}", parent.name_after(prefix)),
            None => format!("{prefix}{}", selector().unwrap_or_default()),
        }
    }

    fn describe_op(self, op: Op) -> String {
        let is_block =
            matches!(op, Op::MakeBlock { .. } | Op::MakeStackBlock { .. } | Op::PushCleanBlock { .. });
        match op.literal().filter(|_| !is_block) {
            Some(literal) => format!("{} {}", op.name(), describe(self.literals[literal as usize].get())),
            None => op.to_string(),
        }
    }

    /// A line for each word: its first operation, its name, and the operations that it stands for.
    /// `current` is the first operation of a word to point at.
    pub fn words_listing(self, current: Option<u32>) -> String {
        let mut text = String::new();
        if let Some(prelude) = self.prelude {
            let _ = writeln!(text, "        {}", short_name(prelude));
        }
        let ends = self.words.iter().skip(1).map(|word| word.op).chain([self.body.ops.len() as u32]);
        for (word, end) in self.words.iter().zip(ends) {
            let reached = (word.op..end).filter(|&op| self.depths[op as usize].is_some());
            let ops: Vec<String> = reached.map(|op| self.describe_op(self.body.ops[op as usize])).collect();
            let mark = if current == Some(word.op) { "=>" } else { "" };
            let _ = writeln!(text, "{mark:2}{:4}  {:48} {}", word.op, short_name(word.word), ops.join("; "));
        }
        text
    }

    /// The size of the threaded code in bytes.
    pub fn threaded_bytes(self) -> usize {
        self.cells.len() * 8 + self.compact.len()
    }
}

impl Worker {
    /// The code that a send of `selector` to `receiver` runs.
    pub fn code_of_send(&self, receiver: Value, selector: &str) -> Code {
        let selector = self.intern(selector).as_selector().expect("a Symbol is a selector");
        self.find_code(receiver.key(), selector, Value::NIL)
    }

    /// `Class>>selector`, by the class of the receivers.
    pub fn name_of(&self, code: Code) -> String {
        code.name_after(&format!("{}>>", self.name_of_class(code.key)))
    }

    pub(crate) fn name_of_class(&self, key: ClassKey) -> String {
        class_name(self.class_for(key))
    }
}

/// The threaded words of `method` and its blocks, as run by instances of `class`; or their native chunks.
pub fn disassemble(worker: &Worker, method: Value, class: Value, native: bool) -> Result<String, String> {
    let key = worker.key_of_instances(class).ok_or("the class has no instances")?;
    let selector = method.slot(compiled_code::SELECTOR).and_then(Value::as_selector);
    let sent = selector
        .map(|selector| worker.find_code(key, selector, Value::NIL))
        .filter(|code| code.method() == method);
    let code = sent.or_else(|| worker.code_for(method.as_object()?, key));
    let code = code.filter(|code| !code.body.ops.is_empty()).ok_or("the method cannot be run")?;
    let backend = worker.vm().backend.as_ref().filter(|_| native);
    if native && backend.is_none() {
        return Err("there is no native compiler in this mode or on this machine".into());
    }
    let mut parts = Vec::new();
    code.each_in_family(&mut |code| {
        let listing =
            backend.map_or_else(|| code.words_listing(None), |backend| backend.listing(worker, code));
        parts.push(format!("{}\n{listing}", code.name()));
    });
    Ok(parts.join("\n"))
}
