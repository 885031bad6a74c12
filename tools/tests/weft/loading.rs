//! What loading makes of files that need one another, or that are at fault.

use crate::command::{Outcome, Scratch};
use std::fmt::Write;

/// Evaluates `source` after loading a folder that holds `files`.
fn eval(files: &[(&str, &str)], options: &[&str], source: &str) -> Outcome {
    Scratch::with(files).weft(&[&["eval", "--load", "."], options, &[source]].concat())
}

#[test]
fn superclasses_traits_and_pools_come_first() {
    let user = "Class { #name : 'A', #superclass : 'B', #traits : 'TC', #pools : [ 'D' ] }
        A class >> initialize [ Log add: Limit ]
        A >> all [ ^ { self bump. self bump. Log asArray } ]";
    let parent = "Class { #name : 'B', #superclass : 'Object', #classVars : [ 'Log' ] }
        B class >> initialize [ Log := OrderedCollection with: 0 ]";
    let counter = "Trait { #name : 'TC', #instVars : [ 'count' ] }
        TC >> bump [ ^ count := (count ifNil: [ 0 ]) + 1 ]";
    let pool = "Class { #name : 'D', #superclass : 'SharedPool', #classVars : [ 'Limit' ] }
        D class >> initialize [ Limit := 9 ]";
    let files = [("A.class.st", user), ("B.class.st", parent), ("C.trait.st", counter), ("D.class.st", pool)];
    eval(&files, &[], "A new all").prints("#(1 2 #(0 9))\n");
}

#[test]
fn what_is_missing_is_named_with_its_file() {
    let files = [
        ("A.class.st", "Class { #name : 'A', #superclass : 'Absent' }\nA >> lost [ ^ 1 ]"),
        ("B.class.st", "Class { #name : 'B', #superclass : 'Object', #pools : [ 'Dry' ] }"),
        ("C.class.st", "Class { #name : 'C', #superclass : 'A' }"),
        ("D.class.st", "Class { #name : 'D', #superclass : 'D' }"),
    ];
    let errors = "./D.class.st:1:1: cannot define D: its superclasses, traits or pools form a cycle
./A.class.st:1:1: cannot define A: its superclass Absent is missing
./B.class.st:1:1: cannot define B: its pool Dry is missing
./C.class.st:1:1: cannot define C: its superclass A could not be loaded";
    let outcome = eval(&files, &[], "3");
    assert_eq!((outcome.code, &*outcome.stdout, outcome.stderr.trim_end()), (Some(2), "", errors));
}

#[test]
fn keep_going_loads_the_rest() {
    let files = [
        ("A.class.st", "Class { #name : 'A', #superclass : 'Object' }\nA >> bad [ 1 + ]\nA >> good [ ^ 1 ]"),
        ("Set.class.st", "Class { #name : 'Set', #superclass : 'Absent' }\nSet >> size [ ^ 99 ]"),
    ];
    let outcome = eval(&files, &["--keep-going"], "{ A selectors. #() asSet size }");
    assert_eq!((outcome.code, &*outcome.stdout), (Some(0), "#(#(#good) 0)\n"));
    assert!(outcome.stderr.contains("./A.class.st:2:") && outcome.stderr.contains("Absent"), "{outcome:?}");
}

#[test]
fn a_program_can_take_the_librarys_names() {
    let class = |name| format!("{name} = ( | mine | size = ( ^ #mine ) )\n");
    let names = ["Set", "Dictionary", "Array", "String", "Error", "WriteStream", "Processor", "Binding"];
    let source =
        "{ Set new size. #(1 1 2) asSet size. #(1 1) asBag size. [ 1 / 0 ] on: ZeroDivide do: [ 4 ] }";
    eval(&[("All.som", &names.map(class).concat())], &[], source).prints("#(#mine 2 2 4)\n");
}

#[test]
fn a_file_out_is_initialized_once() {
    let text = "Object subclass: #A instanceVariableNames: '' classVariableNames: 'Count' package: 'P'!
!A class methodsFor: 'set-up'!
initialize Count := (Count ifNil: [ 0 ]) + 1! !
A initialize!";
    eval(&[("A.st", text)], &[], "A classVarNamed: #Count").prints("1\n");
}

