//! Where a ROM contradicts what a spec states.

use std::io::Write;

use super::terminal;
use super::text::{BOLD, RED, visible};
use crate::spec::record::Showings;
use crate::spec::{Outcome, Spec, judge};

/// Reports each version that contradicts what `spec` states, and counts them.
pub fn contradictions(
    spec: &Spec,
    showings: &Showings,
    out: &mut dyn Write,
) -> anyhow::Result<usize> {
    let mut count = 0;
    for (version, shown) in spec.roms().iter().zip(showings) {
        if let Outcome::Failed(failure) = judge(spec, shown, version, false) {
            let [id, file] = [spec.id(), spec.file()].map(visible);
            writeln!(
                out,
                "{RED}CONTRADICTED{RED:#} {BOLD}{id}{BOLD:#} by ROM {version}\n  {file}:{}",
                failure.line
            )?;
            terminal::differences(out, ["spec", "ROM"], &failure.differences)?;
            count += 1;
        }
    }
    Ok(count)
}
