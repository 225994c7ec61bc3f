//! Random programs that write and read the registers of the chips, and keep a log of what they read
//! and of where they were interrupted.

use std::ops::Range;

use super::Dice;

/// Where the values that were read go, and then the log of the interrupts.
pub const LOG: Range<usize> = 0x4000..0x6000;
/// Where a program ends.
pub const END: u16 = 0xFFF0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Timers,
    Raster,
    /// Both at once, on IRQ and NMI.
    Interrupts,
    Collisions,
    OpenBus,
    Waves,
}

impl Subject {
    pub const ALL: &[Self] = &[
        Self::Timers,
        Self::Raster,
        Self::Interrupts,
        Self::Collisions,
        Self::OpenBus,
        Self::Waves,
    ];
}

/// Fills the VIC's bank and colour RAM with noise. No sprite's pointer leads to the first pages.
const PROLOGUE: &str = "
    noise EQU $15
    LDA #2
    LDX #$40
    JSR fill
    LDA #$D8
    LDX #$DC
    JSR fill
    LDA #$40
    STA $11
    LDA #$50
    STA $13
    JMP begin
    fill: STA $11
    STX $17
    next: LDA noise
    ASL
    ROL noise+1
    BCC *+4
    EOR #$2D
    STA noise
    EOR noise+1
    ADC $11
    AND noise
    CPY #$F8
    BCC *+4
    ORA #8
    STA ($10),Y
    INY
    BNE next
    INC $11
    LDA $11
    CMP $17
    BNE next
    return: RTS";

/// A handler logs where it came from, the flags of its CIA, and the line.
fn handler(name: &str, cia: u16, first: &str) -> String {
    let log = "STA ($12),Y\nINY";
    format!(
        "{name}: PHA\nTXA\nPHA\nTYA\nPHA\nTSX\nLDY $14\nLDA $105,X\n{log}\nLDA $106,X\n{log}
        {first}\nLDA #$7F\nSTA {cia}+13\nLDA {cia}+13\n{log}\nLDA $D012\n{log}
        STY $14\nBNE *+4\nINC $13\nPLA\nTAY\nPLA\nTAX\nPLA\nRTI"
    )
}

pub struct Program {
    subject: Subject,
    dice: Dice,
    lines: Vec<String>,
    reads: usize,
}

impl Program {
    pub fn source(subject: Subject, seed: u64) -> String {
        let mut program = Self {
            subject,
            dice: Dice::new(seed << 8 | subject as u64),
            lines: Vec::new(),
            reads: 0,
        };
        program.begin();
        for _ in 0..1000 {
            program.go_on();
        }
        let (irq, nmi) = (
            handler("irq", 0xDC00, "ASL $D019"),
            handler("nmi", 0xDD00, ""),
        );
        let body = program.lines.join("\n");
        format!("{body}\nSEI\nJMP {END}\n{irq}\n{nmi}\nORG {END}\nJAM\nORG $FFFA\nDW nmi,$E000,irq")
    }

    fn line(&mut self, text: impl Into<String>) {
        self.lines.push(text.into());
    }

    fn write(&mut self, address: u16, value: u8) {
        self.line(format!("LDA #{value}\nSTA {address}"));
    }

    /// Writes a random value with the `bits` that may be set, and those that are `always`.
    fn scribble(&mut self, addresses: &[u16], bits: u8, always: u8) {
        let (address, value) = (self.dice.pick(addresses), self.dice.byte());
        self.write(address, value & bits | always);
    }

    fn read(&mut self, addresses: &[u16]) {
        let address = self.dice.pick(addresses);
        self.line(format!("LDA {address}\nSTA ($10),Y\nINY"));
        self.reads += 1;
        if self.reads.is_multiple_of(0x100) {
            self.line("INC $11");
        }
    }

    fn begin(&mut self) {
        self.line("LDX #$FF\nTXS\nLDY #0\nSTY $10\nSTY $12\nSTY $14");
        self.scribble(&[0x15], 0xFF, 1);
        self.scribble(&[0x16], 0xFF, 0);
        self.line(format!("{PROLOGUE}\nbegin:"));
        for timer in [0xDC04, 0xDC06, 0xDD04, 0xDD06] {
            self.write(timer, 200);
            self.write(timer + 1, 0);
        }
        // The sprites lie close together, and neither cells nor glyphs in the first pages.
        for address in 0xD000..0xD010 {
            self.scribble(&[address], 0x3F, 0x40);
        }
        self.scribble(&[0xD018], 0xFF, 0x2A);
        self.scribble(&[0xD011], 0x6F, 0x10);
        if self.subject == Subject::Collisions {
            for address in [0xD010, 0xD015, 0xD016, 0xD017, 0xD01C, 0xD01D] {
                self.scribble(&[address], 0xFF, 0);
            }
        }
        if self.subject == Subject::Interrupts {
            self.line("CLI");
        }
    }

