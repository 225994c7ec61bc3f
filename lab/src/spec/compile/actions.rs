//! What a step does.

use std::path::PathBuf;
use std::time::Duration;

use super::{Result, Site, disk, note};
use crate::Machine;
use crate::assembler::Assembler;
use crate::scenario::{Action, Address, Budget};
use crate::spec::format::{Actions, Lines, Word};
use crate::spec::{Input, notation};

/// The actions of a step, beside the way they are written.
#[derive(Default)]
pub struct Script {
    pub actions: Vec<Action>,
    pub inputs: Vec<Input>,
    /// The files that they were read from.
    pub paths: Vec<PathBuf>,
}

impl Script {
    pub fn has_call(&self) -> bool {
        self.inputs.iter().any(|input| input.key == "call")
    }

    pub fn add(&mut self, written: &Actions, assembler: &mut Assembler, site: &Site) -> Result<()> {
        let machine = site.machine();
        if let Some(disk) = &written.disk {
            let insert = disk::compile(disk, &mut self.inputs, &mut self.paths, &site.at("disk"))?;
            self.actions.push(insert);
        }
        if written.reset == Some(true) {
            self.put("reset", "", [Action::Reset]);
        }
        self.add_memory(written, assembler, site)?;
        if let Some(lines) = &written.receive {
            let text = lines.text(machine.facts().line_end);
            let codes = site.at("receive").blame(notation::codes(machine, &text))?;
            self.put("receive", text, [Action::Receive(codes)]);
        }
        if let Some(names) = &written.hold {
            let names = words(names);
            self.put(
                "hold",
                names.join("+"),
                [site.at("hold").blame(held(machine, &names))?],
            );
        }
        if let Some(lines) = written
            .enter
            .as_ref()
            .filter(|lines| !matches!(lines, Lines::List(none) if none.is_empty()))
        {
            let text = lines.text("\n");
            let keys = machine.entered(text.strip_suffix('\n').unwrap_or(&text));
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
        let origin = site
            .machine()
            .dialect()
            .map_or(Address(0), |it| it.origin());
        // The code is assembled first, so that a poke may name its labels.
        let chunks = written
            .code
            .as_ref()
            .map(|source| assembler.assemble(source, origin));
        let chunks = site.at("code").blame(chunks.transpose())?;
        for (address, Word(text)) in written.poke.iter().flatten() {
            let site = site.at("poke").at(address);
            let start = Address(site.blame(assembler.value(address, 16))?);
            let poke = Action::Poke(start, site.blame(notation::bytes(site.machine(), text))?);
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
        let calls = site.machine().dialect().and_then(|it| it.calls());
        let calls = calls.ok_or("the lab cannot call code on this machine");
        let mut pushed = Vec::new();
        if let Some(items) = &written.push {
            let site = site.at("push");
            site.require(written.call.is_some(), "`push` belongs to a `call`")?;
            for Word(item) in items.iter().rev() {
                pushed.extend(site.blame(site.blame(calls)?.encode(item))?);
            }
            self.put("push", words(items).join(", "), []);
        }
        if let Some(source) = &written.call {
            let site = site.at("call");
            site.require(!self.has_call(), "a step makes one call")?;
            self.put(
                "call",
                source,
                site.blame(site.blame(calls)?.actions(assembler, source, &pushed))?,
            );
        }
        Ok(())
    }

    fn add_keys(&mut self, written: &Actions, site: &Site) -> Result<()> {
        if let Some(Word(text)) = &written.press {
            self.put(
                "press",
                text,
                [Action::Type(
                    site.at("press")
                        .blame(notation::keys(site.machine(), text))?,
                )],
            );
        }
        if let Some(Word(text)) = &written.play {
            self.put(
                "play",
                text,
                [Action::Play(
                    site.at("play")
                        .blame(notation::keys(site.machine(), text))?,
                )],
            );
        }
        if let Some(chords) = &written.tap {
            let is_typing = matches!(self.actions.last(), Some(Action::Type(_)));
            let cause = "real keys would land between the typed ones; give `tap` a step of its own";
            site.at("tap").require(!is_typing, cause)?;
            let chords = words(chords);
            let actions: Result<Vec<_>, _> = chords
                .iter()
                .map(|chord| tapped(site.machine(), chord))
                .collect();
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

fn held(machine: &dyn Machine, names: &[&str]) -> Result<Action, String> {
    names.iter().try_for_each(|name| machine.check_key(name))?;
    Ok(Action::Hold(
        names.iter().map(|&name| name.to_owned()).collect(),
    ))
}

/// Presses the keys of a chord one after the other, and lets go of all.
fn tapped(machine: &dyn Machine, chord: &str) -> Result<Vec<Action>, String> {
    let names = Vec::from_iter(chord.split('+'));
    let mut actions = Vec::new();
    for count in (1..=names.len()).chain([0]) {
        actions.extend([
            held(machine, &names[..count])?,
            Action::Wait(machine.facts().keystroke),
        ]);
    }
    Ok(actions)
}
