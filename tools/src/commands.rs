//! What each command does. Each answers its exit code.

use crate::command_line::{self, Bootstrap, Build, Command, Disasm, Eval};
use crate::failure::{Failure, Result};
use crate::files::{check_is_no_source, read_paths, save_image};
use crate::output::{print, printed};
use crate::projects::{self, Purpose};
use crate::session::Session;
use crate::settings::Settings;
use crate::vm::{Image, new_vm};
use crate::{adapter, deps, executable, program, scaffold, terminal, test_command};
use std::ffi::OsString;
use weft_image::source::{self, Reading};
use weft_image::{file, loader};
use weft_runtime::Options;

pub fn execute(words: Vec<OsString>) -> Result<i32> {
    let command = match command_line::parse(words) {
        Ok(command) => command,
        Err(usage) if usage.use_stderr() => usage.exit(),
        Err(help) => return printed(help.print()).map(|()| 0),
    };
    let debug =
        |selector| move |run| program::run(run, |session, method| Ok(session.send(selector, &[method])));
    match command {
        Command::Run(run) => program::run(run, |session, method| Ok(session.run(method, false))),
        Command::Debug(run) => debug("debugMain:")(run),
        Command::Dap(settings) => adapter::serve(settings, debug("debugMainForEditor:")),
        Command::Repl(settings) => repl(&settings),
        Command::Eval(command) => eval(command),
        Command::Build(command) => build(command),
        Command::Test(command) => test_command::execute(command),
        Command::Deps(command) => deps::execute(command),
        Command::New { name } => scaffold::make(&name),
        Command::Bench(command) => command.execute(),
        Command::Profile(command) => command.execute(),
        Command::Disasm(command) => disasm(command),
        Command::Completions { shell } => print(&command_line::completions(shell)).map(|()| 0),
        Command::Bootstrap(command) => bootstrap(command),
    }
}

fn eval(Eval { source, settings }: Eval) -> Result<i32> {
    let script = source::read_script(&source, "<eval>")?;
    Session::start(&settings, Image::BUILT_IN, Vec::new(), |session| {
        session.load_with_main(Reading::default(), script)?;
        terminal::allow_debugger(session.worker.vm());
        Ok(session.run(loader::main_method(session.worker), true))
    })
}

fn repl(settings: &Settings) -> Result<i32> {
    Session::start(settings, Image::BUILT_IN, Vec::new(), |session| {
        session.load(Reading::default())?;
        terminal::allow_debugger(session.worker.vm());
        Ok(session.send("runRepl", &[]))
    })
}

fn build(Build { paths, output, main, exe, settings }: Build) -> Result<i32> {
    check_is_no_source(&output, paths.iter().chain(&settings.load))?;
    let script = match (main, paths.iter().find_map(|path| projects::main_script(path, &settings))) {
        (Some(main), _) => source::read_script(&main, "<main>")?,
        (None, Some(path)) => source::read_script(&source::read_file(&path)?, &path.display().to_string())?,
        (None, None) => Default::default(),
    };
    Session::start_on(&paths, Purpose::Running, &settings, Image::BUILT_IN, Vec::new(), |session| {
        session.load_with_main(read_paths(&session.plain_paths), script)?;
        let code = session.finish_loading()?;
        if code == 0 && exe {
            executable::save(session, &output)?;
        } else if code == 0 {
            save_image(&session.worker.stop_world(file::write), &output)?;
        }
        Ok(code)
    })
}

fn disasm(Disasm { method, native, settings }: Disasm) -> Result<i32> {
    let malformed = || Failure::new(format!("expected 'Class>>selector', found '{method}'"));
    let (owner, selector) = method.split_once(">>").ok_or_else(malformed)?;
    let selector = selector.trim().trim_start_matches('#');
    let (name, is_class_side) = match owner.split_whitespace().collect::<Vec<_>>()[..] {
        [name] => (name, false),
        [name, "class"] => (name, true),
        _ => return Err(malformed()),
    };
    Session::start(&settings, Image::BUILT_IN, Vec::new(), |session| {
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
