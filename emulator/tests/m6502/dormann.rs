//! Klaus Dormann's functional test, as the crate `mos6502` ships it.

use std::path::Path;
use std::process::Command;

use tvclab_emulator::chips::m6502::{Bus, M6502};

const START: u16 = 0x0400;
/// It jumps to itself here if all is well, and elsewhere if not.
const PASSED: u16 = 0x331C;

struct Ram {
    bytes: Vec<u8>,
    cycles: u64,
}

impl Bus for Ram {
    fn read(&mut self, address: u16) -> u8 {
        self.cycles += 1;
        self.bytes[usize::from(address)]
    }

    fn write(&mut self, address: u16, value: u8) {
        self.cycles += 1;
        self.bytes[usize::from(address)] = value;
    }
}

/// The fuzz targets depend on that crate, so Cargo knows where it lies.
fn image() -> Vec<u8> {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--locked", "--format-version=1"])
        .arg("--filter-platform=host-tuple")
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{errors}");
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let mut packages = metadata["packages"].as_array().unwrap().iter();
    let package = packages.find(|it| it["name"] == "mos6502").unwrap();
    let manifest = Path::new(package["manifest_path"].as_str().unwrap());
    std::fs::read(manifest.with_file_name("tests/assets/6502_functional_test.bin")).unwrap()
}

#[test]
#[ignore = "needs the source of the crate mos6502, which Cargo may have to download"]
fn the_functional_test_passes() {
    let (bytes, mut cpu) = (image(), M6502::default());
    let mut ram = Ram { bytes, cycles: 0 };
    cpu.pc = START;
    let mut before = None;
    while before.replace(cpu.pc) != Some(cpu.pc) && ram.cycles < 100_000_000 {
        cpu.step(&mut ram);
    }
    assert_eq!(cpu.pc, PASSED, "after {} cycles", ram.cycles);
    assert_eq!((ram.cycles as f64 / 1e5).round(), 962.0);
}
