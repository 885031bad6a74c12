//! The local time zone, which only another run can change.

use crate::command::{Scratch, repository};
use std::time::{Duration, SystemTime};

const JUNE: u64 = 1_718_000_000;
const JANUARY: u64 = 1_705_000_000;

/// What `date` and Weft each make of some moments must agree.
fn agrees_with_date(scratch: &Scratch, setting: &[(&str, &str)]) {
    let moments = format!("{JUNE} {JANUARY} 4000000000");
    let mut date = scratch.shell(&format!("for t in {moments}; do date -d @$t +'%FT%T%:z %s'; done"));
    let expected = date.envs(setting.iter().copied()).output().unwrap().stdout;
    let script = format!(
        "#({moments}) do: [ :t | | moment |
            moment := DateAndTime fromUnixTime: t.
            (moment printString , ' ' , moment asUnixTime printString) displayNl ]"
    );
    std::fs::write(scratch.path("a.st"), script).unwrap();
    let outcome = scratch.finish(scratch.command(&["a.st"]).envs(setting.iter().copied()));
    outcome.prints(&String::from_utf8(expected).unwrap());
}

#[test]
fn tz_means_what_it_means_to_date() {
    let scratch = Scratch::with(&[]);
    for zone in [
        "America/New_York",
        ":Australia/Lord_Howe",
        "/usr/share/zoneinfo/Asia/Kolkata",
        "right/Asia/Tokyo",
        "CET-1CEST,M3.5.0,M10.5.0/3",
        "<-02>2<-01>,M3.5.0/-1,M10.5.0/0",
        "JST-9",
        "Nowhere/Special",
        "",
    ] {
        println!("{zone}");
        agrees_with_date(&scratch, &[("TZ", zone)]);
    }
    std::fs::copy("/usr/share/zoneinfo/Europe/Paris", scratch.path("Home")).unwrap();
    agrees_with_date(&scratch, &[("TZ", "Home"), ("TZDIR", scratch.path("").to_str().unwrap())]);
}

#[test]
fn a_rule_with_no_dates_has_a_summer() {
    let scratch = Scratch::with(&[]);
    let script = format!("#({JUNE} {JANUARY}) collect: [ :t | (DateAndTime fromUnixTime: t) offset hours ]");
    scratch.finish(scratch.command(&["eval", &script]).env("TZ", "CET-1CEST")).prints("#(2 1)\n");
}

#[test]
fn a_files_time_has_the_offset_of_its_own_season() {
    let scratch = Scratch::with(&[]);
    for (name, time) in [("june", JUNE), ("january", JANUARY)] {
        let file = std::fs::File::create(scratch.path(name)).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH + Duration::from_secs(time)).unwrap();
    }
    let script = "#('june' 'january') collect: [ :each | each asFileReference modificationTime printString ]";
    let outcome = scratch.finish(scratch.command(&["eval", script]).env("TZ", "America/New_York"));
    outcome.prints("#('2024-06-10T02:13:20-04:00' '2024-01-11T14:06:40-05:00')\n");
}

#[test]
fn moments_that_an_earlier_release_saved_open_whole() {
    let scratch = Scratch::with(&[]);
    std::fs::copy(repository().join("tools/tests/weft/time/earlier.graph"), scratch.path("a.graph")).unwrap();
    let script = "
        saved := ObjectGraph load: 'a.graph'.
        { saved first printString. saved second first includes: saved first asUTC. saved third next start printString.
        (saved first inZone: saved fourth) hour. (saved fifth activate; suspend; timespans) size }";
    let expected = "#('2024-06-01T12:00:00.5+02:00' true '2024-06-02T00:00:00+02:00' 11 1)\n";
    scratch.weft(&["eval", script]).prints(expected);
}
