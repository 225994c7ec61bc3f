//! What the machine holds at the start.

use std::path::Path;

use clap::ValueEnum;

use super::beside::{Beside, Embedded};
use super::{Result, Site, note};
use crate::assembler::Assembler;
use crate::scenario::{Card, Setup, TapeFile};
use crate::spec::format::{self, Word, WordOr};
use crate::spec::{Input, notation};
use crate::text::Encoding;
use crate::{Machine, files};

/// What an EPROM holds where nothing was written.
const ERASED: u8 = 0xFF;

pub fn compile(
    written: &format::Scenario,
    assembler: &mut Assembler,
    beside: &mut Beside,
    site: &Site,
) -> Result<(Setup, Vec<Input>)> {
    let mut setup = Setup {
        board: written.board.clone(),
        seed: written.seed,
        ..Setup::default()
    };
    let (machine, mut inputs) = (site.machine(), Vec::new());
    let slots = machine.facts().slots;
    if let Some(board) = &written.board {
        site.at("board").blame(machine.facts().check_board(board))?;
        note(&mut inputs, "board", board);
    }
    if let Some(rom) = &written.cartridge {
        let place = (Embedded::Cartridge, &site.at("cartridge"));
        setup.cartridge = Some(chip(rom, place, assembler, beside)?);
        note(&mut inputs, "cartridge", shown(rom));
    }
    for (slot, card) in written.cards.iter().flatten().enumerate() {
        let site = site.at("cards").at(slot);
        site.require(slot < slots, format!("the machine has {slots} slots"))?;
        let (card, text) = match card {
            WordOr::Map(rom) => {
                let image = chip(rom, (Embedded::Card(slot), &site), assembler, beside)?;
                (Card::Rom(image), shown(rom))
            }
            WordOr::Word(Word(word)) if word == "serial" => (Card::Serial, word.clone()),
            WordOr::Word(_) => return Err(site.error("a card is `serial`, or a ROM with `code`")),
        };
        setup.cards.push(card);
        note(&mut inputs, "card", text);
    }
    for (index, file) in written.tape.iter().flatten().enumerate() {
        let site = site.at("tape").at(index);
        let has_copy = file.program.is_some() || file.text.is_some() || file.bytes.is_some();
        let copy = (has_copy || file.file.is_none()).then(|| tape_file(machine, file));
        let (copy, name) = (
            site.blame(copy.transpose())?,
            site.blame(notation::codes(machine, &file.name.0))?,
        );
        let read = |path: &Path, _: &mut _| files::tape_file(machine, path, Some(name));
        let place = (Embedded::Tape(index), &site);
        setup
            .tape
            .extend(beside.choose(place, file.file.as_ref(), copy, read)?);
        let text = file.text.as_ref().map(|lines| lines.text("\n"));
        let content = file
            .file
            .clone()
            .map(|word| word.0)
            .or(file.program.clone())
            .or(text)
            .or(file.bytes.clone().map(|word| word.0));
        note(
            &mut inputs,
            "tape",
            format!("{}\n{}", file.name.0, content.unwrap_or_default()),
        );
    }
    setup.program = program(written, beside, &mut inputs, site)?;
    Ok((setup, inputs))
}

fn program(
    written: &format::Scenario,
    beside: &mut Beside,
    inputs: &mut Vec<Input>,
    site: &Site,
) -> Result<Option<Vec<u8>>> {
    let machine = site.machine();
    let (mut copy, mut shown) = (None, Vec::new());
    if let Some(text) = &written.program {
        copy = Some(site.at("program").blame(machine.store(text))?);
        note(&mut shown, "program", text);
    }
    if let Some(Word(text)) = &written.program_bytes {
        let site = site.at("program_bytes");
        site.require(copy.is_none(), "there is a `program` already")?;
        copy = Some(site.blame(notation::bytes(machine, text))?);
        note(&mut shown, "program_bytes", text);
    }
    let encoding = written.encoding.as_ref();
    let encoding = encoding.map(|name| Encoding::from_str(name, true));
    let encoding = site.at("encoding").blame(encoding.transpose())?;
    let read = |path: &Path, warnings: &mut Vec<String>| {
        files::load(machine, path, encoding, warnings)?.into_program()
    };
    let (place, file) = (site.at("program_file"), written.program_file.as_ref());
    let program = beside.choose((Embedded::Program, &place), file, copy.clone(), read)?;
    match file.filter(|_| program != copy) {
        Some(Word(name)) => note(inputs, "program_file", name),
        None => inputs.append(&mut shown),
    }
    Ok(program)
}

