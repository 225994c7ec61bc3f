//! What a step expects, in the form in which it is compared.

use tvclab_oracle::Quirk;

use super::setup::tape_file;
use super::{Result, Site};
use crate::compare::spaced_hex;
use crate::observation::{ErrorNumber, Facet, LineNumber, Observation, Raised, Tone};
use crate::scenario::{Address, Span};
use crate::spec::format::{Expect, Placed, Word, WordOr};
use crate::spec::value::{self, NEAR, Part, SHORTEST_HASH};
use crate::spec::{Key, Value, notation};
use crate::tvc::assembler::call::{self, Register};
use crate::tvc::assembler::{Assembler, stack};
use crate::tvc::survey::PLOT_SIZE;

pub const NEEDS_CALL: &str = "registers and the stack are only known after a `call`";
const ROWS: usize = 24;
const COLOURS: u8 = 16;
const LONGEST_HASH: usize = 64;

/// Reads the values of one step, and gathers the memory that they need to see.
pub struct Reader<'a> {
    pub assembler: &'a Assembler,
    pub has_call: bool,
    pub probes: Vec<Span>,
}

/// The values so far.
struct List<'a> {
    site: &'a Site<'a>,
    values: Vec<Value>,
}

impl List<'_> {
    fn whole(&mut self, key: Key, text: Option<Result<String, String>>) -> Result<()> {
        let site = self.site.at(key);
        if let Some(text) = site.blame(text.transpose())? {
            self.values.push(Value {
                text,
                line: site.line(),
                ..Value::whole(key)
            });
        }
        Ok(())
    }

    fn part(
        &mut self,
        key: Key,
        name: impl ToString,
        read: Result<(Part, String), String>,
    ) -> Result<()> {
        let site = self.site.at(key).at(name.to_string());
        let (part, text) = site.blame(read)?;
        self.values.push(Value {
            text,
            line: site.line(),
            ..Value::part(key, name, part)
        });
        Ok(())
    }
}

impl Reader<'_> {
    /// The probes of the step. The report of a call comes last.
    pub fn into_probes(mut self) -> Vec<Span> {
        self.probes.extend(self.has_call.then_some(call::REPORT));
        self.probes
    }

    pub fn read(&mut self, expect: &Expect, site: &Site) -> Result<Vec<Value>> {
        let mut list = List {
            site,
            values: Vec::new(),
        };
        text(expect, &mut list)?;
        video(expect, &mut list)?;
        devices(expect, &mut list)?;
        for (address, Word(bytes)) in expect.memory.iter().flatten() {
            list.part(Key::Memory, address, self.probe(address, bytes))?;
        }
        for (name, Word(value)) in expect.registers.iter().flatten() {
            list.part(Key::Registers, name, self.register(name, Some(value)))?;
        }
        for name in expect.keeps.iter().flatten() {
            list.part(Key::Keeps, name, self.register(name, None))?;
        }
        list.whole(
            Key::Stack,
            expect.stack.as_ref().map(|items| self.stack(items)),
        )?;
        list.whole(Key::Quirks, expect.quirks.as_deref().map(quirks))?;
        Ok(list.values)
    }

    fn probe(&mut self, address: &str, bytes: &str) -> Result<(Part, String), String> {
        let bytes = notation::bytes(bytes)?;
        let length = u16::try_from(bytes.len()).ok().filter(|&length| length > 0);
        let span = Span {
            start: Address(self.assembler.value(address, 16)?),
            length: length.ok_or("from 1 to 65535 bytes can be expected")?,
        };
        let index = self
            .probes
            .iter()
            .position(|known| *known == span)
            .unwrap_or_else(|| {
                self.probes.push(span);
                self.probes.len() - 1
            });
        Ok((Part::Probe(index), spaced_hex(&bytes)))
    }

    fn register(&self, name: &str, value: Option<&str>) -> Result<(Part, String), String> {
        self.has_call.then_some(()).ok_or(NEEDS_CALL)?;
        let register: Register = name.parse()?;
        Ok(match value {
            Some(value) => (
                Part::Register(register),
                register.show(self.assembler.value(value, register.bits)?),
            ),
            None => (Part::Kept(register), value::KEPT.to_owned()),
        })
    }

    fn stack(&self, items: &[Word]) -> Result<String, String> {
        self.has_call.then_some(()).ok_or(NEEDS_CALL)?;
        let line = |Word(item): &Word| match item.strip_prefix(NEAR) {
            Some(number) if number.parse().is_ok_and(f64::is_finite) => Ok(format!("{item}\n")),
            _ => Ok(value::lines(stack::decode(&stack::encode(item)?))),
        };
        items.iter().map(line).collect()
    }
}

fn text(expect: &Expect, list: &mut List) -> Result<()> {
    list.whole(
        Key::Status,
        expect.status.map(|status| Ok(status.to_string())),
    )?;
    list.whole(Key::Error, expect.error.as_ref().map(error))?;
    list.whole(
        Key::Output,
        expect.output.as_ref().map(|lines| Ok(lines.text("\n"))),
    )?;
    for (&row, Word(text)) in expect.screen.iter().flatten() {
        let read = (1..=ROWS)
            .contains(&row)
            .then(|| (Part::Row(row - 1), text.clone()));
        list.part(
            Key::Screen,
            row,
            read.ok_or(format!("the rows are 1 to {ROWS}")),
        )?;
    }
    for (name, value) in expect.variables.iter().flatten() {
        let text = value.as_ref().map_or(value::ABSENT, |word| &word.0);
        let is_name = name.to_uppercase() == *name && !name.contains(' ');
        let read = is_name.then(|| (Part::Variable, text.to_owned()));
        list.part(
            Key::Variables,
            name,
            read.ok_or(format!("write `{name}` in capitals and without spaces")),
        )?;
    }
    let stored = |Word(bytes): &Word| Ok(spaced_hex(&notation::bytes(bytes)?));
    list.whole(Key::Stored, expect.stored.as_ref().map(stored))
}

