//! Tonel: a class, trait or extension, and then its methods, each as `Class >> pattern [ body ]`.

use super::composition;
use super::cursor::{Cursor, Result};
use super::method_text::method_source;
use super::ston::Properties;
use crate::definition::{ClassDefinition, Definitions, Dialect, Kind, MethodDefinition, Origin};
use std::path::Path;

/// What a format calls the properties of a class.
pub struct Keys {
    pub superclass: &'static str,
    pub instance_variables: &'static str,
    pub class_side_variables: &'static str,
    pub class_variables: &'static str,
    pub traits: &'static str,
    pub class_side_traits: &'static str,
}

const KEYS: Keys = Keys {
    superclass: "superclass",
    instance_variables: "instVars",
    class_side_variables: "classInstVars",
    class_variables: "classVars",
    traits: "traits",
    class_side_traits: "classTraits",
};

pub const NO_PROTOCOL: &str = "as yet unclassified";

pub fn read(mut cursor: Cursor, definitions: &mut Definitions) -> Result<()> {
    loop {
        let comment = cursor.skip_blanks();
        if cursor.is_at_end() {
            return Ok(());
        }
        if !definition(&mut cursor, comment, definitions)? {
            return Err(diagnosis(cursor));
        }
    }
}

/// Says why what stands at the cursor is no definition.
fn diagnosis(mut cursor: Cursor) -> weft_compiler::SyntaxError {
    let fault = match cursor.peek() {
        Some('{') => Properties::read(&mut cursor).err(),
        Some('"') => cursor.skip_lexeme().err(),
        _ => None,
    };
    cursor.skip_blanks();
    fault.unwrap_or_else(|| cursor.expected("a definition, such as `Class { … }` or `Name >> pattern [ … ]`"))
}

/// Reads one definition, if one starts at the cursor. No start of one is valid as a Smalltalk statement.
/// `comment` is what stands just before it, with its quotes.
pub fn definition(cursor: &mut Cursor, comment: &str, definitions: &mut Definitions) -> Result<bool> {
    let start = cursor.position;
    let heading = cursor.attempt(|ahead| {
        let word = ahead.name().filter(|&word| matches!(word, "Class" | "Trait" | "Extension" | "Package"));
        word.filter(|_| ahead.clone().skip("{"))
    });
    let Some(heading) = heading else { return method(cursor, definitions) };
    let properties = Properties::read(cursor)?;
    if matches!(heading, "Class" | "Trait") {
        let mut class = class(&properties, &KEYS, heading == "Trait", cursor.origin(start))?;
        let comment = comment.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or("");
        class.comment = comment.trim_matches('\n').replace("\"\"", "\"");
        definitions.classes.push(class);
    }
    Ok(true)
}

pub fn class(
    properties: &Properties,
    keys: &Keys,
    is_trait: bool,
    origin: Origin,
) -> Result<ClassDefinition> {
    let superclass = match properties.text(keys.superclass)? {
        _ if is_trait => None,
        "nil" => None,
        _ if properties.is_nil(keys.superclass) => None,
        "" => Some("Object"),
        name => Some(name),
    };
    let traits = |key| composition::read(properties.text(key)?).map_err(|why| properties.error(key, why));
    let kind = match properties.text("type")? {
        "" | "normal" => Kind::Normal,
        "variable" => Kind::Variable,
        "weak" => Kind::Weak,
        "ephemeron" => Kind::Ephemeron,
        "bytes" => Kind::Bytes,
        "words" => Kind::Words,
        "immediate" => Kind::Immediate,
        other => return Err(properties.error("type", format!("classes of type `{other}` are not supported"))),
    };
    let (package, tag) = match properties.text("package")? {
        "" => package_and_tag(properties.text("category")?, &origin.file),
        package => (package, properties.text("tag")?),
    };
    Ok(ClassDefinition {
        is_trait,
        kind,
        instance_variables: [properties.names(keys.instance_variables)?, properties.names("slots")?].concat(),
        class_side_variables: properties.names(keys.class_side_variables)?,
        custom_slots: [properties.custom_slots(keys.instance_variables), properties.custom_slots("slots")]
            .concat(),
        class_side_custom_slots: properties.custom_slots(keys.class_side_variables),
        class_variables: properties.names(keys.class_variables)?,
        custom_class_variables: properties.custom_slots(keys.class_variables),
        pools: properties.names("pools")?,
        traits: traits(keys.traits)?,
        class_side_traits: traits(keys.class_side_traits)?,
        package: package.into(),
        tag: tag.into(),
        ..ClassDefinition::new(properties.name()?, superclass, origin)
    })
}

/// A category is a package's name, and perhaps a hyphen and a tag. Only the folder of `file` tells which is which.
fn package_and_tag<'a>(category: &'a str, file: &str) -> (&'a str, &'a str) {
    let folders =
        Path::new(file).ancestors().skip(1).take(2).filter_map(|folder| folder.file_name()?.to_str());
    let mut packages = folders
        .enumerate()
        .filter_map(|(level, name)| name.strip_suffix(".package").or((level == 0).then_some(name)));
    let split = |package: &str| {
        let tag = category.strip_prefix(package)?.strip_prefix('-')?;
        Some((&category[..package.len()], tag))
    };
    packages.find_map(split).unwrap_or((category, ""))
}

fn method(cursor: &mut Cursor, definitions: &mut Definitions) -> Result<bool> {
    let heading = cursor.attempt(|ahead| {
        let properties = if ahead.peek() == Some('{') { Some(Properties::read(ahead).ok()?) } else { None };
        let owner = ahead.class_and_side()?;
        ahead.skip(">>").then_some(())?;
        let pattern = ahead.pattern()?;
        let pattern_end = ahead.position;
        ahead.skip("[").then_some((properties, owner, pattern, pattern_end))
    });
    let Some((properties, (class, side), pattern, pattern_end)) = heading else { return Ok(false) };
    let gap = cursor.since(pattern_end);
    let protocol = properties.as_ref().map_or(Ok(""), |properties| properties.text("category"))?;
    definitions.methods.push(MethodDefinition {
        class: class.into(),
        side,
        protocol: if protocol.is_empty() { NO_PROTOCOL } else { protocol }.into(),
        source: method_source(pattern, gap, cursor.enclosed('[', ']')?),
        dialect: Dialect::Pharo,
        origin: cursor.origin(pattern_end - pattern.len()),
    });
    Ok(true)
}
