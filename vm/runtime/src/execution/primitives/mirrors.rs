//! Mirror primitives, which act on their first argument and so send it no message.
//!
//! A method gets one by naming the usual number and taking one argument more than is usual.

use super::arguments::elements;
use crate::code::essential::Essential;
use crate::known::Selector;
use crate::names::classes::lineage;
use crate::{Call, Primitive, Value};

macro_rules! mirrors {
    ($($number:literal $arguments:literal $primitive:expr,)*) => {
        pub(super) const PRIMITIVES: &[(&str, Primitive)] = &[$((concat!("mirror", $number), $primitive)),*];

        /// The mirror that a method with this primitive and so many arguments stands for.
        pub(crate) fn mirror_name(number: i64, arguments: usize) -> Option<&'static str> {
            match (number, arguments) {
                $(($number, $arguments) => Some(concat!("mirror", $number)),)*
                _ => None,
            }
        }
    };
}

mirrors! {
    60 2 |call| essential(call, 60),
    61 3 |call| essential(call, 61),
    62 1 |call| essential(call, 62),
    73 2 |call| usual(call, "73"),
    74 3 |call| usual(call, "74"),
    75 1 |call| usual(call, "75"),
    100 4 perform_in_class,
    110 2 |call| essential(call, 110),
    111 1 |call| essential(call, 111),
    148 1 |call| usual(call, "148"),
    163 1 |call| usual(call, "163"),
    164 2 |call| usual(call, "164"),
}

fn essential(call: &mut Call, number: i64) -> Option<Value> {
    let (subject, count) = (call.argument(0), call.argument_count().checked_sub(1)?);
    Essential::find(number, subject.key(), count)?.apply(
        call,
        subject,
        call.argument(1),
        call.argument(count),
    )
}

fn usual(call: &mut Call, name: &str) -> Option<Value> {
    call.vm().primitives.get(name)?(&mut call.without_receiver()?)
}

/// `object selector arguments class`. The class also has the `doesNotUnderstand:` that may be needed.
fn perform_in_class(call: &mut Call) -> Option<Value> {
    let (subject, selector, mut arguments) =
        (call.argument(0), call.argument(1), elements(call.argument(2))?);
    let class = lineage(call.class_of(subject)).find(|&class| class == call.argument(3))?;
    let number = selector.as_selector()?;
    if class == call.class_of(subject) {
        return call.go(call.sender().try_send(subject, number, &arguments)?);
    }
    let method = call.lookup(class, selector).or_else(|| {
        arguments = vec![call.new_message(number, &arguments)];
        call.lookup(class, call.symbol(call.selector(Selector::DoesNotUnderstand)))
    })?;
    let code = call.code_for(method.as_object()?, subject.key())?;
    call.go(call.sender().try_enter(code, subject, &arguments)?)
}
