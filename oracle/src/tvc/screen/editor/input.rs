//! Reading a line: keys edit the screen until RETURN, and then the line is read back from it.
//!
//! One read of the editor is [`Editor::read`]. While that gives `None`, the editor needs a
//! [`Editor::key`]. No state is kept outside the screen, so the caller can wait at any key.

use super::Editor;
use super::output::{LINE_FEED, RETURN};
use crate::tvc::Quirk;
use crate::tvc::screen::Fault;
use crate::tvc::screen::page::Cell;

const ESCAPE: u8 = 27;

/// How far a read has got. Any output resets it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reading {
    /// Where the answer starts, if not at the start of the line.
    mark: Option<Cell>,
    /// The row of a mark that stood after a prompt and was dropped by a key.
    lost_mark: Option<usize>,
    state: State,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum State {
    #[default]
    Editing,
    Escaped,
    ReadingBack,
}

impl Reading {
    pub(super) fn row_removed(&mut self, row: usize) {
        self.mark.take_if(|mark| mark.row == row);
        if let Some(mark) = &mut self.mark {
            mark.row -= usize::from(mark.row > row);
        }
    }

    pub(super) fn row_inserted(&mut self, row: usize) {
        if let Some(mark) = &mut self.mark {
            mark.row += usize::from(mark.row >= row);
        }
    }

    fn drop_mark(&mut self) {
        if let Some(mark) = self.mark.take().filter(|mark| mark.column > 0) {
            self.lost_mark = Some(mark.row);
        }
    }
}

impl Editor<'_> {
    /// Makes the next line start at the cursor, as INPUT does to keep its prompt out of it.
    /// What is left of a line that was being read back is dropped.
    pub fn set_mark(&mut self) -> Result<(), Fault> {
        self.screen.reading = Reading {
            mark: Some(self.cursor()?),
            ..Reading::default()
        };
        Ok(())
    }

    /// Takes the next character of the line that was entered, with 13 after its last, or the 27
    /// of an ESC. `None` means that the editor waits for a key.
    pub fn read(&mut self) -> Result<Option<u8>, Fault> {
        let (code, state) = match self.screen.reading.state {
            State::Editing => return Ok(None),
            State::Escaped => (ESCAPE, State::Editing),
            State::ReadingBack => self.read_back()?,
        };
        self.screen.reading.state = state;
        Ok(Some(code))
    }

    /// Acts on a key, which [`Editor::read`] has asked for.
    pub fn key(&mut self, key: u8) -> Result<(), Fault> {
        let cursor = self.cursor()?;
        let reading = &mut self.screen.reading;
        if key == ESCAPE || reading.mark.is_some_and(|mark| cursor < mark) {
            reading.drop_mark();
        }
        match key {
            ESCAPE => reading.state = State::Escaped,
            RETURN => self.start_read_back(cursor),
            LINE_FEED => {}
            _ => self.act(key)?,
        }
        Ok(())
    }

    fn start_read_back(&mut self, cursor: Cell) {
        let reading = std::mem::take(&mut self.screen.reading);
        let first = self.first_row_of_line(cursor.row);
        let line = first..=self.last_row_of_line(cursor.row);
        if reading.lost_mark.is_some_and(|row| line.contains(&row)) {
            self.quirks.touch(Quirk::PROMPT_IN_ANSWER);
        }
        self.place(reading.mark.unwrap_or(Cell::new(first, 0)));
        self.screen.reading.state = State::ReadingBack;
    }

    fn read_back(&mut self) -> Result<(u8, State), Fault> {
        let cursor = self.cursor()?;
        if cursor.column >= self.length(cursor.row) {
            let row = self.row_below(cursor.row);
            self.place(Cell::new(row, 0));
            return Ok((RETURN, State::Editing));
        }
        let code = self.code_at(cursor);
        let next = self.after(cursor).unwrap_or_else(|| self.wrap(cursor.row));
        self.place(next);
        Ok((code, State::ReadingBack))
    }
}
