//! Questions as BASIC text.

use tvclab_oracle::tvc::number::{Number, Random};

use super::{Binary, Question, Unary};

/// An operand whose value is `number` on all twelve digits, although a literal keeps ten.
///
/// ```
/// use tvclab::tvc::calculator::spelled;
/// use tvclab_oracle::tvc::number::Number;
///
/// assert_eq!(spelled(Number::from(-5)), "(-5)");
/// assert_eq!(spelled(Number::PI), "(3.141592653+59E-11)");
/// ```
pub fn spelled(number: Number) -> String {
    /// Below this the guard digits would underflow as a literal of their own.
    const LOWEST_SPLIT: i32 = -53;
    let (guard, exponent) = (number.mantissa() % 100, number.exponent());
    let scaled = |exponent| Number::new(number.mantissa() as i64, exponent).map(spelled);
    let Some(kept) = Number::new((number.mantissa() - guard) as i64, exponent) else {
        return "0".into();
    };
    let magnitude = if exponent > Number::MAX.exponent() {
        format!("{}/.1", scaled(exponent - 1).unwrap_or_default())
    } else if guard == 0 {
        kept.to_string()
    } else if exponent < LOWEST_SPLIT {
        format!("{}*1E{exponent}", scaled(0).unwrap_or_default())
    } else if number.is_negative() {
        return format!("(-{kept}-{guard}E{})", exponent - 11);
    } else {
        format!("{kept}+{guard}E{}", exponent - 11)
    };
    match number.is_negative() {
        true => format!("(-{magnitude})"),
        false if guard == 0 && number <= Number::MAX => magnitude,
        false => format!("({magnitude})"),
    }
}

impl Question {
    /// The expression with the question's value. [`Unary::Store`] needs a variable besides, and
    /// [`Question::Rnd`] its state.
    pub fn expression(&self) -> String {
        match self {
            Self::Binary(operation, a, b) => {
                let (a, b) = (spelled(*a), spelled(*b));
                let operator = match operation {
                    Binary::Add => "+",
                    Binary::Subtract => "-",
                    Binary::Multiply => "*",
                    Binary::Divide => "/",
                    Binary::Power => "^",
                    Binary::Compare => return format!("({a}<{b})-({a}>{b})"),
                    Binary::And => " AND ",
                    Binary::Or => " OR ",
                    Binary::Xor => " XOR ",
                };
                format!("{a}{operator}{b}")
            }
            Self::Unary(operation, x) => {
                let x = spelled(*x);
                match operation {
                    Unary::Negate => format!("-{x}"),
                    Unary::Not => format!("NOT {x}"),
                    Unary::Store => x,
                    Unary::ToInteger => format!("{x} OR 0"),
                    Unary::Str => format!("STR$({x})"),
                    Unary::Hex => format!("HEX$({x})"),
                    function => format!("{}({x})", format!("{function:?}").to_uppercase()),
                }
            }
            Self::FromInteger(integer) => format!("{integer} OR 0"),
            Self::Literal(text) => text.clone(),
            Self::Val(text) => format!("VAL(\"{text}\")"),
            Self::Dec(text) => format!("DEC(\"{text}\")"),
            Self::Rnd(_, None) => "RND+RND".into(),
            Self::Rnd(_, Some(limit)) => format!("RND({})+RND", spelled(*limit)),
        }
    }

    /// The direct lines that print the answer: as `PRINT` does, then with all twelve digits.
    pub fn lines(&self) -> Vec<String> {
        let expression = self.expression();
        let prepare = match self {
            Self::Unary(Unary::Str | Unary::Hex, _) => return vec![format!("PRINT {expression}")],
            Self::Unary(Unary::Store, _) => return vec![format!("A={expression}:PRINT A")],
            Self::Rnd(random, _) => (Random::ADDRESS.0..)
                .zip(random.to_bytes())
                .map(|(address, byte)| format!("POKE {address},{byte}:"))
                .collect(),
            _ => String::new(),
        };
        // Without ABS, PRINT USING could not show a negative number in this form.
        vec![
            format!("{prepare}PRINT {expression}"),
            format!("{prepare}PRINT USING \"#.###########^^^^\":ABS({expression})"),
        ]
    }
}
