//! The styles of typed cases.

use arbitrary::{Result, Unstructured};
use lab::fuzz::{Dice, slip};
use tvclab_oracle::homelab4::text::{LINE_END, Token};

use super::grammar::expand;
use super::{Script, Style, codes};

/// What a slip of the finger or of the mind puts in.
#[rustfmt::skip]
const STRAYS: &[&str] = &[
    "", "", " ", "(", ")", ",", ";", ":", "'", "!", "=", "<", "-", "*", "#", "$", "%", "\"", ".", "1", "E", "Q", "Q$",
    "É", "\"x\"", " TO ", " THEN ", " NOT ", " STEP ", " CUR ", " PI ", "?",
];

fn lines(u: &mut Unstructured, form: &str) -> Result<Vec<String>> {
    Ok(expand(u, form)?.split('¦').map(str::to_owned).collect())
}

fn typed(lines: &[String]) -> Vec<Vec<u8>> {
    lines.iter().map(|line| codes(line)).collect()
}

/// Programs of every statement, which are run and then given commands.
#[derive(Clone, Debug)]
pub struct Programs;

impl Style for Programs {
    const TOPIC: &str = "program";
    const BYTES: usize = 1024;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        script.typed = typed(&lines(u, "{commands}")?);
        script.answers = codes(&expand(u, "{answers}")?);
        script.program = lines(u, "{program}")?;
        Ok(())
    }
}

/// Programs with a typing slip in about every other line, each of which is then jumped to.
#[derive(Clone, Debug)]
pub struct Slips;

impl Style for Slips {
    const TOPIC: &str = "slip";
    const BYTES: usize = Programs::BYTES + 128;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        Programs::write(script, u)?;
        script.typed = typed(&lines(u, "{run}")?);
        for line in script.program.iter_mut().skip(1) {
            if let Some((number, text)) = line.split_once(' ').filter(|_| u.one_in(2) == Ok(true)) {
                script.typed.push(codes(&format!("GOTO {number}")));
                *line = format!("{number} {}", slip(u, text, STRAYS)?);
            }
        }
        Ok(())
    }
}

/// Commands that evaluate expressions of strings and of both precisions.
#[derive(Clone, Debug)]
pub struct Expressions;

impl Style for Expressions {
    const TOPIC: &str = "expression";
    const BYTES: usize = 512;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        let mut lines = lines(u, "{expressions}")?;
        for line in &mut lines[1..] {
            if u.one_in(8)? {
                *line = slip(u, line, STRAYS)?;
            }
        }
        script.typed = typed(&lines);
        Ok(())
    }
}

/// Jumbles of keywords and characters, which are entered as lines and listed.
#[derive(Clone, Debug)]
pub struct Lines;

impl Style for Lines {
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
        0..=2 => codes(&expand(u, "{print}")?),
        3 => codes(&expand(u, "{to} {plain}")?),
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
