//! What each command does. Each answers its exit code.

use crate::command_line::{self, Bootstrap, Build, Command, Disasm, Eval, Run, Settings, Test};
use crate::failure::{Failure, Result, print, warn};
use crate::session::{Image, Session, new_vm, read_bytes, read_paths, save_image};
use crate::{adapter, terminal};
use std::collections::BTreeSet;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use weft_image::source::{self, Format, Reading};
use weft_image::{file, loader};
use weft_runtime::{Ending, Options, Value};

pub fn execute(command: Command, base_image: &[u8]) -> Result<i32> {
    let base = Image { bytes: base_image, name: "the built-in image" };
    match command {
        Command::Run(command) => run(command, base, None),
        Command::Debug(command) => run(command, base, Some("debugMain:")),
        Command::Dap(settings) => {
            adapter::serve(settings, |command| run(command, base, Some("debugMainForEditor:")))
        }
        Command::Repl(settings) => repl(&settings, base),
        Command::Eval(command) => eval(command, base),
        Command::Build(command) => build(command, base),
        Command::Test(command) => test(command, base),
        Command::Bench(command) => command.execute(),
        Command::Profile(command) => command.execute(|command| run(command, base, None)),
        Command::Disasm(command) => disasm(command, base),
        Command::Completions { shell } => print(&command_line::completions(shell)).map(|()| 0),
        Command::Bootstrap(command) => bootstrap(command),
    }
}

/// `debugger` is the message that has `Smalltalk` run the program under a debugger from its start.
fn run(Run { words, settings }: Run, base: Image, debugger: Option<&str>) -> Result<i32> {
    let start = |session: &Session, method: Value| {
        terminal::allow_debugger(session.worker.vm());
        debugger.map_or_else(|| session.run(method, false), |selector| session.send(selector, &[method]))
    };
    let arguments = words[1..].iter().map(|word| word.to_string_lossy().into_owned()).collect();
    let (name, bytes) = read_program(words[0].as_ref())?;
    if file::is_image(&bytes) {
        if settings.image.is_some() {
            return Err(Failure::new(format!("{name} is an image itself, so it cannot be run with --image")));
        }
        return Session::start(&settings, Image { bytes: &bytes, name: &name }, arguments, |session| {
            if !session.has_program() {
                let advice = "build it with --main, or give it to --image";
                return Err(Failure::new(format!("{name} has nothing to run: {advice}")));
            }
            session.load(Reading::default())?;
            Ok(start(session, Value::NIL))
        });
    }
    let text = source::decode(&bytes, &name)?;
    Session::start(&settings, base, arguments, |session| {
        if Format::of(&name, &text) == Format::Script {
            session.load_with_main(Reading::default(), source::read_script(&text, &name)?)?;
            Ok(start(session, loader::main_method(session.worker)))
        } else {
            session.load(source::read_text(&text, &name))?;
            Ok(start(session, session.empty_method()?))
        }
    })
}

/// Answers its name for messages, and its bytes.
fn read_program(path: &Path) -> Result<(String, Vec<u8>)> {
    if path == "-" {
        let mut bytes = Vec::new();
        let outcome = io::stdin().read_to_end(&mut bytes);
        outcome.map_err(|error| Failure::new(format!("cannot read standard input: {error}")))?;
        return Ok(("<stdin>".into(), bytes));
    }
    let name = path.display().to_string();
    if path.is_dir() {
        return Err(Failure::new(format!("{name} is a folder: give it to --load, and name a script to run")));
    }
    if !path.exists() && name.chars().all(char::is_alphabetic) {
        return Err(Failure::new(format!("there is no command or file named `{name}`; see `weft --help`")));
    }
    Ok((name, read_bytes(path)?))
}

fn eval(Eval { source, settings }: Eval, base: Image) -> Result<i32> {
    let script = source::read_script(&source, "<eval>")?;
    Session::start(&settings, base, Vec::new(), |session| {
        session.load_with_main(Reading::default(), script)?;
        terminal::allow_debugger(session.worker.vm());
        Ok(session.run(loader::main_method(session.worker), true))
    })
}

