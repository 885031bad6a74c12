//! Projects: baselines, dependencies from git, `Metacello` in scripts, and the commands around them.

mod baselines;
mod commands;
mod dependencies;
mod metacello;
mod world;
