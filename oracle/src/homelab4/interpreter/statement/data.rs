//! DIM, and the statements of DATA.

use crate::Address;
use crate::homelab4::address::{BUFFER_LAST, PAGE_START, READ_POINTER};
use crate::homelab4::interpreter::halt::{Run, ensure};
use crate::homelab4::interpreter::{Basic, Unsupported};
use crate::homelab4::screen::ROW;
use crate::homelab4::text::{LINE_END, LineNumber, Token};
use crate::homelab4::{ErrorCode, quirk};

impl Basic {
    pub(super) fn dimension(&mut self) -> Run {
        loop {
            let reference = self.reference(10)?;
            ensure(self.locate(reference)?.is_none(), ErrorCode::Redimensioned)?;
            self.create(reference, 10)?;
            if !self.accept(b',') {
                return Ok(());
            }
        }
    }

    pub(super) fn skip_data(&mut self) -> Run {
        let start = self.at;
        self.skip_line()?;
        let text = self.memory.slice(start, (self.at - start.0).0.into());
        let has_statement = text
            .split(|&byte| byte == b'"')
            .step_by(2)
            .any(|code| code.contains(&b':'));
        self.quirks
            .touch_if(has_statement, quirk::DATA_TAKES_WHOLE_LINE);
        Ok(())
    }

    pub(super) fn restore_data(&mut self) -> Run {
        if matches!(self.byte(), b':' | LINE_END) {
            self.restore();
            return Ok(());
        }
        let line = self
            .line_number(4)
            .and_then(|number| self.find_line(number))?;
        self.set(READ_POINTER, line - 1);
        Ok(())
    }

    pub(super) fn read_data(&mut self) -> Run {
        loop {
            if self.accept_double_mark() {
                return self.double_statement(0);
            }
            let target = self.target(10)?;
            let item = self.next_item()?;
            let resume = std::mem::replace(&mut self.at, item);
            let value = self.whole(10)?;
            self.assign(target, value)?;
            self.set(READ_POINTER, self.at);
            self.at = resume;
            if !self.accept(b',') {
                return Ok(());
            }
        }
    }

    fn next_item(&mut self) -> Run<Address> {
        let (pointer, page) = (self.get(READ_POINTER), self.get(PAGE_START));
        let is_known = if pointer == BUFFER_LAST {
            !self.screen.is_stray(ROW - 1)
        } else {
            self.knows(pointer)
        };
        self.stop_if(!is_known, Unsupported::Read(pointer))?;
        let mut line = match self.memory[pointer] {
            _ if pointer == page => page,
            LINE_END => pointer + 1,
            b',' => return Ok(pointer + 1),
            byte => {
                self.quirks
                    .touch_if(pointer + 1 == page, quirk::RESTORE_FIRST_LINE);
                self.quirks
                    .touch_if(byte == b':', quirk::DATA_TAKES_WHOLE_LINE);
                return Err(ErrorCode::Syntax.into());
            }
        };
        while self.number_at(line) < LineNumber::DIRECT {
            // The end of an empty line is overlooked.
            let text = line + 2 + u16::from(self.memory[line + 2] == LINE_END);
            let found = self.find(text, Token::DATA.0)?;
            self.stop_if(found < line || !self.knows(found), Unsupported::Corrupted)?;
            if self.memory[found] != LINE_END {
                return Ok(found + 1);
            }
            line = found + 1;
            self.check_time()?;
        }
        Err(ErrorCode::OutOfData.into())
    }
}
