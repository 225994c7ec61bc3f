//! What a step expects, in the form in which it is compared.

use super::setup::tape_file;
use super::{Result, Site};
use crate::Machine;
use crate::assembler::{Assembler, Calls};
use crate::compare::spaced_hex;
use crate::observation::{ErrorNumber, Facet, LineNumber, Observation, Raised, Tone};
use crate::scenario::{Address, Span};
use crate::spec::format::{Expect, Placed, Word, WordOr};
use crate::spec::value::{self, NEAR, Part, SHORTEST_HASH};
use crate::spec::{Field, Value, notation};

pub const NEEDS_CALL: &str = "registers and the stack are only known after a `call`";
const LONGEST_HASH: usize = 64;

/// Reads the values of one step, and gathers the memory that they need to see.
pub struct Reader<'a> {
    pub assembler: &'a Assembler,
    pub machine: &'static dyn Machine,
    /// Present if the step makes a call.
    pub call: Option<&'static dyn Calls>,
    pub probes: Vec<Span>,
}

/// The values so far.
struct List<'a> {
    site: &'a Site<'a>,
    values: Vec<Value>,
}

impl List<'_> {
    /// What a person wrote is read as in a listing. What was recorded is exact.
    fn accented(&self, text: &str) -> String {
        if self.site.path.contains("/recorded/") {
            return text.to_owned();
        }
        let machine = self.site.machine();
        crate::text::accented(text, &|it| {
            let codes = machine.encode(&it.to_string());
            codes.is_ok_and(|codes| machine.decode(&codes).starts_with(it))
        })
    }

    fn whole(&mut self, key: Field, text: Option<Result<String, String>>) -> Result<()> {
        let site = self.site.at(key);
        if let Some(text) = site.blame(text.transpose())? {
            self.values.push(Value {
                text: self.accented(&text),
                line: site.line(),
                ..Value::whole(key)
            });
        }
        Ok(())
    }

    fn part(
        &mut self,
        key: Field,
        name: impl ToString,
        read: Result<(Part, String), String>,
    ) -> Result<()> {
        let site = self.site.at(key).at(name.to_string());
        let (part, text) = site.blame(read)?;
        self.values.push(Value {
            text: self.accented(&text),
            line: site.line(),
            ..Value::part(key, self.accented(&name.to_string()), part)
        });
        Ok(())
    }
}

impl Reader<'_> {
    /// The probes of the step. The report of a call comes last.
    pub fn into_probes(mut self) -> Vec<Span> {
        self.probes.extend(self.call.map(|call| call.report()));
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
            list.part(Field::Memory, address, self.probe(address, bytes))?;
        }
        for (name, Word(value)) in expect.registers.iter().flatten() {
            list.part(Field::Registers, name, self.register(name, Some(value)))?;
        }
        for name in expect.keeps.iter().flatten() {
            list.part(Field::Keeps, name, self.register(name, None))?;
        }
        list.whole(
            Field::Stack,
            expect.stack.as_ref().map(|items| self.stack(items)),
        )?;
        list.whole(
            Field::Quirks,
            expect
                .quirks
                .as_deref()
                .map(|ids| quirks(self.machine, ids)),
        )?;
        Ok(list.values)
    }

    fn probe(&mut self, address: &str, bytes: &str) -> Result<(Part, String), String> {
        let bytes = notation::bytes(self.machine, bytes)?;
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
        let bits = self.call.ok_or(NEEDS_CALL)?.bits(name)?;
        Ok(match value {
            Some(value) => (
                Part::Register,
                value::register(self.assembler.value(value, bits)?, bits),
            ),
            None => (Part::Kept, value::KEPT.to_owned()),
        })
    }

    fn stack(&self, items: &[Word]) -> Result<String, String> {
        let call = self.call.ok_or(NEEDS_CALL)?;
        let line = |Word(item): &Word| match item.strip_prefix(NEAR) {
            Some(number) if number.parse().is_ok_and(f64::is_finite) => Ok(format!("{item}\n")),
            _ => Ok(value::lines(call.decode(&call.encode(item)?))),
        };
        items.iter().map(line).collect()
    }
}

fn text(expect: &Expect, list: &mut List) -> Result<()> {
    let machine = list.site.machine();
    let rows = machine.facts().rows;
    list.whole(
        Field::Status,
        expect.status.map(|status| Ok(status.to_string())),
    )?;
    list.whole(
        Field::Error,
        expect.error.as_ref().map(|it| error(machine, it)),
    )?;
    list.whole(
        Field::Output,
        expect.output.as_ref().map(|lines| Ok(lines.text("\n"))),
    )?;
    for (&row, Word(text)) in expect.screen.iter().flatten() {
        let read = (1..=rows)
            .contains(&row)
            .then(|| (Part::Row(row - 1), text.clone()));
        list.part(
            Field::Screen,
            row,
            read.ok_or(format!("the rows are 1 to {rows}")),
        )?;
    }
    for (name, value) in expect.variables.iter().flatten() {
        let text = value.as_ref().map_or(value::ABSENT, |word| &word.0);
        let is_name = name.to_uppercase() == *name && !name.contains(' ');
        let read = is_name.then(|| (Part::Variable, text.to_owned()));
        list.part(
            Field::Variables,
            name,
            read.ok_or(format!("write `{name}` in capitals and without spaces")),
        )?;
    }
    let stored = |Word(bytes): &Word| Ok(spaced_hex(&notation::bytes(machine, bytes)?));
    list.whole(Field::Stored, expect.stored.as_ref().map(stored))
}

