//! The ROM sets by hash: four chips of 4k and the character ROM, under MAME's names.

use lab::rom::{Bank, Catalogue, Chip, Set};

use super::parts;
use crate::machines::homelab4::DEFAULT_VERSION;

/// All that the processor sees.
pub const SYSTEM: Bank = Bank {
    offset: 0,
    name: "ROM",
    origin: 0,
    size: 0x4000,
};

pub static CATALOGUE: Catalogue = Catalogue {
    sets: &[HOMELAB_4, HOMELAB_3],
    shape: "four chips of 4096 bytes, apart or joined, and a character ROM of 2048",
    mirrors: &[],
    site: "https://raw.githubusercontent.com/MiSTer-devel/Homelab-MiSTer/9cb5803e17312ff00f66c7f52c65ac9bafad5ba2/bios",
    prefix: "homelab-",
    is_foreign: |_| false,
};

const HOMELAB_4: Set = Set {
    version: DEFAULT_VERSION,
    chips: &[
        Chip {
            file_name: "hl4_1.ic1",
            site_name: "homelab4.hex",
            size: 4096,
            sha256: "4b12874f80b73c3e1ac59be53271ccf0ecca5b08941fe731ed2ea0478a0395e4",
            blocks: "d6a2bb3b3ced423a31fac0321ebfdf2fa1f868a5da31b4e7811f4347cc755a23\
                     837c2237bf15d0dbf0f07e9ea8c9bfed0bebd82e5e6aea29d214cdf624b7f5eb",
        },
        Chip {
            file_name: "hl4_2.ic2",
            site_name: "homelab4.hex",
            size: 4096,
            sha256: "26d22b2dec03e8f9aa56a6768813fe396ec9062bf0facc7da5767faa5e8b1ecf",
            blocks: "bbdd373bda088d2caf509ecddb88b05beaa9afb4355cd7b43dd57372a633b310\
                     f1842fd510262b4fb13d9eb0da727a50df04eba263a0572cb82d0fc43679d81a",
        },
        Chip {
            file_name: "hl4_3.ic3",
            site_name: "homelab4.hex",
            size: 4096,
            sha256: "8baa720379a3807f62aa1097199e3ee0fe677ae5041205b28ced0d5c78e4caf8",
            blocks: "8916b71ac9f5fbd910edcb03309ae118de376ad02d554b67b583b91efa2e3695\
                     f88b2f293b9cc6111a0bbf8b028db2b16eebea21a5eafdd76098d458210a9e50",
        },
        Chip {
            file_name: "hl4_4.ic4",
            site_name: "homelab4.hex",
            size: 4096,
            sha256: "e8c8c8c3986baeff2719c7fac191002e3ce85cb8a68b0c1d56d36f75158e4310",
            blocks: "76e3f7ef61effe0f1ddb9203af03555a1b8a3928294a360534ca7cb0bf80c88e\
                     f357f2934c11444facb54db390dc947b42578d2f30a4981e71a4c0ed26f398e7",
        },
        Chip {
            file_name: "hl4.ic21",
            site_name: "char.hex",
            size: 2048,
            sha256: "25014dc34aa4afb0c2fc612fc1279ddc6461c25166501a05fcf0634d9bae3c35",
            blocks: "6a573d4a8e467a7b92fb2d3f53fd224387526b1835b0bb0d8b3f0bfe34e66024",
        },
    ],
    images: &[("homelab4.rom", 0..4), ("chargen.rom", 4..5)],
    banks: &[SYSTEM],
    parts: parts::HOMELAB_4,
};

const HOMELAB_3: Set = Set {
    version: "3.1",
    chips: &[
        Chip {
            file_name: "hl3_1.ic1",
            site_name: Chip::NOT_AT_SITE,
            size: 4096,
            sha256: "88c48f03d1c9351ffa4e2f108eac38a57ac0cd45420de377948df7ddeb83b79f",
            blocks: "d6a2bb3b3ced423a31fa4b821ebfdf2fa1f868a5afcbb4e7811f4347cc755a23\
                     837c2237bf15d0dbf0f07e9ea8c9bfed0bebd82e5e6aea29d214cdf624b7f5eb",
        },
        Chip {
            file_name: "hl3_2.ic2",
            site_name: Chip::NOT_AT_SITE,
            size: 4096,
            sha256: "6652768230fa36aafabaf2f38e6a2e900529a74e1ab6600f8888fd13262a454b",
            blocks: "bbdd373bda088d2caf509ecddb88b05beaa9afb4355cd7b43dd57372a633b310\
                     f1842fd510262b4fb13d9eb0da727a50df04eba263a068ecb82d0fc43679d81a",
        },
        Chip {
            file_name: "hl3_3.ic3",
            site_name: Chip::NOT_AT_SITE,
            size: 4096,
            sha256: "0b8c0f3fdcaa800a705d5a2e88d56a21b0955b187ad4b3e07b630185166885d1",
            blocks: "8916b71ac9f5fbd910edcb03309ae118de376ad02d554b676ec4b91efa2e3695\
                     f88b2f293b9cc6111a0bbf8b028db2b16eebea21a5eafdd76098d458210a9817",
        },
        Chip {
            file_name: "hl3_4.ic4",
            site_name: Chip::NOT_AT_SITE,
            size: 4096,
            sha256: "d3f5646b31d3e1f82c70d3585ad926dea6c5125800b84e44b65eda59883f9cc8",
            blocks: "014e583cd47bb364448872bca9cef506cd986a950b7c605ba49fc40ce65503e6\
                     a929f90c70577534ee35c4dfcfc4e368fd19cc61e15c----------------754a",
        },
        Chip {
            file_name: "hl3.ic21",
            site_name: "char.hex",
            size: 2048,
            sha256: "25014dc34aa4afb0c2fc612fc1279ddc6461c25166501a05fcf0634d9bae3c35",
            blocks: "6a573d4a8e467a7b92fb2d3f53fd224387526b1835b0bb0d8b3f0bfe34e66024",
        },
    ],
    images: &[("homelab3.rom", 0..4), ("chargen.rom", 4..5)],
    banks: &[SYSTEM],
    parts: parts::HOMELAB_3,
};
