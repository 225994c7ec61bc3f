//! The 6845 CRT controller: its counters, display enable, the starts of sync and the cursor.
//!
//! The counters step once a character, and are compared with their registers for equality, so a
//! limit written below a running counter lets it wrap. Left out: interlace, skew, the light pen
//! and the sync widths.
//!
//! Nothing steps while the CPU runs. The counters catch up when a register is written, and the
//! next cursor pulse is worked out ahead. u64 is in the board's own ticks, `CHARACTER` of which
//! make a character.

use serde::{Deserialize, Serialize};

const LAST_COLUMN: usize = 0;
const COLUMNS_SHOWN: usize = 1;
const HSYNC_COLUMN: usize = 2;
const LAST_ROW: usize = 4;
const EXTRA_LINES: usize = 5;
const ROWS_SHOWN: usize = 6;
const VSYNC_ROW: usize = 7;
const LAST_RASTER: usize = 9;
const CURSOR_FIRST_RASTER: usize = 10;
const CURSOR_LAST_RASTER: usize = 11;
const START_ADDRESS: usize = 12;
const CURSOR_ADDRESS: usize = 14;

/// The bits that each register has.
const WIDTHS: Registers = [
    0xFF, 0xFF, 0xFF, 0xFF, 0x7F, 0x1F, 0x7F, 0x7F, 0x03, 0x1F, 0x7F, 0x1F, 0x3F, 0xFF, 0x3F, 0xFF,
];
const ADDRESS_MASK: u16 = 0x3FFF;
/// How many lines ahead a cursor pulse is looked for at a time.
const HORIZON: usize = 512;

type Registers = [u8; 16];

/// The registers and counters at the start of a character.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Counters {
    registers: Registers,
    column: u8,
    raster: u8,
    row: u8,
    /// In the extra lines after the last row.
    adjusting: bool,
    /// MA.
    address: u16,
    /// MA at the start of each line of this row.
    row_address: u16,
    right_border: bool,
    bottom_border: bool,
    frames: u8,
}

impl Counters {
    fn word(&self, register: usize) -> u16 {
        u16::from_be_bytes([self.registers[register], self.registers[register + 1]])
    }

    /// Characters until the column counter equals a register.
    fn distance_to(&self, register: usize) -> u16 {
        self.registers[register].wrapping_sub(self.column).into()
    }

    fn rest_of_line(&self) -> u16 {
        self.distance_to(LAST_COLUMN) + 1
    }

    /// How many characters from here on are displayed, if the line lasts that long.
    fn displayed(&self) -> u16 {
        match self.right_border || self.bottom_border {
            true => 0,
            false => self.distance_to(COLUMNS_SHOWN),
        }
    }

    /// Steps over `characters`, at most the rest of the line.
    fn advance_in_line(&mut self, characters: u16) {
        let to_border = self.distance_to(COLUMNS_SHOWN);
        if to_border < characters {
            self.right_border = true;
            if self.raster == self.registers[LAST_RASTER] {
                self.row_address = self.address.wrapping_add(to_border) & ADDRESS_MASK;
            }
        }
        if characters == self.rest_of_line() {
            self.next_line();
        } else {
            self.column = self.column.wrapping_add(characters as u8);
            self.address = self.address.wrapping_add(characters) & ADDRESS_MASK;
        }
    }

    fn next_line(&mut self) {
        if !self.adjusting && self.raster == self.registers[LAST_RASTER] {
            self.adjusting = self.row == self.registers[LAST_ROW];
            self.raster = 0;
            self.row = self.row.wrapping_add(1) & WIDTHS[LAST_ROW];
        } else {
            self.raster = self.raster.wrapping_add(1) & WIDTHS[LAST_RASTER];
        }
        if self.adjusting && self.raster == self.registers[EXTRA_LINES] {
            (self.adjusting, self.bottom_border) = (false, false);
            (self.row, self.raster) = (0, 0);
            self.row_address = self.word(START_ADDRESS);
            self.frames = self.frames.wrapping_add(1);
        }
        self.bottom_border |= self.row == self.registers[ROWS_SHOWN];
        (self.column, self.right_border) = (0, false);
        self.address = self.row_address;
    }

    pub fn advance(&mut self, mut characters: u64) {
        while characters > 0 {
            let step = characters.min(self.rest_of_line().into());
            self.advance_in_line(step as u16);
            characters -= step;
        }
    }

    fn blinks(&self) -> bool {
        self.registers[CURSOR_FIRST_RASTER] & 0x40 != 0
    }

