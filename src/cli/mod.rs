//! The `tvclab` command: a module for each subcommand.

mod bench;
mod check;
mod completions;
mod convert;
mod coverage;
mod devices;
mod diff;
mod docs;
mod export;
mod fuzz;
mod input;
mod mutate;
mod parallel;
mod record;
mod repl;
mod roms;
mod run;
mod schema;
mod serve;
mod subjects;
mod suite;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::report::text::{RED, YELLOW, printable, visible};

/// A test oracle and fuzzing lab for the ROM and BASIC of the Videoton TV Computer.
#[derive(Parser)]
#[command(name = "tvclab", version, after_help = EXIT_STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXIT_STATUS: &str =
    "Exit status: 0 all held, 1 a check failed or subjects diverged, 2 bad usage or input.";

#[derive(Subcommand)]
enum Command {
    Check(check::Args),
    Run(run::Args),
    Diff(diff::Args),
    Fuzz(fuzz::Args),
    Record(record::Args),
    Schema(schema::Args),
    Convert(convert::Args),
    Repl(repl::Args),
    Serve(serve::Args),
    Coverage(coverage::Args),
    Mutate(mutate::Args),
    Docs(docs::Args),
    Export(export::Args),
    Roms(roms::Args),
    Bench(bench::Args),
    Completions(completions::Args),
}

/// How a command ended. An `Err` beside it means bad usage or input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Held = 0,
    Failed = 1,
    BadInput = 2,
}

impl Exit {
    fn failed_if(failed: bool) -> Self {
        if failed { Self::Failed } else { Self::Held }
    }
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let out = &mut Quiet(anstream::stdout());
    let result = match Cli::parse().command {
        Command::Check(args) => args.run(out),
        Command::Run(args) => args.run(out),
        Command::Diff(args) => args.run(out),
        Command::Fuzz(args) => args.run(out),
        Command::Record(args) => args.run(out),
        Command::Schema(args) => args.run(out),
        Command::Convert(args) => args.run(out),
        Command::Repl(args) => args.run(out),
        Command::Serve(args) => args.run(out),
        Command::Completions(args) => args.run(out),
        Command::Coverage(args) => args.run(out),
        Command::Mutate(args) => args.run(out),
        Command::Docs(args) => args.run(out),
        Command::Export(args) => args.run(out),
        Command::Roms(args) => args.run(out),
        Command::Bench(args) => args.run(out),
    };
    let exit = result.unwrap_or_else(|error| {
        complain(&error);
        Exit::BadInput
    });
    ExitCode::from(exit as u8)
}

fn complain(error: &anyhow::Error) {
    let message = printable(&format!("{error:#}"));
    // There is nowhere left to report a failure of standard error.
    let _ = writeln!(stderr(), "{RED}error:{RED:#} {message}");
}

fn warn(warning: &str) -> io::Result<()> {
    writeln!(stderr(), "{YELLOW}warning:{YELLOW:#} {}", visible(warning))
}

fn stderr() -> impl Write {
    Quiet(anstream::stderr())
}

/// Output that ignores a closed pipe, so that the exit status still tells the verdict.
struct Quiet<W>(W);

impl<W: Write> Write for Quiet<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        unless_closed(self.0.write(bytes), bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        unless_closed(self.0.flush(), ())
    }
}

fn unless_closed<T>(result: io::Result<T>, instead: T) -> io::Result<T> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(instead),
        other => other,
    }
}