#[test]
fn ten_thousand_classes_load_with_subclasses_first() {
    let mut text = String::new();
    for n in (1..=10_000).rev() {
        let parent = if n == 1 { "Object".into() } else { format!("C{}", n / 2) };
        writeln!(text, "Class {{ #name : 'C{n}', #superclass : '{parent}', #instVars : [ 'v{n}' ] }}")
            .unwrap();
        writeln!(text, "C{n} >> number [ ^ {n} ]").unwrap();
    }
    let source = "{ C1 allSubclasses size. C10000 new number. C10000 instSize }";
    eval(&[("All.class.st", &text)], &[], source).prints("#(9999 10000 14)\n");
}

#[test]
fn chunks_that_define_nothing_are_a_script() {
    let defining = "SystemOrganization addCategory: #P!
Object subclass: #A instanceVariableNames: '' classVariableNames: '' category: 'P'!
'defined' displayNl!";
    let files = [("A.st", defining), ("run.st", "'ran' displayNl!\n")];
    eval(&files, &[], "A package name").prints("defined\n#P\n");
}

#[test]
fn a_line_break_in_a_literal_is_a_return_in_pharos_formats() {
    let body = "^ { 'a\n' last asInteger. #('\n') first first asInteger. $\n\n asInteger. \"'\n\" thisContext line }";
    let (tonel, chunk) = (format!("Object >> a [ {body} ]"), format!("!Object methodsFor: 'b'! b {body}! !"));
    let files = [("Object.extension.st", &*tonel), ("b.cs", &chunk.replace('\n', "\r\n"))];
    let source = format!("Object >> c [ {body} ] {{ nil a. nil b. nil c }}");
    eval(&files, &[], &source).prints("#(#(13 13 13 6) #(13 13 13 6) #(10 10 10 6))\n");
}

#[test]
fn a_hierarchy_has_a_greatest_depth() {
    let mut text = String::from(
        "Class { #name : 'C1', #superclass : 'nil' } Class { #name : 'Top', #superclass : 'nil' }\n",
    );
    for n in 2..=1000 {
        writeln!(text, "Class {{ #name : 'C{n}', #superclass : 'C{}' }}", n - 1).unwrap();
    }
    text += "C1 >> depth [ ^ 1000 ]\n";
    let files = [("All.class.st", &*text)];
    eval(&files, &[], "C1000 basicNew depth").prints("1000\n");
    let refusal = "a hierarchy can be at most 1000 classes deep";
    eval(&files, &[], "Class { #name : 'Under', #superclass : 'C1000' }").complains(2, &[refusal]);
    eval(&files, &[], "Top subclass: #C1").complains(1, &[refusal]);
}

#[test]
fn code_at_the_compilers_limits_runs() {
    let nested = format!("{}7{} printNl", "[ ".repeat(199), " ] value".repeat(199));
    let blocks = format!("a := 1. {}a printNl", "b := [ a ]. ".repeat(65_535));
    let pattern: String = (0..2000).map(|n| format!("k{n}: a{n} ")).collect();
    let arguments = format!("Object >> {pattern} [ ^ a1999 ] (nil {}) printNl", pattern.replace(" a", " "));
    for (source, value) in [(nested, "7\n"), (blocks, "1\n"), (arguments, "1999\n")] {
        Scratch::with(&[("a.st", &source)]).weft(&["a.st"]).prints(value);
    }
}

#[test]
fn spaces_and_accents_in_paths_and_names_keep_their_places() {
    let class = "Class { #name : 'Cafe\u{301}' }\r\n\u{c}\r\nCafe\u{301} >> the\u{301} [\r\n\t^ 1 / 0 ]";
    let scratch = Scratch::with(&[
        ("mes données/Café noir.class.st", class),
        ("à faire.st", "\u{feff}\rCafe\u{301} new the\u{301}"),
    ]);
    let places = ["mes données/Café noir.class.st:4:6", "à faire.st:2)"];
    scratch.weft(&["--load", "mes données", "à faire.st"]).complains(1, &places);
}

