//! What a step does.

use std::time::Duration;

use super::{Result, Site, note};
use crate::scenario::{Action, Address, Budget};
use crate::spec::format::{Actions, Lines, Word};
use crate::spec::{Input, notation};
use crate::tvc::assembler::{Assembler, call, stack};
use crate::tvc::keys;

/// Where code lies unless it says otherwise: above a small program, and in the page that stays.
const ORIGIN: Address = Address(0x3000);
/// A little over two scans of the keyboard.
const KEYSTROKE: Duration = Duration::from_millis(45);

/// The actions of a step, beside the way they are written.
#[derive(Default)]
pub struct Script {
    pub actions: Vec<Action>,
    pub inputs: Vec<Input>,
}

impl Script {
    pub fn has_call(&self) -> bool {
        self.inputs.iter().any(|input| input.key == "call")
    }

    pub fn add(&mut self, written: &Actions, assembler: &mut Assembler, site: &Site) -> Result<()> {
        if written.reset == Some(true) {
            self.put("reset", "", [Action::Reset]);
        }
        self.add_memory(written, assembler, site)?;
        if let Some(lines) = &written.receive {
            let text = lines.text("\r\n");
            let codes = site.at("receive").blame(notation::codes(&text))?;
            self.put("receive", text, [Action::Receive(codes)]);
        }
        if let Some(names) = &written.hold {
            let names = words(names);
            self.put(
                "hold",
                names.join("+"),
                [site.at("hold").blame(held(&names))?],
            );
        }
        if let Some(lines) = written
            .enter
            .as_ref()
            .filter(|lines| !matches!(lines, Lines::List(none) if none.is_empty()))
        {
            let text = lines.text("\n");
            let keys = keys::entered(text.strip_suffix('\n').unwrap_or(&text));
            self.put(
                "enter",
                &text,
                [Action::Type(site.at("enter").blame(keys)?)],
            );
        }
        self.add_call(written, assembler, site)?;
        self.add_keys(written, site)?;
        if let Some(seconds) = written.wait {
            let time = if seconds == 0.0 {
                Ok(Duration::ZERO)
            } else {
                Budget::time_of(seconds)
            };
            self.put(
                "wait",
                seconds,
                [Action::Wait(site.at("wait").blame(time)?)],
            );
        }
        Ok(())
    }

    fn add_memory(
        &mut self,
        written: &Actions,
        assembler: &mut Assembler,
        site: &Site,
    ) -> Result<()> {
        // The code is assembled first, so that a poke may name its labels.
        let chunks = written
            .code
            .as_ref()
            .map(|source| assembler.assemble(source, ORIGIN));
        let chunks = site.at("code").blame(chunks.transpose())?;
        for (address, Word(text)) in written.poke.iter().flatten() {
            let site = site.at("poke").at(address);
            let start = Address(site.blame(assembler.value(address, 16))?);
            let poke = Action::Poke(start, site.blame(notation::bytes(text))?);
            self.put("poke", format!("{address}: {text}"), [poke]);
        }
        if let Some((source, chunks)) = written.code.as_ref().zip(chunks) {
            self.put(
                "code",
                source,
                chunks
                    .into_iter()
                    .map(|(at, bytes)| Action::Poke(at, bytes)),
            );
        }
        Ok(())
    }

    fn add_call(
        &mut self,
        written: &Actions,
        assembler: &mut Assembler,
        site: &Site,
    ) -> Result<()> {
        let mut pushed = Vec::new();
        if let Some(items) = &written.push {
            let site = site.at("push");
            site.require(written.call.is_some(), "`push` belongs to a `call`")?;
            for Word(item) in items.iter().rev() {
                pushed.extend(site.blame(stack::encode(item))?);
            }
            self.put("push", words(items).join(", "), []);
        }
        if let Some(source) = &written.call {
            let site = site.at("call");
            site.require(!self.has_call(), "a step makes one call")?;
            self.put(
                "call",
                source,
                site.blame(call::actions(assembler, source, &pushed))?,
            );
        }
        Ok(())
    }

    fn add_keys(&mut self, written: &Actions, site: &Site) -> Result<()> {
        if let Some(Word(text)) = &written.press {
            self.put(
                "press",
                text,
                [Action::Type(site.at("press").blame(notation::keys(text))?)],
            );
        }
        if let Some(Word(text)) = &written.play {
            self.put(
                "play",
                text,
                [Action::Play(site.at("play").blame(notation::keys(text))?)],
            );
        }
        if let Some(chords) = &written.tap {
            let is_typing = matches!(self.actions.last(), Some(Action::Type(_)));
            let cause = "real keys would land between the typed ones; give `tap` a step of its own";
            site.at("tap").require(!is_typing, cause)?;
            let chords = words(chords);
            let actions: Result<Vec<_>, _> = chords.iter().map(|chord| tapped(chord)).collect();
            self.put(
                "tap",
                chords.join(" "),
                site.at("tap").blame(actions)?.concat(),
            );
        }
        Ok(())
    }

    fn put(
        &mut self,
        key: &'static str,
        text: impl std::fmt::Display,
        actions: impl IntoIterator<Item = Action>,
    ) {
        note(&mut self.inputs, key, text);
        self.actions.extend(actions);
    }
}

fn words(list: &[Word]) -> Vec<&str> {
    list.iter().map(|word| word.0.as_str()).collect()
}

fn held(names: &[&str]) -> Result<Action, String> {
    for name in names {
        name.parse::<tvclab_emulator::Key>()
            .map_err(|cause| cause.to_string())?;
    }
    Ok(Action::Hold(
        names.iter().map(|&name| name.to_owned()).collect(),
    ))
}

/// Presses the keys of a chord one after the other, and lets go of all.
fn tapped(chord: &str) -> Result<Vec<Action>, String> {
    let names = Vec::from_iter(chord.split('+'));
    let mut actions = Vec::new();
    for count in (1..=names.len()).chain([0]) {
        actions.extend([held(&names[..count])?, Action::Wait(KEYSTROKE)]);
    }
    Ok(actions)
}
