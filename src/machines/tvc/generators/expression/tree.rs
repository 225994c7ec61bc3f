//! The syntax tree of an expression, its text, and its true value where that is an integer.

use std::fmt;

/// An expression of either type. Nothing keeps it from mixing them wrongly.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tree {
    /// A small whole number.
    Integer(u16),
    /// Any other literal, a variable, or a function without arguments, as typed.
    Atom(String),
    /// A function or an array, and what stands in its parentheses.
    Call(&'static str, Vec<Tree>),
    /// `-`, `+` or `NOT`, and its operand.
    Prefix(&'static str, Box<Tree>),
    /// An operator between its operands.
    Infix(Box<Tree>, &'static str, Box<Tree>),
    /// A string with one index, or with a colon between two that may be missing.
    Slice(Box<Tree>, Vec<Option<Tree>>),
    /// Parentheses that precedence does not ask for.
    Group(Box<Tree>),
}

/// How tightly an operator binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Or,
    And,
    Not,
    Relation,
    Sum,
    Term,
    Power,
    Operand,
}

impl Tree {
    /// What mathematics makes of an expression of whole numbers, `+ - *`, relations and logic.
    /// None for any other, and where a value outgrows ten digits or, for logic, sixteen bits.
    pub fn true_integer(&self) -> Option<i64> {
        let bits = |value: i64| i16::try_from(value).ok();
        let value = match self {
            Self::Integer(value) => i64::from(*value),
            Self::Group(inner) | Self::Prefix("+", inner) => inner.true_integer()?,
            Self::Prefix("-", inner) => -inner.true_integer()?,
            Self::Prefix(_, inner) => (!bits(inner.true_integer()?)?).into(),
            Self::Infix(left, operator, right) => {
                let (a, b) = (left.true_integer()?, right.true_integer()?);
                match *operator {
                    "+" => a + b,
                    "-" => a - b,
                    "*" => a.checked_mul(b)?,
                    "AND" => (bits(a)? & bits(b)?).into(),
                    "OR" => (bits(a)? | bits(b)?).into(),
                    "XOR" => (bits(a)? ^ bits(b)?).into(),
                    _ if self.level() != Level::Relation => return None,
                    relation => {
                        let sign = ['<', '=', '>'][(a.cmp(&b) as i8 + 1) as usize];
                        -i64::from(relation.contains(sign))
                    }
                }
            }
            _ => return None,
        };
        (value.abs() < 10_i64.pow(10)).then_some(value)
    }

    fn level(&self) -> Level {
        match self {
            Self::Infix(_, "OR" | "XOR", _) => Level::Or,
            Self::Infix(_, "AND", _) => Level::And,
            Self::Prefix("NOT", _) => Level::Not,
            Self::Prefix(..) | Self::Infix(_, "+" | "-", _) => Level::Sum,
            Self::Infix(_, "*" | "/", _) => Level::Term,
            Self::Infix(_, "^", _) => Level::Power,
            // Strings cannot stand in parentheses, and `&` needs none.
            Self::Infix(_, "&", _) => Level::Operand,
            Self::Infix(..) => Level::Relation,
            _ => Level::Operand,
        }
    }

    /// The text, in parentheses unless it is `bare`.
    fn enclosed(&self, bare: bool) -> String {
        if bare {
            self.to_string()
        } else {
            format!("({self})")
        }
    }
}

/// The text as it is typed.
impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let level = self.level();
        match self {
            Self::Integer(value) => write!(f, "{value}"),
            Self::Atom(text) => f.write_str(text),
            Self::Group(inner) => write!(f, "({inner})"),
            Self::Call(name, arguments) => {
                let arguments = Vec::from_iter(arguments.iter().map(Self::to_string));
                write!(f, "{name}({})", arguments.join(","))
            }
            Self::Slice(string, indices) => {
                let index =
                    |index: &Option<Self>| index.as_ref().map(Self::to_string).unwrap_or_default();
                write!(
                    f,
                    "{string}({})",
                    Vec::from_iter(indices.iter().map(index)).join(":")
                )
            }
            Self::Prefix("NOT", inner) => {
                write!(f, "NOT {}", inner.enclosed(inner.level() >= level))
            }
            Self::Prefix(sign, inner) => {
                write!(f, "{sign}{}", inner.enclosed(inner.level() > level))
            }
            Self::Infix(left, operator, right) => {
                let chains = left.level() == level && level != Level::Relation;
                let left = left.enclosed(chains || left.level() > level);
                let right = right.enclosed(right.level() > level || level == Level::Operand);
                let space = if level <= Level::And { " " } else { "" };
                write!(f, "{left}{space}{operator}{space}{right}")
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Tree::{Infix, Integer, Prefix};
    use super::*;

    fn infix(left: Tree, operator: &'static str, right: Tree) -> Tree {
        Infix(left.into(), operator, right.into())
    }

    #[test]
    fn text_and_value_follow_the_tree() {
        let difference = infix(Integer(2), "-", Prefix("-", Integer(3).into()));
        let tree = infix(
            infix(difference, "*", Integer(4)),
            "XOR",
            infix(Integer(1), "=<", Integer(1)),
        );
        assert_eq!(tree.to_string(), "(2-(-3))*4 XOR 1=<1");
        assert_eq!(tree.true_integer(), Some(20 ^ -1));
        assert_eq!(infix(Integer(4), "/", Integer(2)).true_integer(), None);
    }
}
