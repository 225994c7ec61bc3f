//! The polygon and ellipse functions of the video driver, called without BASIC.

use std::time::Duration;

use arbitrary::Unstructured;
use rayon::prelude::*;
use tvclab::observation::ErrorNumber;
use tvclab::scenario::{Address, Setup};
use tvclab::tvc::driver::{Driver, Failure, Function};
use tvclab::tvc::generators::graphics::{Block, DriverCall};
use tvclab::tvc::subjects::emulator::Session;
use tvclab_oracle::screen::{self, Ellipse, Fault, Font, PICTURE_BYTES, Point, Polygon, Screen};
use tvclab_oracle::{Memory, Quirks};

use crate::support::{self, EMULATOR};

/// What a call of the video driver leaves behind.
#[derive(PartialEq)]
struct Drawn {
    result: Result<(), Failure>,
    picture: Vec<u8>,
    beam: Vec<u8>,
    /// The user RAM that a line can reach.
    below: Vec<u8>,
}

impl Drawn {
    fn new(result: Result<(), Failure>, page: &[u8], ram: &[u8]) -> Self {
        Self {
            result,
            picture: page[..PICTURE_BYTES].to_vec(),
            beam: ram[screen::address::BEAM_X.0.into()..][..4].to_vec(),
            below: ram[0x4000..0x8000].to_vec(),
        }
    }
}

fn on_rom(call: &DriverCall, session: &mut Session, patience: Option<Duration>) -> Drawn {
    let mut driver = Driver::new(session);
    let Point { x, y } = call.start;
    driver
        .call(Function::VIDEO_MODE, call.mode as u16, 0)
        .unwrap();
    driver
        .session
        .write(Address(screen::address::PLOT_MODE.0), &call.settings);
    driver.call(Function::BEAM_TO, x as u16, y as u16).unwrap();
    if call.beam_on {
        driver.call(Function::BEAM_ON, 0, 0).unwrap();
    }
    driver.patience = patience.unwrap_or(driver.patience);
    let result = match &call.block {
        Block::Polygon(block) => driver.call_with_block(Function::POLYGON, block),
        Block::Ellipse(block) => driver.call_with_block(Function::ELLIPSE, block),
    };
    Drawn::new(result, &session.video().bytes, session.machine().user_ram())
}

fn on_oracle(call: &DriverCall) -> Drawn {
    let (mut memory, mut quirks) = (Memory::default(), Quirks::default());
    let mut screen = Screen::new(Font::stand_in(), &mut memory);
    let mode = screen::Mode::ALL[call.mode as usize];
    screen.video(&mut memory, &mut quirks).set_mode(mode);
    for (offset, setting) in (0..).zip(call.settings) {
        memory[screen::address::PLOT_MODE + offset] = setting;
    }
    let mut video = screen.video(&mut memory, &mut quirks);
    video.move_to(call.start).unwrap();
    if call.beam_on {
        video.beam_on();
    }
    let result = match call.block {
        Block::Polygon(block) => video
            .polygon(Polygon::from_block(block))
            .map_err(Fault::from),
        Block::Ellipse(block) => video.ellipse(Ellipse::from_block(block)),
    };
    let result = result.map_err(|fault| match fault {
        Fault::Error(number) => Failure::Refused(ErrorNumber(number.0)),
        _ => Failure::Hung,
    });
    Drawn::new(result, screen.shown_page(), memory.bytes())
}

#[test]
#[ignore = "needs the ROM"]
fn the_driver_draws_the_same_from_parameter_blocks() {
    let mut random = fastrand::Rng::with_seed(support::seed());
    let calls = Vec::from_iter((0..support::cases(2000)).map(|_| {
        let bytes: [u8; DriverCall::BYTES] = std::array::from_fn(|_| random.u8(..));
        Unstructured::new(&bytes).arbitrary::<DriverCall>().unwrap()
    }));
    let runs_away = |call: &&DriverCall| {
        let model = on_oracle(call);
        let hangs = model.result == Err(Failure::Hung);
        // What a runaway does in the end is not described, but it must not end soon.
        let patience = hangs.then_some(Duration::from_secs(2));
        let rom = EMULATOR.with_session(&Setup::default(), |rom| on_rom(call, rom, patience));
        let rom = rom.unwrap();
        assert_eq!(rom.result, model.result, "{call:?}");
        assert!(hangs || rom == model, "{call:?}");
        hangs
    };
    let runaways = calls.par_iter().filter(runs_away).count();
    eprintln!(
        "{} agree, {runaways} run away on both",
        calls.len() - runaways
    );
    assert!(runaways * 50 < calls.len());
}
