//! What the machine holds at the start.

use super::{Result, Site, note};
use crate::scenario::{Address, Card, Setup, TapeFile};
use crate::spec::format::{self, Word, WordOr};
use crate::spec::{Input, notation};
use crate::tvc::assembler::Assembler;
use crate::tvc::formats::cas::PROGRAM_HEADER;
use crate::tvc::formats::listing;

const BOARDS: [&str; 3] = ["32k", "64k", "64k+"];
const SLOTS: usize = 4;
const ROM_START: Address = Address(0xC000);
/// What an EPROM holds where nothing was written.
const ERASED: u8 = 0xFF;

pub fn compile(
    written: &format::Scenario,
    assembler: &mut Assembler,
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
        setup.cartridge = Some(site.at("cartridge").blame(image(rom, assembler))?);
        note(&mut inputs, "cartridge", shown(rom));
    }
    for (slot, card) in written.cards.iter().flatten().enumerate() {
        let site = site.at("cards").at(slot);
        site.require(slot < SLOTS, format!("the machine has {SLOTS} slots"))?;
        let (card, text) = match card {
            WordOr::Map(rom) => (Card::Rom(site.blame(image(rom, assembler))?), shown(rom)),
            WordOr::Word(Word(word)) if word == "serial" => (Card::Serial, word.clone()),
            WordOr::Word(_) => return Err(site.error("a card is `serial`, or a ROM with `code`")),
        };
        setup.cards.push(card);
        note(&mut inputs, "card", text);
    }
    for (index, file) in written.tape.iter().flatten().enumerate() {
        setup
            .tape
            .push(site.at("tape").at(index).blame(tape_file(file))?);
        let text = file.text.as_ref().map(|lines| lines.text("\n"));
        let content = file
            .program
            .clone()
            .or(text)
            .or(file.bytes.clone().map(|word| word.0));
        note(
            &mut inputs,
            "tape",
            format!("{}\n{}", file.name.0, content.unwrap_or_default()),
        );
    }
    if let Some(text) = &written.program {
        setup.program = Some(site.at("program").blame(listing::stored(text))?);
        note(&mut inputs, "program", text);
    }
    if let Some(Word(text)) = &written.program_bytes {
        let site = site.at("program_bytes");
        site.require(setup.program.is_none(), "there is a `program` already")?;
        setup.program = Some(site.blame(notation::bytes(text))?);
        note(&mut inputs, "program_bytes", text);
    }
    Ok((setup, inputs))
}

/// The source of a ROM, with its program as comments.
fn shown(rom: &format::Rom) -> String {
    let lines = rom.program.iter().flat_map(|listing| listing.lines());
    let listing = String::from_iter(lines.map(|line| format!("\n        ; {line}")));
    let label = if rom.program.is_some() {
        "\nprogram:"
    } else {
        ""
    };
    format!("{}{label}{listing}", rom.code.trim_end())
}

fn image(rom: &format::Rom, assembler: &mut Assembler) -> Result<Vec<u8>, String> {
    let mut source = rom.code.clone();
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
