//! All that the lab knows of each ROM version: a row a version.

use lab::rom::{Area, Bank as Layout, Catalogue, Chip, Heading, Mirror, Set, code, table};

use super::landmarks::{Landmark::*, Place, ext, sys};
use super::{Bank, Landmark, TapeCall};
use crate::machines::tvc::formats::CARTRIDGE_MAGIC;

pub(crate) static CATALOGUE: Catalogue = Catalogue {
    sets: &[V2_2, V2_1, V1_2, V1_2_RU],
    shape: "three chips of 8192 bytes, apart or joined",
    mirrors: &[JSTVC, YATE],
    site: "https://tvc.homeserver.hu/cas/odor/",
    prefix: "",
    is_foreign: |bytes| bytes.starts_with(CARTRIDGE_MAGIC),
};

pub(super) const JSTVC: Mirror = Mirror {
    folder: "https://raw.githubusercontent.com/teki/jstvc/772c965149de88c02ccd8fe95c370ae47f382aad/roms/",
    files: &[
        ("TVC22_D6.64K", &["tvc22_d6.64k"]),
        ("TVC22_D4.64K", &["tvc22_d4.64k"]),
        ("TVC22_D7.64K", &["tvc22_d7.64k"]),
        ("TVC12_D4.64K", &["tvc12_d4.64k"]),
        ("TVC12_D3.64K", &["tvc12_d3.64k"]),
        ("TVC12_D7.64K", &["tvc12_d7.64k"]),
    ],
};

const YATE: Mirror = Mirror {
    folder: "https://raw.githubusercontent.com/hightower70/YATE/8d9eff4db9b0ea8a6aa3ede574f2fc99a1b84e39/Resources/",
    files: &[("rom_2_1.bin", &["tvc21_d6.64k", "tvc21_d4.64k"])],
};

/// The bytes in one EPROM. A set has the low and high halves of SYS, and EXT.
const CHIP_SIZE: usize = 0x2000;
const SYS: Layout = Bank::Sys.layout();
const EXT: Layout = Bank::Ext.layout();

const BASIC: Area = Area::BASIC;
const VIDEO: Area = area(1, "video driver", true);
const EDITOR: Area = area(2, "editor", false);
const DEVICES: Area = area(3, "devices", false);
const KERNEL: Area = area(4, "kernel", false);

const fn area(rank: u8, name: &'static str, is_mutated: bool) -> Area {
    Area {
        rank,
        name,
        is_mutated,
    }
}

/// Where a version can be watched. Empty if that was never established.
pub(super) fn landmarks(version: &str) -> &'static [(Landmark, Place)] {
    match version {
        "2.2" => LANDMARKS_2_2,
        "2.1" => LANDMARKS_2_1,
        "1.2" | "1.2ru" => LANDMARKS_1_2,
        _ => &[],
    }
}

const V2_2: Set = Set {
    version: "2.2",
    chips: &[
        Chip {
            file_name: "tvc22_d6.64k",
            site_name: "TVC22.D6",
            size: CHIP_SIZE,
            sha256: "35b4d790fe6ac8979366d852ec9f4928b9ea837e78dc53d54d545576cf579040",
            blocks: "\
                503904eb8bec54b80b24c81ea7156d8df561273c6866756886d6379c66d22c18\
                d928d770f40c7b7f77023d916e8dbd2cc6453a590a2b0939ba6cc2b5beff834f\
                6ff50ebf64d49582289b43d73bdaa8df832dab5f0b105ad238d14501133db0aa\
                cc67c4972b0c6a1447188b51ec20b9b5edd9a7c0f13cfb9bcd76ee4faf4b2af2",
        },
        Chip {
            file_name: "tvc22_d4.64k",
            site_name: "TVC22.D4",
            size: CHIP_SIZE,
            sha256: "575e49bf7994a68f9b8a7d041d2b4140ed0324bdc3ec8e0ece313ab65542f895",
            blocks: "\
                1fc12325423ba90c29a0c29d86bd7021e5e0cf3a691e73713b125b61af32ab9c\
                a14265462d1056b1fc03eb38709bfa9a5bfa1bd4ec0ac434e5572ac2a1d1af8f\
                c56a8971ad1aef1719b0627c28876132879b7767286e40387095ffdc94e0a730\
                3d21a057225c8f5ec0f5a5091c8a381abda2cc8a47f1a03f617e4349b9d82c5a",
        },
        EXT_2,
    ],
    images: &[("tvc22_sys.rom", 0..2), ("tvc22_ext.rom", 2..3)],
    banks: &[SYS, EXT],
    parts: PARTS_2_2,
};

