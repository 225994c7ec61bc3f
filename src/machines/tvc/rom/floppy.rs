//! The ROMs of the floppy card. They are told by their whole hashes alone, since a bad dump and the
//! cartridge have many blocks in common with them.

use lab::drive::{BadDump, DriveRoms};
use lab::rom::{Catalogue, Chip, Set};

const SIZE: usize = 0x4000;
const REPEATS: &str = "half of every 4 KiB repeats the other half";

pub(crate) static FLOPPY: DriveRoms = DriveRoms {
    title: "floppy card",
    catalogue: Catalogue {
        sets: &[
            set("vt-dos-1.2", &[VT_DOS_1_2]),
            set("vt-dos-1.1", &[VT_DOS_1_1]),
            set("vt-dos-1.2d", &[VT_DOS_1_2D]),
            set("upm", &[UPM]),
        ],
        shape: "one chip of 16384 bytes",
        mirrors: &[],
        site: super::catalog::JSTVC.folder,
        prefix: "",
        is_foreign: |_| false,
    },
    usual: &["vt-dos-1.2", "vt-dos-1.1", "vt-dos-1.2d"],
    bad: &[
        BadDump {
            of: "the floppy card's VT-DOS 1.2",
            fault: REPEATS,
            sha256: "942fc94c74834f5fd1a2e812b2ac2e147d208b7df6b9dee1fd55d611316d78ce",
        },
        BadDump {
            of: "the VT-DOS 1.2 cartridge",
            fault: REPEATS,
            sha256: "acf374cee52768d4ca11f471c385b47ce8ee5164520fa4a508d63b468d08ec87",
        },
    ],
};

/// MAME lists it as 1.1, and the bad dump as 1.2.
const VT_DOS_1_2: Chip = chip(
    ["d_tvcdos.128", "D_TVCDOS.128"],
    "71dabc8176813938a6b83aeb2ca0f7fb9aee78dc2375a1e106aaa432f73ef6fa",
);
const VT_DOS_1_1: Chip = chip(
    ["hbf.rom", "VT-DOS11-DISK.ROM"],
    "4ab345609578d3ffb8cb3b2777c952cad20f95d2682e15dfbb8e3fe189133241",
);
/// ep128emu's, which takes more media bytes and longer tracks.
const VT_DOS_1_2D: Chip = chip(
    ["tvc_dos12d.rom", "tvc_dos12d.rom"],
    "eb61023d15285c9bf35f7aefe87affa9e04c11bc13be6a7ec88813a93d79a63a",
);
const UPM: Chip = chip(
    ["d_tvcupm.128", "UPM-DISK.ROM"],
    "382248bf58f849638e03c40ad58b6afd8490ff95fc6563af046eb7e33d12cdbf",
);

const fn set(version: &'static str, chips: &'static [Chip]) -> Set {
    Set {
        version,
        chips,
        images: &[],
        banks: &[],
        parts: &[],
    }
}

const fn chip([file_name, site_name]: [&'static str; 2], sha256: &'static str) -> Chip {
    Chip {
        file_name,
        site_name,
        size: SIZE,
        sha256,
        blocks: "",
    }
}

/// Whether a card's ROM is that of a floppy card: no other card has so large a one.
pub(crate) fn is_floppy_rom(image: &[u8]) -> bool {
    image.len() == SIZE && image.starts_with(b"MOPS")
}
