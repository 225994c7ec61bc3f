//! Random cases for the Commodore 64. Any bytes make one, and zeros make the plainest.

mod disk;
pub mod math;
mod stage;
mod typed;

use lab::fuzz::script;
use tvclab_oracle::Address;
use tvclab_oracle::c64::text::{self, charset};

pub use disk::Disks;
pub use stage::Commodore;
pub use typed::{Editing, Lines, Nesting, Strings};

/// Programs of every statement.
pub type Programs = script::Programs<Commodore>;
/// Such programs with typing slips.
pub type Slips = script::Slips<Commodore>;
/// Expressions of numbers and strings.
pub type Expressions = script::Expressions<Commodore>;

/// Where a stored program starts.
const PROGRAM: u16 = 0x0801;

/// The codes of a text that a generator has written. As braces are the grammar's, `«clr»` stands for
/// `{clr}`; of one that a slip has broken, the letters are left.
fn codes(text: &str) -> Vec<u8> {
    charset::encode(&text.replace('«', "{").replace('»', "}"))
        .or_else(|_| charset::encode(&text.replace(['«', '»'], "")))
        .expect("generators keep to the machine's characters")
}

/// The program of these `lines`, which are in order. One without a number or a text is left out.
fn stored(lines: &[String]) -> Vec<u8> {
    /// BASIC cannot find the end of a longer text.
    const LONGEST: usize = 249;

    let mut program = Vec::new();
    for line in lines {
        if let Ok((Some(number), rest)) = text::split_number(&codes(line))
            && let tokens @ [_, ..] = &text::tokenize(rest)[..]
        {
            let tokens = &tokens[..tokens.len().min(LONGEST)];
            program.extend([&[1, 1], &number.0.to_le_bytes(), tokens, &[0]].concat());
        }
    }
    program.extend([0, 0]);
    text::relink(&mut program, Address(PROGRAM));
    program
}
