//! The KERNAL as BASIC uses it: the table of files, and a byte to or from the selected device.

mod clock;
mod keyboard;
mod programs;
mod serial;
mod tape;

pub(super) use keyboard::Asker;

use super::halt::{Halt, Run, ensure};
use super::{Basic, Unsupported, cost};
use crate::c64::address::*;
use crate::c64::device::{Products, Tape, TapeChannel};
use crate::c64::screen::control::RETURN;
use crate::c64::screen::{Astray, Editor, ReadBack};
use crate::c64::{ErrorCode, quirk};

/// The devices. Those above these are on the serial bus.
const KEYBOARD: u8 = 0;
pub(super) const TAPE: u8 = 1;
const RS_232: u8 = 2;
pub(super) const SCREEN: u8 = 3;

const MOST_FILES: u8 = 10;
/// What is added to a secondary address in the table.
const SECONDARY: u8 = 0x60;

/// The bits of ST.
pub(super) mod status {
    pub const TIMED_OUT: u8 = 2;
    pub const DIFFERS: u8 = 16;
    pub const END: u8 = 64;
    pub const ABSENT: u8 = 128;
}

/// The parameters of OPEN, LOAD or SAVE.
#[derive(Clone, Debug, Default)]
pub(super) struct Request {
    pub device: u8,
    pub secondary: u8,
    pub name: Vec<u8>,
}

/// What the KERNAL keeps outside memory, and what is plugged in.
#[derive(Clone, Default)]
pub(super) struct Kernal {
    pub keyboard: keyboard::Keyboard,
    pub tape: Tape,
    pub serial: serial::Serial,
    /// The line of the screen that is being handed over.
    read_back: Option<ReadBack>,
}

impl Kernal {
    pub fn reset(&mut self) {
        self.keyboard.is_marked = false;
        self.tape.channel = TapeChannel::Closed;
        self.read_back = None;
    }

    pub fn deliver(&mut self, products: &mut Products) {
        self.tape.deliver(products);
        self.serial.deliver(products);
    }
}

