//! The code that Contexts, Frames and stacks refer to.

use crate::code::Code;
use crate::stack::{Context, Frame, Sp, Stack, Stacks, element};
use crate::{Slot, Value, known};

impl Context {
    /// Starts an activation of `code`, whose receiver and arguments end at `sp`.
    #[inline(always)]
    pub(crate) fn build(sp: Sp, previous: Context, code: Code) -> Context {
        let context = Context(sp.0 - Context::HEADER_WORDS * 8);
        Sp(context.address(Context::PREVIOUS)).write(previous);
        Sp(context.address(Context::CODE)).write(code);
        context
    }

    #[inline(always)]
    pub(crate) fn code(self) -> Code {
        Sp(self.address(Context::CODE)).read()
    }

    /// The word at `offset` of an activation that asks to be compiled.
    pub fn peek(self, offset: isize) -> Value {
        self.get(offset)
    }

    /// Whether that word refers to the activation's own object at `place`.
    pub fn refers(self, offset: isize, place: isize) -> bool {
        self.get(offset) == self.reference(place)
    }
}

impl Frame {
    #[inline(always)]
    pub(crate) fn code(self) -> Code {
        Code::at(self.address(Frame::CODE))
    }
}

impl Stack {
    /// The method whose primitive is running on the top values, if any.
    #[inline(always)]
    pub(crate) fn primitive(self) -> Option<Code> {
        Some(self.primitive.get()).filter(|&address| address != 0).map(Code::at)
    }

    #[inline(always)]
    pub(crate) fn set_primitive(self, code: Option<Code>) {
        self.primitive.set(code.map_or(0, Code::address));
    }
}

impl Stacks {
    /// Every place where running code keeps `self`: in Contexts, in their closures, and under primitives.
    pub(crate) fn each_receiver(&self, visit: &mut dyn FnMut(Code, &Slot)) {
        for stack in self.all() {
            if let Some(code) = stack.primitive() {
                visit(code, stack.sp.get().pop(code.arguments).slot());
            }
            for (context, code) in stack.contexts().map(|context| (context, context.code())) {
                visit(code, Sp(context.address(code.offset_of(0))).slot());
                for object in &code.stack_objects {
                    let closure = context.reference(object.offset);
                    if let Some(block) = object.block {
                        visit(block, element(closure, known::closure::RECEIVER));
                    }
                }
            }
        }
    }
}
