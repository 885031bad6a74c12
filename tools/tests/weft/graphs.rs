//! Object graphs that go from one run to another.

use crate::command::Scratch;
use std::fs;

const PROGRAM: &str = "
Class { #name : 'Walk', #superclass : 'Object', #instVars : [ 'seen' ] }
Walk >> descend: depth [
    depth = 0 ifTrue: [ ^ (Continuation currentDo: [ :rest | ObjectGraph save: rest to: 'state'. 1 ]) / 1 ].
    ^ 1 + (self descend: depth - 1)
]
Walk >> run [
    seen := { #first -> 1. Walk -> (Set with: #second with: nil). Object new -> 3 } asDictionary.
    #(1) do: [ :each | [ ^ [ self descend: 3000 ] on: MessageNotUnderstood do: [ #caught ] ] ensure: [ self show ] ]
]
Walk >> show [ { seen at: #first. (seen at: Walk) includes: #second. seen isHealthy } printNl ]
Smalltalk arguments ifNotEmpty: [ :all | (ObjectGraph load: 'state') value: (all first = 'nil' ifFalse: [ all first asNumber ]) ].
Walk new run printNl";

fn saved() -> Scratch {
    // The other classes and symbols give the reader's different keys and hashes.
    let other = "Class { #name : 'Other', #superclass : 'Object' } Other >> unheardOf [ ^ #(nor these) ]";
    let scratch = Scratch::with(&[("walk.st", PROGRAM), ("Other.class.st", other)]);
    scratch.weft(&["walk.st"]).prints("#(1 true true)\n3001\n");
    scratch
}

#[test]
fn a_continuation_goes_on_with_its_handlers_cleanups_and_returns() {
    let scratch = saved();
    for options in [
        &["--mode", "threaded"],
        &["--mode", "native"],
        &["--stress", "collect,stack"],
        &["--stress", "mark"],
    ] {
        let resume =
            |value| scratch.weft(&[options[0], options[1], "--load", "Other.class.st", "walk.st", value]);
        resume("42").prints("#(1 true true)\n3042\n");
        resume("nil").prints("#(1 true true)\n#caught\n");
    }
}

#[test]
fn a_program_that_differs_is_refused() {
    let scratch = saved();
    let resume_with = |old: &str, new: &str| {
        fs::write(scratch.path("walk.st"), PROGRAM.replace(old, new)).unwrap();
        scratch.weft(&["walk.st", "42"])
    };
    for (old, new, reason) in [
        ("^ 1 + ", "^ 2 + ", "Walk>>descend: has changed"),
        ("#caught", "#handled", "Walk>>run has changed"),
        ("run printNl", "run displayNl", "the main script has changed"),
        ("[ 'seen' ]", "[ 'seen', 'more' ]", "the variables of Walk were (seen), but are (seen more) here"),
        ("Walk >> descend:", "Walk >> climb:", "this program has no method Walk>>descend:"),
    ] {
        resume_with(old, new).complains(1, &["ObjectGraphError", reason]);
    }
    resume_with("depth = 0", "\"A comment.\" depth  =  0").prints("#(1 true true)\n3042\n");
    scratch
        .weft(&["eval", "Class { #name : 'A', #superclass : 'Object' } ObjectGraph save: A new to: 'a'. 1"])
        .prints("1\n");
    scratch.weft(&["eval", "ObjectGraph load: 'a'"]).complains(1, &["this program has no class A"]);
}

/// Changes each byte in turn, and mends the checksum. Whatever is made of it, the heap must stay sound.
#[test]
fn forged_bytes_are_refused_or_harmless() {
    let script = "
        block := Smalltalk compiler evaluate: '| n | n := 1. [ :i | n := n + i. [ 7 ] ]'.
        generator := Generator on: [ :consumer | consumer yield: 'one'; yield: #two ].
        bytes := ObjectGraph bytesOf: { block. generator. 1.0e300. WeakArray with: block }.
        outcomes := Bag new.
        25 to: bytes size do: [ :index | #(1 8) do: [ :bit |
            | forged |
            forged := bytes copy.
            forged at: index put: ((forged at: index) bitXor: bit).
            forged unsignedLongAt: 13 put: (CRC crc32FromCollection: (forged allButFirst: 24)) bigEndian: false.
            outcomes add: ([ Smalltalk at: #Kept put: (ObjectGraph fromBytes: forged). #read ]
                on: ObjectGraphError do: [ :error | (error messageText includesSubstring: 'checksum') ifFalse: [ #refused ] ]) ] ].
        Smalltalk garbageCollect.
        outcomes asSet sorted";
    Scratch::with(&[]).weft(&["eval", script]).prints("#(#read #refused)\n");
}
