//! The styles that need only the rules of a BASIC.

use std::marker::PhantomData;

use arbitrary::{Result, Unstructured};

use super::{Script, Stage, Style};
use crate::fuzz::{Dice, slip};

/// Programs of every statement, which are run and then given commands. Its rules are `program`,
/// `commands` and `answers`.
#[derive(Clone, Debug)]
pub struct Programs<T>(PhantomData<T>);

impl<T: Stage> Style for Programs<T> {
    type Stage = T;
    const TOPIC: &str = "program";
    const BYTES: usize = 1024;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        script.fill::<T>(u, ["{commands}", "{answers}", "{program}"])
    }
}

/// [`Programs`] with a typing slip in about every other line, each of which is jumped to after the rule `run`.
#[derive(Clone, Debug)]
pub struct Slips<T>(PhantomData<T>);

impl<T: Stage> Style for Slips<T> {
    type Stage = T;
    const TOPIC: &str = "slip";
    const BYTES: usize = Programs::<T>::BYTES + 128;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        Programs::<T>::write(script, u)?;
        script.type_lines::<T>(&T::grammar().lines(u, "{run}")?);
        for line in script.program.iter_mut().skip(1) {
            if let Some((number, text)) = line.split_once(' ').filter(|_| u.one_in(2) == Ok(true)) {
                script.typed.push(T::codes(&format!("GOTO {number}")));
                *line = format!("{number} {}", slip(u, text, T::STRAYS)?);
            }
        }
        Ok(())
    }
}

/// The commands of the rule `expressions`. After the first, one in eight has a typing slip.
#[derive(Clone, Debug)]
pub struct Expressions<T>(PhantomData<T>);

impl<T: Stage> Style for Expressions<T> {
    type Stage = T;
    const TOPIC: &str = "expression";
    const BYTES: usize = 512;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        let mut lines = T::grammar().lines(u, "{expressions}")?;
        for line in &mut lines[1..] {
            if u.one_in(8)? {
                *line = slip(u, line, T::STRAYS)?;
            }
        }
        script.type_lines::<T>(&lines);
        Ok(())
    }
}
