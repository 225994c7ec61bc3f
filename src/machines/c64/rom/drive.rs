//! The ROM of the 1541.

use lab::drive::DriveRoms;
use lab::rom::{Catalogue, Chip, Set};

const VERSION: &str = "1541";

pub static DRIVE: DriveRoms = DriveRoms {
    title: "disk drive",
    catalogue: Catalogue {
        sets: &[Set {
            version: VERSION,
            chips: &[
                Chip {
                    file_name: "325302-01.uab4",
                    site_name: "1541_c000_325302_01.bin",
                    size: 0x2000,
                    sha256: "6fa7b07aff92da66b0a28a52bb3c82ffe310ab0fad2cc473b40137a8d299c7e5",
                    blocks: "",
                },
                Chip {
                    file_name: "901229-06 aa.uab5",
                    site_name: "1541_e000_901229_06aa.bin",
                    size: 0x2000,
                    sha256: "9c2ae82314e1d32e4e22018eece9ef1bb22114ab3a83de4d1f725c98d4a2efc0",
                    blocks: "",
                },
            ],
            images: &[("dos1541.bin", 0..2)],
            banks: &[],
            parts: &[],
        }],
        shape: "two chips of 8192 bytes, apart or joined",
        mirrors: &[],
        site: super::catalog::CATALOGUE.site,
        prefix: "c64-",
        is_foreign: |_| false,
    },
    usual: &[VERSION],
    bad: &[],
};
