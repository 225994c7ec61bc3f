//! Renews the copies that a spec holds of the files beside it.

use std::ops::Range;

use super::compile::Embedded;
use super::format::{Word, WordOr};
use super::{Spec, draft, value};
use crate::scenario::Card;

/// The change that makes a scenario's copy of a file what that file holds now.
pub(super) fn renewal(spec: &Spec, part: Embedded) -> Option<(Range<usize>, String)> {
    let (setup, written) = (&spec.scenario().setup, spec.written());
    let name = |file: &Option<Word>| file.as_ref().map(|word| word.0.clone());
    let (path, copy) = match part {
        Embedded::Program => {
            let (key, copy) = draft::program(spec.machine(), setup.program.as_deref()?);
            let old = spec.node("program").or(spec.node("program_bytes")).ok()?;
            let indent = spec.source().column(old);
            let text = match spec.node("").ok()?.is_flow {
                true => format!("{key}: {}", copy.flow()),
                false => copy
                    .entry(key, indent)
                    .join(&spec.source().line_break(indent)),
            };
            return (!old.is_shared).then(|| (old.range.clone(), text));
        }
        Embedded::Cartridge => {
            let image = draft::rom(setup.cartridge.as_deref()?);
            let file = name(&written.cartridge.as_ref()?.file);
            (
                "cartridge".to_owned(),
                draft::with_file(image, file.as_ref()),
            )
        }
        Embedded::Card(slot) => {
            let (Card::Rom(image), WordOr::Map(rom)) =
                (&setup.cards[slot], &written.cards.as_ref()?[slot])
            else {
                return None;
            };
            (
                format!("cards/{slot}"),
                draft::with_file(draft::rom(image), name(&rom.file).as_ref()),
            )
        }
        Embedded::Tape(nth) => {
            let file = name(&written.tape.as_ref()?[nth].file);
            (
                format!("tape/{nth}"),
                draft::with_file(value::file(spec.machine(), &setup.tape[nth]), file.as_ref()),
            )
        }
    };
    let old = spec.node(&path).ok().filter(|old| !old.is_shared)?;
    let (first, last) = (old.children.first()?, old.children.last()?);
    let indent = spec.source().column(first);
    let text = match old.is_flow {
        true => copy.flow().strip_prefix('{')?.strip_suffix('}')?.to_owned(),
        false => copy.body(indent).join(&spec.source().line_break(indent)),
    };
    Some((first.range.start..last.range.end, text))
}
