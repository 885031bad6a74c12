//! Having an image evaluate baselines for the resolver.

use crate::Result;
use crate::baseline::{Baseline, list, text};
use crate::folder::{BASELINE, Folder};
use crate::memo::{self, Memo};
use crate::registry::Registration;
use crate::resolver::{Need, Resolver};
use crate::source::absolute;
use weft_image::loader::Loader;
use weft_image::source;
use weft_primitives::Datum;
use weft_runtime::{Ending, Value, Worker, World};

const DESCRIBE: &str = "describeBaseline:in:";

/// An image of a release without projects does not.
pub fn understands_projects(worker: &Worker) -> bool {
    let class = worker.class_of(worker.root());
    worker.find_symbol(DESCRIBE).and_then(|selector| worker.lookup(class, selector)).is_some()
}

/// Runs `resolver` to its end. Projects that the image has are kept as they are.
/// The image is left with baselines in it that may not be used. A `memo` needs a VM with
/// [`crate::watched_primitives`].
pub fn resolve_in(worker: &Worker, resolver: &mut Resolver, memo: Option<&Memo>) {
    let send = |selector, arguments: &[Value]| match worker.run(worker.root(), selector, arguments) {
        Ending::Returned(answer) => Datum::of(worker, answer).unwrap_or(Datum::Nil),
        Ending::Exited(_) => Datum::Nil,
    };
    resolver.loaded = Registration::all_in(&send("loadedProjects", &[])).unwrap_or_default();
    resolver.supplied.extend(list(&send("handLoadedProjects", &[]), text).unwrap_or_default());
    loop {
        match resolver.advance() {
            Need::Description { name, folder, is_loaded } => {
                let entry = memo.and_then(|memo| Some((memo, memo.entry(&name, &folder)?)));
                let loaded =
                    if is_loaded { Ok(()) } else { worker.stop_world(|world| load(world, &name, &folder)) };
                let answer = loaded
                    .map(|()| send(DESCRIBE, &subject(&name, &folder).map(|it| worker.new_string(&it))));
                let is_repeatable = !memo::has_looked_out(worker.vm());
                if let (Some((memo, entry)), Ok(answer @ Datum::Array(_)), true) =
                    (entry, &answer, is_repeatable)
                {
                    memo.keep(&entry, answer);
                }
                resolver.describe(&name, answer.and_then(|answer| description(&name, &answer)));
            }
            // Only a script is asked for verdicts.
            Need::Verdict { .. } | Need::Nothing => return,
        }
    }
}

/// The arguments of `describeBaseline:in:`.
pub(crate) fn subject(name: &str, folder: &Folder) -> [String; 2] {
    [format!("{BASELINE}{name}"), absolute(&folder.packages).to_string_lossy().into()]
}

/// Loads a baseline's package, in place of any other version of it.
pub(crate) fn load(world: &World, name: &str, folder: &Folder) -> Result<()> {
    let name = format!("{BASELINE}{name}");
    let path =
        folder.package(&name).ok_or_else(|| format!("weft: {} has no {name}", folder.packages.display()))?;
    let definitions = source::read_path(&path).complete().map_err(|error| error.0)?;
    let loader = Loader::open(world).map_err(|error| error.0)?;
    loader.class_named(&name).map_or(Ok(()), |old| loader.remove(old))?;
    let is_baseline =
        |class: &str| class.starts_with(BASELINE) || definitions.classes.iter().any(|it| it.name == class);
    // What the package adds to other classes waits for the real load, which knows what to leave out.
    let methods = definitions.methods.iter().filter(|method| is_baseline(&method.class)).cloned().collect();
    let errors = loader.load(&weft_image::definition::Definitions { methods, ..definitions.clone() });
    errors.into_iter().next().map_or(Ok(()), |error| Err(error.0))
}

/// The library answers a String if the baseline failed.
pub(crate) fn description(name: &str, answer: &Datum) -> Result<Baseline> {
    match answer {
        Datum::String(failure) => Err(failure.clone()),
        _ => Baseline::from_datum(answer).ok_or_else(|| format!("weft: {BASELINE}{name} did not finish")),
    }
}