    /// The cursor goes on at its first raster and off after its last, so a last one above the first
    /// is reached only in the next row.
    fn is_cursor_raster(&self) -> bool {
        let first = self.registers[CURSOR_FIRST_RASTER] & 0x1F;
        let last = self.registers[CURSOR_LAST_RASTER];
        let is_split = last < first && first <= self.registers[LAST_RASTER];
        match is_split {
            true => self.raster <= last || self.raster >= first,
            false => (first..=last).contains(&self.raster),
        }
    }

    /// Characters until the cursor, if it is still to come on this line.
    fn cursor_in_line(&self) -> Option<u16> {
        let first = self.registers[CURSOR_FIRST_RASTER];
        let lit = match first >> 5 {
            0 => true,
            1 => false,
            2 => self.frames & 8 == 0,
            _ => self.frames & 16 == 0,
        };
        let distance = self.word(CURSOR_ADDRESS).wrapping_sub(self.address) & ADDRESS_MASK;
        let shown = distance < self.displayed().min(self.rest_of_line());
        (shown && lit && self.is_cursor_raster()).then_some(distance)
    }

    /// The outputs MA and RA, while the display is enabled.
    pub fn addresses(&self) -> Option<(u16, u8)> {
        (self.displayed() > 0).then_some((self.address, self.raster))
    }

    pub fn starts_hsync(&self) -> bool {
        self.column == self.registers[HSYNC_COLUMN]
    }

    pub fn starts_vsync(&self) -> bool {
        (self.column, self.raster, self.row) == (0, 0, self.registers[VSYNC_ROW])
    }
}

/// What the counters will do next if no register is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Forecast<const CHARACTER: u64> {
    after: u64,
    counters: Counters,
    /// Whether a cursor pulse ends there; if not, the search gave up.
    cursor: bool,
}

