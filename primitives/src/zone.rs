//! Time zones, from the system's database. A zone is its name there, or nil for the local one.

use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, OnceLock};
use tz::{LocalTimeType, TimeZone, TimeZoneSettings};
use weft_runtime::{Call, Primitive, Value};

pub(crate) const PRIMITIVES: &[(&str, Primitive)] = &[
    ("clockLocalOffset", |call| offset(call, Value::NIL, crate::clock::unix_microseconds()? / 1_000_000)),
    ("zoneOffset", |call| offset(call, call.argument(0), call.argument(1).as_int()?)),
    ("zonePeriod", period),
    ("zoneLeapSeconds", leap_seconds),
];

/// What C libraries assume of a rule that names a summer time and does not say when it is.
const USUAL_SUMMER: &str = ",M3.2.0,M11.1.0";

/// Each is read when it is first needed.
#[derive(Default)]
struct Zones {
    local: OnceLock<Arc<TimeZone>>,
    named: Mutex<FxHashMap<String, Arc<TimeZone>>>,
}

fn from_database(name: &Path) -> Option<TimeZone> {
    let folders = match std::env::var_os("TZDIR").filter(|it| !it.is_empty()) {
        Some(folder) => vec![PathBuf::from(folder)],
        None => TimeZoneSettings::DEFAULT_DIRECTORIES.iter().map(PathBuf::from).collect(),
    };
    let file = folders.iter().map(|folder| folder.join(name)).find(|file| file.is_file())?;
    TimeZone::from_tz_data(&std::fs::read(file).ok()?).ok()
}

/// From a rule such as `CET-1CEST,M3.5.0,M10.5.0/3`. Only at the end of a file does tz-rs read the extended form that
/// `date` takes, so this makes a file with one unnamed period and no transitions.
fn from_rule(rule: &str) -> Option<TimeZone> {
    let counts = [0, 0, 0, 0, 1, 1].map(u32::to_be_bytes);
    let part = [b"TZif3", &[0; 15][..], counts.as_flattened(), &[0; 7]].concat();
    TimeZone::from_tz_data(&[&part, &part, format!("\n{rule}\n").as_bytes()].concat()).ok()
}

/// As in C, a `TZ` that means nothing is UTC.
fn local() -> TimeZone {
    let setting = std::env::var_os("TZ").map_or("/etc/localtime".into(), crate::os_text::decode);
    let name = setting.strip_prefix(':').unwrap_or(&setting);
    from_database(crate::os_text::encode(name).as_ref())
        .or_else(|| from_rule(name))
        .or_else(|| from_rule(&format!("{name}{USUAL_SUMMER}")))
        .unwrap_or_else(TimeZone::utc)
}

/// A name may be a stranger's text, so it cannot lead out of the database.
fn zone(call: &Call, name: Value) -> Option<Arc<TimeZone>> {
    let zones = call.vm().extension::<Zones>();
    if name.is_nil() {
        return Some(zones.local.get_or_init(|| local().into()).clone());
    }
    let name = name.as_text()?;
    if let Some(zone) = zones.named.lock().get(&name) {
        return Some(zone.clone());
    }
    let is_plain = |part| matches!(Path::new(part).components().next(), Some(Component::Normal(_)));
    let zone = Arc::new(name.split('/').all(is_plain).then(|| from_database(name.as_ref()))??);
    zones.named.lock().insert(name, zone.clone());
    Some(zone)
}

/// Where a file says nothing of the future, its last period lasts.
fn period_at(zone: &TimeZone, unix_time: i64) -> Option<&LocalTimeType> {
    let data = zone.as_ref();
    let last = || data.transitions().last().map_or(0, |it| it.local_time_type_index());
    zone.find_local_time_type(unix_time).ok().or_else(|| data.local_time_types().get(last()))
}

fn offset(call: &Call, name: Value, unix_time: i64) -> Option<Value> {
    Some(period_at(&*zone(call, name)?, unix_time)?.ut_offset().into())
}

/// The arguments are a zone and a Unix time. Answers an Array of the abbreviation and whether it is summer time.
fn period(call: &mut Call) -> Option<Value> {
    let zone = zone(call, call.argument(0))?;
    let period = period_at(&zone, call.argument(1).as_int()?)?;
    Some(call.new_array(&[call.new_string(period.time_zone_designation()), period.is_dst().into()]))
}

/// How many leap seconds the system's clock has counted at a reading. It counts them only under a zone of `right/`.
fn leap_seconds(call: &mut Call) -> Option<Value> {
    let (zone, reading) = (zone(call, Value::NIL)?, call.argument(0).as_int()?);
    let last =
        TimeZone::as_ref(&zone).leap_seconds().iter().rfind(|it| it.unix_leap_time() <= reading).copied();
    Some(last.map_or(0, |it| it.correction()).into())
}
