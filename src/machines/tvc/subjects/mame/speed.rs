//! How fast MAME is on the lines that our emulator is measured on.

use std::time::Duration;

use anyhow::ensure;
use lab::mame::Launcher;
use lab::scenario::{Address, Budget, Span};
use lab::subject::Breakdown;
use lab::{Scenario, Subject};

use super::PLUS;
use crate::machines::tvc::keys;
use crate::machines::tvc::subjects::Emulator;

const PRELUDE: &str = include_str!("prelude.lua");
const TEXT_SCREEN: Span = Span {
    start: Address(0x0100),
    length: 0x0600,
};

/// Each runs for more than ten emulated minutes. Only 2.x has ELLIPSE.
pub const LOOPS: [(&str, &str); 2] = [
    ("arithmetic", "FOR I=1 TO 3000:A=A+SIN(I)*SQR(I):NEXT"),
    (
        "ellipses",
        "FOR J=1 TO 20:FOR I=1 TO 60:PLOT 500,480,ELLIPSE(5*I,3*I,0,0,I/10):NEXT:NEXT",
    ),
];

/// MAME's script times itself, so that its start and the typing do not count.
pub fn measure(
    mame: &Launcher,
    emulator: &Emulator,
    line: &str,
    rounds: u8,
    round: Duration,
) -> anyhow::Result<f64> {
    let mut scenario = Scenario::typing(keys::entered(line)?);
    (scenario.steps[0].budget, scenario.steps[0].probes) = (Budget::of(round), vec![TEXT_SCREEN]);
    let screen = &emulator.run(&scenario)?[0].memory[0];
    let codes = Vec::from_iter(line.bytes().chain(*b"\r").map(|code| code.to_string())).join(", ");
    let seconds = round.as_secs();
    let (start, length) = (TEXT_SCREEN.start.0, TEXT_SCREEN.length);
    let script = format!(
        "type_codes({{ {codes} }})
            local best = 0
            for _ = 1, {rounds} do
              local began, cpu = now(), os.clock()
              wait({seconds})
              best = math.max(best, (now() - began) / (os.clock() - cpu))
            end
            report(best)
            report(peek({start}, {length}))"
    );
    let script = format!("{PRELUDE}\nplay(function()\n{script}\nend)\n");
    let answer = mame.run(
        &PLUS,
        emulator.rom().as_rom(),
        &script,
        Duration::from_secs(600),
    )?;
    let (speed, its_screen) = answer.split_once('\n').unwrap_or_default();
    ensure!(
        its_screen == hex::encode(screen),
        Breakdown("MAME's screen shows that it did not run the same loop".into())
    );
    Ok(speed.parse()?)
}
