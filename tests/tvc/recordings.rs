//! Recordings as recorders and old tapes leave them.

use std::fs;
use std::io::{Seek, SeekFrom, Write};

use crate::support::{assert_mentions, data, said, tvclab};
use tempfile::tempdir;
use tvclab::scenario::TapeFile;
use tvclab::tvc::formats::{cas, listing, tape, wav};

fn program(name: &str) -> TapeFile {
    let text = format!("10 PRINT \"{name}\"");
    let program = listing::read(text.as_bytes(), None).unwrap().program;
    tape::from_cas(name.into(), &program.to_cas()).unwrap()
}

/// The signal of `files` with short leaders and pauses.
fn signal(files: &[TapeFile]) -> tape::Signal {
    let whole = tape::encode(files).unwrap().pulses;
    let runs = whole.chunk_by(|a, b| a == b).flat_map(|run| match run[0] {
        731 => &run[..run.len().min(600)],
        _ => run,
    });
    let pulses = runs.map(|&pulse| pulse.min(tape::Signal::RATE / 20));
    tape::Signal {
        pulses: pulses.collect(),
    }
}

fn samples(signal: &tape::Signal) -> Vec<f64> {
    let file = wav::write_signal(signal);
    let samples = hound::WavReader::new(&file[..])
        .unwrap()
        .into_samples::<i16>();
    samples.map(|it| f64::from(it.unwrap()) / 32768.0).collect()
}

/// A WAV at 44.1 kHz with these `chunks` before its samples, and a `length` that may be wrong.
fn riff(coding: u16, bits: u16, chunks: &[u8], length: u32, samples: &[u8]) -> Vec<u8> {
    let words = [coding, 1, 44100, 0, 0, 0, bits.div_ceil(8), bits];
    let format = words.map(u16::to_le_bytes).concat();
    let length = length.to_le_bytes();
    [
        b"RIFF",
        &length[..],
        b"WAVEfmt \x10\0\0\0",
        &format,
        chunks,
        b"data",
        &length,
        samples,
    ]
    .concat()
}

fn heard(file: &[u8]) -> Vec<TapeFile> {
    tape::decode(&wav::read_signal(file).unwrap()).unwrap()
}

#[test]
fn every_kind_of_wav_gives_the_same_files() {
    let files = [program("ONE")];
    let sound = samples(&signal(&files));
    let bytes = Vec::from_iter(sound.iter().map(|it| (128.0 + it * 127.0) as u8));
    let floats = Vec::from_iter(sound.iter().flat_map(|it| it.to_le_bytes()));
    let packed = |eight: &[f64]| {
        eight
            .iter()
            .fold(0, |byte, &it| byte << 1 | u8::from(it > 0.0))
    };
    let bits = Vec::from_iter(sound.chunks(8).map(packed));
    let mu_law = |it: &f64| {
        let size = (1.0 + 255.0 * it.abs()).log(256.0) * 127.0;
        !(size as u8 | u8::from(*it < 0.0) << 7)
    };
    let mu_law = Vec::from_iter(sound.iter().map(mu_law));
    let mut rf64 = riff(1, 8, b"ds64\x02\0\0\0ab", u32::MAX, &bytes);
    rf64[..4].copy_from_slice(b"RF64");
    let length = bytes.len() as u32;
    for (name, file) in [
        (
            "odd chunk",
            riff(1, 8, b"LIST\x05\0\0\0INFOx\0", length, &bytes),
        ),
        (
            "unpadded chunk",
            riff(1, 8, b"LIST\x05\0\0\0INFOx", length, &bytes),
        ),
        ("no length", riff(1, 8, b"", 0, &bytes)),
        ("stale length", riff(1, 8, b"", 4096, &bytes)),
        ("piped", riff(1, 8, b"", u32::MAX, &bytes)),
        ("doubles", riff(3, 64, b"", 8 * length, &floats)),
        ("one bit", riff(1, 1, b"", length / 8, &bits)),
        ("mu-law", riff(7, 8, b"", length, &mu_law)),
        ("RF64", rf64),
    ] {
        let signal = wav::read_signal(&file).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!(tape::decode(&signal).as_deref(), Ok(&files[..]), "{name}");
    }
}

#[test]
fn hiss_and_hum_are_filtered_out() {
    let mut random = fastrand::Rng::with_seed(1);
    let data = (0..2000).map(|_| random.u8(..)).collect();
    let files = [TapeFile {
        data,
        ..program("NOISY")
    }];
    // The hiss is 7 dB below the signal, and the hum louder than it.
    let noisy = (0..).zip(samples(&signal(&files))).map(|(nth, sample)| {
        let hiss = (0..3).map(|_| random.f64() - 0.5).sum::<f64>() * 0.65;
        let hum = (f64::from(nth) / 140.0).sin() * 1.5;
        ((sample + hiss + hum) * 9000.0) as i16
    });
    assert_eq!(heard(&wav::write_sound(noisy)), files);
}

