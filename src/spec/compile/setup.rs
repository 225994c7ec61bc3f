//! What the machine holds at the start.

use std::path::Path;

use anyhow::bail;
use clap::ValueEnum;

use super::beside::{Beside, Embedded};
use super::{Result, Site, note};
use crate::scenario::{Address, Card, Setup, TapeFile};
use crate::spec::format::{self, Word, WordOr};
use crate::spec::{Input, notation};
use crate::tvc::assembler::Assembler;
use crate::tvc::formats::cas::PROGRAM_HEADER;
use crate::tvc::formats::listing;
use crate::tvc::formats::software::{self, Software};

const BOARDS: [&str; 3] = ["32k", "64k", "64k+"];
const SLOTS: usize = 4;
const ROM_START: Address = Address(0xC000);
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
    let mut inputs = Vec::new();
    if let Some(board) = &written.board {
        let cause = format!("the boards are {}", BOARDS.join(", "));
        site.at("board")
            .require(BOARDS.contains(&&**board), cause)?;
        note(&mut inputs, "board", board);
    }
    if let Some(rom) = &written.cartridge {
        let place = (Embedded::Cartridge, &site.at("cartridge"));
        setup.cartridge = Some(chip(rom, place, assembler, beside)?);
        note(&mut inputs, "cartridge", shown(rom));
    }
    for (slot, card) in written.cards.iter().flatten().enumerate() {
        let site = site.at("cards").at(slot);
        site.require(slot < SLOTS, format!("the machine has {SLOTS} slots"))?;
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
        let copy = (has_copy || file.file.is_none()).then(|| tape_file(file));
        let (copy, name) = (
            site.blame(copy.transpose())?,
            site.blame(notation::codes(&file.name.0))?,
        );
        let read = |path: &Path, _: &mut _| software::tape_file(path, Some(name));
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
    let (mut copy, mut shown) = (None, Vec::new());
    if let Some(text) = &written.program {
        copy = Some(site.at("program").blame(listing::stored(text))?);
        note(&mut shown, "program", text);
    }
    if let Some(Word(text)) = &written.program_bytes {
        let site = site.at("program_bytes");
        site.require(copy.is_none(), "there is a `program` already")?;
        copy = Some(site.blame(notation::bytes(text))?);
        note(&mut shown, "program_bytes", text);
    }
    let encoding = written.encoding.as_ref();
    let encoding = encoding.map(|name| listing::Encoding::from_str(name, true));
    let encoding = site.at("encoding").blame(encoding.transpose())?;
    let read = |path: &Path, warnings: &mut Vec<String>| {
        let (software, odd) = software::load(&software::single(path)?, encoding)?;
        warnings.extend(odd);
        match software {
            Software::Program(program) => Ok(program.payload),
            Software::Cartridge(_) => bail!("{} is a cartridge, not a program", path.display()),
        }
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
    let copy = rom.code.as_ref().map(|code| image(code, rom, assembler));
    let copy = place.1.blame(copy.transpose())?;
    let read = |path: &Path, _: &mut _| Ok(software::single(path)?.bytes);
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

fn image(code: &str, rom: &format::Rom, assembler: &mut Assembler) -> Result<Vec<u8>, String> {
    let mut source = code.to_owned();
    if let Some(text) = &rom.program {
        let stored = listing::stored(text).map_err(|cause| cause.to_string())?;
        let bytes = Vec::from_iter(stored.iter().map(u8::to_string)).join(",");
        source += &format!("\nprogram: DB {bytes}\nprogram_end:");
    }
    let mut image = Vec::new();
    for (start, bytes) in assembler
        .assemble(&source, ROM_START)
        .map_err(|cause| cause.to_string())?
    {
        let start = usize::from(
            start
                .0
                .checked_sub(ROM_START.0)
                .ok_or("a ROM begins at C000h")?,
        );
        image.resize(image.len().max(start + bytes.len()), ERASED);
        image[start..][..bytes.len()].copy_from_slice(&bytes);
    }
    Ok(image)
}

pub fn tape_file(file: &format::TapeFile) -> Result<TapeFile, String> {
    let data = match (&file.program, &file.text, &file.bytes) {
        (Some(text), None, None) => {
            let stored = listing::stored(text).map_err(|cause| cause.to_string())?;
            let [low, high] = u16::try_from(stored.len())
                .or(Err("the program is too long"))?
                .to_le_bytes();
            let mut header = vec![0, 1, low, high, if file.autostart { 0xFF } else { 0 }];
            header.resize(PROGRAM_HEADER, 0);
            [header, stored].concat()
        }
        _ if file.autostart => return Err("`autostart` belongs to a `program`".into()),
        (None, Some(lines), None) => notation::codes(&lines.text("\r\n"))?,
        (None, None, Some(Word(text))) => notation::bytes(text)?,
        _ => return Err("a file has one of `program`, `text` and `bytes`".into()),
    };
    Ok(TapeFile {
        name: notation::codes(&file.name.0)?,
        buffered: file.buffered.unwrap_or(file.text.is_some()),
        data,
    })
}
