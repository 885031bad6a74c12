//! The Context objects by which programs see Frames.

use crate::stack::Frame;
use crate::{Value, Worker, known};

impl Worker {
    /// The Context object of `frame`, made now if it has none.
    pub(crate) fn handle_of(&self, frame: Frame) -> Value {
        if frame.handle().is_nil() {
            let handle = self.new_object(known::CONTEXT, 0);
            self.set_slot(handle, known::context::IS_LIVE, Value::TRUE);
            self.compare_and_store(frame.part(Frame::HANDLE), Value::NIL, handle.into());
        }
        self.set_handle(frame.handle(), known::context::FRAME, frame.value());
        frame.handle()
    }

    /// Stores into a Context object, if there is one.
    #[inline(always)]
    pub(crate) fn set_handle(&self, handle: Value, index: usize, value: Value) {
        handle.as_object().and_then(|handle| self.set_slot(handle, index, value));
    }
}
