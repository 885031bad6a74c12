//! Projects: from a folder with a baseline to its packages and those of its dependencies, in order.
//!
//! The [`Resolver`] walks the baselines, which the library evaluates for it, and has the `store` fetch what they
//! name. Its [`Plan`] is carried out by an [`Installer`]. The `weft` command drives both directly, and the library's
//! `Metacello` through [`PRIMITIVES`].
#![forbid(unsafe_code)]

mod baseline;
mod built_in;
mod cache;
mod ci_spec;
mod compiled;
mod evaluation;
mod folder;
mod git;
mod graph;
mod headless;
mod installer;
mod lock;
mod memo;
mod metacello;
mod order;
mod plan;
mod policy;
mod registry;
mod repository;
mod resolver;
mod source;
mod store;
mod tree;
mod version;

pub use ci_spec::CiSpec;
pub use compiled::Compiled;
pub use evaluation::{resolve_in, understands_projects};
pub use folder::{Folder, is_test_package};
pub use graph::Selection;
pub use installer::{Installer, OwnClass};
pub use lock::Lock;
pub use memo::{Memo, watched_primitives};
pub use metacello::PRIMITIVES;
pub use plan::Plan;
pub use policy::Policy;
pub use resolver::{Resolver, Root};
pub use store::Store;

/// The error is a message for the user.
pub type Result<T> = std::result::Result<T, String>;
