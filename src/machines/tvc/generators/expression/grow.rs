//! Grows trees from raw bytes. Zero bytes, and no bytes, choose the simplest alternative.

use arbitrary::{Result, Unstructured};

use super::Tree;

/// Declares and fills the names that the trees use.
pub const DECLARATIONS: [&str; 3] = [
    "DIM V(4),M(2,3),T$(3)*6,L$*254",
    "A=3:B=-2.5:C=1/3:V(1)=7:M(1,2)=1E9:A$=\"TV Computer\":B$=\"12.5\":T$(1)=\"abc\":L$=STRING$(120,\"x\")",
    "DEF F(X)=X*A+1:DEF G$(X$)=X$(2:)&B$:DEF H=B+F(2):DEF K(A$)=LEN(A$)",
];

const NUMERIC_NAMES: &[&str] = &[
    "A", "B", "C", "I", "J", "X", "H", "SCORE", "N.1", "PI", "RND", "FREE", "VERNUM", "ERRNUM",
    "ERRLIN",
];
const STRING_NAMES: &[&str] = &["A$", "B$", "C$", "X$", "L$", "INKEY$"];
const EDGE_INTEGERS: &[u16] = &[
    0, 1, 18, 19, 127, 128, 254, 255, 256, 257, 9999, 32767, 32768, 65535,
];
const EDGE_LITERALS: &[&str] = &[
    ".5",
    "1.5",
    "2.5",
    ".1",
    ".",
    "1E",
    "1E+2",
    "1E-5",
    "007",
    "3.",
    ".9999999999",
    "9999999999",
    "9.9999999995",
    "1E10",
    "32767.9",
    "65536",
    "255.9",
    "1E62",
    "9.999999999E62",
    "1E63",
    "1E-64",
    "1E-65",
    "1E256",
    "1E-200",
];
const STRINGS: &[&str] = &[
    "\"\"",
    "\"a\"",
    "\"A\"",
    "\"AB\"",
    "\"hello world\"",
    "\" 12\"",
    "\"-1.5e2x\"",
    "\"1E99\"",
    "\"fF\"",
    "\"10000\"",
    "\"say \"\"hi\"\"\"",
    "\"árvíztűrő\"",
    "\"a,b:c!d\"",
    "\"eighteen letters..\"",
    "\"nineteen letters...\"",
];
const ARITHMETIC: &[&str] = &["+", "-", "*", "/", "+", "-", "*", "^"];
const RELATIONS: &[&str] = &["=", "<", ">", "<=", ">=", "<>", "=<", "=>", "><"];
const LOGIC: &[&str] = &["AND", "OR", "XOR"];
const PREFIXES: &[&str] = &["-", "NOT", "+"];
const OF_NUMBER: &[&str] = &[
    "ABS", "INT", "SGN", "SQR", "SIN", "COS", "TAN", "ATN", "EXP", "LOG", "RND", "F",
];
const OF_STRING: &[&str] = &["LEN", "ORD", "VAL", "DEC", "K"];
/// Bytes that both subjects know: the text screen, a glyph, INK, TYPE, RND, TOP, the program, pixels.
const ADDRESSES: &[u16] = &[
    256, 1856, 2893, 5896, 5897, 5926, 6639, 6650, 6800, 49152, 49800,
];
const POINTED_AT: &[&str] = &["A", "A$", "V(1)", "T$(2)", "M(1,2)", "Z", "PI", "H", "1"];

/// A numeric tree of at most `depth` levels.
pub fn numeric(u: &mut Unstructured, depth: u8) -> Result<Tree> {
    let Some(depth) = depth.checked_sub(1) else {
        return numeric_leaf(u);
    };
    let number = |u: &mut Unstructured| numeric(u, depth);
    let text = |u: &mut Unstructured| string(u, depth);
    Ok(match u.int_in_range(0..=99)? {
        0..=24 => numeric_leaf(u)?,
        25..=49 => infix(u, number, ARITHMETIC)?,
        50..=55 => infix(u, number, RELATIONS)?,
        56..=59 => infix(u, text, RELATIONS)?,
        60..=65 => infix(u, number, LOGIC)?,
        66..=71 => Tree::Prefix(u.choose(PREFIXES)?, number(u)?.into()),
        72..=81 => Tree::Call(u.choose(OF_NUMBER)?, vec![number(u)?]),
        82..=87 => Tree::Call(u.choose(OF_STRING)?, vec![text(u)?]),
        88..=90 => Tree::Call("V", vec![small(u, depth)?]),
        91..=92 => Tree::Call("M", vec![small(u, depth)?, small(u, depth)?]),
        93..=94 => Tree::Group(number(u)?.into()),
        95..=96 => Tree::Call("PEEK", vec![Tree::Integer(*u.choose(ADDRESSES)?)]),
        97..=98 => Tree::Call("VARPTR", vec![atom(u, POINTED_AT)?]),
        _ => match u.int_in_range(0..=7)? {
            0..=4 => text(u)?,
            _ => Tree::Call(u.choose(&["IO", "IN", "USR"])?, vec![small(u, depth)?]),
        },
    })
}

