//! What a baseline makes load, and in which order.

use super::world::{World, passed};

const LOADED: &str = "#(A B C D E F) select: [ :each | Smalltalk includesKey: each ]";

fn with_packages(body: &str, methods: &[&str]) -> World {
    let world = World::new();
    world.baseline_with("app", "App", body, methods);
    for name in ["A", "B", "C", "D", "E", "F"] {
        world.package("app", name, &["initialize [ Stdio stdout nextPutAll: self name ]"]);
    }
    world
}

#[test]
fn attributes_choose_the_packages() {
    let body = "spec for: #( #gemstone #'pharo11.x' #'pharo13.x' ) do: [ spec package: 'A' ].
        spec for: #mine do: [ spec package: 'E'; removePackage: 'F' ].
        spec for: #weft do: [ spec package: 'D' ].
        spec for: #( #'pharo11.x' #'pharo12.x' ) do: [ spec package: 'C' ].
        spec for: #pharo do: [ spec package: 'B'; package: 'F' ]";
    with_packages(body, &["customProjectAttributes [ ^ #( mine ) ]"])
        .eval(LOADED)
        .prints("BCDE#(#B #C #D #E)\n");
}

#[test]
fn groups_requires_and_includes_give_the_order() {
    let body = "spec package: 'A' with: [ spec requires: 'base' ]; package: 'B' with: [ spec includes: #( 'C' ) ];
        package: 'C' with: [ spec requires: #( 'B' ) ]; package: 'D'; package: 'E'; package: 'F';
        group: 'base' with: #( 'B' 'A' ); group: 'default' with: 'A'; group: 'more' with: 'D'; group: 'more' with: 'E'";
    let world = with_packages(body, &[]);
    world.eval("0").prints("BCA0\n");
    world.weft(&["eval", "--load", "app", "--group", "more", "--group", "C", "0"]).prints("DEBC0\n");
    world.weft(&["eval", "--load", "app/src", "--group", "ALL", "0"]).prints("BCADEF0\n");
    world.weft(&["eval", "--load", "app", "--no-baseline", "0"]).prints("ABCDEF0\n");
    world
        .weft(&["eval", "--load", "app", "--group", "less", "0"])
        .complains(2, &["`less`", "base, default, more"]);
}

#[test]
fn do_its_run_between_the_packages() {
    let body = "spec preLoadDoIt: #first; postLoadDoIt: #last:with:; package: 'A';
        package: 'B' with: [ spec requires: 'A'; preLoadDoIt: #before; postLoadDoIt: #after ];
        package: 'Late' with: [ spec requires: 'B' ]";
    let methods = [
        "say: text [ Stdio stdout << '(' << text << (Smalltalk includesKey: #B) printString first << ')' ]",
        "first [ self say: '1' ]",
        "before [ self say: '2' ]",
        "after [ self say: '3'. Object subclass: #Made instanceVariableNames: '' classVariableNames: '' package: 'B' ]",
        "last: loader with: spec [ self say: spec name ]",
    ];
    let world = with_packages(body, &methods);
    world.write("app/src/Late/Late.class.st", "Class { #name : 'Late', #superclass : 'Made' }");
    world.eval("Late superclass").prints("(1f)A(2f)B(3t)(Appt)Made\n");
}

#[test]
fn faults_name_the_baseline_and_the_line() {
    for (body, parts) in [
        ("spec package: 'A'.\nspec package: 'Z'", &["BaselineOfApp.class.st:4: ", "the package Z"][..]),
        ("spec package: '../src/A'", &["st:3: ", "the package ../src/A"]),
        (
            "spec package: 'A' with: [\n spec requires: 'Y' ]",
            &["st:4: BaselineOfApp has no package, group", "`Y`"],
        ),
        ("\n\nspec pakage: 'A'", &["st:5: BaselineOfApp cannot be evaluated", "pakage:"]),
        (
            "spec package: 'A' with: [ spec requires: 'B' ].\nspec package: 'B' with: [ spec requires: 'A' ]",
            &[
                "cycle",
                "A of BaselineOfApp requires B (",
                "st:3)",
                "B of BaselineOfApp requires A (",
                "st:4)",
            ],
        ),
        ("spec configuration: 'Old' with: [ spec versionString: '1' ]", &["st:3: ", "ConfigurationOfOld"]),
        (
            "spec baseline: 'Old' with: [ spec repository: 'http://example.org/mc/Old' ]",
            &["st:3: BaselineOfApp needs Old", "Monticello"],
        ),
    ] {
        let outcome = with_packages(body, &[]).eval("0");
        outcome.complains(2, parts);
        assert_eq!(outcome.stdout, "");
    }
}

#[test]
fn what_is_not_loaded_may_be_at_fault() {
    let body =
        "spec package: 'A'; package: 'Gone'; configuration: 'Old' with: [ ]; group: 'default' with: 'A'";
    with_packages(body, &[]).eval("0").prints("A0\n");
}

#[test]
fn built_in_projects_count_as_loaded() {
    let body = "spec baseline: 'Ston' with: [ spec repository: 'github://o/ston/repository' ];
        baseline: 'ZincHTTPComponents' with: [ spec repository: 'github://o/zinc'; loads: 'Core' ];
        package: 'A' with: [ spec requires: #( 'Ston' 'ZincHTTPComponents' ) ]";
    with_packages(body, &[]).eval("STON toString: 1").prints("A'1'\n");
}

#[test]
fn code_for_the_user_interface_is_left_out() {
    let world =
        with_packages("spec package: 'A'; package: 'View'; postLoadDoIt: #open", &["open [ World open ]"]);
    world.write("app/src/View/V.class.st", "Class { #name : 'V', #superclass : 'SpPresenter' }\nV >> a [ ]");
    world.write("app/src/View/W.class.st", "Class { #name : 'W', #superclass : 'V' }");
    world.write(
        "app/src/View/Morph.extension.st",
        "Extension { #name : 'Morph' }\nMorph >> b [ ]\nA class >> c [ ^ 3 ]",
    );
    world.package("app", "View", &["initialize [ W register ]"]);
    let outcome = world.eval("A c");
    outcome.complains(0, &["left out 2 classes and 2 methods", "(Morph, SpPresenter)"]);
    assert_eq!((&*outcome.stdout, outcome.stderr.lines().count()), ("A3\n", 1));
    world.write("app/src/View/X.class.st", "Class { #name : 'X', #superclass : 'Objekt' }");
    world.eval("0").complains(2, &["its superclass Objekt is missing"]);
}

#[test]
fn a_failing_initializer_stops_the_load_unless_it_keeps_going() {
    let world = with_packages("spec package: 'A'; package: 'B'", &[]);
    world.package("app", "A", &["initialize [ self error: 'no luck' ]"]);
    world.eval("0").complains(1, &["no luck"]);
    for path in ["app", "app/src/A"] {
        let outcome = world.weft(&["eval", "--keep-going", "--load", path, "7"]);
        outcome.complains(0, &["no luck", "A.class.st:2"]);
        assert!(outcome.stdout.ends_with("7\n"));
    }
}

#[test]
fn filetree_and_the_project_file_are_followed() {
    let world = World::new();
    world.write("app/.project", "{ 'srcDirectory' : 'code/st', 'tags' : [ #system ] }");
    let class = |name: &str, parent: &str, method: &str| {
        let folder = format!("app/code/st/{name}.package/{name}.class");
        world.write(
            &format!("{folder}/properties.json"),
            &format!(r#"{{ "name" : "{name}", "super" : "{parent}" }}"#),
        );
        world.write(&format!("{folder}/instance/it.st"), &format!("all\n{method}"));
    };
    class(
        "BaselineOfApp",
        "BaselineOf",
        "define: spec <baseline> spec for: #common do: [ spec package: 'A' ]",
    );
    class("A", "Object", "a ^ 5");
    class("B", "Missing", "b");
    world.write("app/code/st/A/A.class.st", "Class { #name : 'A', #superclass : 'Object' }\nA >> a [ ^ 6 ]");
    world.write("app/code/st/.properties", "{ #format : #filetree }");
    world.eval("A new a").prints("5\n");
    world.write("app/code/st/.properties", "{ #format : #tonel }");
    world.eval("A new a").prints("6\n");
}

#[test]
fn one_of_several_baselines_can_be_chosen() {
    let world = with_packages("spec package: 'A'", &[]);
    world.baseline(
        "app",
        "Other",
        "spec package: 'B'; baseline: 'App' with: [ spec repository: 'github://o/app' ]",
    );
    world.eval("0").prints("A0\n");
    world.weft(&["eval", "--load", "app", "--baseline", "Other", "0"]).prints("AB0\n");
    world
        .weft(&["eval", "--load", "app", "--baseline", "Third", "0"])
        .complains(2, &["`Third`", "App, Other"]);
}

#[test]
fn tests_are_loaded_with_the_default_group() {
    let world = World::new();
    world.baseline("app", "App", "spec package: 'App'; package: 'App-Tests'; group: 'default' with: 'App'");
    world.package("app", "App", &[]);
    world.tests("app", "App", "App notNil");
    world.tests("app", "Gem", "false");
    world.weft(&["test", "app"]).prints(&passed(1));
    world.shell("cd app/src/App && $0 test").prints(&passed(1));
    world.weft(&["test"]).complains(2, &["in no project"]);
    world.eval("Smalltalk includesKey: #AppTest").prints("false\n");
    // A baseline that has forgotten its tests.
    world.baseline(
        "app",
        "App",
        "spec package: 'App'. spec for: #gemstone do: [ spec package: 'Gem-Tests' ]",
    );
    world.weft(&["test", "app"]).prints(&passed(1));
}

#[test]
fn smalltalk_ston_says_what_to_load_and_run() {
    let world = World::new();
    let body = "spec package: 'A-Tests'; package: 'B-Tests'; package: 'C-Tests'; group: 'CI' with: #('A-Tests' 'B-Tests')";
    world.baseline("app", "App", body);
    world.tests("app", "A", "(Smalltalk at: #Prepared) & (Smalltalk includesKey: #CTest) not");
    world.tests("app", "B", "false");
    world.tests("app", "C", "false");
    world.write("app/prepare.st", "Smalltalk at: #Prepared put: true");
    world.write("app/end.st", "'end' displayNl");
    let spec = "SmalltalkCISpec { /* for CI */ #loading : [
        SCIMetacelloLoadSpec { #baseline : 'App', #directory : 'src', #load : [ 'C-Tests' ], #platforms : [ #squeak ] },
        SCIMetacelloLoadSpec { #baseline : 'App', #directory : 'src', #load : [ 'CI' ], #platforms : [ #pharo ] } ],
        #preTesting : SCICustomScript { #path : 'prepare.st', #platforms : [ #pharo ] }, #postTesting : 'end.st',
        #testing : { #exclude : { #packages : [ 'B.*' ] } } }";
    world.write("app/.smalltalk.ston", spec);
    world.weft(&["test", "app"]).prints(&(passed(1) + "end\n"));
    world.write("app/.smalltalk.ston", "SmalltalkCISpec {\n #loading [ ] }");
    world.weft(&["test", "app"]).complains(2, &[".smalltalk.ston:2:"]);
}

#[test]
fn a_run_begins_before_the_do_its_and_ends_after_the_tests() {
    let world = World::new();
    let body = "spec package: 'A' with: [ spec postLoadDoIt: #start ]; package: 'A-Tests' with: [ spec requires: 'A' ]";
    world.baseline_with("app", "App", body, &["start [ Smalltalk addToStartUpList: A ]"]);
    world.package("app", "A", &["startUp: isNew [ 'up' displayNl ]", "shutDown: isEnd [ 'down' displayNl ]"]);
    world.tests("app", "A", "Smalltalk session notNil");
    world.eval("0").prints("0\ndown\n");
    world.weft(&["test", "app"]).prints(&(passed(1) + "down\n"));
    world.weft(&["build", "app", "-o", "app.image", "--main", "0"]).prints("down\n");
    world.weft(&["app.image"]).prints("up\ndown\n");
}

#[test]
fn a_baseline_that_looks_outside_is_asked_each_time() {
    let world = with_packages("spec package: 'A'", &[]);
    world.eval("0").prints("A0\n");
    assert_eq!(crate::command::entries(&world.0.path("cache/baselines")).len(), 1);
    world.baseline("app", "App", "spec package: (Smalltalk os environment at: 'WANTED')");
    for name in ["B", "C"] {
        world.shell(&format!("WANTED={name} $0 eval --load app 0")).prints(&format!("{name}0\n"));
    }
}

#[test]
fn the_baselines_of_one_folder_are_one_project() {
    let world = World::new();
    world.baseline("app", "App", &super::world::needing(&[("Middle", "github://o/app:master")]));
    world.baseline("app", "Middle", &super::world::needing(&[("Core", "github://o/app:master")]));
    world.baseline("app", "Core", "spec package: 'Core-Tests'");
    world.tests("app", "Core", "BaselineOfMiddle notNil");
    world.weft(&["test", "app", "--offline"]).prints(&passed(1));
}
