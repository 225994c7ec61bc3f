//! `.prg`: an address, and the bytes that were saved from there.

use anyhow::{Context, ensure};
use tvclab_oracle::Address;
use tvclab_oracle::c64::text::{lines, relink};

/// What a `.p00` file has in front of its `.prg`, and how long that is.
const WRAPPER: (&[u8], usize) = (b"C64File\0", 26);

/// A saved program, or any other part of memory.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Prg {
    /// Where it was saved from.
    pub address: Address,
    /// What lay there. The links of a program are as they were found.
    pub bytes: Vec<u8>,
}

impl Prg {
    /// Where BASIC's program lies, unless it is moved.
    pub const BASIC: Address = Address(0x0801);
    /// The most that a file can hold.
    pub const LARGEST: usize = 0x1_0000;
    /// The most that can be loaded there without reaching the chips.
    const LARGEST_PROGRAM: usize = 0xD000 - Self::BASIC.0 as usize;

    /// The file of a stored program.
    pub fn of(program: Vec<u8>) -> Self {
        Self {
            address: Self::BASIC,
            bytes: program,
        }
    }

    /// Reads a `.prg`, bare or in a `.p00`.
    pub fn read(file: &[u8]) -> anyhow::Result<Self> {
        let start = if file.starts_with(WRAPPER.0) {
            WRAPPER.1
        } else {
            0
        };
        let parts = file.get(start..).and_then(<[u8]>::split_first_chunk);
        let (&address, bytes) = parts.context("it is too short to hold even its address")?;
        ensure!(
            bytes.len() <= Self::LARGEST,
            "its {} bytes are more than the machine has",
            bytes.len()
        );
        Ok(Self {
            address: Address(u16::from_le_bytes(address)),
            bytes: bytes.to_vec(),
        })
    }

    /// The bytes of its file.
    pub fn write(&self) -> Vec<u8> {
        [&self.address.0.to_le_bytes(), &self.bytes[..]].concat()
    }

    /// Whether it is a BASIC program, of this machine or a relative. Those begin one byte into a
    /// page, or else have a first link that is right.
    pub fn is_basic(&self) -> bool {
        let is_linked = |end: usize| {
            self.bytes
                .starts_with(&(self.address + end as u16).0.to_le_bytes())
        };
        match lines(&self.bytes).next() {
            Some(first) => self.address.0 & 0xFF == 1 || is_linked(first.end()),
            None => self.address == Self::BASIC && self.bytes.get(1) == Some(&0),
        }
    }

    /// The program as `LOAD"name",8` leaves it. What is odd about it goes into `warnings`.
    pub fn into_program(mut self, warnings: &mut Vec<String>) -> anyhow::Result<Vec<u8>> {
        let (address, size) = (self.address.0, self.bytes.len());
        ensure!(
            self.is_basic(),
            "it holds no BASIC program, but {size} bytes for address {address}; give it with --tape and load it with ,8,1"
        );
        ensure!(
            size <= Self::LARGEST_PROGRAM,
            "its {size} bytes are more than the {} that LOAD has room for",
            Self::LARGEST_PROGRAM
        );
        if self.address != Self::BASIC {
            warnings.push(format!(
                "it was saved from address {address}, and is moved to {}",
                Self::BASIC.0
            ));
        }
        let end = lines(&self.bytes).last().map_or(0, |line| line.end());
        if self.bytes.get(end + 1) != Some(&0) {
            warnings.push(format!(
                "it is cut short: no end follows its first {end} bytes"
            ));
        }
        relink(&mut self.bytes, Self::BASIC);
        Ok(self.bytes)
    }
}
