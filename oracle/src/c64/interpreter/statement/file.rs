//! OPEN, CLOSE, LOAD, VERIFY and SAVE, as far as they are BASIC's work and not the KERNAL's.

use crate::c64::ErrorCode;
use crate::c64::address::*;
use crate::c64::interpreter::halt::{Run, ensure};
use crate::c64::interpreter::kernal::{Request, SCREEN, TAPE, status};
use crate::c64::interpreter::reader::{COMMA, is_in_buffer};
use crate::c64::interpreter::stack::Level;
use crate::c64::interpreter::strings::Body;
use crate::c64::interpreter::{Activity, Basic};

impl Basic {
    pub(super) fn open_statement(&mut self) -> Run {
        let (file, request) = self.file_parameters()?;
        self.open(file, &request)
    }

    pub(super) fn close_statement(&mut self) -> Run {
        let (file, _) = self.file_parameters()?;
        self.close(file)
    }

    pub(super) fn save_statement(&mut self) -> Run {
        let request = self.program_parameters()?;
        self.save(&request, self.get(TEXT)..self.get(VARIABLES))
    }

    pub(super) fn load_statement(&mut self, only_verifies: bool) -> Run {
        let request = self.program_parameters()?;
        let end = self.load_file(&request, self.get(TEXT), only_verifies)?;
        if only_verifies {
            ensure(
                self.memory[STATUS] & status::DIFFERS == 0,
                ErrorCode::Verify,
            )?;
            return self.say(b"\rOK\r");
        }
        ensure(self.memory[STATUS] & !status::END == 0, ErrorCode::Load)?;
        if is_in_buffer(self.at) {
            self.set(VARIABLES, end);
            self.say(b"\r\nREADY.\r\n")?;
            self.clear()?;
            self.relink()?;
            return self.leave_for(Activity::Command);
        }
        // The new program starts with the variables of the old.
        self.at = self.get(TEXT) - 1;
        self.relink()?;
        self.restore();
        self.empty_stacks();
        Ok(())
    }

    /// `file [, device [, secondary address [, name]]]`
    fn file_parameters(&mut self) -> Run<(u8, Request)> {
        let file = self.byte(Level::FILE_PARAMETER)?;
        let mut request = Request::default();
        self.set_device(&mut request, TAPE);
        if self.has_parameter()? {
            let device = self.byte(Level::FILE_PARAMETER)?;
            self.set_device(&mut request, device);
            request.secondary = if device < SCREEN { 0 } else { u8::MAX };
        }
        if self.has_parameter()? {
            request.secondary = self.byte(Level::FILE_PARAMETER)?;
        }
        if self.has_parameter()? {
            let name = self.file_name(Level::LET)?;
            request.name = self.bytes(name).to_vec();
        }
        Ok((file, request))
    }

    /// `[name [, device [, secondary address]]]`
    fn program_parameters(&mut self) -> Run<Request> {
        let mut request = Request::default();
        self.set_device(&mut request, TAPE);
        let name = (!self.is_at_end())
            .then(|| self.file_name(Level::ARGUMENT))
            .transpose()?;
        if self.has_parameter()? {
            let device = self.byte(Level::FILE_PARAMETER)?;
            self.set_device(&mut request, device);
        }
        if self.has_parameter()? {
            request.secondary = self.byte(Level::FILE_PARAMETER)?;
        }
        // The name has been released, so a string in a later parameter may have overwritten it.
        request
            .name
            .extend(name.map_or(&[][..], |name| self.bytes(name)));
        Ok(request)
    }

    fn set_device(&mut self, request: &mut Request, device: u8) {
        (request.device, self.memory[LAST_DEVICE]) = (device, device);
    }

    fn has_parameter(&mut self) -> Run<bool> {
        if self.is_at_end() {
            return Ok(false);
        }
        self.expect(COMMA)?;
        ensure(!self.is_at_end(), ErrorCode::Syntax).map(|()| true)
    }

    fn file_name(&mut self, level: Level) -> Run<Body> {
        let name = self.expression(level)?.text()?;
        self.release(name)
    }
}
