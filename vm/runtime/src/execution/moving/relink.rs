//! Giving an activation another sender.
//!
//! Frames are shared by continuations, so none is changed: the activation gets a copy. If it is one that the process
//! will return to, so do all the younger ones. Otherwise those are not known, and still lead to the old Frame; then
//! its Context object is marked as moved, and whoever passes that Frame takes the Context's instead.

use crate::known::context;
use crate::stack::Frame;
use crate::{Value, Worker};
use rustc_hash::FxHashSet;

/// In a Context's `isLive`. It lasts until the activation is part of a process again.
fn moved() -> Value {
    Value::from(0)
}

impl Frame {
    fn is_moved(self) -> bool {
        self.handle().slot(context::IS_LIVE) == Some(moved())
    }

    /// The sender, heeding Contexts that have been given another.
    pub(crate) fn relinked_sender(self) -> Option<Frame> {
        let sender = self.sender()?;
        let latest = (self.is_moved() || sender.is_moved()).then(|| Frame::of_handle(sender.handle()));
        latest.flatten().or(Some(sender))
    }

    /// Whether [`Frame::relinked_sender`] may be another than the one that this Frame holds.
    pub(crate) fn may_be_relinked(self) -> bool {
        self.is_moved() || self.sender().is_some_and(Frame::is_moved)
    }
}

impl Worker {
    /// `frame` with `sender`: a threaded copy, unless it has that one already.
    fn with_sender(&self, frame: Frame, sender: Option<Frame>) -> Frame {
        if frame.sender() == sender {
            return frame;
        }
        let (copy, depth) =
            (Frame(self.copy_of(frame.0)), |frame: Option<Frame>| frame.map_or(0, Frame::depth));
        self.store(copy.part(Frame::SENDER), sender.map_or(Value::NIL, Frame::value));
        copy.set_address(Frame::NATIVE_PC, 0);
        copy.set_stamp(depth(sender) + frame.depth().saturating_sub(depth(frame.sender())), None, 0);
        copy
    }

    /// Makes `sender` the sender of `frame`, and answers the Frame that the process is to go on in, in place of
    /// `top`. Changes nothing if some activation would come to wait for itself.
    pub(crate) fn relink(&self, top: Frame, frame: Frame, sender: Option<Frame>) -> Option<Frame> {
        let Some(younger) = Frame::chain(Some(top)).position(|each| each.handle() == frame.handle()) else {
            self.set_handle(frame.handle(), context::FRAME, self.with_sender(frame, sender).value());
            self.set_handle(frame.handle(), context::IS_LIVE, moved());
            return Some(top);
        };
        let older = std::iter::successors(sender, |frame| frame.relinked_sender());
        let (mut frames, mut handles) = (Vec::new(), FxHashSet::default());
        for frame in Frame::chain(Some(top)).take(younger + 1).chain(older) {
            (frame.handle().is_nil() || handles.insert(frame.handle())).then_some(())?;
            frames.push(frame);
        }
        frames.into_iter().rev().fold(None, |sender, frame| {
            let frame = self.with_sender(frame, sender);
            self.set_handle(frame.handle(), context::FRAME, frame.value());
            self.set_handle(frame.handle(), context::IS_LIVE, Value::TRUE);
            Some(frame)
        })
    }
}
