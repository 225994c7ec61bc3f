//! The real ROMs against the figures of VICE's `x64sc`, with no tolerance.

use std::fs;

use serde_json::Value;
use tvclab::lab::emulation::Start;
use tvclab::lab::scenario::Step;
use tvclab_emulator::c64::Time;

use crate::session::{EMULATOR, run};
use crate::support::data;

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn the_first_key_is_awaited_at_cycle_2_141_788() {
    let seconds = EMULATOR.borrow(Start::PowerOn(&Default::default()), |session| {
        session.play(&[Step::default()]);
        session.seconds()
    });
    assert_eq!(Time::from_seconds(seconds.unwrap()), Time(2_141_788));
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn the_six_programs_print_what_they_print_on_vice() {
    let file = fs::read(data("c64/reference/timing.json")).unwrap();
    let programs: Vec<Value> = serde_json::from_slice(&file).unwrap();
    assert_eq!(programs.len(), 6);
    for program in programs {
        let lines = program["program"].as_array().unwrap().iter();
        let lines = Vec::from_iter(lines.map(|line| line.as_str().unwrap()));
        let seen = run(&format!("{}\nRUN\n", lines.join("\n")));
        let rows = ["CYCLES", "JIFFIES", "SUM"].into_iter().map(|name| {
            let row = seen.screen.iter().find_map(|row| row.strip_prefix(name));
            (
                row.unwrap().trim().to_owned(),
                program["x64sc"][name.to_lowercase()].to_string(),
            )
        });
        for (printed, wanted) in rows {
            assert_eq!(printed, wanted.trim_matches('"'), "{}", program["name"]);
        }
    }
}