fn repl(settings: &Settings, base: Image) -> Result<i32> {
    Session::start(settings, base, Vec::new(), |session| {
        session.load(Reading::default())?;
        terminal::allow_debugger(session.worker.vm());
        Ok(session.send("runRepl", &[]))
    })
}

fn build(Build { paths, output, main, exe, settings }: Build, base: Image) -> Result<i32> {
    let script = main.map(|main| source::read_script(&main, "<main>")).transpose()?.unwrap_or_default();
    Session::start(&settings, base, Vec::new(), |session| {
        session.load_with_main(read_paths(&paths), script)?;
        let code = session.finish_loading()?;
        if code == 0 && exe {
            crate::executable::save(session, &output)?;
        } else if code == 0 {
            save_image(&session.worker.stop_world(file::write), &output)?;
        }
        Ok(code)
    })
}

/// The tests are found, run and reported by `TestCommand`, in the library.
fn test(Test { paths, filter, junit, timeout, settings }: Test, base: Image) -> Result<i32> {
    let reading = read_paths(&paths);
    let defined = reading.definitions.classes.iter().map(|class| &class.name);
    let extended = reading.definitions.methods.iter().map(|method| &method.class);
    let class_names: BTreeSet<String> = defined.chain(extended).cloned().collect();
    Session::start(&settings, base, Vec::new(), |session| {
        session.load(reading)?;
        match session.finish_loading()? {
            0 => {}
            code => return Ok(code),
        }
        let worker = session.worker;
        let text = |text: Option<&str>| text.map_or(Value::NIL, |text| worker.new_string(text));
        let arguments = [
            worker.new_array(&class_names.iter().map(|name| worker.intern(name)).collect::<Vec<_>>()),
            text(filter.as_deref()),
            text(junit.as_ref().map(|path| path.to_string_lossy()).as_deref()),
            timeout.map_or(Value::NIL, |limit| u32::try_from(limit.as_millis()).unwrap_or(u32::MAX).into()),
            io::stderr().is_terminal().into(),
        ];
        match worker.run(worker.root(), "runTestsOf:filter:report:timeout:progress:", &arguments) {
            Ending::Returned(code) => Ok(code.as_int().map_or(1, |code| code as i32)),
            Ending::Exited(code) => {
                warn(format!("weft: the program ended, with code {code}, before the tests had all run"));
                Ok(code.max(1))
            }
        }
    })
}

fn disasm(Disasm { method, native, settings }: Disasm, base: Image) -> Result<i32> {
    let malformed = || Failure::new(format!("expected 'Class>>selector', found '{method}'"));
    let (owner, selector) = method.split_once(">>").ok_or_else(malformed)?;
    let selector = selector.trim().trim_start_matches('#');
    let (name, is_class_side) = match owner.split_whitespace().collect::<Vec<_>>()[..] {
        [name] => (name, false),
        [name, "class"] => (name, true),
        _ => return Err(malformed()),
    };
    Session::start(&settings, base, Vec::new(), |session| {
        session.load(Reading::default())?;
        let worker = session.worker;
        if native {
            // What class initializers run is the feedback that the listing is made from.
            worker.run(worker.root(), "finishLoading", &[]);
        }
        let class = session.with_loader(|loader| {
            loader.class_named(name).ok_or_else(|| Failure::new(format!("there is no class named {name}")))
        })?;
        let class = if is_class_side { class.class_side() } else { class };
        let found = worker.find_symbol(selector).and_then(|selector| worker.lookup(class.value(), selector));
        let found =
            found.ok_or_else(|| Failure::new(format!("{} has no method #{selector}", class.name())))?;
        let listing =
            weft_runtime::disassemble(worker, found, class.value(), native).map_err(Failure::new)?;
        print(listing.as_bytes()).map(|()| 0)
    })
}

fn bootstrap(Bootstrap { library, output }: Bootstrap) -> Result<i32> {
    let options = Options { mode: weft_runtime::Mode::Threaded, ..Options::default() };
    let vm = new_vm(options)?;
    let built = vm.enter(|worker| loader::bootstrap(worker, &library));
    weft_primitives::flush(&vm);
    let bytes = built.map_err(|errors| Failure::listing(errors.into_iter().map(|error| error.0)))?;
    save_image(&bytes, &output).map(|()| 0)
}
