//! Reads the screen, the program and the variables out of plain bytes.
//!
//! Every subject keeps these in the published layout, so one reader serves them all.

use lab::machine::Dump;
use lab::observation::{LineNumber, Observation, Status};
use lab::scenario::Span;

use super::{Font, Ram, Screen, ram, screen, symbols};

/// What stands for the number of a direct line.
pub const DIRECT: LineNumber = LineNumber(0xFFFF);

/// All that an observation is read from.
#[derive(Clone, Copy)]
pub struct Board<'a> {
    /// All RAM.
    pub ram: &'a [u8; ram::SIZE],
    /// Colour RAM. The low four bits of each byte count.
    pub colours: &'a [u8; 1024],
    /// The registers of the VIC, as they were written or as they read.
    pub vic: &'a [u8; 47],
    /// The levels on port A of CIA 2.
    pub bank_port: u8,
}

/// What `board` shows. The subject adds what happened on the way.
pub fn observe(status: Status, board: Board, font: &Font, probes: &[Span]) -> Observation {
    of_ram(
        status,
        Ram(board.ram),
        Screen::new(board, font.clone()),
        probes,
    )
}

fn of_ram(status: Status, ram: Ram, screen: Screen, probes: &[Span]) -> Observation {
    let line = line(ram.pointer(ram::LINE).0);
    let program = ram.between(ram::PROGRAM_START, ram::VARIABLES);
    let mut seen = Observation::default();
    seen.line = Some(line).filter(|&line| status != Status::Prompt && line != DIRECT);
    seen.status = status;
    seen.screen = screen.rows();
    seen.program = ram.bytes(program.start, program.length);
    seen.variables = symbols::variables(ram);
    seen.memory = probes
        .iter()
        .map(|it| ram.bytes(it.start, it.length))
        .collect();
    seen.showing(screen)
}

/// The line that BASIC is in, by the word at [`ram::LINE`].
pub fn line(word: u16) -> LineNumber {
    if word >= 0xFF00 {
        DIRECT
    } else {
        LineNumber(word)
    }
}

/// What a subject in another process shows.
pub fn of_dump(dump: Dump) -> Result<Observation, String> {
    let ram = sized::<{ ram::SIZE }>("ram", dump.ram)?;
    let page = sized::<{ Screen::BYTES }>("video", dump.video)?;
    let (vic, bank_port) = screen::registers(&dump)?;
    let board = Board {
        ram: ram.unwrap_or(&[0; _]),
        colours: &[0; _],
        vic: &vic,
        bank_port,
    };
    let screen = Screen::new(board, screen::font(None)).with_bytes(page);
    Ok(match ram {
        Some(ram) => of_ram(dump.status, Ram(ram), screen, dump.probes),
        None => {
            let mut seen = Observation::default();
            (seen.status, seen.screen) = (dump.status, screen.rows());
            seen.showing(screen)
        }
    })
}

fn sized<'a, const SIZE: usize>(
    name: &str,
    bytes: Option<&'a [u8]>,
) -> Result<Option<&'a [u8; SIZE]>, String> {
    let refusal = |bytes: &[u8]| format!("`{name}` has {} bytes, and needs {SIZE}", bytes.len());
    bytes
        .map(|bytes| bytes.try_into().map_err(|_| refusal(bytes)))
        .transpose()
}
