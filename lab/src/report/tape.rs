//! How good the blocks of a recording were.

use std::io::{self, Write};

use super::text::{BOLD, GREEN, RED, YELLOW, visible};
use crate::files::BlockReport;

/// With less margin than this, another playing of the tape may fail.
const WEAK: f64 = 0.25;

/// A row for each block.
pub fn blocks(out: &mut dyn Write, blocks: &[BlockReport]) -> io::Result<()> {
    writeln!(out, "{BOLD}    time  speed  margin  block{BOLD:#}")?;
    for block in blocks {
        let (style, verdict) = match &block.fault {
            Some(fault) => (RED, fault.as_str()),
            None if block.margin < WEAK => (YELLOW, "weak"),
            None => (GREEN, "good"),
        };
        let tenths = (block.seconds * 10.0) as u64;
        writeln!(
            out,
            "{:3}:{:04.1}  {:4.0}%  {:5.0}%  {}: {style}{verdict}{style:#}",
            tenths / 600,
            (tenths % 600) as f64 / 10.0,
            100.0 * block.speed,
            100.0 * block.margin,
            visible(&block.title),
        )?;
    }
    Ok(())
}