const V2_1: Set = Set {
    version: "2.1",
    chips: &[
        Chip {
            file_name: "tvc21_d6.64k",
            site_name: "TVC21.020",
            size: CHIP_SIZE,
            sha256: "23c4627a7994ab960e197866ad9a73ec21aac44f437e4256e2ccf5d4bdf31fdf",
            blocks: "\
                05e030cb8bec54b80b24470ba7156d8df561273c6866756886d6379c66d22c18\
                d928d770f40c7b7f77023d916e8dbd2cc6453a590a2b0939ba6cc2b50ee03e53\
                a3c5ea7cff941694d3b733b5d742a8df832dab5f54255ad220f386a1aa71b0aa\
                cc67c21b3d3ba5546f98a9cad2ce77f161acccda0b37d5957d337857c7f85cc6",
        },
        Chip {
            file_name: "tvc21_d4.64k",
            site_name: "TVC21.021",
            size: CHIP_SIZE,
            sha256: "93fbf611f4228a3cfee7f9e266396062eb6595ec86a040c0bb55ed8fc44a5d08",
            blocks: "\
                b10b7e4eac23da7fabaea166edddd2f57fe79a3fdc39b85fb62bdedb3af50941\
                5d88441e4d5a3e622af92fa959d49fd8ebb21f817ea0630b4322387dc6b8060b\
                753baa5d79263a55018c53bb086db9cfce3f6cd7f175bfc66f7c0e77d159efb3\
                b10b86cd93eba109ac09459ed63a7830786078d0e25f28e7b7e73d06a2431242",
        },
        EXT_2,
    ],
    images: &[("tvc21_sys.rom", 0..2), ("tvc21_ext.rom", 2..3)],
    banks: &[SYS, EXT],
    parts: UNMAPPED,
};

const V1_2: Set = Set {
    version: "1.2",
    chips: &[
        Chip {
            file_name: "tvc12_d4.64k",
            site_name: "TVC12.024",
            size: CHIP_SIZE,
            sha256: "7cd5b506cc8948ac75a1389f28fb933beb30f6601f09375a57328bb9826be263",
            blocks: "\
                3965e904f9826ce462bc96670583b1e3582ddb19c85902967a54967e9a7a9045\
                29699cc6108266efc1778fc3a16200181182a9bd922f093cc43bbe3db9b14530\
                9beb0a6da43797a139e9d24543aab7d4f05e38b673bdb81a2a68b646c1685f6f\
                384052a2a0516d72b72d1a74f049f68e5967da936758cc31950e815f24767cf8",
        },
        Chip {
            file_name: "tvc12_d3.64k",
            site_name: "TVC12.025",
            size: CHIP_SIZE,
            sha256: "34c862ee57a2d66cc959d48cad35f037de9c69d500270637839397fc9892824e",
            blocks: "\
                b3db50084039a1cb2d9dcc94d4ba2c2183b5e9490a30f42e638aadc37a89b299\
                62c305595cd7a7accf07697daa12f628aa1b92e37865de9466cb49fb79287c54\
                181469d26900bc3c78e2ffd7181fe9c71a22929f937c3268a15db130ca9e2cdc\
                08d606c7be8081b65cd0bc7f6d3221d99755c6eb639ba3be62e3cffe7c78f169",
        },
        Chip {
            file_name: "tvc12_d7.64k",
            site_name: "TVC12.026",
            size: CHIP_SIZE,
            sha256: "844ea12e20a8a281cceb097aa78b643bbc07ab2b033972b443e823b4d944f9af",
            blocks: "\
                ----------------------------------------------------------------\
                ----------------------------------------------------------------\
                0fc967bec4d1be4eeb131c47e49a459d71d2adedb200f5110b1f9365b8766b92\
                0d1041d6bc4129a9f4e71d94de1730b084831722a36208d0f0f284b88a14c449",
        },
    ],
    images: &[("tvc12_sys.rom", 0..2), ("tvc12_ext.rom", 2..3)],
    banks: &[SYS, EXT],
    parts: UNMAPPED,
};

