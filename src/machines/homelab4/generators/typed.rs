//! The styles of typed cases that are this machine's own.

use arbitrary::{Result, Unstructured};
use lab::fuzz::Dice;
use lab::fuzz::script::{Script, Stage, Style};
use tvclab_oracle::homelab4::text::{LINE_END, Token};

use super::{Homelab, codes};

/// Jumbles of keywords and characters, which are entered as lines and listed.
#[derive(Clone, Debug)]
pub struct Lines;

impl Style for Lines {
    type Stage = Homelab;
    const TOPIC: &str = "line";
    const BYTES: usize = 384;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        script.typed = u.several(1..=3, |u| {
            let number = *u.choose(&[
                "10", "10 ", " 20", "0", "65", "96", "140", "32759", "007", "24672",
            ])?;
            Ok([codes(number), u.several(0..=36, piece)?.concat()].concat())
        })?;
        script.typed.push(codes("LIST 0-32759"));
        Ok(())
    }
}

/// A keyword in either case, perhaps cut short, or a few characters.
fn piece(u: &mut Unstructured) -> Result<Vec<u8>> {
    Ok(match u.int_in_range(0..=15)? {
        0..=3 => vec![*u.choose(b"ABEXaez@[\\]_{~\x7F")?],
        4..=7 => vec![*u.choose(b"$$$((( \"019.,:?#!'%)")?],
        8 => vec![visible(u, Token::ROUND.0)?],
        kind => {
            let word = Token(u.int_in_range(Token::POWER.0..=Token::ROUND.0)?).word();
            let mut word = word.unwrap_or_default().replace('\r', "\x1D").into_bytes();
            match kind {
                9 => word.truncate(word.len() - 1),
                10..=12 => word.make_ascii_uppercase(),
                _ => {}
            }
            word
        }
    })
}

/// A code up to `last` that puts something into a cell, but not the one that hangs the editor.
fn visible(u: &mut Unstructured, last: u8) -> Result<u8> {
    let code = u.int_in_range(0x11..=last)?;
    Ok(if code == LINE_END { b' ' } else { code })
}

/// Text and editing keys all over the screen, and CR wherever the cursor then is.
#[derive(Clone, Debug)]
pub struct Editing;

impl Style for Editing {
    type Stage = Homelab;
    const TOPIC: &str = "editor";
    const BYTES: usize = 384;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        script.typed = u.several(1..=4, |u| Ok(u.several(1..=10, burst)?.concat()))?;
        Ok(())
    }
}

fn burst(u: &mut Unstructured) -> Result<Vec<u8>> {
    const MOVES: &[u8] = b"\x08\x08\x09\x09\x0A\x0A\x0B";
    const EDITS: &[u8] = b"\x06\x06\x06\x07\x07\x07\x0E\x01\x10";

    Ok(match u.int_in_range(0..=15)? {
        0..=2 => codes(&Homelab::grammar().expand(u, "{print}")?),
        3 => codes(&Homelab::grammar().expand(u, "{to} {plain}")?),
        4..=6 => vec![*u.choose(MOVES)?; u.int_in_range(1..=4)?],
        7 => vec![*u.choose(MOVES)?; u.int_in_range(1..=33)?],
        8..=11 => vec![*u.choose(EDITS)?; u.int_in_range(1..=5)?],
        12 => vec![visible(u, 0x7F)?; u.int_in_range(1..=70)?],
        13 => u.several(1..=6, |u| visible(u, Token::ROUND.0))?,
        14 => vec![u.int_in_range(0..=0x0F)?],
        _ => codes(u.choose::<&str>(&[
            "\x0C?CUR 60,31;\r",
            "INPUT A$\r",
            "INPUT CUR 58,31;A\r",
            "LIST\r",
        ])?),
    })
}
