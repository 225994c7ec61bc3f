//! What became of the specs that were to be exported.

use std::collections::BTreeMap;
use std::io::Write;

use super::text::visible;
use crate::emulation::{Fate, Program};
use crate::spec::Spec;

fn remark(fate: &Fate) -> Option<String> {
    match fate {
        Fate::Exported { gap, .. } => gap.map(|gap| format!("in part: {gap}")),
        Fate::LeftOut(reason) => Some(format!("left out: {}", visible(reason))),
    }
}

pub fn index(specs: &[&Spec], fates: &[Fate], programs: &[Program]) -> String {
    let mut index = "scenario\tprogram\tremark\n".to_owned();
    for (spec, fate) in specs.iter().zip(fates) {
        let program = match fate {
            Fate::Exported { program, .. } => programs[*program].name.as_str(),
            Fate::LeftOut(_) => "",
        };
        let remark = remark(fate).unwrap_or_default();
        index += &format!("{}\t{program}\t{remark}\n", spec.id());
    }
    index
}

pub fn tally(out: &mut dyn Write, fates: &[Fate], programs: usize) -> std::io::Result<()> {
    let is_exported = |fate: &&Fate| matches!(fate, Fate::Exported { .. });
    let (exported, all) = (fates.iter().filter(is_exported).count(), fates.len());
    let noun = if programs == 1 { "program" } else { "programs" };
    writeln!(
        out,
        "Exported {exported} of {all} scenarios in {programs} {noun}."
    )?;
    let mut counts = BTreeMap::<_, usize>::new();
    for remark in fates.iter().filter_map(remark) {
        *counts.entry(remark).or_default() += 1;
    }
    counts
        .iter()
        .try_for_each(|(remark, count)| writeln!(out, "{count:>6} {remark}"))
}
