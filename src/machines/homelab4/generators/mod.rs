//! Random cases for the Homelab 4. Any bytes make one, and zeros make the plainest.

pub mod math;
mod stage;
mod typed;

use arbitrary::{Result, Unstructured};
use lab::fuzz::script;
use lab::scenario::Setup;
use tvclab_oracle::homelab4::text::{self, LINE_END, PAGE_END, Tokenizer, charset};

pub use stage::Homelab;
pub use typed::{Editing, Lines};

use super::board::NAMES;

/// Programs of every statement.
pub type Programs = script::Programs<Homelab>;
/// Such programs with typing slips.
pub type Slips = script::Slips<Homelab>;
/// Expressions of strings and of both precisions.
pub type Expressions = script::Expressions<Homelab>;

/// A board by name, if not the default. Each of the others comes a tenth as often as that.
fn board(u: &mut Unstructured) -> Result<Option<&'static str>> {
    Ok(u.int_in_range(0..=12usize)?
        .checked_sub(9)
        .filter(|&nth| nth > 0)
        .map(|nth| NAMES[nth]))
}

/// The codes of a text that a generator has written.
fn codes(text: &str) -> Vec<u8> {
    charset::encode(text).expect("generators keep to the machine's characters")
}

/// A `board` that holds the program of these `lines`, which are in order. One without a number is left out.
fn setup(board: Option<&str>, lines: &[String]) -> Setup {
    let mut program = Vec::new();
    for line in lines {
        if let Ok((Some(number), rest)) = text::split_number(&codes(line)) {
            let mut tokenizer = Tokenizer::after(number.0.to_be_bytes());
            tokenizer.read(rest, 0);
            program.extend([&number.0.to_be_bytes(), tokenizer.text(), &[LINE_END]].concat());
        }
    }
    Setup {
        board: board.map(str::to_owned),
        program: (!program.is_empty()).then(|| [program, vec![PAGE_END]].concat()),
        ..Setup::default()
    }
}
