//! Specs as programs that check themselves on a real machine.

/// What became of some specs.
#[derive(Clone, Debug)]
pub struct Export {
    /// The programs.
    pub programs: Vec<Program>,
    /// One for each spec, in order.
    pub fates: Vec<Fate>,
}

/// A program that checks some scenarios.
#[derive(Clone, Debug)]
pub struct Program {
    /// The name that the machine knows it by.
    pub name: String,
    /// Its files, each with its extension.
    pub files: Vec<(&'static str, Vec<u8>)>,
}

/// What became of one spec.
#[derive(Clone, Debug)]
pub enum Fate {
    /// A program checks it.
    Exported {
        /// The index of that program.
        program: usize,
        /// Why some of its values are not checked.
        gap: Option<&'static str>,
    },
    /// It cannot check itself, for this reason.
    LeftOut(String),
}
