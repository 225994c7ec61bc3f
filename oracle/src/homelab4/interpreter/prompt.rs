//! Starting, the prompt and its editor, and the ways back to it.

use super::halt::{Halt, Run};
use super::output::Device;
use super::stack::{Depth, Frame, Stack};
use super::{Activity, Basic, Unsupported};
use crate::homelab4::address::*;
use crate::homelab4::number::Single;
use crate::homelab4::screen::FIRST;
use crate::homelab4::screen::control::{FLUSH, NEW_LINE};
use crate::homelab4::text::{self, LINE_END, LineNumber, PAGE_END, Token, Tokenizer, WINDOW};
use crate::homelab4::{ErrorCode, quirk};
use crate::{Address, Keystroke};

const TITLE: &str = "\x0C         HomeLab 4\r\r";

/// A line as it stands on the screen.
pub(super) struct Entered {
    start: Address,
    cells: Vec<u8>,
}

impl Entered {
    pub fn is_empty(&self) -> bool {
        self.cells.first() == Some(&0)
    }
}

impl Basic {
    pub(super) fn cold_start(&mut self) -> Run {
        self.start_system();
        self.set(STRINGS_END, PROGRAM);
        self.renew(PROGRAM, 94)
    }

    /// RESET.
    pub(super) fn restart(&mut self) -> Run {
        self.start_system();
        self.stack.after_reset();
        self.say(TITLE)?;
        self.warm_start()
    }

    fn start_system(&mut self) {
        self.doubts.unhook();
        self.memory[STEP] = self.screen.step as u8;
        self.screen.set_cursor(&mut self.memory, FIRST);
        self.output.open(Device::Screen);
        self.set(TOP, self.board.top());
        self.doubts.add(self.stack.reach()..self.stack.top);
        self.stack = Stack::new(self.board.top());
    }

    /// Ends, if the program looks sound, and else starts a new one.
    pub(super) fn warm_start(&mut self) -> Run {
        self.has_double = false;
        let (program_end, variables_end) = (self.get(PROGRAM_END), self.get(VARIABLES_END));
        let marks = [program_end - 1, program_end, variables_end].map(|at| self.memory[at]);
        if marks != [LINE_END, PAGE_END, LINE_END] {
            self.renew(PROGRAM, 106)?;
        }
        self.end()
    }

    /// NEW. The banner counts the free bytes at this `depth`.
    pub(super) fn renew(&mut self, start: Address, depth: i32) -> Run {
        let is_wild = start < PROGRAM || self.gap(start, depth) < 10;
        self.stop_if(
            is_wild,
            Unsupported::Wild("NEW puts the program where there is no room"),
        )?;
        self.doubts
            .work_up_to(self.get(STRINGS_END).max(start + 16));
        self.start_program_at(start);
        (self.memory[INTERRUPT], self.memory[PROTECTION]) = (0x18, 0x05);
        let free = Single::from(self.gap(self.get(STRINGS_END), depth));
        self.say(format_args!(
            "{TITLE}\x05{free} bájt szabad memória\r   HomeLab BASIC rev.4.1\r\r"
        ))?;
        self.empty_stack()?;
        self.end()
    }

    /// Goes back to the prompt, and keeps the stack.
    pub(super) fn end<T>(&mut self) -> Run<T> {
        self.print(NEW_LINE)?;
        self.say_ok()
    }

    fn say_ok<T>(&mut self) -> Run<T> {
        self.record_quirks(self.line());
        self.print_codes(b"Ok\0")?;
        self.memory[LINE + 1] = 0xD7;
        self.leave_for(Activity::Prompt)
    }

    pub(super) fn report(&mut self, error: ErrorCode) -> Run {
        let line = self.line().min(LineNumber::DIRECT);
        self.transcript.error = Some((error, line));
        self.say(format_args!("\r{}\0!\r\r", error.message()))?;
        self.empty_stack()?;
        if line < LineNumber::DIRECT {
            // If the line has been deleted since, the next is listed.
            let found = self.seek(line).map(|at| self.number_at(at))?;
            self.stop_if(
                found >= LineNumber::DIRECT,
                Unsupported::Wild("the line of an error is gone"),
            )?;
            self.list_current(found)?;
        }
        self.say_ok()
    }

    pub(super) fn take_break(&mut self) -> Run {
        self.say("\rBreak\r")?;
        self.list_current(self.line())?;
        self.push(Frame::Break);
        self.say_ok()
    }

    /// Lists the line of an error or a break, which leaves a byte in the line buffer.
    fn list_current(&mut self, line: LineNumber) -> Run {
        self.output.open(Device::Listing);
        self.screen.write_buffer(&mut self.memory, 0, &[0x1C]);
        self.list_lines([line; 2])
    }