    fn go_on(&mut self) {
        let kind = self.dice.below(20);
        match (self.subject, self.dice.below(20)) {
            (_, ..7) => self.pause(),
            (Subject::Interrupts, 7) => {
                let code = self
                    .dice
                    .pick(&["SEI\nNOP\nCLI", "CLI", "PHP\nSEI\nPLP", "BRK\nNOP"]);
                self.line(code);
            }
            (Subject::Timers, _) | (Subject::Interrupts, ..14) => self.touch_timers(kind),
            (Subject::Raster | Subject::OpenBus | Subject::Interrupts, _) => {
                self.touch_raster(kind)
            }
            (Subject::Collisions, _) if kind == 0 => self.write(0xD019, 0x0F),
            (Subject::Collisions, _) => self.read(&[0xD019, 0xD01E, 0xD01E, 0xD01F, 0xD01F]),
            (Subject::Waves, _) => self.touch_waves(kind),
        }
    }

    fn pause(&mut self) {
        let longest = self.dice.pick(&[0, 0, 0, 0, 3, 5, 40, 250]);
        let code = match longest {
            0 => self
                .dice
                .pick(&[
                    "NOP",
                    "BIT $20",
                    "INC $20",
                    "PHA\nPLA",
                    "JSR return",
                    "CLC\nBCC *+2",
                ])
                .into(),
            _ => format!("LDX #{}\nDEX\nBNE *-1", 1 + self.dice.below(longest)),
        };
        self.line(code);
    }

    fn touch_timers(&mut self, kind: u32) {
        let cia = self.dice.pick(&[0xDC00, 0xDD00]);
        // A handler must have time to end.
        let (bits, always) = match self.subject {
            Subject::Interrupts => (0x7F, 0x80),
            _ => (self.dice.pick(&[0x03, 0x0F, 0x3F]), 0),
        };
        let (start, set) = (self.dice.pick(&[0, 1]), self.dice.pick(&[0, 0x80, 0x80]));
        match kind {
            ..3 => self.scribble(&[cia + 4, cia + 6], bits, always),
            3 => self.scribble(&[cia + 5, cia + 7], start, 0),
            4..7 => self.scribble(&[cia + 14], 0x19, start),
            // In the second, timer B counts the underflows of A.
            7..10 => self.scribble(&[cia + 15], 0x19, start | u8::from(cia == 0xDD00) << 6),
            10 | 11 if cia == 0xDC00 || self.subject == Subject::Interrupts => {
                self.scribble(&[cia + 13], 3, set)
            }
            _ => self.read(&[4, 6, 4, 6, 13, 13, 14, 15].map(|register| cia + register)),
        }
    }

    fn touch_raster(&mut self, kind: u32) {
        let display = self.dice.pick(&[0, 0x10, 0x10, 0x10]);
        match kind {
            ..3 => self.scribble(&[0xD011], 0xFF, display),
            3 | 4 => self.scribble(&[1, 3, 5, 7, 9, 11, 13, 15].map(|y| 0xD000 + y), 0xFF, 0),
            5..8 => self.scribble(&[0xD015, 0xD017, 0xD017], 0xFF, 0),
            // A line that is about to come, for the interrupt or for a sprite.
            8 | 9 => {
                let (ahead, register) =
                    (self.dice.below(3), self.dice.pick(&[0x12, 0x12, 1, 7, 15]));
                self.line(format!("LDA $D012\nCLC\nADC #{ahead}\nSTA VIC+{register}"));
            }
            10 => self.scribble(&[0xD019, 0xD01A], 1, 0),
            _ if self.subject == Subject::OpenBus => self.read(&[0xDE00, 0xDE00, 0xD800]),
            _ => self.read(&[0xD011, 0xD012, 0xD012]),
        }
    }

    /// Noise comes first, as going over to it from another wave can spoil it.
    fn touch_waves(&mut self, kind: u32) {
        let voice = self.dice.pick(&[0xD400, 0xD407, 0xD40E, 0xD40E]);
        let wave = match self.reads < 300 {
            true => 0x80,
            false => self.dice.pick(&[0x10, 0x20, 0x40]),
        };
        let test = self.dice.pick(&[0, 0, 0, 0, 0, 0, 0, 8]);
        match kind {
            ..2 => self.scribble(&[voice, voice + 1, voice + 2, voice + 3], 0xFF, 0),
            2..4 => self.scribble(&[voice + 4], 0x07, wave | test),
            _ => self.read(&[0xD41B]),
        }
    }
}
