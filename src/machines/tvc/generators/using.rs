//! PRINT USING statements: formats, items that mostly fit them, and stacks of several depths.

use arbitrary::{Arbitrary, Result, Unstructured};
use tvclab_oracle::tvc::number::Number;

use super::Case;
use super::graphics::Dice;
use super::math::operands;
use crate::machines::tvc::calculator::spelled;
use crate::machines::tvc::keys;
use lab::Scenario;

/// One PRINT USING statement.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Using {
    /// The format, which holds no quote.
    pub format: String,
    /// The items, each with the separator that follows it.
    pub items: Vec<(Item, &'static str)>,
    /// The FOR loops that are open, which move the numbers down the stack.
    pub loops: u8,
}

/// Something to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Item {
    /// A number.
    Number(Number),
    /// A string of this many copies of a letter.
    Letters(u8),
}

impl Using {
    /// The direct line, which shows the loops' counters afterwards.
    pub fn line(&self) -> String {
        let counters: Vec<String> = ('I'..).take(self.loops.into()).map(String::from).collect();
        let mut line: String = counters
            .iter()
            .map(|it| format!("FOR {it}=1 TO 1:"))
            .collect();
        line += &format!("PRINT USING \"{}\":", self.format);
        for (item, separator) in &self.items {
            line += &match item {
                Item::Number(number) => spelled(*number),
                Item::Letters(count) => format!("STRING$({count},\"x\")"),
            };
            line += separator;
        }
        if self.loops > 0 {
            line += &format!(
                "{}:PRINT {}",
                ":NEXT".repeat(counters.len()),
                counters.join(";")
            );
        }
        line
    }
}

impl<'a> Arbitrary<'a> for Using {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        let mut using = Self {
            format: String::new(),
            items: Vec::new(),
            loops: 0,
        };
        for _ in 0..*u.choose(&[1, 1, 1, 2, 3])? {
            let (field, item) = match u.int_in_range(0..=15)? {
                0..=10 => numeric_field(u)?,
                11 | 12 => string_field(u)?,
                13 => (soup(u)?, string_field(u)?.1),
                _ => (soup(u)?, Item::Number(operands::scaled(-4..=2, u)?)),
            };
            using.format += &field;
            using.format += u.choose(&["", " ", "", " Ft ", "x", ", "])?;
            using.items.push((item, u.choose(&[";", ";", ","])?));
        }
        using.format.insert_str(0, u.choose(&["", "", "a=", ","])?);
        // One item more than there are fields starts the format again.
        if u.one_in(8)? {
            using.items.push(using.items[0].clone());
        }
        if let (Some(last), false) = (using.items.last_mut(), u.one_in(4)?) {
            last.1 = "";
        }
        using.loops = u.rarely(6, |u| u.int_in_range(1..=6))?.unwrap_or(0);
        Ok(using)
    }
}

impl Case for Using {
    const BYTES: usize = 192;

    fn scenario(&self) -> Scenario {
        Scenario::typing(keys::entered_codes([self.line()]))
    }
}

/// A well-formed field, and a number around its size.
fn numeric_field(u: &mut Unstructured) -> Result<(String, Item)> {
    let mut field =
        (*u.choose(&["", "", "", "+", "-", "$", "$+", "-$", "+-", "<", ">"])?).to_owned();
    let most = if u.one_in(12)? {
        *u.choose(&[16, 60])?
    } else {
        6
    };
    let whole = u.int_in_range(0..=most)?;
    field += &places(whole, u)?;
    let decimals = if whole == 0 || u.ratio(3, 4)? {
        u.int_in_range(0..=most)?
    } else {
        -1
    };
    if decimals >= 0 {
        field = format!("{field}.{}", places(decimals, u)?);
    }
    let carets = u.rarely(5, |u| u.choose(&[4, 4, 4, 4, 4, 5, 7, 3]).copied())?;
    field += &"^".repeat(carets.unwrap_or(0));
    let number = match u.int_in_range(0..=7)? {
        0..=4 => operands::scaled(-decimals - 2..=whole - 1, u)?,
        5 => operands::scaled(-decimals - 12..=whole, u)?,
        _ => operands::number(u)?,
    };
    Ok((field, Item::Number(number)))
}

fn places(count: i32, u: &mut Unstructured) -> Result<String> {
    let alphabet: &[&str] = u.choose(&[
        &["#"][..],
        &["#"],
        &["#"],
        &["%"],
        &["*"],
        &["#", "#", "#,"],
        &["#", "*", "%", "%,"],
    ])?;
    let pattern = u.several(3..=5, |u| u.choose(alphabet).copied())?;
    Ok(pattern.into_iter().cycle().take(count as usize).collect())
}

fn string_field(u: &mut Unstructured) -> Result<(String, Item)> {
    let width = u.int_in_range(1..=8)?;
    let field = format!("{}{}", u.choose(&["", "<", ">"])?, places(width.into(), u)?);
    Ok((field, Item::Letters(u.byte(width)?)))
}

/// The characters of formats in any order.
fn soup(u: &mut Unstructured) -> Result<String> {
    const PIECES: &[&str] = &[
        "#", "##", "#", "*", "%", ".", ".", ",", "^^^^", "^", "+", "-", "$", "<", ">", " ", "a",
    ];
    Ok(u.several(0..=10, |u| u.choose(PIECES).copied())?.concat())
}
