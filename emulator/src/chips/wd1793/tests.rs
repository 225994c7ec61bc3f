use super::*;

const TRACK: u8 = 1;
const SECTOR: u8 = 2;
const DATA: u8 = 3;

/// A controller and a drive, worked by a program that polls every 8 µs.
struct Bench {
    chip: Wd1793,
    drive: Option<Drive>,
    now: Microseconds,
}

impl Bench {
    /// Cylinders 0 and 5 have nine sectors, each filled with its number.
    fn new() -> Self {
        let mut disk = Disk::blank();
        for track in [0, 5] {
            let sector = |sector| {
                let label = Label {
                    track,
                    side: 0,
                    sector,
                    size: 2,
                };
                (label, vec![sector; 512])
            };
            *disk.track_mut(track, 0).unwrap() = Track::of((1..=9).map(sector).collect());
        }
        let mut drive = Drive::default();
        drive.disk = Some(disk);
        Self {
            chip: Wd1793::default(),
            drive: Some(drive),
            now: 0,
        }
    }

    fn with<T>(&mut self, work: impl FnOnce(&mut Wd1793, Microseconds, &mut Cable) -> T) -> T {
        let mut cable = Cable {
            drive: self.drive.as_mut(),
            side: 0,
            is_double_density: true,
        };
        work(&mut self.chip, self.now, &mut cable)
    }

    fn set(&mut self, register: u8, value: u8) {
        self.with(|chip, now, cable| chip.write(now, cable, register, value));
    }

    fn get(&mut self, register: u8) -> u8 {
        self.with(|chip, now, cable| chip.read(now, cable, register))
    }

    /// The status after `command`, without the index bit, and its milliseconds.
    fn run(&mut self, command: u8, mut serve: impl FnMut(&mut Self)) -> (u8, u64) {
        let start = self.now;
        self.set(0, command);
        while !self.chip.has_ended {
            self.now += 8;
            self.with(|chip, now, cable| chip.catch_up(now, cable));
            if self.chip.wants_data {
                serve(self);
            }
        }
        (self.get(0) & !INDEX, (self.now - start) / 1000)
    }

    fn reading(&mut self, command: u8) -> (u8, Vec<u8>) {
        let mut bytes = Vec::new();
        let (status, _) = self.run(command, |bench| bytes.push(bench.get(DATA)));
        (status, bytes)
    }

    fn writing(&mut self, command: u8, bytes: &[u8]) -> u8 {
        let mut bytes = bytes.iter().copied();
        let give = |bench: &mut Self| bench.set(DATA, bytes.next().unwrap_or(0x4E));
        self.run(command, give).0
    }
}

#[test]
fn the_head_steps_at_the_chosen_rate() {
    let mut bench = Bench::new();
    bench.set(DATA, 4);
    assert_eq!(bench.run(0x13, |_| ()), (0, 4 * 30));
    assert_eq!(bench.run(0x58, |_| ()), (HEAD_LOADED, 6));
    assert_eq!(bench.get(TRACK), 5);
    assert_eq!(bench.reading(0xC0).1[..2], [5, 0]);
    assert_eq!(bench.run(0x01, |_| ()), (TRACK_ZERO, 5 * 12));
    bench.drive = None;
    assert_eq!(bench.run(0x00, |_| ()), (NOT_READY | NOT_FOUND, 255 * 6));
}

#[test]
fn a_verified_seek_needs_a_label_of_that_track() {
    let mut bench = Bench::new();
    for (track, fault) in [(5, 0), (6, NOT_FOUND)] {
        bench.set(DATA, track);
        assert_eq!(bench.run(0x1C, |_| ()).0, HEAD_LOADED | fault);
    }
}

#[test]
fn a_sector_is_found_by_track_side_and_number() {
    let mut bench = Bench::new();
    bench.set(SECTOR, 8);
    assert_eq!(bench.reading(0x82), (0, vec![8; 512]));
    assert_eq!(bench.reading(0x8A), (NOT_FOUND, vec![]), "side 1");
    assert_eq!(
        bench.reading(0x90),
        (NOT_FOUND, [[8; 512], [9; 512]].concat())
    );
    bench.set(SECTOR, 1);
    bench.set(TRACK, 1);
    assert_eq!(bench.run(0x80, |_| ()), (NOT_FOUND, 1000));
}

#[test]
fn an_address_comes_with_its_crc() {
    let read = Bench::new().reading(0xC0);
    assert_eq!(read, (0, vec![0, 0, 1, 2, 0xCA, 0x6F]));
}

#[test]
fn what_is_written_is_read_back_unless_the_disk_is_protected() {
    let (mut bench, bytes) = (Bench::new(), Vec::from_iter((0..=255).cycle().take(512)));
    bench.set(SECTOR, 3);
    assert_eq!(bench.writing(0xA1, &bytes), 0);
    let disk = bench.drive.as_mut().unwrap().disk.as_mut().unwrap();
    disk.is_protected = true;
    assert_eq!(bench.writing(0xA0, &[]), PROTECTED);
    assert_eq!(bench.reading(0x80), (DELETED, bytes));
}

#[test]
fn bytes_that_are_not_moved_in_time_are_lost() {
    let mut bench = Bench::new();
    bench.set(SECTOR, 1);
    assert_eq!(bench.run(0x80, |_| ()).0, LOST_DATA);
    assert_eq!(bench.run(0xA0, |_| ()).0, LOST_DATA);
    assert_eq!(
        bench.reading(0x80),
        (0, vec![1; 512]),
        "nothing was written"
    );
}

#[test]
fn a_track_is_formatted_and_read_whole() {
    let field = |mark, bytes: &[u8]| {
        [
            &[0x4E; 22][..],
            &[0; 12],
            &[0xF5; 3],
            &[mark],
            bytes,
            &[0xF7],
        ]
        .concat()
    };
    let given = [field(0xFE, &[0, 0, 77, 0]), field(0xFB, &[0xE5; 128])].concat();
    let mut bench = Bench::new();
    assert_eq!(bench.writing(0xF0, &given), 0);
    bench.set(SECTOR, 77);
    assert_eq!(bench.reading(0x80), (0, vec![0xE5; 128]));
    bench.set(SECTOR, 1);
    assert_eq!(bench.reading(0x80).0, NOT_FOUND);
    let (status, whole) = bench.reading(0xE0);
    assert_eq!((status, whole.len()), (0, 6250));
    assert_eq!(whole[34..42], [0xA1, 0xA1, 0xA1, 0xFE, 0, 0, 77, 0]);
    assert_eq!(whole[81..83], [0xFB, 0xE5]);
}

#[test]
fn only_force_interrupt_is_heard_during_a_command() {
    let mut bench = Bench::new();
    bench.set(0, 0x80);
    bench.set(0, 0x00);
    bench.now += 100_000;
    assert_eq!(bench.get(0), BUSY);
    bench.set(0, 0xD0);
    assert_eq!((bench.chip.has_ended, bench.get(0)), (false, 0));
    bench.set(0, 0xD8);
    assert_eq!((bench.chip.has_ended, bench.get(0)), (true, TRACK_ZERO));
}
