//! A fuzz campaign for a person at a terminal.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{self, Write};

use super::text::{BOLD, DIM, GREEN, RED, YELLOW, visible};
use crate::campaign::{Change, Finding, Folder, Kept, Tally};

/// The counts of a campaign in a line.
pub fn counts(tally: &Tally, edges: usize) -> String {
    let (known, findings) = (tally.known.values().sum::<u64>(), tally.findings.len());
    let plural = if findings == 1 { "" } else { "s" };
    // Rounding must not turn nearly all into all.
    let comparable = (tally.comparable() * 10.0).floor() / 10.0;
    format!(
        "{} cases, {edges} edges, {comparable:.1}% comparable, {known} known, {findings} finding{plural}",
        tally.cases
    )
}

/// A finding with the lines that show it.
pub fn finding(out: &mut dyn Write, finding: &Finding, folder: &Folder) -> io::Result<()> {
    let file = folder.file_of(finding).display().to_string();
    writeln!(
        out,
        "{RED}FOUND{RED:#} {BOLD}{}{BOLD:#} at case {}",
        visible(&file),
        finding.first
    )?;
    reproducer(out, finding)
}

/// Why a campaign starts again.
pub fn change(out: &mut dyn Write, change: Change) -> io::Result<()> {
    let what = match change {
        Change::Generators => "generators",
        Change::Checks => "checks",
    };
    let then = "it starts again, and its findings are kept and checked again";
    writeln!(
        out,
        "{YELLOW}The {what} have changed since this campaign ran: {then}.{YELLOW:#}"
    )
}

/// The findings from before a campaign started again.
pub fn kept(out: &mut dyn Write, kept: &[Kept], folder: &Folder) -> io::Result<()> {
    for Kept {
        finding, stands, ..
    } in kept
    {
        let file = visible(&folder.file_of(finding).display().to_string());
        if *stands {
            writeln!(out, "{RED}KEPT{RED:#} {BOLD}{file}{BOLD:#} still stands")?;
            reproducer(out, finding)?;
        } else {
            writeln!(out, "{DIM}KEPT {file} no longer shows a fault{DIM:#}\n")?;
        }
    }
    Ok(())
}

fn reproducer(out: &mut dyn Write, finding: &Finding) -> io::Result<()> {
    writeln!(out, "  {}", visible(&finding.reproducer.says))?;
    for line in &finding.reproducer.lines {
        writeln!(out, "  {DIM}>{DIM:#} {}", visible(line))?;
    }
    if !finding.reproducer.reproduces {
        writeln!(
            out,
            "  This spec does not show the fault: only the campaign does."
        )?;
    }
    writeln!(out)
}

/// The worst errors, how often each erratum, obstacle and finding came up, and the counts.
pub fn summary(out: &mut dyn Write, tally: &Tally, kept: &[Kept], edges: usize) -> io::Result<()> {
    for (name, worst) in &tally.worst {
        let (error, bound) = (worst.thousandths as f64 / 1000.0, worst.bound);
        let line = visible(&format!(
            "{name:<9} {error:>7.2} of {bound:<3}  {}",
            worst.case
        ));
        writeln!(out, "{DIM}    worst {line}{DIM:#}")?;
    }
    let findings = tally
        .findings
        .iter()
        .map(|(kind, finding)| (kind.clone(), finding.cases));
    let lists = [
        ("known", &tally.known),
        ("incomparable", &tally.incomparable),
        ("not compared", &tally.left_out),
        ("found", &BTreeMap::from_iter(findings)),
    ];
    for (label, counts) in lists {
        let mut counts = Vec::from_iter(counts);
        counts.sort_by_key(|&(_, count)| Reverse(count));
        for (name, count) in counts {
            writeln!(out, "{DIM}{count:>9} {label}: {}{DIM:#}", visible(name))?;
        }
    }
    let standing = kept.iter().filter(|kept| kept.stands).count();
    let colour = if !tally.findings.is_empty() || standing > 0 {
        RED
    } else if tally.compared() <= tally.cases / 2 {
        YELLOW
    } else {
        GREEN
    };
    write!(out, "{colour}{}", counts(tally, edges))?;
    if !kept.is_empty() {
        write!(out, ", {standing} of {} kept still standing", kept.len())?;
    }
    writeln!(out, "{colour:#}")
}
