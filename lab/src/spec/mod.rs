//! Specs: YAML files in which each documented behaviour is a dialogue with the machine.
//!
//! A [`Suite`] reads them, [`check()`] holds a subject against one, and a [`Draft`] writes a new one.

mod check;
pub mod claims;
mod compile;
mod contrast;
mod copies;
mod dialogue;
mod draft;
mod format;
mod notation;
#[doc(hidden)]
pub mod record;
mod source;
mod suite;
mod survey;
mod touched;
mod value;
mod yaml;

pub use check::{Failure, Outcome, check, judge};
pub(crate) use check::{Played, played};
pub use dialogue::{Input, Spec, Turn};
pub use draft::Draft;
pub use draft::Origins;
pub use format::{Field, schema};
pub use source::SpecError;
pub use suite::Suite;
pub use value::Value;

/// The spec files in a folder that is built into the program, in order, each with a name that begins
/// with `prefix`.
pub fn embedded(folder: &'static include_dir::Dir, prefix: &str) -> Vec<(String, &'static [u8])> {
    let is_spec =
        |file: &&include_dir::File| crate::files::has_extension(file.path(), Suite::EXTENSIONS);
    let own = folder.files().filter(is_spec);
    let own = own.map(|file| {
        (
            format!("{prefix}/{}", file.path().display()),
            file.contents(),
        )
    });
    let mut all =
        Vec::from_iter(own.chain(folder.dirs().flat_map(|below| embedded(below, prefix))));
    all.sort_by(|a, b| std::path::Path::new(&a.0).cmp(b.0.as_ref()));
    all
}