/// A string tree of at most `depth` levels.
pub fn string(u: &mut Unstructured, depth: u8) -> Result<Tree> {
    let Some(depth) = depth.checked_sub(1) else {
        return string_leaf(u);
    };
    let text = |u: &mut Unstructured| string(u, depth);
    Ok(match u.int_in_range(0..=99)? {
        0..=34 => string_leaf(u)?,
        35..=49 => infix(u, text, &["&"])?,
        50..=57 => Tree::Slice(text(u)?.into(), vec![Some(small(u, depth)?)]),
        58..=69 => Tree::Slice(text(u)?.into(), vec![index(u, depth)?, index(u, depth)?]),
        70..=75 => Tree::Call("CHR$", vec![Tree::Integer(u.int_in_range(0..=256)?)]),
        76..=84 => Tree::Call(
            u.choose(&["STR$", "HEX$", "CHR$"])?,
            vec![numeric(u, depth)?],
        ),
        85..=87 => Tree::Call("STRING$", vec![small(u, depth)?, text(u)?]),
        88..=90 => Tree::Call(
            "STRING$",
            vec![small(u, depth)?, Tree::Integer(u.int_in_range(32..=256)?)],
        ),
        91..=94 => Tree::Call("T$", vec![small(u, depth)?]),
        95..=98 => Tree::Call("G$", vec![text(u)?]),
        _ => numeric(u, depth)?,
    })
}

/// A tree whose [true value](Tree::true_integer) is mostly known.
pub fn whole(u: &mut Unstructured, depth: u8) -> Result<Tree> {
    let operand = |u: &mut Unstructured| whole(u, depth - 1);
    Ok(
        match if depth == 0 {
            0
        } else {
            u.int_in_range(0..=9)?
        } {
            0..=1 => integer(u)?,
            2..=3 => infix(u, operand, &["+", "-", "*"])?,
            4 => infix(u, operand, RELATIONS)?,
            5..=7 => infix(u, operand, LOGIC)?,
            _ => Tree::Prefix(u.choose(PREFIXES)?, operand(u)?.into()),
        },
    )
}

/// Mostly a good subscript, index or count.
pub fn small(u: &mut Unstructured, depth: u8) -> Result<Tree> {
    Ok(match u.int_in_range(0..=19)? {
        0..=14 => Tree::Integer(u.int_in_range(0..=3)?),
        15..=16 => integer(u)?,
        17 => Tree::Prefix("-", integer(u)?.into()),
        _ => numeric(u, depth)?,
    })
}

fn index(u: &mut Unstructured, depth: u8) -> Result<Option<Tree>> {
    (u.int_in_range(0..=3)? != 0)
        .then(|| small(u, depth))
        .transpose()
}

fn infix(
    u: &mut Unstructured,
    operand: impl Fn(&mut Unstructured) -> Result<Tree>,
    operators: &[&'static str],
) -> Result<Tree> {
    Ok(Tree::Infix(
        operand(u)?.into(),
        u.choose(operators)?,
        operand(u)?.into(),
    ))
}

fn numeric_leaf(u: &mut Unstructured) -> Result<Tree> {
    match u.int_in_range(0..=9)? {
        0..=4 => integer(u),
        5..=8 => atom(u, NUMERIC_NAMES),
        _ => atom(u, EDGE_LITERALS),
    }
}

fn string_leaf(u: &mut Unstructured) -> Result<Tree> {
    let choices = *u.choose(&[STRINGS, STRING_NAMES])?;
    atom(u, choices)
}

fn integer(u: &mut Unstructured) -> Result<Tree> {
    Ok(Tree::Integer(match u.int_in_range(0..=3)? {
        0..=2 => u.int_in_range(0..=12)?,
        _ => *u.choose(EDGE_INTEGERS)?,
    }))
}

fn atom(u: &mut Unstructured, choices: &[&str]) -> Result<Tree> {
    Ok(Tree::Atom((*u.choose(choices)?).to_owned()))
}
