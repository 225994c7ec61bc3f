//! What the libFuzzer targets share.

pub mod m6502;
pub mod z80;

use std::sync::Mutex;
use std::sync::atomic::{AtomicU8, Ordering};

use tvclab::lab::Machine;
use tvclab::lab::fuzz::Harness;
use tvclab::tvc::TVC;
use tvclab::tvc::formats::{cas::Program, listing};
use tvclab_emulator::tvc::Coverage;

/// The ROM's edges, which libFuzzer reads beside those of the Rust code. It clears them before each
/// input. Elsewhere than on Linux it looks for no such section, and goes by the Rust code alone.
// SAFETY: the section holds nothing but bytes, and libFuzzer touches them only between inputs.
#[cfg_attr(
    target_os = "linux",
    unsafe(link_section = "__libfuzzer_extra_counters")
)]
#[used]
static ROM_EDGES: Counters = Counters([const { AtomicU8::new(0) }; Coverage::EDGES]);

/// libFuzzer goes through them a word at a time.
#[repr(align(8))]
struct Counters([AtomicU8; Coverage::EDGES]);

/// [`on_machine`] for the TVC.
pub fn on_rom(target: &str, input: &[u8]) {
    on_machine(TVC, target, input);
}

/// Makes every check of `tvclab fuzz TARGET` on the case that `input` makes. A finding is shrunk,
/// and its spec is the message of the panic.
pub fn on_machine(machine: &'static dyn Machine, target: &str, input: &[u8]) {
    static HARNESS: Mutex<Option<Harness>> = Mutex::new(None);

    let mut harness = HARNESS.lock().expect("the first panic ends the process");
    let harness = harness.get_or_insert_with(|| {
        Harness::new(machine, target).unwrap_or_else(|error| {
            eprintln!("error: {error:#}");
            std::process::exit(2)
        })
    });
    let edges = harness
        .check(input)
        .unwrap_or_else(|spec| panic!("a finding:\n\n{spec}"));
    for (counter, &count) in ROM_EDGES.0.iter().zip(edges) {
        counter.store(count, Ordering::Relaxed);
    }
}

/// Panics unless the listing of `program` reads as the same program.
pub fn assert_lists_back(program: &Program) {
    let text = listing::write(program);
    let again =
        listing::read(text.as_bytes(), None).unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(again.program, *program, "{text}");
}
