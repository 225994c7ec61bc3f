//! The `tvclab` command.

fn main() {}
