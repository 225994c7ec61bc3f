//! The `tvclab` command: a module for each subcommand.

mod bench;
mod check;
mod completions;
mod context;
mod convert;
mod coverage;
mod devices;
mod diff;
mod docs;
mod doctor;
mod export;
mod fuzz;
mod input;
mod mutate;
mod record;
mod repl;
mod roms;
mod run;
mod schema;
mod serve;
mod suite;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use context::Context;
use lab::machine::Machines;
use lab::subject::Breakdown;

use lab::report::text::{RED, YELLOW, printable, visible};

/// A test oracle and fuzzing lab for the ROM and BASIC of the Videoton TV Computer.
#[derive(Parser)]
#[command(name = "tvclab", version, after_help = EXIT_STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// The machine; check, docs, coverage and roms take `all` too [default: that of the files, or tvc]
    #[arg(long, global = true, value_name = "NAME")]
    machine: Option<String>,
}

const EXIT_STATUS: &str =
    "Exit status: 0 all held, 1 a check failed or subjects diverged, 2 bad usage or input.";

/// What a shell gives for a command that Ctrl-C has ended.
const STATUS_INTERRUPTED: i32 = 130;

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
    Doctor(doctor::Args),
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
    ExitCode::from(run(
        crate::machines::ALL,
        std::env::args_os(),
        &mut Quiet(anstream::stdout()),
    ))
}

/// Runs a command line on these `machines`, and gives its exit status. The first word is the program.
pub fn run(
    machines: Machines,
    words: impl IntoIterator<Item = impl Into<OsString> + Clone>,
    out: &mut (dyn Write + Send),
) -> u8 {
    let matches = command(machines).try_get_matches_from(words);
    let cli = match matches.and_then(|matches| Cli::from_arg_matches(&matches)) {
        Ok(cli) => cli,
        Err(usage) => {
            // There is nowhere left to report a failure to print.
            let _ = usage.print();
            return usage.exit_code() as u8;
        }
    };
    let context = &Context {
        machines,
        named: cli.machine,
    };
    if !matches!(
        cli.command,
        Command::Convert(_) | Command::Schema(_) | Command::Completions(_)
    ) {
        // There is nowhere left to report a failure to print.
        let _ = warn_of(lab::rom::missing_folders());
    }
    let result = match cli.command {
        Command::Check(args) => args.run(context, out),
        Command::Run(args) => args.run(context, out),
        Command::Diff(args) => args.run(context, out),
        Command::Fuzz(args) => args.run(context, out),
        Command::Record(args) => args.run(context, out),
        Command::Schema(args) => args.run(context, out),
        Command::Convert(args) => args.run(context, out),
        Command::Repl(args) => args.run(context, out),
        Command::Serve(args) => args.run(context, out),
        Command::Doctor(args) => args.run(context, out),
        Command::Completions(args) => args.run(context, out),
        Command::Coverage(args) => args.run(context, out),
        Command::Mutate(args) => args.run(context, out),
        Command::Docs(args) => args.run(context, out),
        Command::Export(args) => args.run(context, out),
        Command::Roms(args) => args.run(context, out),
        Command::Bench(args) => args.run(context, out),
    };
    let exit = result.unwrap_or_else(|error| {
        complain(&error);
        Exit::BadInput
    });
    exit as u8
}

/// The grammar of the command line, which lists the fuzz targets of `machines`.
fn command(machines: Machines) -> clap::Command {
    let targets = |target: clap::Arg| target.value_parser(fuzz::targets(machines));
    Cli::command().mut_subcommand("fuzz", |fuzz| fuzz.mut_arg("target", targets))
}

fn complain(error: &anyhow::Error) {
    let message = printable(&format!("{error:#}"));
    // There is nowhere left to report a failure of standard error.
    let _ = writeln!(stderr(), "{RED}error:{RED:#} {message}");
}

/// A subject that breaks down has failed; the input was not at fault.
fn unless_broken(result: anyhow::Result<Exit>) -> anyhow::Result<Exit> {
    match result {
        Err(error) if error.is::<Breakdown>() => {
            complain(&error);
            Ok(Exit::Failed)
        }
        other => other,
    }
}

fn warn(warning: &str) -> io::Result<()> {
    writeln!(stderr(), "{YELLOW}warning:{YELLOW:#} {}", visible(warning))
}

fn warn_of<S: AsRef<str>>(warnings: impl IntoIterator<Item = S>) -> io::Result<()> {
    warnings
        .into_iter()
        .try_for_each(|warning| warn(warning.as_ref()))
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
