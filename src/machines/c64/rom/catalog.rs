//! The ROM set by hash: BASIC, the KERNAL and the character ROM, under MAME's names.

use lab::rom::{Bank, Catalogue, Chip, Set};

use super::parts;
use crate::machines::c64::DEFAULT_VERSION;

pub const BASIC: Bank = Bank {
    offset: 0,
    name: "BASIC",
    origin: 0xA000,
    size: 0x2000,
};

/// The end of BASIC lies in it too.
pub const KERNAL: Bank = Bank {
    offset: 0x2000,
    name: "KERNAL",
    origin: 0xE000,
    size: 0x2000,
};

pub static CATALOGUE: Catalogue = Catalogue {
    sets: &[REVISION_3],
    shape: "BASIC and a KERNAL of 8192 bytes each, apart or joined, and a character ROM of 4096; \
            replacements go by the names basic, kernal and chargen",
    mirrors: &[],
    site: "https://raw.githubusercontent.com/floooh/chips-test/fcec2ee06d0ba12ad9fcdff42ec64f27514e81e9/examples/roms",
    prefix: "c64-",
    is_foreign: |_| false,
};

const REVISION_3: Set = Set {
    version: DEFAULT_VERSION,
    chips: &[
        Chip {
            file_name: "901226-01.u3",
            site_name: "c64_basic.bin",
            size: 8192,
            sha256: "89878cea0a268734696de11c4bae593eaaa506465d2029d619c0e0cbccdfa62d",
            blocks: "14c6bfe164b3cff8b14a05449bdf4128e3c1bff7ddb419a47f140357c8ca6551\
                     cc7f0270628c54f0eda51d8a0e73721a3163e9b1b5a4cbace231d92f4519c30e\
                     095476ed918b5cf185a42ac69cecd737e4ee85340f151a125b4f54cef1060224\
                     45bfba5c0e53cc652065be721f9e4aa9a80f24219791118ea6c737c5eea5a8ba",
        },
        Chip {
            file_name: "901227-03.u4",
            site_name: "c64_kernalv3.bin",
            size: 8192,
            sha256: "83c60d47047d7beab8e5b7bf6f67f80daa088b7a6a27de0d7e016f6484042721",
            blocks: "84b399d8e5ee519740e197ebffe17c9052ea91466b8be348508f0fb2d428a5fc\
                     8f76209ef3619a8cbd846fdc6513e93f826747d8ad49f87d0cb62fd6bde27fe7\
                     82f6661d350c21dba293366ca61238a8ef3485e4a216a676573f34b21a06352d\
                     dd742cd04646646fc490db6a11c4e71ddb99ed4388f911cbc5c45103cbd041c5",
        },
        Chip {
            file_name: "901225-01.u5",
            site_name: "c64_char.bin",
            size: 4096,
            sha256: "fd0d53b8480e86163ac98998976c72cc58d5dd8eb824ed7b829774e74213b420",
            blocks: "f74db6694fd14d000c8361f80b7fd66bd5cad7fbbde312eeb9b5a2d9085909e3\
                     f29fed084fd14d00add597a26c23c02799944a16bde312ee6d92a7f0c7ab7dfc",
        },
    ],
    images: &[
        ("basic", 0..1),
        ("basic.bin", 0..1),
        ("basic.rom", 0..1),
        ("basic_generic.rom", 0..1),
        ("kernal", 1..2),
        ("kernal.bin", 1..2),
        ("kernal.rom", 1..2),
        ("kernal_generic.rom", 1..2),
        ("251913-01.u4", 0..2),
        ("chargen", 2..3),
        ("chargen.bin", 2..3),
        ("chargen_openroms.rom", 2..3),
    ],
    banks: &[BASIC, KERNAL],
    parts: parts::REVISION_3,
};
