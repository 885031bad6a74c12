//! What names and selectors are made of. The source readers and the class builder follow the same rules.

pub fn starts_name(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

/// The range is the combining accents, for text that is saved in decomposed form.
pub fn continues_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || ('\u{300}'..='\u{36f}').contains(&c)
}

pub fn is_operator(c: char) -> bool {
    "+-*/\\~<>=&|@%,?!±·×÷".contains(c) || ('\u{2190}'..='\u{22ff}').contains(&c)
}

/// How many arguments a message with this selector has.
pub fn selector_arity(selector: &str) -> u32 {
    match selector.chars().next() {
        Some(first) if starts_name(first) => selector.matches(':').count() as u32,
        Some(_) => 1,
        None => 0,
    }
}

/// The name of the binding that marks the statement at byte `offset` as run. No variable can be called so.
pub(crate) fn probe_name(offset: u32) -> String {
    format!("@{offset}")
}

/// Where the statement is that the binding `name` is the probe of.
pub fn probe_offset(name: &str) -> Option<usize> {
    name.strip_prefix('@')?.parse().ok()
}
