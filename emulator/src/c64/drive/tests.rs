use super::*;

const SECOND: u64 = 985_248;

/// A ROM that has `code` at C000, where it starts, and `handler` at C080 for interrupts.
fn rom(code: &[u8], handler: &[u8]) -> [u8; ROM_SIZE] {
    let mut rom = [0; ROM_SIZE];
    rom[..code.len()].copy_from_slice(code);
    rom[0x80..][..handler.len()].copy_from_slice(handler);
    rom[ROM_SIZE - 4..].copy_from_slice(&[0x00, 0xC0, 0x80, 0xC0]);
    rom
}

/// `LDA #value`, `STA address`.
fn store(address: u16, value: u8) -> [u8; 5] {
    let [low, high] = address.to_le_bytes();
    [0xA9, value, 0x8D, low, high]
}

/// Holds a drive that passes over rounds against one that never learns of any, and gives the period.
fn assert_exact(mut lazy: Drive, mut now: u64, seconds: u64) -> u64 {
    let (mut eager, mut period) = (lazy.clone(), 0);
    for (pause, atn) in [
        (seconds * SECOND + 12_345, true),
        (999, false),
        (seconds * SECOND, true),
    ] {
        let end = now + pause;
        while now < end {
            now = end.min(now + 10_000);
            eager.wake();
            eager.catch_up(now);
        }
        lazy.catch_up(now);
        period = lazy.idle.period.unwrap_or(period);
        for drive in [&mut lazy, &mut eager] {
            drive.board.settle();
            drive.board.is_stirred = false;
            drive.board.vias = drive.board.vias.map(|mut via| via.mark());
            drive.sense(
                now,
                Lines {
                    atn,
                    clock: atn,
                    data: false,
                },
            );
        }
        assert!(
            (lazy.cpu, &lazy.board) == (eager.cpu, &eager.board),
            "at {now}"
        );
    }
    period
}

#[test]
fn passing_over_idle_rounds_changes_nothing() {
    // Timer 1 interrupts every 1002 cycles, and the handler counts to 256 over and over.
    let timer = [
        (0x1C02, 4),
        (0x1C0B, 0x40),
        (0x1C04, 0xE8),
        (0x1C05, 3),
        (0x1C0E, 0xC0),
    ];
    let start = timer.map(|(address, value)| store(address, value)).concat();
    let code = [&start[..], &[0x58, 0xEA, 0x4C, 26, 0xC0]].concat();
    let period = assert_exact(
        Drive::new(&rom(&code, &[0xAD, 0x04, 0x1C, 0xE6, 0x10, 0x40])),
        0,
        8,
    );
    assert!(period > 0 && period.is_multiple_of(256 * 1002), "{period}");
}

#[test]
fn a_timer_that_is_only_read_is_part_of_the_period() {
    let code = [&store(0x1C02, 4)[..], &[0xAD, 0x09, 0x18, 0x4C, 5, 0xC0]].concat();
    assert_eq!(
        assert_exact(Drive::new(&rom(&code, &[])), 0, 3),
        7 * 0x10000
    );
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn the_idle_dos_is_passed_over_exactly() {
    let data = std::path::PathBuf::from(std::env::var_os("TVCLAB_TEST_DATA").unwrap());
    let rom = std::fs::read(data.join("c64/roms/dos1541.bin")).unwrap();
    let mut drive = Drive::new(&rom.try_into().unwrap());
    assert!(assert_exact(drive.clone(), 0, 3) > 0);
    // After an error it blinks.
    const BLINKS: usize = 0x26C;
    drive.catch_up(2 * SECOND);
    drive.wake();
    (drive.board.ram[BLINKS], drive.board.ram[BLINKS + 1]) = (1, 8);
    drive.catch_up(200 * SECOND);
    assert!(assert_exact(drive, 200 * SECOND, 40) > 30 * SECOND);
}

#[test]
fn each_side_sees_the_other_in_the_very_cycle() {
    // After 10 cycles of set-up, this copies CLK in to DATA out in rounds of 13.
    let start = [0xA9, 0x1A, 0x8D, 0x02, 0x18, 0xEA, 0xEA];
    let round = [0xAD, 0x00, 0x18, 0x4A, 0x8D, 0x00, 0x18, 0x4C, 7, 0xC0];
    let first = Drive::new(&rom(&[&start[..], &round].concat(), &[]));
    let first_read = first.board.clock + 10 + 4;
    for pulled_at in 30..56 {
        let (mut drive, clock) = (first.clone(), true);
        drive.sense(
            pulled_at,
            Lines {
                clock,
                ..Lines::default()
            },
        );
        let mut reads = (first_read..).step_by(13);
        let written = reads.find(|&read| read > drive.cycle(pulled_at)).unwrap() + 6;
        for now in pulled_at..pulled_at + 30 {
            assert_eq!(drive.pulled(now, false).data, drive.cycle(now) >= written);
        }
    }
}
