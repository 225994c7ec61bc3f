//! LIST.

use crate::Address;
use crate::c64::address::TEXT;
use crate::c64::interpreter::halt::Run;
use crate::c64::interpreter::program::HEAD;
use crate::c64::interpreter::{Activity, Basic, Unsupported, cost};
use crate::c64::text::{LineNumber, Token, spelling};
use crate::c64::{ErrorCode, quirk};

/// The listing ends after this many bytes of a line's text.
const LONGEST_TEXT: u16 = 252;
/// The one byte that LIST finds no keyword for.
const SHIFTED_L: u8 = 0xCC;

impl Basic {
    pub(super) fn list(&mut self) -> Run {
        let is_number_next = |basic: &Self| basic.token().0.is_ascii_digit();
        let mut has_end = is_number_next(self);
        let first = self.line_number()?;
        let mut line = self.find_line(self.get(TEXT), first)?;
        let mut last = first;
        let has_range = self.take(Token::MINUS);
        if has_range {
            has_end = is_number_next(self);
            last = self.line_number()?;
        }
        // What is left unread is refused between the statements.
        if !self.is_at_end() && (has_end || !has_range) {
            return Ok(());
        }
        while let Some(number) = self.number_of(line) {
            self.check_place(line)?;
            if self.is_break_due() {
                return self.interrupt();
            }
            self.new_line()?;
            if number > last {
                if last != LineNumber(0) {
                    break;
                }
                self.touch_if(has_end, quirk::LIST_ZERO_LISTS_ALL);
            }
            self.say_number(number)?;
            self.put(b' ')?;
            if !self.list_text(line + HEAD)? {
                break;
            }
            self.labour(cost::ENTRY)?;
            line = self.get(line);
        }
        self.leave_for(Activity::Prompt)
    }

    /// Tells whether the line's end was reached.
    fn list_text(&mut self, text: Address) -> Run<bool> {
        let (mut is_quoted, mut is_remark) = (false, false);
        for nth in 0..LONGEST_TEXT {
            let byte = self.memory[text + nth];
            is_quoted ^= byte == b'"';
            match (byte, spelling(byte).filter(|_| !is_quoted)) {
                (0, _) => return Ok(true),
                (SHIFTED_L, _) if !is_quoted => return self.list_shifted_l(),
                (_, None) => self.put(byte)?,
                (_, Some(keyword)) => {
                    self.touch_if(is_remark, quirk::REM_LISTS_KEYWORDS);
                    is_remark |= Token(byte) == Token::REM;
                    self.put_all(keyword.as_bytes())?;
                }
            }
        }
        Ok(false)
    }

    /// The ROM sends a code 0 and falls into FOR, with whatever follows the LIST.
    fn list_shifted_l<T>(&mut self) -> Run<T> {
        self.put(0)?;
        self.touch_if(true, quirk::LIST_SHIFTED_L);
        let is_name_next = self.token().0.is_ascii_uppercase();
        self.stop_if(is_name_next, Unsupported::Fault(quirk::LIST_SHIFTED_L))?;
        Err(ErrorCode::Syntax.into())
    }
}
