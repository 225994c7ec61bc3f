//! Annotations, which GitHub Actions reads from a job's log.

use std::io::{self, Write};

use super::terminal::explanation;
use crate::gate::Run;

/// GitHub shows no more errors of one step than this.
const MOST_ANNOTATIONS: usize = 10;

/// Where the text of a check goes. Under GitHub, nothing in it is taken for a workflow command.
pub struct Log<'a> {
    out: Option<&'a mut dyn Write>,
    /// The secret that makes GitHub obey commands again.
    token: Option<u128>,
}

impl<'a> Log<'a> {
    pub fn new(out: &'a mut dyn Write, silent: bool, on_github: bool) -> io::Result<Self> {
        let token = on_github.then(|| fastrand::u128(..));
        if let Some(token) = token {
            writeln!(out, "::stop-commands::{token:x}")?;
        }
        Ok(Self {
            out: (!silent).then_some(out),
            token,
        })
    }
}

impl Write for Log<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out
            .as_mut()
            .map_or(Ok(bytes.len()), |out| out.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.as_mut().map_or(Ok(()), |out| out.flush())
    }
}

impl Drop for Log<'_> {
    fn drop(&mut self) {
        if let Some(token) = self.token {
            // A write that fails here fails again with the annotations, where it is reported.
            let _ = writeln!(self, "::{token:x}::");
        }
    }
}

/// An error at the spec's line for each result that fails the gate.
pub fn github(out: &mut dyn Write, runs: &[Run]) -> io::Result<()> {
    let news = runs
        .iter()
        .flat_map(|run| run.news().map(move |checked| (run, checked)));
    for (run, checked) in news.take(MOST_ANNOTATIONS) {
        let (subject, spec) = (run.name.clone(), checked.spec);
        let title = format!("{} on {subject}: {}", spec.id(), checked.mark().words());
        writeln!(
            out,
            "::error file={},line={},title={}::{}",
            property(spec.file()),
            checked.line(),
            property(&title),
            message(explanation(&subject, checked).trim_end()),
        )?;
    }
    Ok(())
}

fn message(text: &str) -> String {
    text.replace('%', "%25")
        .replace('\r', "%0D")
        .replace('\n', "%0A")
}

fn property(text: &str) -> String {
    message(text).replace(':', "%3A").replace(',', "%2C")
}
