//! All that the lab knows of each ROM version: a row a version.

use super::landmarks::{Landmark::*, Place, ext, sys};
use super::parts::{Area::*, Heading, code, table};
use super::{Landmark, TapeCall, Version};

/// What is known of one version.
#[derive(Debug)]
pub(super) struct Row {
    pub version: Version,
    /// The low and high halves of SYS, and EXT.
    pub chips: [Chip; 3],
    /// The customary names of the joined SYS image and of the EXT image beside it.
    pub image_names: [&'static str; 2],
    /// Where the ROM can be watched. Empty if that was never established.
    pub landmarks: &'static [(Landmark, Place)],
    /// What lies where, in the order of the addresses, SYS first.
    pub parts: &'static [Heading],
}

/// What is known of one EPROM.
#[derive(Debug)]
pub(super) struct Chip {
    /// Its name in MAME, and in the user's data folder.
    pub file_name: &'static str,
    /// Its name at the download site.
    pub site_name: &'static str,
    pub sha256: &'static str,
    /// The [fingerprint](super::identify::fingerprint) by which a patched copy is known.
    pub blocks: &'static str,
}

/// Every version, in the order of preference.
pub(super) static ROWS: [Row; 3] = [V2_2, V2_1, V1_2];

const V2_2: Row = Row {
    version: Version::V2_2,
    chips: [
        Chip {
            file_name: "tvc22_d6.64k",
            site_name: "TVC22.D6",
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
            sha256: "575e49bf7994a68f9b8a7d041d2b4140ed0324bdc3ec8e0ece313ab65542f895",
            blocks: "\
                1fc12325423ba90c29a0c29d86bd7021e5e0cf3a691e73713b125b61af32ab9c\
                a14265462d1056b1fc03eb38709bfa9a5bfa1bd4ec0ac434e5572ac2a1d1af8f\
                c56a8971ad1aef1719b0627c28876132879b7767286e40387095ffdc94e0a730\
                3d21a057225c8f5ec0f5a5091c8a381abda2cc8a47f1a03f617e4349b9d82c5a",
        },
        EXT_2,
    ],
    image_names: ["tvc22_sys.rom", "tvc22_ext.rom"],
    landmarks: &[
        (Logo, sys(0xCF87)),
        (CommandRead, sys(0xD03B)),
        (Statement, sys(0xD0E1)),
        (Error, sys(0xF9D6)),
        (Randomize, sys(0xE015)),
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
    ],
    parts: PARTS_2_2,
};

const V2_1: Row = Row {
    version: Version::V2_1,
    chips: [
        Chip {
            file_name: "tvc21_d6.64k",
            site_name: "TVC21.020",
            sha256: "23c4627a7994ab960e197866ad9a73ec21aac44f437e4256e2ccf5d4bdf31fdf",
            blocks: "",
        },
        Chip {
            file_name: "tvc21_d4.64k",
            site_name: "TVC21.021",
            sha256: "93fbf611f4228a3cfee7f9e266396062eb6595ec86a040c0bb55ed8fc44a5d08",
            blocks: "",
        },
        EXT_2,
    ],
    image_names: ["tvc21_sys.rom", "tvc21_ext.rom"],
    landmarks: &[],
    parts: UNMAPPED,
};

const V1_2: Row = Row {
    version: Version::V1_2,
    chips: [
        Chip {
            file_name: "tvc12_d4.64k",
            site_name: "TVC12.024",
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
            sha256: "844ea12e20a8a281cceb097aa78b643bbc07ab2b033972b443e823b4d944f9af",
            blocks: "\
                ----------------------------------------------------------------\
                ----------------------------------------------------------------\
                0fc967bec4d1be4eeb131c47e49a459d71d2adedb200f5110b1f9365b8766b92\
                0d1041d6bc4129a9f4e71d94de1730b084831722a36208d0f0f284b88a14c449",
        },
    ],
    image_names: ["tvc12_sys.rom", "tvc12_ext.rom"],
    landmarks: &[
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
    ],
    parts: UNMAPPED,
};

const EXT_2: Chip = Chip {
    file_name: "tvc22_d7.64k",
    site_name: "TVC22.D7",
    sha256: "d35394333f2da0d5d597483d4c4af06b2492a74d0451b58ce3dad48bb5fdcfab",
    blocks: "\
        0d12a5c6bbeb5e50aaf3f3e3644e6a5b8e09421c60a92a2c2d4c366be5e90c5e\
        a28eeba3396dd659275f2e63b2c483ab21e298ab0b6f50750eb421a170268bf2\
        2f483cc0fd895943007e64464fcb5f6ec736b41fb1144fec5bced972e12a1bc4\
        e9908df3380a230397eb2c1bd65609580a1bd400305c1f6639dcd593c008851c",
};

const UNMAPPED: &[Heading] = &[
    code(sys(0xC000), Unmapped, "SYS"),
    code(ext(0xE000), Unmapped, "EXT"),
];

#[rustfmt::skip]
const PARTS_2_2: &[Heading] = &[
    table(sys(0xC000), Kernel, "entry and copyright notice"),
    table(sys(0xC023), Basic, "addresses of statements and routines"),
    table(sys(0xC0E9), Basic, "constants"),
    code(sys(0xC201), Kernel, "reset and memory test"),
    code(sys(0xC372), Kernel, "system calls and interrupts"),
    code(sys(0xC4B4), Kernel, "functions and block transfers"),
    table(sys(0xC574), Video, "font"),
    code(sys(0xC8D4), Kernel, "making the definable characters"),
    table(sys(0xC927), Video, "definable characters"),
    code(sys(0xC9EA), Kernel, "entries of the video driver and the editor"),
    code(sys(0xCA2F), Devices, "keyboard"),
    table(sys(0xCD28), Devices, "codes of the keys"),
    code(sys(0xCE68), Devices, "printer, entries of sound and cassette"),
    code(sys(0xCEC2), Basic, "start-up and logo"),
    table(sys(0xCFA3), Basic, "sign-on"),
    code(sys(0xCFF2), Basic, "command loop and statement dispatch"),
    table(sys(0xD15C), Basic, "name of the machine"),
    code(sys(0xD176), Basic, "tokenizer and line entry"),
    code(sys(0xD2F6), Basic, "AUTO and RENUMBER"),
    code(sys(0xD614), Basic, "CONTINUE, LIST, DELETE, NEW, RUN, TRACE"),
    table(sys(0xD73A), Basic, "keywords"),
    code(sys(0xD8E8), Basic, "DATA, CLS, DEF, DIM, ELSE, END"),
    code(sys(0xDA21), Basic, "EXCEPTION, EXT, FKEY, FOR"),
    code(sys(0xDB14), Basic, "INPUT and READ"),
    code(sys(0xDC55), Basic, "IF, ON, GOSUB, GOTO"),
    code(sys(0xDD23), Basic, "LET, LOMEM, NEXT, OUT, POKE"),
    code(sys(0xDEC5), Basic, "PRINT"),
    code(sys(0xE010), Basic, "RANDOMIZE, RESTORE, RETURN, STOP"),
    code(sys(0xE074), Basic, "GRAPHICS, PLOT and its figures"),
    code(sys(0xE332), Basic, "SET and SOUND"),
    code(sys(0xE437), Basic, "files: OPEN, CLOSE, GET, LOAD, SAVE, VERIFY"),
    code(sys(0xE5F4), Basic, "arguments and registers of the calculator"),
    code(sys(0xE681), Basic, "functions, from ABS to VERNUM"),
    code(sys(0xECE7), Basic, "expressions"),
    code(sys(0xEFAD), Basic, "symbol table and subscripts"),
    code(sys(0xF0E4), Basic, "arithmetic and comparison"),
    code(sys(0xF46F), Basic, "numbers to and from text"),
    code(sys(0xF63D), Basic, "stack and integer conversion"),
    code(sys(0xF7B4), Basic, "restarts, line and device arguments"),
    code(sys(0xF89F), Basic, "reading items, stack frames, slices"),
    code(sys(0xF9CC), Basic, "errors and traps"),
    table(sys(0xFACA), Basic, "error messages"),
    code(sys(0xFB78), Basic, "output and listing"),
    code(sys(0xFCAC), Basic, "PRINT USING"),
    code(sys(0xFFF1), Kernel, "paging"),
    code(ext(0xE000), Kernel, "start-up and expansion cards"),
    table(ext(0xE259), Kernel, "first contents of RAM"),
    code(ext(0xE2BF), Devices, "serial card"),
    code(ext(0xE415), Devices, "cassette: files"),
    code(ext(0xE797), Devices, "cassette: signal"),
    code(ext(0xEB13), Editor, "cursor, reading and printing"),
    code(ext(0xECBA), Editor, "control codes"),
    code(ext(0xEF07), Editor, "characters and scrolling on the screen"),
    code(ext(0xF179), Video, "modes, clearing, coordinates"),
    code(ext(0xF2EB), Video, "lines, styles and pixels"),
    code(ext(0xF47F), Video, "characters"),
    code(ext(0xF59C), Video, "PAINT"),
    code(ext(0xF77D), Video, "defining characters, text position"),
    table(ext(0xF7E9), Video, "sines and cosines of polygons"),
    code(ext(0xF835), Video, "polygons"),
    code(ext(0xF957), Video, "ellipses"),
    code(ext(0xFF40), Devices, "sound"),
    code(ext(0xFFC1), Kernel, "block transfers and paging"),
];
