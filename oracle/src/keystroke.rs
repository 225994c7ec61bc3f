//! What a model is given in place of a keyboard.

/// An entry in the queue of keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keystroke {
    /// The key with this code.
    Code(u8),
    /// The keys that stop a program.
    Break,
    /// No key: `INKEY$` finds nothing, and a read that waits passes on to the next entry.
    Idle,
}
