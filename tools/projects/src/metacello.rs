//! The primitives behind the library's `Metacello`. A load goes a step at a time, since between the steps Smalltalk
//! must evaluate baselines, answer conflicts and run do-its.

use crate::baseline::{self, array, list, text};
use crate::evaluation;
use crate::installer::Installer;
use crate::lock::Lock;
use crate::policy::{self, Policy};
use crate::registry::Registration;
use crate::resolver::{Need, Resolver};
use crate::source::Request;
use crate::store::Store;
use crate::version::Release;
use parking_lot::Mutex;
use std::cmp::Ordering;
use std::collections::HashMap;
use weft_primitives::Datum;
use weft_runtime::{Call, Primitive, Value, Vm};

pub const PRIMITIVES: &[(&str, Primitive)] = &[
    ("projectBegin", begin),
    ("projectStep", step),
    ("projectEnd", end),
    ("projectKeepsGoing", |call| Some(Policy::of(call.vm()).keeps_going.into())),
    ("projectLeavesOut", |call| Some(policy::leaves_out(call.vm(), &call.argument(0).as_text()?).into())),
];

enum Load {
    /// With what Smalltalk has been asked.
    Resolving(Box<Resolver>, Option<Question>),
    Installing(Box<Installer>),
    Finished(Datum),
}

enum Question {
    Description(String),
    Verdict(Box<Request>),
}

/// A load is taken out while it steps, so no lock is held meanwhile.
#[derive(Default)]
struct Loads {
    last: i64,
    open: HashMap<i64, Load>,
}

fn with_loads<T>(vm: &Vm, work: impl FnOnce(&mut Loads) -> T) -> T {
    work(&mut vm.extension::<Mutex<Loads>>().lock())
}

fn strings(texts: impl IntoIterator<Item = impl Into<String>>) -> Datum {
    Datum::Array(texts.into_iter().map(|text| Datum::String(text.into())).collect())
}

/// Takes `{baseline. {address. place}. groups. registrations}`, and answers the number of the load.
fn begin(call: &mut Call) -> Option<Value> {
    let fields = Datum::of(call, call.argument(0)).ok()?;
    let [name, address, groups, loaded] = array(&fields)? else { return None };
    let policy = Policy::of(call.vm());
    let load = match Lock::read(".".as_ref()) {
        Ok(lock) => {
            let mut resolver =
                Resolver::new(Store::new(policy.checkouts, policy.is_offline, lock), Vec::new());
            resolver.loaded = Registration::all_in(loaded)?;
            resolver.want(text(name)?, baseline::mention(address)?, list(groups, text)?);
            Load::Resolving(Box::new(resolver), None)
        }
        Err(reason) => Load::Finished(strings(["failed", &reason])),
    };
    Value::int(with_loads(call.vm(), |loads| {
        loads.last += 1;
        loads.open.insert(loads.last, load);
        loads.last
    }))
}

fn end(call: &mut Call) -> Option<Value> {
    let number = call.argument(0).as_int()?;
    with_loads(call.vm(), |loads| loads.open.remove(&number));
    Some(call.receiver())
}

/// Takes the number of a load and the answer to its last step. `MetacelloLoad>>follow:` lists what it answers.
fn step(call: &mut Call) -> Option<Value> {
    let (number, answer) = (call.argument(0).as_int()?, Datum::of(call, call.argument(1)).ok()?);
    let (load, next) = match with_loads(call.vm(), |loads| loads.open.remove(&number))? {
        Load::Resolving(mut resolver, question) => {
            match question {
                Some(Question::Description(name)) => {
                    resolver.describe(&name, evaluation::description(&name, &answer))
                }
                Some(Question::Verdict(request)) => resolver.decide(&request, answer == Datum::Boolean(true)),
                None => {}
            }
            resolve(call, resolver)
        }
        Load::Installing(installer) => install(call, installer),
        Load::Finished(outcome) => return outcome.to_object(call).ok(),
    };
    with_loads(call.vm(), |loads| loads.open.insert(number, load));
    next.to_object(call).ok()
}

fn resolve(call: &mut Call, mut resolver: Box<Resolver>) -> (Load, Datum) {
    loop {
        match call.blocking(|| resolver.advance()) {
            Need::Description { name, folder, is_loaded } => {
                let loaded = if is_loaded {
                    Ok(())
                } else {
                    call.exclusively(|world, _| evaluation::load(world, &name, &folder))
                };
                if let Err(reason) = loaded {
                    resolver.describe(&name, Err(reason));
                    continue;
                }
                let [class, folder] = evaluation::subject(&name, &folder);
                return (
                    Load::Resolving(resolver, Some(Question::Description(name))),
                    strings(["describe", &class, &folder]),
                );
            }
            Need::Verdict { loaded, request, release } => {
                let kind = match release.zip(Release::parse(&loaded.version)).map(|(new, old)| new.cmp(&old))
                {
                    Some(Ordering::Greater) => "upgrade",
                    Some(Ordering::Less) => "downgrade",
                    _ => "conflict",
                };
                let next = strings([kind, &request.name, &request.address.name, &request.address.place]);
                return (Load::Resolving(resolver, Some(Question::Verdict(request))), next);
            }
            Need::Nothing => {
                let plan = call.blocking(|| resolver.plan());
                let errors = [&plan.unavailable[..], &plan.errors].concat();
                let next = strings(["planned".to_string()].into_iter().chain(errors));
                return (Load::Installing(Box::new(Installer::new(plan))), next);
            }
        }
    }
}

fn install(call: &mut Call, mut installer: Box<Installer>) -> (Load, Datum) {
    let errors = call.exclusively(|world, _| installer.load_batch(world));
    let next = strings(["loaded".to_string()].into_iter().chain(errors));
    if installer.has_more() {
        return (Load::Installing(installer), next);
    }
    let classes = installer.classes.iter().map(|class| class.name.clone());
    let report = installer.report().map_or(Datum::Nil, Datum::String);
    (Load::Finished(Datum::Array(vec![Datum::String("done".into()), report, strings(classes)])), next)
}
