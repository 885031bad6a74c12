//! What baselines have said, kept so that the next run needs no VM to ask them.
//!
//! A baseline is a program. Its description is kept only if it used no primitive that reaches outside the heap: then it
//! follows from its source and the image alone.

use crate::baseline::Baseline;
use crate::cache::{Cache, digest, drop_oldest, identity_of};
use crate::folder::{BASELINE, Folder, stamp};
use crate::resolver::{Need, Resolver};
use crate::source::absolute;
use serde_json::{Value as Json, json};
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use weft_primitives::Datum;
use weft_runtime::{Call, Primitive, PrimitiveTable, Value, Vm, known};

const MOST_DESCRIPTIONS: usize = 1024;

pub struct Memo {
    cache: Cache,
    image: String,
}

/// Where one description is kept, and the stamp of its source.
pub(crate) struct Entry(PathBuf, String);

#[derive(Default)]
struct HasLookedOut(AtomicBool);

/// The primitives for a VM that evaluates baselines: those that do more than compute are watched.
pub fn watched_primitives() -> PrimitiveTable {
    let (all, mut table) = (weft_primitives::table(), weft_primitives::computing_table());
    let others = all.names().filter(|name| table.get(name).is_none());
    let others: Vec<(&str, Primitive)> = others.map(|name| (name, watched as Primitive)).collect();
    table.add(&others);
    table
}

fn watched(call: &mut Call) -> Option<Value> {
    call.vm().extension::<HasLookedOut>().0.store(true, Relaxed);
    let name = call.method().slot(known::compiled_code::PRIMITIVE)?;
    weft_primitives::table().get(&name.as_text().or_else(|| Some(name.as_int()?.to_string()))?)?(call)
}

/// Since this was last asked.
pub(crate) fn has_looked_out(vm: &Vm) -> bool {
    vm.extension::<HasLookedOut>().0.swap(false, Relaxed)
}

impl Memo {
    /// For an image that has no projects in it.
    pub fn for_image(image: &[u8]) -> Option<Memo> {
        Some(Memo { cache: Cache::find().ok()?, image: identity_of(image)? })
    }

    /// Runs `resolver` as far as the kept descriptions go, and answers whether that is its end.
    pub fn resolve(&self, resolver: &mut Resolver) -> bool {
        while let Need::Description { name, folder, .. } = resolver.advance() {
            match self.entry(&name, &folder).and_then(|entry| read(&entry)) {
                Some(baseline) => resolver.describe(&name, Ok(baseline)),
                None => return false,
            }
        }
        true
    }

    pub(crate) fn entry(&self, name: &str, folder: &Folder) -> Option<Entry> {
        let package = folder.package(&format!("{BASELINE}{name}"))?;
        // Messages name its files as the user did.
        let whole = absolute(&package);
        let key =
            digest([self.image.as_bytes(), package.as_os_str().as_bytes(), whole.as_os_str().as_bytes()]);
        Some(Entry(self.cache.baselines().join(key), stamp(&package)))
    }

    /// A cache that cannot be written is done without.
    pub(crate) fn keep(&self, Entry(path, stamp): &Entry, description: &Datum) {
        if self.cache.write(path, json!([stamp, to_json(description)]).to_string().as_bytes()).is_ok() {
            drop_oldest(&self.cache.baselines(), MOST_DESCRIPTIONS);
        }
    }
}

fn read(Entry(path, stamp): &Entry) -> Option<Baseline> {
    let (kept, description): (String, Json) = serde_json::from_slice(&std::fs::read(path).ok()?).ok()?;
    Baseline::from_datum(&to_datum(description)).filter(|_| kept == *stamp)
}

/// A description has only Arrays, Strings and nil.
fn to_json(datum: &Datum) -> Json {
    match datum {
        Datum::Array(elements) => elements.iter().map(to_json).collect(),
        Datum::String(text) => text.as_str().into(),
        _ => Json::Null,
    }
}

fn to_datum(json: Json) -> Datum {
    match json {
        Json::Array(elements) => Datum::Array(elements.into_iter().map(to_datum).collect()),
        Json::String(text) => Datum::String(text),
        _ => Datum::Nil,
    }
}