fn error(written: &WordOr<Placed>) -> Result<String, String> {
    match written {
        WordOr::Word(Word(word)) if word == "none" => Ok(value::ABSENT.to_owned()),
        WordOr::Word(Word(word)) => match word.parse() {
            Ok(number) => Ok(value::anywhere(ErrorNumber(number))),
            Err(_) => {
                Err("an error is a number from 0 to 255, `{number: N, line: L}` or `none`".into())
            }
        },
        &WordOr::Map(Placed { number, line }) => Ok(Raised {
            number: ErrorNumber(number),
            line: LineNumber(line),
        }
        .to_string()),
    }
}

fn video(expect: &Expect, list: &mut List) -> Result<()> {
    let hash = |Word(hash): &Word| {
        let is_hash = (SHORTEST_HASH..=LONGEST_HASH).contains(&hash.len())
            && hash.chars().all(|c| c.is_ascii_hexdigit());
        let cause = format!("a picture is {SHORTEST_HASH} to {LONGEST_HASH} hex digits");
        is_hash.then(|| hash.to_lowercase()).ok_or(cause)
    };
    list.whole(Key::Picture, expect.picture.as_ref().map(hash))?;
    for (corner, rows) in expect.pixels.iter().flatten() {
        list.part(Key::Pixels, corner, pixels(corner, &rows.text("\n")))?;
    }
    let colour = |colour: u8| {
        (colour < COLOURS)
            .then_some(colour)
            .ok_or(format!("a colour is below {COLOURS}"))
    };
    let numbers = |Word(text): &Word| {
        Vec::from_iter(text.split([' ', ',']).filter(|part| !part.is_empty())).join(" ")
    };
    for (&number, count) in expect.inked.iter().flatten() {
        list.part(
            Key::Inked,
            number,
            colour(number).map(|colour| (Part::Inked(colour), count.to_string())),
        )?;
    }
    for (&number, sides) in expect.extent.iter().flatten() {
        list.part(
            Key::Extent,
            number,
            colour(number).map(|colour| (Part::Extent(colour), numbers(sides))),
        )?;
    }
    if let Some(colours) = &expect.colours {
        for ((name, part), text) in
            value::SETTINGS
                .into_iter()
                .zip([&colours.mode, &colours.palette, &colours.border])
        {
            if let Some(text) = text {
                list.part(Key::Colours, name, Ok((part, numbers(text))))?;
            }
        }
    }
    Ok(())
}

fn pixels(corner: &str, rows: &str) -> Result<(Part, String), String> {
    let (width, height) = PLOT_SIZE;
    let coordinate = |text: &str, limit| {
        text.trim()
            .parse()
            .ok()
            .filter(|&value: &usize| value < limit)
    };
    let corner = corner
        .split_once(',')
        .and_then(|(x, y)| coordinate(x, width).zip(coordinate(y, height)));
    let corner = corner.ok_or(format!(
        "a place is written as 'x,y', below {width} and {height}"
    ))?;
    let digits = rows.to_uppercase().replace('0', ".");
    let is_row =
        |row: &str| !row.is_empty() && row.chars().all(|c| c == '.' || c.is_ascii_hexdigit());
    if digits.is_empty() || !digits.lines().all(is_row) {
        return Err("a row of pixels is hex digits and dots".into());
    }
    Ok((Part::Pixels(corner), value::lines(digits.lines())))
}

fn devices(expect: &Expect, list: &mut List) -> Result<()> {
    for (key, lines) in [
        (Key::Printer, &expect.printer),
        (Key::Serial, &expect.serial),
    ] {
        list.whole(key, lines.as_ref().map(|lines| Ok(lines.text("\r\n"))))?;
    }
    let tones = expect.tones.as_ref().map(|tones| {
        let tones = tones.iter().map(|tone| Tone {
            pitch: tone.pitch,
            volume: tone.volume,
            duration: tone.duration,
        });
        Ok(value::lines(tones))
    });
    list.whole(Key::Tones, tones)?;
    let saved = expect.saved.as_ref().map(|files| {
        if files.iter().any(|file| file.file.is_some()) {
            return Err("what is saved must be written out; `file` is for the `tape`".into());
        }
        let saved = files.iter().map(tape_file).collect::<Result<_, _>>()?;
        Ok(Observation {
            saved,
            ..Observation::default()
        }
        .show(Facet::Saved))
    });
    list.whole(Key::Saved, saved)
}

fn quirks(ids: &[String]) -> Result<String, String> {
    match ids
        .iter()
        .find(|id| Quirk::all().all(|quirk| quirk.id != *id))
    {
        Some(id) => Err(format!("no quirk is called `{id}`")),
        None => Ok(value::set(ids.iter().map(String::as_str))),
    }
}