#[test]
fn flac_and_mp3_are_read() {
    for file in [
        &include_bytes!("../../corpus/tvc/seeds/sound/tape.flac")[..],
        include_bytes!("../../corpus/tvc/seeds/sound/tape.mp3"),
    ] {
        assert_eq!(heard(file), [program("A")]);
        let text = said(tvclab().args(["run", "-"]).write_stdin(file), 0);
        assert_eq!(text, "A\nok\n");
    }
}

#[test]
fn damage_anywhere_costs_one_file() {
    let files = ["ONE", "TWO", "SIX"].map(program);
    let whole = signal(&files).pulses;
    let third = whole.len() / 3;
    for at in (third + 600..2 * third - 20).step_by(37) {
        let mut pulses = whole.clone();
        pulses[at..][..6].fill(5000);
        let side = tape::listen(&mut pulses.into_iter());
        let good = side.files.iter().filter(|file| file.bytes.is_ok());
        let good = Vec::from_iter(good.map(|file| &file.name[..]));
        assert_eq!(
            (good[0], good[good.len() - 1]),
            ("ONE.CAS", "SIX.CAS"),
            "{at}"
        );
        assert_eq!(side.files.len(), 3, "{at}");
    }
}

#[test]
fn a_side_that_ends_in_its_last_file_gives_the_others() {
    let mut side = signal(&["ONE", "TWO"].map(program));
    side.pulses.truncate(side.pulses.len() - 100);
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("s.wav"), wav::write_signal(&side)).unwrap();
    let say =
        |line: &str, status| said(tvclab().current_dir(&folder).args(line.split(' ')), status);
    assert_mentions(
        &say("run s.wav/ONE", 0),
        &["ONE\nok\n", "TWO.CAS", "damaged"],
    );
    assert_mentions(&say("run s.wav/TWO", 2), &["damaged at", "breaks off"]);
    assert_mentions(
        &say("convert s.wav", 0),
        &["156  ONE.CAS", "damaged  TWO.CAS"],
    );
    assert_mentions(
        &say("convert s.wav --blocks", 0),
        &[
            "100%",
            "data of ONE: good",
            "data of TWO: the signal breaks off",
        ],
    );
    assert_mentions(
        &say("diff s.wav --on=oracle --on=oracle", 2),
        &["1 agree", "1 unreadable"],
    );
    say("convert s.wav out", 2);
    assert!(folder.path().join("out/ONE.CAS").exists());
    assert_mentions(
        &say("convert s.wav/ONE one.flac", 2),
        &["cannot be written"],
    );
}

#[test]
fn a_long_recording_is_read_to_its_end_and_never_replaced_by_sound() {
    // Sparse, and larger than any file that is read whole.
    const SILENCE: i64 = 520 << 20;

    let folder = tempdir().unwrap();
    let path = folder.path().join("long.wav");
    let mut file = fs::File::create(&path).unwrap();
    file.write_all(&riff(3, 64, b"", 0, b"")).unwrap();
    file.seek(SeekFrom::Current(SILENCE)).unwrap();
    let sound = samples(&signal(&[program("LATE")]));
    let bytes = Vec::from_iter(sound.iter().flat_map(|it| it.to_le_bytes()));
    file.write_all(&bytes).unwrap();
    let refusal = said(tvclab().args(["run", "-e", "CLS", "--sound"]).arg(&path), 2);
    assert_mentions(&refusal, &["it is a tape recording"]);
}

#[test]
fn a_tape_image_may_have_overfull_sectors() {
    let crc = |bytes: &[u8]| {
        let bits = bytes
            .iter()
            .flat_map(|byte| (0..8).map(move |bit| u16::from(byte >> bit & 1)));
        bits.fold(0u16, |crc, bit| (crc << 1) ^ (((crc >> 15) ^ bit) * 0x1021))
    };
    let checked = |bytes: Vec<u8>| [&bytes[..], &crc(&bytes).to_le_bytes()].concat();
    let payload = Vec::from_iter((0..300).map(|nth| nth as u8));
    for full in [256, 257] {
        let header = [
            &b"\x6A\xFF\x11\0\x01\0\x12\x01A\0\x01\x2C\x01"[..],
            &[0; 13],
        ]
        .concat();
        let first = [b"\x6A\0\x11\0\x02\x01\0", &payload[..full], &[0]].concat();
        let last = [&[2, (300 - full) as u8], &payload[full..], &[0xFF]].concat();
        let image = [
            b"TTP0\0".to_vec(),
            checked(header),
            vec![0],
            checked(first),
            checked(last),
        ];
        let side = tape::read_ttp(&image.concat());
        let read = cas::read(side.files[0].bytes.as_ref().unwrap()).unwrap();
        assert_eq!(read.payload, payload, "{full}");
    }
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn the_reported_recordings_give_what_the_clean_one_does() {
    let of = |name: &str| heard(&fs::read(data(&format!("faults/{name}.wav"))).unwrap());
    for name in [
        "odd-chunk",
        "float64",
        "length-ffffffff",
        "length-0",
        "one-bit",
        "hiss",
    ] {
        assert_eq!(of(name), of("clean"), "{name}");
    }
    assert_eq!(
        said(tvclab().arg("run").arg(data("faults/game.ttp")), 0),
        "A\nok\n"
    );
}