const V1_2_RU: Set = Set {
    version: "1.2ru",
    chips: &[
        Chip {
            file_name: "tvcru_d6.bin",
            site_name: "tvcru_d6.bin",
            size: CHIP_SIZE,
            sha256: "74a91ec680240dbdaf8f3e1c78c10008a74224796184e139e5d02323ec1c655b",
            blocks: "\
                3965e904f9826ce462bc96670583b1e3582ddb19c8592e037a54967e9a7a9045\
                29699cc6108266efc1778fc3a16200181182a9bd922f093cc43bbe3db9b1c756\
                9beb0a6da43797a139e9d24543aab7d4f05e38b673bdb81a9a79b646750b15a1\
                0c24a080a0516d72b72d1a74f049f68e5967da936758cc31950e815f24767cf8",
        },
        Chip {
            file_name: "tvcru_d4.bin",
            site_name: "tvcru_d4.bin",
            size: CHIP_SIZE,
            sha256: "7a872b9caa999d3e5ae630533ce24f2035457ae2e2eb5da6859fbeb4aff806e0",
            blocks: "\
                b3db50084039a1cb2d9dcc94d4ba2c2183b5e9490a30f42e638aadc37a89b299\
                62c305595cd7a7accf07697daa12f628aa1b92e37865de9466cb49fb79287c54\
                181469d26900bc3c78e2ffd7181fe9c71a22929f937c3268a15db130ca9e2cdc\
                08d606c7be8081b65cd0bc7f3240c8419755c6eb639ba3be62e3cffe7c78f169",
        },
        Chip {
            file_name: "tvcru_d7.bin",
            site_name: "tvcru_d7.bin",
            size: CHIP_SIZE,
            sha256: "58d487547b46b744ab67e68b18b77855f29b71987302e095371ccda472c0b277",
            blocks: "\
                4d6de99cfaf3d38b451a8211----b10fb8edfa3718ab--------------------\
                ----------------------------------------------------------------\
                205467bec4d1be4eeb131c47e49a459d71d2aded2bfcf5110b1f9365b8766b92\
                0d1041d6bc4129a9f4e71d94de1730b084831722a36208d0f0f284b88a14c449",
        },
    ],
    images: &[("rom_1_2_ru.bin", 0..2), ("ext_1_2_ru.bin", 2..3)],
    banks: &[SYS, EXT],
    parts: UNMAPPED,
};

const EXT_2: Chip = Chip {
    file_name: "tvc22_d7.64k",
    site_name: "TVC22.D7",
    size: CHIP_SIZE,
    sha256: "d35394333f2da0d5d597483d4c4af06b2492a74d0451b58ce3dad48bb5fdcfab",
    blocks: "\
        0d12a5c6bbeb5e50aaf3f3e3644e6a5b8e09421c60a92a2c2d4c366be5e90c5e\
        a28eeba3396dd659275f2e63b2c483ab21e298ab0b6f50750eb421a170268bf2\
        2f483cc0fd895943007e64464fcb5f6ec736b41fb1144fec5bced972e12a1bc4\
        e9908df3380a230397eb2c1bd65609580a1bd400305c1f6639dcd593c008851c",
};

const LANDMARKS_2_2: &[(Landmark, Place)] = &landmarks_2(sys(0xF9D6), sys(0xE015));
const LANDMARKS_2_1: &[(Landmark, Place)] = &landmarks_2(sys(0xF9D5), sys(0xE014));

