//! The chips as plain registers: what a program writes is kept, and nothing moves by itself.

const VIDEO: u16 = 0xD000;
const CONTROL: usize = 0x11;
const SPRITES_ON: usize = 0x15;
const POINTERS: usize = 0x18;
/// The control registers of the three voices, each four above its frequency.
const GATES: [usize; 3] = [4, 11, 18];
const VOLUME: usize = 24;
/// The lines of the serial bus in the port that also chooses the video chip's bank.
const BUS_LINES: u8 = 0xF8;

/// A byte of which some bits cannot be known, as they follow the beam or a bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Reading {
    /// The bits that are known; the others are 0.
    pub bits: u8,
    pub unknown: u8,
}

impl Reading {
    pub fn but_for(unknown: u8, bits: u8) -> Self {
        Self {
            bits: bits & !unknown,
            unknown,
        }
    }
}

impl From<u8> for Reading {
    fn from(bits: u8) -> Self {
        Self { bits, unknown: 0 }
    }
}

/// A voice of the sound chip as its gate is opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tone {
    /// The value of its two frequency registers.
    pub frequency: u16,
    /// The chip's volume, from 0 to 15.
    pub volume: u8,
}

/// What decides the picture, beside RAM.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Chips {
    /// Colour RAM, four bits a cell.
    pub colours: [u8; 1024],
    /// The registers of the video chip as they read, but for those that follow the beam.
    pub video: [u8; 47],
    /// Port A of the second CIA, whose two low bits choose the video chip's bank.
    pub bank_port: u8,
    sound: [u8; 32],
    tones: Vec<Tone>,
    has_shown_sprites: bool,
    has_used_bus: bool,
    is_timer_running: bool,
    is_timer_masked: bool,
}

impl Default for Chips {
    fn default() -> Self {
        let mut video: [u8; 47] = std::array::from_fn(unused_bits);
        (video[CONTROL], video[0x16], video[POINTERS]) = (0x1B, 0xC8, 0x15);
        let colours = [14, 6, 1, 2, 3, 4, 0, 1, 2, 3, 4, 5, 6, 7, 12];
        video[0x20..].copy_from_slice(&colours.map(|colour| 0xF0 | colour));
        Self {
            colours: [0; 1024],
            video,
            bank_port: 0x97,
            sound: [0; 32],
            tones: Vec::new(),
            has_shown_sprites: false,
            has_used_bus: false,
            is_timer_running: true,
            is_timer_masked: false,
        }
    }
}

/// The bits of a register of the video chip that always read 1.
fn unused_bits(register: usize) -> u8 {
    match register {
        0x16 => 0xC0,
        POINTERS => 0x01,
        0x19 => 0x70,
        0x1A | 0x20.. => 0xF0,
        _ => 0,
    }
}

impl Chips {
    /// What an address from D000h to DFFFh reads, with no key or joystick held.
    pub(super) fn read(&self, address: u16) -> Option<Reading> {
        Some(match address {
            VIDEO..0xD400 => match usize::from(address & 0x3F) {
                CONTROL => Reading::but_for(0x80, self.video[CONTROL]),
                0x12..=0x14 | 0x19 => return None,
                0x1E | 0x1F if self.has_shown_sprites => return None,
                register => (*self.video.get(register).unwrap_or(&0xFF)).into(),
            },
            0xD400..0xD800 if matches!(address & 0x1F, 0x19 | 0x1A) => 0xFF.into(),
            0xD800..0xDC00 => Reading::but_for(0xF0, self.colours[usize::from(address & 0x3FF)]),
            0xDC00..0xDE00 => match address & 0xFF0F {
                0xDC00 => 0x7F.into(),
                0xDC01 | 0xDC02 | 0xDD01 => 0xFF.into(),
                0xDC03 | 0xDD03 => 0.into(),
                0xDC0E => u8::from(self.is_timer_running).into(),
                0xDD00 if self.has_used_bus => Reading::but_for(BUS_LINES, self.bank_port),
                0xDD00 => self.bank_port.into(),
                0xDD02 => 0x3F.into(),
                _ => return None,
            },
            _ => return None,
        })
    }

    /// Writes to such an address, unless the effect cannot be known.
    pub(super) fn write(&mut self, address: u16, byte: Reading) -> Option<()> {
        let known = |needed: u8| (byte.unknown & needed == 0).then_some(byte.bits & needed);
        match address {
            VIDEO..0xD400 => match usize::from(address & 0x3F) {
                // The line to interrupt at counts for nothing while no interrupt is let through.
                CONTROL => self.video[CONTROL] = known(0x7F)?,
                0x1A => return (known(0x0F)? == 0).then_some(()),
                0x12..=0x14 | 0x19 | 0x1E | 0x1F | 0x2F.. => {}
                register => {
                    let unused = unused_bits(register);
                    self.video[register] = known(!unused)? | unused;
                    self.has_shown_sprites |= self.video[SPRITES_ON] != 0;
                }
            },
            0xD400..0xD800 => self.write_sound(usize::from(address & 0x1F), known(0xFF)?),
            0xD800..0xDC00 => self.colours[usize::from(address & 0x3FF)] = known(0x0F)?,
            0xDC00..0xDE00 => match (address & 0xFF0F, known(0xFF)) {
                (0xDC0D, Some(mask)) if mask & 0x80 == 0 => self.is_timer_masked |= mask & 1 != 0,
                (0xDC0D, Some(0x81)) => self.is_timer_masked = false,
                (0xDC0E, Some(control @ (0 | 1))) => self.is_timer_running = control == 1,
                (0xDD00, _) => {
                    self.has_used_bus |= known(0x38) != Some(self.bank_port & 0x38);
                    self.bank_port = self.bank_port & BUS_LINES | known(!BUS_LINES)?;
                }
                (0xDC00, Some(0x7F)) | (0xDC02, Some(0xFF)) | (0xDD02, Some(0x3F)) => {}
                _ => return None,
            },
            _ => {}
        }
        Some(())
    }

    fn write_sound(&mut self, register: usize, byte: u8) {
        if GATES.contains(&register) && byte & !self.sound[register] & 1 != 0 {
            self.tones.push(Tone {
                frequency: u16::from_le_bytes([self.sound[register - 4], self.sound[register - 3]]),
                volume: self.sound[VOLUME] & 0x0F,
            });
        }
        self.sound[register] = byte;
    }

    pub(super) fn take_tones(&mut self) -> Vec<Tone> {
        std::mem::take(&mut self.tones)
    }

    /// Whether the interrupt comes that counts the time and scans the keys.
    pub(super) fn interrupts(&self) -> bool {
        self.is_timer_running && !self.is_timer_masked
    }

    pub(super) fn use_bus(&mut self) {
        self.has_used_bus = true;
    }

    pub(super) fn set_lower_case(&mut self, is_lower: bool) {
        self.video[POINTERS] = self.video[POINTERS] & !2 | u8::from(is_lower) << 1;
    }
}
