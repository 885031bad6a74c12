//! A scratch folder with projects, a cache, and git repositories that stand in for the hosts.

use crate::command::{Outcome, Scratch};
use std::fs;
use std::process::Command;

pub struct World(pub Scratch);

impl World {
    pub fn new() -> World {
        let world = World(Scratch::with(&[]));
        let hosts = world.0.path("hosts");
        let settings = format!(
            "[url \"file://{}/\"]\ninsteadOf = https://\n[protocol]\nallow = never\n[protocol \"file\"]\nallow = always\n\
             [user]\nname = Test\nemail = test@example.org\n[init]\ndefaultBranch = main\n",
            hosts.display()
        );
        world.write("gitconfig", &settings);
        world
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.0.path(name).parent().unwrap()).unwrap();
        fs::write(self.0.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path(name)).unwrap()
    }

    pub fn remove(&self, folder: &str) {
        fs::remove_dir_all(self.0.path(folder)).unwrap();
    }

    /// The first statement of `body` is on line 3. `methods` are more of the baseline's, without its name.
    pub fn baseline_with(&self, folder: &str, name: &str, body: &str, methods: &[&str]) {
        let class = format!("BaselineOf{name}");
        let methods: String = methods.iter().map(|method| format!("{class} >> {method}\n")).collect();
        let text = format!(
            "Class {{ #name : '{class}', #superclass : 'BaselineOf' }}\n\
             {class} >> baseline: spec [ <baseline> spec for: #common do: [\n{body} ] ]\n{methods}"
        );
        self.write(&format!("{folder}/src/{class}/{class}.class.st"), &text);
    }

    pub fn baseline(&self, folder: &str, name: &str, body: &str) {
        self.baseline_with(folder, name, body, &[]);
    }

    /// A package with one class of its name, which has the class-side `methods`.
    pub fn package(&self, folder: &str, name: &str, methods: &[&str]) {
        let methods: String = methods.iter().map(|method| format!("{name} class >> {method}\n")).collect();
        let text =
            format!("Class {{ #name : '{name}', #superclass : 'Object', #package : '{name}' }}\n{methods}");
        self.write(&format!("{folder}/src/{name}/{name}.class.st"), &text);
    }

    /// A package `NAME-Tests` with one test.
    pub fn tests(&self, folder: &str, name: &str, condition: &str) {
        let text = format!(
            "Class {{ #name : '{name}Test', #superclass : 'TestCase', #package : '{name}-Tests' }}\n\
             {name}Test >> testIt [ self assert: ({condition}) ]"
        );
        self.write(&format!("{folder}/src/{name}-Tests/{name}Test.class.st"), &text);
    }

    /// Commits a version of `github://o/NAME`, whose class NAME answers `tag` to `version`. Answers the commit.
    pub fn release(&self, name: &str, tag: &str, more: &str) -> String {
        let folder = &World::repository(name);
        self.baseline(folder, name, &format!("spec package: '{name}'. {more}"));
        self.package(folder, name, &[&format!("version [ ^ '{tag}' ]")]);
        self.commit(folder, tag)
    }

    pub fn repository(name: &str) -> String {
        format!("hosts/github.com/o/{name}.git")
    }

    pub fn commit(&self, folder: &str, tag: &str) -> String {
        self.git(folder, "init -q");
        self.git(folder, "add -A");
        self.git(folder, "commit -q --allow-empty -m change");
        self.git(folder, &format!("tag -a -m release {tag}"));
        self.git(folder, "rev-parse HEAD")
    }

    pub fn git(&self, folder: &str, words: &str) -> String {
        let mut git = Command::new("git");
        let output =
            self.prepare(git.args(words.split(' ')).current_dir(self.0.path(folder))).output().unwrap();
        assert!(output.status.success(), "{output:?}");
        String::from_utf8(output.stdout).unwrap().trim().into()
    }

    pub fn prepare<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        command.env("GIT_CONFIG_GLOBAL", self.0.path("gitconfig")).env("GIT_CONFIG_NOSYSTEM", "1");
        command.env("WEFT_CACHE", self.0.path("cache"))
    }

    pub fn weft(&self, arguments: &[&str]) -> Outcome {
        self.0.finish(self.prepare(&mut self.0.command(arguments)))
    }

    pub fn shell(&self, line: &str) -> Outcome {
        self.0.finish(self.prepare(&mut self.0.shell(line)))
    }

    /// Evaluates `source` with the project in `app` loaded.
    pub fn eval(&self, source: &str) -> Outcome {
        self.weft(&["eval", "--load", "app", source])
    }

    /// The project `app`, which needs each of `needs` from its address. The first is named on line 3.
    pub fn app(&self, needs: &[(&str, &str)]) {
        self.baseline("app", "App", &format!("{} spec package: 'App'", needing(needs)));
        self.package("app", "App", &[]);
    }
}

pub fn needing(needs: &[(&str, &str)]) -> String {
    let line = |(name, address): &(&str, &str)| {
        format!("spec baseline: '{name}' with: [ spec repository: '{address}' ].\n")
    };
    needs.iter().map(line).collect()
}

pub fn passed(count: usize) -> String {
    format!("\n{count} passed, 0 failed, 0 skipped\n")
}