fn error(machine: &dyn Machine, written: &WordOr<Placed>) -> Result<String, String> {
    let facts = machine.facts();
    let forms = || match facts.error_names {
        [] => "an error is a number from 0 to 255, `{number: N, line: L}` or `none`".to_owned(),
        known => format!(
            "an error is `none`, a name or `{{name: NAME, line: L}}`; the names are {}",
            Vec::from_iter(known.iter().map(|row| row.1)).join(", ")
        ),
    };
    let named = |word: &str| {
        let row = facts
            .error_names
            .iter()
            .find(|row| row.1.eq_ignore_ascii_case(word));
        row.map(|row| row.0).or(word.parse().ok().map(ErrorNumber))
    };
    match written {
        WordOr::Word(Word(word)) if word == "none" => Ok(value::ABSENT.to_owned()),
        WordOr::Word(Word(word)) => Ok(facts.error(named(word).ok_or_else(forms)?)),
        WordOr::Map(Placed { number, name, line }) => {
            let number = match (number, name) {
                (Some(number), None) => Some(ErrorNumber(*number)),
                (None, Some(Word(name))) => named(name),
                _ => None,
            };
            let (number, line) = (number.ok_or_else(forms)?, LineNumber(*line));
            Ok(facts.raised(Raised { number, line }))
        }
    }
}

fn video(expect: &Expect, list: &mut List) -> Result<()> {
    let facts = list.site.machine().facts();
    let hash = |Word(hash): &Word| {
        let is_hash = (SHORTEST_HASH..=LONGEST_HASH).contains(&hash.len())
            && hash.chars().all(|c| c.is_ascii_hexdigit());
        let cause = format!("a picture is {SHORTEST_HASH} to {LONGEST_HASH} hex digits");
        is_hash.then(|| hash.to_lowercase()).ok_or(cause)
    };
    list.whole(Field::Picture, expect.picture.as_ref().map(hash))?;
    for (corner, rows) in expect.pixels.iter().flatten() {
        list.part(
            Field::Pixels,
            corner,
            pixels(facts.plot_size, corner, &rows.text("\n")),
        )?;
    }
    let colour = |colour: u8| {
        (u16::from(colour) < facts.colours)
            .then_some(colour)
            .ok_or(format!("a colour is below {}", facts.colours))
    };
    let numbers = |Word(text): &Word| {
        Vec::from_iter(text.split([' ', ',']).filter(|part| !part.is_empty())).join(" ")
    };
    for (&number, count) in expect.inked.iter().flatten() {
        list.part(
            Field::Inked,
            number,
            colour(number).map(|colour| (Part::Inked(colour), count.to_string())),
        )?;
    }
    for (&number, sides) in expect.extent.iter().flatten() {
        list.part(
            Field::Extent,
            number,
            colour(number).map(|colour| (Part::Extent(colour), numbers(sides))),
        )?;
    }
    let mut settings = Vec::from_iter(expect.colours.iter().flatten());
    let place = |name: &str| facts.settings.iter().position(|known| *known == name);
    settings.sort_by_key(|(name, _)| place(name));
    for (name, text) in settings {
        let known = || {
            format!(
                "`{name}` is no setting; there are: {}",
                facts.settings.join(", ")
            )
        };
        let read = place(name).map(|_| (Part::Setting, numbers(text)));
        list.part(Field::Colours, name, read.ok_or_else(known))?;
    }
    Ok(())
}

fn pixels(
    (width, height): (usize, usize),
    corner: &str,
    rows: &str,
) -> Result<(Part, String), String> {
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
    let machine = list.site.machine();
    for (key, lines) in [
        (Field::Printer, &expect.printer),
        (Field::Serial, &expect.serial),
    ] {
        list.whole(
            key,
            lines
                .as_ref()
                .map(|lines| Ok(lines.text(machine.facts().line_end))),
        )?;
    }
    let tones = expect.tones.as_ref().map(|tones| {
        let tones = tones.iter().map(|tone| Tone {
            pitch: tone.pitch,
            volume: tone.volume,
            duration: tone.duration,
        });
        Ok(value::lines(tones))
    });
    list.whole(Field::Tones, tones)?;
    let saved = expect.saved.as_ref().map(|files| {
        if files.iter().any(|file| file.file.is_some()) {
            return Err("what is saved must be written out; `file` is for the `tape`".into());
        }
        let saved = files
            .iter()
            .map(|file| tape_file(machine, file))
            .collect::<Result<_, _>>()?;
        Ok(Observation::default()
            .with(|seen| seen.saved = saved)
            .show(Facet::Saved, machine))
    });
    list.whole(Field::Saved, saved)
}

fn quirks(machine: &dyn Machine, ids: &[String]) -> Result<String, String> {
    match ids.iter().find(|id| machine.quirk(id).is_none()) {
        Some(id) => Err(format!("no quirk is called `{id}`")),
        None => Ok(value::set(ids.iter().map(String::as_str))),
    }
}