impl<const CHARACTER: u64> Forecast<CHARACTER> {
    fn of(mut counters: Counters) -> Self {
        let (mut characters, mut cursor) = (0, None);
        for _ in 0..HORIZON {
            cursor = counters.cursor_in_line();
            let step = cursor.map_or(counters.rest_of_line(), |distance| distance + 1);
            counters.advance_in_line(step);
            characters += u64::from(step);
            if cursor.is_some() {
                break;
            }
        }
        Self {
            after: CHARACTER * characters,
            counters,
            cursor: cursor.is_some(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Crtc<const CHARACTER: u64> {
    selected: u8,
    /// The counters as they were at `at`.
    counters: Counters,
    at: u64,
    forecast: Forecast<CHARACTER>,
}

impl<const CHARACTER: u64> Default for Crtc<CHARACTER> {
    fn default() -> Self {
        let counters = Counters::default();
        Self {
            selected: 0,
            counters,
            at: 0,
            forecast: Forecast::of(counters),
        }
    }
}

impl<const CHARACTER: u64> Crtc<CHARACTER> {
    pub fn next_event(&self) -> u64 {
        self.at.saturating_add(self.forecast.after)
    }

    pub fn is_at(&self, now: u64) -> bool {
        (self.at..self.next_event()).contains(&now) && self.forecast == Forecast::of(self.counters)
    }

    /// Moves on to [`Self::next_event`], and tells whether a cursor pulse ends there.
    pub fn take_event(&mut self) -> bool {
        let (
            from,
            Forecast {
                counters: to,
                cursor,
                ..
            },
        ) = (self.counters, self.forecast);
        (self.at, self.counters) = (self.next_event(), to);
        if !to.blinks()
            && to
                == (Counters {
                    frames: to.frames,
                    ..from
                })
        {
            // The usual case: the counters have come full circle, and will do so again.
            self.forecast.counters.frames =
                to.frames.wrapping_add(to.frames.wrapping_sub(from.frames));
        } else {
            self.forecast = Forecast::of(to);
        }
        cursor
    }

    /// The counters of the character under way at `now`, and the time at which it began.
    pub fn counters_at(&self, now: u64) -> (Counters, u64) {
        let characters = now.saturating_sub(self.at) / CHARACTER;
        let mut counters = self.counters;
        counters.advance(characters);
        (counters, self.at + CHARACTER * characters)
    }

    pub fn select(&mut self, register: u8) {
        self.selected = register & 0x1F;
    }

    pub fn write(&mut self, now: u64, value: u8) {
        let register = usize::from(self.selected);
        if let Some(width) = WIDTHS.get(register) {
            (self.counters, self.at) = self.counters_at(now);
            self.counters.registers[register] = value & width;
            self.forecast = Forecast::of(self.counters);
        }
    }

    /// The start address reads back as on the HD6845S; the light pen's pair stays 0.
    pub fn read(&self) -> u8 {
        match usize::from(self.selected) {
            register @ START_ADDRESS..16 => self.counters.registers[register],
            _ => 0,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const CHARACTER: u64 = 2;
    const FRAME: u64 = 314 * 100 * CHARACTER;
    type Crtc = super::Crtc<CHARACTER>;

    /// 314 lines of 100 characters, with the cursor on the last one shown.
    const SETTINGS: Registers = [
        0x63, 0x40, 0x4B, 0x32, 0x4D, 2, 0x3C, 0x42, 0, 3, 3, 3, 0, 0, 0x0E, 0xFF,
    ];

    fn set(crtc: &mut Crtc, now: u64, register: usize, value: u8) {
        crtc.select(register as u8);
        crtc.write(now, value);
    }

    fn set_up() -> Crtc {
        let mut crtc = Crtc::default();
        (0..)
            .zip(SETTINGS)
            .for_each(|(register, value)| set(&mut crtc, 0, register, value));
        crtc
    }

    /// The ticks at which cursor pulses end.
    fn pulses(crtc: &mut Crtc, frames: u64) -> Vec<u64> {
        let mut times = Vec::new();
        while crtc.next_event() < FRAME * frames {
            let time = crtc.next_event();
            times.extend(crtc.take_event().then_some(time));
            assert!(
                crtc.is_at(crtc.at),
                "the shortcut must forecast what the counters do"
            );
        }
        times
    }

    #[test]
    fn the_cursor_pulses_once_a_frame_at_the_last_byte() {
        let expected: Vec<_> = (0..300).map(|frame| 47_928 + 62_800 * frame).collect();
        assert_eq!(pulses(&mut set_up(), 300), expected);
    }

    #[test]
    fn the_cursor_can_be_off_blink_or_cover_several_lines() {
        for (mode, count) in [(0x23, 0), (0x43, 16), (0x63, 16), (0x00, 4 * 24)] {
            let mut crtc = set_up();
            set(&mut crtc, 0, CURSOR_FIRST_RASTER, mode);
            assert_eq!(pulses(&mut crtc, 24).len(), count, "R10 = {mode:02X}");
        }
    }

    #[test]
    fn a_cursor_that_ends_before_it_begins_is_split() {
        let mut crtc = set_up();
        set(&mut crtc, 0, CURSOR_LAST_RASTER, 0);
        assert_eq!(pulses(&mut crtc, 1), [47_928 - 3 * 200, 47_928]);
    }

    #[test]
    fn a_limit_below_a_running_counter_lets_it_wrap() {
        let (mut crtc, column) = (set_up(), |n| CHARACTER * n);
        set(&mut crtc, column(80), LAST_COLUMN, 70);
        assert_eq!(crtc.counters_at(column(256 + 70)).0.raster, 0);
        assert_eq!(crtc.counters_at(column(256 + 71)).0.raster, 1);
    }

    #[test]
    fn a_new_start_address_acts_from_the_next_frame() {
        let mut crtc = set_up();
        set(&mut crtc, 0, START_ADDRESS + 1, 1);
        let address = |time| crtc.counters_at(time).0.addresses();
        assert_eq!(address(CHARACTER * 105), Some((5, 1)));
        assert_eq!(address(CHARACTER * 164), None);
        assert_eq!(address(FRAME), Some((1, 0)));
        assert_eq!(address(FRAME + CHARACTER * 63), Some((64, 0)));
    }

    #[test]
    fn only_the_addresses_read_back() {
        let mut crtc = Crtc::default();
        let read = [0, 11, 12, 13, 14, 15, 16].map(|register| {
            set(&mut crtc, 0, register, 0xFF);
            crtc.read()
        });
        assert_eq!(read, [0, 0, 0x3F, 0xFF, 0x3F, 0xFF, 0]);
    }

    proptest::proptest! {
        #![proptest_config(proptest::test_runner::Config {
            rng_seed: proptest::test_runner::RngSeed::Fixed(6845), ..Default::default()
        })]
        #[test]
        fn the_forecast_equals_stepping_by_characters(small in proptest::array::uniform16(0..12u8)) {
            let mut counters = Counters { registers: small, ..Counters::default() };
            (counters.registers[START_ADDRESS], counters.registers[CURSOR_ADDRESS]) = (0, 0);
            let (forecast, mut pulses) = (Forecast::<CHARACTER>::of(counters), Vec::new());
            for character in 1..=forecast.after / CHARACTER {
                pulses.extend((counters.cursor_in_line() == Some(0)).then_some(CHARACTER * character));
                counters.advance(1);
            }
            assert_eq!(counters, forecast.counters);
            assert_eq!(pulses, Vec::from_iter(forecast.cursor.then_some(forecast.after)));
        }
    }
}
