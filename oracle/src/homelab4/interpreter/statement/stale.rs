//! Text beyond the program, where a frame leads after the command that made it has shrunk.
//!
//! The ROM runs whatever lies there: variables, strings, or what entering a line has left. The model
//! follows as far as it knows those bytes.

use super::Flow;
use crate::Address;
use crate::homelab4::address::PROGRAM_END;
use crate::homelab4::interpreter::halt::Run;
use crate::homelab4::interpreter::reader::BRANCH;
use crate::homelab4::interpreter::{Basic, Unsupported};
use crate::homelab4::text::LINE_END;

/// The bytes of the next line's number, which are read at the end of a line.
const NUMBER: usize = 2;

impl Basic {
    #[cold]
    pub(super) fn stale_statement(&mut self) -> Run<Flow> {
        let (start, length) = (self.at, self.rest_of_line());
        self.check_known(start, length)?;
        let flow = self.statement();
        // Its own work may have overwritten it.
        self.check_known(start, length)?;
        if matches!(flow, Ok(Flow::Done)) && self.at > self.get(PROGRAM_END) {
            self.check_stale_end()?;
        }
        flow
    }

    /// Stops unless all is known that will be read as the end of a statement.
    #[cold]
    pub(in crate::homelab4::interpreter) fn check_stale_end(&mut self) -> Run {
        let length = match self.byte() {
            LINE_END | BRANCH | b',' => self.rest_of_line() + NUMBER,
            _ => 1,
        };
        self.check_known(self.at, length)
    }

    /// How many bytes it has, with its end.
    fn rest_of_line(&self) -> usize {
        let text = self.memory.from(self.at).iter();
        text.take_while(|&&byte| byte != LINE_END).count() + 1
    }

    fn check_known(&mut self, start: Address, length: usize) -> Run {
        let is_known = (0..length).all(|offset| self.knows(start + offset as u16));
        self.stop_if(
            !is_known,
            Unsupported::Wild("a frame leads to stray bytes beyond a program that has shrunk"),
        )
    }
}