/// A walk that went round each cycle as far as a hierarchy of all the classes could reach would never end.
#[test]
fn the_class_builder_ends_on_classes_that_are_linked_in_circles() {
    let source = "Class { #name : 'Pool' } Class { #name : 'A', #pools : [ 'Pool' ] }
        { A. Pool } do: [ :class |
            class beWritableObject.
            #('superclass' 'firstSubclass' 'nextSibling') do: [ :link | class instVarNamed: link put: class ] ].
        A compile: 'answer ^ 42'.
        A basicNew answer printNl.
        A removeFromSystem.
        Smalltalk includesKey: #A";
    Scratch::with(&[]).weft(&["eval", source]).prints("42\nfalse\n");
}

#[test]
fn a_method_with_countless_pragmas_is_refused() {
    let source = format!("Object >> a [ {} ]", "<primitive: 1 error: e> ".repeat(200_000));
    Scratch::with(&[("a.st", &source)]).weft(&["a.st"]).complains(2, &["`e` is declared twice"]);
}

#[test]
fn a_file_out_defines_the_class_side_of_a_trait_fluidly() {
    let chunks = "Trait << #TCounted slots: {}; package: 'Demo'!
Trait << TCounted classTrait
\tslots: { #count }!
!TCounted classTrait methodsFor: 'counting'!
next ^ count := (count ifNil: [ 0 ]) + 1! !
Object << #Ticket traits: { TCounted }; package: 'Demo'!
";
    Scratch::with(&[("a.st", chunks)]).weft(&["eval", "--load", "a.st", "Ticket next; next"]).prints("2\n");
}

#[test]
fn a_file_out_gives_custom_slots_and_a_tag() {
    let file_out =
        "Object << #Tank slots: { #level => LazySlot default: 0.5 . #name }; tag: 'Parts'; package: 'Plant'!
!Tank methodsFor: 'accessing'!
level ^ level! !";
    let source = "{ Tank new level. Tank instVarNames. Tank category }";
    Scratch::with(&[("tank.st", file_out)])
        .weft(&["eval", "--load", "tank.st", source])
        .prints("#(0.5 #(#level #name) #'Plant-Parts')\n");
}

#[test]
fn a_category_is_split_at_the_name_of_its_folder() {
    let class = "Class { #name : 'Tank', #superclass : 'Object', #category : 'Plant-Core-Parts' }";
    eval(&[("Plant-Core/Tank.class.st", class)], &[], "{ Tank packageName. Tank packageTagName }")
        .prints("#(#'Plant-Core' #Parts)\n");
}

#[test]
fn a_slot_of_a_missing_class_is_plain_and_reported() {
    let class = "Class { #name : 'Tank', #superclass : 'Object', #instVars : [ '#level => OddSlot' ] }";
    let outcome =
        eval(&[("Tank.class.st", class)], &[], "Tank new instVarNamed: #level put: 3; instVarAt: 1");
    assert_eq!((outcome.code, &*outcome.stdout), (Some(0), "3\n"));
    assert!(outcome.stderr.contains("In Tank, #level => OddSlot is a plain variable"), "{}", outcome.stderr);
}

#[test]
fn loading_a_class_again_keeps_what_its_custom_slots_hold() {
    let class =
        "Class { #name : 'Tank', #superclass : 'Object', #instVars : [ '#level => ObservableSlot' ] }";
    let save = "Smalltalk at: #Kept put: (Tank new instVarNamed: #level put: 3; yourself). Smalltalk snapshotTo: 'a.image'. 1";
    let scratch = Scratch::with(&[("Tank.class.st", class)]);
    scratch.weft(&["eval", "--load", "Tank.class.st", save]).prints("1\n");
    scratch
        .weft(&["eval", "--image", "a.image", "--load", "Tank.class.st", "Kept instVarNamed: #level"])
        .prints("3\n");
}
