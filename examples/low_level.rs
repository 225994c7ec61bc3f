//! A whole low-level adapter, as `docs/low-level.md` has it. Read [`Machine`] as your own emulator.

use hex::{decode, encode};
use serde_json::{Value, json};
use tvclab_emulator::tvc::Model::{Tvc32k, Tvc64k, Tvc64kPlus};
use tvclab_emulator::tvc::{Location, Machine, Rom, Segment, Stop, Time};

fn main() -> anyhow::Result<()> {
    let can = ["board", "cartridge", "hold", "printer", "reset", "snapshot"];
    let greeting = json!({"protocol": 1, "kind": "low-level", "name": "example", "can": can});
    println!("{greeting}");
    let mut tvc = Machine::new(Tvc64kPlus, &Rom::new(&[0; 0x4000], &[0; 0x2000])?);
    let mut saved = tvc.clone();
    for line in std::io::stdin().lines().skip(1) {
        let commands: Vec<Value> = serde_json::from_str(&line?)?;
        let answers = commands.iter().map(|it| obey(it, &mut tvc, &mut saved));
        println!("{}", answers.collect::<anyhow::Result<Value>>()?);
    }
    Ok(())
}

fn obey(command: &Value, tvc: &mut Machine, saved: &mut Machine) -> anyhow::Result<Value> {
    let text = |key| command[key].as_str().unwrap_or_default();
    let list = |key| command[key].as_array().into_iter().flatten();
    let word = |value: &Value| value.as_u64().unwrap_or_default() as u16;
    let (at, bytes) = (word(&command["at"]), decode(text("bytes"))?);
    let peek = |tvc: &Machine, at, n| Vec::from_iter((at..=0xFFFF).take(n).map(|at| tvc.peek(at)));
    match (text("do"), text("memory")) {
        ("power", _) => {
            let rom = decode(text("rom"))?;
            let older = [("32k", Tvc32k), ("64k", Tvc64k)];
            let board = older.iter().find(|board| board.0 == text("board"));
            let rom = Rom::new(&rom[..0x4000], &rom[0x4000..])?;
            *tvc = Machine::new(board.map_or(Tvc64kPlus, |board| board.1), &rom);
            tvc.insert_cartridge(&decode(text("cartridge"))?)?;
        }
        ("watch", _) => {
            tvc.clear_watches();
            for at in list("addresses").map(word) {
                tvc.watch(Location::new(Segment::Sys, at));
                tvc.watch(Location::new(Segment::Ext, at));
            }
        }
        ("run", _) => {
            let until = Time::from_seconds(command["until"].as_f64().unwrap_or_default());
            let (stop, cpu) = (tvc.run_until(until), *tvc.cpu());
            return Ok(json!({
                "seconds": tvc.now().seconds(), "stopped": stop != Stop::Deadline,
                "code": encode(peek(tvc, cpu.pc, 8)), "printer": encode(tvc.take_printed().bytes),
                "registers": {"af": cpu.af(), "bc": cpu.bc, "de": cpu.de, "hl": cpu.hl,
                              "sp": cpu.sp, "pc": cpu.pc},
            }));
        }
        ("set", _) => {
            let (cpu, get) = (tvc.cpu_mut(), |name| word(&command["registers"][name]));
            [cpu.bc, cpu.de, cpu.hl, cpu.sp, cpu.pc] = ["bc", "de", "hl", "sp", "pc"].map(get);
            cpu.set_af(get("af"));
        }
        ("peek", _) => return Ok(encode(peek(tvc, at, word(&command["length"]).into())).into()),
        ("poke", _) => (at..=0xFFFF).zip(bytes).for_each(|(at, b)| tvc.poke(at, b)),
        ("read", "ram") => return Ok(encode(tvc.user_ram()).into()),
        ("read", "video") => return Ok(encode(tvc.video_ram(tvc.displayed_bank())).into()),
        ("read", "colours") => {
            let [a, b, c, d] = tvc.palette().map(|colour| colour.number());
            return Ok(encode([tvc.colours(), a, b, c, d]).into());
        }
        ("write", "ram") => tvc.user_ram_mut()[at.into()..][..bytes.len()].copy_from_slice(&bytes),
        ("hold", _) => {
            tvc.release_all();
            let keys = list("keys").flat_map(|key| key["name"].as_str()?.parse().ok());
            keys.for_each(|key| tvc.press(key));
        }
        ("reset", _) => tvc.reset(),
        ("save", _) => saved.clone_from(tvc),
        ("restore", _) => tvc.clone_from(saved),
        _ => return Ok(json!({"unsupported": "an unknown command"})),
    }
    Ok(Value::Null)
}