/// The versions of BASIC 2 differ in two places.
const fn landmarks_2(error: Place, randomize: Place) -> [(Landmark, Place); 16] {
    [
        (Logo, sys(0xCF87)),
        (CommandRead, sys(0xD03B)),
        (Statement, sys(0xD0E1)),
        (Error, error),
        (Randomize, randomize),
        (KeyPoll, sys(0xCA84)),
        (KeyWait, sys(0xCAA3)),
        (CursorOn, ext(0xEB2C)),
        (CursorOff, ext(0xEB48)),
        (Print, ext(0xEC1A)),
        (Tone, ext(0xFF7B)),
        (Tape(TapeCall::Open), ext(0xE421)),
        (Tape(TapeCall::Close), ext(0xE579)),
        (Tape(TapeCall::Character), ext(0xE5B4)),
        (Tape(TapeCall::Block), ext(0xE651)),
        (Tape(TapeCall::Verify), ext(0xE626)),
    ]
}

const LANDMARKS_1_2: &[(Landmark, Place)] = &[
    (Logo, sys(0xDA70)),
    (CommandRead, sys(0xDB06)),
    (Statement, sys(0xDB81)),
    (Error, sys(0xFD5C)),
    (Stop, sys(0xFFA4)),
    (Randomize, sys(0xE6D2)),
    (KeyPoll, sys(0xD612)),
    (KeyWait, sys(0xD61B)),
    (CursorOn, sys(0xD094)),
    (CursorOff, sys(0xD0A6)),
    (Print, sys(0xD0B7)),
    (Tone, sys(0xD96E)),
    (Tape(TapeCall::Open), ext(0xF3FA)),
    (Tape(TapeCall::Close), ext(0xF558)),
    (Tape(TapeCall::Character), ext(0xF593)),
    (Tape(TapeCall::Block), ext(0xF630)),
    (Tape(TapeCall::Verify), ext(0xF605)),
];

const UNMAPPED: &[Heading] = &[
    code(SYS.at(0xC000), Area::UNMAPPED, "SYS"),
    code(EXT.at(0xE000), Area::UNMAPPED, "EXT"),
];

