//! The fuzz targets of the Commodore 64: for each generator, its checks and its way to shrink.

mod math;

use lab::fuzz::math::Arithmetic;
use lab::fuzz::script::Scripted;
use lab::fuzz::{Mishap, TargetKind};
use tvclab_oracle::c64::quirk;

use super::generators::math::Math;
use super::generators::{Disks, Editing, Expressions, Lines, Nesting, Programs, Slips, Strings};

pub(super) const ALL: &[TargetKind] = &[
    TargetKind::of::<Math>(
        "math",
        "Every operation, function and conversion, 100 to a case",
    ),
    TargetKind::of::<Arithmetic<Math>>("arithmetic", "The four operations of math alone"),
    TargetKind::of::<Scripted<Lines>>(
        "tokenizer",
        "Jumbles of keywords and abbreviations, entered and listed",
    ),
    TargetKind::of::<Scripted<Expressions>>("expression", "Expressions of numbers and strings"),
    TargetKind::of::<Scripted<Editing>>("editor", "Text and editing keys all over the screen"),
    TargetKind::of::<Scripted<Programs>>("program", "Programs of every statement"),
    TargetKind::of::<Scripted<Slips>>("slips", "Programs with typing slips"),
    TargetKind::of::<Scripted<Strings>>("strings", "Strings in tight memory"),
    TargetKind::of::<Scripted<Nesting>>("stack", "Statements at the limits of the stack"),
    TargetKind::of::<Scripted<Disks<true>>>(
        "disk",
        "Files, records, blocks and commands on the real 1541",
    ),
    TargetKind::of::<Scripted<Disks<false>>>("served", "The same on served files, without blocks"),
];

pub(super) fn errata_of(mishap: Mishap) -> &'static [&'static str] {
    match mishap {
        Mishap::Stuck | Mishap::Reset => &[
            quirk::PREFIX_AFTER_STRING_PLUS.id,
            quirk::LINE_NUMBER_CRASHES.id,
            quirk::GO_AS_FUNCTION.id,
        ],
        Mishap::Stray(..) => &[],
    }
}
