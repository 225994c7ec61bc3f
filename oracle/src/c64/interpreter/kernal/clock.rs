//! TI and TI$. The model has no time, so its clock counts statements, as the lab makes the ROM's do.

use crate::c64::address::CLOCK;
use crate::c64::interpreter::halt::{Run, ensure};
use crate::c64::interpreter::strings::Text;
use crate::c64::interpreter::{Basic, Unsupported};
use crate::c64::{ErrorCode, quirk};

const STATEMENTS_A_JIFFY: u64 = 8;
const JIFFIES_A_SECOND: u32 = 60;
/// The clock shows this much, and then 0.
const DAY: u32 = 24 * 60 * 60 * JIFFIES_A_SECOND;

impl Basic {
    #[inline]
    pub(in crate::c64::interpreter) fn count_statement(&mut self) {
        self.statements += 1;
        if self.statements.is_multiple_of(STATEMENTS_A_JIFFY) {
            self.tick();
        }
    }

    pub(in crate::c64::interpreter) fn tick(&mut self) {
        let next = (self.jiffies() + 1) & 0xFF_FFFF;
        self.set_jiffies(if next > DAY { 0 } else { next });
    }

    pub(in crate::c64::interpreter) fn jiffies(&self) -> u32 {
        let [high, middle, low] = self.memory.array(CLOCK);
        u32::from_be_bytes([0, high, middle, low])
    }

    fn set_jiffies(&mut self, jiffies: u32) {
        self.memory.write(CLOCK, &jiffies.to_be_bytes()[1..]);
    }

    pub(in crate::c64::interpreter) fn time_of_day(&mut self) -> Run<Text> {
        let seconds = self.jiffies() / JIFFIES_A_SECOND;
        let pairs = [seconds / 3600, seconds / 60 % 60, seconds % 60];
        let digits = pairs.map(|pair| [pair / 10, pair % 10].map(|digit| b'0' + digit as u8));
        self.new_text(digits.as_flattened())
    }

    pub(in crate::c64::interpreter) fn set_time_of_day(&mut self, text: Text) -> Run {
        let body = self.release(text)?;
        let codes = <[u8; 6]>::try_from(self.bytes(body)).or(Err(ErrorCode::IllegalQuantity))?;
        let (mut seconds, mut is_odd) = (0, false);
        for (code, base) in codes.into_iter().zip([1, 10, 6, 10, 6, 10]) {
            self.stop_if(
                code == b' ' || code > 175,
                Unsupported::Wild("such a sign in TI$"),
            )?;
            ensure(code >= b'0', ErrorCode::IllegalQuantity)?;
            let digit = u32::from(code - b'0');
            is_odd |= digit >= base.max(3);
            seconds = seconds * base + digit;
        }
        self.touch_if(
            is_odd || seconds * JIFFIES_A_SECOND >= DAY,
            quirk::CLOCK_UNCHECKED,
        );
        self.set_jiffies(seconds * JIFFIES_A_SECOND);
        Ok(())
    }
}