#[rustfmt::skip]
const PARTS_2_2: &[Heading] = &[
    table(SYS.at(0xC000), KERNEL, "entry and copyright notice"),
    table(SYS.at(0xC023), BASIC, "addresses of statements and routines"),
    table(SYS.at(0xC0E9), BASIC, "constants"),
    code(SYS.at(0xC201), KERNEL, "reset and memory test"),
    code(SYS.at(0xC372), KERNEL, "system calls and interrupts"),
    code(SYS.at(0xC4B4), KERNEL, "functions and block transfers"),
    table(SYS.at(0xC574), VIDEO, "font"),
    code(SYS.at(0xC8D4), KERNEL, "making the definable characters"),
    table(SYS.at(0xC927), VIDEO, "definable characters"),
    code(SYS.at(0xC9EA), KERNEL, "entries of the video driver and the editor"),
    code(SYS.at(0xCA2F), DEVICES, "keyboard"),
    table(SYS.at(0xCD28), DEVICES, "codes of the keys"),
    code(SYS.at(0xCE68), DEVICES, "printer, entries of sound and cassette"),
    code(SYS.at(0xCEC2), BASIC, "start-up and logo"),
    table(SYS.at(0xCFA3), BASIC, "sign-on"),
    code(SYS.at(0xCFF2), BASIC, "command loop and statement dispatch"),
    table(SYS.at(0xD15C), BASIC, "name of the machine"),
    code(SYS.at(0xD176), BASIC, "tokenizer and line entry"),
    code(SYS.at(0xD2F6), BASIC, "AUTO and RENUMBER"),
    code(SYS.at(0xD614), BASIC, "CONTINUE, LIST, DELETE, NEW, RUN, TRACE"),
    table(SYS.at(0xD73A), BASIC, "keywords"),
    code(SYS.at(0xD8E8), BASIC, "DATA, CLS, DEF, DIM, ELSE, END"),
    code(SYS.at(0xDA21), BASIC, "EXCEPTION, EXT, FKEY, FOR"),
    code(SYS.at(0xDB14), BASIC, "INPUT and READ"),
    code(SYS.at(0xDC55), BASIC, "IF, ON, GOSUB, GOTO"),
    code(SYS.at(0xDD23), BASIC, "LET, LOMEM, NEXT, OUT, POKE"),
    code(SYS.at(0xDEC5), BASIC, "PRINT"),
    code(SYS.at(0xE010), BASIC, "RANDOMIZE, RESTORE, RETURN, STOP"),
    code(SYS.at(0xE074), BASIC, "GRAPHICS, PLOT and its figures"),
    code(SYS.at(0xE332), BASIC, "SET and SOUND"),
    code(SYS.at(0xE437), BASIC, "files: OPEN, CLOSE, GET, LOAD, SAVE, VERIFY"),
    code(SYS.at(0xE5F4), BASIC, "arguments and registers of the calculator"),
    code(SYS.at(0xE681), BASIC, "functions, from ABS to VERNUM"),
    code(SYS.at(0xECE7), BASIC, "expressions"),
    code(SYS.at(0xEFAD), BASIC, "symbol table and subscripts"),
    code(SYS.at(0xF0E4), BASIC, "arithmetic and comparison"),
    code(SYS.at(0xF46F), BASIC, "numbers to and from text"),
    code(SYS.at(0xF63D), BASIC, "stack and integer conversion"),
    code(SYS.at(0xF7B4), BASIC, "restarts, line and device arguments"),
    code(SYS.at(0xF89F), BASIC, "reading items, stack frames, slices"),
    code(SYS.at(0xF9CC), BASIC, "errors and traps"),
    table(SYS.at(0xFACA), BASIC, "error messages"),
    code(SYS.at(0xFB78), BASIC, "output and listing"),
    code(SYS.at(0xFCAC), BASIC, "PRINT USING"),
    code(SYS.at(0xFFF1), KERNEL, "paging"),
    code(EXT.at(0xE000), KERNEL, "start-up and expansion cards"),
    table(EXT.at(0xE259), KERNEL, "first contents of RAM"),
    code(EXT.at(0xE2BF), DEVICES, "serial card"),
    code(EXT.at(0xE415), DEVICES, "cassette: files"),
    code(EXT.at(0xE797), DEVICES, "cassette: signal"),
    code(EXT.at(0xEB13), EDITOR, "cursor, reading and printing"),
    code(EXT.at(0xECBA), EDITOR, "control codes"),
    code(EXT.at(0xEF07), EDITOR, "characters and scrolling on the screen"),
    code(EXT.at(0xF179), VIDEO, "modes, clearing, coordinates"),
    code(EXT.at(0xF2EB), VIDEO, "lines, styles and pixels"),
    code(EXT.at(0xF47F), VIDEO, "characters"),
    code(EXT.at(0xF59C), VIDEO, "PAINT"),
    code(EXT.at(0xF77D), VIDEO, "defining characters, text position"),
    table(EXT.at(0xF7E9), VIDEO, "sines and cosines of polygons"),
    code(EXT.at(0xF835), VIDEO, "polygons"),
    code(EXT.at(0xF957), VIDEO, "ellipses"),
    code(EXT.at(0xFF40), DEVICES, "sound"),
    code(EXT.at(0xFFC1), KERNEL, "block transfers and paging"),
];

#[cfg(test)]
mod tests {
    use lab::rom::Part;

    use super::*;

    #[test]
    fn the_parts_of_each_version_hold_every_byte_once() {
        for set in CATALOGUE.sets {
            let parts = Part::all(set.parts);
            let offsets = parts
                .iter()
                .flat_map(Part::places)
                .map(|place| place.offset());
            assert!(offsets.eq(0..3 * CHIP_SIZE));
        }
    }
}
