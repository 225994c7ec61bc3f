//! The styles of typed cases that are this machine's own.

use arbitrary::{Result, Unstructured};
use lab::fuzz::Dice;
use lab::fuzz::script::{Script, Stage, Style};
use tvclab_oracle::c64::text::Token;

use super::{Commodore, codes};

/// What SHIFT adds to a letter.
const SHIFT: u8 = 0x80;

/// Work on strings in a memory so small that it is collected again and again, and runs out.
#[derive(Clone, Debug)]
pub struct Strings;

impl Style for Strings {
    type Stage = Commodore;
    const TOPIC: &str = "strings";
    const BYTES: usize = 768;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        script.fill::<Commodore>(u, ["{tight commands}", "{answers}", "{tight program}"])
    }
}

/// Any statement, tried ever deeper in loops and subroutines until the stack is full.
#[derive(Clone, Debug)]
pub struct Nesting;

impl Style for Nesting {
    type Stage = Commodore;
    const TOPIC: &str = "stack";
    const BYTES: usize = 512;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        script.fill::<Commodore>(u, ["{deep commands}", "{answers}", "{deep program}"])
    }
}

/// Jumbles of keywords, abbreviations and characters, which are entered as lines and listed.
#[derive(Clone, Debug)]
pub struct Lines;

impl Style for Lines {
    type Stage = Commodore;
    const TOPIC: &str = "line";
    const BYTES: usize = 384;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        script.typed = u.several(1..=4, |u| {
            let number = Commodore::grammar().expand(u, "{line number}")?;
            let mut line = [codes(&number), u.several(0..=26, piece)?.concat()].concat();
            line.truncate(79);
            Ok(line)
        })?;
        script.typed.push(codes("LIST"));
        Ok(())
    }
}

/// A keyword, perhaps cut short or with a shifted letter, or a character.
fn piece(u: &mut Unstructured) -> Result<Vec<u8>> {
    Ok(match u.int_in_range(0..=15)? {
        0..=2 => vec![u.int_in_range(b'A'..=b'Z')?],
        3..=5 => vec![*u.choose(b"  \"\"::019.,;?#$%()\xFF")?],
        6 => vec![u.int_in_range(b'A'..=b'Z')? | SHIFT],
        7 => vec![printable(u)?],
        8 => codes(u.choose::<&str>(&["REM", "DATA", "\"«down»«red»«rvon»\"", "GO TO"])?),
        kind => {
            let mut word = u.choose(Token::KEYWORDS)?.as_bytes().to_vec();
            let last = u.choose_index(word.len())?;
            if kind >= 12 {
                word.truncate(last + 1);
            }
            if kind >= 13 {
                word[last] |= SHIFT;
            }
            word
        }
    })
}

fn printable(u: &mut Unstructured) -> Result<u8> {
    Ok(u.int_in_range(0x20..=0x7F)? | if u.one_in(3)? { SHIFT } else { 0 })
}

/// Text and editing keys all over the screen, and RETURN wherever the cursor then is.
#[derive(Clone, Debug)]
pub struct Editing;

impl Style for Editing {
    type Stage = Commodore;
    const TOPIC: &str = "editor";
    const BYTES: usize = 448;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        script.typed = u.several(1..=4, |u| Ok(u.several(1..=10, burst)?.concat()))?;
        Ok(())
    }
}

fn burst(u: &mut Unstructured) -> Result<Vec<u8>> {
    const MOVES: &[u8] = b"\x9D\x9D\x91\x91\x1D\x11";
    const EDITS: &[u8] = b"\x14\x14\x14\x94\x94\x94\"\x12\x92\x8D\x13";
    /// It types LOAD and RUN.
    const SHIFTED_STOP: u8 = 0x83;

    Ok(match u.int_in_range(0..=15)? {
        0..=3 => codes(&Commodore::grammar().expand(u, "{typing}")?),
        4..=6 => vec![*u.choose(MOVES)?; u.int_in_range(1..=4)?],
        7 => vec![*u.choose(MOVES)?; u.int_in_range(1..=42)?],
        8..=10 => vec![*u.choose(EDITS)?; u.int_in_range(1..=5)?],
        11 => vec![*u.choose(&EDITS[..6])?; u.int_in_range(1..=45)?],
        12 => vec![printable(u)?; u.edgy(1..=82)? as usize],
        13 => u.several(1..=6, printable)?,
        14 => vec![u.int_in_range(0..=0x1F)?],
        _ => vec![u.int_in_range(SHIFTED_STOP..=0x9F)?],
    })
}