impl Basic {
    #[inline]
    fn editor(&mut self, is_typing: bool) -> Editor<'_> {
        Editor {
            memory: &mut self.memory,
            chips: &mut self.chips,
            is_typing,
        }
    }

    #[inline]
    fn edit<T>(
        &mut self,
        is_typing: bool,
        work: impl FnOnce(&mut Editor) -> Result<T, Astray>,
    ) -> Run<T> {
        self.stop_if(
            !self.has_chips(),
            Unsupported::Wild("the screen while the font hides its colours"),
        )?;
        work(&mut self.editor(is_typing)).or_else(|Astray| {
            self.stop(Unsupported::Wild(
                "the cursor lies off its line or the screen",
            ))
        })
    }

    /// Gives a code to the editor.
    #[inline]
    pub(super) fn show(&mut self, code: u8) -> Run {
        self.kernal.read_back = None;
        self.edit(false, |editor| editor.output(code))
    }

    /// Sends a code to the output device.
    pub(super) fn put(&mut self, code: u8) -> Run {
        self.clock.spend(cost::CHARACTER);
        let is_echo =
            self.kernal.keyboard.entered_at.take() == Some(self.statements) && code == RETURN;
        match self.memory[OUTPUT_DEVICE] {
            SCREEN => {
                if !is_echo {
                    self.transcript.output.push(code);
                }
                self.show(code)
            }
            TAPE => self.write_to_tape(code),
            device => self.send(device, code),
        }
    }

    pub(super) fn put_all(&mut self, codes: &[u8]) -> Run {
        codes.iter().try_for_each(|&code| self.put(code))
    }

    /// Takes a code from the input device. The keyboard gives those of a whole line, and waits for it.
    pub(super) fn read(&mut self, asker: Asker) -> Run<u8> {
        self.clock.spend(cost::CHARACTER);
        match self.memory[INPUT_DEVICE] {
            KEYBOARD => self.read_typed(asker),
            SCREEN => {
                let line = self.editor(false).rest_of_line();
                self.read_back(Some(line))
            }
            TAPE => self.read_from_tape(),
            device => self.receive(device),
        }
    }

    /// The same for GET, to which the keyboard gives one key, or 0.
    pub(super) fn poll(&mut self) -> Run<u8> {
        match self.memory[INPUT_DEVICE] {
            KEYBOARD => self.poll_keyboard(),
            _ => self.read(Asker::Program),
        }
    }

    /// The next code of a line on the screen, and RETURN at its end.
    fn read_back(&mut self, line: Option<ReadBack>) -> Run<u8> {
        self.kernal.read_back = line;
        let read = |editor: &mut Editor| line.map_or(Ok(None), |line| editor.read(line));
        if let Some(code) = self.edit(false, read)? {
            return Ok(code);
        }
        self.kernal.read_back = None;
        if self.memory[INPUT_DEVICE] == SCREEN || self.memory[OUTPUT_DEVICE] != SCREEN {
            self.show(RETURN)?;
        }
        Ok(RETURN)
    }

    /// The place of a file in the tables.
    fn entry(&mut self, file: u8) -> Run<Option<u16>> {
        let count = self.memory[OPEN_FILES];
        self.stop_if(count > MOST_FILES, Unsupported::Corrupted)?;
        self.memory[STATUS] = 0;
        Ok((0..count.into()).rfind(|&nth| self.memory[FILE_NUMBERS + nth] == file))
    }

    /// The device and the secondary address at that place.
    fn route(&mut self, entry: u16) -> Run<(u8, u8)> {
        let device = self.memory[FILE_DEVICES + entry];
        self.memory[LAST_DEVICE] = device;
        self.stop_if(device == RS_232, Unsupported::Device("RS-232"))?;
        Ok((device, self.memory[FILE_CHANNELS + entry]))
    }

    pub(super) fn open(&mut self, file: u8, request: &Request) -> Run {
        self.touch_if(file == 0, quirk::OPEN_ZERO_MESSAGE);
        ensure(file != 0, ErrorCode::NotInputFile)?;
        ensure(self.entry(file)?.is_none(), ErrorCode::FileOpen)?;
        let entry = self.memory[OPEN_FILES];
        ensure(entry < MOST_FILES, ErrorCode::TooManyFiles)?;
        self.memory[OPEN_FILES] += 1;
        self.memory[FILE_NUMBERS + entry.into()] = file;
        self.memory[FILE_DEVICES + entry.into()] = request.device;
        self.memory[FILE_CHANNELS + entry.into()] = request.secondary | SECONDARY;
        let opened = match self.route(entry.into())?.0 {
            KEYBOARD | SCREEN => Ok(()),
            TAPE => self.open_on_tape(request),
            _ => self.open_on_bus(request),
        };
        let has_failed = matches!(opened, Err(Halt::Error(_)));
        self.touch_if(has_failed, quirk::FAILED_OPEN_STAYS);
        opened
    }

    /// It is no error if the file is not open. ST stays as it is then.
    pub(super) fn close(&mut self, file: u8) -> Run {
        let status = self.memory[STATUS];
        let entry = self.entry(file)?;
        self.memory[STATUS] = status;
        let Some(entry) = entry else { return Ok(()) };
        match self.route(entry)? {
            (KEYBOARD | SCREEN, _) => {}
            (TAPE, secondary) => self.close_on_tape(secondary)?,
            (device, secondary) => self.close_on_bus(device, secondary)?,
        }
        self.kernal.deliver(&mut self.transcript.products);
        self.memory[OPEN_FILES] -= 1;
        for table in [FILE_NUMBERS, FILE_DEVICES, FILE_CHANNELS] {
            self.memory[table + entry] = self.memory[table + self.memory[OPEN_FILES].into()];
        }
        Ok(())
    }

    pub(super) fn select_input(&mut self, file: u8) -> Run {
        let entry = self.entry(file)?.ok_or(ErrorCode::FileNotOpen)?;
        let (device, secondary) = self.route(entry)?;
        match device {
            KEYBOARD | SCREEN => {}
            TAPE => ensure(secondary == SECONDARY, ErrorCode::NotInputFile)?,
            _ => self.talk(device, secondary)?,
        }
        self.memory[INPUT_DEVICE] = device;
        Ok(())
    }

    pub(super) fn select_output(&mut self, file: u8) -> Run {
        let entry = self.entry(file)?.ok_or(ErrorCode::FileNotOpen)?;
        let (device, secondary) = self.route(entry)?;
        match device {
            SCREEN => {}
            KEYBOARD | TAPE => ensure(
                device == TAPE && secondary != SECONDARY,
                ErrorCode::NotOutputFile,
            )?,
            _ => self.listen(device, secondary)?,
        }
        self.memory[OUTPUT_DEVICE] = device;
        Ok(())
    }

    /// Goes back to the screen and the keyboard, as far as the KERNAL knows.
    fn release_devices(&mut self) -> Run {
        if self.memory[OUTPUT_DEVICE] > SCREEN {
            self.unlisten()?;
        }
        (self.memory[INPUT_DEVICE], self.memory[OUTPUT_DEVICE]) = (KEYBOARD, SCREEN);
        Ok(())
    }

    pub(super) fn deselect(&mut self) -> Run {
        self.memory[SELECTED_FILE] = 0;
        self.release_devices()
    }

    /// Empties the tables, and closes nothing.
    pub(super) fn forget_files(&mut self) -> Run {
        self.memory[OPEN_FILES] = 0;
        self.release_devices()
    }
}