    pub(super) fn prompt(&mut self) -> Run {
        self.context = Default::default();
        if self.memory[PROTECTION] == 0 {
            // An empty program would start and end for ever, without a statement.
            self.check_time()?;
            self.activity = Activity::Statement;
            self.prepare_run()?;
            return self.enter_line(self.get(PAGE_START));
        }
        if self.memory[PROTECTION] != b' ' {
            self.print(NEW_LINE)?;
        }
        self.start_editor(Activity::Command)
    }

    pub(super) fn start_editor(&mut self, activity: Activity) -> Run {
        self.output.device = Device::Screen;
        self.print(FLUSH)?;
        self.leave_for(activity)
    }

    /// Takes keys up to CR. All editing is done by printing them.
    pub(super) fn edit(&mut self) -> Run<Entered> {
        loop {
            let keys = match self.activity {
                Activity::Command => &mut self.typed,
                _ => self.keys(),
            };
            match keys.pop_front().ok_or(Halt::Wait)? {
                Keystroke::Code(NEW_LINE) => break,
                Keystroke::Code(code) => [code, FLUSH, FLUSH]
                    .into_iter()
                    .try_for_each(|code| self.show(code))?,
                Keystroke::Break | Keystroke::Idle => {}
            }
        }
        self.clock.restart_watch();
        self.output.owes_echo = true;
        let entered = self.screen.enter_line(&mut self.memory);
        let (start, cells) = self.on_screen(entered)?;
        Ok(Entered { start, cells })
    }

    /// Lets `tokenizer` read the `line` from this cell on.
    pub(super) fn tokenize(
        &mut self,
        tokenizer: &mut Tokenizer,
        line: &Entered,
        from: usize,
    ) -> Run {
        tokenizer.narrow = self.board.narrow;
        tokenizer.window = from - from % WINDOW;
        let end = tokenizer.read(&line.cells, from);
        let hangs = line.cells.iter().take(end).any(|&cell| cell == LINE_END);
        self.stop_if(hangs, Unsupported::Fault(quirk::LINE_END_CELL_HANGS))?;
        self.stop_if(
            end >= line.cells.len(),
            Unsupported::Wild("a line runs on into the ROM"),
        )?;
        let window = line.start + tokenizer.window as u16 * self.screen.step;
        self.screen.fill_buffer(&mut self.memory, window);
        self.adopt(tokenizer);
        Ok(())
    }

    /// Takes over what a tokenizer leaves behind.
    pub(super) fn adopt(&mut self, tokenizer: &mut Tokenizer) {
        self.memory[NAME_STATE] = tokenizer.name;
        for quirk in tokenizer.quirks.take() {
            self.quirks.touch(quirk);
        }
    }

    /// Error OM if a tokenizer that worked at this `depth` comes no further than its first byte.
    /// If compaction helps, the text still goes where it was begun.
    pub(super) fn make_tokenizer_room(&mut self, tokenizer: &Tokenizer, depth: Depth) -> Run {
        let Some(name) = tokenizer.name_at_test else {
            return Ok(());
        };
        self.make_room(depth, 0)
            .inspect_err(|_| self.memory[NAME_STATE] = name)
    }

    pub(super) fn take_command(&mut self) -> Run {
        let line = self.edit()?;
        // The digits of a number end with the line buffer, and that end does not look like the line's.
        let spaces = line.cells.iter().take_while(|&&cell| cell == b' ').count();
        let buffered = &line.cells[..line.cells.len().min((spaces / WINDOW + 1) * WINDOW)];
        let (number, rest) = text::split_number(buffered)?;
        let (from, is_empty) = (buffered.len() - rest.len(), rest.first() == Some(&0));
        let mut tokenizer = Tokenizer::after(number.unwrap_or(LineNumber::DIRECT).0.to_be_bytes());
        if number.is_none() {
            tokenizer.store(Token::END.0);
            tokenizer.store(b':');
        }
        if !is_empty {
            self.tokenize(&mut tokenizer, &line, from)?;
        }
        let text = (!is_empty).then(|| tokenizer.text());
        if let Some(number) = number {
            self.clear_variables();
            self.restore();
            self.store_line(number, text)?;
            self.empty_stack()?;
            self.record_quirks(number);
            return self.leave_for(Activity::Prompt);
        }
        let line = self.store_line(LineNumber::DIRECT, text)?;
        if is_empty {
            return self.leave_for(Activity::Prompt);
        }
        self.print(NEW_LINE)?;
        self.enter_line(line)?;
        self.at += 2;
        self.leave_for(Activity::Statement)
    }
}
