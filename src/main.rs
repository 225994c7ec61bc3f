//! The `tvclab` command.

fn main() -> std::process::ExitCode {
    tvclab::cli::main()
}