/// The image of a cartridge or a card.
fn chip(
    rom: &format::Rom,
    place: (Embedded, &Site),
    assembler: &mut Assembler,
    beside: &mut Beside,
) -> Result<Vec<u8>> {
    let machine = place.1.machine();
    let copy = rom
        .code
        .as_ref()
        .map(|code| image(machine, code, rom, assembler));
    let copy = place.1.blame(copy.transpose())?;
    let read = |path: &Path, _: &mut _| Ok(files::single(machine, path)?.bytes);
    let image = beside.choose(place, rom.file.as_ref(), copy, read)?;
    place.1.blame(image.ok_or("a ROM has `code` or `file`"))
}

/// The source of a ROM, with its program as comments.
fn shown(rom: &format::Rom) -> String {
    if let Some(Word(name)) = &rom.file {
        return name.clone();
    }
    let lines = rom.program.iter().flat_map(|listing| listing.lines());
    let listing = String::from_iter(lines.map(|line| format!("\n        ; {line}")));
    let label = if rom.program.is_some() {
        "\nprogram:"
    } else {
        ""
    };
    format!(
        "{}{label}{listing}",
        rom.code.as_deref().unwrap_or_default().trim_end()
    )
}

fn image(
    machine: &dyn Machine,
    code: &str,
    rom: &format::Rom,
    assembler: &mut Assembler,
) -> Result<Vec<u8>, String> {
    let origin = machine.dialect().and_then(|it| it.rom_origin());
    let origin = origin.ok_or("the lab cannot assemble a ROM for this machine")?;
    let mut source = code.to_owned();
    if let Some(text) = &rom.program {
        let stored = machine.store(text).map_err(|cause| cause.to_string())?;
        let bytes = Vec::from_iter(stored.iter().map(u8::to_string)).join(",");
        source += &format!("\nprogram: DB {bytes}\nprogram_end:");
    }
    let mut image = Vec::new();
    for (start, bytes) in assembler
        .assemble(&source, origin)
        .map_err(|cause| cause.to_string())?
    {
        let start = usize::from(
            start
                .0
                .checked_sub(origin.0)
                .ok_or(format!("a ROM begins at {:04X}h", origin.0))?,
        );
        image.resize(image.len().max(start + bytes.len()), ERASED);
        image[start..][..bytes.len()].copy_from_slice(&bytes);
    }
    Ok(image)
}

pub fn tape_file(machine: &dyn Machine, file: &format::TapeFile) -> Result<TapeFile, String> {
    let data = match (&file.program, &file.text, &file.bytes) {
        (Some(text), None, None) => {
            let stored = machine.store(text).map_err(|cause| cause.to_string())?;
            machine
                .saved_program(stored, file.autostart)
                .map_err(|cause| cause.to_string())?
        }
        _ if file.autostart => return Err("`autostart` belongs to a `program`".into()),
        (None, Some(lines), None) => {
            notation::codes(machine, &lines.text(machine.facts().line_end))?
        }
        (None, None, Some(Word(text))) => notation::bytes(machine, text)?,
        _ => return Err("a file has one of `program`, `text` and `bytes`".into()),
    };
    Ok(TapeFile {
        name: notation::codes(machine, &file.name.0)?,
        buffered: file.buffered.unwrap_or(file.text.is_some()),
        data,
    })
}
