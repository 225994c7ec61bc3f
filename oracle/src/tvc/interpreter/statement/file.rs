//! OPEN, CLOSE, SAVE, LOAD and VERIFY.

use crate::tvc::ErrorNumber;
use crate::tvc::interpreter::halt::{Halt, Run, fail, require};
use crate::tvc::interpreter::system::{Device, PROGRAM_HEADER};
use crate::tvc::interpreter::{Activity, Basic, address};
use crate::tvc::text::Token;

const PROGRAM_TYPE: [u8; 2] = [0, 1];

/// What stands before a saved program.
struct Header {
    length: u16,
    auto_run: bool,
}

impl Basic {
    /// The name of the file that is being searched for in vain, if one is.
    pub fn missing_file(&self) -> Option<&[u8]> {
        matches!(self.activity, Activity::Searching).then_some(&self.tape.asked)
    }

    pub(super) fn open(&mut self) -> Run {
        let device = self.file_device()?;
        let begins_name = self.at_string() || self.at_statement_end();
        require(
            begins_name || self.at(Token::INPUT) || self.at(Token::OUTPUT),
            ErrorNumber::NOT_UNDERSTOOD,
        )?;
        let output = self.direction()?;
        let name = self.file_name()?;
        usable(device)?;
        if output {
            Ok(self.tape.create(&name, true)?)
        } else {
            self.open_input(&name)
        }
    }

    fn open_input(&mut self, name: &[u8]) -> Run {
        if self.tape.open(name)? {
            self.memory[address::FILE_ENDED] = 0;
            return Ok(());
        }
        self.write(Device::Editor, b"\r\nSearching\r\n")?;
        self.activity = Activity::Searching;
        fail(Halt::Wait)
    }

    pub(super) fn close(&mut self) -> Run {
        let device = self.device_prefix(Device::Tape)?;
        if !self.at(Token::INPUT) && !self.at(Token::OUTPUT) {
            self.check_statement_end()?;
        }
        holds_files(device)?;
        let output = self.direction()?;
        usable(device)?;
        if output {
            self.close_output();
        } else {
            self.tape.close_input();
        }
        Ok(())
    }

    pub(super) fn close_files(&mut self) {
        self.close_output();
        self.tape.close_input();
    }

    fn close_output(&mut self) {
        self.transcript.saved.extend(self.tape.close_output());
    }

    /// Runs SAVE, LOAD or VERIFY, in which any error closes the files.
    pub(super) fn transfer(&mut self, statement: fn(&mut Self) -> Run) -> Run {
        let result = statement(self);
        if let Err(Halt::Error(_)) = result {
            self.close_files();
        }
        result
    }

    pub(super) fn save(&mut self) -> Run {
        let name = self.program_file()?;
        self.tape.create(&name, false)?;
        let program = self.program_bytes()?.to_vec();
        let auto_run = std::mem::take(&mut self.memory[address::AUTO_RUN]);
        let mut header = [
            &PROGRAM_TYPE[..],
            &(program.len() as u16).to_le_bytes(),
            &[auto_run],
        ]
        .concat();
        header.resize(PROGRAM_HEADER, 0);
        self.write(Device::Tape, &[header, program].concat())?;
        self.close_output();
        Ok(())
    }

    pub(super) fn load_file(&mut self) -> Run {
        let header = self.open_program()?;
        self.erase_program();
        self.check_fits(header.length.into())?;
        let program = self.read_tape(|tape| tape.read_block(header.length.into()))?;
        self.replace_program(&program)?;
        self.tape.close_input();
        if header.auto_run {
            self.close_files();
            self.enter_line(self.pointer(address::TEXT))
        } else {
            self.prompt()
        }
    }

    pub(super) fn verify(&mut self) -> Run {
        let header = self.open_program()?;
        let program = self.program_bytes()?.to_vec();
        require(
            usize::from(header.length) == program.len(),
            ErrorNumber::BAD_FILE,
        )?;
        require(
            self.tape.read_block(program.len())? == program,
            ErrorNumber::VERIFY_FAILED,
        )?;
        self.memory[address::FILE_ENDED] = u8::MAX;
        self.tape.close_input();
        Ok(())
    }

    fn open_program(&mut self) -> Run<Header> {
        let name = self.program_file()?;
        self.open_input(&name)?;
        let header: Vec<u8> = (0..PROGRAM_HEADER)
            .map(|_| self.read_code(Device::Tape))
            .collect::<Result<_, _>>()?;
        require(header.starts_with(&PROGRAM_TYPE), ErrorNumber::BAD_FILE)?;
        Ok(Header {
            length: u16::from_le_bytes([header[2], header[3]]),
            auto_run: header[4] != 0,
        })
    }

    fn program_file(&mut self) -> Run<Vec<u8>> {
        let device = self.file_device()?;
        let name = self.file_name()?;
        usable(device)?;
        Ok(name)
    }

    fn file_device(&mut self) -> Run<Device> {
        let device = self.device_prefix(Device::Tape)?;
        holds_files(device)?;
        Ok(device)
    }

    /// Passes INPUT or OUTPUT, and tells whether it was OUTPUT.
    fn direction(&mut self) -> Run<bool> {
        Ok(!self.accept(Token::INPUT)? && self.accept(Token::OUTPUT)?)
    }

    fn file_name(&mut self) -> Run<Vec<u8>> {
        if self.at_string() {
            self.string()
        } else {
            Ok(Vec::new())
        }
    }
}

/// There is no expansion card.
fn usable(device: Device) -> Run {
    require(device == Device::Tape, ErrorNumber::NOT_ASSIGNED)
}

fn holds_files(device: Device) -> Run {
    require(
        matches!(device, Device::Tape | Device::Card),
        ErrorNumber::NO_FUNCTION,
    )
}
