//! The fuzz targets of the Homelab 4: for each generator, its checks and its way to shrink.

mod math;

use lab::fuzz::math::Arithmetic;
use lab::fuzz::script::Scripted;
use lab::fuzz::{Mishap, TargetKind};
use tvclab_oracle::homelab4::quirk;

use super::generators::math::Math;
use super::generators::{Editing, Expressions, Lines, Programs, Slips};

pub(super) const ALL: &[TargetKind] = &[
    TargetKind::of::<Math>(
        "math",
        "Every operation and function in both precisions, 100 to a case",
    ),
    TargetKind::of::<Arithmetic<Math>>("arithmetic", "The four operations of math alone"),
    TargetKind::of::<Scripted<Lines>>(
        "tokenizer",
        "Jumbles of keywords and characters, entered and listed",
    ),
    TargetKind::of::<Scripted<Expressions>>(
        "expression",
        "Expressions of strings and of both precisions",
    ),
    TargetKind::of::<Scripted<Editing>>("editor", "Text and editing keys all over the screen"),
    TargetKind::of::<Scripted<Programs>>("program", "Programs of every statement"),
    TargetKind::of::<Scripted<Slips>>("slips", "Programs with typing slips"),
];

pub(super) fn errata_of(mishap: Mishap) -> &'static [&'static str] {
    match mishap {
        Mishap::Stuck => &[
            quirk::LIST_RANGE_FROM_SCREEN.id,
            quirk::LINE_END_CELL_HANGS.id,
            quirk::NEGATIVE_FRE_HANGS.id,
            quirk::DOUBLE_INT_HANGS.id,
        ],
        Mishap::Reset | Mishap::Stray(..) => &[],
    }
}
