//! Specs as programs that check themselves on a real machine.
//!
//! A program carries a typist in machine code, which replays its scenarios key by key and compares
//! checksums. Nothing is exported that has not printed PASS on the emulator.

mod probe;
mod program;
mod script;
mod translate;

use rayon::prelude::*;

use super::formats::{cas, tape, wav};
use super::subjects::Emulator;
use lab::emulation::{Export, Fate, Program};
use lab::spec::Spec;
use program::{Builder, Entry};
use translate::{Translation, translate};

/// Packs as many of `specs` as can check themselves into programs for the ROM of `emulator`.
pub(crate) fn export(
    specs: &[&Spec],
    emulator: &Emulator,
    with_recordings: bool,
) -> anyhow::Result<Export> {
    let builder = Builder::new(emulator)?;
    let translations: Vec<_> = specs
        .par_iter()
        .map(|spec| proven(spec, emulator, &builder))
        .collect();
    let entries = specs.iter().zip(&translations);
    let entries = entries.filter_map(|(spec, made)| Some((*spec, made.as_ref().ok()?)));
    let entries = Vec::from_iter(entries);
    let batches: Vec<_> = entries
        .chunk_by(|a, b| series(a) == series(b))
        .flat_map(|entries| batches(entries, &builder))
        .collect::<Vec<_>>()
        .into_par_iter()
        .flat_map_iter(|batch| passing(batch, &builder))
        .collect();

    let places = batches.iter().enumerate();
    let mut places = places.flat_map(|(program, batch)| batch.iter().map(move |_| program));
    let fate = |translation: &Result<Translation, String>| match translation {
        Ok(translation) => Fate::Exported {
            program: places.next().expect("each is in a batch"),
            gap: translation
                .lacks_palette
                .then_some("no program can read the palette"),
        },
        Err(reason) => Fate::LeftOut(reason.clone()),
    };
    let fates = translations.iter().map(fate).collect();
    let mut programs = Vec::new();
    for (index, batch) in batches.iter().enumerate() {
        let own = series(&batch[0]);
        let before = batches[..index].iter().filter(|it| series(&it[0]) == own);
        let name = format!("{own}{:02}", before.count() + 1);
        let payload = builder.payload(&name, batch).expect("a batch fits");
        programs.push(program(name, payload, with_recordings)?);
    }
    if entries.iter().any(|(spec, _)| spec.is_of_hardware()) {
        let payload = probe::payload(emulator)?;
        programs.push(program(probe::NAME.into(), payload, with_recordings)?);
    }
    Ok(Export { programs, fates })
}

/// What the name of its program begins with: the bare hardware has programs of its own.
fn series((spec, _): &Entry) -> &'static str {
    if spec.is_of_hardware() { "HW" } else { "SPEC" }
}

fn program(name: String, payload: Vec<u8>, with_recording: bool) -> anyhow::Result<Program> {
    let autostart = true;
    let cas = cas::Program { payload, autostart }.to_cas();
    let mut files = Vec::new();
    if with_recording {
        let signal = tape::encode(&[tape::from_cas(name.clone().into(), &cas)?])?;
        files.push(("wav", wav::write_signal(&signal)));
    }
    files.push(("cas", cas));
    Ok(Program { name, files })
}

/// The translation of `spec`, if that passes by itself.
fn proven(spec: &Spec, emulator: &Emulator, builder: &Builder) -> Result<Translation, String> {
    let translation = translate(spec, emulator)?;
    let alone = [(spec, &translation)];
    if !fits(&alone, builder) {
        return Err("it is too long for one program".into());
    }
    if !builder.passes(&alone) {
        return Err("it does not hold with the checker in memory".into());
    }
    Ok(translation)
}

fn fits(entries: &[Entry], builder: &Builder) -> bool {
    let longest_name = format!("SPEC{}", usize::MAX);
    builder.payload(&longest_name, entries).is_some()
}

/// As few runs of `entries` as fit into a program each: every file costs nine seconds of tape.
fn batches<'a>(mut entries: &'a [Entry<'a>], builder: &Builder) -> Vec<&'a [Entry<'a>]> {
    let mut batches = Vec::new();
    while !entries.is_empty() {
        let counts = Vec::from_iter(1..=entries.len());
        let count = counts.partition_point(|&count| fits(&entries[..count], builder));
        let (batch, rest) = entries.split_at(count.max(1));
        batches.push(batch);
        entries = rest;
    }
    batches
}

/// `batch`, halved until no scenario spoils a later one.
fn passing<'a>(batch: &'a [Entry<'a>], builder: &Builder) -> Vec<&'a [Entry<'a>]> {
    if batch.len() == 1 || builder.passes(batch) {
        return vec![batch];
    }
    let (first, second) = batch.split_at(batch.len() / 2);
    [passing(first, builder), passing(second, builder)].concat()
}
