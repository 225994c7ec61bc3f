//! The glyphs, read off the screen as anyone at the machine could.

use std::time::Duration;

use tvclab_oracle::tvc::screen::Font;

use super::{Emulator, Ending};
use lab::subject::Breakdown;

const FIRST_CODE: u8 = 0x20;
const COLUMNS: usize = 64;
const GLYPH_HEIGHT: usize = 10;

impl Emulator {
    /// The glyphs of the codes 20h-9Fh, as the editor draws them in the two-colour mode.
    pub fn font(&self) -> Result<Font, Breakdown> {
        const SET_MODE: u8 = 0x04;
        const PRINT: u8 = 0x21;

        let mut session = self.booted()?.clone();
        let printed = (FIRST_CODE..).take(2 * COLUMNS).map(|code| (PRINT, code));
        for (function, argument) in [(SET_MODE, 0)].into_iter().chain(printed) {
            // LD C,argument; RST 30h; function; RET
            let code = [0x0E, argument, 0xF7, function, 0xC9];
            if session.call_code(&code, Duration::from_secs(1)).ending != Ending::Returned {
                return Err(Breakdown(format!(
                    "ROM {} cannot print its characters",
                    self.rom
                )));
            }
        }
        let screen = session.video().bytes;
        Ok(Font::new(std::array::from_fn(|nth| {
            let top = nth / COLUMNS * GLYPH_HEIGHT;
            std::array::from_fn(|row| screen[(top + row) * COLUMNS + nth % COLUMNS])
        })))
    }
}
