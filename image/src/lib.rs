//! Images and source formats.
